"""Turns whatever a student passed into a reading, and says how it was read."""

import warnings
from typing import Any

import numpy as np

from mtlab.homework import records, written
from mtlab.homework.judging import BLANK, Reading
from mtlab.homework.kinds import Status, UnreadableError
from mtlab.homework.problem import Part
from mtlab.homework.variant import Variant
from mtlab.units import is_quantity


def _is_unit(value: Any) -> bool:
    return isinstance(value, str) or (hasattr(value, "dimensionality") and not is_quantity(value))


def read_answer(variant: Variant, part: Part, given: tuple[Any, ...]) -> Reading:
    """Whatever a student passed, as a reading. Nothing that they pass can make this raise."""
    answer = given[0] if given else ...
    if answer is ... or answer is None or (isinstance(answer, str) and not answer.strip(" .…")):
        return BLANK
    try:
        if len(given) == 2 and _is_unit(given[1]):
            answer = f"{answer if isinstance(answer, str) else float(answer)} {given[1]}"
        elif len(given) > 1:
            raise UnreadableError(
                "That is several values. In Python a decimal is written with a point: 1.6, not 1,6."
            )
        with warnings.catch_warnings(action="ignore"), np.errstate(all="ignore"):
            return Reading(records.stored(part.kind.read(answer, variant.points(part))))
    except UnreadableError as error:
        return Reading(status=error.status, reason=str(error)[:500])
    except Exception:
        return Reading(status=Status.MALFORMED, reason=f"Give {part.kind.instruction()}.")


def read_written(given: tuple[Any, ...]) -> tuple[Reading, list[written.Picture]]:
    try:
        text, pictures = written.gather(given)
    except Exception as error:  # a student's own plot may fail in any way when it is drawn
        return Reading(status=Status.MALFORMED, reason=str(error)[:500]), []
    return Reading(text) if text else BLANK, pictures


def as_read(variant: Variant, part: Part, given: tuple[Any, ...]) -> str:
    """A sentence of Markdown that shows how an answer was read, or nothing."""
    return ""
