"""Takes one reading from a Digimatic tool or a 24-bit caliper, by watching the pins."""

import gc

import board
from machine import Pin
from utime import ticks_diff, ticks_ms, ticks_us

from handheld.drivers.gauge_frames import GaugeError, caliper, digimatic

_GAP_US = 2500  # a clock that rests this long has ended its frame
_ANSWER_US = 500000
_CALIPER_MS = 800  # five frames or more
_MOST_EDGES = 128


class Gauge:
    def __init__(self) -> None:
        self.clock = Pin(board.GAUGE_CLOCK, Pin.IN)
        self.data = Pin(board.GAUGE_DATA, Pin.IN)
        self.request = Pin(board.GAUGE_REQUEST, Pin.OUT, value=0)  # high turns on the transistor that pulls REQ low

    def read(self, kind: str) -> tuple[int, int, bool]:
        gc.collect()  # now, and not in the middle of a frame
        reading = self._digimatic() if kind == "digimatic" else self._caliper()
        if reading[0] <= 0:
            raise GaugeError("negative")
        return reading

    def _edges(self, patience_us: int) -> tuple[bytes, int]:
        """The data line at each clock edge of one frame, and the level at which the clock rested before it."""
        clock, data, request = self.clock, self.data, self.request
        now, since = ticks_us, ticks_diff  # locals are faster, and edges may be 115 µs apart
        samples, count = bytearray(_MOST_EDGES), 0
        rest = level = clock()
        while count < _MOST_EDGES:
            began = now()
            while clock() == level:
                if since(now(), began) > patience_us:
                    return bytes(samples[:count]), rest
            samples[count] = data()
            if not count:
                request(0)
            count += 1
            level ^= 1
            patience_us = _GAP_US
        return bytes(samples), rest

    def _digimatic(self) -> tuple[int, int, bool]:
        self.request(1)
        try:
            samples, rest = self._edges(_ANSWER_US)
        finally:
            self.request(0)
        if not samples:
            raise GaugeError("silent")
        return digimatic(bytes([samples[at] for at in range(1 - rest, len(samples), 2)]))  # as the clock falls

    def _caliper(self) -> tuple[int, int, bool]:
        """Two equal frames in a row. A clock that rests low shows a level shifter that inverts."""
        began, fault, last = ticks_ms(), "silent", None
        self._edges(_GAP_US)  # the end of a frame that had begun
        while ticks_diff(ticks_ms(), began) < _CALIPER_MS:
            samples, rest = self._edges(_ANSWER_US)
            if not samples:
                break
            try:
                reading = caliper(bytes([samples[at] ^ rest ^ 1 for at in range(1, len(samples), 2)]))
            except GaugeError:
                fault, last = "broken", None
                continue
            if reading == last:
                return reading
            fault, last = "unsteady", reading
        raise GaugeError(fault)
