"""Forces, and root and flank safety, of a spur, helical or internal pair."""

from math import degrees

from gearcalc.calculators.common.drive import drive_fields, pinion_torque, pitch_speed
from gearcalc.calculators.common.fields import length_field
from gearcalc.calculators.common.pairs import pair_fields, read_pair
from gearcalc.calculators.common.rated import (
    BOTH,
    KEPT,
    SECTIONS,
    factor_field,
    finish_rating,
    rating_fields,
    rating_pages,
    start_rating,
)
from gearcalc.calculators.common.shafts import to_bearings
from gearcalc.cylindrical.pair import cancelling_helix, forces
from gearcalc.declare import NEEDED, Calculator, Page, Result, deg, mm, out, ratio
from gearcalc.strength.rating import Mesh

TYPE_CHECKING = False
if TYPE_CHECKING:
    from gearcalc.declare import Values


def calculate(given: "Values", result: Result) -> None:
    pair = read_pair(given, result)
    T1 = pinion_torque(given, result, pair.u)
    mesh = Mesh(pair, given["b"], pitch_speed(pair.pinion.d, given["n1"]), given["quality"])
    result.values.update(forces(pair, T1))
    result.put(dw1=pair.dw(pair.pinion), dw2=abs(pair.dw(pair.wheel)))
    result.put(v=mesh.v, eps_alpha=mesh.eps_alpha, eps_beta=pair.eps_beta)
    if given["d3"]:
        result.put(beta_II=degrees(cancelling_helix(pair.wheel, given["d3"])))
    finish_rating(given, result, start_rating(given, result, mesh), result.values["Ft"], T1)
    pair.warn_of_faults(result, mesh.eps_alpha)


CALCULATOR = Calculator(
    "rate",
    pair_fields(NEEDED)
    + drive_fields()
    + rating_fields((length_field("d3"),))
    + (factor_field("ZB"), factor_field("ZD")),
    rating_pages(
        Page("forces", out("N", 1, "Ft", "Fr", "Fa") + deg("beta_II")),
        Page("working_circle", out("N", 1, "Ftw", "Frw") + mm("dw1", "dw2")),
        Page("pair", mm("a") + out("", 4, "x1", "x2") + ratio("u") + mm("shortening")),
    ),
    calculate,
    tuple([to_bearings(n, "Ftw", "Frw", "Fa", "dw" + n, "") for n in "12"]),
    BOTH,
    KEPT,
    SECTIONS,
)
