"""Problems on flooding and the diameter of a column."""

from . import (
    acetone_design,
    dry_packing,
    fan_limit,
    find_the_error,
    more_pressure,
    quick_checks,
    sieve_tray,
    souders_brown,
    spare_shell,
    stock_shell,
)

PROBLEMS = [
    souders_brown.problem,
    more_pressure.problem,
    spare_shell.problem,
    find_the_error.problem,
    acetone_design.problem,
]
EDITIONS = {
    2: [
        souders_brown.problem,
        more_pressure.problem,
        dry_packing.problem,
        find_the_error.problem,
        stock_shell.problem,
        fan_limit.problem,
        sieve_tray.problem,
    ]
}
CHECKS = quick_checks.CHECKS
