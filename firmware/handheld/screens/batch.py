"""A batch's part of the checking screen: logging, and the options that go with it."""

from gearcalc.inspection.statistics import Tally
from handheld.screens.batch_leaves import batch_leaves
from handheld.screens.menu import doing
from handheld.screens.message import ask
from handheld.store.log import Batch, Log

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from handheld.screens.checking import Checking
    from handheld.screens.leaves import Leaf
    from handheld.screens.menu import Entry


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

    def leaves(self) -> "list[Leaf]":
        return batch_leaves(self._batch.tally)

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
