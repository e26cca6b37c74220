"""From stages to trays."""

import math

from mtlab import Q
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import (
    BY_MURPHREE,
    ONE_TRAY,
    WITHOUT_M,
    add_the_real_trays,
    add_the_stripping_factor,
    lewis,
    ordered_wrongly,
)

problem = Problem(
    "stages_to_trays",
    "From stages to trays",
    """
    A dilute absorber needs [[stages]] ideal stages. It treats [[gas]] of gas with [[liquid]] of
    liquid, and $m$ = [[m]]. Both lines are straight, and every tray has $E_{MV}$ = [[murphree]].
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    while True:  # until the count of trays is well clear of a whole number
        stages = (10 * draw.between(4, 7, 1) + draw.between(1, 4, 1)) / 10
        gas, liquid = draw.between(90, 110, 5), draw.between(200, 240, 10)
        m, murphree = draw.between(1.1, 1.4, 0.05), draw.between(0.35, 0.55, 0.05)
        if 0.25 < stages / lewis(murphree, m * gas / liquid) % 1 < 0.75:
            flows = {"gas": Q(gas, "kmol/h"), "liquid": Q(liquid, "kmol/h")}
            return {"stages": stages, **flows, "m": m, "murphree": murphree}


S = add_the_stripping_factor(problem)


@S.mistake("L/G for S", WITHOUT_M)
def _(liquid: Value, gas: Value) -> Value:
    return liquid / gas


@S.mistake(
    "flows swapped in the factor",
    "The flows have changed places in your factor. Should more gas strip more, or less?",
)
def _(m: float, liquid: Value, gas: Value) -> Value:
    return m * liquid / gas


@S.mistake(
    "m for S",
    "You have put $m$ alone where the stripping factor belongs. Where do the flows come in?",
)
def _(m: float) -> float:
    return m


@problem.step("the factor by which one tray multiplies the gap between the lines")
def closing(murphree: float, S: float) -> float:
    return 1 + murphree * (S - 1)


@problem.number(
    "What is the overall efficiency?",
    sensible=(0.2, 0.55),
    possible=(0, 1),
    hints=["Lewis's relation links the two efficiencies.", "Find the stripping factor first."],
)
def overall(closing: float, S: float) -> float:
    return math.log(closing) / math.log(S)


@overall.mistake("E_MV for E_o", ONE_TRAY)
def _(murphree: float) -> float:
    return murphree


@overall.mistake(
    "logarithms left out",
    "That is Lewis's relation without its logarithms. Trays multiply the gap: what turns a product "
    "into a count?",
)
def _(closing: float, S: float) -> float:
    return closing / S


@overall.mistake(
    "plug flow for Lewis",
    "That relation leads from a point's efficiency to a tray's. Which leads from a tray's to the "
    "column's?",
)
def _(S: float, murphree: float) -> float:
    return math.expm1(S * murphree) / S


@overall.mistake(
    "1 − S for S − 1",
    "Your tray widens the gap between the lines, and you have dropped the sign that results. Is it "
    "$S - 1$ or $1 - S$?",
)
def _(murphree: float, S: float) -> float:
    return -math.log(1 + murphree * (1 - S)) / math.log(S)


add_the_real_trays(problem)


@problem.number(
    "How many trays do you order?",
    whole=True,
    sensible=(7, 35),
    possible=lambda stages: (stages, math.inf),
    hints=["The overall efficiency is ideal stages over real trays.", "Round only once."],
)
def trays(real: float) -> int:
    return math.ceil(real)


ordered_wrongly(trays)


@trays.mistake("E_MV for E_o", BY_MURPHREE, slight=True)
def _(stages: float, murphree: float) -> float:
    return math.ceil(stages / murphree)
