"""A problem, defined once: its statement, its numbers, its right answers and its known mistakes."""

import inspect
import textwrap
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple

from mtlab.homework import kinds
from mtlab.homework.draws import Draw
from mtlab.homework.written import Written
from mtlab.units import Value, is_quantity

Compute = Callable[..., Any]
#: A problem's numbers, by name.
Givens = dict[str, Any]
#: The least and the most that can be, or a function of the givens that returns the two.
Bounds = tuple[float, float] | Compute


@cache
def needs(function: Compute) -> tuple[str, ...]:
    """The givens, earlier parts and symbols that a function asks for by name."""
    return tuple(inspect.signature(function).parameters)


class Mistake(NamedTuple):
    name: str
    feedback: str
    compute: Compute
    slight: bool = False


@dataclass(eq=False)
class Part:
    """One question of a problem, or a step towards one. The decorators of `Problem` make these."""

    name: str
    question: str
    kind: kinds.Kind
    key: Compute
    hints: Sequence[str]
    points: float
    sensible: tuple[float, float] | None = None
    mistakes: list[Mistake] = field(default_factory=list)
    possible: Bounds | None = None
    #: Honest methods besides the key's own, by name.
    methods: dict[str, Compute] = field(default_factory=dict)

    @property
    def by_hand(self) -> bool:
        return isinstance(self.kind, Written)

    def mistake(
        self, name: str, feedback: str, *, slight: bool = False
    ) -> Callable[[Compute], Compute]:
        """Add a known mistake: a function that gives what a student who made it would get.

        `name` is a few words for the class report, and `feedback` is what the student reads.
        A `slight` one may land within tolerance for some numbers, and is then marked right.
        """

        def add(compute: Compute) -> Compute:
            self.mistakes.append(Mistake(name, feedback, compute, slight))
            return compute

        return add

    def also(self, name: str) -> Callable[[Compute], Compute]:
        """Add another honest method: a function whose result is marked right too."""

        def add(compute: Compute) -> Compute:
            self.methods[name] = compute
            return compute

        return add


