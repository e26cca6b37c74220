"""A rich gas again, with a slower liquid film, so that no wrong flux law is right by chance."""

from mtlab import Q
from mtlab.homework import Draw, Givens, Problem

from .rich_gas import problem as first
from .shared import FLUX

problem = Problem("films_richer_interface", first.title, first.statement)
problem.parts, problem.steps = first.parts, first.steps


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "y": draw.between(0.48, 0.53, 0.01),
        "x": draw.between(0.02, 0.04, 0.005),
        "m": draw.between(1.3, 1.6, 0.05),
        "k_y_prime": draw.between(0.0012, 0.0015, 0.0001, FLUX),
        "k_x_prime": draw.between(0.0026, 0.003, 0.0001, FLUX),
        "duty": draw.choice([Q(n, "kmol/h") for n in (18, 27, 36)]),
    }
