"""Chapter 8's homework by calculator, with every intermediate rounded to three figures."""

import math

from by_hand import misses

from mtlab.chapters.ch08_transfer_units.problems import column_test, find_the_error, stripper_design
from mtlab.homework import rounded as r


def colburn(inverse, f):
    return r(r(math.log(r(r(r(1 - inverse) / (1 - f)) + inverse))) / r(1 - inverse))


def test_column_test():
    def working(p):
        change = r(p.y_in - p.y_out)
        bottom = r(p.y_in - r(p.m * r(p.x_in + r(r(p.gas / p.liquid) * change))))
        top = r(p.y_out - r(p.m * p.x_in))
        units = r(change / r(r(bottom - top) / r(math.log(r(bottom / top)))))
        K_ya = r(p.gas / 3600) / r(r(p.height / units) * r(math.pi * p.diameter**2 / 4))
        return {"bottom": bottom, "measured": units, "coefficient": K_ya}

    assert misses(column_test.problem, working, together=True) == []


def test_find_the_error():
    def working(p):
        A = r(p.liquid / (p.m * p.gas))
        return {"mended": r(p.H_G + r(p.H_L / A)) * colburn(r(1 / A), p.recovery)}

    assert misses(find_the_error.problem, working) == []


def test_stripper_design():
    def working(p):
        S = r(p.m * p.gas / p.liquid)
        H_OL = r(p.H_L + r(p.H_G / S))
        hetp = H_OL * r(math.log(S)) / r(1 - r(1 / S))
        return {"H_OL": H_OL, "bed": H_OL * colburn(r(1 / S), p.recovery), "hetp": hetp}

    assert misses(stripper_design.problem, working) == []
