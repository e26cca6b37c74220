"""What both washers use. They have the numbers gas, y_in, recovery, x_in, m and multiple."""

from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import to_fraction, to_ratio
from mtlab.homework import Problem
from mtlab.homework.problem import Part
from mtlab.units import Value

from . import shared
from .shared import FLOW, chord, tangent


def add_the_carrier(problem: Problem, *, close: bool = False) -> None:
    """With `close`, here and below, the problem's numbers let a mistake land within tolerance."""

    @problem.step("the carrier gas, $G_s$", FLOW)
    def carrier(gas: Value, y_in: float) -> Value:
        return gas * (1 - y_in)

    @carrier.mistake("total for solute-free flow", shared.TOTAL_FLOW, slight=close)
    def _(gas: Value) -> Value:
        return gas


def add_wrong_minima(least: Part, *, close: bool = False) -> None:
    """The problem must also have a step or a part called Y_out."""

    @least.mistake(
        "missed tangent pinch",
        "That is the minimum if the pinch were at the rich end. Look at the curve in mole ratios: "
        "where does the line touch first?",
    )
    def _(carrier: Value, y_in: float, Y_out: float, x_in: float, m: float) -> Value:
        return carrier * chord(m, (to_ratio(x_in), Y_out), to_ratio(y_in / m))

    @least.mistake(
        "missed tangent pinch, with the total flow",
        "That is for a pinch at the rich end, and for the whole gas flow. Where does the line "
        "touch first, and which flow goes with a mole ratio?",
        slight=close,
    )
    def _(gas: Value, y_in: float, Y_out: float, x_in: float, m: float) -> Value:
        return gas * chord(m, (to_ratio(x_in), Y_out), to_ratio(y_in / m))

    @least.mistake(
        "fractions for ratios",
        "That is a balance in mole fractions, with both lines straight. The gas is lean, but how "
        "rich would oil in equilibrium with it be?",
    )
    def _(carrier: Value, y_in: float, Y_out: float, x_in: float, m: float) -> Value:
        return carrier * (y_in - to_fraction(Y_out)) / (y_in / m - x_in)

    @least.mistake(
        "fractions for ratios, with the total flow",
        "That is a balance in mole fractions and total flows, which takes those flows as constant. "
        "How much does the oil swell as it takes up solute?",
    )
    def _(gas: Value, y_in: float, Y_out: float, x_in: float, m: float) -> Value:
        return gas * (y_in - to_fraction(Y_out)) / (y_in / m - x_in)

    dilute = (
        "That is the dilute formula, for clean solvent and two straight lines. What does the curve "
        "look like in mole ratios?"
    )

    @least.mistake("the dilute formula", dilute)
    def _(carrier: Value, m: float, recovery: float) -> Value:
        return carrier * m * recovery

    @least.mistake("the dilute formula, with the total flow", dilute)
    def _(gas: Value, m: float, recovery: float) -> Value:
        return gas * m * recovery

    @least.mistake(
        "curve taken as Y = m X",
        "You have taken $Y^* = m X$. The law is straight in fractions: what is it in ratios?",
    )
    def _(carrier: Value, y_in: float, Y_out: float, x_in: float, m: float) -> Value:
        return carrier * (to_ratio(y_in) - Y_out) / (to_ratio(y_in) / m - to_ratio(x_in))

    @least.mistake("loaded solvent taken as clean", shared.TAKEN_AS_CLEAN, slight=close)
    def _(carrier: Value, y_in: float, Y_out: float, m: float) -> Value:
        return carrier * tangent(m, (0, Y_out), to_ratio(y_in / m))

    @least.mistake(
        "co-current for counter-current",
        "You have let the oil leave in equilibrium with the washed gas. Which gas does the leaving "
        "oil meet?",
    )
    def _(carrier: Value, y_in: float, Y_out: float, x_in: float, m: float) -> Value:
        return shared.end_pinch(carrier * (to_ratio(y_in) - Y_out), to_fraction(Y_out) / m, x_in)

    name, words = "actual for minimum flow", "That is the flow at which it runs. What is the least?"
    mistakes.spoil(least, name, words, lambda flow, times: flow * times, "multiple")


def ask_for_the_rich_oil(problem: Problem, *, close: bool = False) -> None:
    """Add the part x_out, after one called least_oil."""

    @problem.step("the solute absorbed", FLOW)
    def absorbed(gas: Value, y_in: float, Y_out: float) -> Value:
        return gas * (y_in - (1 - y_in) * Y_out)

    @absorbed.mistake("total for solute-free flow", shared.TOTAL_FLOW)
    def _(gas: Value, y_in: float, Y_out: float) -> Value:
        return gas * (to_ratio(y_in) - Y_out)

    @absorbed.mistake("complete recovery", shared.ALL_REMOVED)
    def _(gas: Value, y_in: float) -> Value:
        return gas * y_in

    @problem.step("the solute-free oil that flows", FLOW)
    def oil(least_oil: Value, multiple: float) -> Value:
        return multiple * least_oil

    @oil.mistake("minimum for actual flow", "That is the least flow. How much oil really flows?")
    def _(least_oil: Value) -> Value:
        return least_oil

    @problem.step("the leaving oil's mole ratio, $X_\\mathrm{out}$")
    def X_out(x_in: float, absorbed: Value, oil: Value) -> Value:
        return to_ratio(x_in) + absorbed / oil

    @X_out.mistake("loaded solvent taken as clean", shared.TAKEN_AS_CLEAN, slight=close)
    def _(absorbed: Value, oil: Value) -> Value:
        return absorbed / oil

    @problem.number(
        "The washer runs at [[multiple]] times that flow. What is the mole fraction "
        "$x_\\mathrm{out}$?",
        sensible=(0.12, 0.4),
        possible=lambda x_in, y_in, m: (x_in, y_in / m),
        hints=["Close the balance over the whole column in mole ratios, then convert."],
    )
    def x_out(X_out: float) -> Value:
        return to_fraction(X_out)

    mistakes.ratio_for_fraction(x_out)

    @x_out.mistake(
        "outlet taken as saturated",
        "That oil is in equilibrium with the entering gas. Does the line end on the curve?",
    )
    def _(y_in: float, m: float) -> float:
        return y_in / m

    @x_out.mistake(
        "saturation over the multiple",
        "You have divided the saturated oil's mole fraction by the multiple. Even at the least "
        "flow, does this oil leave saturated?",
        slight=close,
    )
    def _(y_in: float, m: float, multiple: float) -> float:
        return y_in / m / multiple

    @x_out.mistake("fractions for ratios", shared.FRACTIONS)
    def _(gas: Value, y_in: float, Y_out: float, x_in: float, oil: Value) -> Value:
        return x_in + gas * (1 - y_in) * (y_in - to_fraction(Y_out)) / oil
