"""What every screen is, and the cursor that the lists share."""

from handheld.display.layout import BODY_ROWS

TYPE_CHECKING = False
if TYPE_CHECKING:
    from handheld.app import App
    from handheld.display.canvas import Canvas

UP, DOWN, BACK, ENTER, POINT, OPTIONS = "A", "B", "C", "D", "*", "#"
DIGITS = "1234567890"  # in the order in which they pick from a list


class Screen:
    def __init__(self, app: "App") -> None:
        self.app = app

    def key(self, key: str) -> None:
        raise NotImplementedError

    def draw(self, canvas: "Canvas") -> None:
        raise NotImplementedError

    def missed_key(self) -> None:
        """A message over this screen took a key that was meant for it."""

    def prepare(self) -> None:
        """Called when the screen is drawn and no key waits: a moment to make the next key faster."""


class Cursor:
    """A place in a list, and the part of the list that is in view. It wraps round at the ends."""

    def __init__(self, at: int = 0) -> None:
        self.at = at
        self.top = 0

    def move(self, key: str, length: int) -> None:
        self.at = (self.at + (1 if key == DOWN else -1)) % length

    def view(self, length: int) -> range:
        self.at = min(self.at, length - 1)
        self.top = max(min(self.top, self.at, length - BODY_ROWS), self.at - BODY_ROWS + 1, 0)
        return range(self.top, min(self.top + BODY_ROWS, length))

    def arrows(self, length: int) -> str:
        """After `view`: where there is more."""
        return "↑" * (self.top > 0) + "↓" * (self.top + BODY_ROWS < length)
