"""Chapter 5's homework by calculator, with every intermediate rounded to three figures."""

import math

import numpy as np
import pytest
from by_hand import assert_the_right_choice_varies, misses

import mtlab as mt
from mtlab.chapters.ch05_equilibrium_stages.problems import (
    ammonia_table,
    find_the_error,
    first_steps,
    first_steps_wider,
    froth_to_trays,
    oil_design,
    rating,
    real_trays,
    steam_stripper,
    to_trays,
)
from mtlab.homework import rounded as r


def across(Y, m):
    x = r(r(Y / (1 + Y)) / m)
    return r(x / (1 - x))


@pytest.mark.parametrize("module", [first_steps, first_steps_wider])
def test_first_steps(module):
    def working(p):
        X_1 = across(p.Y_1, p.m)
        Y_2 = r(p.Y_1 + r(r(p.solvent / p.carrier) * r(X_1 - p.X_0)))
        return {"X_1": X_1, "Y_2": Y_2, "X_2": across(Y_2, p.m)}

    assert misses(module.problem, working) == []


def test_to_trays():
    def working(p):
        S = r(p.m * p.gas / p.liquid)
        overall = r(r(math.log(r(1 + p.murphree * (S - 1)))) / r(math.log(S)))
        return {"overall": overall, "trays": math.ceil(r(p.stages / overall))}

    assert misses(to_trays.problem, working) == []


def test_find_the_error():
    def working(p):
        y = r(p.m * r(p.X_1 / (1 + p.X_1)))
        return {"oil_above": p.X_1 + r(r(p.steam / p.oil) * r(y / (1 - y)))}

    assert misses(find_the_error.problem, working) == []


def test_rating():
    def working(p):
        def miss(Y_out):
            Y = Y_out
            for _ in range(3):
                Y = r(Y_out + r(p.flow_ratio * across(Y, p.henry)))
            return Y - p.Y_in

        low, high = 0, p.Y_in
        for _ in range(14):
            guess = r((low + high) / 2)
            low, high = (guess, high) if miss(guess) < 0 else (low, guess)
        return {"outlet": guess}

    assert misses(rating.problem, working) == []


def test_oil_design():
    def working(p):
        carrier, Y_in = r(p.gas * (1 - p.y_in)), r(p.y_in / (1 - p.y_in))
        Y_out, x_star = r((1 - p.recovery) * Y_in), r(p.y_in / p.m)
        absorbed = r(p.gas * p.y_in * p.recovery)
        oil = r(p.multiple * r(absorbed / r(x_star / (1 - x_star))))
        slope, X_out, Xs = r(oil / carrier), r(absorbed / oil), [0]
        while Xs[-1] < X_out:
            Xs.append(across(r(Y_out + r(slope * Xs[-1])), p.m))
        ideal = r(len(Xs) - 2 + (X_out - Xs[-2]) / (Xs[-1] - Xs[-2]))
        efficiency = r(0.192 - r(0.578 * r(math.log10(p.viscosity))))
        return {"oil": oil, "ideal": ideal, "efficiency": efficiency, "real": ideal / efficiency}

    assert misses(oil_design.problem, working) == []


def test_the_right_answer_to_more_stages_varies():
    assert_the_right_choice_varies(rating.problem, "reachable", among=2)


def test_froth_to_trays():
    def working(p):
        point = r(1 - r(math.exp(-r(p.deeper * r(-math.log(1 - p.pilot))))))
        S = r(p.m * p.gas / p.liquid)
        dry = r(math.expm1(r(S * point)) / S)
        E = r(dry / (1 + r(dry * r(p.psi / (1 - p.psi)))))
        overall = r(r(math.log(r(1 + E * (S - 1)))) / r(math.log(S)))
        return {"point": point, "murphree": E, "trays": math.ceil(r(p.stages / overall))}

    assert misses(froth_to_trays.problem, working, together=True) == []


def test_the_printed_table_is_the_bundled_solubility():
    x, y = mt.solubility("NH3", mt.Q("293 K")).points
    assert pytest.approx(x / (1 - x), rel=1e-4) == ammonia_table.LIQUID
    assert pytest.approx(760 * y, rel=1e-4) == ammonia_table.MMHG


def test_ammonia_table():
    """This student turns the table into mole ratios first, and joins its points with a ruler."""
    Ys = [r(p / (760 - p)) for p in ammonia_table.MMHG]

    def working(p):
        Y_in, carrier = r(p.y_in / (1 - p.y_in)), r(p.gas * (1 - p.y_in))
        Y_out, richest = r((1 - p.recovery) * Y_in), r(np.interp(Y_in, Ys, ammonia_table.LIQUID))
        least = r(carrier * (Y_in - Y_out) / richest)
        slope, X_out, Xs = r(p.multiple * least / carrier), r(richest / p.multiple), [0]
        while Xs[-1] < X_out:
            Xs.append(r(np.interp(r(Y_out + slope * Xs[-1]), Ys, ammonia_table.LIQUID)))
        ideal = len(Xs) - 2 + (X_out - Xs[-2]) / (Xs[-1] - Xs[-2])
        return {"least": least, "ideal": ideal, "best": p.short * richest / (carrier * Y_in)}

    assert misses(ammonia_table.problem, working) == []


def test_steam_stripper():
    def working(p):
        def up(X):
            y = r(p.m * r(X / (1 + X)))
            return r(y / (1 - y))

        steepest = r(min(up(X) / (X - p.X_out) for X in (0.06, 0.08, 0.10, 0.12)))
        least = r(18 * r(r(p.oil / p.molar_mass) / steepest))
        slope, Ys = r(steepest / p.multiple), [0]
        Y_top = r(slope * (p.X_in - p.X_out))
        while Ys[-1] < Y_top:
            Ys.append(up(r(p.X_out + Ys[-1] / slope)))
        ideal = r(len(Ys) - 2 + (Y_top - Ys[-2]) / (Ys[-1] - Ys[-2]))
        z = r(math.log10(r(p.m * p.molar_mass * p.viscosity / p.density)))
        percent = r(10 ** r(1.597 - r(0.199 * z) - r(0.0896 * z**2)))
        return {"least": least, "ideal": ideal, "real": 100 * ideal / percent}

    assert misses(steam_stripper.problem, working, together=True) == []


def test_real_trays():
    def working(p):
        slope = r((p.y_in - p.y_out) / p.x_out)

        def count(E):
            ys = [p.y_in]
            while ys[-1] > p.y_out:
                y_star = r(p.m * r((ys[-1] - p.y_out) / slope))
                ys.append(r(ys[-1] - r(E * (ys[-1] - y_star))))
            return r(len(ys) - 2 + (ys[-2] - p.y_out) / (ys[-2] - ys[-1]))

        E = r((p.y_in - p.y_above) / (p.y_in - r(p.m * p.x_out)))
        return {"murphree": E, "real": count(E), "overall": count(1) / count(E)}

    assert misses(real_trays.problem, working) == []
