# The chosen file from boards/ goes onto the handheld under this name.
NAME: str
PLATFORM: str
PANEL: str
I2C_BUS: int
SDA: int
SCL: int
ROWS: tuple[int, ...]
COLUMNS: tuple[int, ...]
GAUGE_CLOCK: int
GAUGE_DATA: int
GAUGE_REQUEST: int
TIMER: int
KEYS_END_SLEEP: bool
