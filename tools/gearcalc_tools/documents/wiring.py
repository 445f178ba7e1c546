"""A board's wiring picture, from its file of pins."""

from math import atan2
from typing import Any

from gearcalc_tools.documents.drawing import DASHED, THICK, Drawing, Point

_BOARD_EDGE, _PART_EDGE, _STEP = 42, 140, 5.5
_POWER, _GROUND, _SIGNAL = "#c00", "#000", "#0550ae"
_PULL_UP, _BASE = "33 kΩ", "47 kΩ"


class _Wiring(Drawing):
    def wire(self, *points: Point, colour: str = _SIGNAL) -> None:
        self.line(*points, width=THICK, colour=colour)

    def part(self, title: str, top: float, pins: dict[float, str]) -> None:
        self.box((_PART_EDGE, top), 48, max(pins) + 3.5 - top, "#f2f2f2")
        self.text((_PART_EDGE + 24, top + 4.5), title, 3.4)
        for y, name in pins.items():
            self.text((_PART_EDGE + 1.5, y + 1), name, 3, "start")

    def pin(self, y: float, name: str, until: float = _PART_EDGE, colour: str = _SIGNAL) -> None:
        self.text((_BOARD_EDGE - 1.5, y + 1), name, 3, "end")
        self.wire((_BOARD_EDGE, y), (until, y), colour=colour)

    def resistor(self, x: float, y: float, value: str) -> None:
        self.box((x - 4, y - 1.4), 8, 2.8, "#fff", 0)
        self.text((x, y - 2.3), value)

    def pull_up(self, x: float, y: float) -> None:
        self.wire((x, y), (x, y - 4.5), (x + 18, y - 4.5), colour=_POWER)
        self.dot((x, y), 0.7)
        self.resistor(x + 9, y - 4.5, _PULL_UP)
        self.text((x + 19, y - 3.5), "3V3", anchor="start")

    def transistor(self, x: float, y: float, facing: int) -> None:
        """NPN, with its base at (x, y), its collector 5 above and its emitter grounded. `facing` 1 is to the right."""
        far = x + 4 * facing
        self.line((x, y - 2.5), (x, y + 2.5), width=2 * THICK)
        self.wire((x, y - 1), (far, y - 3), (far, y - 5))
        self.wire((x, y + 1), (far, y + 3), (far, y + 5), colour=_GROUND)
        self.arrow((far, y + 3), atan2(2, 4 * facing))
        self.wire((far - 2, y + 5), (far + 2, y + 5), colour=_GROUND)
        self.text((far + 3 * facing, y + 6), "GND", anchor="start" if facing > 0 else "end")
        self.text((far + 1.5 * facing, y + 0.5), "NPN", anchor="start" if facing > 0 else "end")


def _panel_and_keypad(picture: _Wiring, pins: dict[str, Any]) -> None:
    panel = [("3V3", "VCC", _POWER), ("GND", "GND", _GROUND)]
    panel += [(f"GPIO {pins[name]}", name, _SIGNAL) for name in ("SCL", "SDA")]
    lines = [f"{kind} {n}" for kind in ("row", "column") for n in (1, 2, 3, 4)]
    keys = "123A 456B 789C *0#D 147* 2580 369# ABCD".split()
    keypad = [
        (f"GPIO {pin}", f"pin {at + 1}, {lines[at]}: {keys[at]}", _SIGNAL)
        for at, pin in enumerate(pins["ROWS"] + pins["COLUMNS"])
    ]
    for title, top, wires in (("OLED, I2C", 4, panel), ("4×4 keypad", 37, keypad)):
        levels = [top + 10 + at * _STEP for at in range(len(wires))]
        picture.part(title, top, {y: wire[1] for y, wire in zip(levels, wires)})
        for y, (name, _, colour) in zip(levels, wires):
            picture.pin(y, name, colour=colour)


def _gauges(picture: _Wiring, pins: dict[str, Any]) -> None:
    picture.part(
        "Digimatic tool (optional)", 93, {104: "3  clock", 115: "2  data", 122: "5  request", 137: "1  ground"}
    )
    picture.part("or a 1.5 V caliper", 145, {157: "clock", 171: "data", 181: "ground"})
    for y, name, x, low in ((104, "GAUGE_CLOCK", 52, 157), (115, "GAUGE_DATA", 47, 171)):
        picture.pin(y, f"GPIO {pins[name]}")
        picture.pull_up(70, y)
        picture.dot((x, y), 0.7)
        picture.line((x, y), (x, low - 5), (96, low - 5), width=THICK, dashes=DASHED, colour=_SIGNAL)
        picture.wire((100, low), (_PART_EDGE, low))
        picture.resistor(120, low, _BASE)
        picture.transistor(100, low, -1)
    picture.pin(127, f"GPIO {pins['GAUGE_REQUEST']}", 100)
    picture.resistor(80, 127, _BASE)
    picture.transistor(100, 127, 1)
    picture.wire((104, 122), (_PART_EDGE, 122))
    for y in (137, 181):
        picture.pin(y, "GND", colour=_GROUND)


def wiring_picture(pins: dict[str, Any]) -> str:
    picture = _Wiring(192, 194)
    picture.area((0, 0), (192, 0), (192, 194), (0, 194), fill="#fff")
    picture.box((4, 4), _BOARD_EDGE - 4, 181, "#e3f3e3")
    picture.text((23, 9), pins["NAME"], 4)
    _panel_and_keypad(picture, pins)
    _gauges(picture, pins)
    picture.text(
        (4, 191),
        "Lines join only at a dot. The dashed ones are for a caliper. Plug in one gauge at a time.",
        3,
        "start",
    )
    return picture.svg() + "\n"
