"""Serves the compiled modules out of one file. Finding each of a hundred files on littlefs would double start-up.

The file is the length of its index in two bytes, the index, and the modules. The index has a line for each path:
a tab, and then the module's offset and length in five and four hexadecimal digits. A folder has the offset 0.
"""

from io import BytesIO

import vfs

_FOLDER = "/gc"  # short, since every module's path stays in the heap
_FOLDERS_END = 64  # folders come first in the index. `import` tries two wrong paths for each right one.
_NO_SUCH_FILE = 2


class Bundle:
    """As much of a file system as `import` asks for."""

    def __init__(self, path: str) -> None:
        self._file = open(path, "rb")
        self._index = self._file.read(int.from_bytes(self._file.read(2), "big"))

    def mount(self, readonly: bool, make: bool) -> None:
        pass

    def _find(self, path: str) -> tuple[int, int]:
        key = path.encode() + b"\t"
        at = self._index.find(key) if path.endswith(".mpy") else self._index.find(key, 0, _FOLDERS_END)
        if at < 0:
            raise OSError(_NO_SUCH_FILE)
        at += len(key)
        return int(self._index[at : at + 5], 16), int(self._index[at + 5 : at + 9], 16)

    def stat(self, path: str) -> tuple[int, ...]:
        return (0x8000 if self._find(path)[0] else 0x4000), 0, 0, 0, 0, 0, 0, 0, 0, 0

    def open(self, path: str, mode: str) -> BytesIO:
        offset, length = self._find(path)
        self._file.seek(offset)
        return BytesIO(self._file.read(length))


def mount(path: str) -> str:
    """Returns the folder for sys.path."""
    vfs.mount(Bundle(path), _FOLDER)
    return _FOLDER
