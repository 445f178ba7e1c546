"""Tooth thickness, and the ways to measure it."""
