"""When a wrong answer may be carried into later parts, and earn follow-through there."""

import math
import re
from typing import Any

from mtlab.homework.drawing.kind import Drawing
from mtlab.homework.kinds import Number
from mtlab.homework.problem import Part
from mtlab.homework.variant import NOTHING, Carried, Variant
from mtlab.units import Q

#: An earlier answer carries forward if it is within this factor of its key. That covers a lost
#: 3600, and stops a zero from making every later part zero too.
_CARRIES = 1e4
_FAR = 10
_A_FRACTION = re.compile(r"\b(fraction|recovery|share|purity)\b|\$[xy](_[^$]*|\^\*)?\$")
_NAMED_AS_ONE = re.compile(r"[xy](_|$)|.*(fraction|recovery)")
_MAY_PASS_ONE = re.compile(r"flood|slope|times|factor|ratio\b")


def is_a_fraction(variant: Variant, part: Part) -> bool:
    """Whether a part that does not state its possible range plainly asks for a share of a whole."""
    if not isinstance(part.kind, Number) or part.kind.unit or not 0 < variant.key(part) < 1:
        return False
    worded = _A_FRACTION.search(part.question) and not _MAY_PASS_ONE.search(part.question)
    return bool(worded or _NAMED_AS_ONE.match(part.name))


def possible_range(variant: Variant, part: Part, carried: Carried = NOTHING) -> tuple[float, float]:
    """The least and the most that a number can be. Unless told otherwise, it keeps its sign."""
    assert isinstance(part.kind, Number)
    if callable(part.possible):
        ends = part.possible(**variant.inputs(part, part.possible, carried))
        low, high = (end.m_as(part.kind.unit) if hasattr(end, "m_as") else end for end in ends)
        return min(low, high), max(low, high)
    if part.possible:
        return part.possible
    if is_a_fraction(variant, part):
        return 0, 1
    if part.kind.unit.startswith("deg"):
        return Q(0, "K").m_as(part.kind.unit), math.inf
    key = variant.key(part)
    if key == 0 or (part.sensible and part.sensible[0] < 0 < part.sensible[1]):
        return -math.inf, math.inf
    return (0, math.inf) if key > 0 else (-math.inf, 0)


def is_possible(variant: Variant, part: Part, value: Any, carried: Carried = NOTHING) -> bool:
    if isinstance(part.kind, Drawing):
        task = variant.attempt(part, part.key, carried) or variant.key(part)
        return part.kind.can_carry(value, task)
    if not isinstance(part.kind, Number):
        return True
    try:
        low, high = possible_range(variant, part, carried)
    except (ArithmeticError, ValueError):  # the carried answers leave nothing possible
        return False
    return bool(low <= value <= high)


def is_within_reach(variant: Variant, part: Part, value: Any) -> bool:
    key = variant.key(part)
    return not isinstance(part.kind, Number) or bool(key and 1 / _CARRIES < value / key < _CARRIES)


def leaves_nothing_to_do(variant: Variant, part: Part, carried: Carried) -> bool:
    """Whether an earlier answer is so far off that the part has gone to a limit.

    A bed 1 mm deep lets the gas through as it came, and no method is needed to say so.
    """
    kind = part.kind
    if not isinstance(kind, Number) or kind.whole:
        return False

    def moves(name: str, value: float, factor: float) -> bool:
        here, further = (
            variant.attempt(part, part.key, {**carried, name: value * f}) for f in (1, factor)
        )
        return here is None or further is None or kind.gap(further, here) > kind.tolerance

    for name, value in carried.items():
        if isinstance(variant.worked[name].kind, Number):
            key = variant.key(variant.worked[name])
            factor = 2 if value / key > _FAR else 0.5 if value / key < 1 / _FAR else 1
            if factor != 1 and not moves(name, value, factor) and moves(name, key, factor):
                return True
    return False
