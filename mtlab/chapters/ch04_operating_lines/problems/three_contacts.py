"""Three ways to use the same water."""

from mtlab import Q
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from .shared import FLOW

problem = Problem(
    "lines_three_contacts",
    "Three ways to use the same water",
    """
    A gas is washed with clean water. Both streams are so dilute that the flows are constant and
    ratios equal fractions. Equilibrium is $y^* = m x$.
    """,
)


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


@problem.number(
    "Now take $G$ = [[gas]], $L$ = [[liquid]] and $m$ = [[m]]. The gas passes through two "
    "equilibrium stages in cross-current, and each gets half of the water. What is the recovery?",
    sensible=(0.35, 0.6),
    tolerance=0.015,
    hints=[
        "Each stage is a co-current contact, with its own portion of clean water.",
        "What share of its solute does the gas keep in one stage? And so in two?",
    ],
)
def crosscurrent(gas: Value, liquid: Value, m: float) -> Value:
    return 1 - (1 + liquid / (2 * m * gas)) ** -2


@crosscurrent.mistake(
    "all the solvent to each stage", "That uses the whole flow twice. How much does a stage get?"
)
def _(gas: Value, liquid: Value, m: float) -> Value:
    return 1 - (1 + liquid / (m * gas)) ** -2


@crosscurrent.mistake(
    "recoveries added",
    "You have added the two stages' recoveries. Does the second stage get the original gas?",
)
def _(gas: Value, liquid: Value, m: float) -> Value:
    return 2 * liquid / (liquid + 2 * m * gas)


@problem.number(
    "With those same flows, what recovery would an endless counter-current column reach?",
    sensible=(0.55, 0.95),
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
def _(gas: Value, liquid: Value, m: float) -> Value:
    return m * gas / liquid
