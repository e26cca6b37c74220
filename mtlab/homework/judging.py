"""Judges answers that have been read. The student's notebook and the grader share this."""

from collections.abc import Mapping
from dataclasses import dataclass
from string import ascii_lowercase
from typing import Any, NamedTuple

from mtlab.homework.kinds import Choice, Number, Status
from mtlab.homework.problem import Compute, Part
from mtlab.homework.variant import Variant

#: An earlier answer carries forward if it is within this factor of its key. That covers a lost
#: 3600, and stops a zero from making every later part zero too.
_CARRIES = 1e4


class Reading(NamedTuple):
    """An answer as JSON data; or, if it could not be read, the status and the reason."""

    value: Any = None
    status: Status | None = None
    reason: str = ""


BLANK = Reading(status=Status.NOT_ANSWERED)


@dataclass(frozen=True)
class Verdict:
    """What became of an answer. `mistake` names the known mistake, if it was one."""

    status: Status
    message: str = ""
    mistake: str = ""

    @property
    def earns_marks(self) -> bool:
        return self.status in (Status.RIGHT, Status.FOLLOW_THROUGH)

    def _ipython_display_(self) -> None:
        """The feedback is on show already, so a cell that ends with this adds nothing."""


def letter(variant: Variant, part: Part) -> str:
    return ascii_lowercase[variant.problem.parts.index(part)]


def _carried(
    variant: Variant, part: Part, function: Compute, answers: Mapping[str, Reading]
) -> dict[str, Any]:
    """The student's own answers to the earlier parts that `function` rests on."""
    carried = {}
    for earlier in variant.sources(part, function):
        value, key = answers.get(earlier.name, BLANK).value, variant.key(earlier)
        if value is None or value == key or earlier.by_hand:
            continue
        if not isinstance(earlier.kind, Number) or (key and 1 / _CARRIES < value / key < _CARRIES):
            carried[earlier.name] = value
    return carried


def judge(variant: Variant, part: Part, answers: Mapping[str, Reading]) -> Verdict:
    """Judge the answer to one part, given all of the student's answers to this problem."""
    value, status, reason = answers.get(part.name, BLANK)
    if status is not None:
        return Verdict(status, reason)
    if part.by_hand:
        return Verdict(Status.SAVED)
    kind, key = part.kind, variant.key(part)

    def gap(function: Compute, carried: Mapping[str, Any]) -> float:
        expected = variant.attempt(part, function, carried)
        return float("inf") if expected is None else kind.gap(value, expected)

    if kind.gap(value, key) <= kind.tolerance:
        return Verdict(Status.RIGHT)
    carried = _carried(variant, part, part.key, answers)
    if carried and gap(part.key, carried) <= kind.tolerance:
        earlier = (variant.parts[name] for name in carried)
        astray = [p for p in earlier if judge(variant, p, answers).status != Status.RIGHT]
        if not astray:  # only the rounding of right answers has grown
            return Verdict(Status.RIGHT)
        return Verdict(
            Status.FOLLOW_THROUGH,
            f"This follows rightly from your answer to ({letter(variant, astray[0])}), so it earns "
            "its marks. But that answer is not right: when you mend it, work this part again.",
        )

    if isinstance(kind, Choice) and kind.options[value]:
        return Verdict(Status.KNOWN_MISTAKE, kind.options[value], f'chose "{value}"')
    for own_numbers in (False, True):
        gaps = [
            gap(m.compute, _carried(variant, part, m.compute, answers) if own_numbers else {})
            for m in part.mistakes
        ]
        if gaps and min(gaps) <= kind.tolerance:
            nearest = part.mistakes[gaps.index(min(gaps))]
            return Verdict(Status.KNOWN_MISTAKE, nearest.feedback, nearest.name)
    return Verdict(Status.WRONG, kind.why_wrong(value, key, variant.points(part)))
