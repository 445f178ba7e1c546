"""A span check from the drawing's two limits, with no gear entered."""

from gearcalc.calculators.common.fields import ALPHA
from gearcalc.calculators.common.measuring import READING_PAGE, size_field
from gearcalc.calculators.span import without_gear
from gearcalc.declare import NEEDED, Calculator, Flag, Page, Result, deg, mm, word

TYPE_CHECKING = False
if TYPE_CHECKING:
    from gearcalc.declare import Values


def calculate(given: "Values", result: Result) -> None:
    without_gear(given, result, -1 if given["internal"] else 1)
    result.put(side="internal" if given["internal"] else "external")


CALCULATOR = Calculator(
    "limits",
    (size_field("Wmax", NEEDED), size_field("Wmin", NEEDED), Flag("internal"), ALPHA, size_field("measured")),
    (Page("span", mm("Wmax", "Wmin") + word("side") + deg("alpha_used")), READING_PAGE),
    calculate,
)
