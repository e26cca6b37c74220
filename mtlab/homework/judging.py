"""Judges answers that have been read. The student's notebook and the grader share this."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from string import ascii_lowercase
from typing import Any, NamedTuple

from mtlab.homework import carrying
from mtlab.homework.draws import rounded
from mtlab.homework.kinds import Choice, Number, Status, is_number
from mtlab.homework.problem import Part
from mtlab.homework.slips.weighing import explain, let_pass
from mtlab.homework.variant import NOTHING, Carried, Variant

#: Further than this from the key, an answer is not put down to three-figure working.
_MOST_ROUNDING = 0.1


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
    #: Whether the message is about the key, in an author's words or ours. Any other is plain text,
    #: since it may quote what a student typed.
    is_markdown: bool = field(default=False, repr=False)

    @property
    def earns_marks(self) -> bool:
        return self.status in (Status.RIGHT, Status.FOLLOW_THROUGH)

    def _ipython_display_(self) -> None:
        """The feedback is on show already, so a cell that ends with this adds nothing."""


def letter(variant: Variant, part: Part) -> str:
    return ascii_lowercase[variant.problem.parts.index(part)]


def _is_the_key(value: Any, key: Any) -> bool:
    """To the seven figures that are saved."""
    both_numbers = is_number(value) and is_number(key)
    return math.isclose(value, key, rel_tol=1e-6) if both_numbers else bool(value == key)


def _own_answers(variant: Variant, part: Part, answers: Mapping[str, Reading]) -> dict[str, Any]:
    """The student's own values for what a part rests on, where they differ from the keys."""
    functions = (part.key, *part.methods.values(), *(m.compute for m in part.mistakes))
    names = {name for function in functions for name in variant.beneath(part, function)}
    own = {}
    for name, earlier in variant.worked.items():
        value = answers.get(name, BLANK).value
        if name not in names or earlier is part or value is None or earlier.by_hand:
            continue
        if not _is_the_key(value, variant.key(earlier)) and carrying.is_within_reach(
            variant, earlier, value
        ):
            own[name] = value
    return own


def by_hand(variant: Variant, part: Part, carried: Carried = NOTHING) -> Iterator[Any]:
    """What working to three figures gives: with each step rounded alone, and with them all."""
    every = dict(carried)
    for step in variant.steps(part):
        if (value := variant.attempt(step, step.key, carried)) is not None:
            yield variant.attempt(part, part.key, {**carried, step.name: rounded(value)})
        if (value := variant.attempt(step, step.key, every)) is not None:
            every[step.name] = rounded(value)
    if every != carried:
        yield variant.attempt(part, part.key, every)


def honest_results(variant: Variant, part: Part, carried: Carried = NOTHING) -> Iterator[Any]:
    """What the key gives, and each other honest method for the part or for one of its steps."""
    for function in (part.key, *part.methods.values()):
        yield variant.attempt(part, function, carried)
    for step in variant.steps(part):
        for function in step.methods.values():
            if (value := variant.attempt(step, function, carried)) is not None:
                yield variant.attempt(part, part.key, {**carried, step.name: value})


def _agrees(variant: Variant, part: Part, value: Any, carried: Carried) -> bool:
    kind, gaps = part.kind, []
    for result in honest_results(variant, part, carried):
        gaps.append(math.inf if result is None else kind.gap(value, result))
        if gaps[-1] <= kind.tolerance:
            return True
    if not isinstance(kind, Number) or (gaps[0] > _MOST_ROUNDING and not kind.whole):
        return False
    results = (result for result in by_hand(variant, part, carried) if result is not None)
    return any(kind.gap(value, result) <= kind.tolerance / 2 for result in results)


def _followed_through(
    variant: Variant, part: Part, answers: Mapping[str, Reading], own: Carried
) -> Verdict:
    """The verdict on an answer that is right for the student's own earlier ones."""
    used = {name for f in (part.key, *part.methods.values()) for name in variant.beneath(part, f)}
    astray = [
        earlier
        for earlier in variant.problem.parts
        if earlier.name in own.keys() & used
        and judge(variant, earlier, answers, diagnose=False).status != Status.RIGHT
    ]
    if not astray:  # only the rounding of right answers has grown
        return Verdict(Status.RIGHT)
    follows = f"This follows from your answer to ({letter(variant, astray[0])})"
    if unreal := [p for p in astray if not carrying.is_possible(variant, p, own[p.name], own)]:
        unfinished = "" if isinstance(unreal[0].kind, Number) else "unfinished or "
        why = f"({letter(variant, unreal[0])}), but that is {unfinished}physically impossible"
        words = f"This follows from your answer to {why}, so it carries no marks forward."
    elif not carrying.is_possible(variant, part, answers[part.name].value, own):
        words = f"{follows}, but it is physically impossible, which is a sign to go back."
    elif carrying.leaves_nothing_to_do(variant, part, {p.name: own[p.name] for p in astray}):
        words = f"{follows}, but that is so far off that it leaves nothing to work out here."
    else:
        return Verdict(
            Status.FOLLOW_THROUGH,
            f"This follows rightly from your answer to ({letter(variant, astray[0])}), so it earns "
            "its marks. But that answer is not right: when you mend it, work this part again.",
        )
    words += " Mend the earlier part, and work this one again."
    return Verdict(Status.KNOWN_MISTAKE, words, "carried an impossible value", True)


def _diagnosis(variant: Variant, part: Part, value: Any, own: Carried, thorough: bool) -> Verdict:
    kind, key = part.kind, variant.key(part)
    if isinstance(kind, Choice) and kind.options[value]:
        return Verdict(Status.KNOWN_MISTAKE, kind.options[value], f'chose "{value}"', True)
    found = explain(variant, part, value, own, thorough=thorough)
    named = found or kind.fault(value, variant.attempt(part, part.key, own) or key)
    remark = kind.why_wrong(value, key, variant.points(part))
    # A bare percentage is no slip of method, and has words of its own.
    if named and not (remark and named[0] == "a lost factor of 100"):
        status = Status.KNOWN_MISTAKE if named[0] else Status.WRONG
        return Verdict(status, named[1], named[0], is_markdown=True)
    if not remark and not carrying.is_possible(variant, part, value):
        remark = "That is physically impossible here. What range must the answer lie in?"
    return Verdict(Status.WRONG, remark)


def judge(
    variant: Variant,
    part: Part,
    answers: Mapping[str, Reading],
    *,
    diagnose: bool = True,
    thorough: bool = True,
) -> Verdict:
    """Judge the answer to one part, given all of the student's answers to this problem.

    Without `diagnose` the marks are the same, but a wrong answer is not explained. Without
    `thorough` it is explained many times faster, by the likelier causes alone.
    """
    value, status, reason = answers.get(part.name, BLANK)
    if status is not None:
        return Verdict(status, reason)
    if part.by_hand:
        return Verdict(Status.SAVED)
    if part.kind.gap(value, variant.key(part)) <= part.kind.tolerance:
        if diagnose and (slip := let_pass(variant, part, value)):
            words = "It is near enough to earn its marks, but look again at your method."
            return Verdict(Status.RIGHT, f"{words} {slip.feedback}", slip.name, True)
        return Verdict(Status.RIGHT)
    if _agrees(variant, part, value, {}):
        return Verdict(Status.RIGHT)
    own = _own_answers(variant, part, answers)
    if own and _agrees(variant, part, value, own):
        return _followed_through(variant, part, answers, own)
    return _diagnosis(variant, part, value, own, thorough) if diagnose else Verdict(Status.WRONG)
