"""Reads a call of `hw.answer` that Python could not, and writes it out as it was meant."""

import ast
import re
import warnings
from typing import NamedTuple

_MOST_LETTERS = 400
_QUOTES = "\"'“”„‘’`"
_OF_A_PART = re.compile(
    r"(?P<call>\b\w+\.(?P<method>answer|hint|steps)) ?\( ?"
    rf"(?P<label>[{_QUOTES}]?(?P<part>\d+[a-zA-Z]?)\b[{_QUOTES}]?) ?,? ?(?P<rest>.*)"
)
_OF_A_CHECK = re.compile(r"""(?P<head>\b[\w.]*quick_check\(["']\w+["'], ?\d+) ?, ?(?P<rest>.*)""")
_DOTS = r"\.{2,3}|…"
#: Working in Python, which quotes would only spoil.
_PYTHON = re.compile(r"""\b(?:p\d+|mt)\.\w|\bQ\(|\w\(["']""")


class Mended(NamedTuple):
    """`fault` is empty if all that it lacked was quotes round the `answer`."""

    line: str
    fault: str
    answer: str


def _is_python(line: str) -> bool:
    try:
        with warnings.catch_warnings(action="ignore"):
            ast.parse(line)
    except (SyntaxError, ValueError, RecursionError):
        return False
    return True


def _bare(typed: str) -> str:
    """An answer without its quotes, the call's own bracket, or what is left of the three dots."""
    text = re.sub(r'["“”„`]', " ", typed)
    text = re.sub(rf"^ *(?:{_DOTS})\)?|(?:{_DOTS})(?=[ )]*$)", "", text).strip()
    while text.endswith(")") and text.count(")") > text.count("("):
        text = text[:-1].rstrip()
    if text[:1] in ("'", "‘"):
        text = text[1:].removesuffix("'").removesuffix("’")
    return " ".join(text.split()).replace(" ,", ",")


def _fault(typed: str) -> str:
    if re.search("[“”„‘]", typed):
        return "Python needs straight quotes, not curly ones."
    if typed.count('"') % 2 or (typed.startswith("'") and typed.count("'") == 1):
        return "A quote is missing."
    if re.search(rf"^(?:{_DOTS})|(?:{_DOTS})[ )]*$", typed):
        return "Your answer goes in place of the three dots."
    return ""


def _quoted(answer: str) -> str:
    return f'r"{answer}"' if "\\" in answer else f'"{answer}"'


def mended(line: str) -> Mended | None:
    """The line as its writer meant it, if it is a call of ours with an answer as on paper.

    >>> print(mended('hw.answer("1a", 79.6 kmol/h)').line)
    hw.answer("1a", "79.6 kmol/h")
    """
    if len(line) > _MOST_LETTERS or '"""' in line:
        return None
    line = re.sub(r" +#[^\"']*$", "", " ".join(line.split()))
    if not (found := _OF_A_PART.search(line) or _OF_A_CHECK.search(line)):
        return None
    parts, typed = found.groupdict(), found["rest"]
    head = parts.get("head") or f'{found["call"]}("{found["part"]}"'
    in_quotes = "label" not in parts or re.fullmatch(r"""(["'])\w+\1""", found["label"])
    fault = "" if in_quotes else "The part's name goes in straight quotes."
    if "`" not in line and _is_python(closed := f"{found[0]})"):
        return Mended(closed, "The closing bracket is missing.", "")
    if not (answer := _bare(typed)):
        blank = ", ..." * (parts.get("method") in ("answer", None))
        return Mended(f"{head}{blank})", fault, "") if fault else None
    if _PYTHON.search(typed):
        is_sound = fault and "`" not in typed and _is_python(f"{head}, {typed}")
        return Mended(f"{head}, {typed}", fault, "") if is_sound else None
    if parts.get("method") == "steps":
        values = [_bare(value) or "..." for value in re.split(r", +", typed)]
        return Mended(f"{head}, {', '.join(map(_quoted, values))})", fault, answer)
    return Mended(f"{head}, {_quoted(answer)})", fault or _fault(typed), answer)
