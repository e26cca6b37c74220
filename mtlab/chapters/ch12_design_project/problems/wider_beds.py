"""The cheapest flow and a margin, with a cross-section too far from 1 m² to be left out."""

from mtlab.homework import Draw, Givens, Problem

from . import cost_and_margin
from .shared import take_over

problem = Problem(
    "loop_wider_beds", cost_and_margin.problem.title, cost_and_margin.problem.statement
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return cost_and_margin.four_designs(
        draw, (1.3, 1.5), [1200, 1500, 2000, 4000, 6000, 8000, 9000]
    )


take_over(problem, cost_and_margin.problem)
