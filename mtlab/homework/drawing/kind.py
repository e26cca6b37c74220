"""The kind of answer that is drawn."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from math import inf
from typing import Any

from mtlab.homework.drawing import construction
from mtlab.homework.drawing.construction import Construction
from mtlab.homework.drawing.drawn import Drawn
from mtlab.homework.drawing.line_faults import Fault, line_fault
from mtlab.homework.drawing.paper import Paper
from mtlab.homework.drawing.step_faults import step_fault
from mtlab.homework.drawing.tasks import Task
from mtlab.homework.drawing.tie_faults import tie_fault
from mtlab.homework.kinds import Kind, Status, UnreadableError
from mtlab.homework.problem import Part, needs
from mtlab.homework.variant import Variant

_CALLED = {"line": "the line", "steps": "the steps", "ties": "a tie line"}
#: A drawing with one of these faults is unfinished, or shows what no column could do.
_CARRY_NOTHING = (
    *(f"{tool} not drawn" for tool in _CALLED),
    *("line has no length", "line on the curve", "wrong side of the curve"),
    *("steps start in the wrong place", "steps stop short", "step goes the wrong way"),
    "tie line leans the wrong way",
)


def _drawn(value: Task | Construction) -> Construction:
    return value.right if isinstance(value, Task) else value


def first_fault(drawn: Construction, task: Task, tolerance: float) -> Fault | None:
    """The first thing wrong with a construction, in the order in which it is made."""
    own_line = None
    for done, tool in enumerate(task.tools):
        if tool not in drawn:
            so_far = "Right so far. Now draw" if done else "You have still to draw"
            return Fault(f"{tool} not drawn", f"{so_far} {_CALLED[tool]}.")
        shares = task.paper._shares(drawn[tool])
        if tool == "line":
            own_line, fault = shares, line_fault(task, shares, tolerance)
        else:
            read = step_fault if tool == "steps" else tie_fault
            fault = read(task, shares, own_line, tolerance)
        if fault:
            return fault
    return None


@dataclass(frozen=True)
class Drawing(Kind):
    """A construction on graph paper. Its key is a `Task`, and an answer is a construction.

    `paper` is a function of the givens, or in a problem without its key of the variant's number.
    `tolerance` is how far a point may be from its place, as a share of the paper.
    """

    paper: Callable[..., Paper]
    tolerance: float = 0.015

    def instruction(self) -> str:
        return "your answer on the graph paper"

    def read(self, answer: Any, points: list[dict[str, float]]) -> Construction:
        if not isinstance(answer, str):
            raise UnreadableError(
                "This part is drawn. Put ... in place of your answer, run the cell, and draw on "
                "the paper."
            )
        if not (drawn := construction.parsed(answer)):
            raise UnreadableError("", Status.NOT_ANSWERED)
        return drawn

    def compute(self, function: Callable[..., Any], points: list[dict[str, float]]) -> Task:
        if not isinstance(task := function(), Task):
            raise TypeError(
                "The key of a drawn part must return what is to be drawn, such as "
                f"paper.operating_line(...), and not a {type(task).__name__}."
            )
        return task

    def fits(self, value: Any, points: list[dict[str, float]]) -> bool:
        return construction.fits(value)

    def fault(self, value: Task | Construction, key: Task) -> Fault | None:
        return first_fault(_drawn(value), key, self.tolerance)

    def gap(self, value: Task | Construction, key: Task) -> float:
        return inf if self.fault(value, key) else 0.0

    def can_carry(self, value: Task | Construction, key: Task) -> bool:
        """Whether what is read off a drawing, right or wrong, deserves follow-through."""
        fault = self.fault(value, key)
        return fault is None or fault.name not in _CARRY_NOTHING

    def onward(self, value: Task | Construction) -> Drawn:
        return Drawn(_drawn(value))


def paper_for(variant: Variant, part: Part) -> Paper:
    """The paper that a student gets, with the tools that the key calls for."""
    assert isinstance(part.kind, Drawing)
    make = part.kind.paper
    if not variant.problem.has_key:
        return make(variant.number)
    if strangers := [name for name in needs(make) if name not in variant.givens]:
        raise NameError(f"The paper of {part.name} may take only givens, and not {strangers[0]}.")
    paper = make(**{name: variant.givens[name] for name in needs(make)})
    if not isinstance(paper, Paper):
        raise TypeError(f"The paper of {part.name} must be a function that returns Paper.of(...).")
    return replace(paper, tools=variant.key(part).tools)


def right_construction(variant: Variant, part: Part) -> Construction:
    return _drawn(variant.key(part))
