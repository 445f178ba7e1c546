"""Bevel pairs. F.1.n are the formulas of Kutay's handbook, Konik Dişliler (2010)."""
