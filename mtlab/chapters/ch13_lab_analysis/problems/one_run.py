"""From readings to a coefficient."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import PER_VOLUME, kremser_stages
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from . import shared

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


@problem.step("the driving force at the bottom")
def bottom(y_in: float, x_out: float, m: float) -> float:
    return y_in - m * x_out


@bottom.mistake(
    "m left out",
    "You have taken $x$ straight from $y$. What gas is in equilibrium with that water?",
)
def _(y_in: float, x_out: float) -> float:
    return y_in - x_out


@bottom.mistake("m upside down", "You have divided $x$ by $m$. Which way does $y^* = mx$ go?")
def _(y_in: float, x_out: float, m: float) -> float:
    return y_in - x_out / m


@problem.step("the log mean of the driving forces")
def mean_force(bottom: float, y_out: float) -> float:
    return (bottom - y_out) / math.log(bottom / y_out)


@mean_force.mistake(
    "one end's driving force",
    "You have used the driving force at the bottom alone. Is it that large all through the bed?",
)
def _(bottom: float) -> float:
    return bottom


@mean_force.mistake(
    "one end's driving force",
    "You have used the driving force at the top alone. Is it that small all through the bed?",
)
def _(y_out: float) -> float:
    return y_out


@mean_force.mistake(
    "geometric for log mean",
    "You have used the root of the two forces' product. Which mean does the integral give?",
)
def _(bottom: float, y_out: float) -> float:
    return math.sqrt(bottom * y_out)


@mean_force.mistake(
    "ends paired as in co-current flow",
    "You have paired the leaving gas with the leaving water, and dropped a minus sign. Which "
    "water does the leaving gas meet?",
)
def _(y_in: float, y_out: float, x_out: float, m: float) -> float:
    other = m * x_out - y_out
    return (y_in - other) / math.log(y_in / other)


@problem.number(
    "What is $N_{OG}$?",
    sensible=(2, 5),
    hints=[
        "Find the driving force $y - mx$ at each end. Which liquid meets the entering gas?",
        "Divide the change in $y$ by the log mean of the two.",
    ],
)
def N_OG(y_in: float, y_out: float, mean_force: float) -> float:
    return (y_in - y_out) / mean_force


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


@N_OG.mistake(
    "logarithm of the forces alone",
    "That is the logarithm of the ratio of the driving forces. It is $N_{OG}$ only if the force "
    "changes by as much as $y$ does. Does it here?",
)
def _(bottom: float, y_out: float) -> float:
    return math.log(bottom / y_out)


@N_OG.mistake(
    "stages for transfer units",
    "That is the number of ideal stages, by Kremser's equation. What counts transfer units?",
)
def _(y_in: float, y_out: float, x_out: float, m: float) -> float:
    return kremser_stages((y_in - y_out) / (m * x_out), 1 - y_out / y_in)


@N_OG.mistake(
    "liquid units for gas units",
    "That is $N_{OL}$, which counts the change in the liquid. Whose change does $N_{OG}$ count?",
)
def _(x_out: float, m: float, mean_force: float) -> float:
    return m * x_out / mean_force


@N_OG.mistake(
    "change in x over a force in y",
    "You have divided the water's change by the gas's driving force. Whose change belongs on top?",
)
def _(x_out: float, mean_force: float) -> float:
    return x_out / mean_force


@N_OG.mistake(
    "inlet for change", "You have put $y_\\mathrm{in}$ alone on top. By how much does $y$ change?"
)
def _(y_in: float, mean_force: float) -> float:
    return y_in / mean_force


@problem.number(
    "What is $H_{OG}$?", "m", sensible=(0.25, 0.8), hints=["The bed is $N_{OG}$ units tall."]
)
def H_OG(height: Value, N_OG: float) -> Value:
    return height / N_OG


@H_OG.mistake(
    "depth times units", "You have multiplied. The bed holds $N_{OG}$ units: how tall is each?"
)
def _(height: Value, N_OG: float) -> Value:
    return height * N_OG


@H_OG.mistake(
    "diameter for depth", "You have shared out the bed's width. Which way does the gas travel?"
)
def _(diameter: Value, N_OG: float) -> Value:
    return diameter / N_OG


shared.add_area(problem)


@problem.number(
    "What is $K_ya$?",
    PER_VOLUME,
    sensible=(0.02, 0.17),
    hints=["Turn round the definition of $H_{OG}$.", "You need the cross-section."],
)
def K_ya(gas: Value, area: Value, H_OG: Value) -> Value:
    return gas / (H_OG * area)


mistakes.lost_3600(K_ya, "The flow is per hour. Is the unit that you gave per hour too?")
mistakes.spoil(
    K_ya,
    "liquid basis for gas basis",
    "That is $K_xa$, which is $m$ times larger. Which phase's driving force does $K_ya$ go with?",
    lambda coefficient, m: coefficient * m,
    "m",
)


@K_ya.mistake(
    "depth for the height of a unit",
    "You have divided by the whole bed's depth, as if it were one transfer unit. How many is it?",
)
def _(gas: Value, area: Value, height: Value) -> Value:
    return gas / (height * area)


@K_ya.mistake(
    "units counted twice",
    "You have multiplied by $N_{OG}$ and divided by $H_{OG}$ too. Which height goes with $N_{OG}$?",
)
def _(K_ya: Value, N_OG: float) -> Value:
    return K_ya * N_OG


@K_ya.mistake(
    "divided by the units",
    "You have divided by $N_{OG}$. Do more units in one bed mean a smaller coefficient?",
)
def _(gas: Value, area: Value, height: Value, N_OG: float) -> Value:
    return gas / (height * area * N_OG)


@K_ya.mistake(
    "volume for cross-section",
    "You have divided by the bed's volume as well as by $H_{OG}$. Do the units work out?",
)
def _(K_ya: Value, height: Value) -> Value:
    return K_ya / height.m_as("m")


@K_ya.mistake(
    "multiplied by the height of a unit",
    "You have multiplied by $H_{OG}$. Does a better packing have a taller unit or a shorter?",
)
def _(gas: Value, area: Value, H_OG: Value) -> Value:
    return gas * H_OG / area / Q(1, "m^2")


@K_ya.mistake(
    "water flow for gas flow", "You have used the water's flow. Which flow is in $H_{OG}$?"
)
def _(K_ya: Value, y_in: float, y_out: float, x_out: float) -> Value:
    return K_ya * (y_in - y_out) / x_out
