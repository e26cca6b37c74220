"""Slow, plain methods that share no code with mtlab, to test it against."""

import json
import math
from itertools import pairwise
from pathlib import Path

import numpy as np
from scipy.integrate import quad
from scipy.interpolate import PchipInterpolator
from scipy.optimize import brentq, minimize_scalar

_CASES = json.loads((Path(__file__).parent / "textbook_cases.json").read_text(encoding="utf-8"))


def case(name):
    """A textbook case: its inputs, its right values and its relative tolerance."""
    (found,) = (entry for entry in _CASES if entry["id"] == name)
    return found["inputs"], found["right"], found["rel_tol"]


def ratio(fraction):
    return fraction / (1 - fraction)


def fraction(ratio):
    return ratio / (1 + ratio)


def root(function, low, high):
    return brentq(function, low, high, xtol=1e-300, rtol=1e-15, maxiter=2000)


def pchip(x, y):
    spline = PchipInterpolator(x, y)
    return lambda at: float(spline(at))


_X_SO2 = np.array([0, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.5, 0.7, 1, 1.5]) / 64.06 * 18.015 / 100
_P_SO2 = np.array([0, 0.6, 1.7, 4.7, 8.1, 11.8, 19.7, 36, 52, 79, 123.4])
#: y*(x) for SO₂ in water at 303 K, and the x at which its table ends.
so2, SO2_X_MAX = pchip(fraction(_X_SO2), _P_SO2 / 760), fraction(_X_SO2[-1])


class Tower:
    """A counter-current column from its four end compositions and its carrier gas flow."""

    def __init__(self, y_star, x_max, carrier, y_in, y_out, x_in, x_out):
        self.y_star, self.x_max, self.carrier = y_star, x_max, carrier
        self.solvent = carrier * (ratio(y_in) - ratio(y_out)) / (ratio(x_out) - ratio(x_in))
        self.y_lean, self.y_rich = sorted([y_in, y_out])
        self.x_lean = min(x_in, x_out)

    @classmethod
    def like(cls, column, y_star, x_max):
        return cls(
            y_star, x_max, column.carrier, column.y_in, column.y_out, column.x_in, column.x_out
        )

    def x(self, y):
        gain = self.carrier / self.solvent * (ratio(y) - ratio(self.y_lean))
        return fraction(ratio(self.x_lean) + gain)

    def x_star(self, y):
        return root(lambda x: self.y_star(x) - y, 0, self.x_max)

    def y_i(self, y, k_ya, k_xa, stagnant=False):
        x = self.x(y)

        def mismatch(x_i):
            y_i = self.y_star(x_i)
            return k_ya * drop(y, y_i, stagnant) - k_xa * drop(x_i, x, stagnant)

        return self.y_star(root(mismatch, 0, self.x_max))

    def integral(self, function):
        """∫ function(y) dy, in pieces that shrink towards the lean end."""
        edges = self.y_lean + (self.y_rich - self.y_lean) * np.append(0, np.geomspace(1e-7, 1, 15))
        pieces = (
            quad(function, a, b, epsabs=0, epsrel=1e-8, limit=300, full_output=1)[0]
            for a, b in pairwise(edges)
        )
        return abs(sum(pieces))

    def height(self, k_ya, k_xa, area=1, stagnant=False):
        def integrand(y):
            force = drop(y, self.y_i(y, k_ya, k_xa, stagnant), stagnant)
            return self.carrier / (k_ya * area * (1 - y) ** 2 * force)

        return self.integral(integrand)

    def overall_gas_units(self, stagnant=False):
        return self.integral(
            lambda y: 1 / (drop(y, self.y_star(self.x(y)), stagnant) * (1 - y if stagnant else 1))
        )


def drop(high, low, stagnant):
    """A film's driving force: high − low, or ln[(1 − low) / (1 − high)] if it is stagnant."""
    return math.log1p((high - low) / (1 - high)) if stagnant else high - low


def greatest(function, low, high):
    """A function's greatest value, by brute force and then a polish."""
    grid = low + (high - low) * np.union1d(np.geomspace(1e-9, 1, 1500), np.linspace(1e-9, 1, 1500))
    values = [function(x) for x in grid]
    top = int(np.argmax(values))
    bounds = grid[max(top - 1, 0)], grid[min(top + 1, grid.size - 1)]
    found = minimize_scalar(lambda x: -function(x), bounds=bounds, options={"xatol": 1e-14})
    return max(values[top], -found.fun)
