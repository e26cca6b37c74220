"""Find the error in an enhanced overall coefficient."""

import math

from mtlab import Q
from mtlab.chapters.common.equations import PER_VOLUME
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded

from . import films
from .shared import CONCENTRATION, overall_coefficient

problem = Problem(
    "reaction_find_the_error",
    "Find the error",
    """
    A solute with a physical slope of $m_0$ = [[m_0]] reacts irreversibly with a reagent in large
    excess, at $c_B$ = [[c_B]]. The second-order constant is $k_2$ = [[k_2]], and the solute's
    diffusivity is [[D_A]]. Without reaction $k_L$ = [[k_L]], $k_xa$ = [[k_xa]] and
    $k_ya$ = [[k_ya]]. The bulk liquid holds no free solute. A classmate finds the overall
    coefficient like this. One step is wrong, and the later ones carry its result along.

    1. The first-order constant is $k_1$ = [[step_1]] s⁻¹.
    2. The Hatta number is [[step_2]].
    3. The enhancement factor is $\\beta$ = [[step_3]].
    4. The overall coefficient is $K_ya$ = [[step_4]] kmol/(m³ s).
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    m_0, c_B, k_2 = draw.between(40, 60, 5), draw.between(0.4, 0.6, 0.1), draw.between(90, 110, 5)
    D_A, k_L = draw.between(1.6e-9, 1.9e-9, 1e-10), draw.between(1.9e-4, 2.1e-4, 1e-5)
    k_xa, k_ya = draw.between(0.8, 1.2, 0.1), draw.between(0.06, 0.09, 0.005)
    slip = draw.choice([1, 2, 3, 4])
    k_1 = rounded(k_2 / c_B if slip == 1 else k_2 * c_B, 4)
    hatta = rounded((math.sqrt(k_1 * D_A) / k_L) ** (2 if slip == 2 else 1), 4)
    beta = rounded(hatta if slip == 3 else hatta / math.tanh(hatta), 4)
    K_ya = rounded(overall_coefficient(k_ya, k_xa, 1 if slip == 4 else m_0, beta), 4)
    return {
        "m_0": m_0,
        "c_B": Q(c_B, CONCENTRATION),
        "k_2": Q(k_2, "m^3/kmol/s"),
        "D_A": Q(D_A, "m^2/s"),
        "k_L": Q(k_L, "m/s"),
        "k_xa": Q(k_xa, PER_VOLUME),
        "k_ya": Q(k_ya, PER_VOLUME),
    } | worked_steps(slip, k_1, hatta, beta, K_ya)


ask_for_the_wrong_step(problem)


films.add_first_order_constant(problem)
films.add_hatta_number(problem)


@problem.number(
    "What should $\\beta$ be, by the film theory?",
    sensible=(1.3, 2.1),
    possible=(1, math.inf),
    hints=["This reaction is neither slow nor fast, so you need the whole formula."],
)
def beta(hatta: float) -> float:
    return hatta / math.tanh(hatta)


films.add_middling_mistakes(beta)