class Problem:
    """A problem whose numbers differ from student to student.

    Give it its numbers with `numbers`, then its parts with `number`, `expression`, `function`,
    `choice`, `faulty_step`, `drawing` and `by_hand`. Each decorates a function that returns the
    right answer. The function's name is the part's name, and its arguments name the givens, the
    `step`s and the earlier parts that it needs. Naming an earlier part earns follow-through credit.

    Parameters
    ----------
    name
        Seeds the numbers and labels saved answers, so it must never change.
    title, statement
        Markdown. `[[gas]]` stands for the given called gas, `[[y_in:%]]` prints a fraction as a
        percentage, and `[[x:|]]` prints a list as the cells of a table row.
    """

    def __init__(self, name: str, title: str, statement: str = "") -> None:
        self.name, self.title = name, title
        self.statement = textwrap.dedent(statement).strip()
        self.parts: list[Part] = []
        self.steps: list[Part] = []
        self.has_key = True
        self.draw: Callable[[Draw], Mapping[str, Any]] = lambda draw: {}

    def numbers(self, draw: Callable[[Draw], Mapping[str, Any]]) -> Compute:
        """Set the function that draws the givens. Students cannot see a name that starts with _."""
        self.draw = draw
        return draw

    def _part(
        self,
        question: str,
        kind: kinds.Kind,
        hints: Sequence[str],
        points: float,
        among: list[Part] | None = None,
        **limits: Any,
    ) -> Callable[[Compute], Part]:
        def add(key: Compute) -> Part:
            if any(part.name == key.__name__ for part in (*self.parts, *self.steps)):
                raise ValueError(f"{self.name} has two parts called {key.__name__}. Rename one.")
            listed = [hints] if isinstance(hints, str) else hints
            part = Part(key.__name__, question, kind, key, listed, points, **limits)
            (self.parts if among is None else among).append(part)
            return part

        return add

    def step(
        self, what: str, unit: str = "", *, tolerance: float = 0.01, whole: bool = False
    ) -> Callable[[Compute], Part]:
        """Name a number on the way to an answer, such as "the tower's cross-section".

        It is not asked for. A student can check it with `hw.steps`, and its mistakes are named in
        every part whose key takes it as an argument.
        """
        return self._part(what, kinds.Number(unit, tolerance, whole), (), 0, self.steps)

    def number(
        self,
        question: str,
        unit: str = "",
        *,
        sensible: tuple[float, float] | None = None,
        hints: Sequence[str] = (),
        tolerance: float = 0.01,
        whole: bool = False,
        points: float = 1,
        possible: Bounds | None = None,
        molar_mass: Value = 0,
    ) -> Callable[[Compute], Part]:
        """Ask for a number, in any unit that converts to `unit`.

        `sensible` is the range, in `unit`, that `vet` requires of the answer in every variant.
        A `whole` number must be exact. For a temperature difference use the unit "delta_degC".
        Outside its `possible` range, a wrong answer neither earns nor passes on follow-through.
        With the `molar_mass` of a pure substance, its flow may be given by mass or by moles.
        """
        per_mole = molar_mass.m_as("kg/kmol") if is_quantity(molar_mass) else molar_mass
        kind = kinds.Number(unit, tolerance, whole, per_mole)
        return self._part(question, kind, hints, points, sensible=sensible, possible=possible)

    def expression(
        self,
        question: str,
        symbols: kinds.Ranges,
        *,
        hints: Sequence[str] = (),
        tolerance: float = 0.01,
        points: float = 1,
    ) -> Callable[[Compute], Part]:
        """Ask for a formula. `symbols` gives the range over which each one is tried.

        The key takes the symbols as plain numbers. A range of two ints gives whole numbers only.
        """
        return self._part(question, kinds.Expression(symbols, tolerance), hints, points)

    def function(
        self,
        question: str,
        arguments: kinds.Ranges,
        *,
        also_at: Sequence[Mapping[str, float]] = (),
        hints: Sequence[str] = (),
        tolerance: float = 0.01,
        points: float = 1,
    ) -> Callable[[Compute], Part]:
        """Ask for a formula or a Python function. `also_at` adds special cases, like A = 1."""
        return self._part(question, kinds.Function(arguments, tolerance, also_at), hints, points)

    def choice(
        self,
        question: str,
        options: Mapping[str, str],
        *,
        hints: Sequence[str] = (),
        points: float = 1,
    ) -> Callable[[Compute], Part]:
        """Ask for one of `options`: short names, each with the feedback for picking it wrongly."""
        return self._part(question, kinds.Choice(options), hints, points)

    def faulty_step(
        self, question: str, steps: int, *, hints: Sequence[str] = (), points: float = 1
    ) -> Callable[[Compute], Part]:
        """Ask which of the numbered `steps` of a worked solution, in the statement, goes wrong."""
        return self._part(question, kinds.FaultyStep(steps), hints, points)

    def drawing(
        self,
        question: str,
        paper: Compute,
        *,
        hints: Sequence[str] = (),
        tolerance: float | None = None,
        points: float = 1,
    ) -> Callable[[Compute], Part]:
        """Ask for a construction on graph paper. `paper` takes givens, and returns a `Paper`.

        The key returns what is to be drawn. `tolerance` is a share of the paper's width and height.
        """
        from mtlab.homework.drawing.kind import Drawing

        kind = Drawing(paper=paper, **({} if tolerance is None else {"tolerance": tolerance}))
        return self._part(question, kind, hints, points)

    def by_hand(
        self,
        question: str,
        rubric: Mapping[str, float] | None = None,
        *,
        hints: Sequence[str] = (),
        points: float | None = None,
    ) -> Callable[[Compute], Part]:
        """Ask for an explanation, a sketch or a plot, which a person marks with `mtlab mark`.

        The function returns a model answer for the marker, in Markdown. `rubric` gives the points
        for each thing to look for; the part is worth their sum, unless `points` says otherwise.
        """
        items = dict(rubric or {}) if isinstance(rubric, Mapping | None) else {"": None}
        if not all(text and kinds.is_number(worth) for text, worth in items.items()):
            raise ValueError('A rubric must be like {"Names the gas film": 1, "No units": -0.5}.')
        worth = sum(item for item in items.values() if item and item > 0) or 1
        kind = Written(dict(rubric or {}))
        return self._part(question, kind, hints, worth if points is None else points)

    def __repr__(self) -> str:
        return f"Problem({self.name!r}, {len(self.parts)} parts)"
