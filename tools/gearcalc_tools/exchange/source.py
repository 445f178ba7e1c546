"""A handheld's saved files, on a board or in a simulator's folder. Names are relative to its data folder."""

import contextlib
import re
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Protocol

from gearcalc_tools import paths
from gearcalc_tools.build.firmware import Files, read_files, write_files
from gearcalc_tools.device.board import Board, connected
from gearcalc_tools.errors import UserError
from handheld.store.files import RESERVE_BLOCKS

_PREFIX = paths.DATA_FOLDER + "/"
# What the firmware may call a file. Any other, like the Finder's .DS_Store, is neither read nor touched.
OWN_NAME = re.compile(r"([\w-][\w.-]*/){0,3}[\w-][\w.-]*", re.ASCII)


class Source(Protocol):
    def read(self, part: str = "") -> Files:
        """Every file, or those in one folder."""

    def write(self, name: str, data: bytes) -> None:
        """In one step."""

    def remove(self, name: str) -> None: ...

    def demand_room(self, before: Files, after: Files) -> None:
        """Refuse a change that would use up the flash that the handheld keeps free."""


class _OnBoard:
    def __init__(self, board: Board) -> None:
        self._board = board

    def read(self, part: str = "") -> Files:
        listing = self._board.listing((_PREFIX + part).rstrip("/"))
        names = filter(OWN_NAME.fullmatch, (path.removeprefix(_PREFIX) for path in listing))
        return {name: self._board.read(_PREFIX + name, listing[_PREFIX + name]) for name in names}

    def write(self, name: str, data: bytes) -> None:
        self._board.write(_PREFIX + name, data)

    def remove(self, name: str) -> None:
        self._board.remove(_PREFIX + name)

    def demand_room(self, before: Files, after: Files) -> None:
        self._board.demand_room(list(map(len, after.values())), list(map(len, before.values())), RESERVE_BLOCKS)


class InFolder:
    def __init__(self, folder: Path) -> None:
        self._folder = folder / paths.DATA_FOLDER

    def read(self, part: str = "") -> Files:
        files = read_files(self._folder)
        return {name: data for name, data in files.items() if name.startswith(part) and OWN_NAME.fullmatch(name)}

    def write(self, name: str, data: bytes) -> None:
        write_files({name + ".new": data}, self._folder)
        (self._folder / f"{name}.new").replace(self._folder / name)

    def remove(self, name: str) -> None:
        (self._folder / name).unlink(missing_ok=True)

    def demand_room(self, before: Files, after: Files) -> None:
        """A folder has no such limit."""


def holds_data(folder: Path) -> bool:
    return (folder / paths.DATA_FOLDER).is_dir()


@contextlib.contextmanager
def opened(port: str | None, folder: Path | None, may_be_new: bool = False) -> Iterator[Source]:
    if port and folder:
        raise UserError("Give --port or --folder, not both.")
    if folder and not (may_be_new or holds_data(folder)):
        raise UserError(f"--folder {folder} has no {paths.DATA_FOLDER}. The simulator's is {paths.simulator_folder()}.")
    if folder:
        yield InFolder(folder)
    else:
        with connected(port) as board:
            yield _OnBoard(board)


def change(source: Source, before: Files, after: Files) -> None:
    for name in before:
        if name not in after:
            source.remove(name)
    for name, data in after.items():
        if before.get(name) != data:
            source.write(name, data)


@contextlib.contextmanager
def unpacked(files: Files) -> Iterator[Path]:
    """A passing copy, on which the handheld's own storage code can work."""
    with tempfile.TemporaryDirectory() as folder:
        write_files(files, Path(folder))
        yield Path(folder)
