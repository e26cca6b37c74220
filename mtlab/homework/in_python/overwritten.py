"""Recovers a formula whose symbols the student has since used for numbers, as in `m = 1.6`.

Python has put the 1.6 in before `hw.answer` sees the formula. So the answer's expression, and the
assignments that feed it, are read again with each of the question's symbols standing for itself.
Only arithmetic and the sympy operations listed here are redone; the student's code is not run.
"""

import ast
import cmath
import operator
from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from numbers import Number
from types import ModuleType, SimpleNamespace
from typing import Any, NamedTuple

from mtlab.homework.in_python import cells
from mtlab.homework.typed.symbols import bare_name
from mtlab.units import is_quantity

_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}
_ALGEBRA = """log ln exp sqrt cbrt root sinh cosh tanh Abs Rational Integer Float Eq Sum Integral
symbols Symbol solve integrate diff limit summation simplify expand factor cancel together apart
collect logcombine expand_log powsimp nsimplify subs doit evalf"""
_LIBRARIES = ("sympy", "numpy", "math", "builtins")
_MOST_STEPS = 5000


class Recovered(NamedTuple):
    """The formula; the symbols that were `restored` in it; and any that may have been `lost`."""

    formula: Any
    restored: tuple[str, ...] = ()
    lost: tuple[str, ...] = ()


class _UntraceableError(Exception):
    pass


def _binds(statement: ast.stmt, name: str) -> bool:
    if isinstance(statement, ast.FunctionDef | ast.ClassDef):
        return statement.name == name
    if isinstance(statement, ast.Import | ast.ImportFrom):
        return any((alias.asname or alias.name) == name for alias in statement.names)
    return any(
        isinstance(node, ast.Name) and node.id == name and isinstance(node.ctx, ast.Store)
        for node in ast.walk(statement)
    )


def _assigned(statement: ast.stmt, name: str) -> ast.expr | None:
    """The expression that a plain assignment gives to a name."""

    def within(target: ast.expr, value: ast.expr) -> ast.expr | None:
        if isinstance(target, ast.Name):
            return value if target.id == name else None
        targets, parts = getattr(target, "elts", ()), getattr(value, "elts", None)
        if (parts and len(parts) != len(targets)) or ast.Starred in map(type, targets):
            return None
        for i, one in enumerate(targets):
            if found := within(one, parts[i] if parts else ast.Subscript(value, ast.Constant(i))):
                return found
        return None

    if isinstance(statement, ast.AugAssign):
        return ast.BinOp(ast.Name(name, ast.Load()), statement.op, statement.value)
    if isinstance(statement, ast.Assign):
        return next(filter(None, (within(t, statement.value) for t in statement.targets)), None)
    return None


def _makes_symbols(value: ast.expr | None) -> bool:
    called = getattr(getattr(value, "value", value), "func", None)
    return getattr(called, "attr", getattr(called, "id", "")) in ("symbols", "Symbol")


