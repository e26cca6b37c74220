"""Adds a line of help under the errors that Python raises before `hw.answer` is ever reached."""

import re
import sys
import traceback
from collections.abc import Mapping
from typing import Any

from mtlab.homework.in_python.mistyped import Mended, mended
from mtlab.homework.in_python.overwritten import mixed_with_symbols

_NOT_A_FUNCTION = re.compile(r"'(Symbol|Add|Mul|Pow|int|float)' object is not callable")
_OURS = re.compile(r"\.answer ?\(|quick_check\(")


def _in_quotes(meant: Mended | None) -> str:
    return "in quotes, as on paper" + (f": `{meant.line}`" if meant and meant.answer else ".")


def _unknown_name(name: str, line: str, meant: Mended | None) -> str:
    if name == "hw" or re.fullmatch(r"p\d+", name):
        which = "first code cell" if name == "hw" else f"cell that shows problem {name[1:]}"
        return f"**Python does not know `{name}` yet.** Run the {which}, and then this one again."
    if not name.isidentifier() or not meant or name not in re.findall(r"\w+", meant.answer):
        is_part = name and re.search(rf"\.(?:answer|hint|steps)\( *{re.escape(name)}\b", line)
        return '**Name the part in quotes,** with its number, as in `"1c"`.' if is_part else ""
    return (
        f"**Python does not know `{name}`.** If it comes from your working, run that cell first. "
        f"Otherwise type your answer {_in_quotes(meant)}"
    )


def _unreadable(cell: str, line: str, meant: Mended | None) -> str:
    if meant and meant.fault:
        return f"**{meant.fault}** Write: `{meant.line}`"
    if not meant and not _OURS.search(line):
        return ""
    if cell.count('"""') % 2:
        return '**The closing quotes are missing.** End your answer with `""")`.'
    return f"**Python cannot read that answer.** Type it {_in_quotes(meant)}"


def advice(error: BaseException | None, cell: str, names: Mapping[str, Any]) -> str:
    """What to tell a student whose cell stopped with this error, or nothing."""
    if error is None:
        return ""
    said = str(error)
    steps = traceback.extract_tb(error.__traceback__)
    in_cell = next((step.line for step in steps if step.name == "<module>"), None)
    line = (error.text if isinstance(error, SyntaxError) else in_cell) or ""
    meant = mended(line)
    if isinstance(error, SyntaxError):
        return _unreadable(cell, line, meant)
    if isinstance(error, NameError):
        return _unknown_name(error.name or "", line, meant)
    if isinstance(error, TypeError) and (
        "operand type(s) for ^" in said
        or "bitwise_xor" in said
        or "Xor" in said
        or any(step.name in ("__xor__", "__rxor__") for step in steps)
    ):
        return (
            "**In Python a power is written `**`, not `^`.** Or leave Python out, and type your "
            f"answer {_in_quotes(meant)}"
        )
    if isinstance(error, ValueError) and "different registries" in said:
        return (
            "**Units from your own `UnitRegistry()` do not mix with the others here.** Write "
            '`Q(2, "m")` in place of `2 * ureg.m`, or make yours with '
            "`ureg = pint.get_application_registry()`."
        )
    if isinstance(error, TypeError) and re.match(r"Homework\.(hint|steps)\(\) missing", said):
        return '**Name the part in quotes,** as in `hw.hint("1c")`.'
    is_dotted = isinstance(error, AttributeError) and meant and f".{error.name}" in meant.answer
    if is_dotted or (_OURS.search(cell) and _NOT_A_FUNCTION.match(said)):
        return f"**Python cannot read that answer.** Type it {_in_quotes(meant)}"
    if taken := mixed_with_symbols(cell, names):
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
        plain = re.sub(r"(`[^`]*`)|\*\*", r"\1", words)
        display({"text/markdown": words, "text/plain": plain}, raw=True)


def watch() -> None:
    """Start giving the help, if this is a notebook. The errors themselves stay as they are."""
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    if shell is not None and _after_cell not in shell.events.callbacks["post_run_cell"]:
        shell.events.register("post_run_cell", _after_cell)
