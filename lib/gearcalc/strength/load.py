"""The load factors of DIN 3990. `w` is a load per unit of face width, in N/mm; quality runs from 6 to 12."""

from math import sqrt

from gearcalc.strength.materials import Material

LIGHT_LOAD = 100  # N/mm: the tables hold above it
FINEST_QUALITY = 6
FASTEST_K4 = 10
DRIVES = ("uniform", "light", "moderate", "heavy")
DRIVEN = ("uniform", "moderate", "medium", "heavy")

_K1_SPUR = (9.6, 15.3, 24.5, 34.5, 53.6, 76.6, 122.5)
_K1_HELICAL = (8.5, 13.6, 21.8, 30.7, 47.7, 68.2, 109.1)
_QH = (1.32, 1.85, 2.59, 4.01, 6.22, 9.63, 14.9)
_K_ALPHA = ((1.0, 1.0, 1.0, 1.1, 1.2), (1.0, 1.0, 1.1, 1.2, 1.4))  # spur, helical; hardened flanks start one later


def KA(drive: str, driven: str) -> float:
    return (1.0, 1.1, 1.25, 1.5)[DRIVES.index(drive)] + 0.25 * DRIVEN.index(driven)


def K4(z1: float, u: float, v: float) -> float:
    """F.1.91."""
    return z1 * v / 100 * sqrt(u * u / (1 + u * u))


def dynamic_constants(quality: int, e: float) -> tuple[float, float]:
    """K1 and K2 of a cylindrical pair, between spur (e = 0) and helical (e = 1)."""
    column = quality - FINEST_QUALITY
    return _K1_SPUR[column] * (1 - e) + _K1_HELICAL[column] * e, 0.0193 * (1 - e) + 0.0087 * e


def KV(K1: float, K2: float, K4: float, w: float) -> float:
    """F.1.90, F.1.92."""
    return 1 + (K1 / max(w, LIGHT_LOAD) + K2) * K4


def K_alpha_tabled(quality: int, helical: bool, hardened: bool) -> float | None:
    """KHα = KFα above the light load; None for a quality that is too coarse for the table."""
    column = quality - FINEST_QUALITY + hardened
    return _K_ALPHA[helical][column] if column < 5 else None


def K_alpha_light(helical: bool, Zeps: float, Yeps: float, eps_alpha_n: float) -> tuple[float, float]:
    """KHα and KFα under a light load or at a coarse quality: one pair of teeth carries it all."""
    if helical:
        return max(eps_alpha_n, 1.4), max(eps_alpha_n, 1.4)
    return max(1 / (Zeps * Zeps), 1.2), max(1 / (Yeps * Yeps), 1.2)


def _running_in(material: Material, v: float) -> tuple[float, float]:
    """The part of the misalignment that wears away, and the most in µm."""
    if material.hardened:
        return 0.15, 6
    iron = material.treatment in ("nodular", "grey")
    part = 0.55 if iron else min(320 / material.sigma_Hlim, 0.8)
    if v <= 5:
        return part, 1e9
    return part, (45 if v <= 10 else 22) if iron else (25600 if v <= 10 else 12800) / material.sigma_Hlim


class FaceLoad:
    """KHβ and KFβ of a cylindrical pair whose pinion lies midway between its bearings."""

    def __init__(self, b: float, d1: float, h: float, quality: int, materials: list[Material], v: float) -> None:
        self.bending = 1.33 * 0.023 * (b / d1) ** 2
        self.making: float = 4.16 * b**0.14 * _QH[quality - FINEST_QUALITY]
        self.wear = _running_in(materials[0], v) + _running_in(materials[1], v)
        t = min(h / b, 1 / 3)
        self.root_exponent = 1 / (1 + t + t * t)

    def KHbeta(self, w: float) -> float:
        wm = max(w, LIGHT_LOAD)
        F_beta_x = self.bending * wm + self.making
        part1, most1, part2, most2 = self.wear
        F_beta_y = F_beta_x - (min(part1 * F_beta_x, most1) + min(part2 * F_beta_x, most2)) / 2
        full_face = 1 + 10 * F_beta_y / wm
        return full_face if full_face <= 2 else sqrt(40 * F_beta_y / wm)

    def KFbeta(self, KHbeta: float) -> float:
        return float(KHbeta**self.root_exponent)
