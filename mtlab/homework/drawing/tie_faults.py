"""Reads a student's tie lines. All is in shares of the paper."""

import math

import numpy as np

from mtlab.homework.drawing import plane
from mtlab.homework.drawing.line_faults import Fault
from mtlab.homework.drawing.tasks import HEADINGS, Task, heading_of
from mtlab.units import FloatArray

#: A tie line has two ends, and the hand may err at both.
_TWO_ENDS = 1.4
_WRONG_SLOPES = {
    "tie line vertical": "is vertical, which puts all of the resistance in the gas film. What "
    "does the liquid film add?",
    "tie line horizontal": "is horizontal, which puts all of the resistance in the liquid film. "
    "What does the gas film add?",
    "tie line's slope upside down": "has its slope upside down. Set the fluxes through the two "
    "films equal, and solve for the rise over the run.",
    "tie line's slope in squares": "has its slope in squares of the paper, but the two axes have "
    "their own scales. Work out a second point from the slope, and aim at that.",
}


def wrong_headings(task: Task, slope: float) -> dict[str, FloatArray]:
    """The ways that a tie line runs after each common slip."""
    flipped = heading_of(task.paper, 1 / slope if slope else math.inf)
    in_squares = HEADINGS[1] if math.isinf(slope) else np.array([1, slope])
    return dict(zip(_WRONG_SLOPES, (HEADINGS[1], HEADINGS[0], flipped, in_squares), strict=True))


def _slope_fault(task: Task, tie: FloatArray, slope: float, which: str, tolerance: float) -> Fault:
    (run, rise), reach = tie[1] - tie[0], _TWO_ENDS * tolerance
    if run * rise > 0 and min(abs(run), abs(rise)) > reach:
        return Fault(
            "tie line leans the wrong way",
            f"{which} leans the wrong way. What one film loses the other gains, so the interface "
            "is leaner than the bulk in one phase and richer in the other.",
        )
    misses = {
        name: abs(plane.beside(tie[1], tie[0], heading))
        for name, heading in wrong_headings(task, slope).items()
    }
    if misses[name := min(misses, key=misses.__getitem__)] <= reach:
        return Fault(name, f"{which} {_WRONG_SLOPES[name]}")
    right = heading_of(task.paper, slope)
    how = "steep" if abs(rise * right[0]) > abs(run * right[1]) else "shallow"
    return Fault(
        f"tie line too {how}",
        f"{which} is too {how}. Work out its slope, find a second point from that, and aim at it.",
    )


def _one_fault(
    task: Task, tie: FloatArray, bulk: FloatArray, which: str, tolerance: float
) -> Fault | None:
    """`bulk` is the exact point that the tie line was meant to start from."""
    curve, slope = task.paper._curve, task.slope_at(bulk)
    heading = heading_of(task.paper, slope)
    from_own, from_exact = (abs(plane.beside(tie[1], start, heading)) for start in (tie[0], bulk))
    if from_own > _TWO_ENDS * tolerance and from_exact > tolerance:
        return _slope_fault(task, tie, slope, which, tolerance)
    if plane.off_path(tie[1], curve) <= tolerance:
        return None
    before, after = (end[1] - np.interp(end[0], *curve.T) for end in tie)
    how = "does not reach" if before * after > 0 else "runs past"
    return Fault(
        f"tie line {how} the curve",
        f"{which} {how} the equilibrium curve. The phases are in equilibrium at the interface, so "
        "end it on the curve.",
    )


def _spread_fault(places: list[float], wanted: int) -> Fault | None:
    """`places` are along the operating line, from 0 to 1."""
    apart = [min(places)]
    for place in sorted(places):
        if place - apart[-1] >= 0.25 / wanted:
            apart.append(place)
    if len(apart) >= wanted and (wanted == 1 or max(places) - min(places) >= 0.45):
        return None
    return Fault(
        "tie lines bunched",
        "Each tie line is right, but they are bunched together. Spread them along the whole "
        "operating line, from one end to the other.",
    )


def tie_fault(
    task: Task, drawn: FloatArray, own_line: FloatArray | None, tolerance: float
) -> Fault | None:
    """`own_line` is the operating line that the student drew, which has been found right."""
    assert task.ties
    points = task.bulk_points() if task.ties.points else None

    def nearest(end: FloatArray) -> FloatArray:
        if points is not None:
            return min(points, key=lambda point: plane.apart(point, end))
        line = task.ends()
        return np.asarray(line[0] + np.clip(plane.along(end, line), 0, 1) * (line[1] - line[0]))

    starts = []
    for number, tie in enumerate(drawn, start=1):
        which = f"Tie line {number}" if len(drawn) > 1 else "Your tie line"
        if plane.apart(tie[1], nearest(tie[1])) < plane.apart(tie[0], nearest(tie[0])):
            tie = tie[::-1]
        off = plane.apart(tie[0], bulk := nearest(tie[0]))
        on_own = own_line is not None and plane.off_path(tie[0], own_line) <= tolerance
        if off > (2 if on_own else 1) * tolerance:
            where = "on the operating line" if points is None else "at a point that is asked for"
            return Fault(
                "tie line starts in the wrong place",
                f"{which} does not start {where}. One end of a tie line is the bulk gas and "
                "liquid, and the other is the interface.",
            )
        if fault := _one_fault(task, tie, bulk, which, tolerance):
            return fault
        starts.append(bulk)
    done = len(starts) if points is None else len({tuple(start) for start in starts})
    if done < task.ties.number:
        return Fault(
            "too few tie lines",
            f"Right so far, but that is {done} of the {task.ties.number} tie lines asked for.",
        )
    if points is not None:
        return None
    return _spread_fault([plane.along(start, task.ends()) for start in starts], task.ties.number)
