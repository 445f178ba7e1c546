"""Calling the core in a test."""

import gearcalc


def values(calculator, **inputs):
    return gearcalc.calculate(calculator, **inputs).values


def warnings(calculator, **inputs):
    return gearcalc.calculate(calculator, **inputs).warnings


def refused(calculator, **inputs):
    """The input that is named, or None."""
    try:
        gearcalc.calculate(calculator, **inputs)
    except gearcalc.InputError as error:
        return error.name
    return None


def solved(calculator, cases):
    """Each of these inputs that is not refused, with its values. Most must be."""
    found = [(inputs, values(calculator, **inputs)) for inputs in cases if not refused(calculator, **inputs)]
    assert len(found) > len(cases) / 2
    return found
