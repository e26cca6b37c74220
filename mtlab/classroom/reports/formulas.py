"""Typesets a key that is a formula, for a person who marks by eye.

A key is ordinary Python, so it is called with symbols in place of numbers. What comes out is
shown only if it gives the key's own values.
"""

import math
from collections.abc import Iterable, Mapping
from functools import cache
from types import FunctionType, SimpleNamespace
from typing import Any

import numpy as np
import sympy as sp

from mtlab.homework.problem import Compute, Part, needs
from mtlab.homework.variant import Variant
from mtlab.show.notation import latex

_SYMBOLIC = SimpleNamespace(
    log=sp.log, exp=sp.exp, sqrt=sp.sqrt, tanh=sp.tanh, pi=sp.pi,
    log10=lambda x: sp.log(x, 10), hypot=lambda x, y: sp.sqrt(x**2 + y**2),
)  # fmt: skip
_MOST_OPERATIONS = 40


def _with_sympy(function: Any) -> Any:
    """A copy of a function, and of the helpers filed with it, that has sympy for math and numpy."""
    package = function.__module__.split(".")[:2]
    files: dict[int, dict[str, Any]] = {}

    def copied(value: Any) -> Any:
        if not isinstance(value, FunctionType) or str(value.__module__).split(".")[:2] != package:
            return _SYMBOLIC if value is math or value is np else value
        if (file := id(value.__globals__)) not in files:
            files[file] = {}
            files[file].update({name: copied(found) for name, found in value.__globals__.items()})
        return FunctionType(
            value.__code__, files[file], None, value.__defaults__, value.__closure__
        )

    return copied(function)


def _shortest(formula: Any) -> Any:
    return min(formula, sp.together(formula), sp.factor(formula), key=sp.count_ops)


@cache
def _traced(function: Compute, names: tuple[str, ...]) -> Any:
    try:
        found = _with_sympy(function)(**{n: sp.Symbol(n) for n in needs(function) if n in names})
    except Exception:  # it loops over a symbol, compares one, or needs a student's numbers
        return None
    if not isinstance(found, sp.Expr) or found.count_ops() > _MOST_OPERATIONS:
        return None
    # A key that was built from helpers comes out as fractions within fractions.
    tidier = found.replace(sp.log, lambda inside: sp.log(_shortest(inside)))
    return _shortest(tidier)


@cache
def _as_markdown(formula: Any) -> str:
    rounded = formula.xreplace({x: sp.Float(f"{x:.5g}") for x in formula.atoms(sp.Float)})
    return rf"$\displaystyle {latex(rounded)}$"


def typeset(variant: Variant, part: Part, function: Compute) -> str:
    """A key or a mistake as Markdown, or nothing if it cannot be written as one short formula."""
    point = variant.points(part)[0]
    formula, given = _traced(function, tuple(point)), variant.attempt(part, function)
    if formula is None or given is None:
        return ""
    here = formula.subs({sp.Symbol(name): value for name, value in point.items()}).evalf()
    agrees = here.is_real and math.isclose(here, given[0], rel_tol=1e-6)
    return _as_markdown(formula) if agrees else ""


def symbols(names: Iterable[str]) -> str:
    return ", ".join(f"${latex(sp.Symbol(name))}$" for name in names)


def values(point: Mapping[str, float]) -> str:
    return ", ".join(rf"${latex(sp.Symbol(name))} = \text{{{x:g}}}$" for name, x in point.items())
