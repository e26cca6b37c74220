"""Chapter 3's homework by calculator, with every intermediate rounded to three figures."""

import math

from by_hand import misses

from mtlab.chapters.ch03_two_film_theory.problems import (
    curved_line,
    find_the_error,
    in_series,
    rich_gas,
)
from mtlab.homework import rounded as r


def test_resistances_in_series():
    def working(p):
        total = r(r(1 / p.k_y) + r(p.m / p.k_x))
        K_y = r(1 / total)
        flux = r(K_y * r(p.y - r(p.m * p.x)))
        return {"K_y": K_y, "gas_share": r(r(1 / p.k_y) / total), "flux": flux}

    assert misses(in_series.problem, working) == []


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


def test_tie_lines_redrawn_with_inert_factors():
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

    assert misses(rich_gas.problem, working, together=True) == []
