"""Many papers as little JSON data, for the line that carries a problem without its key."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from mtlab.homework.drawing import plane
from mtlab.homework.drawing.paper import Paper
from mtlab.units import FloatArray

#: A curve is kept to one part in this many of the paper, which is a fraction of a pixel.
_GRAIN = 4000


def _thinned(path: FloatArray) -> FloatArray:
    """Only the points that a curve needs, by Douglas and Peucker's method."""
    misses = np.abs(plane.beside(path, path[0], path[-1] - path[0]))
    if misses[worst := misses.argmax()] <= 1 / _GRAIN:
        return path[[0, -1]]
    return np.vstack([_thinned(path[: worst + 1])[:-1], _thinned(path[worst:])])


def packed(papers: Iterable[Paper], curves: list[list[int]]) -> list[dict[str, Any]]:
    """Each paper's data. Its curve is added to `curves`, unless it is there, and goes by number."""
    found = []
    for paper in papers:
        grains = np.rint(_thinned(paper._curve) * _GRAIN).astype(int)
        curve = np.diff(grains, axis=0, prepend=0).T.ravel().tolist()
        if curve not in curves:
            curves.append(curve)
        found.append(paper.data() | {"curve": curves.index(curve)})
    return found


def unpacked(data: dict[str, Any], curves: list[list[int]]) -> Paper:
    shares = np.reshape(curves[data["curve"]], (2, -1)).T.cumsum(axis=0) / _GRAIN
    blank = Paper.from_data(data | {"curve": []})
    return Paper.from_data(data | {"curve": blank._values(shares)})
