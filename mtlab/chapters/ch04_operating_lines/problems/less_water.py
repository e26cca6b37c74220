"""The three contacts again, with no m of 1, and no recovery so near a half as to match the rest."""

from dataclasses import replace

from mtlab import Q
from mtlab.homework import Draw, Givens, Problem, rounded

from .shared import FLOW
from .three_contacts import problem as first

problem = Problem("lines_less_water", first.title, first.statement)
# A copy, since the first edition's formula must stay at one point.
problem.parts = [replace(first.parts[0], points=2), *first.parts[1:]]
problem.steps = first.steps


@problem.numbers
def _(draw: Draw) -> Givens:
    m, gas = draw.between(1.3, 1.9, 0.1), draw.between(100, 160, 10)
    factor = draw.choice([0.59, 0.62, 0.65, 0.68, 0.71])
    return {"gas": Q(gas, FLOW), "liquid": Q(rounded(factor * m * gas), FLOW), "m": m}
