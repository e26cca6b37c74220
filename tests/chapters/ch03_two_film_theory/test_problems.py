"""Chapter 3's homework by calculator, with every intermediate rounded to three figures."""

import math
from itertools import pairwise

import pytest
from by_hand import misses, variants

import mtlab as mt
from mtlab.chapters.ch03_two_film_theory.problems import (
    backwards,
    clear_split,
    curved_line,
    find_the_error,
    finer_bubbles,
    in_series,
    measured_curve,
    rich_gas,
    richer_interface,
)
from mtlab.homework import rounded as r
from mtlab.homework.fairness import passes


@pytest.mark.parametrize("module", [in_series, clear_split])
def test_resistances_in_series(module):
    def working(p):
        total = r(r(1 / p.k_y) + r(p.m / p.k_x))
        K_y = r(1 / total)
        flux = r(K_y * r(p.y - r(p.m * p.x)))
        return {"K_y": K_y, "gas_share": r(r(1 / p.k_y) / total), "flux": flux}

    assert misses(module.problem, working) == []


def test_finer_bubbles_by_counting_them():
    def uptake(d, u):
        k_L = r(2 * math.sqrt(2e-9 / (math.pi * r(d / u))))
        bubbles = r(1 / (math.pi * d**3 / 6) / u)
        return k_L * math.pi * d**2 * bubbles

    def working(p):
        gain = r(uptake(p.fine / 1000, p.slow) / uptake(p.coarse / 1000, p.fast))
        return {"gain": gain, "after": r(p.saturated - r((p.saturated - p.before) / gain))}

    assert misses(finer_bubbles.problem, working) == []


def test_rate_from_handbook_coefficients():
    def working(p):
        K_y = r(1 / r(r(1 / r(p.k_G * p.pressure)) + r(p.m / r(p.k_L * 55.3))))
        return {"rate": r(r(K_y * r(p.y - r(p.m * p.x))) * p.area * 3600)}

    assert misses(find_the_error.problem, working) == []


def test_quadratic_and_chord():
    def working(p):
        q = r(p.k_x / p.k_y)
        linear, constant = r(p.b_1 + q), r(p.y + r(q * p.x))
        root = r(math.sqrt(r(r(linear**2) + r(4 * p.b_2 * constant))))
        x_i = r((root - linear) / (2 * p.b_2))
        y_i, y_star = (r(r(p.b_1 * u) + r(p.b_2 * u**2)) for u in (x_i, p.x))
        chord = r(r(y_i - y_star) / r(x_i - p.x))
        return {"x_i": x_i, "chord": chord, "local_K_y": r(1 / r(r(1 / p.k_y) + r(chord / p.k_x)))}

    assert misses(curved_line.problem, working) == []


@pytest.mark.parametrize("module", [rich_gas, richer_interface])
def test_tie_lines_redrawn_with_inert_factors(module):
    def log_mean(a, b):
        return r(r(a - b) / r(math.log(r(a / b))))

    def working(p):
        y_BM = x_BM = 1
        for _ in range(4):
            q = r(r(p.k_x_prime / x_BM) / r(p.k_y_prime / y_BM))
            x_i = r(r(p.y + r(q * p.x)) / r(p.m + q))
            y_i = r(p.m * x_i)
            # The liquid's two fractions are so close that their ordinary mean serves.
            y_BM, x_BM = log_mean(1 - y_i, 1 - p.y), r(1 - (p.x + x_i) / 2)
        flux = r(p.k_y_prime * r(math.log(r((1 - y_i) / (1 - p.y)))))
        return {"y_i": y_i, "area_needed": r(r(p.duty / 3600) / flux)}

    assert misses(module.problem, working, together=True) == []


def test_no_wrong_method_is_right_by_chance_in_edition_2():
    for variant, p in variants(clear_split.problem):
        assert not passes(variant, in_series.gas_share, p.k_y / (p.k_x + p.k_y))
    for variant, p in variants(richer_interface.problem):
        area = p.duty / 3600 / (p.k_y_prime * (p.y - p.m * p.x))
        assert not passes(variant, rich_gas.area_needed, area)


def test_tie_line_by_interpolating_the_table():
    def y_i(p, q):
        rows = [(y, p.y - q * (x - p.x) - y) for x, y in zip(p.x_table, p.y_table, strict=True)]
        (y0, above), (y1, below) = next(two for two in pairwise(rows) if two[1][1] < 0)
        return r(y0 + (y1 - y0) * above / (above - below))

    def working(p):
        q = r(p.k_x / p.k_y)
        flux, y_star = r(p.k_y * r(p.y - y_i(p, q))), y_i(p, 1e9)
        new_flux = r(p.k_y * r(p.y - y_i(p, 3 * q)))
        return {"flux": flux, "K_y": r(flux / r(p.y - y_star)), "new_flux": new_flux}

    assert misses(measured_curve.problem, working) == []


def test_films_from_a_measured_flux():
    def working(p):
        k_y = r(p.k_G * r(p.pressure / 14.7))
        y_i = r(p.y + r(p.flux / k_y))
        k_x = r(p.flux / r(p.x - r(y_i / p.m)))
        gas, liquid = r(k_y * r(p.in_air**0.56)), r(k_x * r(math.sqrt(p.in_water)))
        return {"y_i": y_i, "k_x": k_x, "other_K_y": r(1 / r(r(1 / gas) + r(p.m_other / liquid)))}

    assert misses(backwards.problem, working) == []


@pytest.mark.parametrize(
    ("label", "answer", "mistake"),
    [("3a", "1.24e-05 m/s", "millimetres for metres"), ("5c", "6.774e-4 kmol/m^2/s", "left out m")],
)
def test_mistake_is_named(label, answer, mistake):
    hw = mt.homework("03_two_film_theory", student="s4417")
    hw.answer(label, answer)
    assert hw._verdict(label).mistake == mistake
