"""The settings menu."""

from handheld.screens.menu import Menu, Options, doing
from handheld.screens.message import ask
from handheld.store.settings import OPTIONS
from handheld.words.wording import LANGUAGES

TYPE_CHECKING = False
if TYPE_CHECKING:
    from handheld.app import App

_ACTIONS = ("self_test", "erase_log")


def _option_name(app: "App", setting: str, option: str) -> str:
    if setting == "language":
        return dict(LANGUAGES)[option]
    return option + " min" if setting == "blank" else app.words.get("setting", option)


def choose_setting(app: "App", setting: str) -> None:
    def choose(option: str) -> None:
        app.settings.chosen[setting] = option
        app.apply_settings()

    options = dict(OPTIONS)[setting]
    entries = [(_option_name(app, setting, option), doing(choose, option)) for option in options]
    app.push(Options(app, app.words.get("setting", setting), entries, options.index(app.settings.chosen[setting])))


class SettingsMenu(Menu):
    def __init__(self, app: "App") -> None:
        super().__init__(app, len(OPTIONS) + len(_ACTIONS))

    def title(self) -> str:
        return self.app.words.get("menu", "settings")

    def label(self, at: int) -> tuple[str, str]:
        app = self.app
        if at >= len(OPTIONS):
            return app.words.get("setting", _ACTIONS[at - len(OPTIONS)]), ""
        setting = OPTIONS[at][0]
        return app.words.get("setting", setting), _option_name(app, setting, app.settings.chosen[setting])

    def back(self) -> None:
        self.app.home()

    def pick(self, at: int) -> None:
        app = self.app
        if at < len(OPTIONS):
            choose_setting(app, OPTIONS[at][0])
        elif _ACTIONS[at - len(OPTIONS)] == "self_test":
            from handheld.screens.self_test import SelfTest

            app.push(SelfTest(app))
        else:
            # Two questions: D is also the key that picked this entry.
            ask(app, "ask_erase", doing(ask, app, "ask_erase_again", self._erase))

    def _erase(self) -> None:
        from handheld.store.log import erase

        try:
            erase(self.app.data_folder)
        except OSError:
            self.app.say("not_saved")
        else:
            self.app.say("log_erased")
