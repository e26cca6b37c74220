"""Problems on correlations for the height of a transfer unit."""

from . import (
    acetone_design,
    acid_scrubber,
    channels,
    find_the_error,
    gas_film,
    kister,
    kister_backwards,
    liquid_film,
    pilot_runs,
    quick_checks,
)

PROBLEMS = [
    liquid_film.problem,
    gas_film.problem,
    kister.problem,
    find_the_error.problem,
    acetone_design.problem,
]
EDITIONS = {
    2: [
        liquid_film.problem,
        acid_scrubber.problem,
        kister_backwards.problem,
        find_the_error.problem,
        acetone_design.problem,
        pilot_runs.problem,
        channels.problem,
    ]
}
CHECKS = quick_checks.CHECKS
