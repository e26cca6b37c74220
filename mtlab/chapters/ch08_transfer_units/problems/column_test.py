"""A test on a column."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.area import add_area
from mtlab.chapters.common.equations import colburn_units
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import STAGES

problem = Problem(
    "units_column_test",
    "A test on a column",
    """
    A pilot column, [[diameter]] across, holds [[height]] of packing. It takes acetone from [[gas]]
    of air, from $y_\\mathrm{in}$ = [[y_in]] to $y_\\mathrm{out}$ = [[y_out]]. The water flow is
    [[liquid]], and the water is recycled, so it enters with $x_\\mathrm{in}$ = [[x_in]].
    Equilibrium is $y^* = [[m]]\\,x$. Take both flows as constant.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    gas = draw.between(8, 12, 1)
    return {
        "diameter": draw.between(0.35, 0.45, 0.05, "m"),
        "height": draw.between(2.4, 3.2, 0.1, "m"),
        "gas": Q(gas, "kmol/h"),
        "y_in": draw.between(0.012, 0.016, 0.001),
        "y_out": draw.between(0.0012, 0.0016, 0.0001),
        "liquid": Q(4 * gas + draw.between(0, 8, 1), "kmol/h"),
        "x_in": draw.between(0.0002, 0.0003, 0.00005),
        "m": draw.between(1.9, 2.1, 0.1),
    }


@problem.step("the leaving water's mole fraction")
def x_out(y_in: float, y_out: float, x_in: float, gas: Value, liquid: Value) -> Value:
    return x_in + gas / liquid * (y_in - y_out)


@x_out.mistake(
    "loaded solvent taken as clean",
    "Your leaving water holds only what it absorbed. What did it bring in with it?",
)
def _(x_out: float, x_in: float) -> float:
    return x_out - x_in


@x_out.mistake("all of the solute absorbed", "Your gas leaves clean. What does it still hold?")
def _(y_in: float, x_in: float, gas: Value, liquid: Value) -> Value:
    return x_in + gas / liquid * y_in


@x_out.mistake(
    "flows upside down",
    "You have multiplied by $L/G$. With more water than air, should $x$ change by more than $y$?",
)
def _(y_in: float, y_out: float, x_in: float, gas: Value, liquid: Value) -> Value:
    return x_in + liquid / gas * (y_in - y_out)


@problem.step("$y^*$ at the bottom")
def y_star(m: float, x_out: float) -> float:
    return m * x_out


@problem.number(
    "What is the driving force $y - y^*$ at the bottom?",
    sensible=(0.004, 0.012),
    possible=lambda y_in: (0, y_in),
    hints=["Which liquid passes the entering gas?", "A solute balance gives $x_\\mathrm{out}$."],
)
def bottom(y_in: float, y_star: float) -> float:
    return y_in - y_star


@bottom.mistake(
    "inlet paired with inlet",
    "You have paired the entering gas with the entering water. Do those two ever meet?",
)
def _(y_in: float, x_in: float, m: float) -> float:
    return y_in - m * x_in


@bottom.mistake("top for bottom", "That is the force at the top. At which end does the gas enter?")
def _(y_out: float, x_in: float, m: float) -> float:
    return y_out - m * x_in


@bottom.mistake(
    "outlet paired with outlet",
    "You have paired the leaving gas with the leaving water. Do those two ever meet?",
)
def _(y_out: float, x_out: float, m: float) -> float:
    return y_out - m * x_out


@bottom.mistake(
    "x for y*", "You have taken $x$ from $y$. What gas is in equilibrium with that $x$?"
)
def _(y_in: float, x_out: float) -> float:
    return y_in - x_out


@bottom.mistake("the liquid's force", "That is $x^* - x$. Which phase is the question about?")
def _(bottom: float, m: float) -> float:
    return bottom / m


@bottom.mistake(
    "change for driving force",
    "That is the change in $y$ through the bed. A driving force compares which two things?",
)
def _(y_in: float, y_out: float) -> float:
    return y_in - y_out


@problem.step("the driving force at the top")
def top(y_out: float, x_in: float, m: float) -> float:
    return y_out - m * x_in


@top.mistake(
    "loaded solvent taken as clean",
    "Your driving force at the top is $y_\\mathrm{out}$ itself. Is $y^*$ zero there?",
)
def _(y_out: float) -> float:
    return y_out


@problem.step("the log mean of the two driving forces")
def mean(bottom: float, top: float) -> float:
    return (bottom - top) / math.log(bottom / top)


