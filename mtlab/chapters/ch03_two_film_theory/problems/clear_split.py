"""Two resistances again, split so that no wrong share is right by chance."""

from mtlab.homework import Draw, Givens, Problem

from .in_series import numbers
from .in_series import problem as first

problem = Problem("films_clear_split", first.title, first.statement)
problem.parts, problem.steps = first.parts, first.steps


@problem.numbers
def _(draw: Draw) -> Givens:
    return numbers(draw, [0.27, 0.33, 0.43, 1.8, 2.0, 2.2])
