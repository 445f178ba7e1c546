"""Options and questions that several commands share."""

from argparse import ArgumentParser
from pathlib import Path

from handheld.words.wording import LANGUAGES

PANELS = ("ssd1306", "sh1106")


def add_language(parser: ArgumentParser, default: str | None = "en") -> None:
    """With no default, the handheld's own language is meant."""
    text = f"default: {default or 'as set on the handheld'}"
    parser.add_argument("--lang", choices=[code for code, _ in LANGUAGES], default=default, help=text)


def add_port(parser: ArgumentParser) -> None:
    parser.add_argument("--port", help="as mpremote takes it: COM3, /dev/ttyACM0, a0, id:SERIAL, socket://HOST:PORT")


def add_source(parser: ArgumentParser) -> None:
    add_port(parser)
    parser.add_argument("--folder", type=Path, help="a simulator's folder, instead of a board")


def add_panel(parser: ArgumentParser) -> None:
    parser.add_argument("--panel", choices=PANELS, help="the display's chip; most 1.3-inch modules are sh1106")


def agrees(question: str) -> bool:
    """With nobody there to answer, no."""
    try:
        return input(f"{question} [y/N] ").strip().lower() in ("y", "yes")
    except (EOFError, OSError):
        print()
        return False
