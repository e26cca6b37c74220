"""What a slip is, and the words by which one points at a number without giving it."""

import re
from collections.abc import Callable
from string import ascii_lowercase
from typing import Any, NamedTuple

from mtlab.homework.problem import Part
from mtlab.homework.variant import Carried, Variant

#: How likely each sort of explanation is before the answer is seen. These are our own estimates.
AUTHORS, OF_A_STEP, INHERITED = 0.15, 0.08, 0.012
COMMON, FAIRLY_COMMON, RARE = 0.02, 0.005, 0.001


class Slip(NamedTuple):
    #: A few words for the class report, and Markdown for the student.
    name: str
    feedback: str
    weight: float
    #: The answer that it gives, or None, for any variant and any values of the earlier parts.
    gives: Callable[[Variant, Carried], Any]
    #: Whether an author wrote it down.
    foreseen: bool = False


def called(variant: Variant, part: Part, name: str) -> str:
    """A given, a symbol, a step or an earlier part as the student knows it; "" if they do not."""
    problem = variant.problem
    if name in getattr(part.kind, "ranges", ()):
        return f"`{name}`"
    if name in variant.givens:
        text = " ".join([problem.statement, *(p.question for p in problem.parts)])
        slot = rf"\[\[{re.escape(name)}(?::%)?\]\]"
        if found := re.search(rf"\$[^$]+\$\s*=\s*{slot}", text):
            return " ".join(found[0].split())
        return f"the {found[0]}" if (found := re.search(slot, text)) else ""
    if name in variant.parts:
        return f"the answer to ({ascii_lowercase[problem.parts.index(variant.parts[name])]})"
    return variant.worked[name].question if name in variant.worked else ""
