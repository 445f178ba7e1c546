"""A fixed-width bitmap font, read from the file that the build makes out of firmware/fonts."""

from framebuf import MONO_VLSB, FrameBuffer

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import BinaryIO


class Font:
    """In the file: width, height, the length of the characters' list, that list in UTF-8, and their glyphs."""

    def __init__(self, file: "BinaryIO") -> None:
        self.width, self.height, low, high = file.read(4)
        self._characters = file.read(low + 256 * high).decode()
        self._size = self.width * ((self.height + 7) // 8)
        self._bitmaps = memoryview(bytearray(file.read(len(self._characters) * self._size)))
        self._glyphs: dict[int, FrameBuffer] = {}  # by a character's UTF-8 bytes, read as one number

    def draw(self, frame: FrameBuffer, text: str, x: int, y: int, palette: FrameBuffer | None = None) -> None:
        """Most of a key's time is spent here. `frame.blit` held in a local would take heap at every call."""
        glyphs, width, data = self._glyphs, self.width, text.encode()
        ground = 1 if palette else 0  # it is there already, and leaving it out is faster
        for code in data if len(data) == len(text) else _codes(data):
            if code != 0x20:
                frame.blit(glyphs[code] if code in glyphs else self._glyph(code), x, y, ground, palette)
            x += width

    def _glyph(self, code: int) -> FrameBuffer:
        """A character that the font lacks, which only a job's name can bring, shows as a question mark."""
        place = self._characters.find(code.to_bytes(4, "big").lstrip(b"\x00").decode())
        if place < 0:
            return self._glyphs.get(0x3F) or self._glyph(0x3F)
        bitmap = self._bitmaps[place * self._size : (place + 1) * self._size]
        height = self.height if any(bitmap[self.width :]) else 8  # empty pixels take time too
        glyph = self._glyphs[code] = FrameBuffer(bitmap, self.width, height, MONO_VLSB)
        return glyph


def _codes(data: bytes) -> list[int]:
    """From the bytes: walking a text's characters would make MicroPython look each one up as a name."""
    codes: list[int] = []
    for byte in data:
        codes.append(codes.pop() << 8 | byte if 0x80 <= byte < 0xC0 else byte)
    return codes
