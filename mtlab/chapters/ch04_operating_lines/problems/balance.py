"""A balance on a rich gas."""

from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import to_fraction, to_ratio
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import (
    FLOW,
    FRACTIONS,
    LEFT_FOR_REMOVED,
    SLOPE_UPSIDE_DOWN,
    TOTAL_FLOW,
    add_the_entering_ratio,
    left_for_removed,
)

problem = Problem(
    "lines_balance",
    "A balance on a rich gas",
    """
    A counter-current absorber takes in [[gas]] of gas, solute included, with $y_\\mathrm{in}$ =
    [[y_in]]. It absorbs [[recovery:%]] of the solute in [[liquid]] of clean solvent. Only the
    solute changes phase.
    """,
)

_STRAIGHT = "In which units is the operating line straight?"
_DILUTE = f"That is the dilute line, which takes the total flows as constant. {_STRAIGHT}"


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "gas": draw.between(80, 100, 2, FLOW),
        "y_in": draw.between(0.20, 0.26, 0.01),
        "recovery": draw.between(0.80, 0.88, 0.01),
        "liquid": draw.between(260, 340, 10, FLOW),
        "x_cut": draw.between(0.016, 0.024, 0.002),
    }


@problem.number(
    "What is the flow of carrier gas, $G_s$?",
    FLOW,
    sensible=(55, 85),
    possible=lambda gas: (0, gas),
    hints=["What share of the entering gas is not solute?"],
)
def carrier(gas: Value, y_in: float) -> Value:
    return gas * (1 - y_in)


@carrier.mistake(
    "G = G_s(1 + y)",
    "You have used $G = G_s(1 + y)$. That formula needs the mole ratio. What is it with $y$?",
)
def _(gas: Value, y_in: float) -> Value:
    return gas / (1 + y_in)


@carrier.mistake(
    "total for solute-free flow", "That is the whole stream. How much of it is solute?"
)
def _(gas: Value) -> Value:
    return gas


@carrier.mistake(
    "divided by 1 − y", "That is more than the whole stream. Is the carrier a part of it, or more?"
)
def _(gas: Value, y_in: float) -> Value:
    return gas / (1 - y_in)


@carrier.mistake("solute for carrier", "That is the flow of solute. What is the rest of the gas?")
def _(gas: Value, y_in: float) -> Value:
    return gas * y_in


@carrier.mistake(
    "ratios for fractions",
    "You have taken away a mole ratio. Which measure gives the solute's share of the whole stream?",
)
def _(gas: Value, y_in: float) -> Value:
    return gas * (1 - to_ratio(y_in))


@carrier.mistake(
    "leaving gas for carrier", "That is the gas that leaves. Is there no solute left in it?"
)
def _(gas: Value, y_in: float, recovery: float) -> Value:
    return gas * (1 - recovery * y_in)


add_the_entering_ratio(problem)


@problem.step("the leaving gas's mole ratio, $Y_\\mathrm{out}$")
def Y_out(Y_in: float, recovery: float) -> float:
    return (1 - recovery) * Y_in


left_for_removed(Y_out)


@Y_out.mistake(
    "y_in taken as a ratio",
    "You have started from the mole fraction $y_\\mathrm{in}$. How much solute enters with each "
    "mole of carrier?",
)
def _(y_in: float, recovery: float) -> float:
    return (1 - recovery) * y_in


@problem.number(
    "What is the mole fraction of solute in the leaving gas, $y_\\mathrm{out}$?",
    sensible=(0.025, 0.07),
    possible=lambda y_in: (0, y_in),
    hints=["How many kmol/h of solute are left in the gas, and in how much gas altogether?"],
)
def y_out(Y_out: float) -> Value:
    return to_fraction(Y_out)


@y_out.also("from the flows")
def _(gas: Value, y_in: float, recovery: float, carrier: Value) -> Value:
    return to_fraction(gas * y_in * (1 - recovery) / carrier)


@y_out.mistake(
    "fractions for ratios",
    "You have applied the recovery to the mole fraction, as if as much gas left as entered. Which "
    "flow really stays the same, and which measure of composition goes with it?",
)
def _(y_in: float, recovery: float) -> float:
    return (1 - recovery) * y_in


@y_out.mistake("left for removed, in fractions", LEFT_FOR_REMOVED + " And does as much gas leave?")
def _(y_in: float, recovery: float) -> float:
    return recovery * y_in


mistakes.ratio_for_fraction(y_out)


@problem.step("the operating line's slope")
def slope(liquid: Value, carrier: Value) -> Value:
    return liquid / carrier


@slope.mistake("total for solute-free flow", TOTAL_FLOW)
def _(liquid: Value, gas: Value) -> Value:
    return liquid / gas


@slope.mistake("operating line's slope upside down", SLOPE_UPSIDE_DOWN)
def _(liquid: Value, carrier: Value) -> Value:
    return carrier / liquid


@problem.step("the liquid's mole ratio at that height, $X$")
def X_cut(x_cut: float) -> Value:
    return to_ratio(x_cut)


@X_cut.mistake("x for X", "You have left $x$ as a mole fraction. " + _STRAIGHT, slight=True)
def _(x_cut: float) -> float:
    return x_cut


@problem.step("the gas's mole ratio at that height, $Y$")
def Y_cut(y_out: float, slope: float, X_cut: float) -> Value:
    return to_ratio(y_out) + slope * X_cut


@Y_cut.mistake(
    "y_out for Y_out", "You have left $y_\\mathrm{out}$ as a fraction. " + _STRAIGHT, slight=True
)
def _(y_out: float, slope: float, X_cut: float) -> float:
    return y_out + slope * X_cut


@Y_cut.mistake(
    "co-current for counter-current",
    "Your line falls from the two inlets, as in co-current flow. Which gas does the clean solvent "
    "meet here?",
    slight=True,  # a few of this problem's numbers make it right by chance; none of edition 2's do
)
def _(Y_in: float, slope: float, X_cut: float) -> float:
    return Y_in - slope * X_cut


@Y_cut.mistake(
    "line pinned at the wrong end",
    "You have paired the clean solvent with the entering gas. Which gas is at the top?",
)
def _(Y_in: float, slope: float, X_cut: float) -> float:
    return Y_in + slope * X_cut


@Y_cut.mistake(
    "line through the origin",
    "Your line passes through the origin. Is the gas that meets the clean solvent clean too?",
)
def _(slope: float, X_cut: float) -> float:
    return slope * X_cut


@problem.number(
    "At one height the liquid has $x$ = [[x_cut]]. What is $y$ in the gas that passes it?",
    sensible=(0.06, 0.2),
    possible=lambda y_out, y_in: (y_out, y_in),
    hints=[
        "Streams that pass each other lie on the operating line.",
        "Turn the fractions into ratios, use the line, and turn the result back.",
    ],
)
def y_cut(Y_cut: float) -> Value:
    return to_fraction(Y_cut)


@y_cut.mistake("fractions for ratios", FRACTIONS)
def _(y_out: float, slope: float, x_cut: float) -> float:
    return y_out + slope * x_cut


mistakes.ratio_for_fraction(y_cut)


@y_cut.mistake("the dilute line", _DILUTE, slight=True)
def _(y_out: float, liquid: Value, gas: Value, x_cut: float) -> Value:
    return y_out + liquid / gas * x_cut


@y_cut.mistake("dilute throughout", _DILUTE)
def _(y_in: float, recovery: float, liquid: Value, gas: Value, x_cut: float) -> Value:
    return (1 - recovery) * y_in + liquid / gas * x_cut
