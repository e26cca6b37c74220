"""Problems on operating lines, the least solvent and the least stripping gas."""

from . import (
    ammonia,
    balance,
    find_the_error,
    from_readings,
    less_water,
    loaded_solvent,
    quick_checks,
    stripper,
    swing,
    three_contacts,
    two_strippers,
    us_units,
    wash_oil,
)

PROBLEMS = [
    balance.problem,
    three_contacts.problem,
    find_the_error.problem,
    stripper.problem,
    wash_oil.problem,
]
EDITIONS = {
    2: [
        from_readings.problem,
        less_water.problem,
        loaded_solvent.problem,
        ammonia.problem,
        swing.problem,
        two_strippers.problem,
        us_units.problem,
    ]
}
CHECKS = quick_checks.CHECKS
