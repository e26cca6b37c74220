"""Find the error again, with a solvent so loaded that no dilute formula is right by chance."""

from mtlab.homework import Draw, Givens, Problem

from .find_the_error import problem as first
from .find_the_error import with_working

problem = Problem("lines_loaded_solvent", first.title, first.statement)
problem.parts, problem.steps = first.parts, first.steps


@problem.numbers
def _(draw: Draw) -> Givens:
    gas, m = draw.between(60, 100, 10), draw.between(2.2, 2.5, 0.1)
    y_in, recovery = draw.between(0.14, 0.16, 0.01), draw.between(0.66, 0.72, 0.02)
    x_in, slip = draw.between(0.012, 0.014, 0.0005), draw.choice([1, 2, 3, 4])
    return with_working(gas, m, y_in, recovery, x_in, slip)
