"""Puts the handheld together from the board's pins."""

import board

from handheld.app import App
from handheld.display.canvas import Canvas
from handheld.drivers.keypad import Keypad
from handheld.drivers.panel import Panel
from handheld.drivers.power import Power
from handheld.loop import Loop


def start(firmware_folder: str, data_folder: str) -> Loop:
    keypad = Keypad(board.ROWS, board.COLUMNS, board.TIMER)
    canvas = Canvas(firmware_folder + "/font.bin")
    panel = Panel(board.I2C_BUS, board.SDA, board.SCL, board.PANEL, canvas.pixels)
    return Loop(App(canvas, panel, keypad, firmware_folder, data_folder), Power(keypad, board.KEYS_END_SLEEP))
