"""Units print and read the same with every version of pint."""

import pytest

from mtlab import Q, show
from mtlab.homework.typed_numbers import read_number
from mtlab.units import symbols

MICRO, MU = "\N{MICRO SIGN}", "\N{GREEK SMALL LETTER MU}"
DOT, OPERATOR = "\N{MIDDLE DOT}", "\N{DOT OPERATOR}"


@pytest.mark.parametrize(
    ("unit", "text"),
    [
        ("um", f"{MICRO}m"),
        ("s*uPa", f"{MICRO}Pa{DOT}s"),
        ("atm*m^3/mol", f"m³{DOT}atm/mol"),
        ("lb/h/ft^2", "lb/ft²/h"),
        ("1/s", "1/s"),
        ("m^0.5", f"m⁰{OPERATOR}⁵"),
        ("delta_degC", "Δ°C"),
        ("percent", "%"),
        ("", ""),
    ],
)
def test_spelling(unit, text):
    assert symbols(Q(2.0, unit)) == text
    assert repr(show.values({"x": Q(2.0, unit)})).endswith(f"2.000 {text}".strip())


@pytest.mark.parametrize("micro", [MICRO, MU])
@pytest.mark.parametrize("dot", [DOT, OPERATOR])
def test_what_either_version_prints_is_read(micro, dot):
    unit = f"{micro}Pa{dot}s"
    for quantity in (Q(f"18 {unit}"), Q(18, unit), read_number(f"18 {unit}")):
        assert quantity.m_as("Pa*s") == pytest.approx(18e-6)
