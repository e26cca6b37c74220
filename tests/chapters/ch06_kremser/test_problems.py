"""Chapter 6's problems by calculator, with every intermediate rounded to three figures."""

import math
from collections import Counter
from types import SimpleNamespace

import pytest

from mtlab.chapters.ch06_kremser import problems as chapter
from mtlab.homework import rounded as r3
from mtlab.homework.draws import VARIANTS
from mtlab.homework.judging import Reading, judge
from mtlab.homework.kinds import Status
from mtlab.homework.variant import numbered_variant


def share(factor, stages):
    power = r3(factor ** (stages + 1))
    return r3(r3(power - factor) / r3(power - 1))


def stages(factor, left):
    inverse = r3(1 / factor)
    return r3(r3(math.log(r3(r3((1 - inverse) / left) + inverse))) / r3(math.log(factor)))


def rating(p):
    A, floor = r3(p.liquid / r3(p.m * p.gas)), r3(p.m * p.x_in)
    f = share(A, p.stages)
    return {"factor": A, "share": f, "outlet": floor + r3((1 - f) * r3(p.y_in - floor))}


def stripper(p):
    S = r3(r3(p.m * p.air) / p.water)
    return {"S": S, "count": stages(S, 1 - p.removal)}


def find_the_error(p):
    floor = r3(p.m * p.x_in)
    left = r3(r3(p.y_out - floor) / r3(p.y_in - floor))
    return {"mended": stages(r3(p.liquid / r3(p.m * p.gas)), left)}


def design(p):
    oil = r3(p.multiple * r3(p.recovery * p.K_butane * p.gas))
    N = stages(r3(oil / r3(p.K_butane * p.gas)), 1 - p.recovery)
    absorbed = r3(p.propane * p.gas) * share(r3(oil / r3(p.K_propane * p.gas)), N)
    lost = oil * share(r3(p.K_oil * p.gas / oil), N)
    return {"oil": oil, "ideal": N, "absorbed": absorbed, "lost": lost}


WORKINGS = [rating, stripper, find_the_error, design]
CHOICES = [(chapter.enough, chapter.stripper, 2), (chapter.wrong_step, chapter.find_the_error, 4)]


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
