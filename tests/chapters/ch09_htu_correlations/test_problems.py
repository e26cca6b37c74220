"""Chapter 9's homework, worked with every intermediate rounded to three figures."""

import math

import pytest

from mtlab.chapters.ch09_htu_correlations import problems as chapter
from mtlab.homework import rounded as r
from mtlab.homework.draws import VARIANTS
from mtlab.homework.judging import Reading, judge
from mtlab.homework.kinds import Status
from mtlab.homework.variant import Variant


def colburn(inverse, f):
    return r(r(math.log(r(r(r(1 - inverse) / (1 - f)) + inverse))) / r(1 - inverse))


def flux(flow, diameter):
    return r(737.3 * r(r(flow / 3600) / r(math.pi * diameter**2 / 4)))


def H_x(G_x, mu, Sc, f_p):
    return r(0.9 * r(r(r(G_x / mu) / r(1500 / 0.891)) ** 0.3) * r(r(Sc / 381) ** 0.5) / f_p)


def H_y(G_x, G_y, f_p):
    return r(1.4 * r(r(G_y / 500) ** 0.3) * r(r(1500 / G_x) ** 0.4) * r(r(1.6 / 0.66) ** 0.5) / f_p)


def liquid_film(water, diameter, diffusivity, f_p, **_):
    G_x, Sc = flux(water, diameter), r(0.001 / r(998 * diffusivity))
    return {"flux": G_x, "schmidt": Sc, "H_x": H_x(G_x, 1, Sc, f_p)}


def gas_film(pilot, more_gas, more_liquid, f_p, **_):
    return {"plant": pilot * r(more_gas**0.3) / r(more_liquid**0.4) / f_p}


def find_the_error(G_x, G_y, f_p, **_):
    weight = r(2 * r(G_y / 29) / r(G_x / 18))
    return {"mended": H_y(G_x, G_y, f_p) + r(weight * H_x(G_x, 0.891, 700, f_p))}


def design(water, air, diameter, recovery, f_p, **_):
    G_x, G_y = flux(water, diameter), flux(air, diameter)
    weight, film = r(2 * r(air / 29) / r(water / 18)), H_y(G_x, G_y, f_p)
    H_Oy = r(film + r(weight * H_x(G_x, 0.891, 700, f_p)))
    return {"H_y": film, "H_Oy": H_Oy, "height": H_Oy * colburn(weight, recovery)}


@pytest.mark.parametrize("working", [liquid_film, gas_film, find_the_error, design])
def test_three_figure_working_passes(working):
    problem = getattr(chapter, working.__name__)
    for number in range(VARIANTS):
        variant = Variant(problem, number)
        plain = {name: getattr(given, "magnitude", given) for name, given in variant.givens.items()}
        answers = {name: Reading(r(value)) for name, value in working(**plain).items()}
        for name in answers:
            verdict = judge(variant, variant.parts[name], answers)
            assert verdict.status == Status.RIGHT, (number, name)
