"""Pieces of a reply that homework and quick checks share."""

from collections.abc import Callable
from typing import Any

from mtlab.homework import wording
from mtlab.homework.drawing.kind import paper_for
from mtlab.homework.judging import Reading
from mtlab.homework.problem import Part
from mtlab.homework.reading import as_read, read_answer
from mtlab.homework.records import Record
from mtlab.homework.variant import Variant


def hints(variant: Variant, part: Part, count: int) -> str:
    return "\n\n".join(
        f"**Hint {number} of {len(part.hints)}.** {wording.fill(hint, variant)}"
        for number, hint in enumerate(part.hints[:count], start=1)
    )


def how_read(variant: Variant, part: Part, given: tuple[Any, ...]) -> str:
    """A last paragraph that shows how an answer was read, or nothing."""
    return f"\n\n{sentence}" if (sentence := as_read(variant, part, given)) else ""


def on_paper(
    variant: Variant,
    part: Part,
    first: Reading,
    call: str,
    reply: Callable[[Reading], tuple[str, Record | None]],
) -> None:
    """Show a drawn part's graph paper. `reply` hears of the cell's answer, and of each change."""
    from mtlab.homework.drawing.live import show_paper

    unheard = [first]

    def heard(text: str) -> tuple[str, Record | None]:
        return reply(unheard.pop() if unheard else read_answer(variant, part, (text,)))

    show_paper(paper_for(variant, part), first.value, call, heard)