class _Reader:
    def __init__(self, working: cells.Working, symbols: Collection[str]) -> None:
        import sympy

        self.sympy, self.working, self.steps = sympy, working, 0
        self.asked = set(map(bare_name, symbols))
        #: Each symbol that was put back, and the value that it had, if it still has it.
        self.restored: dict[str, Any] = {}
        #: Whether a value was taken as it stands, for want of the working behind it.
        self.on_trust = False

    def binding(self, name: str, at: int) -> tuple[int, ast.expr | None]:
        statements = self.working.statements
        index = next((i for i in reversed(range(at)) if _binds(statements[i], name)), -1)
        return index, _assigned(statements[index], name) if index >= 0 else None

    def is_current(self, name: str, at: int) -> bool:
        return not any(_binds(later, name) for later in self.working.statements[at:])

    def in_question(self, value: Any) -> bool:
        free = getattr(value, "free_symbols", None) or ()
        return bool(free) and all(bare_name(symbol.name) in self.asked for symbol in free)

    def symbol(self, name: str, at: int, whole: bool) -> Any:
        """One of the question's symbols, unless the working itself gives the name a new meaning."""
        now, (index, value) = self.working.names.get(name), self.binding(name, at)
        current = self.is_current(name, at)
        if current and isinstance(now, self.sympy.Symbol) and self.in_question(now):
            return now
        if value is not None and not _makes_symbols(value):
            from_itself = any(getattr(node, "id", "") == name for node in ast.walk(value))
            if whole or (
                index >= self.working.this_cell and (from_itself or self.in_question(now))
            ):
                with suppress(_UntraceableError):
                    if self.in_question(meant := self.read(value, index, {})):
                        return meant
        elif whole and self.in_question(now):
            return now
        if current or not _makes_symbols(value):
            self.restored[name] = now if current and self.restored.get(name, now) is now else None
        return now if isinstance(now, self.sympy.Symbol) else self.sympy.Symbol(name, positive=True)

    def name(self, name: str, at: int, whole: bool = False) -> Any:
        if bare_name(name) in self.asked:
            return self.symbol(name, at, whole)
        now, (index, value) = self.working.names.get(name), self.binding(name, at)
        current = self.is_current(name, at) and name in self.working.names
        if current and (isinstance(now, self.sympy.Symbol | ModuleType | SimpleNamespace)):
            return now
        if value is not None:
            with suppress(_UntraceableError):
                return self.read(value, index, {})
        if not current:
            raise _UntraceableError
        self.on_trust = True
        return now

    def read(self, node: ast.expr, at: int, local: Mapping[str, Any]) -> Any:
        """An expression's value just before the statement `at`, with a function's `local` names."""
        self.steps += 1
        if self.steps > _MOST_STEPS:
            raise RecursionError

        def read(inner: ast.expr) -> Any:
            return self.read(inner, at, local)

        match node:
            case ast.Constant(value):
                return value
            case ast.Name(name):
                return local[name] if name in local else self.name(name, at)
            case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
                return _OPERATORS[type(op)](self.plain(read(left)), self.plain(read(right)))
            case ast.UnaryOp(op, operand) if type(op) in _OPERATORS:
                return _OPERATORS[type(op)](self.plain(read(operand)))
            case ast.Tuple(items) | ast.List(items):
                return [read(item) for item in items]
            case ast.Dict(keys, values) if all(keys):
                return {read(k): read(v) for k, v in zip(keys, values, strict=True) if k}
            case ast.Subscript(whole, index):
                if isinstance(holder := read(whole), list | tuple | dict):
                    return holder[read(index)]
            case ast.Attribute(whole, name):
                holder = read(whole)
                if isinstance(holder, ModuleType | SimpleNamespace) or name in ("lhs", "rhs"):
                    return getattr(holder, name)
            case ast.Call(function, arguments, keywords):
                named = {str(keyword.arg): read(keyword.value) for keyword in keywords}
                return self.call(function, [read(one) for one in arguments], named, at, local)
        raise _UntraceableError

    def plain(self, value: Any) -> Any:
        if not isinstance(value, Number | self.sympy.Expr):
            raise _UntraceableError
        return value

    def call(
        self,
        function: ast.expr,
        arguments: list[Any],
        named: dict[str, Any],
        at: int,
        local: Mapping[str, Any],
    ) -> Any:
        if isinstance(function, ast.Attribute):
            holder, name = self.read(function.value, at, local), function.attr
            library = holder.__name__ if isinstance(holder, ModuleType) else ""
            if isinstance(holder, self.sympy.Basic):
                library = "method"
        elif isinstance(function, ast.Name):
            index, value = self.binding(function.id, at)
            own = value or (self.working.statements[index] if index >= 0 else None)
            if isinstance(own, ast.Lambda | ast.FunctionDef):
                return self.inline(own, arguments, named, at)
            found = self.working.names.get(function.id)
            name = getattr(found, "__name__", "")
            library = getattr(found, "__module__", None) or type(found).__module__
        else:
            raise _UntraceableError
        name = {"abs": "Abs"}.get(name, name)
        # sympy would run text as Python, so only a symbol's name may be text.
        if name not in ("symbols", "Symbol") and _has_text([arguments, named.values()]):
            raise _UntraceableError
        if library == "method" and name in _ALGEBRA.split():
            return getattr(holder, name)(*arguments, **named)
        if library.partition(".")[0] in _LIBRARIES:
            if name in _ALGEBRA.split():
                return getattr(self.sympy, name)(*arguments, **named)
            if name == "log10":
                return self.sympy.log(*arguments, 10)
            if name in ("pow", "power"):
                return self.sympy.Pow(*arguments)
        raise _UntraceableError

    def inline(
        self, own: ast.Lambda | ast.FunctionDef, given: list[Any], named: dict[str, Any], at: int
    ) -> Any:
        """The student's own function, if it is only assignments and a return."""
        local = dict(zip((one.arg for one in own.args.args), given, strict=False)) | named
        if len(local) != len(own.args.args) or getattr(own, "decorator_list", None):
            raise _UntraceableError
        if isinstance(own, ast.Lambda):
            return self.read(own.body, at, local)
        for statement in own.body:
            match statement:
                case ast.Assign([ast.Name(name)], value):
                    local[name] = self.read(value, at, local)
                case ast.Return(value) if value:
                    return self.read(value, at, local)
                case ast.Expr(ast.Constant()):
                    pass
                case _:
                    break
        raise _UntraceableError

    def agrees(self, formula: Any, answer: Any) -> bool:
        """Whether the formula, with the student's numbers put in, is what Python made of it."""
        values = self.restored
        if not all(isinstance(v, Number | self.sympy.Expr) for v in (answer, *values.values())):
            return True  # a value has changed since, or has a unit, so there is nothing to compare
        again = formula.subs(
            {s: values[s.name] for s in formula.free_symbols if s.name in values}, simultaneous=True
        )
        both = again, self.sympy.S.One * answer
        names = sorted({s.name for side in both for s in side.free_symbols})
        one, other = (
            complex(side.subs({s: 0.3 + 0.07 * names.index(s.name) for s in side.free_symbols}))
            for side in both
        )
        return not cmath.isfinite(one + other) or cmath.isclose(
            one, other, rel_tol=1e-6, abs_tol=1e-9
        )


