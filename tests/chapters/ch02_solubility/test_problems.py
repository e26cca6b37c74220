"""Chapter 2's homework by calculator, with every intermediate rounded to three figures."""

import math

import pytest
from by_hand import assert_the_right_choice_varies, misses, variants

import mtlab as mt
from mtlab.chapters.ch02_solubility.problems import (
    carbonator,
    cold_river,
    find_the_error,
    henry_forms,
    measured_point,
    sealed_flask,
    so2_table,
    water_loop,
)
from mtlab.homework import rounded as r


def van_t_hoff(B, celsius, zero):
    return r(math.exp(r(B * (r(1 / (zero + celsius)) - r(1 / (zero + 25))))))


@pytest.mark.parametrize("zero", [273, 273.15])
def test_henry_forms(zero):
    def working(p):
        gas_on_top = p.constant if p.top == "gas" else r(1 / p.constant)
        H = r(gas_on_top * 55_400 * r(8.314 * (zero + p.temperature)) / 1e6)
        return {"H": H, "stripper_slope": r(1000 * H / p.pressure)}

    assert misses(henry_forms.problem, working) == []


@pytest.mark.parametrize("zero", [273, 273.15])
def test_cold_river(zero):
    def working(p):
        H_cp = r(1.3e-5 * van_t_hoff(1500, p.temperature, zero))
        return {"H_cp": H_cp, "oxygen": r(32 * r(H_cp * r(210 * p.pressure)))}

    assert misses(cold_river.problem, working, together=True) == []


def test_measured_point():
    def working(p):
        ammonia = r(p.grams / 17.03)
        x, y = r(ammonia / r(ammonia + r(100 / 18.02))), r(r(p.mmHg * 101.3 / 760) / p.pressure)
        return {
            "liquid_fraction": x,
            "gas_fraction": y,
            "over_henry": r(y / r(r(77 / p.pressure) * x)),
        }

    assert misses(measured_point.problem, working) == []


def test_find_the_error():
    def working(p):
        y = r(r(p.P_sat / p.pressure) * r(p.X / (1 + p.X)))
        return {"Y_star": r(y / r(1 - y))}

    assert misses(find_the_error.problem, working) == []


@pytest.mark.parametrize("zero", [273, 273.15])
def test_water_loop(zero):
    def working(p):
        H_cp = r(3.3e-4 * van_t_hoff(2400, p.temperature, zero))
        m, x_lean = r(r(55.4 / H_cp) / p.pressure), r(p.drum_pressure / r(55.4 / 3.3e-4))
        x_rich = r(p.y_in / m)
        pick_up = r(r(x_rich / (1 - x_rich)) - r(x_lean / (1 - x_lean)))
        return {
            "absorber_slope": m,
            "x_lean": x_lean,
            "cleanest_gas": r(m * x_lean),
            "circulation": r(r(p.recovery * p.gas * p.y_in) / pick_up),
        }

    assert misses(water_loop.problem, working, together=True) == []


def test_the_water_loop_is_feasible_and_pinches_at_the_rich_end():
    for variant, p in variants(water_loop.problem):
        key = {name: variant.key(part) for name, part in variant.parts.items()}
        column = mt.absorber(
            mt.Henry(m=key["absorber_slope"]),
            gas=p.gas,
            y_in=p.y_in,
            x_in=key["x_lean"],
            recovery=p.recovery,
            times_minimum=1.5,
        )
        assert column.minimum == pytest.approx(key["circulation"], rel=1e-6)


def test_sealed_flask():
    def working(p):
        gamma = r(r(p.y_flask / p.x_flask) * p.flask_pressure / p.P_sat)
        y_star = r(r(gamma * p.P_sat / p.pressure) * p.x)
        return {
            "gamma": gamma,
            "direction": "absorbed" if p.y > y_star else "stripped",
            "no_transfer": p.pressure * y_star / p.y,
        }

    assert misses(sealed_flask.problem, working) == []
    assert_the_right_choice_varies(sealed_flask.problem, "direction", among=2)


def test_so2_table():
    def working(p):
        mmHg = r(r(p.y_in * p.pressure) * 7.50)
        grams = r(0.3 + 0.2 * r((mmHg - 19.7) / 16.3))
        return {
            "x_star": r(grams / 64.06) / 5.55,
            "x_by_henry": mmHg / r(1.7 / r(r(0.05 / 64.06) / 5.55)),
            "lowest_pressure": r(r(52 + 90 * (p.target - 0.7)) / 7.50) / p.y_in,
        }

    assert misses(so2_table.problem, working) == []


def test_the_bundled_smooth_curve_of_so2_passes_too():
    curve = mt.solubility("SO2", mt.Q("303 K"), mt.Q("101.3 kPa"))

    def working(p):
        x = p.target / 64.06 / (p.target / 64.06 + 100 / 18.015)
        return {
            "x_star": curve.x(p.y_in * p.pressure / 101.3),
            "lowest_pressure": curve.y(x) * 101.3 / p.y_in,
        }

    assert misses(so2_table.problem, working) == []
    for grams, mmHg in zip(so2_table.GRAMS, so2_table.MMHG, strict=True):
        x = grams / 64.06 / (grams / 64.06 + 100 / 18.015)
        assert 760 * curve.y(x) == pytest.approx(mmHg, rel=1e-3)


@pytest.mark.parametrize("kelvin", [float, r])
def test_carbonator(kelvin):
    def working(p):
        cold, cool, warm = (
            r(1 / kelvin((degrees + 459.67) / 1.8)) for degrees in (p.temperature, p.cool, p.warm)
        )
        B = r(r(math.log(r(p.H_warm / p.H_cool))) / (cool - warm))
        H = r(p.H_cool * r(math.exp(r(B * (cool - cold)))))
        x = r((p.gauge + 14.7) / H)
        return {"B": B, "H": H, "dissolved": r(55.4 * x) * 44, "lost": 1 - r(14.7 / p.H_warm) / x}

    assert misses(carbonator.problem, working, together=True) == []


@pytest.mark.parametrize(
    ("label", "answer", "mistake"),
    [
        ("1b", 0.01015, "x* for y*"),  # y divided by m
        ("2b", 195_600, "Pa for kPa"),  # H in Pa over P in kPa
        ("6d", "845.4 kmol/h", "solute-free for total flow"),  # the methane's flow times y
    ],
)
def test_a_likely_mistake_is_named(label, answer, mistake):
    assert mt.homework("02_solubility", student="s4417").answer(label, answer).mistake == mistake


def test_a_treated_gas_richer_than_the_feed_carries_no_marks():
    hw = mt.homework("02_solubility", student="s4417")
    hw.answer("6a", 100)
    hw.answer("6b", 0.007)
    assert not hw.answer("6c", 0.7).earns_marks
