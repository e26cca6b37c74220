"""Problems on correlations for the height of a transfer unit."""

from . import acetone_design, find_the_error, gas_film, kister, liquid_film, quick_checks

PROBLEMS = [
    liquid_film.problem,
    gas_film.problem,
    kister.problem,
    find_the_error.problem,
    acetone_design.problem,
]
CHECKS = quick_checks.CHECKS
