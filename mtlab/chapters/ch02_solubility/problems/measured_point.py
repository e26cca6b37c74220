"""A point from a measured table."""

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

problem = Problem(
    "solubility_measured_point",
    "A point from a measured table",
    """
    At 20 °C, a solution of [[grams]] g of ammonia in 100 g of water exerts [[mmHg]] mmHg of
    ammonia. You need this point for a column at [[pressure]]. Ammonia is 17.03 g/mol, water is
    18.02 g/mol, and 760 mmHg is 101.3 kPa.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    grams, mmHg = draw.choice([(7.5, 50.0), (10.0, 69.6), (15.0, 114.0)])
    return {"grams": grams, "mmHg": mmHg, "pressure": draw.between(120, 220, 5, "kPa")}


def _moles_per_mole(grams: float) -> float:
    return grams / 17.03 / (100 / 18.02)


@problem.number(
    "What is the liquid's mole fraction, $x$?",
    sensible=(0.07, 0.14),
    hints=["Turn both masses into moles.", "A mole fraction is a share of all the moles."],
)
def liquid_fraction(grams: float) -> float:
    return _moles_per_mole(grams) / (1 + _moles_per_mole(grams))


mistakes.ratio_for_fraction(
    liquid_fraction,
    "That is $X$, the moles of ammonia for each mole of water. What goes underneath in a fraction?",
)


@liquid_fraction.mistake(
    "mass fraction for mole fraction",
    "That is ammonia's share of the mass. Do a gram of ammonia and a gram of water hold the same "
    "number of moles?",
)
def _(grams: float) -> float:
    return grams / (100 + grams)


@problem.number(
    "What is the mole fraction $y^*$ in the column's gas, in equilibrium with it?",
    sensible=(0.03, 0.13),
    hints=["The table fixes the partial pressure, whatever the total pressure is."],
)
def gas_fraction(mmHg: float, pressure: Value) -> Value:
    return mmHg / 760 * Q(101.3, "kPa") / pressure


@gas_fraction.mistake(
    "1 atm for the column's pressure",
    "That is the mole fraction at 760 mmHg. What is the total pressure in this column?",
)
def _(mmHg: float) -> float:
    return mmHg / 760


@gas_fraction.mistake(
    "mmHg over kPa", "You have divided mmHg by kPa. What must two pressures share to give a ratio?"
)
def _(mmHg: float, pressure: Value) -> float:
    return mmHg / pressure.m_as("kPa")


@problem.number(
    "Very dilute ammonia has $H$ = 77 kPa. How many times larger is the measured $y^*$ than the "
    "one that Henry's law predicts at this $x$?",
    sensible=(1.1, 1.5),
    hints=["Find $m$ at the column's pressure, and then $mx$."],
)
def over_henry(liquid_fraction: float, gas_fraction: float, pressure: Value) -> Value:
    return gas_fraction / (Q(77, "kPa") / pressure * liquid_fraction)


mistakes.upside_down(
    over_henry,
    "ratio upside down",
    "That is the prediction over the measurement. Does ammonia's curve bend above its line, or "
    "below?",
)
