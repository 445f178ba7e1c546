"""The SSD1306. Adafruit's driver sets it up and is then let go, for its 8 kB; its `show` sends only whole frames."""

from machine import I2C

from handheld.modules import Modules


class Chip:
    def __init__(self, i2c: I2C, address: int) -> None:
        self._i2c = i2c
        self._address = address
        self._commands = b""

    def set_up(self) -> None:
        if self._commands:
            self._i2c.writeto(self._address, self._commands)
            return
        modules = Modules()
        try:
            from handheld.drivers.adafruit import set_up

            self._commands = set_up(self._i2c, self._address)
        finally:
            modules.release()

    def send(self, page: int, pixels: memoryview) -> None:
        """Commands for a window from this page down, each after its control byte; then the control byte for data."""
        header = bytes((0x80, 0x21, 0x80, 0, 0x80, 127, 0x80, 0x22, 0x80, page, 0x80, 7, 0x40))
        self._i2c.writevto(self._address, (header, pixels))
