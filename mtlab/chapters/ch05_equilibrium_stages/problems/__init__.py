"""Problems on equilibrium stages and real trays."""

from . import find_the_error, first_steps, oil_design, one_real_tray, quick_checks, rating, to_trays

PROBLEMS = [
    first_steps.problem,
    one_real_tray.problem,
    to_trays.problem,
    find_the_error.problem,
    rating.problem,
    oil_design.problem,
]
CHECKS = quick_checks.CHECKS
