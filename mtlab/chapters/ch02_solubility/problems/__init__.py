"""Problems on solubility and the equilibrium curve."""

from . import (
    cold_river,
    find_the_error,
    henry_forms,
    measured_point,
    quick_checks,
    water_loop,
    which_way,
)

PROBLEMS = [
    which_way.problem,
    henry_forms.problem,
    cold_river.problem,
    measured_point.problem,
    find_the_error.problem,
    water_loop.problem,
]
CHECKS = quick_checks.CHECKS
