"""The kinds of answer. Each turns what a student gives into JSON data, and compares such data.

Once read, an answer is a number, a list of numbers or an option's name. That is all that a grader
needs, so it never has to run or parse anything that a student wrote.
"""

import inspect
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from typing import Any

import numpy as np

from mtlab.homework.draws import Draw
from mtlab.homework.typed import formulas
from mtlab.homework.typed.choices import read_option, read_step
from mtlab.homework.typed.numbers import read_number
from mtlab.homework.typed.parser import Typed, read_formula
from mtlab.homework.typed.symbols import bare_name
from mtlab.units import Q, Value, is_quantity, registry, symbols

Ranges = Mapping[str, tuple[float, float]]
_POINTS = 8


class Status(StrEnum):
    RIGHT = "right"
    FOLLOW_THROUGH = "follow-through"
    SAVED = "saved"
    KNOWN_MISTAKE = "known mistake"
    WRONG = "wrong"
    WRONG_DIMENSION = "wrong dimension"
    NO_UNIT = "no unit"
    MALFORMED = "malformed"
    NOT_ANSWERED = "not answered"


class UnreadableError(Exception):
    """An answer that cannot be compared with the key. The message tells the student why."""

    def __init__(self, message: str, status: Status = Status.MALFORMED) -> None:
        super().__init__(message)
        self.status = status


def is_number(value: object) -> bool:
    return type(value) in (int, float) and abs(value) < 1e300  # type: ignore[arg-type]


def _real(value: Any) -> float:
    """One finite real number, from Python, numpy or sympy."""
    if getattr(value, "free_symbols", None):
        raise UnreadableError("That still has symbols in it. Put in the numbers.")
    if isinstance(value, np.ndarray | list | tuple):
        if np.size(value) != 1:
            raise UnreadableError(f"That is {np.size(value)} values. Give one number.")
        value = np.ravel(value)[0]
    try:
        if isinstance(value, bool | np.bool_ | str):
            raise TypeError
        number = complex(value)
    except (TypeError, ValueError, OverflowError):
        raise UnreadableError(f"That is a {type(value).__name__}, not a number.") from None
    if not math.isfinite(number.real) or not abs(number.imag) <= 1e-12 * abs(number.real):
        raise UnreadableError(
            "That is not a finite real number. Look for a division by zero, or for the logarithm "
            "or root of a negative number."
        )
    return number.real


def _ours(quantity: Any) -> Value:
    """One real quantity in mtlab's registry, from any registry."""
    number, units = _real(quantity.magnitude), registry()
    if isinstance(quantity, units.Quantity):
        return units.Quantity(number, quantity.units)
    if not all(name in units for name, _ in quantity.unit_items()):  # one that the student defined
        quantity = quantity.to_root_units()
    return units.Quantity(_real(quantity.magnitude), f"{quantity.units:D}")


def _gap(value: float, key: float) -> float:
    return abs(value - key) / abs(key) if key else math.inf if abs(value) > 1e-12 else 0.0


class Kind:
    """One kind of answer. `points` are the seeded inputs at which a formula is compared."""

    tolerance: float = 0.0

    def points(self, draw: Draw) -> list[dict[str, float]]:
        return []

    def instruction(self) -> str:
        """How to give an answer of this kind."""
        raise NotImplementedError

    def read(self, answer: Any, points: list[dict[str, float]]) -> Any:
        """The answer as JSON data, or `UnreadableError`."""
        raise NotImplementedError

    def compute(self, function: Callable[..., Any], points: list[dict[str, float]]) -> Any:
        """The JSON data of what a key's or a mistake's function gives."""
        return self.read(function(), points)

    def fits(self, value: Any, points: list[dict[str, float]]) -> bool:
        """Whether stored data have the form that `read` gives."""
        raise NotImplementedError

    def gap(self, value: Any, key: Any) -> float:
        """How far apart two answers are, to set against `tolerance`."""
        return 0.0 if value == key else math.inf

    def onward(self, value: Any) -> Any:
        """The answer as the functions of later parts receive it."""
        return value

    def why_wrong(self, value: Any, key: Any, points: list[dict[str, float]]) -> str:
        return ""

    def fault(self, value: Any, key: Any) -> tuple[str, str] | None:
        """The name of what is wrong with an answer, and its feedback, if the kind can tell."""
        return None


