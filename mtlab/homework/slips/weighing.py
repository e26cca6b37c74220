"""Decides whether any slip is the sole good explanation of a wrong answer.

A key has hundreds of slips, so one often lands near a wrong number by chance. Each is therefore
weighed by how common it is and by how closely it fits the figures that the student wrote, against
all the others and against the chance that the cause is none of them.
"""

import json
import math
import sys
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple

from mtlab.homework.draws import VARIANTS
from mtlab.homework.kinds import Formula, Number
from mtlab.homework.problem import Part
from mtlab.homework.slips import by_authors, of_values, of_working
from mtlab.homework.slips.slip import AUTHORS, OF_A_STEP, Slip
from mtlab.homework.variant import Carried, Variant, numbered_variant

#: How sure we must be to name a slip; to name an author's mistake that fits to the last figure;
#: and to say that an answer is near one.
_SURE, _FAIRLY_SURE, _LIKELY = 0.9, 0.6, 0.5
#: The weight of the causes that we do not know, and the most that an author's have between them.
_UNKNOWN, _ALL_AUTHORS = 0.2, 1.0
#: The work allowed for one wrong answer, in calls of Python functions: a second or so.
_MOST_CALLS = 1_500_000
_MOST_LISTED = 3


#: A slip, and the answers that it gives.
Worked = tuple[Slip, list[Any]]


class Fit(NamedTuple):
    slip: Slip
    value: Any
    odds: float


class Explanation(NamedTuple):
    #: Empty, if the feedback is only a suggestion.
    name: str
    feedback: str


def _figures(value: float) -> int:
    return len(f"{abs(value):.6e}".partition("e")[0].replace(".", "").rstrip("0"))


def _rounding(value: float) -> float:
    """Half of a number's last figure, as a share of it. 1.5 is taken as 1.50."""
    half = 0.51 * 10 ** (math.floor(math.log10(abs(value))) + 1 - max(_figures(value), 3))
    return max(half / abs(value), 2e-6)


def _likelihood(value: float, expected: float, tolerance: float) -> float:
    """The density of `value`, on a logarithmic scale, for a student who was heading for `expected`.

    They may have worked exactly, with slightly other constants, to three figures, or off a graph.
    """
    if value == 0 or (float(expected).is_integer() and abs(expected) < 100):
        return 1e3 * (value == expected)  # nobody misses a whole number by rounding
    gap, figures = abs(value / expected - 1), _figures(value)
    rounding = _rounding(value)
    widths = [rounding, rounding + 7e-4, rounding + 3e-3, max(tolerance, rounding + 3e-3)]
    shares = [0.3, 0.2, 0.3, 0.2] if figures <= 3 else [0.65, 0.2, 0.11, 0.04]
    return sum(share / (2 * w) for share, w in zip(shares, widths, strict=True) if gap <= w)


def _by_chance(value: float, key: float) -> float:
    """The same density for a cause that we do not know. Most such answers are near the key."""
    distance = math.log(abs(value / key)) if value and key else 10.0
    spread = sum(scale / (scale**2 + distance**2) for scale in (0.15, 1.0)) / (2 * math.pi)
    return _UNKNOWN * spread * (1 if value * key > 0 else 0.2)


def _worked(variant: Variant, slips: Iterable[Slip], bases: Sequence[Carried]) -> list[Worked]:
    every = ((slip, [slip.gives(variant, carried) for carried in bases]) for slip in slips)
    return [(slip, [value for value in values if value is not None]) for slip, values in every]


def _is_measure(part: Part, value: Any) -> bool:
    """Whether an answer is a number whose figures tell how it was reached, as a count's do not."""
    return isinstance(part.kind, Number) and not (part.kind.whole and value == round(value))


