"""Inputs, pages and steps that several calculators share."""
