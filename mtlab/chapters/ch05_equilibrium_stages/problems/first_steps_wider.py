"""The first steps, with lines so far from parallel that no wrong rule gives the right number."""

from mtlab.homework import Draw, Givens, Problem

from . import first_steps

problem = Problem("stages_first_steps_wider", "The first steps", first_steps.problem.statement)
problem.steps, problem.parts = first_steps.problem.steps, first_steps.problem.parts


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "Y_1": draw.between(0.07, 0.09, 0.002),
        "X_0": draw.between(0.003, 0.005, 0.001),
        "carrier": draw.between(46, 52, 2, "kmol/h"),
        "solvent": draw.between(190, 210, 5, "kmol/h"),
        "m": draw.between(2.1, 2.4, 0.1),
    }
