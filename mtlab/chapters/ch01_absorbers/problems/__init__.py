"""Problems on the least solvent, on pressure, and on choosing equipment."""

from . import (
    air_stripper,
    amine,
    biogas_design,
    equipment,
    find_the_error,
    least_water,
    one_stage,
    quick_checks,
    three_oils,
)

PROBLEMS = [
    least_water.problem,
    equipment.problem,
    one_stage.problem,
    find_the_error.problem,
    amine.problem,
    biogas_design.problem,
]
EDITIONS = {2: [three_oils.problem, *PROBLEMS[1:], air_stripper.problem]}
CHECKS = quick_checks.CHECKS
