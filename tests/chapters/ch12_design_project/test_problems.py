"""Chapter 12's homework by calculator, with every intermediate rounded to three figures."""

import math

import pytest
from by_hand import assert_the_right_choice_varies, misses, variants

import mtlab as mt
from mtlab import Q
from mtlab.chapters.ch12_design_project.problems import (
    cost_and_margin,
    find_the_error,
    how_lean,
    two_tray_columns,
    whole_design,
)
from mtlab.homework import rounded as r
from mtlab.homework.judging import Reading, judge


def test_how_lean():
    def working(p):
        Y_in = r(p.y_in / (1 - p.y_in))
        Y_out = r((1 - p.recovery) * Y_in)
        x_star = r(p.y_in / p.m)
        room = r(r(x_star / (1 - x_star)) - r(p.x_lean / (1 - p.x_lean)))
        return {
            "ceiling": r(Y_out / (1 + Y_out)) / p.m,
            "least_water": r(p.gas * (1 - p.y_in)) * r(Y_in - Y_out) / room,
        }

    assert misses(how_lean.problem, working) == []


def closed_loop(A, f_A, f_S):
    return 1 / r(r(1 / f_A) + r((1 - f_S) / r(A * f_S)))


def test_two_tray_columns():
    def working(p):
        def kremser(factor, stages):
            power = r(factor ** (stages + 1))
            return r(r(power - factor) / r(power - 1))

        A, S = r(p.solvent / r(p.m_cold * p.carrier)), r(r(p.m_hot * p.steam) / p.solvent)
        f_A, f_S = kremser(A, p.absorber_stages), kremser(S, p.stripper_stages)
        return {"f_A": f_A, "f_S": f_S, "recovery": closed_loop(A, f_A, f_S)}

    assert misses(two_tray_columns.problem, working) == []


def test_find_the_error():
    def working(p):
        stripping = r(p.multiple * r(p.removed * p.solvent / p.m))
        heating = r(p.solvent * 4.2 * p.approach / 2257)
        return {"bill": r(r(stripping + heating) * 0.018) * p.price * p.hours / 1000}

    assert misses(find_the_error.problem, working) == []


def diameter(W_G, W_L, flood, rho_G, rho_L, viscosity):
    log_F = r(math.log(r(r(W_L / W_G) * r(math.sqrt(rho_G / rho_L)))))
    ordinate = r(math.exp(-r(3.5021 + r(1.028 * log_F) + r(0.11093 * log_F**2))))
    C = r(math.sqrt(ordinate / r(40 * r(viscosity**0.1))))
    velocity = r(flood * r(C * r(math.sqrt((rho_L - rho_G) / rho_G))))
    return r(math.sqrt(4 * r(W_G / (rho_G * velocity)) / math.pi))


def colburn(factor, share):
    inverse = r(1 / factor)
    return r(r(math.log(r(r((1 - inverse) / (1 - share)) + inverse))) / (1 - inverse))


def test_whole_design():
    def working(p):
        absorbed = r(p.gas * p.y_in * p.recovery)
        water = r(p.water_multiple * r(absorbed / r(r(p.y_in / p.m_cold) - p.x_lean)))
        W_L = r(water * 18 / 3600)
        wide = diameter(r(p.gas * 29 / 3600), W_L, p.flood, 1.16, 995, 0.00076)
        K_ya = r(1 / r(r(1 / p.k_ya) + r(p.m_cold / p.k_xa)))
        H_OG = r(r(p.gas / 3600) / (K_ya * r(math.pi * wide**2 / 4)))
        y_out, floor = r((1 - p.recovery) * p.y_in), r(p.m_cold * p.x_lean)
        f_A = r(1 - r(y_out - floor) / r(p.y_in - floor))
        N_OG = colburn(r(water / (p.m_cold * p.gas)), f_A)

        x_rich = r(p.x_lean + r(absorbed / water))
        f_S = r(1 - p.x_lean / x_rich)
        steam = r(p.steam_multiple * r(f_S * water / p.m_hot))
        A = r(water / (p.m_warm * p.gas))
        left = r(math.exp(-r(N_OG * r(1 - 1 / A))))
        return {
            "water": water,
            "absorber_diameter": wide,
            "absorber_height": H_OG * N_OG,
            "steam": steam,
            "stripper_diameter": diameter(r(steam * 18 / 3600), W_L, p.flood, 0.59, 958, 0.00028),
            "stripper_height": p.H_OL * colburn(r(p.m_hot * steam / water), f_S),
            "warm_recovery": closed_loop(A, r((1 - left) / r(1 - left / A)), f_S),
        }

    assert misses(whole_design.problem, working, together=True) == []


def test_the_dilute_design_is_near_the_exact_one():
    for variant, p in variants(whole_design.problem, step=20):
        exact = mt.solvent_loop(
            mt.Henry(m=p.m_cold),
            mt.Henry(m=p.m_hot),
            gas=Q(p.gas, "kmol/h"),
            y_in=p.y_in,
            recovery=p.recovery,
            x_lean=p.x_lean,
            times_minimum=p.water_multiple,
            stripping_times_minimum=p.steam_multiple,
        )
        assert exact.solvent.m_as("kmol/h") == pytest.approx(
            variant.key(whole_design.water), rel=0.005
        )
        steam = exact.stripping_gas.m_as("kmol/h")
        assert 0.95 < steam / variant.key(whole_design.steam) < 1


def test_the_weaker_column_varies():
    assert_the_right_choice_varies(two_tray_columns.problem, "weaker", among=2)


def test_the_cheapest_flow_varies():
    assert_the_right_choice_varies(cost_and_margin.problem, "cheapest", among=3)


@pytest.mark.parametrize(
    "mistake", ["heater left out", "exchanger left out", "minimum for actual flow"]
)
def test_each_slip_in_the_steam_bill_is_recognised_by_name(mistake):
    for variant, p in variants(find_the_error.problem, step=10):
        kelvin = {"heater left out": 0, "exchanger left out": 100 - 30}.get(mistake, p.approach)
        multiple = 1 if mistake == "minimum for actual flow" else p.multiple
        water = 18 * p.solvent  # kg/h
        steam = multiple * p.removed * water / p.m + water * 4.2 * kelvin / 2257
        answer = Reading(steam / 1000 * p.price * p.hours / 1000)
        assert judge(variant, variant.parts["bill"], {"bill": answer}).mistake == mistake
