"""Adafruit's SSD1306 driver on `machine.I2C`."""

from adafruit_ssd1306 import SSD1306_I2C
from machine import I2C

_DISPLAY_OFF, _DISPLAY_ON = 0xAE, 0xAF


class Bus:
    """`machine.I2C` as CircuitPython's drivers expect it."""

    def __init__(self, i2c: I2C) -> None:
        self._i2c = i2c

    def try_lock(self) -> bool:
        return True

    def unlock(self) -> None:
        pass

    def writeto(self, address: int, buffer: bytes, *, start: int = 0, end: int | None = None) -> None:
        # An RP2040's I2C cannot send the driver's empty probe, so that becomes an empty command list.
        self._i2c.writeto(address, memoryview(buffer)[start:end] if buffer else b"\x00")

    def readfrom_into(self, address: int, buffer: bytearray) -> None:
        self._i2c.readfrom_into(address, buffer)


def set_up(i2c: I2C, address: int) -> bytes:
    """Returns what the driver sent, as one command list."""
    sent = bytearray(1)

    class Driver(SSD1306_I2C):  # type: ignore[misc]
        """It leaves the picture and the switch alone, so that sending the list again does not flicker."""

        def write_cmd(self, command: int) -> None:
            if command != _DISPLAY_OFF and command != _DISPLAY_ON:
                super().write_cmd(command)
                sent.append(command)

        def show(self) -> None:
            pass

    Driver(128, 64, Bus(i2c), addr=address)
    return bytes(sent)
