"""Endurance limits after ISO 6336-5, quality MQ: limit = A · hardness + B."""

STEEL, CAST_STEEL, NODULAR_IRON, GREY_IRON = 206000, 202000, 173000, 118000  # E in N/mm²
POISSON = 0.3
TREATMENTS = ("through", "case", "induction", "nitrided", "nodular", "grey")

# Group, treatment, hardness scale and range, A and B for the flank, A and B for the root.
_GROUPS = (
    ("normalized", "through", "HBW", 110, 210, 1.0, 190, 0.455, 69),
    ("cast_steel", "through", "HBW", 140, 210, 0.986, 131, 0.313, 62),
    ("nodular", "nodular", "HBW", 175, 300, 1.434, 211, 0.35, 119),
    ("grey", "grey", "HBW", 150, 240, 1.033, 132, 0.256, 8),
    ("carbon", "through", "HV", 135, 210, 0.925, 360, 0.24, 163),
    ("alloy", "through", "HV", 200, 360, 1.313, 373, 0.425, 187),
    ("case", "case", "HV", 660, 800, 0.0, 1500, 0.0, 425),
    ("induction", "induction", "HV", 500, 615, 0.541, 882, 0.138, 290),
    ("nitriding", "nitrided", "HV", 650, 900, 0.0, 1250, 0.0, 420),
    ("nitrided", "nitrided", "HV", 450, 650, 0.0, 998, 0.0, 363),
    ("nitrocarburized", "nitrided", "HV", 300, 450, 1.167, 425, 0.653, 94),
)
GROUPS = tuple([row[0] for row in _GROUPS])
_HARDEST_INDUCTION_ROOT = 570  # that root line ends before the flank's, and is held there


class Material:
    def __init__(self, sigma_Hlim: float, sigma_Flim: float, treatment: str, E: float) -> None:
        self.sigma_Hlim = sigma_Hlim
        self.sigma_Flim = sigma_Flim
        self.treatment = treatment
        self.E = E
        self.hardened = treatment in ("case", "induction", "nitrided")


def hardness_range(group: str) -> tuple[str, int, int]:
    return _GROUPS[GROUPS.index(group)][2:5]


def modulus(kind: str | None) -> int:
    """E of a group or a treatment."""
    return (
        NODULAR_IRON
        if kind == "nodular"
        else GREY_IRON
        if kind == "grey"
        else CAST_STEEL
        if kind == "cast_steel"
        else STEEL
    )


def tabled(group: str, hardness: float) -> Material:
    _, treatment, _, _, _, AH, BH, AF, BF = _GROUPS[GROUPS.index(group)]
    root_hardness = min(hardness, _HARDEST_INDUCTION_ROOT) if group == "induction" else hardness
    return Material(AH * hardness + BH, AF * root_hardness + BF, treatment, modulus(group))
