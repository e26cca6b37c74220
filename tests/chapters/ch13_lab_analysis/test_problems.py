"""Chapter 13's homework by calculator, with every intermediate rounded to three figures."""

import math

from by_hand import misses

from mtlab.chapters.ch13_lab_analysis.problems import (
    balance,
    errors,
    find_the_error,
    one_run,
    split,
)
from mtlab.homework import rounded as r


def test_balance():
    def working(p):
        air = r(r(p.reading / 24.06) * r(math.sqrt(r(r(101.3 + p.gauge) / 101.3))))
        lost = r(air * r(r(p.y_in / (1 - p.y_in)) - r(p.y_out / (1 - p.y_out))))
        return {"air": air, "closure": r(p.water * p.strength) / lost}

    assert misses(balance.problem, working) == []


def test_one_run():
    def working(p):
        bottom = r(p.y_in - r(p.m * p.x_out))
        N = r(r(p.y_in - p.y_out) / r(r(bottom - p.y_out) / r(math.log(r(bottom / p.y_out)))))
        K_ya = r(p.gas / 3600) / r(r(p.height / N) * r(math.pi * p.diameter**2 / 4))
        return {"N_OG": N, "H_OG": p.height / N, "K_ya": K_ya}

    assert misses(one_run.problem, working) == []


def test_errors():
    def working(p):
        share = r(r(1.41 * p.y_error) / r(math.log(r(p.y_in / p.y_out))))
        return {"reach": 2 * r(math.sqrt(r(share**2) + r(p.flow_error**2)))}

    assert misses(errors.problem, working) == []


def test_find_the_error():
    def working(p):
        ratio = r(r(p.gas_2 / p.gas_1) / r(p.units_1 / p.units_2))
        return {"exponent": r(math.log(ratio)) / r(math.log(r(p.gas_2 / p.gas_1)))}

    assert misses(find_the_error.problem, working) == []


def test_split():
    def working(p):
        gas_film = r(r(r(1 / p.slow) - r(1 / p.fast)) / r(1 - r(1 / r(4**0.7))))
        liquid_film = r(r(1 / p.fast) - r(gas_film / r(4**0.7)))
        return {"gas_film": 1 / gas_film, "liquid_film": p.m / liquid_film}

    assert misses(split.problem, working) == []
