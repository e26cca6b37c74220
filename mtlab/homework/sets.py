"""Finds a set of problems: a bundled one by its chapter's name, or a lecturer's own file."""

import runpy
import traceback
from pathlib import Path
from types import ModuleType
from typing import Any, Protocol

from mtlab.errors import unknown_name
from mtlab.homework.problem import Problem


class Shelf(Protocol):
    """Where the bundled problems are kept."""

    def with_homework(self) -> list[str]: ...

    def homework_of(self, chapter: str) -> ModuleType: ...

    def chapter_of(self, problem: Problem) -> str | None: ...


_shelf: Shelf


def find_bundled_in(shelf: Shelf) -> None:
    """Called as `mtlab` is imported, so that the checker itself need know no chapter."""
    global _shelf
    _shelf = shelf


def chapters() -> list[str]:
    """The chapters that have problems."""
    return _shelf.with_homework()


def _homework(chapter: str) -> ModuleType:
    if chapter not in chapters():
        raise unknown_name("homework", chapter, chapters())
    return _shelf.homework_of(chapter)


def bundled(chapter: str) -> list[Problem]:
    """A chapter's homework problems, in order, to mix with your own."""
    return list(_homework(chapter).PROBLEMS)


def chapter_of(problem: Problem) -> str | None:
    """The chapter that a problem is bundled with, or None if it is a lecturer's own."""
    return _shelf.chapter_of(problem)


def quick_checks(chapter: str) -> list[Problem]:
    return list(_homework(chapter).CHECKS)


def _run(path: Path) -> dict[str, Any]:
    try:
        return runpy.run_path(str(path))
    except Exception as error:
        frames = traceback.extract_tb(error.__traceback__)
        lines = [frame.lineno for frame in frames if frame.filename == str(path)]
        line = lines[-1] if lines else getattr(error, "lineno", 1)
        raise ValueError(f"Line {line} of {path.name}: {type(error).__name__}: {error}") from error


def load(name: str | Path) -> tuple[str, list[Problem]]:
    """The assignment's name and its problems. A name that ends in .py is a file."""
    path = Path(name)
    if path.suffix != ".py":
        return str(name), bundled(str(name))
    if not path.is_file():
        raise ValueError(f"There is no file {path.resolve()}. Put it beside the notebook.")
    problems = _run(path).get("PROBLEMS")
    listed = isinstance(problems, list | tuple) and all(isinstance(p, Problem) for p in problems)
    if not problems or not listed:
        raise ValueError(
            f"{path} must end with a list of its problems: PROBLEMS = [first, second]."
        )
    if len({problem.name for problem in problems}) < len(problems):
        raise ValueError(f"Two problems in {path} have the same name. Give each its own.")
    return path.stem, list(problems)
