"""Slips in one operation of a key: a sign, a lost term or power, the wrong logarithm."""

import ast
import math
import re
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from mtlab.homework.kinds import Number
from mtlab.homework.problem import Part
from mtlab.homework.slips.of_values import as_answer
from mtlab.homework.slips.slip import COMMON, FAIRLY_COMMON, RARE, Slip, called
from mtlab.homework.slips.tracing import Site, Trace
from mtlab.homework.variant import Carried, Variant
from mtlab.units import Q, is_quantity

#: A slip's name, its words, its weight, and what is done in place of the operation.
Misstep = tuple[str, str, float, Callable[..., Any]]


def _one(like: Any) -> Any:
    return Q(1.0, like.units) if is_quantity(like) else 1.0


def _raised(base: Any, usual: Any, instead: float) -> Any:
    """A number under the wrong power, with the unit that the right one gives."""
    return Q(base.m**instead, base.units**usual) if is_quantity(base) else base**instead


def _number(value: Any) -> Any:
    return value.m_as("") if is_quantity(value) else value


_BASE = "the wrong logarithm", "$\\log_{10}$ and $\\ln$ are mixed up", COMMON
_CALLS: dict[str, list[Misstep]] = {
    "log": [
        (*_BASE, lambda x: np.log10(_number(x))),
        ("logarithm left out", "a logarithm is left out", FAIRLY_COMMON, _number),
    ],
    "log10": [(*_BASE, lambda x: np.log(_number(x)))],
    "exp": [
        ("10 for e", "10 is used in place of e", FAIRLY_COMMON, lambda x: 10 ** _number(x)),
        ("sign of an exponent", "an exponent's sign is lost", COMMON, lambda x: np.exp(-x)),
    ],
    "sqrt": [("root left out", "a square root is left out", COMMON, lambda x: _raised(x, 0.5, 1))],
    "ceil": [("rounded down", "a count is rounded down, and not up", COMMON, math.floor)],
}  # fmt: skip


def _is_one(node: ast.expr) -> bool:
    return isinstance(node, ast.Constant) and node.value == 1


def _is_log_mean(node: ast.BinOp) -> bool:
    found = re.fullmatch(r"\((.+) - (.+)\) / (?:\w+\.)?log\((.+) / (.+)\)", ast.unparse(node))
    return bool(found and found.groups()[:2] == found.groups()[2:])


def _of_a_sum(node: ast.BinOp, which: Callable[[ast.expr], str]) -> Iterator[Misstep]:
    sign = 1 if isinstance(node.op, ast.Add) else -1
    mark = "+" if sign > 0 else "−"
    words = f"a + and a − are mixed up, before a term{which(node.right)}"
    yield (
        "+ and − mixed up",
        words,
        FAIRLY_COMMON * 1.1 if which(node.right) else RARE * 3,
        lambda a, b: a - sign * b,
    )
    if sign < 0:
        words = f"a difference{which(node)} is taken the wrong way round"
        yield "a difference reversed", words, RARE * 3, lambda a, b: b - a
    if _is_one(node.left):
        words = f"a bracket $(1 {mark} \\ldots)${which(node.right)} is taken as 1"
        yield f"a bracket (1 {mark} …) left out", words, FAIRLY_COMMON * 1.2, lambda a, b: a + 0 * b
    else:
        words = f"a term{which(node.right)} is left out"
        # To name a product is truer than to blame one of its factors for being zero.
        weight = COMMON * 0.75 if " and " in which(node.right) else FAIRLY_COMMON
        yield "a term left out", words, weight, lambda a, b: a
    yield "a term left out", f"a term{which(node.left)} is left out", RARE * 3, lambda a, b: b


def _missteps(site: Site, which: Callable[[ast.expr], str]) -> Iterator[Misstep]:
    node = site.node
    if isinstance(node, ast.Call):
        yield from _CALLS.get(ast.unparse(node.func).rpartition(".")[2], ())
    elif isinstance(node.op, ast.Add | ast.Sub):
        yield from _of_a_sum(node, which)
    elif isinstance(node.op, ast.Pow):
        words = f"a power or a root{which(node.left)} is left out"
        yield "a power left out", words, FAIRLY_COMMON * 1.5, lambda a, b: _raised(a, b, 1)
        words = f"a power{which(node.left)} has the wrong sign, or its ratio is upside down"
        yield "sign of an exponent", words, RARE * 4, lambda a, b: _raised(a, b, -b)
    else:
        lost, words = "a factor left out", f"a factor{which(node.right)} is left out"
        if isinstance(node.op, ast.Div):
            if _is_log_mean(node):
                mean = "an ordinary mean is taken in place of a log mean"
                yield "arithmetic for log mean", mean, COMMON, lambda a, b: a / 2 / np.tanh(b / 2)
            yield lost, words, RARE * 3, lambda a, b: a / _one(b)
            words = f"a ratio{which(node)} is upside down"
            yield "a ratio upside down", words, FAIRLY_COMMON, lambda a, b: _raised(a / b, 1, -1)
            words = f"a factor{which(node.right)} multiplies where it should divide"
            yield "multiplied for divided", words, RARE, lambda a, b: a * _raised(b, -1, 1)
        else:
            yield lost, words, RARE * 3, lambda a, b: a * _one(b)
            words = f"a factor{which(node.right)} divides where it should multiply"
            yield "divided for multiplied", words, RARE, lambda a, b: a * _raised(b, 1, -1)
            words = f"a factor{which(node.left)} is left out"
            yield lost, words, RARE * 3, lambda a, b: _one(a) * b


def _pointer(variant: Variant, part: Part, site: Site, where: Part) -> Callable[[ast.expr], str]:
    """Words that point at a piece of a key by the numbers in it, if those are the student's."""

    def which(node: ast.expr) -> str:
        names = [n.id for n in ast.walk(node) if isinstance(n, ast.Name)]
        if not set(names) - {"math", "np"}:
            return " that is just a number"
        words = [called(variant, part, name) for name in dict.fromkeys(names)]
        known = site.function is where.key and len(words) < 3 and all(words)
        return f" with {' and '.join(words)}" if known else ""

    return which


def _doing(part: Part, where: Part, site: Site, instead: Callable[..., Any]) -> Any:
    def gives(variant: Variant, carried: Carried) -> Any:
        value = variant.attempt(where, where.key, carried, Trace(where, site, instead))
        if where is part or value is None:
            return value
        return variant.attempt(part, part.key, {**carried, where.name: value}, Trace())

    return gives


def _stopping(part: Part, site: Site) -> Any:
    def gives(variant: Variant, carried: Carried) -> Any:
        variant.attempt(part, part.key, carried, trace := Trace(part))
        return as_answer(part, trace.results.get(site))

    return gives


def slips(variant: Variant, part: Part) -> Iterator[Slip]:
    for where in (*variant.steps(part), part):
        trace = Trace(where)
        if variant.attempt(where, where.key, run=trace) != variant.key(where):
            continue  # its file has been edited since it was loaded
        place = "" if where is part else f", in working out {where.question},"
        for site, result in trace.results.items():
            which = _pointer(variant, part, site, where)
            for name, words, weight, instead in _missteps(site, which):
                feedback = f"The right method gives that if{place} {words}."
                yield Slip(name, feedback, weight, _doing(part, where, site, instead))
            if where is part and isinstance(part.kind, Number) and as_answer(part, result):
                words = "That is a number on the way to the answer. You have stopped short."
                yield Slip("stopped short", words, RARE * 2, _stopping(part, site))
