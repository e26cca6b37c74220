"""A balance on a rich gas."""

from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import to_fraction, to_ratio
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import FLOW, FRACTIONS, TOTAL_FLOW

problem = Problem(
    "lines_balance",
    "A balance on a rich gas",
    """
    A counter-current absorber takes in [[gas]] of gas, solute included, with $y_\\mathrm{in}$ =
    [[y_in]]. It absorbs [[recovery:%]] of the solute in [[liquid]] of clean solvent. Only the
    solute changes phase.
    """,
)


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


@problem.number(
    "What is the mole fraction of solute in the leaving gas, $y_\\mathrm{out}$?",
    sensible=(0.025, 0.07),
    hints=["How many kmol/h of solute are left in the gas, and in how much gas altogether?"],
)
def y_out(y_in: float, recovery: float) -> float:
    return to_fraction((1 - recovery) * to_ratio(y_in))


@y_out.mistake(
    "fractions for ratios",
    "You have applied the recovery to the mole fraction, as if as much gas left as entered. Which "
    "flow really stays the same, and which measure of composition goes with it?",
)
def _(y_in: float, recovery: float) -> float:
    return (1 - recovery) * y_in


mistakes.ratio_for_fraction(y_out)


@problem.number(
    "At one height the liquid has $x$ = [[x_cut]]. What is $y$ in the gas that passes it?",
    sensible=(0.06, 0.2),
    hints=[
        "Streams that pass each other lie on the operating line.",
        "Turn the fractions into ratios, use the line, and turn the result back.",
    ],
)
def y_cut(y_out: float, liquid: Value, carrier: Value, x_cut: float) -> Value:
    return to_fraction(to_ratio(y_out) + liquid / carrier * to_ratio(x_cut))


@y_cut.mistake("fractions for ratios", FRACTIONS)
def _(y_out: float, liquid: Value, carrier: Value, x_cut: float) -> Value:
    return y_out + liquid / carrier * x_cut


mistakes.ratio_for_fraction(y_cut)


@y_cut.mistake("total for solute-free flow", TOTAL_FLOW)
def _(y_out: float, liquid: Value, gas: Value, x_cut: float) -> Value:
    return to_fraction(to_ratio(y_out) + liquid / gas * to_ratio(x_cut))


@y_cut.mistake(
    "operating line's slope upside down",
    "Your slope is $G_s/L_s$. Write the solute balance: which flow multiplies $X$?",
)
def _(y_out: float, liquid: Value, carrier: Value, x_cut: float) -> Value:
    return to_fraction(to_ratio(y_out) + carrier / liquid * to_ratio(x_cut))
