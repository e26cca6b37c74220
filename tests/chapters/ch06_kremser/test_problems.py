"""Chapter 6's homework by calculator, with every intermediate rounded to three figures."""

import math

from by_hand import assert_the_right_choice_varies, misses

from mtlab.chapters.ch06_kremser.problems import air_stripper, find_the_error, group_design, rating
from mtlab.homework import rounded as r


def share(factor, stages):
    power = r(factor ** (stages + 1))
    return r(r(power - factor) / r(power - 1))


def stages(factor, left):
    inverse = r(1 / factor)
    return r(r(math.log(r(r((1 - inverse) / left) + inverse))) / r(math.log(factor)))


def test_rating():
    def working(p):
        A, floor = r(p.liquid / r(p.m * p.gas)), r(p.m * p.x_in)
        f = share(A, p.stages)
        return {"factor": A, "share": f, "outlet": floor + r((1 - f) * r(p.y_in - floor))}

    assert misses(rating.problem, working) == []


def test_air_stripper():
    def working(p):
        S = r(r(p.m * p.air) / p.water)
        return {"S": S, "count": stages(S, 1 - p.removal)}

    assert misses(air_stripper.problem, working) == []


def test_find_the_error():
    def working(p):
        floor = r(p.m * p.x_in)
        left = r(r(p.y_out - floor) / r(p.y_in - floor))
        return {"mended": stages(r(p.liquid / r(p.m * p.gas)), left)}

    assert misses(find_the_error.problem, working) == []


def test_group_design():
    def working(p):
        oil = r(p.multiple * r(p.recovery * p.K_butane * p.gas))
        N = stages(r(oil / r(p.K_butane * p.gas)), 1 - p.recovery)
        absorbed = r(p.propane * p.gas) * share(r(oil / r(p.K_propane * p.gas)), N)
        lost = oil * share(r(p.K_oil * p.gas / oil), N)
        return {"oil": oil, "ideal": N, "absorbed": absorbed, "lost": lost}

    assert misses(group_design.problem, working) == []


def test_the_right_answer_to_the_spare_blower_varies():
    assert_the_right_choice_varies(air_stripper.problem, "enough", among=2)
