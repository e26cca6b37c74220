"""Problems without their keys, packed into one line of text for a released notebook.

The line holds what a student sees and nothing more: statements, hints, the kind of each answer,
and the printed numbers and the graph paper of every variant. A bundled problem may go by name
instead. It also holds the settings as they were posted, which no other argument of `homework` can
then change.
"""

import base64
import hashlib
import json
import zlib
from collections.abc import Mapping
from string import ascii_lowercase
from typing import Any

import numpy as np

from mtlab.homework import kinds, sets, wording
from mtlab.homework.assignment import Assignment, assignment_from
from mtlab.homework.drawing import packing
from mtlab.homework.drawing.kind import Drawing, paper_for
from mtlab.homework.draws import VARIANTS
from mtlab.homework.problem import Part, Problem
from mtlab.homework.variant import Variant, numbered_variant
from mtlab.homework.written import Written
from mtlab.spellings import MARKS
from mtlab.units import Q, is_quantity

#: Version 2 adds parts that are marked by hand, and version 3 drawn parts and editions. A line
#: has the lowest version that can hold it, so that an older mtlab opens all that it can.
FORMAT = 3
_UPDATE = "This notebook was made with a newer mtlab. Update yours, and run it again."
MOST_BYTES = 50 * 2**20
_KINDS: dict[str, Any] = {
    "number": kinds.Number,
    "expression": kinds.Expression,
    "function": kinds.Function,
    "choice": kinds.Choice,
    "faulty step": kinds.FaultyStep,
    "written": Written,
}


def _kind_data(kind: kinds.Kind) -> dict[str, Any]:
    fields = dict(vars(kind))
    if isinstance(kind, kinds.Choice):  # the feedback, and the author's order, would tell
        fields["options"] = dict.fromkeys(sorted(kind.options), "")
    fields.pop("rubric", None)
    if not fields.get("molar_mass"):  # which an older mtlab does not know
        fields.pop("molar_mass", None)
    (name,) = (name for name, made_by in _KINDS.items() if type(kind) is made_by)
    return {"kind": name, **fields}


def _given_data(value: Any, marks: bool = True) -> Any:
    if is_quantity(value):
        unit = value.units
        for name, power in () if marks else value.unit_items():
            unit = unit / Q(1, name).units ** power if name in MARKS else unit
        return {"value": _given_data(value.magnitude), "unit": f"{unit:D}"}
    if isinstance(value, np.ndarray):
        return {"array": value.tolist()}
    if isinstance(value, list | tuple):
        return [_given_data(entry, marks) for entry in value]
    return value.item() if isinstance(value, np.generic) else value


def _given(data: Any) -> Any:
    if isinstance(data, dict):
        return (
            np.array(data["array"]) if "array" in data else Q(_given(data["value"]), data["unit"])
        )
    return [_given(entry) for entry in data] if isinstance(data, list) else data


def shown_givens(variant: Variant, *, marks: bool = True) -> dict[str, Any]:
    """The givens that a student can see, as JSON data.

    Without `marks` a unit such as g/kg loses its "by mass", which saved fingerprints do not have.
    """
    problem = variant.problem
    asked = (text for part in problem.parts for text in (part.question, *part.hints))
    printed = wording.slots(" ".join([problem.statement, *asked]))
    return {
        name: _given_data(value, marks)
        for name, value in variant.givens.items()
        if name[0] != "_" or name in printed
    }


def _problem_data(problem: Problem) -> dict[str, Any]:
    variants = [numbered_variant(problem, n) for n in range(VARIANTS)]
    curves: list[list[int]] = []

    def kind_data(part: Part) -> dict[str, Any]:
        if not isinstance(part.kind, Drawing):
            return _kind_data(part.kind)
        papers = packing.packed((paper_for(variant, part) for variant in variants), curves)
        return {"kind": "drawing", "papers": papers, "tolerance": part.kind.tolerance}

    parts = [[p.name, p.question, kind_data(p), list(p.hints), p.points] for p in problem.parts]
    return {
        "name": problem.name,
        "title": problem.title,
        "statement": problem.statement,
        "parts": parts,
        "variants": list(map(shown_givens, variants)),
        **({"curves": curves} if curves else {}),
    }


