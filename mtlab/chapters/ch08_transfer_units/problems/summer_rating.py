"""Rate a tower in US units, and again when its water is warm."""

import math
from collections.abc import Callable

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.area import add_area
from mtlab.chapters.common.equations import kremser_share
from mtlab.homework import Draw, Givens, Problem
from mtlab.homework.problem import Part
from mtlab.units import Value

from .shared import UNWEIGHTED, add_the_factor, share_left

problem = Problem(
    "units_summer_rating",
    "Rate a tower, in US units",
    """
    Clean water, at [[liquid]], scrubs a dilute solute from [[gas]] of gas under pressure, with
    $m$ = [[m]]. The tower is [[diameter]] across. It holds two beds of rings, each [[bed]] deep,
    with a [[gap]] space between them for a redistributor. The film coefficients are $k_ya$ =
    [[k_ya]] and $k_xa$ = [[k_xa]].
    """,
)

_COEFFICIENT = "lbmol/ft^3/h"
#: The exponential magnifies rounding to three figures.
_RATING = 0.025


@problem.numbers
def _(draw: Draw) -> Givens:
    gas, m = draw.between(2800, 3400, 100), draw.between(0.7, 0.8, 0.02)
    return {
        "gas": Q(gas, "lbmol/h"),
        "liquid": Q(50 * round(gas * m * draw.between(1.65, 1.8, 0.05) / 50), "lbmol/h"),
        "m": m,
        "diameter": draw.between(4.5, 5, 0.5, "ft"),
        "bed": draw.between(5.5, 6.5, 0.5, "ft"),
        "gap": draw.between(2.5, 3, 0.5, "ft"),
        "k_ya": draw.between(115, 130, 5, _COEFFICIENT),
        "k_xa": draw.between(80, 90, 5, _COEFFICIENT),
        "warm_m": round(m * draw.between(2.4, 2.6, 0.1), 1),
    }


@problem.step("$K_ya$", _COEFFICIENT)
def K_ya(k_ya: Value, k_xa: Value, m: float) -> Value:
    return 1 / (1 / k_ya + m / k_xa)


def _wrong_sum(name: str, feedback: str, how: Callable[[Value, Value, float], Value]) -> None:
    K_ya.mistake(name, feedback)(lambda k_ya, k_xa, m: how(k_ya, k_xa, m))


_WEIGHT = "Look at where $m$ is in your sum. Which film's resistance grows with it?"
_wrong_sum("m left out of the sum", _WEIGHT, lambda k_y, k_x, m: 1 / (1 / k_y + 1 / k_x))
_wrong_sum("1/m for m", _WEIGHT, lambda k_y, k_x, m: 1 / (1 / k_y + 1 / (m * k_x)))
_wrong_sum("m on the wrong film", _WEIGHT, lambda k_y, k_x, m: 1 / (m / k_y + 1 / k_x))
_wrong_sum(
    "K_xa for K_ya",
    "That is $K_xa$. Which film's resistance stands alone on the gas side?",
    lambda k_y, k_x, m: 1 / (1 / (m * k_y) + 1 / k_x),
)
_wrong_sum(
    "film coefficient used as overall",
    "That is the gas film alone. What does the liquid film add?",
    lambda k_y, k_x, m: k_y,
)
_wrong_sum(
    "coefficients added",
    "You have added coefficients. The films are in series: what adds?",
    lambda k_y, k_x, m: k_y + k_x / m,
)
add_area(problem, "ft^2")


@problem.number(
    "What is $H_{OG}$?",
    "ft",
    sensible=(2, 4),
    hints=["Add the films' resistances. The units are consistent as they stand."],
)
def H_OG(gas: Value, K_ya: Value, area: Value) -> Value:
    return gas / (K_ya * area)


@H_OG.mistake("the other stream's flow", "You have used the water's flow. Which is in $H_{OG}$?")
def _(liquid: Value, K_ya: Value, area: Value) -> Value:
    return liquid / (K_ya * area)


@H_OG.mistake("H_OL for H_OG", "That is $H_{OL}$. Which film's height stands alone in $H_{OG}$?")
def _(liquid: Value, K_ya: Value, area: Value, m: float) -> Value:
    return liquid / (m * K_ya * area)


@H_OG.mistake(*UNWEIGHTED)
def _(gas: Value, liquid: Value, k_ya: Value, k_xa: Value, area: Value) -> Value:
    return (gas / k_ya + liquid / k_xa) / area


@problem.step("the height of packing", "ft")
def packing(bed: Value) -> Value:
    return 2 * bed


