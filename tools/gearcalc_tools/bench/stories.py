"""Key scripts that the manual, its pictures, the benchmark and the tests share. Each starts at the main menu."""

import tempfile
from pathlib import Path

from gearcalc_tools.bench.hosted_handheld import HostedHandheld
from handheld.words.wording import LANGUAGES

# z 24, m 3, x 0.4, fit c25.
SPUR_GEAR = "1 24D 3D *4D D 55 D"


def in_language(language: str) -> str:
    return f"0 {[code for code, _ in LANGUAGES].index(language) + 1}"


def screens(steps: list[str], first: str = "") -> list[bytes]:
    """The panel after each step, on a blank handheld."""
    with tempfile.TemporaryDirectory() as folder, HostedHandheld(Path(folder)) as handheld:
        handheld.press(first)
        found = []
        for keys in steps:
            handheld.press(keys)
            found.append(handheld.pixels())
        return found
