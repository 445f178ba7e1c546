"""ESP32 DevKit with a WROOM module."""

NAME = "esp32"
PLATFORM = "esp32"  # its sys.platform, by which `gearcalc flash` knows it
PANEL = "ssd1306"
I2C_BUS, SDA, SCL = 0, 21, 22
ROWS = (13, 18, 19, 23)
COLUMNS = (25, 26, 27, 32)
GAUGE_CLOCK, GAUGE_DATA, GAUGE_REQUEST = 34, 35, 33
TIMER = 0
KEYS_END_SLEEP = False
