"""Problems on an absorber and its stripper, from the lean solvent to a whole design."""

from . import (
    closed_forms,
    cost_and_margin,
    find_the_error,
    how_lean,
    quick_checks,
    two_tray_columns,
    whole_design,
)

PROBLEMS = [
    how_lean.problem,
    two_tray_columns.problem,
    closed_forms.problem,
    find_the_error.problem,
    cost_and_margin.problem,
    whole_design.problem,
]
CHECKS = quick_checks.CHECKS
