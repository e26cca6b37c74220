"""Problems on flooding and the diameter of a column."""

from . import (
    acetone_design,
    find_the_error,
    more_pressure,
    quick_checks,
    souders_brown,
    spare_shell,
)

PROBLEMS = [
    souders_brown.problem,
    more_pressure.problem,
    spare_shell.problem,
    find_the_error.problem,
    acetone_design.problem,
]
CHECKS = quick_checks.CHECKS
