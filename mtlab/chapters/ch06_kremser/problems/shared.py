"""What several of this chapter's problems use."""

import math
from collections.abc import Callable

from mtlab.chapters.common.equations import colburn_units
from mtlab.chapters.common.mistakes import log_10_for_ln, spoil
from mtlab.homework import Problem
from mtlab.homework.problem import Part
from mtlab.units import Value

INVERTED = (
    "Your factor is upside down. The stream that takes up the solute belongs on top: should more "
    "of that stream raise the factor, or lower it?"
)
CLEAN = (
    "That would be right for clean solvent. This one brings solute in with it. What is the "
    "leanest that the gas could ever get?"
)
MIXED_LOGS = (
    "You have a base-10 logarithm on top and a natural one below. Either base will do, but can "
    "the two differ?"
)
EXPONENT = "Look at your exponent. Which stream number does the feed gas have, below stage $N$?"
WITHOUT_M = "That is the ratio of the flows alone. Which other slope is it compared with?"
M_MISPLACED = (
    "The equilibrium slope is on the wrong side of your fraction. Does a larger one make a solute "
    "easier to absorb, or to strip?"
)
X_FOR_FLOOR = (
    "You have set the gas against the liquid's own mole fraction. What gas is in equilibrium with "
    "that liquid?"
)
FLOOR_OVER_M = "You have divided $x_\\mathrm{in}$ by $m$. In $y^* = mx$, which one do you know?"
SHARES_SWAPPED = (
    "The share transferred and the share left behind have changed places. Which is $f$, and which "
    "is $\\phi$?"
)
N_PLUS_1 = "You have solved for the exponent in Kremser's equation. Is the exponent $N$?"
COLBURN = (
    "That counts transfer units, for a packed bed. The bracket is the same for stages: what is its "
    "logarithm divided by?"
)
PARALLEL = "That is the limit for a factor of exactly 1. Is yours 1?"
WHOLE = "You have rounded up to whole stages. What is the count with its fraction?"
ONE_FLOOR = (
    "You have measured the leaving gas from $mx_\\mathrm{in}$, but the entering gas from zero. "
    "What is below the line in $\\phi$?"
)
ENDLESS = "That is the limit of endless stages. How many has this tower?"
ONE_STAGE = "That is what a single stage does. How many are there?"


def power_for(factor: float, left: float) -> float:
    """The factor to the power N, by the design equation."""
    return (1 - 1 / factor) / left + 1 / factor


def stages_from(power: float, factor: float, left: float) -> float:
    return 1 / left - 1 if factor == 1 else math.log(power) / math.log(factor)


def slope_mistakes(factor: Part) -> None:
    """Add the slips with `m` in an absorption factor, from `liquid` and `gas`."""

    @factor.mistake("L/G for A", WITHOUT_M)
    def _(liquid: Value, gas: Value) -> Value:
        return liquid / gas

    @factor.mistake("m for 1/m", M_MISPLACED)
    def _(m: float, liquid: Value, gas: Value) -> Value:
        return m * liquid / gas


def add_the_factor(problem: Problem) -> None:
    """Add the step `factor`, for an absorber."""

    @problem.step("the absorption factor")
    def factor(liquid: Value, m: float, gas: Value) -> Value:
        return liquid / (m * gas)

    slope_mistakes(factor)


def add_left_and_power(
    problem: Problem,
    *,
    close: bool = False,
    over_m: str = "floor divided by m",
) -> None:
    """Add the steps `left` and `power`, for an absorber with a `factor` and a loaded solvent.

    With `close`, the problem's numbers let x in place of y* land within tolerance. `over_m` is the
    class report's name for dividing by m.
    """

    @problem.step("the share left behind, $\\phi$")
    def left(y_out: float, m: float, x_in: float, y_in: float) -> float:
        return (y_out - m * x_in) / (y_in - m * x_in)

    @left.mistake("solvent taken as clean", CLEAN)
    def _(y_out: float, y_in: float) -> float:
        return y_out / y_in

    @left.mistake("x for y*", X_FOR_FLOOR, slight=close)
    def _(y_out: float, x_in: float, y_in: float) -> float:
        return (y_out - x_in) / (y_in - x_in)

    @left.mistake(over_m, FLOOR_OVER_M)
    def _(y_out: float, x_in: float, m: float, y_in: float) -> float:
        return (y_out - x_in / m) / (y_in - x_in / m)

    @left.mistake("floor at one end only", ONE_FLOOR, slight=True)
    def _(y_out: float, m: float, x_in: float, y_in: float) -> float:
        return (y_out - m * x_in) / y_in

    @problem.step("$A^N$, by the design equation")
    def power(factor: float, left: float) -> float:
        return power_for(factor, left)


def designed_wrongly(count: Part, factor: str) -> None:
    """Add the slips in the design equation, for a part with the steps `left` and `power`."""
    other_logs = (
        "You have a natural logarithm on top and a base-10 one below. Either base will do, but can "
        "the two differ?"
    )
    twice = (
        "You have taken 1 off, but your form of the equation gave $N$ already. Which gives $N + 1$?"
    )
    plain = (
        "You have each stage divide what is left by the factor, as if the other stream stayed "
        "clean. What else is in the design equation's bracket?"
    )
    no_log = (
        "You have divided by the factor itself. How do you bring an exponent down, on both sides?"
    )
    ways: list[tuple[str, str, Callable[..., float]]] = [
        ("N + 1 for N", N_PLUS_1, lambda N, A, left: N + 1),
        ("N − 1 for N", twice, lambda N, A, left: N - 1),
        ("log₁₀ for ln, below", other_logs, lambda N, A, left: N * math.log(10)),
        ("Colburn for Kremser", COLBURN, lambda N, A, left: colburn_units(A, 1 - left)),
        ("form for a factor of 1", PARALLEL, lambda N, A, left: 1 / left - 1),
        ("no back-pressure", plain, lambda N, A, left: -math.log(left) / math.log(A)),
        ("factor for its logarithm", no_log, lambda N, A, left: N * math.log(A) / A),
        ("f for φ", SHARES_SWAPPED, lambda N, A, left: math.log(power_for(A, 1 - left), A)),
    ]
    log_10_for_ln(count, MIXED_LOGS)
    for name, feedback, how in ways:
        spoil(count, name, feedback, how, factor, "left")
    spoil(count, "rounded up", WHOLE, math.ceil, slight=True)
