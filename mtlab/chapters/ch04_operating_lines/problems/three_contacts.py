"""Three ways to use the same water."""

import math

from mtlab import Q
from mtlab.chapters.common.equations import kremser_share
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from .shared import FLOW, LEFT_FOR_REMOVED

problem = Problem(
    "lines_three_contacts",
    "Three ways to use the same water",
    """
    A gas is washed with clean water. Both streams are so dilute that the flows are constant and
    ratios equal fractions. Equilibrium is $y^* = m x$.
    """,
)

_ONE_STAGE = "That is one equilibrium stage with all of the water, as in co-current flow."


@problem.numbers
def _(draw: Draw) -> Givens:
    m, gas = draw.between(0.8, 1.6, 0.1), draw.between(100, 160, 10)
    factor = draw.choice([0.63, 0.71, 0.79, 0.87])
    return {"gas": Q(gas, FLOW), "liquid": Q(rounded(factor * m * gas, 2), FLOW), "m": m}


@problem.expression(
    "In co-current flow, what is the highest recovery that any column could reach, in terms of "
    "the flows $L$ and $G$, and $m$?",
    {"L": (150.0, 300.0), "G": (30.0, 60.0), "m": (1.3, 2.2)},
    hints=[
        "At best the two streams leave in equilibrium with each other.",
        "Put $x_\\mathrm{out} = y_\\mathrm{out}/m$ in the balance, and solve for the gas.",
    ],
)
def cocurrent(L: float, G: float, m: float) -> float:
    return L / (L + m * G)


@cocurrent.mistake(
    "A for 1/A",
    "Yours falls as the water flow rises. Is $L/(mG)$ upside down, or is that the share left in "
    "the gas?",
)
def _(L: float, G: float, m: float) -> float:
    return m * G / (L + m * G)


@cocurrent.mistake(
    "counter-current for co-current",
    "You have let the liquid leave in equilibrium with the entering gas. In co-current flow, which "
    "gas does the leaving liquid meet?",
)
def _(L: float, G: float, m: float) -> float:
    return L / (m * G)


@cocurrent.mistake(
    "m for 1/m",
    "In yours a larger $m$ helps. Is a gas with a large $m$ more soluble, or less?",
)
def _(L: float, G: float, m: float) -> float:
    return m * L / (m * L + G)


@cocurrent.mistake(
    "flows changed places", "Yours falls as the water flow rises. Which flow multiplies $x$?"
)
def _(L: float, G: float, m: float) -> float:
    return G / (G + m * L)


@cocurrent.mistake(
    "complete recovery",
    "That needs the leaving gas to meet clean water. In co-current flow, which water does it meet?",
)
def _() -> float:
    return 1.0


@cocurrent.mistake(
    "1/A taken as the share left",
    "Yours leaves the share $mG/L$ in the gas. Does the water carry off all that enters, or only "
    "what the gas loses?",
)
def _(L: float, G: float, m: float) -> float:
    return 1 - m * G / L


@problem.step("the absorption factor $L/(mG)$, with all of the water")
def factor(gas: Value, liquid: Value, m: float) -> Value:
    return liquid / (m * gas)


@factor.mistake("A for 1/A", "That is $mG/L$. Should more water lower the recovery?")
def _(gas: Value, liquid: Value, m: float) -> Value:
    return m * gas / liquid


@problem.step("the share of its solute that the gas keeps in one stage")
def kept(factor: float) -> float:
    return 1 / (1 + factor / 2)


@kept.mistake(
    "all the solvent to each stage", "That uses the whole flow twice. How much does a stage get?"
)
def _(factor: float) -> float:
    return 1 / (1 + factor)


@kept.mistake("left for removed", LEFT_FOR_REMOVED)
def _(kept: float) -> float:
    return 1 - kept


@kept.mistake(
    "water saturated by the entering gas",
    "You have let the water leave in equilibrium with the gas that enters its stage. Which "
    "streams are in equilibrium?",
)
def _(factor: float) -> float:
    return 1 - factor / 2


@problem.number(
    "Now take $G$ = [[gas]], $L$ = [[liquid]] and $m$ = [[m]]. The gas passes through two "
    "equilibrium stages in cross-current, and each gets half of the water. What is the recovery?",
    sensible=(0.35, 0.6),
    tolerance=0.015,
    possible=(0, 1),
    hints=[
        "Each stage is a co-current contact, with its own portion of clean water.",
        "What share of its solute does the gas keep in one stage? And so in two?",
    ],
)
def crosscurrent(kept: float) -> float:
    return 1 - kept**2


@crosscurrent.mistake(
    "recoveries added",
    "You have added the two stages' recoveries. Does the second stage get the original gas?",
)
def _(kept: float) -> float:
    return 2 * (1 - kept)


@crosscurrent.mistake(
    "recoveries multiplied",
    "You have multiplied the two stages' recoveries. Can a second stage lower the recovery?",
)
def _(kept: float) -> float:
    return (1 - kept) ** 2


@crosscurrent.mistake("one stage of two", "That is the first stage's recovery. What of the second?")
def _(kept: float) -> float:
    return 1 - kept


@crosscurrent.mistake("one stage for all the water", _ONE_STAGE + " What do two portions do?")
def _(factor: float) -> float:
    return factor / (1 + factor)


@crosscurrent.mistake(
    "counter-current for cross-current",
    "That is for two counter-current stages. Here, what water does each stage get?",
)
def _(factor: float) -> float:
    return kremser_share(factor, 2)


@crosscurrent.mistake(
    "the share left in the gas", "That is the share left. What is recovered?", slight=True
)
def _(kept: float) -> float:
    return kept**2


@problem.number(
    "With those same flows, what recovery would an endless counter-current column reach?",
    sensible=(0.55, 0.95),
    possible=(0, 1),
    hints=[
        "Sketch the two lines. Which is the steeper, and so at which end do they meet?",
        "In an endless column, this water flow is the minimum for the recovery that it reaches.",
    ],
)
def countercurrent(gas: Value, liquid: Value, m: float) -> Value:
    return liquid / (m * gas)


@countercurrent.mistake(
    "pinch at the wrong end",
    "That needs the leaving gas to be in equilibrium with clean water. Could this much water hold "
    "all of the solute, even if it left saturated?",
)
def _() -> float:
    return 1.0


@countercurrent.mistake(
    "A for 1/A", "No column recovers more than all of the solute. Should more water raise it?"
)
def _(factor: float) -> float:
    return 1 / factor


@countercurrent.mistake(
    "co-current for counter-current", _ONE_STAGE + " Which gas does the leaving water meet here?"
)
def _(factor: float) -> float:
    return factor / (1 + factor)


@countercurrent.mistake("left for removed", LEFT_FOR_REMOVED)
def _(factor: float) -> float:
    return 1 - factor


@countercurrent.mistake(
    "half of the water", "You have halved the water, as in (b). How much does this column get?"
)
def _(factor: float) -> float:
    return factor / 2


@countercurrent.mistake(
    "two stages for an endless column", "That is for two stages. Where would endless ones pinch?"
)
def _(factor: float) -> float:
    return kremser_share(factor, 2)


@countercurrent.mistake(
    "cross-current for counter-current",
    "That is the limit of many cross-current stages. Which gas does the leaving water meet here?",
)
def _(factor: float) -> float:
    return 1 - math.exp(-factor)
