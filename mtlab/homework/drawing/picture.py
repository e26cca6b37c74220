"""A still picture of graph paper and what is drawn on it. sheet.js draws the same sheet live."""

import html
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import pairwise, product
from typing import Any

import numpy as np

from mtlab.homework.drawing.construction import Construction
from mtlab.homework.drawing.paper import Axis, Paper

#: The course's colours. The checker may not import mtlab.show, so a test keeps the two alike.
CURVE, OPERATING, TIE, GIVEN = "#0072B2", "#D55E00", "#007F5C", "#A8508A"
STEPS, GUIDE = "#1A1A1A", "#6B6B6B"
_FINE, _BOLD = "#E3EDF2", "#B9CFDB"
_WIDTH, _HEIGHT = 560, 404
_ABOVE, _BELOW = (-1, -1), (1, 1)
_SHARES = (0.8, 0.7, 0.9, 0.6, 0.5, 0.4, 0.3, 1, 0.35, 0.25, 0.2, 0.15, 0.1)

Pixel = tuple[float, float]
Points = Sequence[Sequence[Any]]


def _exact(number: Any) -> Decimal:
    """Decimals, because no difference or ratio of two floats can overflow one."""
    return Decimal(str(number))


class _Scale:
    """One axis, drawn from pixel `start` to pixel `end`, with numbers at least `gap` apart."""

    def __init__(self, axis: Axis, start: int, end: int, gap: int) -> None:
        self.low, self.start, self.end = _exact(axis.low), start, end
        self.span = abs(_exact(axis.high) - self.low) or abs(self.low) or Decimal(1)
        least = self.span * gap / abs(end - start)
        power = Decimal(1).scaleb(least.adjusted())
        leading = next(n for n in (1, 2, 5, 10) if n * power >= least)
        self.major = (leading * power).normalize()
        roomy = self.major / least * gap >= 80
        self.minor = self.major / (10 if roomy else 4 if leading == 2 else 5)

    def share(self, value: Any) -> Decimal:
        return (_exact(value) - self.low) / self.span

    def pixel(self, share: Decimal) -> float:
        return self.start + min(1.0, max(0.0, float(share))) * (self.end - self.start)

    def every(self, step: Decimal) -> list[tuple[Decimal, float]]:
        counts = range(math.ceil(self.low / step), math.floor((self.low + self.span) / step) + 1)
        return [(n * step, self.pixel(self.share(n * step))) for n in counts]

    def ticks(self) -> list[tuple[str, float]]:
        def printed(value: Decimal) -> str:
            if -6 < self.major.adjusted() < 6:
                return f"{value:f}"
            return f"{value.normalize():e}".replace("+", "") if value else "0"

        return [(printed(value).replace("-", "−"), at) for value, at in self.every(self.major)]


def _inert(text: str) -> str:
    return html.escape("".join(letter if letter.isprintable() else " " for letter in text))


def _words(at: Pixel, text: str, more: str = "") -> str:
    lowered = r'<tspan dy="3" font-size="10">\1</tspan><tspan dy="-3">&#8203;</tspan>'
    typeset = re.sub(r"_([^\W_]+)", lowered, _inert(text))
    return f'<text x="{at[0]:.0f}" y="{at[1]:.0f}"{more}>{typeset}</text>'


def _name(at: Pixel, text: str, colour: str, anchor: str = "start") -> str:
    halo = 'stroke="#fff" stroke-width="3" stroke-linejoin="round" paint-order="stroke"'
    return _words(at, text, f' font-size="13" text-anchor="{anchor}" fill="{colour}" {halo}')


