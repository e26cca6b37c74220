"""Chapter 4's homework by calculator, with every intermediate rounded to three figures."""

from by_hand import misses

from mtlab.chapters.ch04_operating_lines.problems import (
    balance,
    find_the_error,
    stripper,
    three_contacts,
    wash_oil,
)
from mtlab.homework import rounded as r


def ratio(fraction):
    return r(fraction / (1 - fraction))


def fraction(ratio):
    return r(ratio / (1 + ratio))


def chords(m, x_rich, X_pinned, Y_pinned):
    """Slopes from the pinned end of the line to ten points of the curve."""
    points = [r(x_rich * n / 10) for n in range(1, 11)]
    return [r(r(ratio(r(m * x)) - Y_pinned) / r(ratio(x) - X_pinned)) for x in points]


def test_point_on_the_operating_line():
    def working(p):
        carrier, Y_out = r(p.gas * (1 - p.y_in)), r((1 - p.recovery) * ratio(p.y_in))
        Y = r(Y_out + r(r(p.liquid / carrier) * ratio(p.x_cut)))
        return {"carrier": carrier, "y_out": fraction(Y_out), "y_cut": fraction(Y)}

    assert misses(balance.problem, working) == []


def test_two_crosscurrent_stages():
    def working(p):
        kept = r(1 / r(1 + r(p.liquid / 2 / r(p.m * p.gas))))
        return {"crosscurrent": r(1 - r(kept**2))}

    assert misses(three_contacts.problem, working) == []


def test_end_pinch():
    def working(p):
        absorbed = r(r(p.gas * (1 - p.y_in)) * r(p.recovery * ratio(p.y_in)))
        return {"least_solvent": r(absorbed / r(ratio(r(p.y_in / p.m)) - ratio(p.x_in)))}

    assert misses(find_the_error.problem, working) == []


def test_stripper_by_ten_chords():
    def working(p):
        oil, X_out = r(p.liquid * (1 - p.x_in)), r((1 - p.recovery) * ratio(p.x_in))
        slopes = chords(p.m, p.x_in, X_out, 0)
        least = r(oil / min(slopes))
        Y_out = r(r(oil * r(ratio(p.x_in) - X_out)) / r(p.multiple * least))
        pinch = "tangent" if min(slopes) < 0.97 * slopes[-1] else "top"
        return {"pinch": pinch, "least_gas": least, "rich_gas": fraction(Y_out)}

    assert misses(stripper.problem, working) == []


def test_washer_by_ten_chords():
    def working(p):
        carrier, Y_out = r(p.gas * (1 - p.y_in)), r((1 - p.recovery) * ratio(p.y_in))
        least = r(carrier * max(chords(p.m, p.y_in / p.m, ratio(p.x_in), Y_out)))
        gained = r(r(carrier * r(ratio(p.y_in) - Y_out)) / r(p.multiple * least))
        return {"Y_out": Y_out, "least_oil": least, "x_out": fraction(r(ratio(p.x_in) + gained))}

    assert misses(wash_oil.problem, working, together=True) == []
