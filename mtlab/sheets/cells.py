"""Numbers as people type them into cells: 0,5 and 1 200 and 6.2 × 10⁻³, or a dash for none."""

import math
import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_PLAIN = str.maketrans("−–—‐‑’·⋅∙º˚", "-----'×××°°")
_MISSING = re.compile(r"[-.…_?]*|#?n[/.]?[ad]\.?|nan|null|none|missing", re.IGNORECASE)
_NUMBER = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>\d{1,3}(?:[ ']\d{3})+(?:[.,]\d+)?|\d*[.,]\d{3}(?: \d{3})* \d{1,3}"
    r"|[.,]?\d[\d.,]*)"
    r"(?: ?[eEdD](?P<e>[-+]?\d{1,3})"
    r"| ?[×xX*] ?10 ?(?:\^|\*\*|(?=-)) ?[({]?(?P<ten>[-+]?\d{1,3})[)}]?)?"
    r" ?(?P<unit>%|[A-Za-zμ°][A-Za-z/^23 ]*)?(?: ?[*†‡§]+| ?[(\[][a-z][)\]])?"
)
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


class Typed(NamedTuple):
    """A number taken apart, before it is known which mark is the decimal one."""

    digits: str
    sign: str
    exponent: str
    unit: str


def plain(text: str) -> str:
    """Text with one kind of space and of dash, subscripts lowered, and powers written with ^."""
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+", lambda power: "^" + power[0].translate(_RAISED), text[:500])
    text = re.sub("[ᵃᵇᶜᵈ]", "†", text)
    return " ".join(unicodedata.normalize("NFKC", text.translate(_PLAIN)).split())


def is_missing(cell: str) -> bool:
    return bool(_MISSING.fullmatch(plain(cell)))


def typed(cell: str) -> Typed | None:
    """The parts of the number in a cell, or None if it holds anything else."""
    text = re.sub(r"""^'|^="(.*)"$""", r"\1", plain(cell))
    if not (found := _NUMBER.fullmatch(re.sub(r"^10 ?\^", "1×10^", text))):
        return None
    unit = (found["unit"] or "").strip()
    return Typed(found["digits"], found["sign"], found["e"] or found["ten"] or "0", unit)


def is_number(cell: str) -> bool:
    """Whether a cell is a number with no unit, unless per cent."""
    return (number := typed(cell)) is not None and number.unit in ("", "%")


def _evident_mark(number: Typed) -> str:
    """The decimal mark that a number proves its table to use, if it proves one."""
    marks = re.findall("[.,]", number.digits)
    if not marks or (_EITHER_WAY.fullmatch(number.digits) and number.exponent == "0"):
        return ""
    if len(marks) > 1 and len(set(marks)) == 1:
        return "," if marks[0] == "." else "."
    return marks[-1]


class AmbiguousNumberError(ValueError):
    """A number such as 1,200 in a table that does not show which mark is its decimal one."""


class Numbers:
    """Reads the numbers of one table, whose cells between them show the decimal mark.

    >>> Numbers(["0,5"], ";").value(typed("1,200")), Numbers([], ",").value(typed("6.2 × 10⁻³"))
    (1.2, 0.0062)
    """

    def __init__(self, cells: Iterable[str], delimiter: str, decimal: str | None = None) -> None:
        if decimal not in (None, ".", ","):
            raise ValueError(f'decimal must be "." or ",", not {decimal!r}.')
        self._decimal = decimal
        self._marks = {_evident_mark(number) for cell in cells if (number := typed(cell))} - {""}
        if delimiter in ("", ",") and not self._marks:
            self._marks = {"."}

    def value(self, number: Typed) -> float:
        """The number's value. A `ValueError` finishes the sentence "The cell holds …, which"."""
        digits = re.sub("[ ']", "", number.digits)
        mark = self._decimal or _evident_mark(number)
        if not mark and (found := re.search("[.,]", digits)):
            mark = found[0]
            if self._marks != {mark}:
                small, large = digits.replace(",", "."), digits.replace(mark, "")
                raise AmbiguousNumberError(
                    f"could be {float(small):g} or {large}. Say which is the decimal mark, with "
                    'decimal="." or decimal=","'
                )
        mark = mark or "."
        group = "," if mark == "." else "."
        if not re.fullmatch(rf"(\d*|[1-9]\d{{0,2}}([{group}]\d{{3}})+)([{mark}]\d*)?", digits):
            raise ValueError(f"is not a number whose decimal mark is {mark!r}")
        value = float(
            f"{number.sign}{digits.replace(group, '').replace(mark, '.')}e{number.exponent}"
        )
        if not math.isfinite(value):
            raise ValueError("is too large")
        return value
