"""One student's numbers for one problem, and what its functions give for them."""

import warnings
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

import numpy as np

from mtlab.homework.draws import Draw, variant_number
from mtlab.homework.problem import Compute, Part, Problem, needs

#: Values to use in place of the true ones, by the names of givens, steps and parts.
Carried = Mapping[str, Any]
NOTHING: Carried = {}
#: Runs a key with its arguments in some other way than by calling it.
Runner = Callable[[Part, Compute, dict[str, Any]], Any]


class Variant:
    def __init__(self, problem: Problem, number: int) -> None:
        self.problem, self.number = problem, number
        self.givens = dict(problem.draw(Draw(problem.name, number)))
        self.parts = {part.name: part for part in problem.parts}
        self.worked = {part.name: part for part in (*problem.steps, *problem.parts)}
        self._points: dict[str, list[dict[str, float]]] = {}
        self._known: dict[tuple[Any, ...], Any] = {}
        self._beneath: dict[tuple[Part, Compute], list[str]] = {}

    def points(self, part: Part) -> list[dict[str, float]]:
        if part.name not in self._points:
            self._points[part.name] = part.kind.points(
                Draw(self.problem.name, self.number, part.name)
            )
        return self._points[part.name]

    def key(self, part: Part) -> Any:
        return self.evaluate(part, part.key)

    def arguments(self, part: Part, function: Compute) -> list[str]:
        return [name for name in needs(function) if name not in getattr(part.kind, "ranges", ())]

    def beneath(self, part: Part, function: Compute) -> list[str]:
        """The names that a function rests on, directly or not, each after those that it needs."""
        if (part, function) not in self._beneath:
            found: list[str] = []
            for name in self.arguments(part, function):
                if name not in self.givens:
                    if (earlier := self.worked.get(name)) is None:
                        raise NameError(
                            f"{name} is neither a given nor a part of {self.problem.name}."
                        )
                    found += self.beneath(earlier, earlier.key)
                found.append(name)
            self._beneath[part, function] = list(dict.fromkeys(found))
        return self._beneath[part, function]

    def inputs(
        self, part: Part, function: Compute, carried: Carried = NOTHING, run: Runner | None = None
    ) -> dict[str, Any]:
        """The arguments of a function, with whatever rests on a `carried` value worked again."""
        values = dict(carried)
        for name in self._needed(part, function, carried) if carried else ():
            earlier = self.worked[name]
            if not carried.keys().isdisjoint(self.beneath(earlier, earlier.key)):
                given = self._handed(earlier, earlier.key, values)
                values[name] = self._call(earlier, earlier.key, given, run)
        return self._handed(part, function, values)

    def _needed(self, part: Part, function: Compute, carried: Carried) -> list[str]:
        """The steps and parts to work out, in order. Nothing behind a carried value is needed."""
        beneath, wanted = self.beneath(part, function), set(self.arguments(part, function))
        found = []
        for name in reversed(beneath):
            if name in wanted and name not in self.givens and name not in carried:
                wanted.update(self.arguments(self.worked[name], self.worked[name].key))
                found.append(name)
        return found[::-1]

    def _handed(self, part: Part, function: Compute, values: Carried) -> dict[str, Any]:
        def value_of(name: str) -> Any:
            if name in self.givens:
                return values.get(name, self.givens[name])
            earlier = self.worked[name]
            return earlier.kind.onward(values[name] if name in values else self.key(earlier))

        return {name: value_of(name) for name in self.arguments(part, function)}

    def value(self, name: str, carried: Carried = NOTHING) -> Any:
        """A given, a step or a part, as a function that names it receives it."""
        if name in self.givens:
            return carried.get(name, self.givens[name])
        part = self.worked[name]
        found = carried[name] if name in carried else self.evaluate(part, part.key, carried)
        return part.kind.onward(found)

    def _call(
        self, part: Part, function: Compute, inputs: dict[str, Any], run: Runner | None
    ) -> Any:
        def with_inputs(**point: float) -> Any:
            every = inputs | {n: v for n, v in point.items() if n in needs(function)}
            return run(part, function, every) if run else function(**every)

        return part.kind.compute(with_inputs, self.points(part))

    def evaluate(
        self, part: Part, function: Compute, carried: Carried = NOTHING, run: Runner | None = None
    ) -> Any:
        """What a key or a mistake gives, with `carried` values in place of the true ones."""
        if run or (carried and not carried.keys().isdisjoint(self.beneath(part, function))):
            return self._call(part, function, self.inputs(part, function, carried, run), run)
        if (part.name, function) not in self._known:
            inputs = self.inputs(part, function)
            self._known[part.name, function] = self._call(part, function, inputs, None)
        return self._known[part.name, function]

    def attempt(
        self, part: Part, function: Compute, carried: Carried = NOTHING, run: Runner | None = None
    ) -> Any:
        """Like `evaluate`, but None if wrong inputs make the calculation impossible."""
        if not carried and not run and (part.name, function) in self._known:
            return self._known[part.name, function]
        try:
            with warnings.catch_warnings(action="ignore"), np.errstate(all="ignore"):
                return self.evaluate(part, function, carried, run)
        except Exception:
            return None

    def sources(self, part: Part, function: Compute) -> list[Part]:
        """The earlier parts that a function rests on, directly or through others, in order."""
        names = set(self.beneath(part, function)) - {part.name} - self.givens.keys()
        return [earlier for earlier in self.problem.parts if earlier.name in names]

    def steps(self, part: Part) -> list[Part]:
        """The steps that lead to a part from the givens and the earlier parts, in order."""
        names = self._needed(part, part.key, self.parts)
        return [step for step in self.problem.steps if step.name in names]


@cache
def numbered_variant(problem: Problem, number: int) -> Variant:
    return Variant(problem, number)


def variant_for(problem: Problem, student: str, term: str = "") -> Variant:
    return numbered_variant(problem, variant_number(problem.name, student, term))
