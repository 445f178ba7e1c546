"""Root and flank safety of a bevel pair, by way of its equivalent cylindrical pair."""

from math import sqrt

from gearcalc.bevel.load import MOUNTINGS, USES, dynamic_constants, face_load_factors, tangential_force
from gearcalc.bevel.pair import EFFECTIVE_FACE
from gearcalc.calculators.common.bevels import BEVEL_FIELDS, check_design, read_bevel
from gearcalc.calculators.common.drive import drive_fields, pinion_torque
from gearcalc.calculators.common.rated import (
    BOTH,
    KEPT,
    SECTIONS,
    finish_rating,
    rating_fields,
    rating_pages,
    start_rating,
)
from gearcalc.declare import Calculator, Choice, Flag, Page, Result, out, word
from gearcalc.strength.load import K4
from gearcalc.strength.rating import Mesh

TYPE_CHECKING = False
if TYPE_CHECKING:
    from gearcalc.declare import Values

_CHECKED_PATTERN = 0.85  # ZK


def calculate(given: "Values", result: Result) -> None:
    pair, values = read_bevel(given, result), result.values
    T1 = pinion_torque(given, result, pair.u)
    mesh = Mesh(check_design(given, result, pair), EFFECTIVE_FACE * pair.b, values["v"], given["quality"])
    mesh.real_b = pair.b
    mesh.K4 = K4(given["z1"], pair.u, mesh.v)
    mesh.dynamic = dynamic_constants(mesh.quality, mesh.helical)
    mesh.mounting = face_load_factors(given["use"], given["mounting"])
    mesh.ZK = _CHECKED_PATTERN if given["pattern"] else 1.0
    Ft = tangential_force(pair, T1)
    result.put(Ft=Ft, use=given["use"], mounting=given["mounting"])
    rating = start_rating(given, result, mesh)
    if pair.wheel.hollow:
        rating.doubt("hollow_cone")
    finish_rating(given, result, rating, Ft, T1)
    # Table 1.5's KHβ may lack a factor 1.5 that its KFβ has.
    SH = min(values["SH1"], values["SH2"])
    cautious = SH * sqrt(values["KHbeta"] / values["KFbeta"])
    if cautious < given["SHmin"] <= SH and not given["KHbeta"]:
        result.warn("mounting_doubt", 0, (cautious, ""))


CALCULATOR = Calculator(
    "bevel-rate",
    BEVEL_FIELDS
    + drive_fields()
    + rating_fields((Choice("mounting", MOUNTINGS, "one_overhung"), Choice("use", USES, "industry"), Flag("pattern"))),
    rating_pages(Page("forces", out("N", 1, "Ft") + word("mounting", "use"))),
    calculate,
    (),
    BOTH,
    KEPT + ("mounting", "use", "pattern"),
    SECTIONS,
)
