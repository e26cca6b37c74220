"""What several of this chapter's problems use."""

import math
from collections.abc import Callable

from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import kremser_stages
from mtlab.homework import Problem
from mtlab.homework.problem import Part
from mtlab.units import Value

STAGES = (
    "stages for transfer units",
    "You have counted equilibrium stages, by Kremser's equation. Colburn's has the same long "
    "logarithm, but what is it divided by?",
)
UNWEIGHTED = (
    "heights added as they are",
    "You have added the two films' heights as they are. They are measured on different streams: "
    "what weight does one of them need?",
)
NO_DIVISOR = (
    "Colburn's divisor left out",
    "That is the long logarithm alone. What is it divided by in Colburn's equation?",
)


def add_the_factor(problem: Problem) -> Part:
    """Add the step `A`, from `gas`, `liquid` and `m`."""

    @problem.step("the absorption factor")
    def A(gas: Value, liquid: Value, m: float) -> Value:
        return liquid / (m * gas)

    @A.mistake("m left out of A", "That is $L/G$. Which two slopes does the factor compare?")
    def _(gas: Value, liquid: Value) -> Value:
        return liquid / gas

    return A


def colburn_mistakes(units: Part, factor: str, share: str) -> None:
    """For a number of units. `factor` names A or S, and `share` the share transferred."""

    def add(name: str, feedback: str, how: Callable[[float, float, float], float]) -> None:
        mistakes.spoil(units, name, feedback, how, factor, share)

    add(*STAGES, lambda N, A, f: kremser_stages(A, f))
    add(*NO_DIVISOR, lambda N, A, f: N * (1 - 1 / A))
    add(
        "multiplied by Colburn's divisor",
        "You have multiplied the long logarithm by the bracket that should divide it.",
        lambda N, A, f: N * (1 - 1 / A) ** 2,
    )
    add(
        "the other side's units",
        "That is the number of units on the other stream's side. Which driving force does this "
        "one count?",
        lambda N, A, f: N / A,
    )
    add(
        "no back-pressure",
        "That is the number for a stream that meets no back-pressure. Does the other stream stay "
        "clean all through the bed?",
        lambda N, A, f: -math.log(1 - f),
    )
    add(
        "lines taken as parallel",
        "That is $f/(1 - f)$, which holds only for parallel lines. Are they parallel?",
        lambda N, A, f: f / (1 - f),
    )
    add(
        "arithmetic for log mean",
        "You have used the plain average of the two driving forces. More of the bed works near "
        "the small one. Which mean allows for that?",
        lambda N, A, f: 2 * f / (2 - f - f / A),
    )
    mistakes.log_10_for_ln(units)


def share_left(factor: float, units: float) -> float:
    """1 − f, from Colburn's equation."""
    return (1 - 1 / factor) / (math.exp(units * (1 - 1 / factor)) - 1 / factor)
