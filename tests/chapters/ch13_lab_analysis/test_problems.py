"""Working that rounds every step to three figures passes, in every variant."""

import math

import pytest

from mtlab.chapters.ch13_lab_analysis import problems
from mtlab.homework import rounded as r
from mtlab.homework.draws import VARIANTS
from mtlab.homework.variant import Variant


def balance(reading, gauge, y_in, y_out, water, strength):
    air = r(r(reading / 24.06) * r(math.sqrt(r(r(101.3 + gauge) / 101.3))))
    lost = r(air * r(r(y_in / (1 - y_in)) - r(y_out / (1 - y_out))))
    return {"air": air, "closure": r(water * strength) / lost}


def one_run(height, diameter, gas, y_in, y_out, x_out, m):
    bottom = r(y_in - r(m * x_out))
    N = r(r(y_in - y_out) / r(r(bottom - y_out) / r(math.log(r(bottom / y_out)))))
    K_ya = r(gas / 3600) / r(r(height / N) * r(math.pi * diameter**2 / 4))
    return {"N_OG": N, "H_OG": height / N, "K_ya": K_ya}


def errors(y_in, y_out, y_error, flow_error):
    share = r(r(1.41 * y_error) / r(math.log(r(y_in / y_out))))
    return {"reach": 2 * r(math.sqrt(r(share**2) + r(flow_error**2)))}


def exponent(gas_1, gas_2, units_1, units_2, **_):
    ratio = r(r(gas_2 / gas_1) / r(units_1 / units_2))
    return {"exponent": r(math.log(ratio)) / r(math.log(r(gas_2 / gas_1)))}


def split(slow, fast, m):
    gas_film = r(r(r(1 / slow) - r(1 / fast)) / r(1 - r(1 / r(4**0.7))))
    liquid_film = r(r(1 / fast) - r(gas_film / r(4**0.7)))
    return {"gas_film": 1 / gas_film, "liquid_film": m / liquid_film}


@pytest.mark.parametrize(
    ("problem", "by_hand"),
    [
        (problems.meters, balance),
        (problems.one_run, one_run),
        (problems.errors, errors),
        (problems.find_the_error, exponent),
        (problems.split, split),
    ],
    ids=lambda value: getattr(value, "name", ""),
)
def test_three_figure_working_passes(problem, by_hand):
    for number in range(VARIANTS):
        variant = Variant(problem, number)
        givens = {name: getattr(v, "magnitude", v) for name, v in variant.givens.items()}
        for name, value in by_hand(**givens).items():
            part = variant.parts[name]
            assert r(value) == pytest.approx(variant.key(part), rel=part.kind.tolerance), name