@packing.mistake("one bed for two", "That is one bed. How many does the gas pass through?")
def _(bed: Value) -> Value:
    return bed


@packing.mistake("empty space counted", "You have counted the space. Is there packing in it?")
def _(bed: Value, gap: Value) -> Value:
    return 2 * bed + gap


@problem.step("$N_{OG}$")
def N_OG(packing: Value, H_OG: Value) -> Value:
    return packing / H_OG


add_the_factor(problem)


def _rating_mistakes(left: Part, factor: str, units: str) -> None:
    def add(name: str, feedback: str, how: Callable[[float, float], float]) -> None:
        mistakes.spoil(left, name, feedback, lambda right, A, N: how(A, N), factor, units)

    add(
        "share removed for share left",
        "That is the share that is caught. How much gets through?",
        lambda A, N: 1 - share_left(A, N),
    )
    add(
        "A for 1/A",
        "Your bed catches less when there is more water. Is your factor $L/(mG)$ or $mG/L$?",
        lambda A, N: share_left(1 / A, N),
    )
    add(
        "no back-pressure",
        "That is $e^{-N_{OG}}$, which needs $y^* = 0$. Does the water stay clean?",
        lambda A, N: math.exp(-N),
    )
    add(
        "lines taken as parallel",
        "That is $1/(1 + N_{OG})$, which holds only at $A = 1$. What is $A$?",
        lambda A, N: 1 / (1 + N),
    )
    add(
        "stages for transfer units",
        "You have put the number of units into Kremser's equation. Is a transfer unit a stage?",
        lambda A, N: 1 - kremser_share(A, N),
    )
    add(
        "1/A lost",
        "A term has gone missing. What is added to the fraction in Colburn's logarithm?",
        lambda A, N: (1 - 1 / A) * math.exp(-N * (1 - 1 / A)),
    )


@problem.number(
    "What share of the solute escapes with the gas?",
    sensible=(0.02, 0.2),
    possible=(0, 1),
    tolerance=_RATING,
    hints=[
        "How many transfer units does the packing hold?",
        "Solve Colburn's equation for $1 - f$.",
    ],
)
def escapes(A: float, N_OG: float) -> float:
    return share_left(A, N_OG)


_rating_mistakes(escapes, "A", "N_OG")


@problem.step("the new $H_{OG}$", "ft")
def warm_H_OG(gas: Value, k_ya: Value, k_xa: Value, warm_m: float, area: Value) -> Value:
    return gas * (1 / k_ya + warm_m / k_xa) / area


@warm_H_OG.also("in proportion to the first")
def _(H_OG: Value, K_ya: Value, k_ya: Value, k_xa: Value, warm_m: float) -> Value:
    return H_OG * K_ya * (1 / k_ya + warm_m / k_xa)


@warm_H_OG.mistake(
    "unit's height held constant",
    "You have kept the old $H_{OG}$. The films are as they were, but is their weighted sum?",
)
def _(H_OG: Value) -> Value:
    return H_OG


@problem.step("the new $N_{OG}$")
def warm_N_OG(packing: Value, warm_H_OG: Value) -> Value:
    return packing / warm_H_OG


@problem.step("the new absorption factor")
def warm_A(gas: Value, liquid: Value, warm_m: float) -> Value:
    return liquid / (warm_m * gas)


@warm_A.mistake("factor held constant", "You have kept the old $A$. What is it made of?")
def _(A: float) -> float:
    return A


@problem.number(
    "The water's cooler fails, and $m$ rises to [[warm_m]]. The flows and both film coefficients "
    "stay as they were. What share escapes now?",
    sensible=(0.25, 0.55),
    possible=lambda warm_A: (max(1 - warm_A, 0), 1),
    tolerance=0.015,
    hints=[
        "Two of the numbers in your last calculation depend on $m$.",
        "Colburn's equation holds for $A$ below 1 too. Mind the signs.",
    ],
)
def warm_escapes(warm_A: float, warm_N_OG: float) -> float:
    return share_left(warm_A, warm_N_OG)


_rating_mistakes(warm_escapes, "warm_A", "warm_N_OG")


@warm_escapes.mistake(
    "an endless bed", "That is $1 - A$, which gets past even an endless bed. How tall is this one?"
)
def _(warm_A: float) -> float:
    return 1 - warm_A


@warm_escapes.mistake(
    "loss in proportion to m", "You have scaled the loss with $m$. Where is $m$ in the equation?"
)
def _(escapes: float, m: float, warm_m: float) -> float:
    return escapes * warm_m / m