def _fits(part: Part, value: Any, worked: Iterable[Worked], scale: float = 1) -> list[Fit]:
    kind, found = part.kind, []
    for slip, results in worked:
        for expected in results:
            if _is_measure(part, value):
                leeway = kind.tolerance if slip.weight >= OF_A_STEP else 0
                odds = scale * slip.weight * _likelihood(value, expected, leeway)
            else:  # a formula that agrees at every point does not do so by chance
                near = kind.tolerance if slip.foreseen else 1e-5
                odds = slip.weight * (kind.gap(value, expected) <= near)
            if odds:
                found.append(Fit(slip, expected, odds))
                break
    return found


@cache
def _cost(part: Part, variant: Variant) -> int:
    """The calls that working a part takes. A count, unlike a time, is alike on every machine."""
    calls = 1

    def count(*_: object) -> None:
        nonlocal calls
        calls += 1

    if sys.getprofile() is None:
        variant.key(part)
        sys.setprofile(count)
        try:
            for where in (*variant.steps(part), part):
                variant.attempt(where, where.key, run=lambda _, key, given: key(**given))
        finally:
            sys.setprofile(None)
    return calls


def _held(variant: Variant, part: Part, own: Carried) -> Carried:
    return {p.name: variant.key(p) for p in variant.sources(part, part.key)} | dict(own)


@lru_cache(maxsize=512)
def _general(variant: Variant, part: Part, own: str, *, every: bool) -> list[Worked]:
    """The slips that mean running the key again: `every` one that there is time for, or a few.

    The earlier parts are held at their keys, or at the student's `own` answers, given as JSON.
    """
    slips = list(of_values.left_out(variant, part))
    if every:
        slips += [*of_values.of_inputs(variant, part), *of_working.slips(variant, part)]
    most = 2 * _MOST_CALLS // _cost(part, numbered_variant(variant.problem, 0))
    held = _held(variant, part, json.loads(own))
    return _worked(variant, sorted(slips, key=lambda slip: -slip.weight)[:most], [held])


def _same(first: Any, second: Any) -> bool:
    return None not in (first, second) and math.isclose(first, second, rel_tol=1e-9)


def _one_calculation(variant: Variant, part: Part, first: Fit, second: Fit) -> bool:
    """Whether two slips are one under two names: they agree for other students' numbers too."""
    other = numbered_variant(variant.problem, (variant.number + 1) % VARIANTS)
    if first.slip is second.slip or not _same(first.value, second.value):
        return first.slip is second.slip
    pinned = _held(other, part, {})
    return _same(first.slip.gives(other, pinned), second.slip.gives(other, pinned))


def _either(slips: Sequence[Slip]) -> Explanation | None:
    """Mistakes that give the very same answer are all told, since we cannot choose."""
    told = list({slip.name: slip for slip in reversed(slips)}.values())[::-1]
    if len(told) == 1:
        return Explanation(told[0].name, told[0].feedback)
    if not 0 < len(told) <= _MOST_LISTED:
        return None
    listed = "\n".join(f"- {slip.feedback}" for slip in told)
    words = f"More than one mistake gives that answer. Is yours one of these?\n\n{listed}\n\n"
    return Explanation(" or ".join(slip.name for slip in told), words)


def _sole(variant: Variant, part: Part, value: float, fits: list[Fit]) -> Explanation | None:
    if not fits:
        return None
    best = max(fits, key=lambda fit: fit.odds)
    total = sum(fit.odds for fit in fits) + _by_chance(value, variant.key(part))
    if best.slip.weight < OF_A_STEP:
        alike = [fit for fit in fits if _one_calculation(variant, part, best, fit)]
        told = max(alike, key=lambda fit: (fit.slip.foreseen, fit.odds))
        return _either([told.slip]) if sum(fit.odds for fit in alike) / total >= _SURE else None
    rivals = [f for f in fits if f.slip.weight >= OF_A_STEP and f.odds > best.odds / 4]
    # In a tower 1 m wide, a cross-section that is left out is the same as one taken as D².
    rivals += [
        fit
        for fit in fits
        if fit.slip.name.endswith("left out") and not fit.slip.foreseen
        and _same(fit.value, best.value)
        and not any(_one_calculation(variant, part, rival, fit) for rival in rivals)
    ][:1]  # fmt: skip
    share = sum(f.odds for f in fits if any(_same(f.value, r.value) for r in rivals)) / total
    found = _either([fit.slip for fit in sorted(rivals, key=lambda fit: -fit.odds)])
    is_exact = abs(best.value - value) <= abs(value) * _rounding(value or 1)
    if not found or share >= (_FAIRLY_SURE if is_exact else _SURE):
        return found
    guess = f"It is near what this mistake gives, though that may be chance. {best.slip.feedback}"
    return Explanation("", guess) if share >= _LIKELY else None


