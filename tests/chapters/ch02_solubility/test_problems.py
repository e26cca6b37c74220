"""Chapter 2's homework by calculator, with every intermediate rounded to three figures."""

import math

import pytest
from by_hand import misses, variants

import mtlab as mt
from mtlab.chapters.ch02_solubility.problems import (
    cold_river,
    find_the_error,
    henry_forms,
    measured_point,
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
