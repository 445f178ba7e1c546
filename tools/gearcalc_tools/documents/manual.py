"""The files of the manual that are made and not written. Run it from the root of a checkout."""

from pathlib import Path

from gearcalc_tools import paths
from gearcalc_tools.bench.screen import png
from gearcalc_tools.bench.stories import BEVEL_PINION, HANDBOOK_EXAMPLE, SPUR_GEAR, screens
from gearcalc_tools.build.firmware import Files, board_pins, write_files
from gearcalc_tools.documents.cards import quick_card
from gearcalc_tools.documents.reference import reference_page
from gearcalc_tools.documents.wiring import wiring_picture
from handheld.words.wording import LANGUAGES

_PARTS = "".join(f"32*7{last}D" for last in (24, 31, 27, 22, 29, 33, 26, 30, 35, 28, 32, 25))
_PICTURES = {
    "verdicts": [SPUR_GEAR, "32*73D", "32*9D"],
    "checking": ["", "1 24D 3D *4", "DD 55 D", "32*73", "D", "32*708D"],
    "bevel-span": [BEVEL_PINION, "49*72D", "B"],
    "statistics": [SPUR_GEAR + _PARTS + "B", "B", "B"],
    "jobs": [SPUR_GEAR + "#", "2 12D 7B 8BB 6B 7B", "D D #1 8"],
    "identify": ["5 24D #3", "D 23*97D B 32*83D 80*4D D", "D"],
    "self-test": ["9 6", "2 123A456B7", "777 4"],
    "handbook": [keys for keys, _ in HANDBOOK_EXAMPLE],
}


def _worked_example() -> str:
    steps = [f"| {at} | `{keys}` | {text} |" for at, (keys, text) in enumerate(HANDBOOK_EXAMPLE, 1)]
    lines = [
        "# Worked example: a bevel pair from 4 kW to SF and SH",
        "",
        "Example 1 of Kutay's handbook, from the main menu of a blank handheld. D carries the design from each",
        "calculator to the next, and C leads back. A and B repeat when held.",
        "",
        "| Step | Keys | What they do |",
        "|---|---|---|",
        *steps,
        "",
        "![The screen after each step](pictures/handbook.png)",
        "",
        "The book prints SF 5.4 and SH 2.907. [Methods](methods.md#where-we-differ-from-the-printed-sources) says",
        "why ours differ. Without step 8 the safeties are lower: under 100 N/mm, as here, the method's Kα is 1.73.",
        "",
        "A cylindrical pair goes the same way, from `6 1`: size, geometry, rating, bearings. On a member's span page,",
        "D leads to the Wk check of that gear. `#` lists every way on.",
    ]
    return "\n".join(lines) + "\n"


def made_files() -> Files:
    texts = {"docs/reference.md": reference_page(), "docs/example.md": _worked_example()}
    texts |= {f"docs/cards/{code}.html": quick_card(code) for code, _ in LANGUAGES}
    texts |= {f"boards/{name}.svg": wiring_picture(board_pins(name)) for name in paths.board_names()}
    pictures = {f"docs/pictures/{name}.png": png(screens(steps), 2) for name, steps in _PICTURES.items()}
    return pictures | {name: text.encode() for name, text in texts.items()}


if __name__ == "__main__":
    write_files(made_files(), Path())
