"""Chapter 4's homework by calculator, with every intermediate rounded to three figures."""

import numpy as np
import pytest
from by_hand import misses, variants

import mtlab as mt
from mtlab.chapters.ch04_operating_lines.problems import (
    ammonia,
    balance,
    find_the_error,
    from_readings,
    less_water,
    loaded_solvent,
    stripper,
    swing,
    three_contacts,
    two_strippers,
    us_units,
    wash_oil,
)
from mtlab.homework import rounded as r
from mtlab.homework.fairness import passes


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


def test_readings_by_flows_of_solute():
    def working(p):
        left = r(p.gas_out * p.y_out)
        fed, carrier = r(p.gas_in - p.gas_out + left), r(p.gas_out - left)
        at_tap, in_stack = (r(carrier * ratio(y)) for y in (p.y_tap, p.y_stack))
        solvent = r((fed - at_tap) / r(ratio(p.x_out) - ratio(p.x_tap)))
        return {
            "y_in": r(fed / p.gas_in),
            "x_in": fraction(r(ratio(p.x_tap) - r((at_tap - left) / solvent))),
            "bypass": r((in_stack - left) / (fed - left)),
        }

    assert misses(from_readings.problem, working) == []


@pytest.mark.parametrize("module", [three_contacts, less_water])
def test_two_crosscurrent_stages(module):
    def working(p):
        kept = r(1 / r(1 + r(p.liquid / 2 / r(p.m * p.gas))))
        return {"crosscurrent": r(1 - r(kept**2))}

    assert misses(module.problem, working) == []


@pytest.mark.parametrize("module", [find_the_error, loaded_solvent])
def test_end_pinch(module):
    def working(p):
        absorbed = r(r(p.gas * (1 - p.y_in)) * r(p.recovery * ratio(p.y_in)))
        return {"least_solvent": r(absorbed / r(ratio(r(p.y_in / p.m)) - ratio(p.x_in)))}

    assert misses(module.problem, working) == []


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


def test_tangents_agree_with_the_toolbox_and_may_be_read_3_percent_off():
    for variant, p in variants(stripper.problem, 10):
        duty = {"liquid": p.liquid, "x_in": p.x_in, "recovery": p.recovery}
        least = mt.stripper(mt.Henry(m=p.m), **duty, times_minimum=2).minimum
        assert variant.key(stripper.least_gas) == pytest.approx(least)
        assert all(passes(variant, stripper.least_gas, r(least / off)) for off in (0.97, 1.03))
    for module in (wash_oil, swing):
        for variant, p in variants(module.problem, 10):
            duty = {"gas": p.gas, "y_in": p.y_in, "x_in": p.x_in, "recovery": p.recovery}
            least = mt.absorber(mt.Henry(m=p.m), **duty, times_minimum=2).minimum
            assert variant.key(module.least_oil) == pytest.approx(least, rel=1e-3)
            assert all(passes(variant, module.least_oil, r(least * off)) for off in (0.97, 1.03))


def test_end_pinch_follows_through_from_choosing_the_top():
    hw = mt.homework("04_operating_lines", student="s4417")
    hw.answer("4a", "top")
    hw.answer("4b", "7.667 kmol/h")
    assert hw._verdict("4b").status == "follow-through"


def test_no_wrong_method_is_right_by_chance_in_edition_2():
    for variant, p in variants(less_water.problem):
        left = (1 + p.liquid / (2 * p.m * p.gas)) ** -2
        assert not passes(variant, three_contacts.crosscurrent, left)
    for variant, p in variants(loaded_solvent.problem):
        fall = ratio(p.y_in) - ratio((1 - p.recovery) * p.y_in)
        by_fractions = p.gas * (1 - p.y_in) * fall / (ratio(p.y_in / p.m) - ratio(p.x_in))
        for wrong in (p.gas * p.m * p.recovery, by_fractions):
            assert not passes(variant, find_the_error.least_solvent, wrong)


def test_ammonia_by_interpolating_the_table():
    def working(p):
        absorbed = r(r(p.gas * (1 - p.y_in)) * r(p.recovery * ratio(p.y_in)))
        y_out = fraction(r((1 - p.recovery) * ratio(p.y_in)))
        x_rich, x_lean = (r(np.interp(y, p.y_table, p.x_table)) for y in (p.y_in, y_out))
        return {
            "X_out": r(ratio(p.x_in) + r(absorbed / p.water)),
            "least_water": r(absorbed / r(ratio(x_rich) - ratio(p.x_in))),
            "richest_water": x_lean,
        }

    assert misses(ammonia.problem, working) == []


def test_drawn_washer_by_ten_chords():
    def working(p):
        carrier, Y_out = r(p.gas * (1 - p.y_in)), r((1 - p.recovery) * ratio(p.y_in))
        least = r(carrier * max(chords(p.m, p.y_in / p.m, ratio(p.x_in), Y_out)))
        gained = r(r(p.gas * p.y_in * p.recovery) / r(p.multiple * least))
        return {"least_oil": least, "x_out": fraction(r(ratio(p.x_in) + gained))}

    assert misses(swing.problem, working, together=True) == []


def test_cocurrent_stripper_by_three_trials():
    def working(p):
        stripped, X_in = r(p.liquid * p.x_in * p.recovery), ratio(p.x_in)
        slope, X = r(r(p.liquid * (1 - p.x_in)) / p.gas), X_in / 2
        for _ in range(3):
            chord = r(ratio(r(p.m * fraction(X))) / X)
            X = r(X_in * slope / (slope + chord))
        return {"least_gas": r(stripped / ratio(r(p.m * p.x_in))), "share": r(1 - X / X_in)}

    assert misses(two_strippers.problem, working) == []


def test_air_stripper_in_us_units():
    def working(p):
        water = r(r(p.water * 8.33) / 18.02)
        air = r(p.S * water / p.m)
        volume = r(air * r(10.73 * (p.temperature + 460) / p.pressure))
        fall = r(r((p.c_in - p.c_out) / 78110) / r(998 / 18.02))
        left = r(p.c_in * (1 - r(p.S * p.weak / volume)))
        return {"volume": volume, "y_out": r(r(water / air) * fall), "least_left": left}

    assert misses(us_units.problem, working) == []


@pytest.mark.parametrize(
    ("label", "answer", "mistake"),
    [
        ("1c", 0.09508, "the dilute line"),
        ("3b", "172.1 kmol/h", "x* for X*"),
        ("4b", "7.667 kmol/h", "missed tangent pinch"),
        ("4b", "15.65 kmol/h", "fractions for ratios, with the total flow"),
        ("5b", "29.55 kmol/h", "curve taken as Y = m X"),
    ],
)
def test_mistake_is_named(label, answer, mistake):
    hw = mt.homework("04_operating_lines", student="s4417")
    hw.answer(label, answer)
    assert hw._verdict(label).mistake == mistake
