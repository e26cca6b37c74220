"""The least gas for y = m x, in a problem with the numbers liquid, x_in, recovery and m."""

from mtlab.chapters.common.equations import to_fraction, to_ratio
from mtlab.homework import Problem
from mtlab.homework.problem import Part
from mtlab.units import Value

from .shared import FLOW, LEFT_FOR_REMOVED, TOTAL_FLOW, chord


def add_the_oil(problem: Problem) -> None:
    """Add the steps oil, X_in and X_out."""

    @problem.step("the solute-free oil, $L_s$", FLOW)
    def oil(liquid: Value, x_in: float) -> Value:
        return liquid * (1 - x_in)

    @oil.mistake("total for solute-free flow", TOTAL_FLOW)
    def _(liquid: Value) -> Value:
        return liquid

    @problem.step("the entering oil's mole ratio, $X_\\mathrm{in}$")
    def X_in(x_in: float) -> Value:
        return to_ratio(x_in)

    @problem.step("the leaving oil's mole ratio, $X_\\mathrm{out}$")
    def X_out(X_in: float, recovery: float) -> float:
        return (1 - recovery) * X_in

    @X_out.mistake("left for removed", LEFT_FOR_REMOVED)
    def _(X_in: float, recovery: float) -> float:
        return recovery * X_in


def add_wrong_minima(least: Part, *, close: bool = False) -> None:
    """With `close`, the problem's numbers let some of these land within tolerance."""
    dilute = (
        "That is the dilute formula, which takes mole fractions for mole ratios. What does "
        "$y^* = m x$ look like in ratios, for an oil as rich as this?"
    )

    @least.mistake("fractions for ratios", dilute)
    def _(oil: Value, recovery: float, m: float) -> Value:
        return oil * recovery / m

    @least.mistake(
        "fractions for ratios, with the total flow",
        "That is the solute stripped over a mole fraction, as in the dilute formula. Which "
        "measure of composition goes with a flow of clean gas?",
        slight=close,
    )
    def _(liquid: Value, recovery: float, m: float) -> Value:
        return liquid * recovery / m

    @least.mistake(
        "absorber's form for a stripper",
        "You have multiplied by $m$, as for an absorber. Should a more volatile solute need more "
        "gas?",
    )
    def _(oil: Value, recovery: float, m: float) -> Value:
        return oil * recovery * m

    @least.mistake(
        "m for 1/m", "You have divided $x_\\mathrm{in}$ by $m$. What gas is in equilibrium with it?"
    )
    def _(oil: Value, X_in: float, X_out: float, m: float) -> Value:
        return oil / chord(1 / m, (X_out, 0), X_in)

    @least.mistake(
        "co-current for counter-current",
        "You have let the gas leave in equilibrium with the stripped oil. Which oil does the "
        "leaving gas meet?",
    )
    def _(oil: Value, X_in: float, X_out: float, m: float) -> Value:
        return oil * (X_in - X_out) / to_ratio(m * to_fraction(X_out))
