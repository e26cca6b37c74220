"""Problems on the two films, the interface and the overall coefficients."""

from . import (
    backwards,
    bubble,
    clear_split,
    curved_line,
    find_the_error,
    finer_bubbles,
    formulas,
    in_series,
    measured_curve,
    quick_checks,
    rich_gas,
    richer_interface,
)

PROBLEMS = [
    in_series.problem,
    formulas.problem,
    bubble.problem,
    find_the_error.problem,
    curved_line.problem,
    rich_gas.problem,
]
EDITIONS = {
    2: [
        clear_split.problem,
        formulas.problem,
        finer_bubbles.problem,
        find_the_error.problem,
        measured_curve.problem,
        richer_interface.problem,
        backwards.problem,
    ]
}
CHECKS = quick_checks.CHECKS
