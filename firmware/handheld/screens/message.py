"""A text to read, or a question to answer."""

from handheld.display.layout import BODY_ROWS, wrap
from handheld.screens.screen import BACK, DOWN, ENTER, UP, Screen

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from handheld.app import App
    from handheld.display.canvas import Canvas


class Message(Screen):
    """C or D closes it; D then runs `agreed`, if there is one. Other keys must not dismiss it unread."""

    def __init__(
        self, app: "App", title: str, text: str, footer: str = "", agreed: "Callable[[], object] | None" = None
    ) -> None:
        super().__init__(app)
        self._title = title
        self._lines = [line for paragraph in text.split("\n") for line in wrap(paragraph)]
        self._footer = footer or app.words.ui("message_keys")
        self._agreed = agreed
        self._top = 0

    def _more(self) -> bool:
        return self._top + BODY_ROWS < len(self._lines)

    def key(self, key: str) -> None:
        if key == UP and self._top:
            self._top -= BODY_ROWS
        elif key == DOWN and self._more():
            self._top += BODY_ROWS
        elif key in (BACK, ENTER):
            self.app.pop()
            if key == ENTER and self._agreed:
                self._agreed()
        elif key not in (UP, DOWN):
            self._agreed = None  # the D that ends the next part's reading, typed without a look, is no answer
            self.app.stack[-2].missed_key()

    def draw(self, canvas: "Canvas") -> None:
        rows = [(line, "") for line in self._lines[self._top : self._top + BODY_ROWS]]
        footer = self.app.words.ui("read_on") if self._more() else self._footer
        canvas.page(self._title, "↑" * (self._top > 0) + "↓" * self._more(), rows, footer)


def ask(app: "App", question: str, agreed: "Callable[[], object]", *details: object) -> None:
    """The text `question` is its title, the question and the keys, parted by bars."""
    title, text, keys = app.words.get("ui", question).split("|")
    app.push(Message(app, title, text.format(*details), keys, agreed))
