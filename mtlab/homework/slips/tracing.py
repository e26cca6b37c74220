"""Runs an author's key with an eye on each operation, so that one can be done wrongly or rounded.

The key's source is rewritten once, with a call in place of each operator. A key whose source cannot
be found runs as it is. Nothing that a student wrote ever comes here.
"""

import ast
import inspect
import operator
import textwrap
from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache
from types import FunctionType
from typing import Any

from mtlab.homework.draws import rounded
from mtlab.homework.problem import Compute, Part
from mtlab.units import is_quantity

_OPERATORS: dict[type, Callable[[Any, Any], Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
#: A key that steps off stages may never end on a spoilt input.
_MOST_OPERATIONS = 20_000
_FILE = "<traced key>"


@dataclass(frozen=True, eq=False)
class Site:
    """One operation or call in a function's source."""

    node: ast.BinOp | ast.Call
    function: Compute


class Trace:
    """A way to run keys. At `site`, within the key of `where`, `instead` does the work.

    With `by_hand`, every number that a line of a key gives a name to is rounded to three figures.
    With `within_lines` too, so is each that is worked out for a difference or an exponential.
    """

    def __init__(
        self,
        where: Part | None = None,
        site: Site | None = None,
        instead: Callable[..., Any] | None = None,
        *,
        by_hand: bool = False,
        within_lines: bool = False,
    ) -> None:
        self.where, self.site, self.instead, self.by_hand = where, site, instead, by_hand
        self.within_lines = within_lines
        #: The first result at each site that the key of `where` reached.
        self.results: dict[Site, Any] = {}
        self._count, self._inside = 0, False

    def __call__(self, part: Part, function: Compute, arguments: dict[str, Any]) -> Any:
        self._inside, token = part is self.where, _running.set(self)
        try:
            return _traced(function)(**arguments)
        finally:
            _running.reset(token)

    def tick(self, value: Any) -> Any:
        self._count += 1
        if self._count > _MOST_OPERATIONS:
            raise OverflowError("This calculation does not end.")
        return value

    def do(self, site: Site, usual: Callable[..., Any], *operands: Any, **named: Any) -> Any:
        spoilt = self.instead if self._inside and site is self.site else None
        result = self.tick((spoilt or usual)(*operands, **named))
        if self._inside:
            self.results.setdefault(site, result)
        return result


_running: ContextVar[Trace] = ContextVar("trace")


def _operate(site: Site, left: Any, right: Any) -> Any:
    assert isinstance(site.node, ast.BinOp)
    if _running.get().within_lines and isinstance(site.node.op, ast.Sub):
        left = _line(left) if isinstance(site.node.left, ast.BinOp | ast.Call) else left
        right = _line(right) if isinstance(site.node.right, ast.BinOp | ast.Call) else right
    return _running.get().do(site, _OPERATORS[type(site.node.op)], left, right)


def _call(site: Site, called: Any, /, *arguments: Any, **named: Any) -> Any:
    def home(function: Any) -> list[str]:
        return str(function.__module__).split(".")[:2]

    if isinstance(called, FunctionType) and home(called) == home(site.function):
        called = _traced(called)  # a helper that is filed with the key
    if _running.get().within_lines and getattr(called, "__name__", "") == "exp":
        arguments = tuple(map(_line, arguments))
    return _running.get().do(site, called, *arguments, **named)


def _line(value: Any) -> Any:
    number = value.magnitude if is_quantity(value) else value
    if not _running.get().by_hand or not isinstance(number, float):
        return value
    # Nobody rounds 298.15 K to three figures, and nobody would be right to.
    return value if is_quantity(value) and value.check("[temperature]") else rounded(value)


def _tick(test: Any) -> Any:
    return _running.get().tick(test)


class _Rewriter(ast.NodeTransformer):
    def __init__(self, function: Compute) -> None:
        self.function, self.sites = function, list[Site]()

    def _hook(self, name: str, *arguments: Any, keywords: Any = ()) -> ast.Call:
        return ast.Call(ast.Name(name, ast.Load()), list(arguments), list(keywords))

    def _site(self, node: ast.BinOp | ast.Call) -> ast.expr:
        """Notes a copy of the node as the author wrote it, and gives the code that fetches that."""
        as_written: Any = ast.parse(ast.unparse(node), mode="eval").body
        self.sites.append(Site(as_written, self.function))
        index = ast.Constant(len(self.sites) - 1)
        return ast.Subscript(ast.Name("_traced_sites", ast.Load()), index, ast.Load())

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        if type(node.op) not in _OPERATORS:
            return self.generic_visit(node)
        site = self._site(node)
        self.generic_visit(node)
        return self._hook("_traced_operate", site, node.left, node.right)

    def visit_Call(self, node: ast.Call) -> ast.AST:
        site = self._site(node)
        self.generic_visit(node)
        return self._hook("_traced_call", site, node.func, *node.args, keywords=node.keywords)

    def visit_Assign(self, node: ast.Assign) -> ast.AST:
        worked_out = isinstance(node.value, ast.BinOp | ast.Call)
        self.generic_visit(node)
        node.value = self._hook("_traced_line", node.value) if worked_out else node.value
        return node

    def visit_While(self, node: ast.While) -> ast.AST:
        self.generic_visit(node)
        node.test = self._hook("_traced_tick", node.test)
        return node


@cache
def _traced(function: Any) -> Compute:
    try:
        if function.__code__.co_filename == _FILE or hasattr(function, "__wrapped__"):
            return function
        (written,) = ast.parse(textwrap.dedent(inspect.getsource(function))).body
        if not isinstance(written, ast.FunctionDef) or written.name != function.__code__.co_name:
            return function
        rewriter = _Rewriter(function)
        written.body = [rewriter.visit(line) for line in written.body]
        written.decorator_list, written.returns, written.name = [], None, "_traced_key"
        written.args.defaults = []
        written.args.kw_defaults = [None] * len(written.args.kwonlyargs)
        for argument in (node for node in ast.walk(written) if isinstance(node, ast.arg)):
            argument.annotation = None
        names = function.__globals__ | dict(inspect.getclosurevars(function).nonlocals)
        names |= {"_traced_operate": _operate, "_traced_call": _call, "_traced_line": _line}
        names |= {"_traced_tick": _tick, "_traced_sites": rewriter.sites}
        exec(compile(ast.fix_missing_locations(ast.Module([written], [])), _FILE, "exec"), names)
    except (AttributeError, OSError, SyntaxError, TypeError, ValueError):
        return function
    copy = names["_traced_key"]
    copy.__defaults__, copy.__kwdefaults__ = function.__defaults__, function.__kwdefaults__
    return copy
