import itertools

import numpy as np
import pytest
from matplotlib.text import Text
from pytest import approx

import mtlab as mt
from mtlab import Q
from mtlab.chapters.ch01_absorbers import explorers

# Sander's c/p at 25 °C, in mol/(m³ Pa), turned into p/x in bar with 55,345 mol of water a m³.
H_CO2, H_CH4 = 55_345 / 3.3e-4 / 1e5, 55_345 / 1.4e-5 / 1e5


def least_water(bar, y_in=0.4):
    curve = mt.henry_in_water("CO2", Q("25 degC")).curve(Q(bar, "bar"))
    return mt.absorber(curve, gas=20, y_in=y_in, recovery=0.95, times_minimum=1.5).minimum


@pytest.mark.parametrize("bar", [1, 2, 4, 8, 16])
def test_the_least_water_leaves_saturated(bar):
    assert 7.6 / (7.6 + least_water(bar)) == approx(0.4 * bar / H_CO2, rel=1e-4)


def test_twice_the_pressure_halves_the_water_and_half_the_solute_does_not():
    assert least_water(16) / least_water(8) == approx(0.5, rel=0.005)
    assert least_water(8, y_in=0.2) / least_water(8) == approx(1, rel=0.005)


@pytest.mark.parametrize("bar", [1, 8, 16])
def test_the_methane_lost_does_not_depend_on_pressure(bar):
    assert least_water(bar) * bar / H_CH4 / 20 == approx(0.95 * 1.4e-5 / 3.3e-4, rel=0.005)


def test_the_least_stripping_gas():
    column = mt.stripper(mt.Henry(m=H_CO2), liquid=4000, x_in=1e-8, recovery=0.9, times_minimum=2)
    assert column.minimum == approx(0.9 * 4000 / H_CO2, rel=1e-4)


def test_the_limits_on_structured_packing_in_si():
    assert Q("200 psi").m_as("bar") == approx(13.8, abs=0.05)
    assert Q("10 gallon/min/ft^2").m_as("m/h") == approx(24, abs=0.5)


@pytest.fixture(scope="module")
def built():
    explorer = explorers.trays_or_packing()
    return explorer, explorer.values


@pytest.mark.parametrize(
    ("change", "trays", "packing", "words"),
    [
        ({}, 1, 2, "Start with random packing: 2 reasons to 1"),
        ({"turndown": 1}, 1, 2, "sieve trays"),
        ({"turndown": 3}, 2, 2, "valve trays"),
        ({"turndown": 6}, 2, 2, "The reasons balance"),
        ({"pressure": 0.1}, 1, 3, "Start with structured packing"),
        ({"pressure": 1 - 1e-12}, 1, 2, "Start with random packing"),
        ({"pressure": 100}, 1, 2, "too high for structured"),
        ({"diameter": 0.2}, 1, 3, "0.5 m"),
        ({"diameter": 4}, 1, 2, "Start with random packing"),
        ({"fluids": "carry solids"}, 2, 0, "Start with sieve trays: 2 reasons to none"),
        ({"fluids": "are clean and mild", "need": "nothing more"}, 0, 0, "Either will do"),
        (
            {"fluids": "corrode", "diameter": 0.3, "pressure": 1, "need": "a low pressure drop"},
            0,
            3,
            "3 reasons to none",
        ),
    ],
    ids=str,
)
def test_the_balance_tips_towards_more_reasons(built, change, trays, packing, words):
    explorer, start = built
    explorer.move(**start | change)
    assert len(explorer.data["trays weights"][0]) == trays
    assert len(explorer.data["packing weights"][0]) == packing
    left, right = explorer.data["beam"][1]
    assert np.sign(right - left) == np.sign(trays - packing)
    assert any(words in text.get_text() for text in explorer._showing if isinstance(text, Text))


def test_every_text_stays_on_its_card(built):
    explorer, start = built
    crowded = start | {"pressure": 0.1, "diameter": 0.2, "turndown": 6}
    for base, name in itertools.product((start, crowded), ("turndown", "load", "fluids", "need")):
        for value in (3, 5) if name == "turndown" else explorer.controls[name].options:
            explorer.move(**base | {name: value})
            for side, edge in ("trays", 4.5), ("packing", 9.15):
                for part, floor in ("reasons", 0.72), ("kind", 0.05):
                    box = explorer._artists[f"label of {side} {part}"].get_window_extent()
                    box = box.transformed(explorer.axes.transData.inverted())
                    assert box.x1 < edge and box.y0 > floor, (name, value)
