"""One folder for each chapter, with its `figures`, `explorers` and `problems`.

A folder is named as its notebooks are, after a "ch", because a module's name cannot start with a
digit. Nothing lists the folders: they are found here.

Students' notebooks depend on the problems. Never rename or reorder a problem or a part, and never
change what a problem draws: give the new version a new name, in the set's next edition.
"""

import sys
from importlib import import_module
from pathlib import Path
from types import ModuleType


def with_homework() -> list[str]:
    """The chapters that have problems, in order, by the names of their notebooks."""
    found = Path(__file__).parent.glob("ch*/problems")
    return sorted(path.parent.name.removeprefix("ch") for path in found if any(path.glob("*.py")))


def _module(chapter: str) -> str:
    return f"{__name__}.ch{chapter}.problems"


def homework_of(chapter: str) -> ModuleType:
    """The module that lists a chapter's `PROBLEMS`, later `EDITIONS` and quick `CHECKS`."""
    return import_module(_module(chapter))


def chapter_of(problem: object) -> str | None:
    """The chapter that lists a problem. It can only be one that has been loaded already."""
    for chapter in with_homework():
        module = sys.modules.get(_module(chapter))
        editions = [getattr(module, "PROBLEMS", ()), *getattr(module, "EDITIONS", {}).values()]
        if any(problem in edition for edition in editions):
            return chapter
    return None
