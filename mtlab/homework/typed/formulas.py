"""A formula that has been read: its value, its limit, and how it is typeset."""

import math
import operator
import re
from collections.abc import Callable, Mapping
from typing import NamedTuple

from mtlab.homework.typed.symbols import typeset_name

Point = Mapping[str, float]


class Node(NamedTuple):
    """An operation on its `terms`; or a "number", a "constant" or a "symbol", with its `text`."""

    op: str
    terms: tuple["Node", ...] = ()
    text: str = ""


# All in floats, so that 9^9^9^9 overflows at once.
_OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "minus": operator.neg,
    "abs": abs,
    "ln": math.log,
    **{n: getattr(math, n) for n in ("log10", "exp", "sqrt", "sinh", "cosh", "tanh")},
    **{n: getattr(math, n) for n in ("sin", "cos", "tan", "erf", "erfc")},
    "coth": lambda x: 1 / math.tanh(x),
}
_TIGHTNESS = {"+": 1, "-": 1, "minus": 1, "*": 2, "/": 3, "^": 4}


def _value(node: Node, point: Point) -> float:
    if node.op == "symbol":
        return float(point[node.text])
    if node.op == "constant":
        return math.pi if node.text == "pi" else math.e
    terms = [_value(term, point) for term in node.terms]
    result = float(node.text) if node.op == "number" else _OPERATIONS[node.op](*terms)
    if not math.isfinite(result):
        raise OverflowError
    return result


def value(node: Node, point: Point) -> float:
    """The formula's value, or nan where it has no finite real one."""
    try:
        return _value(node, point)
    except (ArithmeticError, ValueError):
        return math.nan


def limit(function: Callable[[Point], float], point: Point) -> float:
    """What a function tends to from both sides of a point, or nan at a pole or a jump."""

    def near(step: float) -> float:
        # Each symbol moves at its own rate, so that a - b does not stay at zero.
        moves = enumerate(point.items(), start=1)
        return function({name: x + step * math.sqrt(i) * (abs(x) or 1) for i, (name, x) in moves})

    above, below, far_above, far_below = map(near, (1e-5, -1e-5, 1e-4, -1e-4))
    middle, spread = (above + below) / 2, abs(far_above - far_below)
    closes_in = abs(above - below) <= 0.2 * spread + 1e-4 * abs(middle)
    drift = abs((far_above + far_below) / 2 - middle)
    if not closes_in or not drift <= 1e-3 * abs(middle) + 0.01 * spread:
        return math.nan
    return 0.0 if abs(middle) < 1e-4 * spread else middle


def typeset_number(number: float, figures: int = 7) -> str:
    r"""
    >>> print(typeset_number(6.2e-7))
    6.2 \times 10^{-7}
    """
    return re.sub(r"e\+?(-?)0*(\d+)", r" \\times 10^{\1\2}", f"{number:.{figures}g}")


def typeset(node: Node, tightness: int = 0) -> str:
    """LaTeX, in brackets if it holds together less tightly than its place needs."""
    own, terms = _TIGHTNESS.get(node.op, 5), node.terms
    match node.op:
        case "number":
            text = typeset_number(float(node.text), 10)
            own = 2 if "times" in text else own
        case "symbol" | "constant":
            text = r"\mathrm{e}" if node == Node("constant", text="e") else typeset_name(node.text)
            own = 4 if "^" in text or "'" in text else own
        case "+" | "-":
            text = f"{typeset(terms[0])} {node.op} {typeset(terms[1], 2)}"
        case "minus":
            text = f"-{typeset(terms[0], 2)}"
        case "*":
            right = typeset(terms[1], 2)
            sign = r" \times " if re.match(r"\d|\\frac", right) else r"\,"
            text = f"{typeset(terms[0], 2)}{sign}{right}"
        case "/":
            text = rf"\frac{{{typeset(terms[0])}}}{{{typeset(terms[1])}}}"
        case "^":
            text = f"{typeset(terms[0], 5)}^{{{typeset(terms[1])}}}"
        case "sqrt":
            text, own = rf"\sqrt{{{typeset(terms[0])}}}", 4
        case "abs":
            text = rf"\left\lvert {typeset(terms[0])}\right\rvert "
        case _:
            name = {"log10": r"\log_{10}", "erf": r"\mathrm{erf}", "erfc": r"\mathrm{erfc}"}
            function = name.get(node.op, "\\" + node.op)
            text, own = rf"{function}\left({typeset(terms[0])}\right)", 4
    return rf"\left({text}\right)" if own < tightness else text