@dataclass(frozen=True)
class Number(Kind):
    unit: str = ""
    tolerance: float = 0.01
    whole: bool = False
    #: In kg/kmol, if the flow of a pure substance may be given by mass or by moles.
    molar_mass: float = 0

    def instruction(self) -> str:
        if self.unit:
            return "a number with its unit"
        return "a whole number" if self.whole else "a number"

    def read(self, answer: Any, points: list[dict[str, float]]) -> float:
        answer = self.as_given(answer)
        if not is_quantity(answer):
            number = _real(answer)
            if self.unit:
                raise UnreadableError(
                    f'This answer needs a unit. Write it as Q({number:.4g}, "unit") or as '
                    f'"{number:.4g} unit", with the unit that you worked in.',
                    Status.NO_UNIT,
                )
            return number
        return self._converted(answer)

    def compute(self, function: Callable[..., Any], points: list[dict[str, float]]) -> float:
        """As `read`, by a quicker way: to find its slips, a key is run hundreds of times."""
        result = function()
        ours = is_quantity(result) and type(result) is registry().Quantity
        if ours and (scale := _scale(self, result.units)):
            return _real(result.magnitude * scale)
        return self.read(result, points)

    def as_given(self, answer: Any) -> Value:
        """A number, or a quantity in the unit that the student chose."""
        if isinstance(answer, str):
            try:
                return read_number(answer, self.unit)
            except ValueError as error:
                raise UnreadableError(str(error)) from None
        return _ours(answer) if is_quantity(answer) else _real(answer)

    def _converted(self, quantity: Any) -> float:
        if self.unit.startswith("delta_") and str(quantity.units).startswith("degree_"):
            quantity = quantity - Q(0, quantity.units)  # a rise of "5 °C" is 5 K, not 278 K
        elif str(quantity.units).startswith("delta_") and self.unit.startswith("deg"):
            raise UnreadableError("That is a difference of temperatures. Give the temperature.")
        if self.molar_mass and not quantity.is_compatible_with(self.unit):
            per_mole = Q(self.molar_mass, "kg/kmol")
            for other_basis in (quantity / per_mole, quantity * per_mole):
                if other_basis.is_compatible_with(self.unit):
                    return _real(other_basis.m_as(self.unit))
        if not quantity.is_compatible_with(self.unit or "dimensionless"):
            wanted = f"something that converts to {symbols(Q(1, self.unit))}"
            raise UnreadableError(
                f"Your answer is in {symbols(quantity) or 'no unit'}, but it should be "
                f"{wanted if self.unit else 'a pure number'}. Carry the units through each step.",
                Status.WRONG_DIMENSION,
            )
        return _real(quantity.m_as(self.unit))

    def fits(self, value: Any, points: list[dict[str, float]]) -> bool:
        return is_number(value)

    def gap(self, value: float, key: float) -> float:
        if self.whole:
            return 0.0 if abs(value - key) < 1e-6 else math.inf
        return _gap(value, key)

    def onward(self, value: float) -> Value:
        if not self.unit:
            return value
        one = _one(self.unit)
        return type(one)(value * one.magnitude, one.units)

    def why_wrong(self, value: float, key: float, points: list[dict[str, float]]) -> str:
        if not self.unit and 0 < key < 1 < value and self.gap(value / 100, key) <= self.tolerance:
            return f'If you mean a percentage, write it as "{value:.4g} %".'
        if self.whole and value != round(value):
            return "This one must be a whole number."
        return ""


@cache
def _one(unit: str) -> Any:
    return Q(1, unit)


@cache
def _scale(kind: Number, units: Any) -> float:
    """What one of these units is in a part's own; 0 if it is no mere factor, as with °C."""
    try:
        return 0 if kind.read(Q(0.0, units), []) else kind.read(Q(1.0, units), [])
    except UnreadableError:
        return 0


