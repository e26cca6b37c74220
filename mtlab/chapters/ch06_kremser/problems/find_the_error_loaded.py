"""Find the error, with solvent so loaded that a wrong floor always shows in the count."""

from mtlab.homework import Draw, Givens, Problem

from . import find_the_error

problem = Problem(
    "kremser_find_the_error_loaded", "Find the error", find_the_error.problem.statement
)
problem.steps, problem.parts = find_the_error.problem.steps, find_the_error.problem.parts


@problem.numbers
def _(draw: Draw) -> Givens:
    gas, liquid = draw.between(76, 84, 2), draw.between(240, 270, 5)
    y_in, y_out = draw.between(0.012, 0.016, 0.001), draw.between(0.0019, 0.0022, 0.0001)
    x_in, m = draw.between(0.0007, 0.0008, 0.00005), draw.between(1.8, 2.0, 0.05)
    return find_the_error.with_a_slip(draw, gas, liquid, y_in, y_out, x_in, m)
