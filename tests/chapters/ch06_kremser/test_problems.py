"""Chapter 6's homework by calculator, with every intermediate rounded to three figures."""

import math

import pytest
from by_hand import assert_the_right_choice_varies, misses

from mtlab.chapters.ch06_kremser.problems import (
    against_steps,
    air_stripper,
    find_the_error,
    find_the_error_loaded,
    groundwater,
    group_design,
    rating,
    rich_gas,
    two_solvents,
)
from mtlab.homework import rounded as r


def share(factor, stages):
    power = r(factor ** (stages + 1))
    return r(r(power - factor) / r(power - 1))


def stages(factor, left):
    inverse = r(1 / factor)
    return r(r(math.log(r(r((1 - inverse) / left) + inverse))) / r(math.log(factor)))


def test_rating():
    def working(p):
        A, floor = r(p.liquid / r(p.m * p.gas)), r(p.m * p.x_in)
        f = share(A, p.stages)
        return {"factor": A, "share": f, "outlet": floor + r((1 - f) * r(p.y_in - floor))}

    assert misses(rating.problem, working) == []


def test_air_stripper():
    def working(p):
        S = r(r(p.m * p.air) / p.water)
        return {"S": S, "count": stages(S, 1 - p.removal)}

    assert misses(air_stripper.problem, working) == []


@pytest.mark.parametrize("module", [find_the_error, find_the_error_loaded])
def test_find_the_error(module):
    def working(p):
        floor = r(p.m * p.x_in)
        left = r(r(p.y_out - floor) / r(p.y_in - floor))
        return {"mended": stages(r(p.liquid / r(p.m * p.gas)), left)}

    assert misses(module.problem, working) == []


def test_group_design():
    def working(p):
        oil = r(p.multiple * r(p.recovery * p.K_butane * p.gas))
        N = stages(r(oil / r(p.K_butane * p.gas)), 1 - p.recovery)
        absorbed = r(p.propane * p.gas) * share(r(oil / r(p.K_propane * p.gas)), N)
        lost = oil * share(r(p.K_oil * p.gas / oil), N)
        return {"oil": oil, "ideal": N, "absorbed": absorbed, "lost": lost}

    assert misses(group_design.problem, working) == []


def test_the_right_answer_to_the_spare_blower_varies():
    assert_the_right_choice_varies(air_stripper.problem, "enough", among=2)


def test_against_steps():
    def working(p):
        slope, floor, xs = r(p.liquid / p.gas), r(p.m * p.x_in), [p.x_in]
        x_out = r(p.x_in + (p.y_in - p.y_out) / slope)
        while xs[-1] < x_out:
            xs.append(r(r(p.y_out + slope * (xs[-1] - p.x_in)) / p.m))
        drawn = len(xs) - 2 + (x_out - xs[-2]) / (xs[-1] - xs[-2])
        left = r(r(p.y_out - floor) / r(p.y_in - floor))
        return {"drawn": drawn, "by_formula": stages(r(p.liquid / (p.m * p.gas)), left)}

    assert misses(against_steps.problem, working) == []


def test_groundwater():
    def working(p):
        L, G = r(p.water * 60 * 8.33 / 18), r(p.air * 60 / 379.5)
        m, left = r(p.henry * 14.7 / p.pressure), r(p.c_out / (1000 * p.c_in))
        S, two_stages = r(m * G / L), r((r(math.sqrt(1 - 4 * (1 - r(1 / left)))) - 1) / 2)
        least, more = (r(factor * L / m) * 379.5 / 60 for factor in (1 - left, two_stages))
        return {"S": S, "count": stages(S, left), "least": least, "more_air": more}

    assert misses(groundwater.problem, working, together=True) == []


def test_two_solvents():
    def working(p):
        # Equal shares transferred in the two tests, cross-multiplied.
        fall_1, fall_2 = r(p.y_in - p.y_1), r(p.y_in - p.y_2)
        m = r(p.y_in * (p.y_2 - p.y_1) / (fall_1 * p.x_2 - fall_2 * p.x_1))
        floor = r(m * p.x_1)
        left = r(r(p.y_1 - floor) / r(p.y_in - floor))
        A = r(p.liquid / (m * p.gas))
        as_a_stripper = share(r(1 / A), stages(A, left))
        twin = floor + r(left**2) * r(p.y_in - floor)
        return {"m": m, "twin": twin, "stripped": p.x_2 * (1 - as_a_stripper)}

    assert misses(two_solvents.problem, working, together=True) == []


def test_rich_gas():
    def working(p):
        ratio = r(p.oil / p.gas)
        top, bottom = r(r(ratio / (1 - p.absorbed)) / p.K), r((ratio + p.absorbed) / p.K)
        A = r(r(math.sqrt(r(bottom * (top + 1)) + 0.25)) - 0.5)
        return {"effective": A, "count": stages(A, 1 - p.recovery)}

    assert misses(rich_gas.problem, working, together=True) == []


def test_the_colleagues_conclusion_varies():
    assert_the_right_choice_varies(rich_gas.problem, "verdict", among=2)
