"""Chapter 7's homework by calculator, with every intermediate rounded to three figures."""

import math

import pytest
from by_hand import misses

from mtlab.chapters.ch07_packed_height.problems import find_the_error, one_slice, simpson
from mtlab.homework import rounded as r


def test_one_slice():
    def working(p):
        ratio = r(p.k_xa / p.k_ya)
        y_i = r(p.m * r(r(p.y + r(ratio * p.x)) / r(p.m + ratio)))
        below = r(p.k_ya * r(math.pi * p.diameter**2 / 4) * (1 - p.y) * r(p.y - y_i))
        return {"y_i": y_i, "depth": 100 * r(0.005 * r(p.gas / 3600) / below)}

    assert misses(one_slice.problem, working) == []


@pytest.mark.xfail(strict=True, reason="in one variant this is 1.2 % off, and 1 % is allowed")
def test_simpson():
    def working(p):
        f = [r(1 / (r((1 - y) ** 2) * (y - y_i))) for y, y_i in zip(p.y, p.y_i, strict=True)]
        integral = r((p.y[1] - p.y[0]) / 3 * r(f[0] + 4 * f[1] + 2 * f[2] + 4 * f[3] + f[4]))
        return {"simpson_height": r(r(p.carrier / 3600) / (p.k_ya * p.area)) * integral}

    assert misses(simpson.problem, working) == []


def test_find_the_error():
    def working(p):
        change = r(p.recovery * r(p.y_in / (1 - p.y_in)))
        return {"X_out": r(p.gas * (1 - p.y_in)) * change / p.liquid}

    assert misses(find_the_error.problem, working) == []
