"""Mistakes that recur through the course, and that only rescale or turn over the right answer.

Each function adds one to a part. Give it other feedback where the usual words do not fit.
"""

import math
from collections.abc import Callable
from inspect import Parameter, Signature
from typing import Any

from mtlab.chapters.common.equations import to_ratio
from mtlab.homework.problem import Part

PI_R_SQUARED = "Did the diameter go into $\\pi r^2$?"
RADIUS = f"Look at your cross-section. {PI_R_SQUARED}"
BASE_10 = "You have used the logarithm to base 10. Which logarithm does integrating $1/u$ give?"


def spoil(
    part: Part,
    name: str,
    feedback: str,
    how: Callable[..., Any],
    *givens: str,
    slight: bool = False,
) -> None:
    """Add the mistake that gives how(the right answer, the named givens)."""
    names = part.name, *givens

    def compute(**values: Any) -> Any:
        return how(*(values[name] for name in names))

    # A mistake asks for its numbers by the names of its arguments.
    asked = [Parameter(name, Parameter.KEYWORD_ONLY) for name in names]
    compute.__signature__ = Signature(asked)  # type: ignore[attr-defined]
    part.mistake(name, feedback, slight=slight)(compute)


def times(part: Part, factor: float, name: str, feedback: str) -> None:
    spoil(part, name, feedback, lambda answer: factor * answer)


def upside_down(part: Part, name: str, feedback: str) -> None:
    spoil(part, name, feedback, lambda answer: 1 / answer)


def lost_3600(
    part: Part,
    feedback: str = "Your flow is per hour, and your coefficient is per second.",
    power: float = 1,
) -> None:
    """`power` is that of the lost factor in the answer: ½ in a diameter."""
    times(part, 3600**power, "a lost 3600", feedback)


def diameter_for_radius(part: Part, feedback: str = RADIUS) -> None:
    """For an answer that has the cross-section underneath."""
    times(part, 1 / 4, "diameter for radius", feedback)


def log_10_for_ln(part: Part, feedback: str = BASE_10, power: float = 1) -> None:
    """`power` is that of the logarithm in the answer."""
    times(part, math.log(10) ** -power, "log₁₀ for ln", feedback)


def minimum_for_actual(
    part: Part,
    feedback: str = "That is the minimum. How many stages would it need?",
    multiple: str = "multiple",
) -> None:
    spoil(part, "minimum for actual flow", feedback, lambda answer, k: answer / k, multiple)


def total_for_solute_free(
    part: Part,
    feedback: str = "You have multiplied a change in mole ratio by the total gas flow. A mole "
    "ratio counts solute per mole of what?",
    fraction: str = "y_in",
) -> None:
    name = "total for solute-free flow"
    spoil(part, name, feedback, lambda answer, share: answer / (1 - share), fraction)


def ratio_for_fraction(
    part: Part,
    feedback: str = "That is the mole ratio. The question asks for a fraction: what is the last "
    "step?",
) -> None:
    spoil(part, "ratios for fractions", feedback, to_ratio)


def sized_at_flood(part: Part, feedback: str, fraction: str = "fraction") -> None:
    """For a diameter. `fraction` names the given fraction of flood."""
    spoil(part, "sized at flood", feedback, lambda width, share: width * math.sqrt(share), fraction)
