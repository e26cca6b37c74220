"""Chapter 1's homework by calculator, with every intermediate rounded to three figures."""

import math

from by_hand import misses

from mtlab.chapters.ch01_absorbers.problems import (
    amine,
    biogas_design,
    find_the_error,
    least_water,
    one_stage,
)
from mtlab.homework import rounded as r


def test_least_water():
    def working(p):
        x_star = r(r(p.y_in * p.pressure) / p.H)
        return {"x_star": x_star, "least_water": r(r(p.recovery * p.gas * p.y_in) / x_star)}

    assert misses(least_water.problem, working) == []


def test_one_stage():
    def working(p):
        return {
            "vessel_water": r(r(p.recovery / (1 - p.recovery)) * p.gas * r(p.henry / p.pressure))
        }

    assert misses(one_stage.problem, working) == []


def test_find_the_error():
    def working(p):
        stripped = r(p.recovery * r(1000 * p.water / 18) * p.x_in)
        return {"least_air": r(stripped / r(p.H * p.x_in / p.pressure))}

    assert misses(find_the_error.problem, working) == []


def test_amine():
    def working(p):
        co2 = r(p.recovery * p.gas * p.y_in)
        return {
            "fresh_solution": r(r(r(2 * co2) * 61.08) / p.strength) / 1000,
            "lean_solution": r(r(r(co2 / (0.5 - p.lean)) * 61.08) / p.strength) / 1000,
        }

    assert misses(amine.problem, working) == []


def test_biogas_design():
    def working(p):
        supply = r(1000 * p.water / 18)
        pressure = r(1680 / r(r(supply / p.multiple) / r(p.recovery * p.gas) + p.y_in))
        return {
            "column_pressure": pressure,
            "power": r(r(p.gas / 3600) * r(8.314 * 298) * r(math.log(pressure))),
            "methane_lost": r(supply * r(r((1 - p.y_in) * pressure) / 39_500)),
            "liquid_load": r(p.water / r(math.pi * p.diameter**2 / 4)),
        }

    assert misses(biogas_design.problem, working) == []