def _quickly(variant: Variant, part: Part, value: float, own: Carried) -> Explanation | None:
    """By the mistakes of the part and its steps, and failing those by slips of the answer alone."""
    slips = [slip for slip in by_authors.slips(variant, part) if slip.weight >= OF_A_STEP]
    scale = _ALL_AUTHORS / max(sum(slip.weight for slip in slips), _ALL_AUTHORS)
    fits = _fits(part, value, _worked(variant, slips, [own]), scale)
    if not fits and own:  # they may have started again from the givens
        fits = _fits(part, value, _worked(variant, slips, [{}]), scale)
    if not fits and value:
        fits = _fits(part, value, _worked(variant, of_values.of_the_answer(variant, part), [own]))
    return _sole(variant, part, value, fits)


def explain(
    variant: Variant, part: Part, value: Any, own: Carried, *, thorough: bool = True
) -> Explanation | None:
    """What went wrong with an answer, if we can tell. `own` are the student's earlier answers."""
    if not thorough and _is_measure(part, value):
        return _quickly(variant, part, value, own)
    kind, earlier = part.kind, variant.sources(part, part.key)
    # A step that an earlier part shares may go wrong in both, or only here.
    shares = any(step in variant.steps(p) for p in earlier for step in variant.steps(part))
    bases = [{}, _held(variant, part, own)] if own or shares else [{}]
    foreseen = list(by_authors.slips(variant, part))
    scale = _ALL_AUTHORS / max(sum(slip.weight for slip in foreseen), _ALL_AUTHORS)
    fits = _fits(part, value, _worked(variant, foreseen, bases), scale)
    is_measure = _is_measure(part, value)
    # Any number of slips give zero.
    if (is_measure and value != 0) or (isinstance(kind, Formula) and not fits):
        fits += _fits(part, value, _worked(variant, of_values.of_the_answer(variant, part), bases))
        # No rarer slip could outweigh one of these that fits to the last figure.
        every = max((fit.odds for fit in fits), default=0) < AUTHORS * 100
        fits += _fits(part, value, _general(variant, part, json.dumps(own), every=every))
    if is_measure:
        return _sole(variant, part, value, fits)
    if isinstance(kind, Formula):
        best = min(fits, key=lambda f: (round(kind.gap(value, f.value), 5), -f.odds), default=None)
        return _either([best.slip]) if best else None
    # Whole numbers are so few that only what an author foresaw is worth saying.
    return _either([fit.slip for fit in fits if fit.slip.weight >= OF_A_STEP])


def let_pass(variant: Variant, part: Part, value: Any) -> Slip | None:
    """The slight mistake that a right answer fits to four figures or more, as its key does not."""
    if not _is_measure(part, value) or not value or _figures(value) < 4:
        return None
    rounding = _rounding(value)
    if abs(value / (variant.key(part) or math.inf) - 1) < 3 * rounding + 5e-4:
        return None
    for slip in by_authors.slips(variant, part, only_slight=True):
        if (expected := slip.gives(variant, {})) and abs(value / expected - 1) <= rounding:
            return slip
    return None
