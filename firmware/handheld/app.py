"""The handheld's loop and its stack of screens."""

import gc

import gearcalc
from gearcalc.declare import InputError
from handheld.display.canvas import Canvas
from handheld.drivers.keypad import Keypad
from handheld.drivers.panel import Panel
from handheld.drivers.power import Power
from handheld.modules import Modules
from handheld.screens.form import Form
from handheld.screens.home import Home
from handheld.screens.message import Message
from handheld.screens.results import Results
from handheld.screens.screen import Screen
from handheld.store.settings import Settings
from handheld.words.catalogue import Catalogue
from handheld.words.wording import Wording
from handheld.work import Work

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

_SAVE_AFTER_MS = 600  # after the last key: a flash write would hold up the next one
_RENEW_MS = 2000
_LONGEST_TRAIL = 6


class App:
    def __init__(
        self, canvas: Canvas, panel: Panel, keypad: Keypad, power: Power, firmware_folder: str, data_folder: str
    ) -> None:
        self.canvas = canvas
        self.panel = panel
        self.keypad = keypad
        self._power = power
        self._firmware_folder = firmware_folder
        self.data_folder = data_folder
        self._modules = Modules()
        self.settings = Settings(data_folder)
        self.words = self._load_words()
        self.work: Work | None = None
        self.trail: list[str] = []  # the calculators through which the open design was carried
        self.stack: list[Screen] = [Home(self)]
        self._told_unsaved = False
        self._just_crashed = False

    def _load_words(self) -> Wording:
        chosen = self.settings.chosen
        catalogue = Catalogue(open(f"{self._firmware_folder}/{chosen['language']}.bin", "rb"))
        return Wording(catalogue, chosen["unit"] == "inch", chosen["angles"] == "minutes")

    def apply_settings(self) -> None:
        self.words.catalogue.close()
        self.words = self._load_words()

    def push(self, screen: Screen) -> None:
        self.stack.append(screen)

    def pop(self) -> None:
        self.stack.pop()

    def say(self, text: str, *details: object) -> None:
        """Show the message `text`, which has its title before a bar."""
        title, body = self.words.ui(text).split("|")
        self.push(Message(self, title, body.format(*details)))

    def home(self) -> None:
        """Close the calculator and whatever else is open."""
        self._close_work()
        self.trail = []

    def _close_work(self) -> None:
        del self.stack[1:]
        if self.work:
            self._store(self.work.save)
        self.work = None
        self._modules.release()

    def open(self, name: str, trail: list[str] | None = None) -> Form:
        self._close_work()
        gc.collect()  # or the new modules would scatter among the old ones, which a small heap cannot afford
        self.trail = (trail or [])[-_LONGEST_TRAIL:]
        self.work = Work(name, self.data_folder)
        form = Form(self, self.work)
        self.stack.insert(1, form)  # under any message about the closing
        if self.work.was_damaged:
            self.say("damaged_inputs")
        return form

    def calculate(self, work: Work) -> InputError | None:
        """Show the results, or give back the refusal."""
        try:
            result = work.calculator.run(work.texts, self.words.inch)
        except InputError as error:
            return error
        if result.check:
            from handheld.screens.checking import Checking

            self.push(Checking(self, work, result))
        else:
            self.push(Results(self, work, result))
        return None

    def carry(self, target: str, texts: dict[str, str]) -> None:
        """Go on with a design: to the results if all is there and nothing stayed from before, else to the form."""
        source = self.work.name if self.work else target
        form = self.open(target, self.trail + [source] * (source != target))
        kept = form.work.take(texts)
        form.arrive(not kept and source != target)

    def back(self) -> None:
        """From a form: to the results that it was carried from, or to the menu."""
        if self.trail:
            self.calculate(self.open(self.trail[-1], self.trail[:-1]).work)
        else:
            self.home()

    def save(self) -> None:
        showing_results = any(isinstance(screen, Results) for screen in self.stack)
        if self.work:
            self._store(self.work.save)
        self._store(lambda: self.settings.save(self.work.name if self.work else "", showing_results, self.trail))

    def _store(self, write: "Callable[[], None]") -> None:
        """With a flash that cannot be written, the handheld says so once and goes on calculating."""
        try:
            write()
        except OSError:
            if not self._told_unsaved:
                self._told_unsaved = True
                self.say("not_saved")

    def flush(self) -> None:
        self.stack[-1].draw(self.canvas)
        self.panel.show(self.canvas.take_changes())

    def _resume(self) -> None:
        calculator, showing_results, trail = self.settings.place
        if calculator in gearcalc.CALCULATORS:
            work = self.open(calculator, trail).work
            if showing_results and not work.was_damaged:
                self.calculate(work)
        if self.settings.was_damaged:
            self.say("damaged_settings")

    def _idle(self) -> None:
        """Return when a key is waiting. A key that only wakes the panel is dropped."""
        self._power.wait(_SAVE_AFTER_MS, False)
        if not self.keypad.queue:
            self.save()
            self.flush()
        idle_ms, limit_ms = 0, int(self.settings.chosen["blank"]) * 60000
        while not self.keypad.queue:
            blank = idle_ms >= limit_ms
            if blank:
                self.panel.blank()
            elif idle_ms:
                self.panel.renew()
            self._power.wait(_RENEW_MS, blank)
            idle_ms = min(idle_ms + _RENEW_MS, limit_ms)
            if blank and self.keypad.queue:
                self.keypad.queue.pop(0)
                return

    def run(self) -> None:
        """For ever, but for Ctrl-C."""
        step = self._resume
        try:
            while True:
                try:
                    step()
                except Exception as error:
                    self._recover(error)
                step = self._step
        finally:
            self.keypad.listen(False)

    def _step(self) -> None:
        if not self.keypad.queue:  # keys that were typed ahead are taken before anything is drawn
            self.flush()
            self.stack[-1].prepare()
            gc.collect()  # now, and not while the next key waits
            self._idle()
        if self.keypad.queue:
            self._just_crashed = False
            self.stack[-1].key(self.keypad.queue.pop(0))

    def _recover(self, error: Exception) -> None:
        """Free the heap first: the error may be a MemoryError."""
        self.keypad.queue.clear()
        self.keypad.listen(True)
        while self._just_crashed and not self.keypad.queue:  # a fault in drawing must not wear the flash out
            self._power.wait(_RENEW_MS, False)
        self._just_crashed = True
        work, self.work = self.work, None
        if work:
            del work.calculator
        self.home()
        from handheld.store.crash import record_crash

        record_crash(self.data_folder, error, work)
        self.say("crashed", type(error).__name__)
