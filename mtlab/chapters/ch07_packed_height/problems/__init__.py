"""Problems on the height of a packed bed."""

from . import closed_form, find_the_error, one_slice, quick_checks, simpson, so2_design

PROBLEMS = [
    one_slice.problem,
    closed_form.problem,
    simpson.problem,
    find_the_error.problem,
    so2_design.problem,
]
CHECKS = quick_checks.CHECKS
