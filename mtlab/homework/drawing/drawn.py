"""A drawing as the keys of later parts receive it: the right one, or the student's own."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from mtlab.homework.drawing import plane
from mtlab.homework.drawing.construction import Construction
from mtlab.homework.drawing.tasks import Point, as_point, plain


@dataclass(frozen=True)
class Drawn:
    """What can be read off a construction. Asking for what is not drawn raises `ValueError`."""

    _construction: Construction

    def _piece(self, name: str) -> Any:
        if name not in self._construction:
            raise ValueError(f"That drawing has no {name}.")
        return self._construction[name]

    @property
    def ends(self) -> list[Point]:
        """The line's two ends, from left to right. A student may rule it on past the column's."""
        return sorted(map(as_point, self._piece("line")))

    @property
    def slope(self) -> float:
        """The slope of the line."""
        (x0, y0), (x1, y1) = self.ends
        return (y1 - y0) / (x1 - x0)

    def x_at(self, y: float) -> float:
        """Where the line is at a level."""
        x0, y0 = self.ends[0]
        return x0 + (plain(y) - y0) / self.slope

    def y_at(self, x: float) -> float:
        """The line's level at an x."""
        x0, y0 = self.ends[0]
        return y0 + (plain(x) - x0) * self.slope

    @property
    def stages(self) -> list[Point]:
        """The x and y that leave each stage, in the order drawn."""
        return list(map(as_point, plane.corners(np.array(self._piece("steps"), float))[1::2]))

    @property
    def whole_stages(self) -> int:
        """The number of steps, with the last one counted whole."""
        return len(self.stages)

    def stages_to(self, end: Point) -> float:
        """The number of steps to the operating line's other `end`, the last by its share."""
        path = plane.corners(np.array(self._piece("steps"), float))
        reach = np.subtract(as_point(end), path[0])
        if len(path) < 2 or not reach.all():
            raise ValueError("stages_to needs the end of the line at which the steps finish.")
        axis = int(np.abs((path[1] - path[0]) / reach).argmax())
        done = [0.0, *((path[1::2, axis] - path[0, axis]) / reach[axis]).tolist()]
        last = next((n for n, share in enumerate(done) if share >= 1), len(done) - 1)
        return last - 1 + min((1 - done[last - 1]) / (done[last] - done[last - 1]), 1.0)

    def interface(self, bulk: Point) -> Point:
        """The other end of the tie line that starts nearest to a point."""
        ties = np.array(self._piece("ties"), float)
        scale = np.maximum(np.abs(ties).max(axis=(0, 1)), 1e-30)
        misses = (((ties - as_point(bulk)) / scale) ** 2).sum(axis=2)
        tie, end = np.unravel_index(misses.argmin(), misses.shape)
        return as_point(ties[tie, 1 - end])
