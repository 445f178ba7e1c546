"""The settings, and the place at which the handheld was left."""

from handheld.store import files
from handheld.words.wording import LANGUAGES

# The first option is the default.
OPTIONS = (
    ("language", tuple([code for code, _ in LANGUAGES])),
    ("unit", ("mm", "inch")),
    ("angles", ("decimal", "minutes")),
    ("gauge", ("off", "digimatic", "caliper")),
    ("blank", ("5", "15", "60", "1")),  # minutes
)


class Settings:
    def __init__(self, data_folder: str) -> None:
        self._path = data_folder + "/settings"
        stored = files.load(self._path)
        self.was_damaged = stored is None
        self._saved = saved = stored or {}
        self.chosen = {name: saved[name] if saved.get(name) in options else options[0] for name, options in OPTIONS}
        self.place = saved.get("calculator", ""), saved.get("screen") == "results", saved.get("trail", "").split()

    def save(self, calculator: str, showing_results: bool, trail: list[str]) -> None:
        record = dict(self.chosen)
        record.update(calculator=calculator, screen="results" if showing_results else "form", trail=" ".join(trail))
        if record != self._saved:
            files.replace(self._path, files.encode(record))
            self._saved = record
