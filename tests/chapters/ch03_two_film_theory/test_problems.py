"""Chapter 3's sensitive parts, worked with every intermediate rounded to three figures."""

import math

from mtlab.chapters.ch03_two_film_theory import problems as chapter
from mtlab.homework import rounded as r
from mtlab.homework.draws import VARIANTS
from mtlab.homework.judging import Reading, judge
from mtlab.homework.kinds import Status
from mtlab.homework.variant import Variant


def misses(problem, working):
    """The variants and parts in which `working` is not marked right."""
    found = []
    for number in range(VARIANTS):
        variant = Variant(problem, number)
        givens = {name: getattr(v, "magnitude", v) for name, v in variant.givens.items()}
        answers = {name: Reading(value) for name, value in working(**givens).items()}
        for name in answers:
            if judge(variant, variant.parts[name], answers).status != Status.RIGHT:
                found.append((number, name))
    return found


def test_resistances_in_series():
    def working(y, x, m, k_y, k_x):
        total = r(r(1 / k_y) + r(m / k_x))
        K_y = r(1 / total)
        flux = r(K_y * r(y - r(m * x)))
        return {"K_y": K_y, "gas_share": r(r(1 / k_y) / total), "flux": flux}

    assert misses(chapter.in_series, working) == []


def test_rate_from_handbook_coefficients():
    def working(y, x, pressure, m, k_G, k_L, area, **steps):
        K_y = r(1 / r(r(1 / r(k_G * pressure)) + r(m / r(k_L * 55.3))))
        return {"rate": r(r(K_y * r(y - r(m * x))) * area * 3600)}

    assert misses(chapter.find_the_error, working) == []


def test_quadratic_and_chord():
    def working(b_1, b_2, y, x, k_y, k_x):
        q = r(k_x / k_y)
        linear, constant = r(b_1 + q), r(y + r(q * x))
        root = r(math.sqrt(r(r(linear**2) + r(4 * b_2 * constant))))
        x_i = r((root - linear) / (2 * b_2))
        y_i, y_star = (r(r(b_1 * u) + r(b_2 * u**2)) for u in (x_i, x))
        chord = r(r(y_i - y_star) / r(x_i - x))
        return {"x_i": x_i, "chord": chord, "local_K_y": r(1 / r(r(1 / k_y) + r(chord / k_x)))}

    assert misses(chapter.curved, working) == []


def test_tie_lines_redrawn_with_inert_factors():
    def log_mean(a, b):
        return r(r(a - b) / r(math.log(r(a / b))))

    def working(y, x, m, k_y_prime, k_x_prime, duty):
        y_BM = x_BM = 1
        for _ in range(4):
            q = r(r(k_x_prime / x_BM) / r(k_y_prime / y_BM))
            x_i = r(r(y + r(q * x)) / r(m + q))
            y_i = r(m * x_i)
            # The liquid's two fractions are so close that their ordinary mean serves.
            y_BM, x_BM = log_mean(1 - y_i, 1 - y), r(1 - (x + x_i) / 2)
        flux = r(k_y_prime * r(math.log(r((1 - y_i) / (1 - y)))))
        return {"y_i": y_i, "area_needed": r(r(duty / 3600) / flux)}

    assert misses(chapter.rich, working) == []
