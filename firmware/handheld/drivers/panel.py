"""The OLED on I2C. Only the pages that changed are sent, and a panel that was lost is set up again."""

from machine import I2C, Pin

ADDRESS = 0x3C
ALL_PAGES = 0xFF
_WIDTH = 128
_OFF, _ON = b"\x00\xae", b"\x00\xaf"


class Panel:
    def __init__(self, bus: int, sda: int, scl: int, chip: str, pixels: bytearray) -> None:
        self.i2c = I2C(bus, sda=Pin(sda), scl=Pin(scl), freq=400000)
        self._chip = __import__("handheld.drivers." + chip, None, None, ("Chip",)).Chip(self.i2c, ADDRESS)
        self._pixels = memoryview(pixels)
        self._ready = False

    def show(self, pages: int) -> None:
        """`pages` has a bit for each band of eight pixel rows to send."""
        try:
            if not self._ready:
                self._chip.set_up()
                pages = ALL_PAGES
            first = 0
            for page in range(9):  # each run of pages in one piece
                if not pages >> page & 1:
                    if first < page:
                        self._chip.send(first, self._pixels[first * _WIDTH : page * _WIDTH])
                    first = page + 1
            if not self._ready:
                self.i2c.writeto(ADDRESS, _ON)
            self._ready = True
        except (OSError, ValueError):  # unplugged; Adafruit's driver raises the second if it never was there
            self._ready = False

    def renew(self) -> None:
        """A panel that lost power between two writes stays dark and says nothing, so do this now and then."""
        self._ready = False
        self.show(ALL_PAGES)

    def blank(self) -> None:
        """Until the next `show`."""
        self._ready = False
        try:
            self.i2c.writeto(ADDRESS, _OFF)
        except OSError:
            pass
