"""Chapter 5's problems by calculator, with every intermediate rounded to three figures."""

import math
from collections import Counter
from types import SimpleNamespace

import pytest

from mtlab.chapters.ch05_equilibrium_stages import problems as chapter
from mtlab.homework import rounded as r3
from mtlab.homework.draws import VARIANTS
from mtlab.homework.judging import Reading, judge
from mtlab.homework.kinds import Status
from mtlab.homework.variant import numbered_variant


def across(Y, m):
    x = r3(r3(Y / (1 + Y)) / m)
    return r3(x / (1 - x))


def by_hand(p):
    X_1 = across(p.Y_1, p.m)
    Y_2 = r3(p.Y_1 + r3(r3(p.solvent / p.carrier) * r3(X_1 - p.X_0)))
    return {"X_1": X_1, "Y_2": Y_2, "X_2": across(Y_2, p.m)}


def ordering(p):
    S = r3(p.m * p.gas / p.liquid)
    overall = r3(r3(math.log(r3(1 + p.murphree * (S - 1)))) / r3(math.log(S)))
    return {"overall": overall, "trays": math.ceil(r3(p.stages / overall))}


def find_the_error(p):
    y = r3(p.m * r3(p.X_1 / (1 + p.X_1)))
    return {"oil_above": p.X_1 + r3(r3(p.steam / p.oil) * r3(y / (1 - y)))}


def rating(p):
    def miss(Y_out):
        Y = Y_out
        for _ in range(3):
            Y = r3(Y_out + r3(p.flow_ratio * across(Y, p.henry)))
        return Y - p.Y_in

    low, high = 0, p.Y_in
    for _ in range(14):
        guess = r3((low + high) / 2)
        low, high = (guess, high) if miss(guess) < 0 else (low, guess)
    return {"outlet": guess}


def design(p):
    carrier, Y_in = r3(p.gas * (1 - p.y_in)), r3(p.y_in / (1 - p.y_in))
    Y_out, x_star = r3((1 - p.recovery) * Y_in), r3(p.y_in / p.m)
    absorbed = r3(p.gas * p.y_in * p.recovery)
    oil = r3(p.multiple * r3(absorbed / r3(x_star / (1 - x_star))))
    slope, X_out, Xs = r3(oil / carrier), r3(absorbed / oil), [0]
    while Xs[-1] < X_out:
        Xs.append(across(r3(Y_out + r3(slope * Xs[-1])), p.m))
    ideal = r3(len(Xs) - 2 + (X_out - Xs[-2]) / (Xs[-1] - Xs[-2]))
    efficiency = r3(0.192 - r3(0.578 * r3(math.log10(p.viscosity))))
    return {"oil": oil, "ideal": ideal, "efficiency": efficiency, "real": ideal / efficiency}


WORKINGS = [by_hand, ordering, find_the_error, rating, design]
CHOICES = [(chapter.reachable, chapter.rating, 2), (chapter.wrong_step, chapter.find_the_error, 4)]


@pytest.mark.parametrize("work", WORKINGS)
def test_three_figure_working_passes(work):
    failed = []
    for number in range(VARIANTS):
        variant = numbered_variant(getattr(chapter, work.__name__), number)
        plain = {name: getattr(v, "magnitude", v) for name, v in variant.givens.items()}
        answers = {name: Reading(r3(v)) for name, v in work(SimpleNamespace(**plain)).items()}
        for name, answer in answers.items():
            part = variant.parts[name]
            if judge(variant, part, answers).status != Status.RIGHT:
                failed.append((number, name, answer.value / variant.key(part)))
    assert failed == []


@pytest.mark.parametrize(("part", "problem", "different"), CHOICES)
def test_the_right_choice_varies(part, problem, different):
    keys = Counter(numbered_variant(problem, n).key(part) for n in range(VARIANTS))
    assert len(keys) == different and max(keys.values()) < 0.7 * VARIANTS