class _Sheet:
    def __init__(self, paper: Paper) -> None:
        self.paper, self.top, self.right, self.bottom = paper, 12, _WIDTH - 26, _HEIGHT - 44
        self.y = _Scale(paper.y, self.bottom, self.top, 44)
        self.left = 30 + 7 * max(len(text) for text, _ in self.y.ticks())
        self.x = _Scale(paper.x, self.left, self.right, 56)
        #: Where there is ink already, which a name should keep off.
        self.taken: list[Pixel] = []
        self._curve = list(self._cut(paper.curve, False))

    def _shares(self, point: Sequence[Any]) -> tuple[Decimal, Decimal]:
        return self.x.share(point[0]), self.y.share(point[1])

    def pixels(self, points: Points) -> list[Pixel]:
        """Of those that are on the paper."""
        shares = (pair for pair in map(self._shares, points) if 0 <= min(pair) <= max(pair) <= 1)
        return [(self.x.pixel(u), self.y.pixel(v)) for u, v in shares]

    def _pieces(self, points: Points, endless: bool = False) -> Iterable[Sequence[Pixel]]:
        """Each straight piece of a line, cut off at the paper's edges."""
        return self._curve if points is self.paper.curve else self._cut(points, endless)

    def _cut(self, points: Points, endless: bool) -> Iterator[Sequence[Pixel]]:
        for a, b in pairwise(map(self._shares, points)):
            if not endless and min(*a, *b) >= 0 and max(*a, *b) <= 1:
                yield [(self.x.pixel(u), self.y.pixel(v)) for u, v in (a, b)]
                continue
            first, last = map(Decimal, ("-inf", "inf") if endless and a != b else (0, 1))
            for start, end in zip(a, b, strict=True):
                if start != end:
                    enters, leaves = sorted((edge - start) / (end - start) for edge in (0, 1))
                    first, last = max(first, enters), min(last, leaves)
                elif not 0 <= start <= 1:
                    first = Decimal("inf")
            if first <= last:
                ends = ([u + t * (v - u) for u, v in zip(a, b, strict=True)] for t in (first, last))
                yield [(self.x.pixel(u), self.y.pixel(v)) for u, v in ends]

    def trace(self, points: Points) -> list[Pixel]:
        """Points every few pixels along a line."""
        return [
            (a[0] + (b[0] - a[0]) * n / count, a[1] + (b[1] - a[1]) * n / count)
            for a, b in self._pieces(points)
            for count in [math.ceil(math.dist(a, b) / 6)]
            for n in range(count)
        ]

    def line(
        self, points: Points, colour: str, width: float, more: str = "", endless: bool = False
    ) -> str:
        path = last = ""
        for piece in self._pieces(points, endless):
            start, end = (f"{x:.1f},{y:.1f}" for x, y in piece)
            path += f" {end}" if start == last else f"M{start} {end}"
            last = end
        self.taken += self.trace(points)
        look = f'fill="none" stroke="{colour}" stroke-width="{width}"{more}'
        return f'<path d="{path}" {look}/>' if path else ""

    def dots(self, points: Points, colour: str, radius: float) -> str:
        return "".join(
            f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius}" fill="{colour}"/>'
            for x, y in self.pixels(points)
        )

    def grid(self) -> Iterator[str]:
        left, top, right, bottom = self.left, self.top, self.right, self.bottom
        for colour, across, up in (
            (_FINE, self.x.minor, self.y.minor),
            (_BOLD, self.x.major, self.y.major),
        ):
            path = "".join(f"M{x:.1f},{top}V{bottom}" for _, x in self.x.every(across))
            path += "".join(f"M{left},{y:.1f}H{right}" for _, y in self.y.every(up))
            yield f'<path d="{path}" stroke="{colour}"/>'
        yield f'<path d="M{left},{top}V{bottom}H{right}" fill="none" stroke="{STEPS}"/>'
        yield from (_words((x, bottom + 18), text) for text, x in self.x.ticks())
        yield from (_words((left - 7, y + 4), t, ' text-anchor="end"') for t, y in self.y.ticks())
        yield _words(((left + right) / 2, _HEIGHT - 8), self.paper.x.label, ' font-size="14"')
        turned = ' font-size="14" transform="rotate(-90)"'
        yield _words((-(top + bottom) / 2, 15), self.paper.y.label, turned)

    def along(self, points: Points, shares: Sequence[float] = _SHARES) -> list[Pixel]:
        trace = self.trace(points)
        return [trace[int(share * (len(trace) - 1))] for share in shares if trace]

    def name(self, text: str, colour: str, spots: list[Pixel], sides: Points) -> str:
        """In the first of its places that is on the sheet and crosses the least."""
        wide = 7 * len(text.replace("_", "")[:100])
        u, v = np.reshape(self.taken, (-1, 2)).T

        def cost(box: Pixel) -> int:
            x, y = box
            inside = self.left <= x <= self.right - wide and self.top <= y <= self.bottom - 16
            crossed = (x - 3 < u) & (u < x + wide + 3) & (y - 3 < v) & (v < y + 19)
            return int(np.count_nonzero(crossed)) + (0 if inside else 1000)

        boxes = [
            (x + (7 if dx > 0 else -7 - wide), y + (5 if dy > 0 else -21))
            for (x, y), (dx, dy) in product(spots, sides)
        ]
        if not text or not boxes:
            return ""
        x, y = min(boxes, key=cost)
        self.taken += [(x + dx, y + dy) for dx in range(0, wide + 1, 6) for dy in (2, 14)]
        return _name((x, y + 12), text, colour)


