"""How an ID becomes numbers. Only SHA-256 and integers are used, so no platform can differ."""

import hashlib
import unicodedata
from collections.abc import Sequence
from decimal import Decimal
from typing import TypeVar

from mtlab.units import Q, Value, is_quantity

#: Each problem has this many sets of numbers: few enough that every one of them is tested.
VARIANTS = 200

#: The ID that an exercise comes with. Its numbers are the practice numbers.
PLACEHOLDER = "your ID here"

T = TypeVar("T")


def _integer(*words: object) -> int:
    text = "\x1f".join(map(str, words))
    return int.from_bytes(hashlib.sha256(text.encode("utf-8", "replace")).digest()[:16], "big")


def normal_id(student: object) -> str:
    """An ID without letter case, surrounding spaces or the invisible marks that pasting brings."""
    if (text := str(student)).isascii():  # as nearly all are, and the grader asks very often
        return text.strip().lower()
    text = unicodedata.normalize("NFKC", text)
    return "".join(c for c in text if unicodedata.category(c) != "Cf").strip().casefold()


def variant_number(problem: str, student: str, term: str) -> int:
    return _integer(problem, normal_id(student), normal_id(term)) % VARIANTS


def rounded(value: Value, figures: int = 3) -> Value:
    """A number or quantity rounded to significant figures, as a textbook would print it.

    >>> rounded(1061.74), rounded(0.0087456, 2)
    (1060.0, 0.0087)
    """
    if is_quantity(value):
        return Q(rounded(value.magnitude, figures), value.units)
    return float(f"{float(value):.{figures - 1}e}")


class Draw:
    """The source of a problem's random numbers. Each call gives the next one."""

    def __init__(self, problem: str, variant: int, *purpose: object) -> None:
        self.variant = variant
        self._seed, self._count = (problem, variant, *purpose), 0

    def _below(self, limit: int) -> int:
        self._count += 1
        return _integer(*self._seed, self._count) % limit

    def between(self, low: float, high: float, step: float, unit: str | None = None) -> Value:
        """One of low, low + step, … up to high, with `unit` if there is one."""
        start, end, stride = (Decimal(str(number)) for number in (low, high, step))
        if stride <= 0 or end < start:
            raise ValueError(f"between({low}, {high}, {step}) needs low ≤ high and a step above 0.")
        exact = start + stride * self._below(int((end - start) / stride) + 1)
        whole = isinstance(low, int) and isinstance(step, int) and not unit
        return int(exact) if whole else Q(float(exact), unit) if unit else float(exact)

    def choice(self, options: Sequence[T]) -> T:
        """One of `options`."""
        return options[self._below(len(options))]

    def shuffled(self, options: Sequence[T]) -> list[T]:
        """`options` in a random order."""
        return sorted(options, key=lambda _: self._below(2**64))
