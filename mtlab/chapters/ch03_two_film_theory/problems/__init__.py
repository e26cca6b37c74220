"""Problems on the two films, the interface and the overall coefficients."""

from . import bubble, curved_line, find_the_error, formulas, in_series, quick_checks, rich_gas

PROBLEMS = [
    in_series.problem,
    formulas.problem,
    bubble.problem,
    find_the_error.problem,
    curved_line.problem,
    rich_gas.problem,
]
CHECKS = quick_checks.CHECKS
