"""Finds a set of problems: a bundled one by its chapter's name, or a lecturer's own file."""

import runpy
import traceback
from collections import Counter
from collections.abc import Mapping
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


def _editions(names: Mapping[str, Any]) -> dict[int, Any]:
    return {1: names.get("PROBLEMS"), **names.get("EDITIONS", {})}


def _listed(problems: Any, kind: str, path: Path) -> list[Problem]:
    """A file's list of problems, checked. Answers are saved under a problem's name."""
    listed = isinstance(problems, list | tuple) and all(isinstance(p, Problem) for p in problems)
    if not problems or not listed:
        raise ValueError(f"{path} must end with a list of its problems: {kind} = [first, second].")
    ((name, uses),) = Counter(problem.name for problem in problems).most_common(1)
    if uses > 1:
        raise ValueError(f"Two problems in {path} have the same name, {name!r}. Give each its own.")
    return list(problems)


def _edition(names: Mapping[str, Any], edition: object, path: Path, name: str) -> list[Problem]:
    found = _editions(names)
    if type(edition) is not int or edition not in found:
        listed = " and ".join(map(str, found))
        raise ValueError(
            f"{name} has no edition {edition!r}, only {listed}. Write the number without quotes; "
            "if it is a later one, update mtlab."
        )
    return _listed(found[edition], "PROBLEMS", path)


def _chapter(chapter: str) -> tuple[dict[str, Any], Path]:
    if chapter not in chapters():
        raise unknown_name("homework", chapter, chapters())
    package = _shelf.homework_of(chapter)
    return vars(package), Path(*package.__name__.split("."), "__init__.py")


def bundled(chapter: str, edition: int = 1) -> list[Problem]:
    """A chapter's homework problems, in order, to mix with your own."""
    names, path = _chapter(chapter)
    return _edition(names, edition, path, chapter)


def editions(chapter: str) -> list[int]:
    return sorted(_editions(_chapter(chapter)[0]))


def every_problem(chapter: str) -> list[Problem]:
    """The problems of all of a chapter's editions, each once, the oldest first."""
    return list(
        dict.fromkeys(p for edition in editions(chapter) for p in bundled(chapter, edition))
    )


def chapter_of(problem: Problem) -> str | None:
    """The chapter that a problem is bundled with, or None if it is a lecturer's own."""
    return _shelf.chapter_of(problem)


def quick_checks(chapter: str) -> list[Problem]:
    names, path = _chapter(chapter)
    return _listed(names.get("CHECKS"), "CHECKS", path)


def _run(path: Path) -> dict[str, Any]:
    try:
        return runpy.run_path(str(path))
    except Exception as error:
        frames = traceback.extract_tb(error.__traceback__)
        lines = [frame.lineno for frame in frames if frame.filename == str(path)]
        line = lines[-1] if lines else getattr(error, "lineno", 1)
        raise ValueError(f"Line {line} of {path.name}: {type(error).__name__}: {error}") from error


def load(name: str | Path, edition: int = 1) -> tuple[str, list[Problem]]:
    """The assignment's name and its problems. A name that ends in .py is a file."""
    path = Path(name)
    if path.suffix != ".py":
        return str(name), bundled(str(name), edition)
    if not path.is_file():
        raise ValueError(f"There is no file {path.resolve()}. Put it beside the notebook.")
    return path.stem, _edition(_run(path), edition, path, path.name)
