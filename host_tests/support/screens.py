"""Reading a handheld's panel in a test."""


def seen(handheld, keys=""):
    """The panel after these keys, as one line with single spaces."""
    handheld.press(keys)
    return " ".join(handheld.text().split())


def pages(handheld, count=40):
    """Every page of the results in view."""
    return " | ".join(seen(handheld, "B") for _ in range(count))
