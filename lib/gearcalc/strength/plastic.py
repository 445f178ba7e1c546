"""Non-metal gears after the lecture notes: Ft ≤ c b m π y."""

from math import pi

from gearcalc.tables import interpolate

PLASTICS = ("dynopas", "ferrozell")
SPEEDS = (0.5, 1, 2, 3, 4, 5, 6, 8, 10, 12, 15)  # m/s
_C_KP_PER_MM2 = (
    (0.35, 0.30, 0.23, 0.20, 0.18, 0.17, 0.16, 0.145, 0.13, 0.125, 0.125),
    (0.26, 0.24, 0.22, 0.20, 0.18, 0.16, 0.15, 0.13, 0.115, 0.105, 0.10),
)
_TEETH = (12, 14, 16, 20, 30, 40, 50, 70, 100, 150, 200)
_Y = (
    (0.64, 0.75, 0.85, 1.00, 1.25, 1.40, 1.50, 1.63, 1.73, 1.81, 1.86),
    (0.70, 0.80, 0.88, 0.95, 1.05, 1.10, 1.15, 1.28, 1.35, 1.40),  # one short in the notes: safer begun at 14
)


def tabled_teeth(plastic: str) -> tuple[int, ...]:
    return _TEETH[-len(_Y[PLASTICS.index(plastic)]) :]


def c(plastic: str, v: float) -> float:
    """In N/mm²."""
    return 9.81 * interpolate(SPEEDS, _C_KP_PER_MM2[PLASTICS.index(plastic)], v)


def y(plastic: str, z: int) -> float:
    return interpolate(tabled_teeth(plastic), _Y[PLASTICS.index(plastic)], z)


def greatest_force(c: float, y: float, b: float, mn: float) -> float:
    return c * b * mn * pi * y
