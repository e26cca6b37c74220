"""Chapter 2's homework, worked with every intermediate rounded to three figures."""

import math

import pytest

import mtlab as mt
from mtlab.chapters.ch02_solubility import problems as chapter
from mtlab.homework import rounded as r
from mtlab.homework.draws import VARIANTS
from mtlab.homework.judging import Reading, judge
from mtlab.homework.kinds import Status
from mtlab.homework.variant import Variant


def van_t_hoff(B, celsius, zero):
    return r(math.exp(r(B * (r(1 / (zero + celsius)) - r(1 / (zero + 25))))))


def forms(zero, constant, top, temperature, pressure, **_):
    gas_on_top = constant if top == "gas" else r(1 / constant)
    H = r(gas_on_top * 55_400 * r(8.314 * (zero + temperature)) / 1e6)
    return {"H": H, "stripper_slope": r(1000 * H / pressure)}


def river(zero, temperature, pressure):
    H_cp = r(1.3e-5 * van_t_hoff(1500, temperature, zero))
    return {"H_cp": H_cp, "oxygen": r(32 * r(H_cp * r(210 * pressure)))}


def measured(zero, grams, mmHg, pressure):
    ammonia = r(grams / 17.03)
    x, y = r(ammonia / r(ammonia + r(100 / 18.02))), r(r(mmHg * 101.3 / 760) / pressure)
    return {"liquid_fraction": x, "gas_fraction": y, "over_henry": r(y / r(r(77 / pressure) * x))}


def find_the_error(zero, P_sat, pressure, X, **_):
    y = r(r(P_sat / pressure) * r(X / (1 + X)))
    return {"Y_star": r(y / r(1 - y))}


def design(zero, gas, y_in, temperature, pressure, drum_pressure, recovery):
    H_cp = r(3.3e-4 * van_t_hoff(2400, temperature, zero))
    m, x_lean = r(r(55.4 / H_cp) / pressure), r(drum_pressure / r(55.4 / 3.3e-4))
    x_rich = r(y_in / m)
    pick_up = r(r(x_rich / (1 - x_rich)) - r(x_lean / (1 - x_lean)))
    return {
        "absorber_slope": m,
        "x_lean": x_lean,
        "cleanest_gas": r(m * x_lean),
        "circulation": r(r(recovery * gas * y_in) / pick_up),
    }


@pytest.mark.parametrize("zero", [273, 273.15])
@pytest.mark.parametrize("work", [forms, river, measured, find_the_error, design])
def test_three_figure_working_is_marked_right(work, zero):
    failures = []
    for number in range(VARIANTS):
        variant = Variant(getattr(chapter, work.__name__), number)
        givens = {name: getattr(v, "magnitude", v) for name, v in variant.givens.items()}
        answers = {name: Reading(value) for name, value in work(zero, **givens).items()}
        failures += [
            (number, name)
            for name in answers
            if judge(variant, variant.parts[name], answers).status != Status.RIGHT
        ]
    assert failures == []


def test_the_water_loop_is_feasible_and_pinches_at_the_rich_end():
    for number in range(VARIANTS):
        variant = Variant(chapter.design, number)
        key = {name: variant.key(part) for name, part in variant.parts.items()}
        column = mt.absorber(
            mt.Henry(m=key["absorber_slope"]),
            gas=variant.givens["gas"].m_as("kmol/h"),
            y_in=variant.givens["y_in"],
            x_in=key["x_lean"],
            recovery=variant.givens["recovery"],
            times_minimum=1.5,
        )
        assert column.minimum == pytest.approx(key["circulation"], rel=1e-6)
