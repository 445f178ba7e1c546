"""Serves the compiled modules out of one file. Finding each of a hundred files on littlefs would double start-up.

The file is the length of its index in two bytes, the index, and the modules. The index has a line for each path:
a tab, and then the module's offset in five hexadecimal digits. A folder has the offset 0.
"""

from io import IOBase

import vfs

_FOLDER = "/gc"  # short, since every module's path stays in the heap
_FOLDERS_END = 64  # folders come first in the index. `import` tries two wrong paths for each right one.
_NO_SUCH_FILE = 2
_GET_BUFFER_SIZE, _BUFFER_SIZE = 11, 249


class Stream(IOBase):
    """The file, which stays open when `import` closes it. One serves all: a module is read whole before it runs."""

    def __init__(self, path: str) -> None:
        self.file = open(path, "rb")

    def readinto(self, buffer: bytearray) -> int:
        return self.file.readinto(buffer)

    def ioctl(self, request: int, argument: int) -> int:
        return _BUFFER_SIZE if request == _GET_BUFFER_SIZE else 0


class Bundle:
    """As much of a file system as `import` asks for."""

    def __init__(self, path: str) -> None:
        self._stream = Stream(path)
        self._file = self._stream.file
        self._index = self._file.read(int.from_bytes(self._file.read(2), "big"))

    def mount(self, readonly: bool, make: bool) -> None:
        pass

    def _offset(self, path: str) -> int:
        key = path.encode() + b"\t"
        at = self._index.find(key) if path.endswith(".mpy") else self._index.find(key, 0, _FOLDERS_END)
        if at < 0:
            raise OSError(_NO_SUCH_FILE)
        return int(self._index[at + len(key) : at + len(key) + 5], 16)

    def stat(self, path: str) -> tuple[int, ...]:
        return (0x8000 if self._offset(path) else 0x4000), 0, 0, 0, 0, 0, 0, 0, 0, 0

    def open(self, path: str, mode: str) -> Stream:
        self._file.seek(self._offset(path))
        return self._stream


def mount(path: str) -> str:
    """Returns the folder for sys.path."""
    vfs.mount(Bundle(path), _FOLDER)
    return _FOLDER
