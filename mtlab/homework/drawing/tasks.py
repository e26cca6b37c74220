"""What a drawn part asks for, and the construction that does it. `Paper` makes these."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

import numpy as np

from mtlab.homework.drawing import plane
from mtlab.homework.drawing.construction import MOST_CORNERS, MOST_TIES, Construction
from mtlab.units import FloatArray, is_quantity

if TYPE_CHECKING:
    from mtlab.homework.drawing.paper import Paper

Point: TypeAlias = tuple[float, float]
Slope: TypeAlias = float | Callable[[float, float], float]
#: The unit steps across the paper and up it.
HEADINGS = np.eye(2)


def plain(value: Any) -> float:
    if is_quantity(value):
        if not value.dimensionless:
            raise ValueError(f"Paper takes plain numbers. Give {value} in the unit of its axis.")
        value = value.m_as("")
    if math.isnan(number := float(value)):
        raise ValueError("A number for the paper is NaN.")
    return number


def as_point(point: Any) -> Point:
    if not hasattr(point, "__len__") or len(point) != 2:
        raise ValueError(f"A point is a pair (x, y), but this is {point!r}.")
    return plain(point[0]), plain(point[1])


class Straight(NamedTuple):
    """A line to draw. A limiting one has a `pinch` and starts at its fixed end.

    `known` is the axis on which a limiting line's other end is given.
    """

    ends: tuple[Point, Point]
    cocurrent: bool = False
    pinch: Point | None = None
    known: int = 1


class Steps(NamedTuple):
    start: Point | None
    murphree: float


class Ties(NamedTuple):
    """With no `points`, any `number` of them along the operating line will do."""

    slope: Slope
    points: tuple[Point, ...]
    number: int


def side_of(point: FloatArray, curve: FloatArray) -> int:
    """1 above the curve, where solute is absorbed, and −1 below it."""
    return 1 if point[1] > np.interp(point[0], curve[:, 0], curve[:, 1]) else -1


def heading_of(paper: "Paper", slope: float) -> FloatArray:
    """The way that a slope runs on this paper, whose axes have their own scales."""
    return HEADINGS[1] if math.isinf(slope) else np.array([1, slope]) / paper._frame[1]


def swung(paper: "Paper", fixed: Point, x: float | None, y: float | None) -> Straight:
    if (x is None) == (y is None):
        raise ValueError("Give a limiting line either x= or y=: what is known of its other end.")
    known, level = (1, plain(y)) if x is None else (0, plain(x))
    curve, start = paper._curve, paper._shares(fixed)
    target = paper._shares((level, level))
    way = np.sign(target[known] - start[known])
    if (last := plane.meeting(target, HEADINGS[1 - known], curve)) is None:
        raise ValueError(f"The curve does not reach {level:.4g} on this paper. Make it larger.")
    places = np.vstack([last, curve[way * (curve[:, known] - target[known]) < 0]])
    places = places[way * (places[:, 0] - start[0]) > 1e-9]
    slopes = (places[:, 1] - start[1]) / (places[:, 0] - start[0])
    tightness = (way * side_of(start, curve) * slopes).round(6)
    if not len(places) or slopes[tightest := tightness.argmax()] <= 0:
        raise ValueError(f"No operating line can run from {fixed} to {level:.4g}.")
    heading = places[tightest] - start
    end = start + heading * (target[known] - start[known]) / heading[known]
    pinch = as_point(paper._values(places[tightest]))
    return Straight((fixed, as_point(paper._values(end))), pinch=pinch, known=known)


def cocurrent(paper: "Paper", inlet: Point, slope: float, outlet: Point | None) -> Straight:
    if slope >= 0:
        raise ValueError(f"A co-current line has the slope −L/G, but this is {slope:.4g}.")
    start, heading = paper._shares(inlet), heading_of(paper, slope)
    if outlet is not None:
        if abs(plane.beside(paper._shares(as_point(outlet)), start, heading)) > 0.01:
            raise ValueError(f"A line of slope {slope:.4g} from {inlet} misses {outlet}.")
        return Straight((inlet, as_point(outlet)), cocurrent=True)
    if (end := plane.meeting(start, heading, paper._curve)) is None:
        raise ValueError("The co-current line does not meet the curve on this paper.")
    return Straight((inlet, as_point(paper._values(end))), cocurrent=True)


def first_axis(line: FloatArray, curve: FloatArray) -> int:
    """0 if steps from a line's first end start across the paper, and 1 if they start upright."""
    return 0 if side_of(line[0], curve) * (line[1, 0] - line[0, 0]) > 0 else 1


