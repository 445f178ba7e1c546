"""A list to pick from, by digit or by cursor."""

from handheld.screens.screen import BACK, DIGITS, DOWN, ENTER, UP, Cursor, Screen

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from handheld.app import App
    from handheld.display.canvas import Canvas

    Entry = tuple[str, Callable[[], object]]


class Menu(Screen):
    """A subclass says how many entries it has, what each is called and what it does."""

    unnumbered = 0  # entries at the top that no digit picks

    def __init__(self, app: "App", length: int, at: int = 0) -> None:
        super().__init__(app)
        self.length = length
        self.cursor = Cursor(at)

    def title(self) -> str:
        raise NotImplementedError

    def label(self, at: int) -> tuple[str, str]:
        raise NotImplementedError

    def pick(self, at: int) -> None:
        raise NotImplementedError

    def footer(self) -> str:
        return self.app.words.ui("menu_keys")

    def back(self) -> None:
        self.app.pop()

    def key(self, key: str) -> None:
        if key in (UP, DOWN):
            self.cursor.move(key, self.length)
        elif key == BACK:
            self.back()
        elif key == ENTER or key in DIGITS[: self.length - self.unnumbered]:
            if key != ENTER:
                self.cursor.at = DIGITS.index(key) + self.unnumbered
            self.pick(self.cursor.at)

    def draw(self, canvas: "Canvas") -> None:
        cursor, rows = self.cursor, []
        for at in cursor.view(self.length):
            left, right = self.label(at)
            place = at - self.unnumbered
            rows.append(((DIGITS[place] if 0 <= place < 10 else " ") + " " + left, right))
        canvas.page(self.title(), cursor.arrows(self.length), rows, self.footer(), cursor.at - cursor.top)


class Options(Menu):
    """Named actions. It closes before the one that is picked runs."""

    def __init__(self, app: "App", title: str, entries: "list[Entry]", at: int = 0) -> None:
        super().__init__(app, len(entries), at)
        self._title = title
        self._entries = entries

    def title(self) -> str:
        return self._title

    def label(self, at: int) -> tuple[str, str]:
        return self._entries[at][0], ""

    def pick(self, at: int) -> None:
        self.app.pop()
        self._entries[at][1]()


def doing(action: "Callable[..., object]", *arguments: object) -> "Callable[[], object]":
    return lambda: action(*arguments)