def _has_text(value: Any) -> bool:
    if isinstance(value, dict):
        value = list(value.items())
    if isinstance(value, str):
        return True
    return isinstance(value, Collection) and not is_quantity(value) and any(map(_has_text, value))


def _alone(value: Any) -> Any:
    """The solution inside what sympy's solvers return."""
    if isinstance(value, list | tuple | dict) and len(value) == 1:
        return _alone(next(iter(value.values() if isinstance(value, dict) else value)))
    return getattr(value, "rhs", value)


def mixed_with_symbols(cell: str, names: Mapping[str, Any]) -> list[str]:
    """The names in a cell of algebra that were made as symbols, and are symbols no longer."""
    used, earlier = cells.names_in(cell), cells.history()
    made = {n for n in used for s in earlier if _makes_symbols(_assigned(s, n))}
    still = {name for name in made if getattr(names.get(name), "is_Symbol", False) is True}
    return sorted(made - still) if still else []


def recover(answer: Any, symbols: Collection[str]) -> Recovered:
    """The formula that the caller wrote as `answer`, in a question whose symbols are these."""
    if (working := cells.working()) is None:
        return Recovered(answer)
    reader, end = _Reader(working, symbols), len(working.statements)
    in_use = [name for name in working.names if bare_name(str(name)) in reader.asked]
    taken = [name for name in in_use if not isinstance(working.names[name], reader.sympy.Symbol)]
    taken_once = (
        _binds(statement, name) and not _makes_symbols(_assigned(statement, name))
        for statement in working.statements
        for name in in_use
    )
    if not taken and not any(taken_once):
        return Recovered(answer)
    formula = answer
    restored: tuple[str, ...] = ()
    try:
        if isinstance(working.answer, ast.Name):
            again = _alone(reader.name(working.answer.id, end, whole=True))
        else:
            again = _alone(reader.read(working.answer, end, {}))
        if reader.restored:
            if not isinstance(again, reader.sympy.Expr) or not reader.agrees(again, _alone(answer)):
                raise _UntraceableError
            formula, restored = again, tuple(sorted(reader.restored))
    except Exception:  # sympy may fail in any way on symbols where it had numbers before
        reader.on_trust = True
    present = {bare_name(s.name) for s in getattr(_alone(formula), "free_symbols", ())}
    lost = sorted(name for name in taken if reader.on_trust and bare_name(name) not in present)
    return Recovered(formula, restored, tuple(lost))
