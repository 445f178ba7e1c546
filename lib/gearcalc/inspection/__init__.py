"""Readings: their verdicts and their statistics."""
