"""What a given loop does, with two factors that cannot be taken for each other."""

from mtlab.homework import Draw, Givens, Problem

from . import two_tray_columns
from .shared import take_over

problem = Problem(
    "loop_unlike_columns", "What a given loop does", two_tray_columns.problem.statement
)


@problem.numbers
def _(draw: Draw) -> Givens:
    absorber_stages, stripper_stages = draw.choice([(2, 4), (2, 5), (3, 2), (4, 2)])
    return {
        "solvent": draw.between(47, 50, 1, "kmol/h"),
        "carrier": draw.between(190, 210, 5, "kmol/h"),
        "steam": draw.between(18.5, 19.5, 0.5, "kmol/h"),
        "m_cold": draw.between(0.115, 0.125, 0.005),
        "m_hot": draw.between(3.0, 3.2, 0.1),
        "absorber_stages": absorber_stages,
        "stripper_stages": stripper_stages,
    }


take_over(problem, two_tray_columns.problem)
