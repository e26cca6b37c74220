"""The chapter's quick checks, which are not marked."""

from mtlab.homework import Problem

toluene = Problem("solubility_check_toluene", "Toluene in oil and in water")


@toluene.number(
    "At 25 °C and 1 atm, toluene has $m = 0.038$ in an oil with which it is ideal, and $m = 360$ "
    "in water. What is its $\\gamma$ in water?",
    sensible=(1000, 20_000),
    hints=["What do the two slopes have in common?", "What is $\\gamma$ in the oil?"],
)
def activity() -> float:
    return 360 / 0.038


@activity.mistake(
    "ratio upside down",
    "A $\\gamma$ below 1 would mean that water holds toluene better than the oil does. Does it?",
)
def _() -> float:
    return 0.038 / 360


shortcut = Problem("solubility_check_shortcut", "A dilute liquid")


@shortcut.number(
    "A solute has $m = 40$, and the liquid has only $X = 0.004$. What is $Y^*$?",
    sensible=(0.1, 0.3),
    hints=["The liquid is dilute. Is the gas?"],
)
def gas_ratio() -> float:
    return 40 * 0.004 / (1 + (1 - 40) * 0.004)


@gas_ratio.mistake(
    "ratios for fractions",
    "That is the shortcut $Y = mX$, which needs both phases to be dilute. Is this gas dilute?",
)
def _() -> float:
    return 40 * 0.004


CHECKS = [toluene, shortcut]