def _across(paper: Paper, x: float | None, y: float | None) -> Points:
    """A level or an upright as a line across the paper. A point gives none."""
    if x is None:
        return [(paper.x.low, y), (paper.x.high, y)]
    return [(x, paper.y.low), (x, paper.y.high)] if y is None else []


def _colour(label: str) -> str:
    return OPERATING if "operating" in label.lower() else GIVEN


def _printed(sheet: _Sheet, paper: Paper) -> Iterator[str]:
    for _, x, y in paper.marks:
        level = _across(paper, x, y)
        dashed = ' stroke-dasharray="6 4"'
        yield sheet.line(level, GUIDE, 1.2, dashed) if level else sheet.dots([(x, y)], GUIDE, 4)
    yield sheet.line(paper.curve, CURVE, 2.4) + sheet.dots(paper.measured, CURVE, 3.5)
    yield from (sheet.line(points, _colour(label), 2.4) for label, points in paper.lines)


def _pencilled(sheet: _Sheet, construction: Construction) -> Iterator[str]:
    line, steps = construction.get("line", []), construction.get("steps", [])
    yield sheet.line(line, OPERATING, 1.2, ' opacity="0.45"', endless=True)
    yield sheet.line(line, OPERATING, 2.4) + sheet.dots(line, OPERATING, 3)
    yield sheet.line(steps, STEPS, 1.6) + sheet.dots(steps[:1], STEPS, 3.5)
    for tie in construction.get("ties", ()):
        yield sheet.line(tie, TIE, 1.6) + sheet.dots(tie, TIE, 3)
    last = (math.inf, math.inf)
    for number, (before, corner) in enumerate(zip(steps[::2], steps[1::2], strict=False), start=1):
        for x, y in sheet.pixels([corner]):
            if math.dist((x, y), last) >= 14:  # near a pinch there is no room for every number
                level = corner[0] != before[0]
                way = 1 if (corner[0] > before[0] if level else corner[1] < before[1]) else -1
                yield _name((x + 10 * way, y + 4 + 9 * way), str(number), STEPS, "middle")
                sheet.taken.append((x + 10 * way, y + 9 * way))
                last = (x, y)


def _names(sheet: _Sheet, paper: Paper) -> Iterator[str]:
    for label, x, y in paper.marks:
        shares = (0, 1, 0.2, 0.8) if x is None else (1, 0, 0.8, 0.2)
        level = _across(paper, x, y)
        spots = sheet.along(level, shares) if level else sheet.pixels([(x, y)])
        yield sheet.name(label, GUIDE, spots, [(1, -1), _ABOVE, _BELOW, (-1, 1)])
    yield sheet.name("equilibrium", CURVE, sheet.along(paper.curve), [_BELOW, _ABOVE])
    for label, points in paper.lines:
        yield sheet.name(label, _colour(label), sheet.along(points), [_ABOVE, _BELOW])


def described(paper: Paper, construction: Construction | None = None) -> str:
    """What the picture shows, for a reader who cannot see it."""
    made, drawn = construction or {}, []
    if "line" in made:
        drawn.append("a line from " + " to ".join(f"({x:.4g}, {y:.4g})" for x, y in made["line"]))
    counts = {"step": len(made.get("steps", ())) // 2, "tie line": len(made.get("ties", ()))}
    drawn += [f"{count} {name}{'s' * (count > 1)}" for name, count in counts.items() if count]
    printed = " and ".join(["the equilibrium curve", *(f"the {n.label}" for n in paper.lines)])
    words = f"Graph paper of {paper.y.label} against {paper.x.label}, with {printed}."
    return words.replace("_", " ") + (f" Drawn on it: {'; '.join(drawn)}." if drawn else "")


def svg(paper: Paper, construction: Construction | None = None) -> str:
    """The picture, as one <svg> with no script, style sheet, id or link, to put in any page."""
    sheet = _Sheet(paper)
    return "".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {_HEIGHT}" '
            f'width="{_WIDTH}" height="{_HEIGHT}" style="max-width:100%;height:auto" role="img" '
            f'aria-label="{_inert(described(paper, construction))}" font-family="sans-serif" '
            f'font-size="12" text-anchor="middle" fill="{STEPS}">'
            '<rect width="100%" height="100%" fill="#fff"/>',
            *sheet.grid(),
            *_printed(sheet, paper),
            *_pencilled(sheet, construction or {}),
            *_names(sheet, paper),
            "</svg>",
        ]
    )
