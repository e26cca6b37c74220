"""Problems on Kremser's equation."""

from . import air_stripper, find_the_error, group_design, how_clean, quick_checks, rating

PROBLEMS = [
    rating.problem,
    how_clean.problem,
    air_stripper.problem,
    find_the_error.problem,
    group_design.problem,
]
CHECKS = quick_checks.CHECKS
