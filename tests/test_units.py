"""Quantities as people type them, printed and read the same with every version of pint."""

import re
from pathlib import Path

import pytest
from pytest import approx

import mtlab
from mtlab import Q, show
from mtlab.homework.typed.numbers import read_number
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


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: Q("1,6 m"), "decimal point"),
        (lambda: Q("0,125 m"), "decimal point"),
        (lambda: Q("30 000 kg/h"), "without a space"),
        (lambda: Q("1 1/2 in"), "as one decimal number"),
        (lambda: Q("1½ in"), "as one decimal number"),
        (lambda: Q("1.2.3 m"), "as one decimal number"),
        (lambda: Q("0.07 kmol/m_3/s"), r"no unit 'm_3'.*m\^3"),
        (lambda: Q(180, "kgmool/h"), "no unit 'kgmool'.*kmol"),
        (lambda: Q("5 kmol/(h"), "cannot read"),
    ],
)
def test_what_cannot_be_read_is_explained(call, words):
    with pytest.raises(ValueError, match=words):
        call()


@pytest.mark.parametrize(
    ("given", "unit", "expected"),
    [
        ("\N{MINUS SIGN}5 m", "m", -5),
        ("1e\N{MINUS SIGN}3 m", "mm", 1),
        ("\N{MINUS SIGN}5 °C", "K", 268.15),
        ("3E1 degC", "K", 303.15),
        ("1/2 in", "mm", 12.7),
        ([Q("1 m"), Q("50 cm")], "m", [1, 0.5]),
    ],
)
def test_quantities_as_they_get_pasted(given, unit, expected):
    assert Q(given).m_as(unit) == approx(expected)


def test_units_are_never_spelt_by_pint():
    for path in Path(mtlab.__file__).parent.rglob("*.py"):
        assert not re.search(r"(?m)^(?! *>>>).*~[PLH]?\}", path.read_text(encoding="utf-8")), path
