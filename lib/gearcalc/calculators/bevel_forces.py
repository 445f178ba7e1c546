"""The mesh forces of a bevel pair whose pinion drives."""

from gearcalc.bevel.load import tangential_force, thrust_and_radial
from gearcalc.calculators.common.bevels import BEVEL_FIELDS, check_design, read_bevel
from gearcalc.calculators.common.drive import DRIVE_NAMES, DRIVE_OUTPUTS, drive_fields, pinion_torque
from gearcalc.calculators.common.fields import unchanged
from gearcalc.calculators.common.shafts import to_bearings
from gearcalc.declare import Calculator, Carry, Choice, Page, Result, mm, out, ratio, word

TYPE_CHECKING = False
if TYPE_CHECKING:
    from gearcalc.declare import Values


def calculate(given: "Values", result: Result) -> None:
    pair = read_bevel(given, result)
    Ft = tangential_force(pair, pinion_torque(given, result, pair.u))
    sign = 1 if (given["hand"] == "right") == (given["rotation"] == "cw") else -1
    result.put(Ft=Ft, Ft2=Ft * given["eta"])  # F.1.71
    if given["beta"]:
        result.put(hand=given["hand"], rotation=given["rotation"])
    for member, cone, force, its_sign in ((1, pair.pinion, Ft, sign), (2, pair.wheel, Ft * given["eta"], -sign)):
        Fa, Fr = thrust_and_radial(cone, force, its_sign)
        result.put(member, Fa=Fa, Fr=Fr, dm=cone.diameters(pair.mean)[0])
        if Fa < 0:
            result.warn("pulls_in", member)
    check_design(given, result, pair)


CALCULATOR = Calculator(
    "bevel-forces",
    BEVEL_FIELDS
    + drive_fields(None)
    + (Choice("hand", ("right", "left"), "right", True), Choice("rotation", ("cw", "ccw"), "cw", True)),
    (
        Page("forces1", out("N", 1, "Ft", "Fa1", "Fr1") + mm("dm1"), "bearings1"),
        Page("forces2", out("N", 1, "Ft2", "Fa2", "Fr2") + mm("dm2"), "bearings2"),
        Page("drive", word("hand", "rotation") + DRIVE_OUTPUTS),
        Page("contact", ratio("eps_alpha", "eps_beta") + out("m/s", 3, "v")),
    ),
    calculate,
    (
        to_bearings("1", "Ft", "Fr1", "Fa1", "dm1", "bevel-rate"),
        to_bearings("2", "Ft2", "Fr2", "Fa2", "dm2", "bevel-rate"),
        Carry("bevel-rate", "bevel-rate", unchanged),
    ),
    (),
    DRIVE_NAMES + ("hand", "rotation"),
)
