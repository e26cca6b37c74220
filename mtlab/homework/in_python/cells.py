"""What the student wrote: the answer's own expression, and the statements that ran before it."""

import ast
import dis
import inspect
import linecache
import sys
from collections import ChainMap
from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import islice
from types import FrameType
from typing import Any, NamedTuple

_OPERATORS = {"+": ast.Add, "-": ast.Sub, "*": ast.Mult, "/": ast.Div, "**": ast.Pow}
_IDLE = ("RESUME", "PRECALL", "PUSH_NULL", "NOP", "CACHE", "EXTENDED_ARG", "NOT_TAKEN")
#: Stands for whatever could not be recovered.
_UNKNOWN = ast.Yield()


class Working(NamedTuple):
    """`statements` are in the order that they ran; the answer's own cell starts at `this_cell`."""

    names: Mapping[str, Any]
    statements: list[ast.stmt]
    this_cell: int
    answer: ast.expr


@lru_cache(maxsize=4096)
def _parsed(source: str) -> list[ast.stmt]:
    try:
        return ast.parse(source).body
    except (SyntaxError, ValueError, RecursionError):
        return []


def history() -> list[ast.stmt]:
    """The statements of every cell that this kernel has finished."""
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    cells = getattr(getattr(shell, "history_manager", None), "input_hist_parsed", [])
    return [statement for cell in cells[:-1] for statement in _parsed(cell)]


def names_in(source: str) -> set[str]:
    nodes = (node for statement in _parsed(source) for node in ast.walk(statement))
    return {node.id for node in nodes if isinstance(node, ast.Name)}


def _before(body: list[Any], call: ast.Call) -> Iterator[ast.stmt]:
    for statement in body:
        if any(node is call for node in ast.walk(statement)):
            for field in ("body", "orelse", "finalbody"):
                inner = getattr(statement, field, [])
                if any(node is call for one in inner for node in ast.walk(one)):
                    yield from _before(inner, call)
            return
        yield statement


def _from_source(frame: FrameType) -> tuple[list[ast.stmt], ast.Call] | None:
    body = _parsed("".join(linecache.getlines(frame.f_code.co_filename)))
    _, line, _, column = next(islice(frame.f_code.co_positions(), frame.f_lasti // 2, None))
    for node in (node for statement in body for node in ast.walk(statement)):
        if isinstance(node, ast.Call) and (node.end_lineno, node.end_col_offset) == (line, column):
            return list(_before(body, node)), node
    return None


def _from_bytecode(frame: FrameType) -> tuple[list[ast.stmt], ast.Call] | None:
    """The same from compiled code, for a cell that was run by `exec` and so left no source."""
    statements: list[ast.stmt] = []
    stack: list[ast.expr] = []
    call, branches_end = None, 0

    def pop(count: int) -> list[ast.expr]:
        return [stack.pop() if stack else _UNKNOWN for _ in range(count)][::-1]

    for step in dis.get_instructions(frame.f_code):
        name, argument = step.opname, step.argval
        if step.offset > frame.f_lasti and name != "CALL":  # Python 3.11 may call from PRECALL
            break
        if name in _IDLE:
            continue
        call = None
        if name in ("LOAD_NAME", "LOAD_GLOBAL"):
            stack.append(ast.Name(argument, ast.Load()))
        elif name in ("LOAD_CONST", "LOAD_SMALL_INT"):
            stack.append(ast.Constant(argument))
        elif name in ("LOAD_ATTR", "LOAD_METHOD"):
            stack.append(ast.Attribute(pop(1)[0], argument, ast.Load()))
        elif name == "BINARY_OP" and step.argrepr.rstrip("=") in _OPERATORS:
            left, right = pop(2)
            stack.append(ast.BinOp(left, _OPERATORS[step.argrepr.rstrip("=")](), right))
        elif name == "BINARY_SUBSCR" or (name, step.argrepr) == ("BINARY_OP", "[]"):
            whole, index = pop(2)
            stack.append(ast.Subscript(whole, index, ast.Load()))
        elif name == "UNARY_NEGATIVE":
            stack.append(ast.UnaryOp(ast.USub(), pop(1)[0]))
        elif name in ("BUILD_TUPLE", "BUILD_LIST"):
            stack.append(ast.Tuple(pop(argument), ast.Load()))
        elif name == "UNPACK_SEQUENCE":
            (whole,) = pop(1)
            stack += [ast.Subscript(whole, ast.Constant(i)) for i in reversed(range(argument))]
        elif name == "CALL":
            function, *arguments = pop(argument + 1)
            stack.append(call := ast.Call(function, arguments, []))
        elif name in ("STORE_NAME", "STORE_GLOBAL"):
            value = pop(1)[0] if step.offset >= branches_end else _UNKNOWN
            statements.append(ast.Assign([ast.Name(argument, ast.Store())], value))
        else:
            stack.clear()
            if step.opcode in dis.hasjrel:
                branches_end = max(branches_end, argument)
    return (statements, call) if call else None


def working() -> Working | None:
    """The working of the nearest caller outside mtlab."""
    frame = inspect.currentframe()
    while frame and str(frame.f_globals.get("__name__")).partition(".")[0] == "mtlab":
        frame = frame.f_back
    if frame is None:
        return None
    source = _from_source(frame)
    statements, call = source or _from_bytecode(frame) or ([], None)
    earlier = history() if source else []
    answer: ast.expr = _UNKNOWN
    if call and (given := [*call.args, *(k.value for k in call.keywords if k.arg != "part")]):
        answer = given[-1]
    names = ChainMap(frame.f_locals, frame.f_globals, frame.f_builtins)
    return Working(names, [*earlier, *statements], len(earlier), answer)
