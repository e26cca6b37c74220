"""Problems on the height of a packed bed."""

from . import (
    closed_form,
    degasser,
    drawn_absorber,
    drawn_stripper,
    find_the_error,
    flux_error,
    one_slice,
    quick_checks,
    simpson,
    so2_design,
)

PROBLEMS = [
    one_slice.problem,
    closed_form.problem,
    simpson.problem,
    find_the_error.problem,
    so2_design.problem,
]
EDITIONS = {
    2: [
        *PROBLEMS[:3],
        flux_error.problem,
        drawn_absorber.problem,
        drawn_stripper.problem,
        degasser.problem,
    ]
}
CHECKS = quick_checks.CHECKS
