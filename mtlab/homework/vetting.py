"""Tries a problem on every set of numbers that a student can get."""

import warnings
from collections.abc import Iterator
from typing import Any

import numpy as np

from mtlab.homework import wording
from mtlab.homework.draws import VARIANTS, rounded
from mtlab.homework.judging import Reading, judge
from mtlab.homework.kinds import Formula, Number, Status
from mtlab.homework.problem import Part, Problem
from mtlab.homework.variant import Variant

#: A mistake must miss the key by this many tolerances, so that rounding cannot turn it right.
_CLEARANCE = 1.5
_MOST_FIGURES = 5


def vet(problem: Problem, variants: int = VARIANTS) -> list[str]:
    """What is wrong with a problem, as sentences. An empty list means that it is sound.

    In every variant the givens must be round, and the key must compute without a warning and lie
    in its `sensible` range. The key must pass even from three-figure working, an answer 5 % off
    must fail, and each known mistake must be clear of the key and be named as itself.
    """
    faults: dict[str, list[str]] = {}
    for number in range(variants):
        where = "drawing the numbers"
        try:
            with warnings.catch_warnings(action="error"):
                variant = Variant(problem, number)
                found = list(_given_faults(variant))
                for part in problem.parts:
                    where = f"part {part.name}"
                    found += [
                        (f"{where}: {what}", detail) for what, detail in _faults(variant, part)
                    ]
        except Exception as error:
            found = [(f"{where} raises {type(error).__name__}", str(error))]
        for what, detail in found:
            faults.setdefault(what, []).append(f"variant {number}{': ' if detail else ''}{detail}")
    return [
        f"{problem.name}, {what}, in {len(seen)} of {variants} variants ({seen[0]})"
        for what, seen in faults.items()
    ]


def _given_faults(variant: Variant) -> Iterator[tuple[str, str]]:
    problem = variant.problem
    wording.statement(variant, 1)
    printed = wording.slots(" ".join([problem.statement, *(p.question for p in problem.parts)]))
    for name, value in variant.givens.items():
        if name in variant.parts:
            yield f"{name} is both a given and a part", ""
        if name not in printed and name[0] != "_":
            yield f"the given {name} is never printed", ""
        if name in printed and not isinstance(value, str):
            for entry in np.ravel(getattr(value, "magnitude", value)):
                if not isinstance(entry, str) and entry != rounded(entry, _MOST_FIGURES):
                    yield f"the given {name} is not rounded", repr(float(entry))


def _faults(variant: Variant, part: Part) -> Iterator[tuple[str, str]]:
    kind, key = part.kind, variant.key(part)
    for text in (*part.hints, *(mistake.feedback for mistake in part.mistakes)):
        wording.fill(text, variant)

    if part.by_hand:
        return

    def verdict(value: Any, **earlier: Reading) -> Any:
        return judge(variant, part, {part.name: Reading(value), **earlier})

    if isinstance(kind, Number):
        if part.sensible and not part.sensible[0] <= key <= part.sensible[1]:
            yield "the key is outside its sensible range", f"{key:.4g}"
        by_hand = {
            earlier.name: rounded(variant.key(earlier))
            for earlier in variant.sources(part, part.key)
            if isinstance(earlier.kind, Number)
        }
        value = rounded(variant.evaluate(part, part.key, by_hand))
        readings = {name: Reading(answer) for name, answer in by_hand.items()}
        if verdict(value, **readings).status != Status.RIGHT:
            yield "three-figure working fails", f"{value:.4g} for {key:.4g}"
    if isinstance(kind, Number | Formula):
        for factor in (0.95, 1.05):
            if verdict(np.multiply(key, factor).tolist()).earns_marks:
                yield "an answer 5 % off passes", ""
    for mistake in part.mistakes:
        try:
            value = variant.evaluate(part, mistake.compute)
        except Exception as error:
            yield f"the mistake {mistake.name!r} raises {type(error).__name__}", str(error)
            continue
        if kind.gap(value, key) <= _CLEARANCE * kind.tolerance:
            yield f"the mistake {mistake.name!r} is too near the key", f"{value} and {key}"
        elif (named := verdict(value).mistake) != mistake.name:
            yield f"the mistake {mistake.name!r} is taken for another", named
