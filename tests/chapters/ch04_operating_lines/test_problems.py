"""Chapter 4's sensitive parts, worked with every intermediate rounded to three figures."""

from mtlab.chapters.ch04_operating_lines import problems as chapter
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


def ratio(fraction):
    return r(fraction / (1 - fraction))


def fraction(ratio):
    return r(ratio / (1 + ratio))


def chords(m, x_rich, X_pinned, Y_pinned):
    """Slopes from the pinned end of the line to ten points of the curve."""
    points = [r(x_rich * n / 10) for n in range(1, 11)]
    return [r(r(ratio(r(m * x)) - Y_pinned) / r(ratio(x) - X_pinned)) for x in points]


def test_point_on_the_operating_line():
    def working(gas, y_in, recovery, liquid, x_cut):
        carrier, Y_out = r(gas * (1 - y_in)), r((1 - recovery) * ratio(y_in))
        Y = r(Y_out + r(r(liquid / carrier) * ratio(x_cut)))
        return {"carrier": carrier, "y_out": fraction(Y_out), "y_cut": fraction(Y)}

    assert misses(chapter.balance, working) == []


def test_two_crosscurrent_stages():
    def working(gas, liquid, m):
        kept = r(1 / r(1 + r(liquid / 2 / r(m * gas))))
        return {"crosscurrent": r(1 - r(kept**2))}

    assert misses(chapter.contacts, working) == []


def test_end_pinch():
    def working(recovery, gas, y_in, x_in, m, **steps):
        absorbed = r(r(gas * (1 - y_in)) * r(recovery * ratio(y_in)))
        return {"least_solvent": r(absorbed / r(ratio(r(y_in / m)) - ratio(x_in)))}

    assert misses(chapter.find_the_error, working) == []


def test_stripper_by_ten_chords():
    def working(liquid, x_in, recovery, m, multiple):
        oil, X_out = r(liquid * (1 - x_in)), r((1 - recovery) * ratio(x_in))
        slopes = chords(m, x_in, X_out, 0)
        least = r(oil / min(slopes))
        Y_out = r(r(oil * r(ratio(x_in) - X_out)) / r(multiple * least))
        pinch = "tangent" if min(slopes) < 0.97 * slopes[-1] else "top"
        return {"pinch": pinch, "least_gas": least, "rich_gas": fraction(Y_out)}

    assert misses(chapter.stripping, working) == []


def test_washer_by_ten_chords():
    def working(recovery, gas, y_in, x_in, m, multiple):
        carrier, Y_out = r(gas * (1 - y_in)), r((1 - recovery) * ratio(y_in))
        least = r(carrier * max(chords(m, y_in / m, ratio(x_in), Y_out)))
        gained = r(r(carrier * r(ratio(y_in) - Y_out)) / r(multiple * least))
        return {"Y_out": Y_out, "least_oil": least, "x_out": fraction(r(ratio(x_in) + gained))}

    assert misses(chapter.wash_oil, working) == []
