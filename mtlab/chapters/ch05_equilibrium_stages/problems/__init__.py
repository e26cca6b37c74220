"""Problems on equilibrium stages and real trays."""

from . import (
    ammonia_table,
    find_the_error,
    first_steps,
    first_steps_wider,
    froth_to_trays,
    oil_design,
    one_real_tray,
    quick_checks,
    rating,
    real_trays,
    steam_stripper,
    to_trays,
)

PROBLEMS = [
    first_steps.problem,
    one_real_tray.problem,
    to_trays.problem,
    find_the_error.problem,
    rating.problem,
    oil_design.problem,
]
EDITIONS = {
    2: [
        first_steps_wider.problem,
        one_real_tray.problem,
        froth_to_trays.problem,
        find_the_error.problem,
        ammonia_table.problem,
        steam_stripper.problem,
        real_trays.problem,
    ]
}
CHECKS = quick_checks.CHECKS
