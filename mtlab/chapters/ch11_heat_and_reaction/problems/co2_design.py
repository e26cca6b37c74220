"""Design a caustic scrubber."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.area import area_step, diameter_as_radius
from mtlab.chapters.common.equations import PER_VOLUME
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from . import films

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


films.add_hatta_number(problem)


@problem.number(
    "What is the enhancement factor?",
    sensible=(12, 32),
    possible=(1, math.inf),
    hints=["Find the Hatta number first."],
)
def factor(hatta: float) -> float:
    return hatta / math.tanh(hatta)


films.add_enhancement_mistakes(factor)


@problem.step("the gas film's resistance", films.RESISTANCE)
def gas_film(k_ya: Value) -> Value:
    return 1 / k_ya


@problem.step("the liquid film's resistance, on the gas's basis", films.RESISTANCE)
def liquid_film(factor: float, k_xa: Value) -> Value:
    return 1650 / (factor * k_xa)


@problem.number(
    "What is the overall coefficient, $K_ya$?",
    PER_VOLUME,
    sensible=(0.005, 0.02),
    possible=lambda k_ya: (0, k_ya),
    hints=["Add the two films' resistances. Which of them does the reaction lower?"],
)
def K_ya(gas_film: Value, liquid_film: Value) -> Value:
    return 1 / (gas_film + liquid_film)


films.add_overall_mistakes(K_ya, liquid_film, "factor")


area = area_step(problem)
diameter_as_radius(area, mistakes.PI_R_SQUARED)


@area.mistake("cross-section left out", "You have used the flow as a flux. Over what is it spread?")
def _() -> Value:
    return Q(1, "m^2")


@problem.step("the height of a transfer unit", "m")
def H_OG(gas: Value, K_ya: Value, area: Value) -> Value:
    return gas / (K_ya * area)


mistakes.lost_3600(H_OG)


@H_OG.mistake(
    "film coefficient used as overall",
    "That is for the gas film alone. Has the reaction done away with the liquid film's resistance?",
)
def _(gas: Value, k_ya: Value, area: Value) -> Value:
    return gas / (k_ya * area)


@problem.step("the number of transfer units")
def N_OG(recovery: float) -> float:
    return math.log(1 / (1 - recovery))


mistakes.log_10_for_ln(N_OG, "Your logarithm is to base 10. Which one does the integral give?")


@N_OG.mistake(
    "removed for left",
    "You have the recovery in the logarithm. What share of $y_\\mathrm{in}$ is $y_\\mathrm{out}$?",
)
def _(recovery: float) -> float:
    return math.log(1 / recovery)


_ONE_FORCE = (
    "You have divided the change in $y$ by {}. The driving force is $y$ itself, and falls all the "
    "way up. What is the integral of $\\mathrm{{d}}y/y$?"
)


@N_OG.mistake("one end's driving force", _ONE_FORCE.format("the driving force at the top"))
def _(recovery: float) -> float:
    return recovery / (1 - recovery)


@N_OG.mistake("one end's driving force", _ONE_FORCE.format("the driving force at the bottom"))
def _(recovery: float) -> float:
    return recovery


@N_OG.mistake("arithmetic mean for log mean", _ONE_FORCE.format("the plain mean of its two ends"))
def _(recovery: float) -> float:
    return 2 * recovery / (2 - recovery)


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
def height(H_OG: Value, N_OG: float) -> Value:
    return H_OG * N_OG


@height.mistake(
    "stages for transfer units",
    "That is one transfer unit. One ideal stage would do, but is a stage a transfer unit?",
)
def _(H_OG: Value) -> Value:
    return H_OG
