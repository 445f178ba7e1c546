"""One example of each calculator, for its help, the manual and the benchmark."""

_BEVEL = "z1=17 z2=54 mn=6.3 beta=15 b=50 x1=0.005"
_PAIR = "z1=25 z2=40 mn=3 beta=30 x1=0.3 x2=-0.1 b=30"

# What it is for, the keys that open it from the main menu, and its inputs.
EXAMPLES = {
    "span": ("Span Wk of a spur, helical, internal or bevel gear", "1", "z=24 mn=3 x=0.4 fit=c25 measured=32.9"),
    "limits": ("A span against the drawing's two limits", "4", "Wmax=32.747 Wmin=32.709 measured=32.73"),
    "pins": ("Size over or between two balls or pins", "2", "z=24 mn=3 x=0.4 DM=5.25 fit=c25 measured=81.251"),
    "chord": ("Chordal thickness and height", "3", "z=16 mn=5 x=0.2 beta=25 fit=c25"),
    "identify": (
        "Module, pressure angle and shift of an unknown gear",
        "5",
        "z=24 k1=3 W1=23.97 k2=4 W2=32.83 da=80.4",
    ),
    "size": ("A cylindrical pair from power, speed and ratio", "61", "P=4 n1=350 u=3 grade=tempered-42CrMo4"),
    "pair": ("Geometry of a spur, helical or internal pair", "62", f"{_PAIR} fit=c25"),
    "rate": ("Forces, and root and flank safety, after DIN 3990", "63", f"{_PAIR} P=15 n1=1450 material=case"),
    "classic": ("The classic quick check with qk and yc", "64", f"{_PAIR} P=15 n1=1450 grade=case-16MnCr5"),
    "plastic": ("The load that a non-metal gear can carry", "65", "material=ferrozell z=30 mn=3 n=950"),
    "hertz": ("Line contact of two cylinders or flanks", "66", "F=2000 b=20 rho1=10 rho2=30"),
    "bevel-size": ("A bevel pair from power and two speeds", "71", "P=4 n1=350 n2=110 beta=15 route=bore dsh=40"),
    "bevel": ("Geometry, blanks and spans of a bevel pair", "72", f"{_BEVEL} fit=b26"),
    "bevel-forces": ("Mesh forces of a bevel pair", "73", f"{_BEVEL} P=4 n1=350 hand=right rotation=cw"),
    "bearings": ("Loads on a shaft's two bearings", "74", "Ft=2277 Fr=635 Fa=840 r=47.9 span=100 L=140"),
    "bevel-rate": (
        "Root and flank safety of a bevel pair",
        "75",
        f"{_BEVEL} P=4 n1=350 KA=1.25 sigma_Flim=225 sigma_Hlim=1000",
    ),
}


def texts_of(inputs: str) -> dict[str, str]:
    return dict(pair.split("=") for pair in inputs.split())


def example_texts(calculator: str) -> dict[str, str]:
    return texts_of(EXAMPLES[calculator][2])
