"""A test on a column."""

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import cross_section, log_mean_units
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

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


@problem.number(
    "What is the driving force $y - y^*$ at the bottom?",
    sensible=(0.004, 0.012),
    hints=["Which liquid passes the entering gas?", "A solute balance gives $x_\\mathrm{out}$."],
)
def bottom(y_in: float, y_out: float, x_in: float, m: float, gas: Value, liquid: Value) -> Value:
    return y_in - m * (x_in + gas / liquid * (y_in - y_out))


@bottom.mistake(
    "inlet paired with inlet",
    "You have paired the entering gas with the entering water. Do those two ever meet?",
)
def _(y_in: float, x_in: float, m: float) -> float:
    return y_in - m * x_in


@bottom.mistake(
    "loaded solvent taken as clean",
    "Your leaving water holds only what it absorbed. What did it bring in with it?",
)
def _(bottom: float, x_in: float, m: float) -> float:
    return bottom + m * x_in


@problem.number(
    "How many transfer units, $N_{OG}$, does the bed give?",
    sensible=(2.5, 6),
    hints=[
        "Find the driving force at the top too.",
        "Divide the change in $y$ by the log mean of the two driving forces.",
    ],
)
def measured(y_in: float, y_out: float, x_in: float, m: float, bottom: float) -> float:
    return log_mean_units(y_in - y_out, bottom, y_out - m * x_in)


mistakes.log_10_for_ln(measured)


@measured.mistake(
    "arithmetic for log mean",
    "You have used the plain average of the two driving forces. More of the bed works near the "
    "small one. Which mean allows for that?",
)
def _(y_in: float, y_out: float, x_in: float, m: float, bottom: float) -> float:
    return 2 * (y_in - y_out) / (bottom + y_out - m * x_in)


@measured.mistake(
    "loaded solvent taken as clean",
    "Your driving force at the top is $y_\\mathrm{out}$ itself. Is $y^*$ zero there?",
)
def _(y_in: float, y_out: float, bottom: float) -> float:
    return log_mean_units(y_in - y_out, bottom, y_out)


@problem.number(
    "What is $K_ya$?",
    "kmol/m^3/s",
    sensible=(0.01, 0.08),
    hints=["The height and your number of units give $H_{OG}$. How is that defined?"],
)
def coefficient(gas: Value, measured: float, height: Value, diameter: Value) -> Value:
    return gas * measured / (height * cross_section(diameter))


mistakes.lost_3600(coefficient, "The flow is per hour. Does your unit say so?")
mistakes.diameter_for_radius(coefficient)
