"""Problems on the least solvent, on pressure, and on choosing equipment."""

from . import amine, biogas_design, equipment, find_the_error, least_water, one_stage, quick_checks

PROBLEMS = [
    least_water.problem,
    equipment.problem,
    one_stage.problem,
    find_the_error.problem,
    amine.problem,
    biogas_design.problem,
]
CHECKS = quick_checks.CHECKS
