"""The least stripping gas."""

import mtlab as mt
from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import to_fraction
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import FLOW, TOTAL_FLOW

problem = Problem(
    "lines_stripper",
    "The least stripping gas",
    """
    A counter-current stripper takes in [[liquid]] of oil, solute included, with $x_\\mathrm{in}$ =
    [[x_in]]. Clean nitrogen must strip [[recovery:%]] of the solute. Equilibrium is $y^* = m x$
    with $m$ = [[m]], and the oil does not evaporate.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "liquid": draw.between(40, 80, 2, FLOW),
        "x_in": draw.between(0.12, 0.15, 0.01),
        "recovery": draw.between(0.94, 0.98, 0.01),
        "m": draw.choice([0.4, 0.45, 0.5, 0.55, 2.8, 3.0, 3.2, 3.4]),
        "multiple": draw.between(1.3, 1.6, 0.05),
    }


@problem.choice(
    "As the gas flow is cut, where does the operating line first touch the equilibrium curve?",
    {
        "top": "Plot the curve in mole ratios, and draw the line from the bottom of the column to "
        "the curve at $X_\\mathrm{in}$. Does it stay under the curve all the way?",
        "tangent": "A tangent needs a curve that bends towards the line. Plot this one in mole "
        "ratios: which way does it bend?",
        "bottom": "The duty pins that end of the line. Does cutting the gas move it at all?",
    },
    hints=[
        "A stripper's line lies under the curve, and swings up about its lean end.",
        "The line $y^* = m x$ bends in mole ratios. Plot it as far as $X_\\mathrm{in}$.",
    ],
)
def pinch(m: float) -> str:
    return "tangent" if m > 1 else "top"


@problem.number(
    "What is the least flow of nitrogen?",
    FLOW,
    sensible=(7, 220),
    tolerance=0.02,
    hints=[
        "Draw chords from $(X_\\mathrm{out}, 0)$ to the curve, as far as $X_\\mathrm{in}$.",
        "The line must stay under them all. Its slope is $L_s/G_s$.",
    ],
)
def least_gas(liquid: Value, x_in: float, recovery: float, m: float) -> Value:
    duty = {"liquid": liquid.m_as(FLOW), "x_in": x_in, "recovery": recovery}
    return Q(mt.stripper(mt.Henry(m=m), **duty, times_minimum=2).minimum, FLOW)


@least_gas.mistake(
    "fractions for ratios",
    "That is the dilute formula, which takes mole fractions for mole ratios. What does "
    "$y^* = m x$ look like in ratios, for an oil as rich as this?",
)
def _(liquid: Value, x_in: float, recovery: float, m: float) -> Value:
    return liquid * (1 - x_in) * recovery / m


mistakes.total_for_solute_free(least_gas, TOTAL_FLOW, fraction="x_in")


@problem.number(
    "The stripper runs at [[multiple]] times that flow. What is $y_\\mathrm{out}$?",
    sensible=(0.025, 0.4),
    hints=["How many kmol/h of solute does the nitrogen carry away?"],
)
def rich_gas(
    liquid: Value, x_in: float, recovery: float, least_gas: Value, multiple: float
) -> Value:
    return to_fraction(liquid * x_in * recovery / (multiple * least_gas))


mistakes.ratio_for_fraction(rich_gas)


@rich_gas.mistake(
    "minimum for actual flow", "That is the outlet at the least flow. How much gas really flows?"
)
def _(liquid: Value, x_in: float, recovery: float, least_gas: Value) -> Value:
    return to_fraction(liquid * x_in * recovery / least_gas)
