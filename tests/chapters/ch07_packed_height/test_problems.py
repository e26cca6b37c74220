"""Chapter 7's homework by calculator, with every intermediate rounded to three figures."""

import math

import numpy as np
import pytest
from by_hand import misses

import mtlab as mt
from mtlab.chapters.ch07_packed_height.problems import (
    degasser,
    drawn_absorber,
    drawn_stripper,
    find_the_error,
    flux_error,
    one_slice,
    simpson,
)
from mtlab.homework import rounded as r
from mtlab.homework.kinds import Status

CHAPTER = "07_packed_height"


def test_one_slice():
    def working(p):
        ratio = r(p.k_xa / p.k_ya)
        y_i = r(p.m * r(r(p.y + r(ratio * p.x)) / r(p.m + ratio)))
        below = r(p.k_ya * r(math.pi * p.diameter**2 / 4) * (1 - p.y) * r(p.y - y_i))
        return {"y_i": y_i, "depth": 100 * r(0.005 * r(p.gas / 3600) / below)}

    assert misses(one_slice.problem, working) == []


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


def test_flux_error():
    def working(p):
        G_y = r(r(p.gas / 3600) / r(math.pi * p.diameter**2 / 4))
        k_ya = r(p.constant * r(G_y**0.7) * r(p.G_x**0.25))
        return {"mended": r(r(G_y / 29) / k_ya) * r(-math.log(1 - p.recovery))}

    assert misses(flux_error.problem, working) == []


def crossing(curve, x, y, slope):
    """Where a tie line meets the curve, read to a quarter of a per cent of the paper."""
    along = np.linspace(0, 0.0015, 301)
    on_curve = curve.y(along)
    x_i = np.interp(0, on_curve - (y + slope * (along - x)), along)
    return 3e-6 * round(x_i / 3e-6), 7.5e-5 * round(np.interp(x_i, along, on_curve) / 7.5e-5)


def by_simpson(span, forces):
    return r(span / 6 * r(r(1 / forces[0]) + 4 * r(1 / forces[1]) + r(1 / forces[2])))


def test_drawn_absorber():
    curve = mt.solubility("SO2", mt.Q("293 K"))

    def working(p):
        span, slope = p.y_in - p.y_out, -r(p.k_xa / p.k_ya)
        x_out = r(r(p.gas / p.liquid) * span)
        bulk = [(share * x_out, p.y_out + share * span) for share in (0, 0.5, 1)]
        factor = r(r(p.gas / 3600) / (p.k_ya * r(math.pi * p.diameter**2 / 4)))
        film = [y - crossing(curve, x, y, slope)[1] for x, y in bulk]
        overall = [r(y - curve.y(x)) for x, y in bulk]
        heights = [factor * by_simpson(span, forces) for forces in (film, overall)]
        return {"x_out": x_out, "height": heights[0], "shortest": heights[1]}

    assert misses(drawn_absorber.problem, working) == []


def test_drawn_stripper():
    curve = mt.solubility("SO2", mt.Q("303 K"))

    def working(p):
        span, k_xa = p.x_in - p.x_out, r(p.k_La * p.density)
        slope, y_out = -r(k_xa / r(p.k_Ga * p.pressure)), r(r(p.liquid / p.gas) * span)
        bulk = [(p.x_out + share * span, share * y_out) for share in (0, 0.5, 1)]
        forces = [x - crossing(curve, x, y, slope)[0] for x, y in bulk]
        factor = r(r(p.liquid / 3600) / (k_xa * r(math.pi * p.diameter**2 / 4)))
        tap = factor * r(span / 4 * r(r(1 / forces[1]) + r(1 / forces[2])))
        return {"slope": slope, "height": factor * by_simpson(span, forces), "tap": tap}

    assert misses(drawn_stripper.problem, working) == []


def test_degasser():
    def working(p):
        area, new_area = (r(math.pi * across**2 / 4) for across in (p.diameter, p.new_diameter))
        flow, new_flow = (r(gallons * 60 / 7.481) for gallons in (p.flow, p.new_flow))
        K_La = r(r(flow / area) * r(math.log(r(p.c_in / p.c_out))) / p.height)
        faster = r(K_La * r(r(new_flow / flow) ** p.power))
        outlet = p.c_in / r(math.exp(r(faster * area * p.height / new_flow)))
        slower = r(K_La * r(r(r(new_flow / new_area) / r(flow / area)) ** p.power))
        height = r(r(new_flow / new_area) / slower) * r(math.log(r(p.c_in / p.limit)))
        return {"K_La": K_La, "outlet": outlet, "new_height": height}

    assert misses(degasser.problem, working, together=True) == []


def verdict(edition, answers):
    """On the last of some answers by the student s4417, given in order."""
    hw = mt.homework(CHAPTER, student="s4417", edition=edition)
    return [hw.answer(label, answer) for label, answer in answers.items()][-1]


@pytest.mark.parametrize(
    ("label", "answer", "name"),
    [
        ("1b", "0.0173 m", "overall force with a film coefficient"),
        ("3b", "8.551 m", "h for h/3"),
        ("5a", "914.5 kmol/h", "fractions for ratios"),
        ("5b", "1.506 m", "ruled operating line"),
        ("5b", "1.527 m", "log mean with the mean flow"),
    ],
)
def test_a_likely_mistake_is_named(label, answer, name):
    assert verdict(1, {label: answer}).mistake == name


@pytest.mark.parametrize("answer", ["1.9e4 kg/h", "1058 kmol/h", "5.3 kg/s"])
def test_the_water_flow_may_be_by_mass(answer):
    assert verdict(1, {"5a": answer}).status == Status.RIGHT


def test_an_interface_richer_than_the_gas_carries_nothing():
    assert not verdict(1, {"1a": 0.2, "1b": "-0.0411 m"}).earns_marks


def test_a_bed_of_a_millimetre_carries_nothing():
    assert not verdict(1, {"5b": "0.001 m", "5c": 0.14}).earns_marks


def test_a_height_follows_from_the_students_own_tie_lines():
    p = mt.homework(CHAPTER, student="s4417", edition=2).problem(5)
    curve, span = mt.solubility("SO2", mt.Q("293 K")), p.y_in - p.y_out
    x_out = float(p.gas / p.liquid) * span
    bulk = [(share * x_out, p.y_out + share * span) for share in (0, 0.5, 1)]
    ends = [crossing(curve, x, y, -12) for x, y in bulk]  # far too shallow
    ties = [f"tie ({x}, {y}) ({a}, {b})" for (x, y), (a, b) in zip(bulk, ends, strict=True)]
    drawing = "; ".join([f"line (0, {p.y_out}) ({x_out}, {p.y_in})", *ties])
    forces = [y - y_i for (_, y), (_, y_i) in zip(bulk, ends, strict=True)]
    height = p.gas / (p.k_ya * math.pi * p.diameter**2 / 4) * by_simpson(span, forces)
    assert verdict(2, {"5b": drawing}).mistake == "tie line too shallow"
    assert verdict(2, {"5b": drawing, "5c": height}).status == Status.FOLLOW_THROUGH
