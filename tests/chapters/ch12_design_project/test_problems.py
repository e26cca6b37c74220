"""Chapter 12's homework by calculator, with every intermediate rounded to three figures."""

import math

import pytest
from by_hand import assert_the_right_choice_varies, misses, variants

import mtlab as mt
from mtlab import Q
from mtlab.chapters.ch12_design_project.problems import (
    cost_and_margin,
    drawn_stripper,
    find_the_error,
    how_lean,
    short_of_steam,
    two_tray_columns,
    unlike_columns,
    whole_design,
    wider_beds,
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


@pytest.mark.parametrize("columns", [two_tray_columns, unlike_columns])
def test_two_tray_columns(columns):
    def working(p):
        def kremser(factor, stages):
            power = r(factor ** (stages + 1))
            return r(r(power - factor) / r(power - 1))

        A, S = r(p.solvent / r(p.m_cold * p.carrier)), r(r(p.m_hot * p.steam) / p.solvent)
        f_A, f_S = kremser(A, p.absorber_stages), kremser(S, p.stripper_stages)
        return {"f_A": f_A, "f_S": f_S, "recovery": closed_loop(A, f_A, f_S)}

    assert misses(columns.problem, working) == []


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
            variant.key(variant.parts["water"]), rel=0.005
        )
        steam = exact.stripping_gas.m_as("kmol/h")
        assert 0.95 < steam / variant.key(variant.parts["steam"]) < 1


@pytest.mark.parametrize("columns", [two_tray_columns, unlike_columns])
def test_the_weaker_column_varies(columns):
    assert_the_right_choice_varies(columns.problem, "weaker", among=2)


@pytest.mark.parametrize(("designs", "among"), [(cost_and_margin, 3), (wider_beds, 4)])
def test_the_cheapest_flow_varies(designs, among):
    assert_the_right_choice_varies(designs.problem, "cheapest", among)


def test_wider_beds():
    def working(p):
        area = r(math.pi * p.diameter**2 / 4)
        costs = [
            r(r(area * Z) * p.bed_price / 1000) + r(8 * W * p.steam_price)
            for Z, W in zip(p.heights, p.steam, strict=True)
        ]
        best = p.heights[costs.index(min(costs))]
        return {"cost": costs[1], "safe_height": best * r(math.exp(r(1.645 * p.spread)))}

    assert misses(wider_beds.problem, working) == []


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


def starved_design(p):
    absorbed = r(p.gas * p.y_in * p.recovery)
    water = r(p.water_multiple * r(absorbed / r(r(p.y_in / p.m_cold) - p.x_lean)))
    wide = diameter(r(p.gas * 29 / 3600), r(water * 18 / 3600), p.flood, 1.16, 995, 0.00076)
    K_ya = r(1 / r(r(1 / p.k_ya) + r(p.m_cold / p.k_xa)))
    H_OG = r(r(p.gas / 3600) / (K_ya * r(math.pi * wide**2 / 4)))
    A = r(water / (p.m_cold * p.gas))
    f_A = r(r(p.recovery * p.y_in) / r(p.y_in - r(p.m_cold * p.x_lean)))
    f_S = r(1 - p.x_lean / r(p.x_lean + r(absorbed / water)))
    steam = r(p.steam_multiple * r(f_S * water / p.m_hot))
    N_OL = colburn(r(p.m_hot * steam / water), f_S)
    S = r(p.m_hot * r(p.supply * steam) / water)
    left = r(math.exp(-r(N_OL * r(1 - 1 / S))))
    starved = r((1 - left) / r(1 - left / S))
    back = r(f_A * (1 - starved))
    return {
        "water": water,
        "absorber_diameter": wide,
        "absorber_height": H_OG * colburn(A, f_A),
        "steam": steam,
        "stripper_height": p.H_OL * N_OL,
        "starved_lean": r(p.y_in / p.m_cold) * back / r(r(A * starved) + back),
        "starved_recovery": closed_loop(A, f_A, starved),
    }


def test_short_of_steam():
    assert misses(short_of_steam.problem, starved_design, together=True) == []


def test_a_starved_loop_must_be_followed_until_it_settles():
    """The design's lean water gives the wrong recovery, and so does that of the next lap."""
    for variant, p in variants(short_of_steam.problem, step=20):
        water, f_S = (variant.key(variant.worked[name]) for name in ("water", "starved_share"))
        f_A, x, laps = p.recovery * p.y_in / (p.y_in - p.m_cold * p.x_lean), p.x_lean, []
        for _ in range(40):
            recovery = f_A * (1 - p.m_cold * x / p.y_in)
            laps.append({"starved_lean": x, "starved_recovery": recovery})
            x = (1 - f_S) * (x + p.gas * p.y_in * recovery / water)
        for name, settled in laps[-1].items():
            part = variant.parts[name]
            assert variant.key(part) == pytest.approx(settled)
            fixed, once = (judge(variant, part, {name: Reading(lap[name])}) for lap in laps[:2])
            assert "lean loading taken as fixed" in fixed.mistake
            assert not once.earns_marks
            assert name == "starved_recovery" or "one lap only" in once.mistake


def test_the_drawn_stripper_by_the_tangents_closed_form():
    def working(p):
        oil = r(p.oil / 260)
        # The line from (X_lean, 0) touches Y = mX / (1 − (m − 1)X) where X² = X_lean / (m − 1).
        X = r(math.sqrt(p.X_lean / (p.m - 1)))
        slope = r(r(p.m * X / r(1 - (p.m - 1) * X)) / (X - p.X_lean))
        return {
            "X_rich": p.X_lean + r(r(p.gas * p.y_in * p.recovery) / oil),
            "least_steam": 18 * r(oil / slope),
        }

    assert misses(drawn_stripper.problem, working) == []


def test_unlike_columns_tell_the_loops_wrong_sums_from_the_right_one():
    for variant, p in variants(unlike_columns.problem, step=20):
        f_A, f_S = (variant.key(variant.parts[name]) for name in ("f_A", "f_S"))
        S = p.m_hot * p.steam / p.solvent
        for wrong in (f_A * f_S, *(1 / (1 / f_A + (1 - f_S) / (F * f_S)) for F in (S, 1))):
            answers = {"recovery": Reading(wrong)}
            assert judge(variant, variant.parts["recovery"], answers).mistake


@pytest.mark.parametrize(
    ("label", "answer", "mistake"),
    [
        ("2a", "0.8716", "N for N + 1"),  # Kremser's power taken as N
        ("2c", "0.7136", "shares multiplied"),  # f_A times f_S
        ("6f", "1.51 m", "recovery for the stripper's share"),  # the absorber's r in Colburn
    ],
)
def test_likely_mistakes_are_named(label, answer, mistake):
    hw = mt.homework("12_design_project", student="s4417")
    assert hw.answer(label, answer).mistake == mistake


def test_a_recovery_of_5_carries_no_marks():
    for variant, p in variants(two_tray_columns.problem, step=40):
        A, f_S = p.solvent / (p.m_cold * p.carrier), variant.key(variant.parts["f_S"])
        answers = {"f_A": Reading(5), "recovery": Reading(1 / (1 / 5 + (1 - f_S) / (A * f_S)))}
        assert not judge(variant, variant.parts["recovery"], answers).earns_marks