_WHICH_MEAN = "More of the bed works near the small driving force. Which mean allows for that?"


@mean.mistake("arithmetic for log mean", f"You have used the plain average. {_WHICH_MEAN}")
def _(bottom: float, top: float) -> float:
    return (bottom + top) / 2


@mean.mistake("geometric for log mean", "That is the geometric mean. Which does the integral give?")
def _(bottom: float, top: float) -> float:
    return math.sqrt(bottom * top)


@mean.mistake("rich end's force throughout", f"You have used the bottom's alone. {_WHICH_MEAN}")
def _(bottom: float) -> float:
    return bottom


@mean.mistake("lean end's force throughout", "You have used the top's alone. Is it constant?")
def _(top: float) -> float:
    return top


#: Colburn's equation divides by 1 − f, which magnifies the rounding of f to three figures.
_BY_COLBURN = 0.03


@problem.number(
    "How many transfer units, $N_{OG}$, does the bed give?",
    sensible=(2.5, 6),
    tolerance=_BY_COLBURN,
    hints=[
        "Find the driving force at the top too.",
        "Divide the change in $y$ by the log mean of the two driving forces.",
    ],
)
def measured(y_in: float, y_out: float, mean: float) -> float:
    return (y_in - y_out) / mean


mistakes.log_10_for_ln(measured)


@measured.mistake(*STAGES)
def _(bottom: float, top: float, gas: Value, liquid: Value, m: float) -> float:
    return math.log(bottom / top) / math.log(liquid / (m * gas))


@measured.mistake(
    "the logarithm alone",
    "That is the logarithm of the ratio of the two driving forces. What else is in the formula?",
)
def _(bottom: float, top: float) -> float:
    return math.log(bottom / top)


@measured.mistake(
    "recovery for the share transferred",
    "You have treated the water as clean at both ends, or put the recovery for $f$. Where does "
    "$m x_\\mathrm{in}$ come in?",
)
def _(y_in: float, y_out: float, gas: Value, liquid: Value, m: float) -> float:
    return colburn_units(float(liquid / (m * gas)), 1 - y_out / y_in)


@measured.mistake(
    "m left out of A", "Your absorption factor is $L/G$. Which two slopes does it compare?"
)
def _(y_in: float, y_out: float, x_in: float, gas: Value, liquid: Value, m: float) -> float:
    return colburn_units(float(liquid / gas), (y_in - y_out) / (y_in - m * x_in))


@measured.mistake(
    "no back-pressure",
    "That is $\\ln(y_\\mathrm{in}/y_\\mathrm{out})$, which needs $y^* = 0$. Is it zero here?",
)
def _(y_in: float, y_out: float) -> float:
    return math.log(y_in / y_out)


@measured.mistake("the other side's units", "That is $N_{OL}$. Which driving force is asked for?")
def _(measured: float, gas: Value, liquid: Value, m: float) -> Value:
    return measured * m * gas / liquid


@problem.step("$H_{OG}$", "m", tolerance=_BY_COLBURN)
def unit_height(height: Value, measured: float) -> Value:
    return height / measured


@unit_height.mistake(
    "whole bed for one unit", "You have used the whole bed's height. How many units does it hold?"
)
def _(height: Value) -> Value:
    return height


@unit_height.mistake(
    "Z times N for Z over N",
    "Your one unit is taller than the bed. How are $Z$, $H$ and $N$ linked?",
)
def _(height: Value, measured: float) -> Value:
    return height * measured


add_area(problem)


@problem.number(
    "What is $K_ya$?",
    "kmol/m^3/s",
    sensible=(0.01, 0.08),
    tolerance=_BY_COLBURN,
    hints=["The height and your number of units give $H_{OG}$. How is that defined?"],
)
def coefficient(gas: Value, unit_height: Value, area: Value) -> Value:
    return gas / (unit_height * area)


mistakes.lost_3600(coefficient, "The flow is per hour. Does your unit say so?")


@coefficient.mistake("the other stream's flow", "You have used $L$. Which flow is in $H_{OG}$?")
def _(liquid: Value, unit_height: Value, area: Value) -> Value:
    return liquid / (unit_height * area)


@coefficient.mistake(
    "cross-section left out",
    "You have used the flow as if it were per square metre. How wide is this column?",
)
def _(gas: Value, unit_height: Value) -> Value:
    return gas / (unit_height * Q(1, "m^2"))