def _kind(data: dict[str, Any], curves: list[list[int]]) -> kinds.Kind:
    if (name := data.pop("kind")) == "drawing":
        return Drawing(lambda n: packing.unpacked(data["papers"][n], curves), data["tolerance"])
    kind: kinds.Kind = _KINDS[name](**data)
    return kind


def _no_key() -> None:
    raise LookupError("This problem was released without its key.")


def _bundled(data: dict[str, Any]) -> Problem:
    for problem in sets.every_problem(data["chapter"]):
        if problem.name == data["name"]:
            return problem
    raise ValueError(_UPDATE)


def _problem(data: dict[str, Any]) -> Problem:
    if "chapter" in data:
        return _bundled(data)
    problem = Problem(data["name"], data["title"], data["statement"])
    problem.has_key = False
    problem.numbers(lambda draw: {k: _given(v) for k, v in data["variants"][draw.variant].items()})
    for name, question, kind, hints, points in data["parts"]:
        made = _kind(kind, data.get("curves", []))
        problem.parts.append(Part(name, question, made, _no_key, hints, points))
    return problem


def _packed(data: dict[str, Any]) -> str:
    text = json.dumps(data, separators=(",", ":"))
    return base64.b64encode(zlib.compress(text.encode("ascii"), 9)).decode("ascii")


def _unpacked(line: str) -> dict[str, Any]:
    try:
        data = json.loads(zlib.decompressobj().decompress(base64.b64decode(line), MOST_BYTES))
    except (ValueError, zlib.error):
        raise ValueError(
            "The long line that starts with problems= has been changed. Copy it again from the "
            "notebook that your lecturer posted."
        ) from None
    if data["format"] > FORMAT:
        raise ValueError(_UPDATE)
    return data


def _version(assignment: Assignment) -> int:
    parts = [part for _, part in assignment.parts.values()]
    later = (
        problem not in sets.bundled(chapter)
        for problem in assignment.problems
        if (chapter := sets.chapter_of(problem))
    )
    drawn = (isinstance(part.kind, Drawing) for part in parts)
    by_mass = (
        getattr(part.kind, "molar_mass", 0)
        for problem, part in assignment.parts.values()
        if not sets.chapter_of(problem)
    )
    if "edition" in assignment.settings or any(drawn) or any(later) or any(by_mass):
        return 3
    return 2 if any(part.by_hand for part in parts) else 1


def seal(assignment: Assignment) -> str:
    entries = [
        {"chapter": chapter, "name": problem.name}
        if (chapter := sets.chapter_of(problem))
        else _problem_data(problem)
        for problem in assignment.problems
    ]
    settings = {"name": assignment.name, **assignment.settings}
    return _packed({"format": _version(assignment), "problems": entries, "settings": settings})


def unseal(line: str, settings: Mapping[str, Any]) -> Assignment:
    """The assignment as it was posted. `settings` serve a line of release 1, which has none."""
    data = _unpacked(line)
    if "settings" in data:
        settings = data["settings"] | {"posted": hashlib.sha256(line.encode()).hexdigest()[:8]}
    return assignment_from(settings["name"], list(map(_problem, data["problems"])), settings)


def without_keys(line: str) -> str:
    """The same line with its bundled problems written out, for a kernel that must see no key."""
    data = _unpacked(line)
    entries = [_problem_data(_bundled(e)) if "chapter" in e else e for e in data["problems"]]
    return _packed(data | {"problems": entries})


def layout(line: str) -> dict[str, tuple[str, str]]:
    """The problem and part that each label named when the line was posted. Nothing is drawn."""
    found = {}
    for number, entry in enumerate(_unpacked(line)["problems"], start=1):
        own = "chapter" not in entry
        names = [p[0] for p in entry["parts"]] if own else [p.name for p in _bundled(entry).parts]
        for letter, name in zip(ascii_lowercase, names, strict=False):
            found[f"{number}{letter}"] = (str(entry["name"]), str(name))
    return found
