"""Finds the board's serial port, opens it and gets MicroPython's attention."""

import contextlib
import io
import re
import time
from types import SimpleNamespace
from typing import Any

from mpremote.commands import CommandError, do_connect
from mpremote.main import State
from serial.tools.list_ports import comports

from gearcalc_tools.errors import UserError

# Raspberry Pi, Espressif, MicroPython, and the USB bridges on ESP32 boards: Silicon Labs, WCH and FTDI.
_VENDORS = (0x2E8A, 0x303A, 0xF055, 0x10C4, 0x1A86, 0x0403)
_SHORTCUTS = {"a": "/dev/ttyACM", "u": "/dev/ttyUSB", "c": "COM"}
_KNOCK_S = 0.02  # a dark ESP32 listens for 60 ms in every two seconds
PATIENCE_S = 12.0
_INSTALL = "A new Pico needs `gearcalc image`, and a new ESP32 needs esptool: see docs/building.md."


def find_port() -> str:
    ports = sorted(str(port.device) for port in comports() if port.vid in _VENDORS)
    if not ports:
        raise UserError(
            f"No board was found. Plug it in with a USB cable that carries data, or give --port. {_INSTALL}", 1
        )
    if len(ports) > 1:
        raise UserError(f"There are several boards: {', '.join(ports)}. Choose one with --port.")
    return ports[0]


def _why_not(port: str) -> str:
    if "://" in port or port.startswith("id:") or port not in [found.device for found in comports()]:
        return f"There is no board at {port}. Check the cable and the name, or leave --port out to search."
    return (
        f"{port} is busy, or you may not use it. Close any program that has it open (Thonny, mpremote, a terminal). "
        "On Linux, join the dialout group."
    )


def _knock(serial: Any) -> bool:
    """Ctrl-C until the prompt shows; now and then Ctrl-B, in case a run that was cut off left the raw REPL open."""
    heard = b""
    for knock in range(int(PATIENCE_S / _KNOCK_S)):
        serial.write(b"\x03" if knock % 25 < 24 else b"\x02")
        time.sleep(_KNOCK_S)
        for _ in range(4096):
            if not serial.in_waiting:
                break
            heard = heard[-8:] + serial.read(1)
            if heard.endswith(b">>> "):
                return True
    return False


def open_port(port: str | None) -> Any:
    """mpremote's transport, with the board stopped at its prompt."""
    port = find_port() if port in (None, "auto") else str(port)
    if re.fullmatch(r"[auc]\d+", port):
        port = _SHORTCUTS[port[0]] + port[1:]
    state = State()
    try:
        with contextlib.redirect_stdout(io.StringIO()):
            do_connect(state, SimpleNamespace(device=[port]))
    except (CommandError, ValueError) as error:
        raise UserError(_why_not(port), 1) from error
    if not state.transport:
        raise UserError(_why_not(port), 1)
    state.transport.serial.write_timeout = PATIENCE_S
    with contextlib.suppress(OSError):
        if _knock(state.transport.serial):
            return state.transport
    state.transport.serial.close()
    raise UserError(f"MicroPython does not answer on {port}. Reset the board and try again. {_INSTALL}", 1)
