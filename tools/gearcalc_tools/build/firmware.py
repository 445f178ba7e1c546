"""Everything that goes onto a board, by its path there."""

import hashlib
import importlib.util
import os
import re
import runpy
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path
from typing import Any

import mpy_cross
from handheld.words.wording import LANGUAGES

from gearcalc_tools import paths
from gearcalc_tools.build import fonts, texts
from gearcalc_tools.errors import UserError

Files = dict[str, bytes]

PANELS = ("ssd1306", "sh1106")
MAIN_MARK = b"# GearCalc main.py."
_ADAFRUIT = (
    ("adafruit_ssd1306", ("adafruit_ssd1306.py",)),
    ("adafruit_bus_device", ("__init__.py", "i2c_device.py", "spi_device.py")),
)


def board_path(board: str) -> Path:
    """`board` is a name from boards/, or the path of a file like those."""
    path = paths.BOARDS / f"{board}.py" if board in paths.board_names() else Path(board)
    if path.suffix != ".py" or not path.is_file():
        raise UserError(f"--board {board}: give {', '.join(paths.board_names())} or the path of a board's .py file.")
    return path


def board_pins(board: str) -> dict[str, Any]:
    return {name: value for name, value in runpy.run_path(str(board_path(board))).items() if name.isupper()}


def sources(board: str, panel: str | None = None) -> Files:
    """The modules, uncompiled. Adafruit's come from their installed packages."""
    found = {}
    for package in (paths.CORE, paths.HANDHELD):
        for path in sorted(package.rglob("*.py")):
            found[path.relative_to(package.parent).as_posix()] = path.read_bytes()
    for name, files in _ADAFRUIT:
        spec = importlib.util.find_spec(name)
        assert spec and spec.origin
        for file in files:
            found[f"{name}/{file}" if spec.submodule_search_locations else file] = (
                Path(spec.origin).with_name(file).read_bytes()
            )
    pins = board_path(board).read_bytes()
    found["board.py"] = re.sub(rb"(?m)^PANEL = .*", f'PANEL = "{panel}"'.encode(), pins) if panel else pins
    return found


@cache
def _compile(name: str, source: bytes) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "in.py").write_bytes(source)
        arguments = (
            "-s",
            name.rpartition("/")[2],
            "-o",
            os.path.join(folder, "out.mpy"),
            os.path.join(folder, "in.py"),
        )
        compiler = mpy_cross.run(*arguments, stderr=subprocess.PIPE)
        complaint = compiler.communicate()[1]
        if compiler.returncode:
            raise UserError(f"mpy-cross cannot compile {name}: {complaint.decode().strip()}", 1)
        return Path(folder, "out.mpy").read_bytes()


@cache
def _assets() -> Files:
    assets = {f"{language}.bin": texts.catalogue_file(language) for language, _ in LANGUAGES}
    return assets | {"font.bin": fonts.load("small").packed() + fonts.load("big").packed()}


def build(board: str = "pico", panel: str | None = None, compiled: bool = True) -> Files:
    """Uncompiled, it is for CPython."""
    modules = sources(board, panel)
    if compiled:
        with ThreadPoolExecutor() as pool:
            modules = dict(zip([name[:-2] + "mpy" for name in modules], pool.map(_compile, modules, modules.values())))
    files = {f"{paths.FIRMWARE_FOLDER}/{name}": data for name, data in (modules | _assets()).items()}
    return files | {"main.py": paths.MAIN.read_bytes()}


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def write_files(files: Files, folder: Path) -> None:
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)


def read_files(folder: Path) -> Files:
    found = sorted(path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in found}
