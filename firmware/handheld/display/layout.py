"""Where things go on the panel: a title, four rows and a footer of 21 characters each."""

WIDTH, HEIGHT = 128, 64
COLUMNS, BIG_COLUMNS = 21, 9
LEFT = 1
ROW_TOPS = (0, 12, 22, 32, 42, 54)
ROW_HEIGHT = 10
TITLE, FOOTER = 0, 5
BODY_ROWS = 4
BIG_TOP, BIG_HEIGHT = 10, 26
BAR_TOP, BAR_HEIGHT = 36, 6


def wrap(text: str) -> list[str]:
    """Lines that fit. A word that is too long for one is broken."""
    lines = [""]
    for word in text.split(" "):
        if lines[-1] and len(lines[-1]) + 1 + len(word) <= COLUMNS:
            lines[-1] += " " + word
            continue
        if not lines[-1]:
            lines.pop()
        lines += [word[at : at + COLUMNS] for at in range(0, len(word) or 1, COLUMNS)]
    return lines


def fit_row(symbol: str, value: str, unit: str) -> tuple[str, str]:
    """A number is never clipped: its unit gives way first, and then its symbol."""
    room = COLUMNS - 1 - len(symbol) - len(value)
    if room < 0:
        return "", value
    return symbol, value + " " + unit if unit and len(unit) < room else value
