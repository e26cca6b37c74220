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


def _slip(asked: Variant, part: Part, where: Part, mistake: Mistake, weight: float) -> Slip:
    def gives(variant: Variant, carried: Carried) -> Any:
        return result(variant, part, where, mistake, carried)

    place = "" if where is part else called(asked, part, where.name)
    lead = f"It goes wrong on the way, at {place}. " if place else ""
    return Slip(mistake.name, lead + mistake.feedback, weight, gives, foreseen=True)


def slips(variant: Variant, part: Part, *, only_slight: bool = False) -> Iterator[Slip]:
    """With `only_slight`, just the slight mistakes of the part itself and of its own steps."""
    own_steps = variant.steps(part)
    before = (variant.worked.get(name) for name in variant.beneath(part, part.key))
    for where in (part, *(p for p in before if p and isinstance(p.kind, Number | Formula))):
        weight = AUTHORS if where is part else OF_A_STEP if where in own_steps else INHERITED
        for mistake in where.mistakes:
            if not only_slight or (mistake.slight and weight != INHERITED):
                yield _slip(variant, part, where, mistake, weight)
