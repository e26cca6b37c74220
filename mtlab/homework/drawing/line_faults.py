"""Reads a student's operating, limiting or co-current line. All is in shares of the paper."""

from typing import NamedTuple

import numpy as np

from mtlab.homework.drawing import plane
from mtlab.homework.drawing.tasks import HEADINGS, Task, heading_of, side_of
from mtlab.units import FloatArray


class Fault(NamedTuple):
    """A few words for the class report, and what the student reads. Neither gives the key."""

    name: str
    feedback: str


_STOPS_SHORT = Fault(
    "line stops short",
    "The line lies the right way, but it stops short. Draw it from one end of the column right "
    "to the other.",
)
_CROSSES = Fault(
    "line crosses the curve",
    "Your line crosses the equilibrium curve. Where it touches there is no driving force, so no "
    "column can take the streams past that point.",
)
#: A gap or a cut of this share of the tolerance is hidden by the width of the ink.
_INK = 0.4
#: How far the slope of a line that looks tangent may be out, since later parts read it.
_SLOPE_BY_EYE = 0.035
_LOOK_CLOSER = "It is close: click where they come nearest, and press **+** to zoom in and see."


def _covers(drawn: FloatArray, ends: FloatArray, tolerance: float) -> bool:
    """A line may run on past its ends, as a ruled one does."""
    return all(plane.off_path(end, drawn) <= tolerance for end in ends)


def _lies_along(drawn: FloatArray, ends: FloatArray, tolerance: float) -> bool:
    return all(plane.off_line(end, ends) <= tolerance for end in drawn)


def _misplaced(task: Task, drawn: FloatArray, ends: FloatArray, tolerance: float) -> Fault | None:
    """The faults that any kind of line can have."""
    assert task.line
    curve, (run, rise) = task.paper._curve, drawn[1] - drawn[0]
    if plane.apart(*drawn) < 2 * tolerance:
        return Fault("line has no length", "Your line is only a dot. Pull its ends apart.")
    if _covers(drawn, task.paper._shares(np.fliplr(task.line.ends)), tolerance):
        return Fault("axes swapped", "Each end has its two numbers swapped. Read the axes' labels.")
    if min(abs(run), abs(rise)) > 2 * tolerance and (run * rise > 0) == task.line.cocurrent:
        if task.line.cocurrent:
            return Fault(
                "ends paired as counter-current",
                "Your line rises, as a counter-current one does. Here both streams enter at the "
                "same end: as one loses solute, what happens to the other?",
            )
        return Fault(
            "ends paired as co-current",
            "Your line falls, as a co-current one does. Each point of the line is two streams "
            "that pass each other: which liquid does the entering gas meet?",
        )
    if _lies_along(drawn, ends, tolerance):  # a right line that stops short may hug the curve
        return None
    if all(plane.off_path(point, curve) <= tolerance for point in (*drawn, drawn.mean(axis=0))):
        return Fault(
            "line on the curve",
            "Your line lies along the equilibrium curve. The operating line comes from the solute "
            "balance, and joins streams that are not in equilibrium.",
        )
    side = side_of(ends[0], curve)
    clear = side * plane.clearances(drawn, curve)
    unmoored = plane.off_path(ends[0], drawn) > tolerance
    if unmoored and clear.max() < tolerance and clear.min() < -tolerance:
        passes, should = ("out of", "into") if side > 0 else ("into", "out of")
        return Fault(
            "wrong side of the curve",
            "Your line is on the wrong side of the equilibrium curve. There the solute would pass "
            f"{passes} the liquid, and here it must pass {should} it.",
        )
    return None


def _operating(task: Task, drawn: FloatArray, ends: FloatArray, tolerance: float) -> Fault:
    curve = task.paper._curve
    if _lies_along(drawn, ends, tolerance):
        return _STOPS_SHORT
    ends = ends[np.argsort(ends[:, 0])]
    side = side_of(ends[0], curve)
    clear, should = ((side * plane.clearances(line, curve)).min() for line in (drawn, ends))
    crosses = should > 0 and clear < -tolerance
    touches = should > 2 * tolerance and clear < tolerance / 2
    lean, rich = (plane.off_path(end, drawn) <= tolerance for end in ends)
    if lean or rich:
        right, wrong = ("lean", "rich") if lean else ("rich", "lean")
        meets = "crosses" if crosses else "touches"
        also = f" As drawn, the line {meets} the equilibrium curve, which no real column's does."
        return Fault(
            f"{wrong} end misplaced",
            f"The {right} end of your line is right, but the {wrong} end is not. Which two "
            "streams pass there? The solute balance gives the one that you are not told."
            + also
            * bool(crosses or touches),
        )
    if crosses:
        return _CROSSES
    if touches:
        return Fault(
            "line pinches",
            "Your line touches the equilibrium curve. That is the limit, which needs an endless "
            "column. Draw the line for the flows that this column has.",
        )
    return Fault(
        "both ends misplaced",
        "Neither end of your line is right. Each end is the gas and the liquid that pass at one "
        "end of the column, in the coordinates of the axes.",
    )


