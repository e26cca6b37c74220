"""Chapter 11's homework by calculator, with every intermediate rounded to three figures."""

from math import exp, log, pi, sqrt, tanh

import pytest
from by_hand import misses, variants
from pytest import approx

import mtlab as mt
from mtlab import Q
from mtlab.chapters.ch11_heat_and_reaction.problems import (
    bottom_tray,
    co2_design,
    critical_reagent,
    drawn_pinch,
    find_the_error,
    least_water,
    mend_the_coefficient,
    regime,
    warm_outlet,
)
from mtlab.homework import rounded as r
from mtlab.homework.judging import Reading, judge
from mtlab.homework.variant import variant_for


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


def warm_y(p, x):
    rise = r(35_000 * x / 75.3)
    return r(r(p.m * x) * r(exp(r(35_000 / 8.314 * rise / (p.T_in * (p.T_in + rise))))))


def test_the_pinch_by_two_trials():
    def working(p):
        low = next(x for x in (0.05, 0.04, 0.03) if warm_y(p, x) < p.y_in)
        y_low, y_high = warm_y(p, low), warm_y(p, low + 0.01)
        x = r(low + 0.01 * (p.y_in - y_low) / (y_high - y_low))
        return {"x_pinch": x, "minimum": r(p.gas * p.y_in * p.recovery) / r(x / (1 - x))}

    assert misses(least_water.problem, working, together=True) == []


def test_the_drawn_pinch_read_to_two_figures():
    def working(p):
        x = next(n / 10_000 for n in range(300, 700) if warm_y(p, n / 10_000) >= p.y_in)
        X, fed = r(x / (1 - x), 2), r(p.gas * p.y_in)
        return {
            "least": r(p.recovery * fed) / X,
            "rise": 35_000 * r(X / (1 + X)) / 75.3,
            "best_recovery": r(p.water * X) / fed,
        }

    assert misses(drawn_pinch.problem, working) == []


def test_the_designers_water_is_enough_only_if_it_stays_cold():
    heat = {"heat_of_solution": Q("35 kJ/mol"), "heat_capacity": Q("75.3 J/mol/K")}
    for variant, p in variants(drawn_pinch.problem, step=25):
        duty = {"gas": p.gas, "y_in": p.y_in, "recovery": p.recovery, "times_minimum": 2}
        cold = mt.Henry(m=p.m)
        warm = mt.Adiabatic(cold, T_in=Q(p.T_in, "K"), **heat)
        least = mt.absorber(warm, **duty).minimum
        assert mt.absorber(cold, **duty).minimum < p.water < least
        assert variant.key(drawn_pinch.least) == approx(least, rel=0.001)


def test_the_mended_coefficient():
    def working(p):
        Ha = r(r(sqrt(r(p.k_2 * p.c_B) * p.D_A)) / p.k_L)
        beta = r(Ha / r(tanh(Ha)))
        return {"K_ya": 1 / r(r(1 / p.k_ya) + r(p.m_0 / r(beta * p.k_xa)))}

    assert misses(mend_the_coefficient.problem, working) == []


def test_the_classmates_coefficient_is_never_right_and_its_slip_is_named():
    slips = {1: "k₂ divided by c_B", 2: "Ha² for Ha", 3: "Ha for β", 4: "m left out"}
    for variant, p in variants(mend_the_coefficient.problem, step=25):
        verdict = judge(variant, variant.parts["K_ya"], {"K_ya": Reading(p.step_4)})
        assert slips[p._slip] in verdict.mistake


@pytest.mark.parametrize(("first", "second"), [(0, 1), (0, 2), (1, 2)])
def test_the_critical_reagent_from_any_two_rising_runs(first, second):
    def working(p):
        slope = r((p.fluxes[second] - p.fluxes[first]) / (0.1 * (second - first)))
        critical = r(0.1 * second + (p.fluxes[4] - p.fluxes[second]) / slope)
        highest = r(critical * p.y_in / p.y_test)
        return {
            "k_y": p.fluxes[4] / 1000 / p.y_test,
            "critical": critical,
            "highest": highest,
            "feed": highest + r(2 * r(p.gas * p.y_in * p.recovery) / p.liquid),
        }

    assert misses(critical_reagent.problem, working) == []


def reply(label, answer):
    hw = mt.homework("11_heat_and_reaction", student="s4417")
    return hw.answer(label, answer)


@pytest.mark.parametrize(
    ("label", "answer", "mistake"),
    [
        ("1a", "0.02666", "solute-free flow times a fraction"),  # the air's flow times y
        ("2b", "0.0525", "Y for y"),  # y* set equal to the gas's mole ratio
        ("4a", "0.1846", "stoichiometry in k₁"),  # k₁ taken as 2 k₂ c_B
    ],
)
def test_likely_mistakes_are_named(label, answer, mistake):
    assert reply(label, answer).mistake == mistake


def test_the_limit_by_penetration_theory():
    def working(p):
        root = r(sqrt(p.D_B / p.D_A))
        return {"limit": r(1 / root) + r(root * p.c_B / (2 * p.c_Ai))}

    assert misses(regime.problem, working) == []


def test_a_mole_fraction_above_1_carries_no_marks():
    for variant, _ in variants(warm_outlet.problem, step=40):
        x = 100 * variant.key(variant.parts["x_out"])
        answers = {"x_out": Reading(x), "rise": Reading(35_000 * x / 75.3)}
        assert not judge(variant, variant.parts["rise"], answers).earns_marks


def test_the_least_water_may_be_given_by_mass():
    moles = variant_for(least_water.problem, "s4417").key(least_water.minimum)
    assert reply("2c", f"{18 * moles:.0f} kg/h").earns_marks
