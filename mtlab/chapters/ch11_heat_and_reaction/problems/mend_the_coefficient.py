"""Find the error in an enhanced overall coefficient, and work it through to the end."""

import math

from mtlab.chapters.common.equations import PER_VOLUME
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step
from mtlab.homework import Problem
from mtlab.units import Value

from . import films, find_the_error

problem = Problem(
    "reaction_mend_the_coefficient", "Find the error", find_the_error.problem.statement
)

problem.numbers(find_the_error.problem.draw)
ask_for_the_wrong_step(problem)
films.add_first_order_constant(problem)
films.add_hatta_number(problem)


@problem.step("the enhancement factor")
def beta(hatta: float) -> float:
    return hatta / math.tanh(hatta)


films.add_middling_mistakes(beta)


@problem.step("the gas film's resistance", films.RESISTANCE)
def gas_film(k_ya: Value) -> Value:
    return 1 / k_ya


@problem.step("the liquid film's resistance, on the gas's basis", films.RESISTANCE)
def liquid_film(m_0: float, beta: float, k_xa: Value) -> Value:
    return m_0 / (beta * k_xa)


# Every slip reaches the classmate's last line, so this answer is never printed.
@problem.number(
    "What should $K_ya$ be, by the film theory?",
    PER_VOLUME,
    sensible=(0.012, 0.04),
    possible=lambda k_ya: (0, k_ya),
    points=2,
    hints=[
        "Mend the wrong step, and work the later ones again from your own number.",
        "This reaction is neither slow nor fast, and it helps only one of the two films.",
    ],
)
def K_ya(gas_film: Value, liquid_film: Value) -> Value:
    return 1 / (gas_film + liquid_film)


films.add_overall_mistakes(K_ya, liquid_film, "beta")
