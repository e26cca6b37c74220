"""Chapter 8's homework by calculator, with every intermediate rounded to three figures."""

import math

import numpy as np
import pytest
from by_hand import misses

import mtlab as mt
from mtlab.chapters.ch08_transfer_units.problems import (
    acid_and_water,
    column_test,
    drawn_units,
    find_the_error,
    stripper_design,
    summer_rating,
)
from mtlab.homework import rounded as r
from mtlab.homework.kinds import Status

CHAPTER = "08_transfer_units"


def colburn(inverse, f):
    return r(r(math.log(r(r(r(1 - inverse) / (1 - f)) + inverse))) / r(1 - inverse))


def test_column_test():
    def working(p):
        change = r(p.y_in - p.y_out)
        bottom = r(p.y_in - r(p.m * r(p.x_in + r(r(p.gas / p.liquid) * change))))
        top = r(p.y_out - r(p.m * p.x_in))
        units = r(change / r(r(bottom - top) / r(math.log(r(bottom / top)))))
        K_ya = r(p.gas / 3600) / r(r(p.height / units) * r(math.pi * p.diameter**2 / 4))
        return {"bottom": bottom, "measured": units, "coefficient": K_ya}

    assert misses(column_test.problem, working, together=True) == []


def test_find_the_error():
    def working(p):
        A = r(p.liquid / (p.m * p.gas))
        return {"mended": r(p.H_G + r(p.H_L / A)) * colburn(r(1 / A), p.recovery)}

    assert misses(find_the_error.problem, working) == []


def test_stripper_design():
    def working(p):
        S = r(p.m * p.gas / p.liquid)
        H_OL = r(p.H_L + r(p.H_G / S))
        hetp = H_OL * r(math.log(S)) / r(1 - r(1 / S))
        return {"H_OL": H_OL, "bed": H_OL * colburn(r(1 / S), p.recovery), "hetp": hetp}

    assert misses(stripper_design.problem, working) == []


def test_column_test_by_colburn():
    def working(p):
        f = r(r(p.y_in - p.y_out) / r(p.y_in - r(p.m * p.x_in)))
        units = colburn(r(1 / r(p.liquid / (p.m * p.gas))), f)
        K_ya = r(p.gas / 3600) / r(r(p.height / units) * r(math.pi * p.diameter**2 / 4))
        return {"measured": units, "coefficient": K_ya}

    assert misses(column_test.problem, working) == []


def test_acid_and_water():
    def working(p):
        inverse, new_inverse = r(p.m * p.gas / p.liquid), r(p.m * p.more_gas / p.liquid)
        H_G = r(p.height / r(-math.log(1 - p.by_acid)))
        H_OG = r(p.height / colburn(inverse, p.by_water))
        H_L = r((H_OG - H_G) / inverse)
        tallest = r(p.height / r(-math.log(1 - p.least)))
        new_H_OG = r(r(H_G * r(p.more_gas / p.gas) ** 0.3) + r(H_L * new_inverse))
        return {
            "in_liquid": (H_OG - H_G) / H_OG,
            "most_gas": p.gas * r(tallest / H_G) ** 3.33,
            "depth": new_H_OG * colburn(new_inverse, p.by_water),
        }

    assert misses(acid_and_water.problem, working, together=True) == []


def test_drawn_units():
    def working(p):
        span = p.Y_in - p.Y_out
        X_out = r(r(p.carrier / p.liquid) * span)
        top, middle, bottom = (
            round(p.Y_out + share * span - np.interp(share * X_out, p.X_table, p.Y_table), 4)
            for share in (0, 0.5, 1)
        )
        units = r(span / 6 * r(r(1 / top) + 4 * r(1 / middle) + r(1 / bottom)))
        H_OG = r(r(p.carrier / 3600) / (p.K_Ya * r(math.pi * p.diameter**2 / 4)))
        fewer = r(span / r((bottom - top) / r(math.log(r(bottom / top)))))
        return {"units": units, "bed": H_OG * units, "shortcut": H_OG * fewer}

    assert misses(drawn_units.problem, working) == []


def test_summer_rating():
    def working(p):
        def rate(m):
            K_ya = r(1 / r(r(1 / p.k_ya) + r(m / p.k_xa)))
            H_OG = r(p.gas / (K_ya * r(math.pi * p.diameter**2 / 4)))
            inverse = r(1 / r(p.liquid / (m * p.gas)))
            growth = r(math.exp(r(r(2 * p.bed / H_OG) * r(1 - inverse))))
            return H_OG, r(1 - inverse) / r(growth - inverse)

        H_OG, escapes = rate(p.m)
        return {"H_OG": H_OG, "escapes": escapes, "warm_escapes": rate(p.warm_m)[1]}

    assert misses(summer_rating.problem, working, together=True) == []


def verdict(edition, answers):
    """On the last of some answers by the student s4417, given in order."""
    hw = mt.homework(CHAPTER, student="s4417", edition=edition)
    return [hw.answer(label, answer) for label, answer in answers.items()][-1]


@pytest.mark.parametrize(
    ("label", "answer", "name"),
    [
        ("3b", "3.581", "recovery for the share transferred"),
        ("4b", "3.37 m", "H_OG from a wrong A"),
        ("5d", "0.8249 m", "stages rounded up"),
    ],
)
def test_a_likely_mistake_is_named(label, answer, name):
    assert verdict(1, {label: answer}).mistake == name


def test_colburn_turned_round_may_take_another_form():
    typed = "(exp(N_OG (1 - 1/A)) - 1)/(exp(N_OG (1 - 1/A)) - 1/A)"
    assert verdict(2, {"2a": typed}).status == Status.RIGHT


def test_the_hetp_follows_from_the_students_own_bed():
    p = mt.homework(CHAPTER, student="s4417").problem(5)
    stages = mt.kremser_stages(float(p.m * p.gas / p.liquid), p.recovery)
    assert verdict(1, {"5c": "7 m", "5d": f"{7 / stages} m"}).status == Status.FOLLOW_THROUGH
