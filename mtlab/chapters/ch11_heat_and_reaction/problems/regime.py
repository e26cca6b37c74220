"""Slow, fast or instantaneous?"""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from . import films
from .shared import CONCENTRATION

problem = Problem(
    "reaction_regime",
    "Slow, fast or instantaneous?",
    """
    A solute A dissolves, and reacts irreversibly at the rate $k_2 c_A c_B$, with $k_2$ = [[k_2]].
    Each mole of it uses two moles of the reagent B. At the interface $c_{A,i}$ = [[c_Ai]]. The bulk
    liquid has $c_B$ = [[c_B]], and no free A. The diffusivities are $D_A$ = [[D_A]] and
    $D_B$ = [[D_B]], and without reaction $k_L$ = [[k_L]].
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "k_2": Q(rounded(draw.between(2, 4, 1) * draw.choice([0.05, 100, 1e8])), "m^3/kmol/s"),
        "c_Ai": draw.between(0.003, 0.005, 0.0005, CONCENTRATION),
        "c_B": draw.between(1.2, 1.6, 0.1, CONCENTRATION),
        "D_A": draw.between(1.6e-9, 2e-9, 1e-10, "m^2/s"),
        "D_B": draw.between(1e-9, 1.3e-9, 1e-10, "m^2/s"),
        "k_L": draw.between(1.3e-4, 1.6e-4, 1e-5, "m/s"),
    }


k_1 = films.add_first_order_constant(problem)
for factor in (2, 1 / 2):
    mistakes.times(
        k_1,
        factor,
        "stoichiometry in k₁",
        "You have brought in the two moles of B. The rate is given for A: does it have a 2 in it?",
    )


@k_1.mistake(
    "c_A for c_B",
    "You have multiplied by the solute's concentration. Which of the two is in such excess that it "
    "stays constant?",
)
def _(k_2: Value, c_Ai: Value) -> Value:
    return k_2 * c_Ai


@k_1.mistake(
    "rate for rate constant",
    "You have multiplied by both concentrations, which gives the rate. What is $k_1$ in $k_1 c_A$?",
)
def _(k_1: Value, c_Ai: Value) -> Value:
    return k_1 * c_Ai.magnitude


@problem.number(
    "What is the Hatta number?",
    sensible=(0.05, 10_000),
    possible=(0, math.inf),
    hints=["First turn the second-order constant into a first-order one."],
)
def Ha(k_1: Value, D_A: Value, k_L: Value) -> Value:
    return (k_1 * D_A) ** 0.5 / k_L


films.add_hatta_mistakes(Ha)


@Ha.mistake("D_B for D_A", "You have used the reagent's diffusivity. Whose crossing does Ha time?")
def _(k_1: Value, D_B: Value, k_L: Value) -> Value:
    return (k_1 * D_B) ** 0.5 / k_L


@problem.number(
    "What is the greatest enhancement factor that any rate constant could give?",
    sensible=(50, 250),
    possible=(1, math.inf),
    hints=["In that limit A and B meet at a plane, and only diffusion sets the rate."],
)
def limit(c_Ai: Value, c_B: Value, D_A: Value, D_B: Value) -> Value:
    return 1 + D_B * c_B / (2 * D_A * c_Ai)


@limit.also("penetration theory")
def _(c_Ai: Value, c_B: Value, D_A: Value, D_B: Value) -> Value:
    return (D_A / D_B) ** 0.5 + (D_B / D_A) ** 0.5 * c_B / (2 * c_Ai)


@limit.mistake(
    "left out the stoichiometry", "That is for one mole of B to each of A. How many does it take?"
)
def _(limit: float) -> float:
    return 1 + 2 * (limit - 1)


@limit.mistake(
    "stoichiometry upside down",
    "You have multiplied by the two moles of B. Should using more reagent raise the limit?",
)
def _(limit: float) -> float:
    return 1 + 4 * (limit - 1)


@limit.mistake(
    "diffusivities upside down",
    "Your $D_A$ and $D_B$ have changed places. Should a nimbler reagent raise the limit?",
)
def _(c_Ai: Value, c_B: Value, D_A: Value, D_B: Value) -> Value:
    return 1 + D_A * c_B / (2 * D_B * c_Ai)


@limit.mistake(
    "diffusivities left out", "That is for equal diffusivities. Do A and B travel equally fast?"
)
def _(c_Ai: Value, c_B: Value) -> Value:
    return 1 + c_B / (2 * c_Ai)


_SWAPPED = "Your $c_{A,i}$ and $c_B$ have changed places. Should more reagent raise the limit?"


@limit.mistake("concentrations upside down", _SWAPPED)
def _(c_Ai: Value, c_B: Value, D_A: Value, D_B: Value) -> Value:
    return 1 + D_B * c_Ai / (2 * D_A * c_B)


@limit.mistake(
    "left out the 1",
    "With no reagent your formula gives zero. What should the factor be then?",
    slight=True,
)
def _(limit: float) -> float:
    return limit - 1


@limit.mistake(
    "first-order factor for the limit",
    "That is Ha/tanh Ha, for this rate constant. What holds the rate back, however large the "
    "constant becomes?",
)
def _(Ha: float) -> float:
    return Ha / math.tanh(Ha)


@problem.choice(
    "Which of these describes the reaction best?",
    {
        "slow": "A slow reaction hardly happens in the film at all. What Ha does that need?",
        "fast": "That needs Ha well above 1, and yet well below the limit. Are both true?",
        "instantaneous": "Then the reagent's diffusion sets the rate. Is Ha far above the limit?",
    },
    hints=["Compare Ha with 1, and then with the limit."],
)
def speed(Ha: float, limit: float) -> str:
    return "slow" if Ha < 1 else "fast" if Ha < limit else "instantaneous"
