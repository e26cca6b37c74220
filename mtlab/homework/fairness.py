"""Looks for marks that a number part would give without the work, or refuse in spite of it."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from mtlab.homework import carrying, wording
from mtlab.homework.drawing.kind import Drawing
from mtlab.homework.draws import rounded
from mtlab.homework.judging import Reading, honest_results, judge
from mtlab.homework.kinds import Number, Status
from mtlab.homework.problem import Part, needs
from mtlab.homework.slips import by_authors, of_values, of_working
from mtlab.homework.slips.slip import COMMON
from mtlab.homework.slips.tracing import Trace
from mtlab.homework.variant import NOTHING, Carried, Variant

#: In this share of the variants, two numbers may agree by chance.
_CHANCE = 0.1
_ALWAYS = 0.95
#: In kelvin. A key below this is no temperature of this course's, but a rise or a fall.
_COLDEST = 100
_POWER = "a power left out"
_BY_EYE = re.compile(
    r"(?i)\b(graphically|use figure|(from|off|on) (the|a|your) (\w+ )?(graph|chart|diagram|plot))\b"
)
_WRITTEN_OUT = re.compile(
    r"(?<![\w.^{\[])(\d+\.\d+)(?:(?:e|\s*(?:\\times|×)\s*10\^\{?)(-?\d+)\}?)?(?![\w}\]])"
)


class Finding(NamedTuple):
    what: str
    detail: str = ""
    #: The share of variants in which it may be left. With None, even one stops a release.
    bearable: float | None = None
    #: Whether it was looked for in only some of the variants.
    sampled: bool = False


def faults(variant: Variant, part: Part) -> Iterator[Finding]:
    for look in (_printed, _wrong_methods, _honest_work, _carried):
        for finding in look(variant, part):
            yield finding._replace(sampled=True)


def passes(variant: Variant, part: Part, value: Any, earlier: Carried = NOTHING) -> bool:
    answers = {part.name: Reading(value), **{n: Reading(v) for n, v in earlier.items()}}
    return judge(variant, part, answers, diagnose=False).status == Status.RIGHT


def _printed(variant: Variant, part: Part) -> Iterator[Finding]:
    assert isinstance(part.kind, Number)
    problem, key = variant.problem, variant.key(part)
    text = " ".join([problem.statement, *(p.question for p in problem.parts), *part.hints])
    written = {found[0]: f"{found[1]}e{found[2] or 0}" for found in _WRITTEN_OUT.finditer(text)}
    numbers: dict[str, Any] = {found: float(number) for found, number in written.items()}
    for name in wording.slots(text):
        value = variant.givens[name]
        if part.kind.unit and f"[[{name}:%]]" in text:
            continue
        # A bare number may have its unit beside it in the text.
        numbers[f"the given {name}"] = of_values.as_answer(part, value) or value
    for name, value in numbers.items():
        if isinstance(value, int | float) and part.kind.gap(value, key) <= part.kind.tolerance:
            # Short numbers agree by chance far more often than others.
            bearable = 0.5 if part.kind.whole or len(name) <= 3 else _CHANCE
            what = f"the answer is printed in the problem, as {name}"
            yield Finding(what, f"{key:.4g}", bearable)


def _slight_results(variant: Variant, part: Part) -> Iterator[Any]:
    for where in (part, *variant.steps(part)):
        for mistake in (mistake for mistake in where.mistakes if mistake.slight):
            yield by_authors.result(variant, part, where, mistake, {})


def _wrong_methods(variant: Variant, part: Part) -> Iterator[Finding]:
    assert isinstance(part.kind, Number)
    if part.kind.whole:
        return
    key = variant.key(part)
    pinned = {earlier.name: variant.key(earlier) for earlier in variant.sources(part, part.key)}
    slips = [
        *(s for s in of_values.of_the_answer(variant, part) if s.name.startswith("stopped at")),
        *of_values.left_out(variant, part),
        *(s for s in of_working.slips(variant, part) if s.weight >= COMMON or s.name == _POWER),
    ]
    # The key itself, and whatever its author has already let pass.
    known = [*honest_results(variant, part), *_slight_results(variant, part)]
    near_1 = {
        n for n, v in of_values.inputs(variant, part).items() if 0.7 < of_values.size(v) < 1.4
    }
    for slip in slips:
        if slip.name.removeprefix("stopped at ") in variant.givens:  # `_printed` looks at those
            continue
        if slip.name.removesuffix(" left out") in near_1:  # a factor of about 1 proves nothing
            continue
        step = variant.worked.get(slip.name.removeprefix("stopped at "))
        if step and not of_values.as_answer(part, variant.value(step.name)):  # the unit would tell
            continue
        value = slip.gives(variant, pinned)
        if value is None or any(one and part.kind.gap(value, one) < 1e-6 for one in known):
            continue
        if part.kind.gap(value, key) <= part.kind.tolerance:
            what = f"a wrong method ({slip.name}) lands within tolerance"
            yield Finding(
                what,
                f"{value:.4g} for {key:.4g}",
                _ALWAYS if slip.name == _POWER else 2.5 * _CHANCE,
            )


def _honest_work(variant: Variant, part: Part) -> Iterator[Finding]:
    assert isinstance(part.kind, Number)
    named = [variant.parts.get(name) for name in needs(part.key)]
    by_eye = _BY_EYE.search(part.question) or any(p and isinstance(p.kind, Drawing) for p in named)
    if by_eye and part.kind.tolerance < 0.03 and not part.kind.whole:
        yield Finding("it is read off a graph, so needs a tolerance of 0.03 or 0.04", "", 0)
    if part.kind.unit in ("K", "kelvin") and abs(variant.key(part)) < _COLDEST:
        yield Finding('a difference of temperatures needs the unit "delta_degC"', "", _ALWAYS)
    if not part.kind.unit and re.search(r"(?i)\b(what|the) per ?cent(age)?\b", part.question):
        yield Finding('a percentage needs the unit "%", so that both 52 and 52 % pass', "", 0)
    value = variant.attempt(part, part.key, run=Trace(by_hand=True))
    if value is not None and not part.kind.whole and not passes(variant, part, rounded(value)):
        what = "three-figure working fails when each line of the key is rounded: make the line "
        what += "that matters a step"
        yield Finding(what, f"{value:.4g} for {variant.key(part):.4g}", 0)
        return
    value = variant.attempt(part, part.key, run=Trace(by_hand=True, within_lines=True))
    if value is not None and not part.kind.whole and not passes(variant, part, rounded(value)):
        what = "three-figure working fails, in a small difference or an exponent: make the number "
        what += "that goes into it a step"
        yield Finding(what, f"{value:.4g} for {variant.key(part):.4g}", 2.5 * _CHANCE)


def _carried(variant: Variant, part: Part) -> Iterator[Finding]:
    assert isinstance(part.kind, Number)
    key, parts = variant.key(part), variant.problem.parts
    if not carrying.is_possible(variant, part, key):
        yield Finding("the key is outside its possible range", f"{key:.4g}", 0)
    carries = variant.sources(part, part.key) or any(
        part in variant.sources(later, later.key) for later in parts
    )
    could_be_a_share = not part.kind.unit and 0 < key < 1 and not part.possible
    is_a_ratio = "ratio" in part.question.split() or re.match(r"[XY]", part.name)
    if (
        carries
        and could_be_a_share
        and not is_a_ratio
        and not carrying.is_a_fraction(variant, part)
    ):
        what = "a value above 1 would be carried forward: give possible=(0, 1) if that is "
        yield Finding(what + "physically impossible, or else (0, math.inf)", "", _ALWAYS)
    # A key that works an earlier answer out again cannot follow through from the student's own.
    unnamed = set(parts[: parts.index(part)]) - set(variant.sources(part, part.key))
    for where in (*variant.steps(part), part) if unnamed else ():
        variant.attempt(where, where.key, run=(trace := Trace(where)))
        for earlier in (p for p in unnamed if isinstance(p.kind, Number) and not p.kind.whole):
            values = (of_values.as_answer(earlier, result) for result in trace.results.values())
            if any(v and earlier.kind.gap(v, variant.key(earlier)) < 1e-9 for v in values):
                what = f"the key works out {earlier.name} again: name it, for follow-through"
                yield Finding(what, "", _ALWAYS)
