import pytest

from gearcalc import numbers


@pytest.mark.parametrize(("text", "value"), [("0,4", 0.4), (".5", 0.5), ("−3", -3), ("+2.", 2), ("1e-3", 0.001)])
def test_parse(text, value):
    assert numbers.parse(text) == value


@pytest.mark.parametrize("text", ["", ".", "-", "nan", "inf", "1.2.3", "1,234.5", "1 2", "1e99", "٣", "1_0", "--1"])
def test_what_is_no_number(text):
    with pytest.raises(ValueError):
        numbers.parse(text)


def test_angles():
    assert numbers.parse_angle("17°30'") == numbers.parse_angle("17:30") == 17.5
    assert numbers.parse_angle("-0°30'") == -0.5
    assert numbers.format_degrees_minutes(29.99999) == "30°00'00\""
    with pytest.raises(ValueError):
        numbers.parse_angle("17°60'")


def test_formatting():
    assert [numbers.format_fixed(value, 3) for value in (-0.0001, 0.0625, -1.9996)] == ["0.000", "0.063", "-2.000"]
    assert numbers.format_fixed(12.3499, -4) == "12.34"


def test_an_inch_is_exact_in_counts():
    assert numbers.to_count(12885, 4, True, False) == 3272790
