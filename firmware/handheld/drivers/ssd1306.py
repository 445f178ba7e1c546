"""The SSD1306, through Adafruit's driver."""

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


class _Driver(SSD1306_I2C):  # type: ignore[misc]
    """Sets the chip up and leaves the picture and the switch alone, so that doing it again does not flicker."""

    def write_cmd(self, cmd: int) -> None:
        if cmd != _DISPLAY_OFF and cmd != _DISPLAY_ON:
            super().write_cmd(cmd)

    def show(self) -> None:
        pass


class Chip:
    def __init__(self, i2c: I2C, address: int) -> None:
        self._bus = Bus(i2c)
        self._address = address
        self._driver: _Driver | None = None

    def set_up(self) -> None:
        if self._driver:
            self._driver.init_display()
        else:
            self._driver = _Driver(128, 64, self._bus, addr=self._address)

    def page_header(self, page: int) -> bytes:
        """Commands for a window of one page, each after its control byte, and then the control byte for data."""
        return bytes((0x80, 0x21, 0x80, 0, 0x80, 127, 0x80, 0x22, 0x80, page, 0x80, page, 0x40))
