"""Whether a drawn part is fair: a careful hand can do it, and a wrong method cannot."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from mtlab.homework.drawing import plane
from mtlab.homework.drawing.construction import Construction
from mtlab.homework.drawing.kind import Drawing, first_fault, paper_for
from mtlab.homework.drawing.paper import Paper
from mtlab.homework.drawing.tasks import HEADINGS, Task
from mtlab.homework.drawing.tie_faults import wrong_headings
from mtlab.homework.problem import Part
from mtlab.homework.variant import Variant

#: In tolerances: how far a careful hand strays, and the shortest leg and line that it can draw.
_SHAKE, _SHORTEST_LEG, _SHORTEST_LINE = 0.6, 1.6, 10


def shaken(paper: Paper, drawn: Construction, by: float, seed: int) -> Construction:
    """A construction with every point moved `by` a share of the paper, each its own way."""
    generator, moved = np.random.default_rng(seed), {}
    for name, points in drawn.items():
        shares = paper._shares(points)
        turns = generator.uniform(0, 2 * np.pi, shares.shape[:-1])
        moved[name] = paper._values(shares + by * np.stack([np.cos(turns), np.sin(turns)], -1))
    return moved


def _undrawable(task: Task, tolerance: float) -> Iterator[tuple[str, str]]:
    shares = {name: task.paper._shares(points) for name, points in task.right.items()}
    if any(np.abs(points - 0.5).max() > 0.501 for points in shares.values()):
        yield "the right construction is off the paper", repr(task.paper)
    if task.line and plane.apart(*shares["line"]) < _SHORTEST_LINE * tolerance:
        yield "the line is too short to draw", f"{plane.apart(*shares['line']):.1%} of the paper"
    if task.steps:
        legs = np.abs(np.diff(shares["steps"], axis=0)).max(axis=1)[:-1]
        if plane.along(shares["steps"][-1], task.ends()) < 0.999:
            yield "the steps pinch, or leave the paper before they end", repr(task.paper)
        elif legs.min() < _SHORTEST_LEG * tolerance:
            yield "the steps are too fine to draw", f"a leg is {legs.min():.1%} of the paper"
    if task.ties:
        lengths = [plane.apart(*tie) for tie in shares.get("ties", ())]
        if len(lengths) < task.ties.number:
            yield "a tie line leaves the paper before it meets the curve", repr(task.paper)
        elif min(lengths) < _SHORTEST_LEG * tolerance:
            yield "a tie line is too short to draw", f"{min(lengths):.1%} of the paper"


def _wrong_ones(task: Task) -> Iterator[tuple[str, Construction]]:
    """The standard wrong constructions, where they are not the right one."""
    paper, right = task.paper, task.right
    if task.line:
        (x0, y0), (x1, y1) = task.line.ends
        line = [[x0, y0], [x0 + 1.2 * (x1 - x0), y1]]
        yield "a line whose slope is 20 % off", right | {"line": line}
    if task.line and task.line.pinch:
        fixed, end = paper._shares(task.line.ends)
        last = plane.meeting(end, HEADINGS[1 - task.line.known], paper._curve)
        # A tangent that changes the slope by under 1 % is an end pinch, for all that it matters.
        if last is not None and plane.apart(last, end) > 0.01 * np.abs(end - fixed).min():
            yield "a line that misses the tangent", right | {"line": paper._values([fixed, last])}
    if task.steps and task.steps.murphree != 1:
        ideal = replace(task, steps=task.steps._replace(murphree=1))
        yield "a staircase without the efficiency", ideal.right
    if task.ties:
        wrong: dict[str, list[object]] = {}
        for bulk, interface in paper._shares(right["ties"]):
            for name, heading in wrong_headings(task, task.slope_at(bulk)).items():
                end = plane.meeting(bulk, heading, paper._curve)
                if end is not None and plane.apart(end, interface) > 1e-6:
                    wrong.setdefault(name, []).append(paper._values([bulk, end]))
        # With like scales on the two axes, counting squares is a sound method.
        wrong.pop("tie line's slope in squares", None)
        for name, ties in wrong.items():
            yield f"the mistake {name!r}", right | {"ties": ties}


def faults(variant: Variant, part: Part) -> Iterator[tuple[str, str]]:
    """What is wrong with a drawn part in one variant, each with a detail."""
    assert isinstance(part.kind, Drawing)
    task, tolerance = variant.key(part), part.kind.tolerance
    if replace(paper_for(variant, part), tools=task.paper.tools) != task.paper:
        yield "the key uses another paper than the student gets", repr(task.paper)
    if undrawable := list(_undrawable(task, tolerance)):
        yield from undrawable
        return
    shaky = shaken(task.paper, task.right, _SHAKE * tolerance, variant.number)
    for what, drawn in ("the right drawing", task.right), ("a shaky right drawing", shaky):
        if fault := first_fault(drawn, task, tolerance):
            yield f"{what} fails", fault.name
    for what, drawn in _wrong_ones(task):
        if not first_fault(drawn, task, tolerance):
            yield f"{what} passes", ""
