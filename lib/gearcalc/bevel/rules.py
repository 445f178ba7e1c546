"""The handbook's design rules, as warnings."""

from math import cos, degrees

from gearcalc.bevel.pair import BevelPair, Cone
from gearcalc.cylindrical.pair import Pair
from gearcalc.declare import MM, Result
from gearcalc.involute import hypot

# Table 1.2: below this cone angle, where the next column begins, the fewest teeth without shift and with it.
_FEWEST_TEETH = ((20, 14, 7), (30, 13, 7), (38, 12, 6), (45, 11, 6), (180, 10, 5))
# Section 1.1: pitch-line speeds in m/s, as cut and when ground.
_TOP_SPEEDS = {"straight": (6, 20), "helical": (40, 60), "spiral": (30, 60)}
_SLACK = 1.00001  # a value exactly on a rule's edge keeps the rule, in either precision


def fewest_teeth(cone: Cone) -> float:
    """Without shift and without undercut (F.1.57, F.1.58)."""
    return cone.gear.z_limits()[0] * cos(cone.delta) * cos(cone.gear.beta) ** 3


def tabled_teeth(cone: Cone) -> tuple[int, int]:
    """Table 1.2: the fewest teeth without shift, and with as much as leaves a tip."""
    delta = degrees(cone.delta) * _SLACK
    return [(plain, shifted) for below, plain, shifted in _FEWEST_TEETH if delta < below][0]


def usual_face_width(pair: BevelPair) -> float:
    """F.1.29."""
    return 0.15 * pair.pinion.gear.d * hypot(pair.u, 1)


def warn_of_rules(result: Result, pair: BevelPair, equivalent: Pair, eps_alpha: float, form: str) -> None:
    mn, beta = pair.pinion.gear.mn, degrees(pair.pinion.gear.beta)
    if pair.wheel.hollow:
        result.warn("hollow_cone")
    if pair.b > pair.Re / 3 * _SLACK:  # F.1.27
        result.warn("wide_face", 0, (pair.Re / 3, MM))
    if not 8 * mn / _SLACK <= pair.b <= 12 * mn * _SLACK:  # F.1.28
        result.warn("face_modules", 0, (8 * mn, MM), (12 * mn, MM))
    if pair.pinion.gear.z < tabled_teeth(pair.pinion)[1]:
        result.warn("too_few_teeth", 1, tabled_teeth(pair.pinion)[1])
    if 0 < equivalent.wheel.z < 28 - equivalent.pinion.z:
        result.warn("tooth_sum")
    if form == "helical" and not 10 / _SLACK <= beta <= 30 * _SLACK:
        result.warn("helix_range")
    equivalent.warn_of_faults(result, eps_alpha)


def warn_of_speed(result: Result, v: float, form: str, ground: bool) -> None:
    top = _TOP_SPEEDS[form][ground]
    if v > top:
        result.warn("too_fast", 0, top)
