"""A batch's part of the checking screen: logging, statistics, the run chart and their options."""

from gearcalc.declare import MM
from gearcalc.inspection.statistics import RECENT, Tally
from gearcalc.involute import held
from gearcalc.numbers import count_to_mm
from handheld.display.layout import HEIGHT, ROW_TOPS, TITLE, WIDTH, fit_row
from handheld.screens.leaves import Leaf, OwnLeaf
from handheld.screens.menu import doing
from handheld.screens.message import ask
from handheld.store.log import Batch, Log

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from handheld.display.canvas import Canvas
    from handheld.screens.checking import Checking
    from handheld.screens.leaves import Rows
    from handheld.screens.menu import Entry

_CHART = 7  # its slot on the canvas
_HIGH_Y, _LOW_Y = 21, 53  # where the limits are
_STEP_X = WIDTH // RECENT


class BatchView:
    """Readings go to the job that was recalled, or to job 0 if there is none or its inputs were changed."""

    def __init__(self, screen: "Checking") -> None:
        self._screen = screen
        self._app = screen.app
        self._log = Log(screen.app.data_folder)
        self.notices: list[tuple[str, int, tuple[Any, ...]]] = []
        self._job = screen.work.job
        self._batch = self._resume()

    def _resume(self) -> Batch:
        work, check = self._screen.work, self._screen.check
        assert check.limits
        self._job = work.job
        batch = Batch(work.job if work.job and not work.edited() else work.as_job(0, ""), check.limits, check.inch)
        self._log.resume(batch)
        return batch

    def _current(self) -> Batch:
        if self._job is not self._screen.work.job:  # saved as a job since the last reading
            self._batch = self._resume()
        return self._batch

    def log(self, count: int, verdict: str, from_gauge: bool) -> str:
        """Returns the note for the verdict's corner."""
        words, batch = self._app.words, self._current()
        try:
            self._log.append(batch, count, verdict, from_gauge)
        except OSError:
            self.notices = [("not_logged", 0, ())]
            return words.ui("not_logged")
        drift = batch.tally.drift() * self._screen.check.sign
        self.notices = [("drift_thick" if drift > 0 else "drift_thin", 0, ())] if drift else []
        if self._log.damaged():
            self.notices.append(("damaged_log", 0, (self._log.damaged(),)))
        return words.ui("logged", batch.tally.n)

    def leaves(self) -> list[Leaf]:
        if not self._batch.tally.n:
            return []
        return [OwnLeaf(self._draw_spread), OwnLeaf(self._draw_capability), OwnLeaf(self._draw_chart)]

    def options(self) -> "list[Entry]":
        app, batch = self._app, self._current()
        words, last = app.words, self._log.last(batch)
        entries: list[Entry] = []
        if batch.tally.n:
            entries.append((words.ui("statistics"), lambda: self._screen.show_limits(self.leaves())))
        if last:
            entries.append(
                (words.ui("take_back"), doing(ask, app, "ask_take_back", self._take_back, words.count(last.count)))
            )
        if batch.tally.n:
            entries.append((words.ui("new_batch"), doing(ask, app, "ask_new_batch", self._start_afresh)))
        return entries

    def _take_back(self) -> None:
        try:
            self._log.take_back(self._batch)
        except OSError:
            self._app.say("not_saved")
        self._screen.show_limits(self.leaves())

    def _start_afresh(self) -> None:
        self._batch.tally = Tally(*self._batch.limits)
        self._screen.show_limits()

    def _draw_spread(self, canvas: "Canvas") -> None:
        words, tally = self._app.words, self._batch.tally
        s = tally.s()
        s_text = "-" if s is None else words.number(count_to_mm(s, words.inch), MM, 4)
        lengths = [("mean", words.count(tally.mean())), ("range", words.count(tally.most - tally.least)), ("s", s_text)]
        self._draw_figures(canvas, "spread", [("count", str(tally.n))], lengths)

    def _draw_capability(self, canvas: "Canvas") -> None:
        words, tally = self._app.words, self._batch.tally
        indices = tally.capability()
        texts = [words.number(index, "", 2) for index in indices] if indices else ["-", "-"]
        lengths = [("most", words.count(tally.most)), ("least", words.count(tally.least))]
        self._draw_figures(canvas, "capability", list(zip(("Cp", "Cpk"), texts)), lengths)

    def _draw_figures(self, canvas: "Canvas", page: str, plain: "Rows", lengths: "Rows") -> None:
        words = self._app.words
        rows = [fit_row(words.get("figure", name), text, "") for name, text in plain]
        rows += [fit_row(words.get("figure", name), text, words.unit(MM)) for name, text in lengths]
        canvas.page(words.get("page", page), self._screen.place(), rows, self._screen.hint())

    def _draw_chart(self, canvas: "Canvas") -> None:
        tally, frame, top = self._batch.tally, canvas.frame, ROW_TOPS[1]
        canvas.begin("chart")
        canvas.row(TITLE, self._app.words.get("page", "chart"), self._screen.place())
        if canvas.claim(_CHART, tally.recent, top, HEIGHT - top):
            for x in range(0, WIDTH, 4):
                frame.hline(x, _HIGH_Y, 2, 1)
                frame.hline(x, _LOW_Y, 2, 1)
            before = None
            for at, count in enumerate(tally.recent):
                rise = (count - tally.low) * (_LOW_Y - _HIGH_Y) // max(tally.high - tally.low, 1)
                x, y = 6 + at * _STEP_X, int(held(_LOW_Y - rise, top + 1, HEIGHT - 2))
                frame.fill_rect(x - 1, y - 1, 3, 3, 1)
                if before:
                    frame.line(before[0], before[1], x, y, 1)
                before = x, y
