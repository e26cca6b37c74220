"""Tells a student's own cells from the posted ones, and finds the part that each belongs to."""

import re
from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

from mtlab.homework import prompts
from mtlab.homework.records import joined

MOST_CODE = 2**20
_EMPTY = r"""["'][ .…]{0,200}["']"""
_BLANK = rf'''(?P<blank>(?:\.\.\.|r?"""[\s.…]{{0,200}}"""|{_EMPTY})\s*\))?'''
_ANSWER = rf"""\.answer\(\s*["']?([\w ()]{{1,8}}?)["']?\s*,\s*{_BLANK}"""
_IN_CODE = re.compile(rf"(?m)^[^#\n]{{0,200}}?{_ANSWER}")
_IN_PROSE = re.compile(rf"(?m)^[ \t]{{0,40}}\w{{1,40}}{_ANSWER}")
OPENING = re.compile(
    r"""homework\(\s*["'](?P<name>[^"'\n]{1,200})["']\s*,?\s*(?:student\s*=\s*)?"""
    r"""(?:["'](?P<quoted>[^"'\n]{0,200})|(?P<number>\d{1,200}))?"""
)
#: Lines that are no one's working.
ROUTINE = re.compile(
    r"$|import |from |[%!]|([\w, ]{1,200} = )?\w+\.(problem|progress|hint|symbols)\("
)


class Cell(NamedTuple):
    """`asks` has each label that the cell answers, as typed, and whether it is filled in."""

    source: str
    is_code: bool
    asks: list[tuple[str, bool]]
    opening: re.Match[str] | None
    own_lines: list[str]
    saved: dict[str, Any]
    is_question: bool = False

    @property
    def outputs(self) -> list[Any]:
        found = self.saved.get("outputs")
        return [o for o in found if isinstance(o, dict)] if isinstance(found, list) else []

    @property
    def has_own_code(self) -> bool:
        return self.is_code and any(not line.startswith("#") for line in self.own_lines)


def unlinked(line: str) -> str:
    """A line without the addresses of its links and pictures, which releasing changes."""
    return re.sub(r"\]\([^)]*\)|\[", "", line) if "](" in line else line


def lines_of(notebook: dict[str, Any]) -> frozenset[str]:
    sources = (joined(cell["source"]) for cell in notebook["cells"])
    lines = [line.strip() for source in sources for line in source.splitlines()]
    return frozenset([*lines, *map(unlinked, lines)])


def _is_own(line: str, is_code: bool, posted: Collection[str]) -> bool:
    if not is_code:
        return bool(line) and unlinked(line) not in posted
    if line in posted or ROUTINE.match(line) or prompts.is_ours(line):
        return False
    return not (".answer(" in line and (call := _IN_CODE.match(line)) and call["blank"])


def cells_of(notebook: dict[str, Any], posted: Collection[str]) -> Iterator[Cell]:
    """`posted` holds the lines of the notebook as it went out."""
    budget = MOST_CODE
    for cell in notebook["cells"]:
        source = joined(cell.get("source")) if isinstance(cell, dict) else ""
        is_code = bool(source) and cell.get("cell_type") == "code"
        if not source or (is_code and len(source) > budget):
            continue
        budget -= len(source) * is_code
        calls = (
            (_IN_CODE if is_code else _IN_PROSE).finditer(source) if ".answer(" in source else ()
        )
        asks = [(call[1], not call["blank"]) for call in calls]
        opening = OPENING.search(source) if is_code or source.startswith("import ") else None
        added, is_question = (source, False) if is_code else prompts.without_question(source)
        lines = () if opening else map(str.strip, added.splitlines())
        own = [line for line in lines if _is_own(line, is_code, posted)]
        yield Cell(source, is_code, asks, opening, own, cell, is_question)


def by_answer(cells: list[Cell]) -> dict[str, list[Cell]]:
    """For each label as typed: its answer cell, and the student's own cells around it.

    Their cells go with the next answer cell, but for text or a picture straight after one. Code
    between an answer cell and the next question may be the working of either, and goes with both.
    """
    found: dict[str, list[Cell]] = {}
    waiting: list[Cell] = []
    last: list[str] = []
    for cell in cells:
        if cell.asks:
            last = list(dict.fromkeys(label for label, _ in cell.asks))
            for label in last:
                found.setdefault(label, []).extend([*waiting, cell])
            waiting = []
        elif cell.is_question:
            for label in last:
                found[label] += waiting
            waiting, last = [*waiting, cell] if cell.own_lines else waiting, []
        elif not cell.own_lines:  # a posted cell, such as the next problem's heading
            for label in last:
                found[label] += waiting
            waiting, last = [] if last else waiting, []
        elif last and not waiting and not cell.is_code:
            for label in last:
                found[label].append(cell)
        else:
            waiting.append(cell)
    for label in last:
        found[label] += waiting
    return found
