"""Problems on the heat of solution, and on absorption with reaction."""

from . import (
    bottom_tray,
    co2_design,
    find_the_error,
    least_water,
    quick_checks,
    regime,
    warm_outlet,
)

PROBLEMS = [
    warm_outlet.problem,
    least_water.problem,
    bottom_tray.problem,
    regime.problem,
    find_the_error.problem,
    co2_design.problem,
]
CHECKS = quick_checks.CHECKS