def _end_pinch(task: Task, ends: FloatArray) -> FloatArray | None:
    """Where the curve is at the column's far end, if the limit is a tangent short of there."""
    assert task.line and task.line.pinch
    last = plane.meeting(ends[1], HEADINGS[1 - task.line.known], task.paper._curve)
    pinch = task.paper._shares(task.line.pinch)
    return last if last is not None and plane.apart(last, pinch) > 1e-3 else None


def _looks_tangent(task: Task, drawn: FloatArray, ends: FloatArray, tolerance: float) -> bool:
    """The eye judges a tangent at the pinch, and a pixel there is several at the far end."""
    assert task.line
    if not task.line.pinch or (last := _end_pinch(task, ends)) is None:
        return False
    (run, rise), (right_run, right_rise) = drawn[1] - drawn[0], ends[1] - ends[0]
    far = plane.meeting(ends[1], HEADINGS[1 - task.line.known], _ruled_on(drawn))
    return bool(
        far is not None
        and _covers(drawn, np.array([ends[0], far]), tolerance)
        and plane.off_line(task.paper._shares(task.line.pinch), drawn) <= _INK * tolerance
        and abs(rise * right_run - run * right_rise) <= _SLOPE_BY_EYE * abs(run * right_rise)
        and plane.off_line(last, drawn) > tolerance
    )


def _ruled_on(line: FloatArray) -> FloatArray:
    return line[0] + np.outer([-1, 2], line[1] - line[0])


def _limiting(task: Task, drawn: FloatArray, ends: FloatArray, tolerance: float) -> Fault:
    assert task.line and task.line.pinch
    curve, known, fixed = task.paper._curve, task.line.known, ends[0]
    if plane.off_path(fixed, drawn) > tolerance:
        if _lies_along(drawn, ends, tolerance):
            return _STOPS_SHORT
        return Fault(
            "wrong fixed end",
            "Your line does not start from the fixed end. At which end of the column do you know "
            "both streams, whatever the flow? Swing the line about that point.",
        )
    free = max(drawn, key=lambda end: plane.along(end, ends))
    heading, side = free - fixed, side_of(fixed, curve)
    off = side * np.sign(ends[1, 0] - fixed[0]) * plane.beside(free, fixed, ends[1] - fixed)
    if abs(off) <= tolerance and plane.along(free, ends) < 1:
        return Fault(
            _STOPS_SHORT.name,
            "So far the line lies about the right way, but it stops short. Carry it on to the "
            f"{(task.paper.x, task.paper.y)[known].label.replace('_', '')} of the column's other "
            "end, and see that it still just touches.",
        )
    is_close = plane.off_line(task.paper._shares(task.line.pinch), drawn) <= tolerance
    closer = f" {_LOOK_CLOSER}" * is_close
    if off > 0:
        return Fault(
            "not swung far enough",
            "There is still a gap between your line and the curve all along the column, so this "
            f"is not yet the limit. Swing it on until it first touches.{closer}",
        )
    last = _end_pinch(task, ends)
    if last is not None and abs(plane.beside(last, fixed, heading)) <= tolerance:
        return Fault(
            "missed tangent",
            "Your line meets the curve at the column's end, but it cuts through the curve on the "
            "way there. Swing it back: where does it *first* touch?",
        )
    return Fault(_CROSSES.name, f"{_CROSSES.feedback} Swing it back until it only touches.{closer}")


def _cocurrent(task: Task, drawn: FloatArray, ends: FloatArray, tolerance: float) -> Fault:
    assert task.line
    if _lies_along(drawn, ends, tolerance):
        return _STOPS_SHORT
    if plane.off_path(ends[0], drawn) > tolerance:
        return Fault(
            "wrong fixed end",
            "Your line does not start from the inlet, where both entering streams are known.",
        )
    free = max(drawn, key=lambda end: plane.apart(end, ends[0]))
    run, rise = np.subtract(*task.line.ends)
    if rise and abs(plane.beside(free, ends[0], heading_of(task.paper, run / rise))) <= tolerance:
        return Fault(
            "slope upside down",
            "The slope of your line is upside down. Write the solute balance, and solve it for "
            "the gas.",
        )
    return Fault(
        "wrong slope",
        "Your line starts from the right point, but its slope is not right. The solute balance "
        "gives a second point: work one out, since the two axes have their own scales.",
    )


def line_fault(task: Task, drawn: FloatArray, tolerance: float) -> Fault | None:
    assert task.line
    # An end that follows from a wrong number may be off the paper, where no one can draw.
    ends = plane.on_paper(task.paper._shares(task.line.ends))
    if _covers(drawn, ends, tolerance) or _looks_tangent(task, drawn, ends, tolerance):
        return None
    read = _limiting if task.line.pinch else _cocurrent if task.line.cocurrent else _operating
    return _misplaced(task, drawn, ends, tolerance) or read(task, drawn, ends, tolerance)
