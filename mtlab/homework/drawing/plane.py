"""Plane geometry. A point is an array of two numbers, and a path is an array of points."""

import math
from typing import Any

import numpy as np

from mtlab.units import FloatArray


def apart(a: FloatArray, b: FloatArray) -> float:
    return math.hypot(a[0] - b[0], a[1] - b[1])


def off_path(point: FloatArray, path: FloatArray) -> float:
    """How far a point is from the nearest place on a path."""
    legs, reach = path[1:] - path[:-1], point - path[:-1]
    shares = (reach * legs).sum(axis=1) / np.maximum((legs * legs).sum(axis=1), 1e-30)
    misses = reach - shares.clip(0, 1)[:, None] * legs
    return math.sqrt((misses * misses).sum(axis=1).min())


def beside(points: FloatArray, start: FloatArray, heading: FloatArray) -> Any:
    """How far points are to the left of an endless line. To its right is negative."""
    reach = points - start
    across = heading[0] * reach[..., 1] - heading[1] * reach[..., 0]
    return across / max(math.hypot(heading[0], heading[1]), 1e-30)


def off_line(point: FloatArray, line: FloatArray) -> float:
    """How far a point is from the endless line through two others."""
    return abs(float(beside(point, line[0], line[1] - line[0])))


def along(point: FloatArray, line: FloatArray) -> float:
    """Where a point is beside a line: 0 at its first end, and 1 at its second."""
    heading = line[1] - line[0]
    return float((point - line[0]) @ heading / max(heading @ heading, 1e-30))


def meeting(start: FloatArray, heading: FloatArray, path: FloatArray) -> FloatArray | None:
    """Where an endless line meets a path: the place nearest to `start`, if there is any."""
    sides = beside(path, start, heading)
    sides[np.abs(sides) < 1e-12] = 0
    (legs,) = ((sides[:-1] * sides[1:] <= 0) & (sides[:-1] != sides[1:])).nonzero()
    places = [
        path[i] + (path[i + 1] - path[i]) * sides[i] / (sides[i] - sides[i + 1]) for i in legs
    ]
    return min(places, key=lambda place: apart(place, start), default=None)


def clearances(line: FloatArray, curve: FloatArray) -> FloatArray:
    """How far above a curve a line is, square to the line, all along the part that they share."""
    low, high = max(line[:, 0].min(), curve[0, 0]), min(line[:, 0].max(), curve[-1, 0])
    if low > high:
        return np.zeros(1)
    xs = np.linspace(low, high, 60)
    under = np.column_stack([xs, np.interp(xs, curve[:, 0], curve[:, 1])])
    left, right = line[np.argsort(line[:, 0])]
    return np.asarray(-beside(under, left, right - left))


def on_paper(line: FloatArray) -> FloatArray:
    """The part of a line inside the unit square, or all of it if none is."""
    heading, first, last = line[1] - line[0], 0.0, 1.0
    for axis in (0, 1):
        if heading[axis]:
            enters, leaves = sorted((edge - line[0, axis]) / heading[axis] for edge in (0, 1))
            first, last = max(first, enters), min(last, leaves)
    return line[0] + np.outer([first, last], heading) if first < last else line


def corners(path: FloatArray) -> FloatArray:
    """A staircase without the points at which it does not turn, such as a click made twice."""
    scaled = path / np.maximum(np.ptp(path, axis=0), 1e-30)
    kept = [0]
    for i in range(1, len(path)):
        chord = scaled[[kept[-1], min(i + 1, len(path) - 1)]]
        # Round a small corner the chord is near too, but there it slants.
        narrow, long = sorted(np.abs(chord[1] - chord[0]))
        on_the_way = i + 1 < len(path) and narrow <= 0.05 * long
        if off_path(scaled[i], chord if on_the_way else chord[[0, 0]]) > 0.002:
            kept.append(i)
    return path[kept]