@dataclass(frozen=True)
class Formula(Kind):
    """An answer that is compared by its values at seeded points."""

    ranges: Ranges
    tolerance: float
    also_at: Sequence[Mapping[str, float]] = ()

    def points(self, draw: Draw) -> list[dict[str, float]]:
        def inside(low: float, high: float) -> float:
            if isinstance(low, int) and isinstance(high, int):
                return draw.between(low, high, 1)
            return float(f"{low + (high - low) * draw.between(0, 10_000, 1) / 10_000:.4g}")

        def point() -> dict[str, float]:
            return {name: inside(*limits) for name, limits in self.ranges.items()}

        return [point() | dict(special) for special in [*[{}] * _POINTS, *self.also_at]]

    def as_given(self, answer: Any) -> Any:
        """A `Typed` formula or a sympy expression, in this part's symbols."""
        if isinstance(answer, str):
            try:
                return read_formula(answer, tuple(self.ranges))
            except ValueError as error:
                raise UnreadableError(str(error)) from None
        answer = self._expression(answer)
        known = set(map(bare_name, self.ranges))
        if strangers := sorted(
            s.name for s in answer.free_symbols if bare_name(s.name) not in known
        ):
            raise UnreadableError(
                f"It has {', '.join(strangers)} in it. Use only {', '.join(self.ranges)}."
            )
        return answer

    def _expression(self, answer: Any) -> Any:
        import sympy

        # sympy's solvers wrap a solution in a list or a set, and may name it in a dict.
        if isinstance(answer, list | tuple | sympy.FiniteSet) and len(answer) == 1:
            (answer,) = answer
        if isinstance(answer, dict) and len(answer) == 1:
            (answer,) = answer.values()
        answer = getattr(answer, "rhs", answer)  # an equation or a derivation
        if isinstance(answer, sympy.Expr):
            return answer
        if isinstance(answer, sympy.Xor):
            raise UnreadableError("Outside quotes ^ is not a power. Put the formula in quotes.")
        if is_quantity(answer) or not np.isscalar(answer):
            raise UnreadableError(f"That is a {type(answer).__name__}. Give {self.instruction()}.")
        return sympy.Float(_real(answer))

    def read(self, answer: Any, points: list[dict[str, float]]) -> list[float]:
        formula = self.as_given(answer)

        def at(point: Mapping[str, float]) -> float:
            if isinstance(formula, Typed):
                return formulas.value(formula.tree, point)
            named = {bare_name(name): number for name, number in point.items()}
            numbers = {s: named[bare_name(s.name)] for s in formula.free_symbols}
            try:
                return _real(formula.subs(numbers).doit().evalf(20))
            except UnreadableError:
                return math.nan

        values = []
        for point in points:
            if math.isnan(value := at(point)) and math.isnan(value := formulas.limit(at, point)):
                raise UnreadableError(f"It has no finite real value at {_listed(point)}.")
            values.append(value)
        return values

    def _symbols(self) -> str:
        return ", ".join(f"`{name}`" for name in self.ranges)

    def compute(self, function: Callable[..., Any], points: list[dict[str, float]]) -> list[float]:
        return [_real(function(**point)) for point in points]

    def fits(self, value: Any, points: list[dict[str, float]]) -> bool:
        return isinstance(value, list) and len(value) == len(points) and all(map(is_number, value))

    def gap(self, value: list[float], key: list[float]) -> float:
        return max(map(_gap, value, key))

    def why_wrong(self, value: Any, key: Any, points: list[dict[str, float]]) -> str:
        misses = [
            p for p, v, k in zip(points, value, key, strict=True) if _gap(v, k) > self.tolerance
        ]
        if not misses or len(misses) == len(points):
            return ""
        return f"It gives the right value for some inputs, but not for {_listed(misses[0])}."


def _listed(point: Mapping[str, float]) -> str:
    return ", ".join(f"{name} = {value:g}" for name, value in point.items())


class Expression(Formula):
    def instruction(self) -> str:
        return f"a formula in {self._symbols()}, typed in quotes"


class Function(Formula):
    def instruction(self) -> str:
        return f"a formula in {self._symbols()}, typed in quotes, or the name of your function"

    def read(self, answer: Any, points: list[dict[str, float]]) -> list[float]:
        if isinstance(answer, str) or getattr(answer, "free_symbols", None):
            return super().read(answer, points)
        if not callable(answer):
            raise UnreadableError(
                "That is not a formula or a function. Type the formula in quotes, or give your "
                "function's name without brackets."
            )
        try:
            by_name = set(self.ranges) <= set(inspect.signature(answer).parameters)
        except (TypeError, ValueError):
            by_name = False
        values = []
        for point in points:
            try:
                value = answer(**point) if by_name else answer(*point.values())
            except (Exception, SystemExit) as error:
                raise UnreadableError(
                    f"With {_listed(point)} your function stopped: {type(error).__name__}: {error}"
                ) from None
            if value is None or value is ...:
                raise UnreadableError("Your function gives nothing back. Does it end with return?")
            try:
                values.append(Number().read(value, []))
            except UnreadableError as error:
                raise UnreadableError(f"With {_listed(point)}: {error}") from None
        return values


@dataclass(frozen=True)
class Choice(Kind):
    #: Each option's short name, and what to tell a student who picks it wrongly.
    options: Mapping[str, str]

    def instruction(self) -> str:
        return "one of these, in quotes"

    def read(self, answer: Any, points: list[dict[str, float]]) -> str:
        if (name := read_option(answer, self.options)) is not None:
            return name
        listed = ", ".join(f'"{name}"' for name in sorted(self.options))
        raise UnreadableError(f"That is not one of the options, which are {listed}.")

    def fits(self, value: Any, points: list[dict[str, float]]) -> bool:
        return isinstance(value, str) and value in self.options


@dataclass(frozen=True)
class FaultyStep(Kind):
    steps: int

    def instruction(self) -> str:
        return f"the number of the step, from 1 to {self.steps}"

    def read(self, answer: Any, points: list[dict[str, float]]) -> int:
        if isinstance(answer, str) and (answer := read_step(answer, self.steps)) is None:
            raise UnreadableError(f"Give {self.instruction()}.")
        number = Number().read(answer, points)
        if not self.fits(number, points):
            raise UnreadableError(f"Give {self.instruction()}.")
        return int(number)

    def fits(self, value: Any, points: list[dict[str, float]]) -> bool:
        return is_number(value) and value in range(1, self.steps + 1)

    def why_wrong(self, value: int, key: int, points: list[dict[str, float]]) -> str:
        return "That step follows rightly from the ones before it. Redo each step yourself."
