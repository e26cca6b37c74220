"""Adds a line of help under the errors that Python raises before `hw.answer` is ever reached."""

import re
import sys
import traceback
from collections.abc import Mapping
from typing import Any

from mtlab.homework.in_python.overwritten import mixed_with_symbols

_IN_QUOTES = 'Type it in quotes, as on paper: `hw.answer("2a", "2A^(N+1)")`.'


def advice(error: BaseException | None, cell: str, names: Mapping[str, Any]) -> str:
    """What to tell a student whose cell stopped with this error, or nothing."""
    if error is None:
        return ""
    said = str(error)
    steps = traceback.extract_tb(error.__traceback__)
    if isinstance(error, TypeError) and (
        "operand type(s) for ^" in said
        or "bitwise_xor" in said
        or "Xor" in said
        or any(step.name in ("__xor__", "__rxor__") for step in steps)
    ):
        return f"**In Python a power is written `**`, not `^`.** Or leave Python out. {_IN_QUOTES}"
    if isinstance(error, ValueError) and "different registries" in said:
        return (
            "**Units from your own `UnitRegistry()` do not mix with the others here.** Write "
            '`Q(2, "m")` in place of `2 * ureg.m`, or make yours with '
            "`ureg = pint.get_application_registry()`."
        )
    if isinstance(error, SyntaxError):
        on_paper = bool(re.search(r"\.answer\([^,]*, *[^\"' ]", error.text or ""))
    else:
        not_a_function = r"'(Symbol|Add|Mul|Pow|int|float)' object is not callable"
        on_paper = ".answer(" in cell and bool(re.match(not_a_function, said))
    if on_paper:
        return f"**Python cannot read that answer.** {_IN_QUOTES}"
    if not isinstance(error, NameError) and (taken := mixed_with_symbols(cell, names)):
        return (
            f"**You have since given `{'`, `'.join(taken)}` a value.** If this cell needs the "
            "symbol, run the cell that makes the symbols again, or type the formula in quotes."
        )
    return ""


def _after_cell(result: Any) -> None:
    from IPython.core.getipython import get_ipython
    from IPython.display import display

    error = getattr(result, "error_before_exec", None) or getattr(result, "error_in_exec", None)
    cell = getattr(getattr(result, "info", None), "raw_cell", None) or ""
    if words := advice(error, cell, getattr(get_ipython(), "user_ns", {})):
        plain = re.sub(r"(?<!`)\*\*", "", words)
        display({"text/markdown": words, "text/plain": plain}, raw=True)


def watch() -> None:
    """Start giving the help, if this is a notebook. The errors themselves stay as they are."""
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    if shell is not None and _after_cell not in shell.events.callbacks["post_run_cell"]:
        shell.events.register("post_run_cell", _after_cell)
