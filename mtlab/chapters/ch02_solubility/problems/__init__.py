"""Problems on solubility and the equilibrium curve."""

from . import (
    carbonator,
    cold_river,
    find_the_error,
    henry_forms,
    measured_point,
    quick_checks,
    sealed_flask,
    so2_table,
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
EDITIONS = {
    2: [
        sealed_flask.problem,
        henry_forms.problem,
        cold_river.problem,
        so2_table.problem,
        find_the_error.problem,
        water_loop.problem,
        carbonator.problem,
    ]
}
CHECKS = quick_checks.CHECKS
