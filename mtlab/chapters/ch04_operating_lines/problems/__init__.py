"""Problems on operating lines, the least solvent and the least stripping gas."""

from . import balance, find_the_error, quick_checks, stripper, three_contacts, wash_oil

PROBLEMS = [
    balance.problem,
    three_contacts.problem,
    find_the_error.problem,
    stripper.problem,
    wash_oil.problem,
]
CHECKS = quick_checks.CHECKS
