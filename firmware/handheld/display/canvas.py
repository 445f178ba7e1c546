"""The frame. It remembers what each part shows, so that only what changed is drawn and sent."""

from framebuf import MONO_VLSB, FrameBuffer

from handheld.display.font import Font
from handheld.display.layout import (
    BIG_HEIGHT,
    BIG_TOP,
    BODY_ROWS,
    COLUMNS,
    FOOTER,
    HEIGHT,
    LEFT,
    ROW_HEIGHT,
    ROW_TOPS,
    TITLE,
    WIDTH,
)

_BIG = 6  # the slot after the rows


class Canvas:
    def __init__(self, font_path: str) -> None:
        self.pixels = bytearray(WIDTH * HEIGHT // 8)
        self.frame = FrameBuffer(self.pixels, WIDTH, HEIGHT, MONO_VLSB)
        with open(font_path, "rb") as file:
            self._small, self._big = Font(file), Font(file)
        self._inverse = FrameBuffer(bytearray(b"\x01\x00"), 2, 1, MONO_VLSB)
        self._layout = ""
        self._shown: dict[int, object] = {}
        self._changed = 0

    def take_changes(self) -> int:
        """A bit for each of the panel's pages that changed since the last call."""
        changed, self._changed = self._changed, 0
        return changed

    def begin(self, layout: str) -> None:
        """Every drawing starts here. "list" has rules under the title and over the footer, "text" only the first."""
        if layout != self._layout:
            self._layout = layout
            self._shown.clear()
            self.frame.fill(0)
            self._changed = 0xFF
            if layout in ("list", "text"):
                self.frame.hline(0, ROW_HEIGHT, WIDTH, 1)
            if layout == "list":
                self.frame.hline(0, ROW_TOPS[FOOTER] - 1, WIDTH, 1)

    def claim(self, slot: int, content: object, top: int, height: int, lit: bool = False) -> bool:
        """Whether a band must be drawn because its content is new; it is then wiped. Own slots start at 7."""
        if self._shown.get(slot) == content:
            return False
        self._shown[slot] = content
        self.frame.fill_rect(0, top, WIDTH, height, lit)
        self._changed |= (2 << (top + height - 1) // 8) - (1 << top // 8)
        return True

    def row(self, row: int, left: str, right: str = "", inverse: bool = False) -> None:
        top = ROW_TOPS[row]
        if self.claim(row, (left, right, inverse), top, ROW_HEIGHT, inverse):
            indent = COLUMNS - len(right)
            if len(left) > indent:
                raise ValueError("too long: " + left + right)
            palette = self._inverse if inverse else None
            self._small.draw(self.frame, left, LEFT, top, palette)
            if right:
                self._small.draw(self.frame, right, LEFT + indent * self._small.width, top, palette)

    def page(self, title: str, corner: str, rows: list[tuple[str, str]], footer: str, selected: int = -1) -> None:
        """The usual screen. The corner gives way to a long title."""
        self.begin("list")
        self.row(TITLE, title, corner if len(title) + len(corner) < COLUMNS else "")
        for at in range(BODY_ROWS):
            left, right = rows[at] if at < len(rows) else ("", "")
            self.row(at + 1, left, right, at == selected)
        self.row(FOOTER, footer)

    def big(self, text: str, inverse: bool = False) -> None:
        """One centred line that reads from arm's length."""
        if self.claim(_BIG, (text, inverse), BIG_TOP, BIG_HEIGHT):
            left = (WIDTH - len(text) * self._big.width) // 2
            if left < 0:
                raise ValueError("too long: " + text)
            if inverse:
                self.frame.fill_rect(0, BIG_TOP, WIDTH, BIG_HEIGHT, 1)
            self._big.draw(self.frame, text, left, BIG_TOP, self._inverse if inverse else None)
