"""Loads, and the capacity to carry them."""
