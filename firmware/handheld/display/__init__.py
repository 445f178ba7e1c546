"""Pixels: the fonts and the frame that the screens draw in."""