def pseudo_curve(line: FloatArray, curve: FloatArray, share: float, axis: int = 1) -> FloatArray:
    """The curve that is a `share` of the way from a line to equilibrium, along one axis."""
    if share == 1:
        return curve
    heading, other = line[1] - line[0], 1 - axis
    on_line = line[0] + np.outer((curve[:, other] - line[0, other]) / heading[other], heading)
    return np.asarray(on_line + share * (curve - on_line))


def staircase(line: FloatArray, curve: FloatArray, axis: int) -> FloatArray:
    """Steps from a line's first end until they pass its second, or can go no further."""
    heading = line[1] - line[0]
    path = [line[0]]
    while len(path) < MOST_CORNERS - 1:
        corner = plane.meeting(path[-1], HEADINGS[axis], curve)
        if corner is None or (corner[axis] - path[-1][axis]) / heading[axis] < 1e-6:
            break
        done = (corner[axis] - line[0, axis]) / heading[axis]
        back = corner.copy()
        back[1 - axis] = line[0, 1 - axis] + min(done, 1) * heading[1 - axis]
        path += [corner, back]
        if done > 1 - 1e-6:
            break
    return np.array(path)


@dataclass(frozen=True, eq=False)
class Task:
    """What is to be drawn on a paper."""

    paper: "Paper"
    line: Straight | None = None
    steps: Steps | None = None
    ties: Ties | None = None

    def stages(self, start: Point | None = None, *, murphree: float = 1.0) -> "Task":
        """Ask for stages along the line too. See `Paper.stages`."""
        if not 0 < (murphree := plain(murphree)) < 2:
            raise ValueError(f"murphree is a share of 1, but it is {murphree:g}.")
        ends = self.ends()
        if (ends[1] - ends[0]).prod() <= 0 or (self.line and self.line.pinch):
            raise ValueError("Stages need a counter-current operating line that does not pinch.")
        if start is not None:
            start = as_point(start)
            if min(plane.apart(self.paper._shares(start), end) for end in ends) > 0.01:
                raise ValueError(f"Stages start at an end of the operating line, not at {start}.")
        return replace(self, steps=Steps(start, murphree))

    def tie_lines(self, slope: Slope, points: Sequence[Point] | int) -> "Task":
        """Ask for tie lines too. See `Paper.tie_lines`."""
        if not callable(slope) and (slope := plain(slope)) > 0:
            raise ValueError(f"A tie line has the slope −k_x/k_y, but this is {slope:.4g}.")
        if isinstance(points, int):
            self.ends()
            ties = Ties(slope, (), points)
        else:
            ties = Ties(slope, tuple(map(as_point, points)), len(points))
        if not 1 <= ties.number <= MOST_TIES:
            raise ValueError(f"Ask for 1 to {MOST_TIES} tie lines, not {ties.number}.")
        return replace(self, ties=ties)

    @property
    def tools(self) -> tuple[str, ...]:
        return tuple(name for name in ("line", "steps", "ties") if getattr(self, name))

    def ends(self) -> FloatArray:
        """The operating line in shares of the paper, from the end at which any steps start."""
        if not self.line and not self.paper.lines:
            raise ValueError(
                "There is no operating line. Give the paper a line=, or ask for the student's own "
                "with paper.operating_line(...).stages() or .tie_lines()."
            )
        ends = self.paper._shares(self.line.ends if self.line else self.paper.lines[0].points)
        if self.steps and self.steps.start:
            start = self.paper._shares(self.steps.start)
            return ends if plane.along(start, ends) < 0.5 else ends[::-1]
        return ends[np.argsort(ends[:, 0])] if self.steps else ends

    def slope_at(self, bulk: FloatArray) -> float:
        assert self.ties
        slope = self.ties.slope
        return plain(slope(*self.paper._values(bulk))) if callable(slope) else slope

    def bulk_points(self) -> FloatArray:
        assert self.ties
        if self.ties.points:
            return self.paper._shares(self.ties.points)
        first, last = self.ends()
        spread = np.linspace(0, 1, self.ties.number) if self.ties.number > 1 else [0.5]
        return np.asarray(first + np.outer(spread, last - first))

    @cached_property
    def right(self) -> Construction:
        """The construction, drawn exactly. A tie line that finds no curve is left out."""
        paper, drawn = self.paper, {}
        if self.line:
            drawn["line"] = list(map(list, self.line.ends))
        if self.steps:
            ends = self.ends()
            curve = pseudo_curve(ends, paper._curve, self.steps.murphree)
            drawn["steps"] = paper._values(staircase(ends, curve, first_axis(ends, paper._curve)))
        for bulk in self.bulk_points() if self.ties else ():
            end = plane.meeting(bulk, heading_of(paper, self.slope_at(bulk)), paper._curve)
            if end is not None:
                drawn.setdefault("ties", []).append(paper._values([bulk, end]))
        return drawn
