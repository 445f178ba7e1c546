"""The way from a mesh's forces to a shaft's bearings."""

from gearcalc.calculators.common.fields import exact, merge
from gearcalc.declare import Carry

TYPE_CHECKING = False
if TYPE_CHECKING:
    from gearcalc.declare import Texts, Values


def to_bearings(n: str, Ft: str, Fr: str, Fa: str, diameter: str, rating: str) -> Carry:
    """For the shaft of member `n`, from the outputs so named. `rating` is where the design may go from there."""

    def make(texts: "Texts", values: "Values") -> "Texts":
        r = exact(values[diameter] / 2)
        return merge(texts, Ft=exact(values[Ft]), Fr=exact(values[Fr]), Fa=exact(values[Fa]), r=r, rating=rating)

    return Carry("bearings" + n, "bearings", make)
