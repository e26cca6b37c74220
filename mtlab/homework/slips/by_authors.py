"""The mistakes that an author foresaw: for a part, for its steps, and for the parts before it."""

from collections.abc import Iterator
from typing import Any

from mtlab.homework.kinds import Formula, Number
from mtlab.homework.problem import Mistake, Part
from mtlab.homework.slips.slip import AUTHORS, INHERITED, OF_A_STEP, Slip, called
from mtlab.homework.variant import Carried, Variant


def result(variant: Variant, part: Part, where: Part, mistake: Mistake, carried: Carried) -> Any:
    """The answer to `part` after a mistake in `where`, which may be the part itself."""
    value = variant.attempt(where, mistake.compute, carried)
    if where is part or value is None:
        return value
    return variant.attempt(part, part.key, {**carried, where.name: value})


def _slip(part: Part, where: Part, mistake: Mistake, lead: str, weight: float) -> Slip:
    def gives(variant: Variant, carried: Carried) -> Any:
        return result(variant, part, where, mistake, carried)

    return Slip(mistake.name, lead + mistake.feedback, weight, gives, foreseen=True)


def slips(variant: Variant, part: Part) -> Iterator[Slip]:
    for mistake in part.mistakes:
        yield _slip(part, part, mistake, "", AUTHORS)
    own_steps = variant.steps(part)
    for name in variant.beneath(part, part.key):
        where = variant.worked.get(name)
        if where and isinstance(where.kind, Number | Formula):
            lead = f"It goes wrong on the way, at {called(variant, part, name)}. "
            for mistake in where.mistakes:
                weight = OF_A_STEP if where in own_steps else INHERITED
                yield _slip(part, where, mistake, lead, weight)
