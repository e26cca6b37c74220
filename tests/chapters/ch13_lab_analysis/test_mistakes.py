"""Wrong workings, done here from the printed numbers, and the names that they must be given."""

import math

import pytest
from by_hand import variants

from mtlab.chapters.ch13_lab_analysis.problems import (
    balance,
    does_it_count,
    end_effects,
    pressure_drops,
    split,
    stripper_runs,
    wider_runs,
)
from mtlab.homework import rounded
from mtlab.homework.judging import Reading, judge
from mtlab.homework.kinds import Status


def lost_over_gained(p):
    air = p.reading / 24.06 * math.sqrt(1 + p.gauge / 101.3)
    return air * (p.y_in / (1 - p.y_in) - p.y_out / (1 - p.y_out)) / (p.water * p.strength)


def velocity_at(p, reading):
    return p.flows[reading] / 60 / (math.pi * (p.diameter / 24) ** 2)


CASES = [
    (balance, "closure", lost_over_gained, "closure upside down"),
    (
        wider_runs,
        "exponent",
        lambda p: math.log(p.units_1 / p.units_2) / math.log(p.gas_2 / p.gas_1),
        "exponent of H_OG for that of K_ya",
    ),
    (wider_runs, "exponent", lambda p: p.step_4, "classmate's answer kept"),
    (split, "gas_film", lambda p: (p.fast - p.slow) / (4**0.7 - 1), "coefficients added"),
    (stripper_runs, "N_OL", lambda p: math.log(p.in_3 / p.out_3), "back-pressure left out"),
    (
        stripper_runs,
        "y_out",
        lambda p: p.liquid / p.little_gas * (p.in_3 - p.out_3) / 1e6,
        "ppm by mass taken as by moles",
    ),
    (end_effects, "H_OG", lambda p: p.deep / math.log(p.in_2 / p.out_2), "end effects left in"),
    (pressure_drops, "flooding", lambda p: velocity_at(p, -1), "a later reading"),
]


@pytest.mark.parametrize(("module", "part", "working", "name"), CASES, ids=[c[3] for c in CASES])
def test_a_wrong_working_is_named(module, part, working, name):
    for variant, p in variants(module.problem, 70):
        verdict = judge(variant, variant.parts[part], {part: Reading(rounded(working(p), 4))})
        assert name in verdict.mistake.split(" or ")


def test_the_liquid_film_follows_through_from_either_run():
    for variant, p in variants(split.problem, 40):
        k_ya = 1.2 * variant.key(variant.parts["gas_film"])
        for total, film in [(p.slow, k_ya), (p.fast, k_ya * 4**0.7)]:
            k_xa = p.m / (1 / total - 1 / film)
            answers = {"gas_film": Reading(k_ya), "liquid_film": Reading(k_xa)}
            verdict = judge(variant, variant.parts["liquid_film"], answers)
            assert verdict.status == Status.FOLLOW_THROUGH


def test_a_deviation_larger_than_its_reading_does_not_make_every_run_a_pinch():
    answers = {"sigma_force": Reading(0.0335), "verdict": Reading("near a pinch")}
    for variant, _ in variants(does_it_count.problem, 20):
        part = variant.parts["verdict"]
        assert judge(variant, part, answers).earns_marks == (variant.key(part) == "near a pinch")
