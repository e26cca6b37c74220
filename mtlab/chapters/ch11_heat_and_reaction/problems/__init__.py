"""Problems on the heat of solution, and on absorption with reaction."""

from . import (
    bottom_tray,
    co2_design,
    critical_reagent,
    drawn_pinch,
    find_the_error,
    least_water,
    mend_the_coefficient,
    quick_checks,
    regime,
    warm_outlet,
)

PROBLEMS = [
    warm_outlet.problem,
    least_water.problem,
    bottom_tray.problem,
    regime.problem,
    find_the_error.problem,
    co2_design.problem,
]
EDITIONS = {
    2: [
        warm_outlet.problem,
        drawn_pinch.problem,
        bottom_tray.problem,
        regime.problem,
        mend_the_coefficient.problem,
        co2_design.problem,
        critical_reagent.problem,
    ]
}
CHECKS = quick_checks.CHECKS
