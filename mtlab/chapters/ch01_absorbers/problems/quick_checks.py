"""The chapter's quick checks, which are not marked."""

from mtlab.homework import Problem

leaner_gas = Problem("absorbers_check_leaner_gas", "A leaner gas")


@leaner_gas.choice(
    "The CO₂ in the biogas drops from 40 % to 20 %, with the same total flow. You still remove "
    "95 % of it. What does the least water do?",
    {
        "hardly changes": "",
        "halves": "There is half as much CO₂ to catch. But can each tonne of water still hold as "
        "much as before?",
        "doubles": "Each tonne of water does hold half as much. But is there as much CO₂ to catch?",
    },
    hints=["Two things change: the CO₂ to be caught, and its partial pressure."],
)
def change() -> str:
    return "hardly changes"


at_night = Problem("absorbers_check_at_night", "A quiet night")


@at_night.choice(
    "A sieve-tray absorber works well at its greatest gas flow. At night the gas falls to a third "
    "of that, and the trays' efficiency drops. What is the cause?",
    {
        "weeping": "",
        "entrainment": "Drops are carried up when the gas is fast. Is it fast at night?",
        "flooding": "A column floods when a flow is too great. Has either flow risen?",
    },
    hints=["What keeps the liquid from falling through the holes of a sieve tray?"],
)
def cause() -> str:
    return "weeping"


acid_vent = Problem("absorbers_check_acid_vent", "An acid vent")


@acid_vent.choice(
    "A vent of wet hydrogen chloride is scrubbed in a column 0.3 m across, and its fan has little "
    "pressure to spare. What would you put in the column?",
    {
        "packing": "",
        "trays": "Could you fit trays in so narrow a shell? What would the acid do to them, and "
        "their pools to the fan?",
    },
    hints=["The question holds three clues. Put each on one side of the balance."],
)
def filling() -> str:
    return "packing"


CHECKS = [leaner_gas, at_night, acid_vent]
