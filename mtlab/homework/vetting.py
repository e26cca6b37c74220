"""Tries a problem on every set of numbers that a student can get."""

import warnings
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from mtlab.homework import fairness, wording
from mtlab.homework.drawing import soundness
from mtlab.homework.drawing.kind import Drawing
from mtlab.homework.draws import VARIANTS, rounded
from mtlab.homework.fairness import Finding, passes
from mtlab.homework.judging import honest_results
from mtlab.homework.kinds import Formula, Number
from mtlab.homework.problem import Part, Problem
from mtlab.homework.slips import by_authors
from mtlab.homework.variant import Variant

#: A mistake must miss the key by this many tolerances, so that rounding cannot turn it right.
_CLEARANCE = 1.5
_MOST_FIGURES = 5
#: The general slips mean many runs of each key, so they are tried on one variant in this many.
_SAMPLE = 5


def vet(problem: Problem, variants: int = VARIANTS) -> list[str]:
    """What is wrong with a problem, as sentences. An empty list means that it is sound.

    In every variant the givens must be round, and the key must compute without a warning and lie
    in its `sensible` range. Three-figure working and every honest method must pass. An answer 5 %
    off, a known mistake, a general slip and a number printed in the question must not.
    """
    return [sentence for sentence, _ in findings(problem, variants)]


def grave(problem: Problem) -> list[str]:
    """Those of `vet`'s findings that stop a release."""
    return [sentence for sentence, stops in findings(problem, unfair=False) if stops]


def findings(
    problem: Problem, variants: int = VARIANTS, *, unfair: bool = True
) -> list[tuple[str, bool]]:
    """Each sentence, and whether it stops a release."""
    seen: dict[Finding, list[str]] = defaultdict(list)
    sampled = range(0, variants, _SAMPLE)
    for number in range(variants):
        where = "drawing the numbers"
        try:
            with warnings.catch_warnings(action="error"):
                variant = Variant(problem, number)
                found = [("", fault) for fault in _given_faults(variant)]
                for step in problem.steps:
                    where = f"step {step.name}"
                    found += [(f"{where}: ", fault) for fault in _step_faults(variant, step)]
                for part in problem.parts:
                    where = f"part {part.name}"
                    faults = list(_faults(variant, part))
                    if unfair and isinstance(part.kind, Number) and number in sampled:
                        faults += fairness.faults(variant, part)
                    found += [(f"{where}: ", fault) for fault in faults]
        except Exception as error:
            found = [(where, Finding(f" raises {type(error).__name__}", str(error)))]
        for fault, detail in {_placed(at, fault): fault.detail for at, fault in found}.items():
            seen[fault].append(f"variant {number}{': ' if detail else ''}{detail}")
    sentences = []
    for fault, cases in seen.items():
        tried = len(sampled) if fault.sampled else variants
        # A case or two in a small trial is no evidence of more than chance.
        if len(cases) > (max(fault.bearable * tried, min(tried - 1, 2)) if fault.bearable else 0):
            count = f"in {len(cases)} of {tried} variants ({cases[0]})"
            sentences.append((f"{problem.name}, {fault.what}, {count}", fault.bearable is None))
    return sentences


def _placed(where: str, fault: Finding) -> Finding:
    """A finding as it is counted: with its place, and without one variant's numbers."""
    return fault._replace(what=where + fault.what, detail="")


def _given_faults(variant: Variant) -> Iterator[Finding]:
    problem = variant.problem
    wording.statement(variant, 1)
    printed = wording.slots(" ".join([problem.statement, *(p.question for p in problem.parts)]))
    drawn = {
        name
        for part in problem.parts
        if isinstance(part.kind, Drawing)
        for name in variant.beneath(part, part.kind.paper)
    }
    for name, value in variant.givens.items():
        if name in variant.worked:
            yield Finding(f"{name} is both a given and a part")
        if name not in printed | drawn and name[0] != "_":
            yield Finding(f"the given {name} is never printed")
        if name in printed and not isinstance(value, str):
            for entry in np.ravel(getattr(value, "magnitude", value)):
                if not isinstance(entry, str) and entry != rounded(entry, _MOST_FIGURES):
                    yield Finding(f"the given {name} is not rounded", repr(float(entry)))


def _step_faults(variant: Variant, step: Part) -> Iterator[Finding]:
    variant.key(step)
    for text in (step.question, *(mistake.feedback for mistake in step.mistakes)):
        wording.fill(text, variant)
    for function in (*step.methods.values(), *(mistake.compute for mistake in step.mistakes)):
        variant.evaluate(step, function)
    if not any(step in variant.steps(part) for part in variant.problem.parts):
        yield Finding("no part's key names it")


def _faults(variant: Variant, part: Part) -> Iterator[Finding]:
    kind, key = part.kind, variant.key(part)
    for text in (*part.hints, *(mistake.feedback for mistake in part.mistakes)):
        wording.fill(text, variant)
    if part.by_hand:
        return
    for method in part.methods.values():
        variant.evaluate(part, method)
    if isinstance(kind, Drawing):
        yield from (Finding(*fault) for fault in soundness.faults(variant, part))
    if isinstance(kind, Number):
        if part.sensible and not part.sensible[0] <= key <= part.sensible[1]:
            yield Finding("the key is outside its sensible range", f"{key:.4g}")
        by_hand = {
            earlier.name: rounded(variant.key(earlier))
            for earlier in variant.sources(part, part.key)
            if isinstance(earlier.kind, Number)
        }
        value = rounded(variant.evaluate(part, part.key, by_hand))
        if not passes(variant, part, value, by_hand):
            yield Finding("three-figure working fails", f"{value:.4g} for {key:.4g}")
    if isinstance(kind, Number | Formula) and not part.methods:
        for factor in (0.95, 1.05):
            if passes(variant, part, np.multiply(key, factor).tolist()):
                yield Finding("an answer 5 % off passes")
    yield from _mistake_faults(variant, part)


def _mistake_faults(variant: Variant, part: Part) -> Iterator[Finding]:
    kind, values = part.kind, dict[str, Any]()
    right = [result for result in honest_results(variant, part) if result is not None]
    steps = variant.steps(part) if isinstance(kind, Number) else []
    for where, mistake in ((w, m) for w in (part, *steps) for m in w.mistakes):
        name = f"the mistake {mistake.name!r}"
        try:
            variant.evaluate(where, mistake.compute)
        except Exception as error:
            yield Finding(f"{name} raises {type(error).__name__}", str(error))
            continue
        if (value := by_authors.result(variant, part, where, mistake, {})) is None:
            continue
        near = min(kind.gap(value, result) for result in right) <= _CLEARANCE * kind.tolerance
        if near or (steps and passes(variant, part, value)):
            if not mistake.slight:
                yield Finding(f"{name} is too near the key", f"{value} and {right[0]}")
            continue
        # Two that meet by chance are both told. Two that nearly always meet are one.
        for other in (n for n, v in values.items() if kind.gap(value, v) < 1e-9):
            if where is part and other != mistake.name:
                yield Finding(f"{name} is taken for another", other, bearable=0.9)
        values.setdefault(mistake.name, value)
