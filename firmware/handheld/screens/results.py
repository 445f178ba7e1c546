"""A calculator's results, four to a page, with a page for each warning after the first."""

from gearcalc.declare import Carry, Page, Result
from handheld.display.layout import BODY_ROWS, COLUMNS, TITLE, fit_row, wrap
from handheld.screens.screen import BACK, DOWN, ENTER, OPTIONS, UP, Screen

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from gearcalc.declare import Output
    from handheld.app import App
    from handheld.display.canvas import Canvas
    from handheld.work import Work

    Leaf = tuple[Callable[[Canvas, Any], None], Any]  # how to draw a page, and from what


class Results(Screen):
    def __init__(self, app: "App", work: "Work", result: Result) -> None:
        super().__init__(app)
        self.work = work
        self.result = result
        self.job_mark = work.job_mark()
        self.leaves: list[Leaf] = []
        self.at = 0
        self._carries: dict[str, Carry | None] = {}
        self.bind(self.value_leaves(work.calculator.pages, result))

    def value_leaves(self, pages: "tuple[Page, ...]", result: Result) -> "list[Leaf]":
        leaves: list[Leaf] = []
        values = result.values
        for page in pages:
            outputs = [output for output in page.outputs if output[0] in values]
            for at in range(0, len(outputs), BODY_ROWS):
                leaves.append((self.draw_values, (page, outputs[at : at + BODY_ROWS], result)))
        return leaves

    def notices(self) -> "list[tuple[str, int, tuple[Any, ...]]]":
        return self.result.notices

    def bind(self, leaves: "list[Leaf]") -> None:
        """Make these the pages, with the warnings after the first."""
        self.leaves = leaves[:1] + [(self.draw_warning, notice) for notice in self.notices()] + leaves[1:]
        self.at = 0
        self._worded: dict[int, list[tuple[str, str]]] = {}

    def shown(self) -> "tuple[Page, list[Output], Result] | None":
        """The outputs in view, if this is a page of them."""
        content = self.leaves[self.at][1]
        return content if isinstance(content, tuple) and isinstance(content[0], Page) else None

    def carry(self) -> Carry | None:
        """Where D leads from this page."""
        shown = self.shown()
        wanted = shown[0].then if shown else ""
        if wanted not in self._carries:
            self._carries[wanted] = None
            for carry in self.work.calculator.carries:
                if wanted in ("", carry.label) and carry.make(self.work.texts, self.result.values):
                    self._carries[wanted] = carry
                    break
        return self._carries[wanted]

    def follow(self, carry: Carry) -> None:
        self.app.carry(carry.target, carry.make(self.work.texts, self.result.values) or {})

    def key(self, key: str) -> None:
        if key in (UP, DOWN):
            self.at = (self.at + (1 if key == DOWN else -1)) % len(self.leaves)
        elif key == BACK:
            self.app.pop()
        elif key == OPTIONS:
            from handheld.screens.options import result_options

            result_options(self, self.own_options())
        elif key == ENTER:
            carry = self.carry()
            if carry:
                self.follow(carry)

    def own_options(self) -> "list[tuple[str, Callable[[], object]]]":
        return []

    def draw(self, canvas: "Canvas") -> None:
        draw, content = self.leaves[self.at]
        draw(canvas, content)

    def prepare(self) -> None:
        """Word the pages on either side: that takes as long as drawing them."""
        near = [(self.at + step) % len(self.leaves) for step in (0, 1, -1)]
        self._worded = {at: self._rows(at) for at in near}

    def _rows(self, at: int) -> list[tuple[str, str]]:
        """Of a page of values or a warning; other pages have none."""
        if at in self._worded:
            return self._worded[at]
        words, content = self.app.words, self.leaves[at][1]
        if not isinstance(content, tuple):
            return []
        if not isinstance(content[0], Page):
            return [(line, "") for line in wrap(words.warning(content)[1])]
        page, outputs, result = content
        words.get("page", page.title)  # so that the catalogue has it at hand
        marks = [words.label(self.work.name, name)[0] + "*" * (name in result.overridden) for name, _, _ in outputs]
        return [fit_row(symbol, *words.output(output, result)) for symbol, output in zip(marks, outputs)]

    def place(self) -> str:
        return f"{self.at + 1}/{len(self.leaves)}"

    def warning_line(self) -> str:
        """The first warning in a few words, and how many follow."""
        notices = self.notices()
        if not notices:
            return ""
        line = "!" + self.app.words.get("warning", notices[0][0]).split("|")[0]
        return line + f" +{min(len(notices) - 1, 9)}" if len(notices) > 1 else line

    def hint(self) -> str:
        carry = self.carry()
        return "D " + self.app.words.get("carry", carry.label) if carry else self.app.words.ui("result_keys")

    def draw_values(self, canvas: "Canvas", content: "tuple[Page, list[Output], Result]") -> None:
        title = self.app.words.get("page", content[0].title)
        if not self.at and len(title) + len(self.job_mark) + 7 <= COLUMNS:
            title += " " + self.job_mark
        canvas.page(title, self.place(), self._rows(self.at), (not self.at and self.warning_line()) or self.hint())

    def draw_warning(self, canvas: "Canvas", notice: "tuple[str, int, tuple[Any, ...]]") -> None:
        words, rows = self.app.words, self._rows(self.at)
        canvas.begin("text")
        canvas.row(TITLE, "! " + (words.member(notice[1]) or words.ui("warning")), self.place())
        for at in range(max(len(rows), BODY_ROWS + 1)):
            canvas.row(at + 1, rows[at][0] if at < len(rows) else "")
