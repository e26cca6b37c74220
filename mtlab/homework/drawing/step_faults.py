"""Reads a staircase, each step from the student's own last corner, in shares of the paper."""

import numpy as np

from mtlab.homework.drawing import plane
from mtlab.homework.drawing.line_faults import Fault
from mtlab.homework.drawing.tasks import Task, first_axis, pseudo_curve
from mtlab.units import FloatArray

#: A leg has two ends, and the hand may err at both.
_TWO_ENDS = 1.4


def _on_diagonal(task: Task, corner: FloatArray, tolerance: float) -> bool:
    """On y = x, or on the paper's own diagonal, which is easily taken for it."""
    lines = task.paper._shares([(0, 0), (1, 1)]), np.array([(0.0, 0.0), (1.0, 1.0)])
    return any(plane.off_line(corner, line) <= tolerance for line in lines)


def _to_diagonal(step: int) -> Fault:
    return Fault(
        "steps to the diagonal",
        f"Step {step} turns on the diagonal, which means nothing here. Steps go between the "
        "operating line and the equilibrium curve.",
    )


def _off_the_curve(
    task: Task, ends: FloatArray, leg: FloatArray, step: int, tolerance: float
) -> Fault:
    """Why the corner for the streams that leave a stage is not where it should be."""
    assert task.steps
    curve, murphree, corner = task.paper._curve, task.steps.murphree, leg[1]
    if murphree != 1:
        for name, share, axis, feedback in (
            (
                "efficiency left out",
                1,
                1,
                "goes all the way to equilibrium, as an ideal stage does",
            ),
            ("efficiency from the curve", 1 - murphree, 1, "measures its share from the curve"),
            ("efficiency on the liquid", murphree, 0, "takes its share across, in the liquid"),
        ):
            if plane.off_path(corner, pseudo_curve(ends, curve, share, axis)) <= tolerance:
                return Fault(
                    name,
                    f"Step {step} {feedback}. A real tray takes the *gas* only that share of the "
                    "way from the operating line to the curve.",
                )
    if _on_diagonal(task, corner, tolerance):
        return _to_diagonal(step)
    if murphree != 1:
        return Fault(
            "wrong share of a step",
            f"Step {step} turns in the wrong place. At its corner, measure the upright gap from "
            "the operating line to the curve: the tray covers the Murphree share of that.",
        )
    before, after = (corner[1] - np.interp(corner[0], *curve.T) for corner in leg)
    how = "stops short of" if before * after > 0 else "runs past"
    return Fault(
        f"step {how} the curve",
        f"Step {step} {how} the equilibrium curve. The two streams that leave an ideal stage are "
        "in equilibrium, so its corner is on the curve.",
    )


def _off_the_line(task: Task, corner: FloatArray, step: int, tolerance: float) -> Fault:
    if _on_diagonal(task, corner, tolerance):
        return _to_diagonal(step)
    return Fault(
        "steps to the wrong line",
        f"Step {step} does not come back to the operating line. The streams that pass between "
        "two stages obey the solute balance, so that corner is on the line.",
    )


def _start_fault(task: Task, start: FloatArray, ends: FloatArray, tolerance: float) -> Fault:
    if plane.apart(start, ends[1]) <= tolerance:
        return Fault(
            "steps from the other end",
            "Your steps start from the other end of the column than the one that is asked for.",
        )
    on_curve = plane.off_path(start, task.paper._curve) <= tolerance
    return Fault(
        "steps start in the wrong place",
        f"Your steps start {'on the equilibrium curve' if on_curve else 'in the wrong place'}. "
        "Start at an end of the operating line, where you know both streams.",
    )


def step_fault(
    task: Task, drawn: FloatArray, own_line: FloatArray | None, tolerance: float
) -> Fault | None:
    """`own_line` is the operating line that the student drew, which has been found right."""
    assert task.steps
    path, ends, curve = plane.corners(drawn), task.ends(), task.paper._curve
    if task.steps.start is None and plane.along(path[0], ends) > 0.5:
        ends = ends[::-1]
    lines = [ends]
    if own_line is not None:
        lines.append(own_line if plane.along(ends[0], own_line) < 0.5 else own_line[::-1])
    # The student's own end counts, unless they ruled the line on past it.
    lines_ends = [line[0] for line in lines if plane.apart(line[0], ends[0]) <= 2 * tolerance]
    if min(plane.apart(path[0], end) for end in lines_ends) > tolerance:
        return _start_fault(task, path[0], ends, tolerance)
    first = first_axis(ends, curve)
    curves = [pseudo_curve(line, curve, task.steps.murphree) for line in lines]
    way = np.sign(ends[1] - ends[0])
    left = float("inf")  # how far the last corner on the curve is from the column's other end
    for i in range(1, len(path)):
        outward, step = i % 2 == 1, (i + 1) // 2
        axis, corner, move = first if outward else 1 - first, path[i], path[i] - path[i - 1]
        if not outward and i == len(path) - 1 and left <= tolerance:
            break  # the leg that closes the last step may end anywhere
        if left < -tolerance:
            return Fault(
                "steps run on",
                "Your steps run on after they have passed the other end of the column. Stop with "
                "the step that reaches it.",
            )
        if min(abs(move)) > _TWO_ENDS * tolerance:
            return Fault(
                "leg not level or upright",
                f"A leg of step {step} slants. Along each leg one stream keeps its composition, "
                "so it is level or upright.",
            )
        if abs(move[1 - axis]) > _TWO_ENDS * tolerance or move[axis] * way[axis] < -tolerance:
            return Fault(
                "step goes the wrong way",
                f"Step {step} sets off the wrong way. The steps stay between the operating line "
                "and the curve, and head for the other end of the column.",
            )
        if outward:
            left = (ends[1, axis] - corner[axis]) * way[axis]
            # Only part of the last step is needed, and it may be drawn so.
            ended = i >= len(path) - 2 and abs(left) <= tolerance
            ended = ended and not _beyond(path[i - 1], corner, curves[0], axis)
            if not ended and min(plane.off_path(corner, each) for each in curves) > tolerance:
                return _off_the_curve(task, ends, path[i - 1 : i + 1], step, tolerance)
        elif min(plane.off_line(corner, line) for line in lines) > tolerance:
            return _off_the_line(task, corner, step, tolerance)
    if left > tolerance:
        return Fault(
            "steps stop short",
            "Right so far, but your steps stop short. Go on until one reaches or passes the other "
            "end of the operating line.",
        )
    return None


def _beyond(start: FloatArray, corner: FloatArray, curve: FloatArray, axis: int) -> bool:
    """Whether a leg has gone through the curve."""
    met = plane.meeting(start, np.eye(2)[axis], curve)
    return met is not None and bool(abs(corner[axis] - start[axis]) > abs(met[axis] - start[axis]))
