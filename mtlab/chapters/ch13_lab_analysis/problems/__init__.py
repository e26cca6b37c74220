"""Problems on runs with a laboratory column."""

from . import (
    balance,
    does_it_count,
    end_effects,
    errors,
    find_the_error,
    one_run,
    pressure_drops,
    quick_checks,
    split,
    stripper_runs,
    wider_runs,
)

PROBLEMS = [
    balance.problem,
    one_run.problem,
    errors.problem,
    does_it_count.problem,
    find_the_error.problem,
    split.problem,
]
EDITIONS = {
    2: [
        balance.problem,
        stripper_runs.problem,
        end_effects.problem,
        does_it_count.problem,
        wider_runs.problem,
        split.problem,
        pressure_drops.problem,
    ]
}
CHECKS = quick_checks.CHECKS
