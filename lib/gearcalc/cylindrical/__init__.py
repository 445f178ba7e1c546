"""Spur, helical and internal pairs."""
