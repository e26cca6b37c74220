"""Problems on Kremser's equation."""

from . import (
    against_steps,
    air_stripper,
    find_the_error,
    find_the_error_loaded,
    groundwater,
    group_design,
    how_clean,
    quick_checks,
    rating,
    rich_gas,
    two_solvents,
)

PROBLEMS = [
    rating.problem,
    how_clean.problem,
    air_stripper.problem,
    find_the_error.problem,
    group_design.problem,
]
EDITIONS = {
    2: [
        against_steps.problem,
        how_clean.problem,
        groundwater.problem,
        find_the_error_loaded.problem,
        group_design.problem,
        two_solvents.problem,
        rich_gas.problem,
    ]
}
CHECKS = quick_checks.CHECKS
