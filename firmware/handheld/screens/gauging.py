"""Fetching a reading from the gauge that the settings name."""

from handheld.drivers.gauge import Gauge
from handheld.drivers.gauge_frames import GaugeError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from handheld.app import App


def read_gauge(app: "App") -> tuple[int, int, bool] | None:
    """(n, places, inch), or None after saying what is wrong."""
    kind = app.settings.chosen["gauge"]
    if kind == "off":
        app.say("gauge_off")
        return None
    app.canvas.page(app.words.get("setting", kind), "", [("", ""), (app.words.ui("gauge_wait"), "")], "")
    app.panel.show(app.canvas.take_changes())
    app.keypad.pause(True)  # a scan would hide clock edges
    try:
        return Gauge().read(kind)
    except GaugeError as error:
        app.say("gauge_" + error.args[0])
        return None
    finally:
        app.keypad.pause(False)
