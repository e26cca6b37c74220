"""Design a caustic scrubber."""

import math

from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import PER_VOLUME, cross_section
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import hatta_number, overall_coefficient

problem = Problem(
    "reaction_co2_design",
    "Design a caustic scrubber",
    """
    Caustic soda is to take [[recovery:%]] of the CO₂ from [[gas]] of air with $y_\\mathrm{in}$ =
    [[y_in]], in a packed tower [[diameter]] across. The reagent is in large excess, with
    $k_1$ = [[k_1]]. For CO₂ the physical slope is $m_0$ = 1650, and $D_A$ = [[D_A]]. Without
    reaction $k_L$ = [[k_L]], $k_xa$ = [[k_xa]] and $k_ya$ = [[k_ya]]. The gas is dilute.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "recovery": draw.between(0.92, 0.98, 0.01),
        "gas": draw.between(30, 44, 2, "kmol/h"),
        "y_in": draw.between(0.001, 0.002, 0.0005),
        "diameter": draw.between(0.8, 1.0, 0.05, "m"),
        "k_1": draw.between(6000, 12_000, 500, "1/s"),
        "D_A": draw.between(1.6e-9, 1.9e-9, 1e-10, "m^2/s"),
        "k_L": draw.between(1.6e-4, 2.2e-4, 1e-5, "m/s"),
        "k_xa": draw.between(0.9, 1.2, 0.05, PER_VOLUME),
        "k_ya": draw.between(0.06, 0.09, 0.005, PER_VOLUME),
    }


@problem.number(
    "What is the enhancement factor?",
    sensible=(12, 32),
    hints=["Find the Hatta number first."],
)
def factor(k_1: Value, D_A: Value, k_L: Value) -> float:
    hatta = hatta_number(k_1, D_A, k_L)
    return hatta / math.tanh(hatta)


@problem.number(
    "What is the overall coefficient, $K_ya$?",
    PER_VOLUME,
    sensible=(0.005, 0.02),
    hints=["Add the two films' resistances. Which of them does the reaction lower?"],
)
def K_ya(k_ya: Value, k_xa: Value, factor: float) -> Value:
    return overall_coefficient(k_ya, k_xa, 1650, factor)


@K_ya.mistake(
    "m = 0 in the liquid film's resistance",
    "That is the gas film alone. The bulk liquid has $y^* = 0$, but what must CO₂ do at the "
    "interface before it can react?",
)
def _(k_ya: Value) -> Value:
    return k_ya


@K_ya.mistake(
    "both films enhanced",
    "You have multiplied the whole coefficient by $\\beta$. Does anything react in the gas film?",
)
def _(k_ya: Value, k_xa: Value, factor: float) -> Value:
    return factor * overall_coefficient(k_ya, k_xa, 1650, 1)


@K_ya.mistake("left out the enhancement", "That is for plain water. Where does $\\beta$ come in?")
def _(k_ya: Value, k_xa: Value) -> Value:
    return overall_coefficient(k_ya, k_xa, 1650, 1)


@problem.number(
    "What height of packing is needed?",
    "m",
    sensible=(1.5, 12),
    tolerance=0.015,
    hints=[
        "Multiply the height of a transfer unit by the number of them.",
        "With $y^* = 0$, the number is the integral of $\\mathrm{d}y/y$.",
    ],
)
def height(gas: Value, K_ya: Value, diameter: Value, recovery: float) -> Value:
    return gas / (K_ya * cross_section(diameter)) * -math.log(1 - recovery)


@height.mistake(
    "stages for transfer units",
    "That is one transfer unit. One ideal stage would do, but is a stage a transfer unit?",
)
def _(height: Value, recovery: float) -> Value:
    return height / -math.log(1 - recovery)


mistakes.log_10_for_ln(height, "Your logarithm is to base 10. Which one does the integral give?")
mistakes.lost_3600(height)
mistakes.diameter_for_radius(height, "Did the diameter go into $\\pi r^2$?")
