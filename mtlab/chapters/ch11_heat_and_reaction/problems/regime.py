"""Slow, fast or instantaneous?"""

import math

from mtlab import Q
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from .shared import CONCENTRATION, hatta_number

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


@problem.number(
    "What is the Hatta number?",
    sensible=(0.05, 10_000),
    hints=["First turn the second-order constant into a first-order one."],
)
def Ha(k_2: Value, c_B: Value, D_A: Value, k_L: Value) -> float:
    return hatta_number(k_2 * c_B, D_A, k_L)


@Ha.mistake("k₂ for k₁", "Check the units of your Ha. What must multiply $k_2$ to give 1/s?")
def _(Ha: float, c_B: Value) -> float:
    return Ha / math.sqrt(c_B.magnitude)


@Ha.mistake("Ha² for Ha", "That is the time to diffuse over the time to react. Is that Ha itself?")
def _(Ha: float) -> float:
    return Ha**2


@problem.number(
    "What is the greatest enhancement factor that any rate constant could give?",
    sensible=(50, 250),
    hints=["In that limit A and B meet at a plane, and only diffusion sets the rate."],
)
def limit(c_Ai: Value, c_B: Value, D_A: Value, D_B: Value) -> Value:
    return 1 + D_B * c_B / (2 * D_A * c_Ai)


@limit.mistake(
    "left out the stoichiometry", "That is for one mole of B to each of A. How many does it take?"
)
def _(limit: float) -> float:
    return 1 + 2 * (limit - 1)


@limit.mistake(
    "diffusivities upside down",
    "Your $D_A$ and $D_B$ have changed places. Should a nimbler reagent raise the limit?",
)
def _(c_Ai: Value, c_B: Value, D_A: Value, D_B: Value) -> Value:
    return 1 + D_A * c_B / (2 * D_B * c_Ai)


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
