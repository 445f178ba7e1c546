"""A number as it is typed on the keypad."""

from handheld.screens.screen import BACK, OPTIONS, POINT

LONGEST = 10


def edited(text: str, key: str, longest: int = LONGEST, minutes: bool = False) -> str:
    """The text after a key. With `minutes`, * ends the degrees, then the minutes."""
    if key == BACK:
        return text[:-1]
    if key == OPTIONS:
        return text[1:] if text.startswith("-") else "-" + text
    if key == POINT:
        key = "." if not minutes else "'" if "°" in text else "°"
        if key in text:
            return text
        if not text[-1:].isdigit():
            key = "0" + key
    return text + key if len(text.lstrip("-")) + len(key) <= longest else text
