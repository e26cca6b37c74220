"""Chapter 1's homework by calculator, with every intermediate rounded to three figures."""

import math

import pytest
from by_hand import assert_the_right_choice_varies, misses, variants

import mtlab as mt
from mtlab.chapters.ch01_absorbers.problems import (
    air_stripper,
    amine,
    biogas_design,
    find_the_error,
    least_water,
    one_stage,
    three_oils,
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


def test_three_oils():
    def working(p):
        passing = [n for n in range(3) if 10 * p.vapour_pressure[n] / p.pressure <= p.limit]
        n = min(passing, key=lambda n: p.henry[n] * p.molar_mass[n])
        caught, x = r(p.recovery * p.gas * p.y_in), r(r(p.y_in * p.pressure) / p.henry[n])
        y_oil = r(p.vapour_pressure[n] / (1e5 * p.pressure))
        return {
            "oil": "DEF"[n],
            "least_oil": r(caught / r(x / (1 - x))) * p.molar_mass[n] / 1000,
            "oil_lost": r(r(p.gas - caught) * y_oil) * p.molar_mass[n],
        }

    assert misses(three_oils.problem, working) == []
    assert_the_right_choice_varies(three_oils.problem, "oil", among=3)


def test_the_oil_pinches_at_the_rich_end():
    for variant, p in variants(three_oils.problem, step=10):
        n = "DEF".index(variant.value("oil"))
        curve = mt.Henry(m=p.henry[n] / p.pressure)
        column = mt.absorber(curve, gas=p.gas, y_in=p.y_in, recovery=p.recovery, times_minimum=1.5)
        tonnes = column.minimum * p.molar_mass[n] / 1000
        assert variant.value("least_oil").m_as("t/h") == pytest.approx(tonnes, rel=1e-6)


def test_air_stripper():
    def working(p):
        air = r(60 * p.pressure * p.air / r(10.73 * (p.temperature + 460)))
        water = r(60 * r(8.33 * p.water) / 18)
        return {
            "air_moles": air,
            "most_stripped": r(p.H / p.pressure) * air / water,
            "H_needed": p.recovery * water * p.pressure / r(air / p.multiple),
            "diameter": math.sqrt(r(4 * p.water / 10 / 3.14)),
        }

    assert misses(air_stripper.problem, working, together=True) == []


def test_the_rule_for_structured_packing_may_be_used_in_si():
    def working(p):
        return {"diameter": math.sqrt(4 * 0.2271 * p.water / 24 / math.pi) / 0.3048}

    assert misses(air_stripper.problem, working) == []


@pytest.mark.parametrize(
    ("label", "answer", "mistake"),
    [
        ("4b", "12.27 kmol/h", "partial pressure for mole fraction"),  # y = H x, with no P
        ("6d", "52.93 m^3/m^2/h", "minimum for actual flow"),  # the least water, not the supply
    ],
)
def test_a_likely_mistake_is_named(label, answer, mistake):
    assert mt.homework("01_absorbers", student="s4417").answer(label, answer).mistake == mistake


def test_water_may_be_given_by_mass():
    hw = mt.homework("01_absorbers", student="s4417")
    p = hw.problem(1)
    water = p.recovery * p.gas * p.H / p.pressure * mt.Q("18 kg/kmol")
    assert hw.answer("1b", f"{water.m_as('t/h'):.3g} t/h").earns_marks


def test_a_turndown_below_one_carries_no_marks():
    hw = mt.homework("01_absorbers", student="ab108")  # whose job needs bubble caps
    p = hw.problem(2)
    hw.answer("2a", p.least_gas / p.most_gas)
    assert not hw.answer("2b", "sieve").earns_marks
