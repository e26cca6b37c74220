"""Problems on transfer units."""

from . import (
    acid_and_water,
    acid_scrubber,
    column_test,
    drawn_units,
    find_the_error,
    quick_checks,
    stripper_design,
    summer_rating,
    turned_round,
    two_formulas,
)

PROBLEMS = [
    acid_scrubber.problem,
    two_formulas.problem,
    column_test.problem,
    find_the_error.problem,
    stripper_design.problem,
]
EDITIONS = {
    2: [
        acid_scrubber.problem,
        turned_round.problem,
        acid_and_water.problem,
        *PROBLEMS[3:],
        drawn_units.problem,
        summer_rating.problem,
    ]
}
CHECKS = quick_checks.CHECKS
