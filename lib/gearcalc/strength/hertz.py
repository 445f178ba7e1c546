"""Line contact of two elastic cylinders."""

from math import pi, sqrt

from gearcalc.strength.materials import POISSON


def contact_modulus(E1: float, E2: float, nu1: float = POISSON, nu2: float = POISSON) -> float:
    """E*."""
    return 1 / ((1 - nu1 * nu1) / E1 + (1 - nu2 * nu2) / E2)


def line_contact(F: float, b: float, R: float, E_star: float) -> tuple[float, float]:
    """The half-width of the contact and its greatest pressure."""
    a = sqrt(4 * F * R / (pi * b * E_star))
    return a, 2 * F / (pi * a * b)
