"""Problems on runs with a laboratory column."""

from . import balance, does_it_count, errors, find_the_error, one_run, quick_checks, split

PROBLEMS = [
    balance.problem,
    one_run.problem,
    errors.problem,
    does_it_count.problem,
    find_the_error.problem,
    split.problem,
]
CHECKS = quick_checks.CHECKS
