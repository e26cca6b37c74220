"""Problems on transfer units."""

from . import (
    acid_scrubber,
    column_test,
    find_the_error,
    quick_checks,
    stripper_design,
    two_formulas,
)

PROBLEMS = [
    acid_scrubber.problem,
    two_formulas.problem,
    column_test.problem,
    find_the_error.problem,
    stripper_design.problem,
]
CHECKS = quick_checks.CHECKS
