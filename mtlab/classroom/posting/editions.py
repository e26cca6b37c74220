"""The editions of a bundled set, and the public solution of each.

solutions/ holds only the newest. The cells of the others are kept in earlier_solutions/, as
CHAPTER.EDITION.json, so that their work can still be told from what was posted or copied.
"""

import json
from pathlib import Path
from typing import Any

from mtlab import course
from mtlab.homework import exercise, sets
from mtlab.homework.assignment import Assignment

EARLIER = Path(__file__).with_name("earlier_solutions")


def public_solutions(chapter: str) -> dict[int, dict[str, Any]]:
    """A chapter's solution notebooks, by edition."""
    found = {
        int(path.suffixes[0][1:]): json.loads(path.read_bytes())
        for path in sorted(EARLIER.glob(f"{chapter}.*.json"))
    }
    if (path := course.home() / "solutions" / f"{chapter}.ipynb").exists():
        newest = json.loads(path.read_bytes())
        found.setdefault(exercise.edition_of(newest), newest)
    return found


def bundled_as(assignment: Assignment, edition: int) -> Assignment | None:
    """Another edition of a bundled assignment, with that edition's own points, if there is one."""
    name = assignment.name
    if not all(sets.chapter_of(problem) == name for problem in assignment.problems):
        return None
    if edition not in sets.editions(name):
        return None
    return Assignment(name, sets.bundled(name, edition), assignment.term, edition=edition)
