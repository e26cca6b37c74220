"""The record that an answer leaves in its cell's output. docs/homework.md gives the format."""

import json
import re
import time
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from mtlab.homework.judging import Reading
from mtlab.homework.kinds import Status
from mtlab.homework.problem import Part
from mtlab.homework.variant import Variant

MIME = "application/vnd.mtlab.homework+json"
FORMAT = 1
_UNREAD = (Status.NOT_ANSWERED, Status.MALFORMED, Status.NO_UNIT, Status.WRONG_DIMENSION)
_LINE_START = "Saved for marking: "
_LINE = re.compile(rf"(?m)^{_LINE_START}(?P<json>\{{.*\}})(?: at (?P<time>\d{{1,11}}\.\d+))?\s*?$")

Record = dict[str, Any]


def stored(value: Any) -> Any:
    """Seven figures: far finer than any tolerance, and the same on every machine."""
    if isinstance(value, list):
        return [stored(entry) for entry in value]
    return float(f"{value:.7g}") if isinstance(value, float) else value


def header(assignment: str, student: str, term: str) -> Record:
    return {"format": FORMAT, "assignment": assignment, "student": student, "term": term}


def of_answer(variant: Variant, part: Part, reading: Reading) -> Record:
    where = {"problem": variant.problem.name, "part": part.name}
    if reading.status is not None:
        return {**where, "unread": str(reading.status), "reason": reading.reason}
    unit = getattr(part.kind, "unit", "")
    return {**where, "value": reading.value, **({"unit": unit} if unit else {})}


def metadata() -> Record:
    """The time, which settles a question that was answered twice."""
    return {MIME: {"time": time.time()}}


def as_line(record: Record) -> str:
    """The record for the output's plain text, which is all that some editors save.

    An editor that shows the reply typeset never shows this line.
    """
    return f"{_LINE_START}{json.dumps(record, separators=(',', ':'))} at {time.time():.6f}"


def without_time(text: str) -> str:
    """An output's plain text as it would be on any day."""
    return _LINE.sub(rf"{_LINE_START}\g<json>", text)


def _entries(holder: Any, name: str) -> list[Any]:
    found = holder.get(name) if isinstance(holder, dict) else None
    return found if isinstance(found, list) else []


def _inside(holder: Any, *names: str) -> Any:
    for name in names:
        holder = holder.get(name) if isinstance(holder, dict) else None
    return holder


def _joined(lines: Any) -> str:
    """A notebook may hold text whole, or as a list of lines."""
    if isinstance(lines, list):
        return "".join(line for line in lines if isinstance(line, str))
    return lines if isinstance(lines, str) else ""


def _as_record(found: Any) -> Record:
    if isinstance(found, str | list):  # some editors save JSON as lines of text
        with suppress(ValueError, RecursionError):
            found = json.loads(_joined(found))
    return found if isinstance(found, dict) else {}


def in_output(output: Any) -> Iterator[Record]:
    """The records in one output, each with its `time` if it has one."""
    text = _joined(_inside(output, "data", "text/plain") or _inside(output, "text"))
    lines = _LINE.finditer(text) if _LINE_START in text else iter(())
    if record := _as_record(_inside(output, "data", MIME)):
        when = _as_record(_inside(output, "metadata", MIME)).get("time")
        if when is None and (line := next(lines, None)) and line["time"]:
            when = float(line["time"])
        yield {**record, "time": when}
        return
    for line in lines:
        if record := _as_record(line["json"]):
            yield {**record, "time": float(line["time"]) if line["time"] else None}


def in_notebook(notebook: Mapping[str, Any]) -> Iterator[Record]:
    """Every record in a notebook's outputs, from top to bottom."""
    for cell in _entries(notebook, "cells"):
        for output in _entries(cell, "outputs"):
            yield from in_output(output)


def reading_of(record: Record, variant: Variant, part: Part) -> Reading:
    """The answer in a record, which may have been edited and is trusted for nothing else."""
    if record.get("unread") in _UNREAD:
        return Reading(status=Status(record["unread"]), reason=str(record.get("reason", ""))[:500])
    if part.kind.fits(record.get("value"), variant.points(part)):
        return Reading(record["value"])
    return Reading(status=Status.MALFORMED, reason="The saved answer is damaged.")
