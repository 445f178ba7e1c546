"""What a gauge's bits mean. Each decoder takes them in the order sent and gives (n, places, inch): n / 10**places."""

DIGIMATIC_BITS, CALIPER_BITS = 52, 24


class GaugeError(Exception):
    """Its argument is "silent", "broken", "unsteady" or "negative"."""


def _number(bits: bytes) -> int:
    value = 0
    for place, bit in enumerate(bits):
        value |= bit << place
    return value


def digimatic(bits: bytes) -> tuple[int, int, bool]:
    """Thirteen nibbles: FFFF, sign, six digits, decimal places, unit."""
    nibbles = [_number(bits[at : at + 4]) for at in range(0, len(bits), 4)]
    if len(bits) != DIGIMATIC_BITS or nibbles[:4] != [15] * 4 or nibbles[4] not in (0, 8):
        raise GaugeError("broken")
    places, unit = nibbles[11:]
    if max(nibbles[5:11]) > 9 or places > 5 or unit > 7:
        raise GaugeError("broken")
    n = 0
    for digit in nibbles[5:11]:
        n = 10 * n + digit
    return -n if nibbles[4] else n, places, unit == 1 or unit >= 5


def caliper(bits: bytes) -> tuple[int, int, bool]:
    """Twenty bits of 0.01 mm or 0.0005 in, the sign, two unused bits, the unit."""
    if len(bits) != CALIPER_BITS or bits[21] or bits[22]:
        raise GaugeError("broken")
    n = -_number(bits[:20]) if bits[20] else _number(bits[:20])
    return (5 * n, 4, True) if bits[23] else (n, 2, False)
