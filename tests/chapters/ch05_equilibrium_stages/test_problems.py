"""Chapter 5's homework by calculator, with every intermediate rounded to three figures."""

import math

from by_hand import assert_the_right_choice_varies, misses

from mtlab.chapters.ch05_equilibrium_stages.problems import (
    find_the_error,
    first_steps,
    oil_design,
    rating,
    to_trays,
)
from mtlab.homework import rounded as r


def across(Y, m):
    x = r(r(Y / (1 + Y)) / m)
    return r(x / (1 - x))


def test_first_steps():
    def working(p):
        X_1 = across(p.Y_1, p.m)
        Y_2 = r(p.Y_1 + r(r(p.solvent / p.carrier) * r(X_1 - p.X_0)))
        return {"X_1": X_1, "Y_2": Y_2, "X_2": across(Y_2, p.m)}

    assert misses(first_steps.problem, working) == []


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
