"""From readings to a coefficient."""

import math

from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import PER_VOLUME, cross_section, log_mean_units
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

problem = Problem(
    "lab_one_run",
    "From readings to a coefficient",
    """
    A bed [[height]] deep and [[diameter]] across takes a dilute gas, flowing at [[gas]], from
    $y_\\mathrm{in}$ = [[y_in]] to $y_\\mathrm{out}$ = [[y_out]]. The water enters clean and leaves
    with $x_\\mathrm{out}$ = [[x_out]]. Equilibrium is $y^* = m x$ with $m$ = [[m]]. Take the
    gas flow as constant and both lines as straight.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "height": draw.between(1.2, 1.8, 0.1, "m"),
        "diameter": draw.between(0.15, 0.2, 0.01, "m"),
        "gas": draw.between(1.6, 3, 0.1, "kmol/h"),
        "y_in": draw.between(0.006, 0.008, 0.0001),
        "y_out": draw.between(0.0004, 0.0008, 0.00002),
        "x_out": draw.between(0.001, 0.0014, 0.00002),
        "m": draw.between(1.8, 2.2, 0.1),
    }


@problem.number(
    "What is $N_{OG}$?",
    sensible=(2, 5),
    hints=[
        "Find the driving force $y - mx$ at each end. Which liquid meets the entering gas?",
        "Divide the change in $y$ by the log mean of the two.",
    ],
)
def N_OG(y_in: float, y_out: float, x_out: float, m: float) -> float:
    return log_mean_units(y_in - y_out, y_in - m * x_out, y_out)


mistakes.log_10_for_ln(
    N_OG, "That comes from a logarithm to base 10. Which one does 1/y integrate to?"
)


@N_OG.mistake(
    "arithmetic for log mean",
    "You have used the plain average of the driving forces. Are they close enough for that?",
)
def _(y_in: float, y_out: float, x_out: float, m: float) -> float:
    return 2 * (y_in - y_out) / (y_in - m * x_out + y_out)


@N_OG.mistake(
    "back-pressure left out",
    "That holds if $y^*$ is zero all through the bed. What is it beside the leaving water?",
)
def _(y_in: float, y_out: float) -> float:
    return math.log(y_in / y_out)


@problem.number(
    "What is $H_{OG}$?", "m", sensible=(0.25, 0.8), hints=["The bed is $N_{OG}$ units tall."]
)
def H_OG(height: Value, N_OG: float) -> Value:
    return height / N_OG


@problem.number(
    "What is $K_ya$?",
    PER_VOLUME,
    sensible=(0.02, 0.17),
    hints=["Turn round the definition of $H_{OG}$.", "You need the cross-section."],
)
def K_ya(gas: Value, diameter: Value, H_OG: Value) -> Value:
    return gas / (H_OG * cross_section(diameter))


mistakes.lost_3600(K_ya, "The flow is per hour. Is the unit that you gave per hour too?")
mistakes.diameter_for_radius(K_ya)
