"""Chapter 11's homework by calculator, with every intermediate rounded to three figures."""

from math import exp, log, pi, sqrt, tanh

from by_hand import misses, variants
from pytest import approx

from mtlab.chapters.ch11_heat_and_reaction.problems import (
    bottom_tray,
    co2_design,
    find_the_error,
    warm_outlet,
)
from mtlab.homework import rounded as r


def test_warm_outlet():
    def working(p):
        absorbed = r(p.gas * p.y_in * p.recovery)
        x = r(absorbed / r(p.water + absorbed))
        rise = r(35_000 * x / 75.3)
        exponent = r(r(35_000 / 8.314) * rise / (p.T_in * r(p.T_in + rise)))
        return {"x_out": x, "rise": rise, "back_pressure": r(r(p.m * x) * r(exp(exponent)))}

    assert misses(warm_outlet.problem, working) == []


def test_bottom_tray():
    def working(p):
        Y_in, ratio = r(p.y_in / (1 - p.y_in)), r(r(p.gas * (1 - p.y_in)) / p.oil)
        Y_out = r(Y_in * (1 - p.recovery))
        h_in = r(r(r(35.6 + 120 * Y_in) * p.T_gas_in) + r(27_800 * Y_in))
        h_out = r(r(r(35.6 + 120 * Y_out) * (p.T_oil + 1)) + r(27_800 * Y_out))
        h_L = r(r(377 * p.T_oil) + r(ratio * r(h_in - h_out)))
        return {"h_in": h_in / 1000, "T_out": r(h_L / r(377 + 178 * r(ratio * (Y_in - Y_out))))}

    assert misses(bottom_tray.problem, working) == []


def test_enhancement_between_slow_and_fast():
    def working(p):
        Ha = r(r(sqrt(r(p.k_2 * p.c_B) * p.D_A)) / p.k_L)
        return {"beta": r(Ha / r(tanh(Ha)))}

    assert misses(find_the_error.problem, working) == []


def test_caustic_scrubber():
    def working(p):
        beta = r(r(sqrt(p.k_1 * p.D_A)) / p.k_L)
        K_ya = r(1 / r(r(1 / p.k_ya) + r(1650 / r(beta * p.k_xa))))
        H_OG = r(r(p.gas / 3600) / (K_ya * r(pi * p.diameter**2 / 4)))
        return {"factor": beta, "K_ya": K_ya, "height": r(H_OG * r(log(1 / (1 - p.recovery))))}

    assert misses(co2_design.problem, working) == []


def test_the_key_for_the_leaving_oil_closes_the_enthalpy_balance():
    """With the statement's constants, in kJ/h from 0 °C."""
    for variant, p in variants(bottom_tray.problem, step=10):
        methane, pentane = p.gas * (1 - p.y_in), p.gas * p.y_in
        absorbed = p.recovery * pentane
        left, T_out = pentane - absorbed, variant.key(variant.parts["T_out"])
        gas_in = (35.6 * methane + 120 * pentane) * p.T_gas_in + 27_800 * pentane
        gas_out = (35.6 * methane + 120 * left) * (p.T_oil + 1) + 27_800 * left
        oil_in, oil_out = 377 * p.oil * p.T_oil, (377 * p.oil + 178 * absorbed) * T_out
        assert gas_in + oil_in == approx(gas_out + oil_out)
