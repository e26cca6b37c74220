"""The balance again, cut well above where a co-current line would cross the right one."""

from mtlab.homework import Draw, Givens, Problem

from .balance import problem as first
from .shared import FLOW

problem = Problem("lines_upper_cut", first.title, first.statement)
problem.parts, problem.steps = first.parts, first.steps


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "gas": draw.between(90, 104, 2, FLOW),
        "y_in": draw.between(0.22, 0.27, 0.01),
        "recovery": draw.between(0.80, 0.88, 0.01),
        "liquid": draw.between(260, 310, 10, FLOW),
        "x_cut": draw.between(0.016, 0.022, 0.002),
    }
