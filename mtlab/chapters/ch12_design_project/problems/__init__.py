"""Problems on an absorber and its stripper, from the lean solvent to a whole design."""

from . import (
    closed_forms,
    cost_and_margin,
    drawn_stripper,
    find_the_error,
    how_lean,
    quick_checks,
    short_of_steam,
    two_tray_columns,
    unlike_columns,
    whole_design,
    wider_beds,
)

PROBLEMS = [
    how_lean.problem,
    two_tray_columns.problem,
    closed_forms.problem,
    find_the_error.problem,
    cost_and_margin.problem,
    whole_design.problem,
]
EDITIONS = {
    2: [
        how_lean.problem,
        unlike_columns.problem,
        closed_forms.problem,
        find_the_error.problem,
        wider_beds.problem,
        short_of_steam.problem,
        drawn_stripper.problem,
    ]
}
CHECKS = quick_checks.CHECKS
