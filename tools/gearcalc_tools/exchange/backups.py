"""A backup: a zip file of the handheld's data folder, with its version in `backup.json`."""

import json
import zipfile
import zlib
from pathlib import Path

from gearcalc_tools.build.firmware import Files
from gearcalc_tools.errors import UserError
from gearcalc_tools.exchange.source import OWN_NAME

VERSION = 1
_MANIFEST, _FOLDER = "backup.json", "data/"
_LARGEST = 16 << 20  # no board's flash holds more


def write_backup(path: Path, files: Files) -> None:
    """Never over another file."""
    with zipfile.ZipFile(path, "x", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(_MANIFEST, json.dumps({"format": "gearcalc-backup", "version": VERSION}))
        for name, data in sorted(files.items()):
            archive.writestr(_FOLDER + name, data)


def read_backup(path: Path) -> Files:
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > _LARGEST:
                raise ValueError
            version = json.loads(archive.read(_MANIFEST))["version"]
            names = [name for name in archive.namelist() if name.startswith(_FOLDER) and not name.endswith("/")]
            files = {name.removeprefix(_FOLDER): archive.read(name) for name in names}
    except OSError as error:
        raise UserError(f"{path}: {error.strerror or 'it is damaged'}.") from error
    except (zipfile.BadZipFile, zlib.error, EOFError, KeyError, TypeError, ValueError, RuntimeError) as error:
        raise UserError(f"{path} is damaged, or was not made by `gearcalc backup`. Nothing was changed.") from error
    if version != VERSION:
        raise UserError(f"{path} is from a later GearCalc. Update this one; nothing was changed.")
    for name in files:
        if not OWN_NAME.fullmatch(name):
            raise UserError(f"{path} holds {name!r}, which is no file of a handheld. Nothing was changed.")
    return files
