"""Chapter 8's homework, worked with every intermediate rounded to three figures."""

import math

import pytest

from mtlab.chapters.ch08_transfer_units import problems as chapter
from mtlab.homework import rounded as r
from mtlab.homework.draws import VARIANTS
from mtlab.homework.judging import Reading, judge
from mtlab.homework.kinds import Status
from mtlab.homework.variant import Variant


def colburn(inverse, f):
    return r(r(math.log(r(r(r(1 - inverse) / (1 - f)) + inverse))) / r(1 - inverse))


def column_test(diameter, height, gas, y_in, y_out, liquid, x_in, m):
    change = r(y_in - y_out)
    bottom = r(y_in - r(m * r(x_in + r(r(gas / liquid) * change))))
    top = r(y_out - r(m * x_in))
    units = r(change / r(r(bottom - top) / r(math.log(r(bottom / top)))))
    K_ya = r(gas / 3600) / r(r(height / units) * r(math.pi * diameter**2 / 4))
    return {"bottom": bottom, "measured": units, "coefficient": K_ya}


def find_the_error(gas, liquid, m, recovery, H_G, H_L, **_):
    A = r(liquid / (m * gas))
    return {"mended": r(H_G + r(H_L / A)) * colburn(r(1 / A), recovery)}


def design(gas, liquid, m, recovery, H_G, H_L):
    S = r(m * gas / liquid)
    H_OL = r(H_L + r(H_G / S))
    hetp = H_OL * r(math.log(S)) / r(1 - r(1 / S))
    return {"H_OL": H_OL, "bed": H_OL * colburn(r(1 / S), recovery), "hetp": hetp}


@pytest.mark.parametrize("working", [column_test, find_the_error, design])
def test_three_figure_working_passes(working):
    problem = getattr(chapter, working.__name__)
    for number in range(VARIANTS):
        variant = Variant(problem, number)
        plain = {name: getattr(given, "magnitude", given) for name, given in variant.givens.items()}
        answers = {name: Reading(r(value)) for name, value in working(**plain).items()}
        for name in answers:
            verdict = judge(variant, variant.parts[name], answers)
            assert verdict.status == Status.RIGHT, (number, name)
