"""Chapter 1's homework, worked with every intermediate rounded to three figures."""

import math

import pytest

from mtlab.chapters.ch01_absorbers import problems as chapter
from mtlab.homework import rounded as r
from mtlab.homework.draws import VARIANTS
from mtlab.homework.judging import Reading, judge
from mtlab.homework.kinds import Status
from mtlab.homework.variant import Variant


def saturation(gas, y_in, pressure, H, recovery, **_):
    x_star = r(r(y_in * pressure) / H)
    return {"x_star": x_star, "least_water": r(r(recovery * gas * y_in) / x_star)}


def one_stage(gas, henry, pressure, recovery):
    return {"vessel_water": r(r(recovery / (1 - recovery)) * gas * r(henry / pressure))}


def find_the_error(water, recovery, x_in, pressure, H, **_):
    stripped = r(recovery * r(1000 * water / 18) * x_in)
    return {"least_air": r(stripped / r(H * x_in / pressure))}


def amine(gas, y_in, recovery, strength, lean):
    co2 = r(recovery * gas * y_in)
    return {
        "fresh_solution": r(r(r(2 * co2) * 61.08) / strength) / 1000,
        "lean_solution": r(r(r(co2 / (0.5 - lean)) * 61.08) / strength) / 1000,
    }


def design(gas, y_in, recovery, diameter, water, multiple):
    supply = r(1000 * water / 18)
    pressure = r(1680 / r(r(supply / multiple) / r(recovery * gas) + y_in))
    return {
        "column_pressure": pressure,
        "power": r(r(gas / 3600) * r(8.314 * 298) * r(math.log(pressure))),
        "methane_lost": r(supply * r(r((1 - y_in) * pressure) / 39_500)),
        "liquid_load": r(water / r(math.pi * diameter**2 / 4)),
    }


@pytest.mark.parametrize("work", [saturation, one_stage, find_the_error, amine, design])
def test_three_figure_working_is_marked_right(work):
    failures = []
    for number in range(VARIANTS):
        variant = Variant(getattr(chapter, work.__name__), number)
        givens = {name: getattr(v, "magnitude", v) for name, v in variant.givens.items()}
        answers = {name: Reading(value) for name, value in work(**givens).items()}
        failures += [
            (number, name)
            for name in answers
            if judge(variant, variant.parts[name], answers).status != Status.RIGHT
        ]
    assert failures == []
