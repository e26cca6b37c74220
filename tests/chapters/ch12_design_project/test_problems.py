"""Chapter 12's problems by calculator, with every intermediate rounded to three figures."""

import math
from collections import Counter
from types import SimpleNamespace

import pytest

import mtlab as mt
from mtlab import Q
from mtlab.chapters.ch12_design_project import problems as chapter
from mtlab.homework import rounded as r3
from mtlab.homework.draws import VARIANTS
from mtlab.homework.judging import Reading, judge
from mtlab.homework.kinds import Status
from mtlab.homework.variant import numbered_variant


def variants(problem):
    for number in range(VARIANTS):
        variant = numbered_variant(problem, number)
        plain = {name: getattr(v, "magnitude", v) for name, v in variant.givens.items()}
        yield variant, SimpleNamespace(**plain)


def how_lean(p):
    Y_in = r3(p.y_in / (1 - p.y_in))
    Y_out = r3((1 - p.recovery) * Y_in)
    x_star = r3(p.y_in / p.m)
    room = r3(r3(x_star / (1 - x_star)) - r3(p.x_lean / (1 - p.x_lean)))
    return {
        "ceiling": r3(Y_out / (1 + Y_out)) / p.m,
        "least_water": r3(p.gas * (1 - p.y_in)) * r3(Y_in - Y_out) / room,
    }


def closed_loop(A, f_A, f_S):
    return 1 / r3(r3(1 / f_A) + r3((1 - f_S) / r3(A * f_S)))


def rating(p):
    def kremser(factor, stages):
        power = r3(factor ** (stages + 1))
        return r3(r3(power - factor) / r3(power - 1))

    A, S = r3(p.solvent / r3(p.m_cold * p.carrier)), r3(r3(p.m_hot * p.steam) / p.solvent)
    f_A, f_S = kremser(A, p.absorber_stages), kremser(S, p.stripper_stages)
    return {"f_A": f_A, "f_S": f_S, "recovery": closed_loop(A, f_A, f_S)}


def steam_bill(p):
    stripping = r3(p.multiple * r3(p.removed * p.solvent / p.m))
    heating = r3(p.solvent * 4.2 * p.approach / 2257)
    return {"bill": r3(r3(stripping + heating) * 0.018) * p.price * p.hours / 1000}


def diameter(W_G, W_L, flood, rho_G, rho_L, viscosity):
    log_F = r3(math.log(r3(r3(W_L / W_G) * r3(math.sqrt(rho_G / rho_L)))))
    ordinate = r3(math.exp(-r3(3.5021 + r3(1.028 * log_F) + r3(0.11093 * log_F**2))))
    C = r3(math.sqrt(ordinate / r3(40 * r3(viscosity**0.1))))
    velocity = r3(flood * r3(C * r3(math.sqrt((rho_L - rho_G) / rho_G))))
    return r3(math.sqrt(4 * r3(W_G / (rho_G * velocity)) / math.pi))


def colburn(factor, share):
    inverse = r3(1 / factor)
    return r3(r3(math.log(r3(r3((1 - inverse) / (1 - share)) + inverse))) / (1 - inverse))


def design(p):
    absorbed = r3(p.gas * p.y_in * p.recovery)
    water = r3(p.water_multiple * r3(absorbed / r3(r3(p.y_in / p.m_cold) - p.x_lean)))
    W_L = r3(water * 18 / 3600)
    wide = diameter(r3(p.gas * 29 / 3600), W_L, p.flood, 1.16, 995, 0.00076)
    K_ya = r3(1 / r3(r3(1 / p.k_ya) + r3(p.m_cold / p.k_xa)))
    H_OG = r3(r3(p.gas / 3600) / (K_ya * r3(math.pi * wide**2 / 4)))
    y_out, floor = r3((1 - p.recovery) * p.y_in), r3(p.m_cold * p.x_lean)
    f_A = r3(1 - r3(y_out - floor) / r3(p.y_in - floor))
    N_OG = colburn(r3(water / (p.m_cold * p.gas)), f_A)

    x_rich = r3(p.x_lean + r3(absorbed / water))
    f_S = r3(1 - p.x_lean / x_rich)
    steam = r3(p.steam_multiple * r3(f_S * water / p.m_hot))
    A = r3(water / (p.m_warm * p.gas))
    left = r3(math.exp(-r3(N_OG * r3(1 - 1 / A))))
    return {
        "water": water,
        "absorber_diameter": wide,
        "absorber_height": H_OG * N_OG,
        "steam": steam,
        "stripper_diameter": diameter(r3(steam * 18 / 3600), W_L, p.flood, 0.59, 958, 0.00028),
        "stripper_height": p.H_OL * colburn(r3(p.m_hot * steam / water), f_S),
        "warm_recovery": closed_loop(A, r3((1 - left) / r3(1 - left / A)), f_S),
    }


@pytest.mark.parametrize(
    ("problem", "work"),
    [
        (chapter.how_lean, how_lean),
        (chapter.rating, rating),
        (chapter.find_the_error, steam_bill),
        (chapter.design, design),
    ],
)
def test_three_figure_working_passes(problem, work):
    failed = []
    for variant, givens in variants(problem):
        answers = {name: Reading(r3(value)) for name, value in work(givens).items()}
        for name, answer in answers.items():
            part = variant.parts[name]
            if judge(variant, part, answers).status != Status.RIGHT:
                failed.append((variant.number, name, answer.value / variant.key(part)))
    assert failed == []


@pytest.mark.parametrize(
    ("part", "problem", "different"),
    [
        (chapter.weaker, chapter.rating, 2),
        (chapter.wrong_step, chapter.find_the_error, 4),
        (chapter.cheapest, chapter.choosing, 3),
    ],
)
def test_the_right_choice_varies(part, problem, different):
    keys = Counter(variant.key(part) for variant, _ in variants(problem))
    assert len(keys) >= different and max(keys.values()) < 0.7 * VARIANTS


def test_the_dilute_design_is_near_the_exact_one():
    for variant, p in list(variants(chapter.design))[::20]:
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
        assert exact.solvent.m_as("kmol/h") == pytest.approx(variant.key(chapter.water), rel=0.005)
        steam = exact.stripping_gas.m_as("kmol/h")
        assert 0.95 < steam / variant.key(chapter.steam) < 1  # the statement's "few per cent"
