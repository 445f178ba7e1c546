"""The main menu."""

from handheld.screens.menu import Menu

TYPE_CHECKING = False
if TYPE_CHECKING:
    from handheld.app import App

MAIN = ("span", "pins", "chord", "limits", "identify", "cylindrical", "bevels", "jobs", "settings", "language")
GROUPS = {
    "cylindrical": ("size", "pair", "rate", "classic", "plastic", "hertz", "bearings"),
    "bevels": ("bevel-size", "bevel", "bevel-forces", "bearings", "bevel-rate"),
}


class Home(Menu):
    """With a `group`, that group's calculators."""

    def __init__(self, app: "App", group: str = "") -> None:
        self._group = group
        self._names = GROUPS[group] if group else MAIN
        super().__init__(app, len(self._names))

    def title(self) -> str:
        return self.app.words.get("menu", self._group) if self._group else "GearCalc"

    def label(self, at: int) -> tuple[str, str]:
        return self.app.words.get("menu", self._names[at]), ""

    def footer(self) -> str:
        return super().footer() if self._group else self.app.words.ui("other_languages")

    def back(self) -> None:
        if self._group:
            self.app.pop()

    def pick(self, at: int) -> None:
        app, name = self.app, self._names[at]
        if name in GROUPS:
            app.push(Home(app, name))
        elif name == "jobs":
            from handheld.screens.job_list import show_jobs

            show_jobs(app)
        elif name in ("settings", "language"):
            from handheld.screens.settings import SettingsMenu, choose_setting

            if name == "settings":
                app.push(SettingsMenu(app))
            else:
                choose_setting(app, name)
                self.cursor.at = 0  # a new user has not seen the top of the menu in their language yet
        else:
            app.open(name)
