"""The handheld's firmware: screens, drivers, storage and texts."""
