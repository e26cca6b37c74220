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

_H = Q(77, "kPa")


@problem.numbers
def _(draw: Draw) -> Givens:
    grams, mmHg = draw.choice([(7.5, 50.0), (10.0, 69.6), (15.0, 114.0)])
    return {"grams": grams, "mmHg": mmHg, "pressure": draw.between(120, 220, 5, "kPa")}


@problem.step("the ammonia in 100 g of water", "mol")
def ammonia(grams: float) -> Value:
    return Q(grams / 17.03, "mol")


@problem.step("the ammonia and the water together", "mol")
def solution(ammonia: Value) -> Value:
    return ammonia + Q(100 / 18.02, "mol")


@solution.mistake(
    "100 g of solution",
    "You have taken the ammonia out of the 100 g. Is that the solution's mass, or the water's?",
)
def _(ammonia: Value, grams: float) -> Value:
    return ammonia + Q((100 - grams) / 18.02, "mol")


@problem.number(
    "What is the liquid's mole fraction, $x$?",
    sensible=(0.07, 0.14),
    hints=["Turn both masses into moles.", "A mole fraction is a share of all the moles."],
)
def liquid_fraction(ammonia: Value, solution: Value) -> Value:
    return ammonia / solution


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


@liquid_fraction.mistake(
    "mass ratio for mole fraction",
    "That is the grams of ammonia for each gram of water. What does a mole fraction count?",
)
def _(grams: float) -> float:
    return grams / 100


@liquid_fraction.mistake(
    "molar masses swapped",
    "You have the two molar masses the wrong way round. Which belongs to ammonia, and do you "
    "multiply by it or divide?",
)
def _(grams: float) -> float:
    return grams / 18.02 / (grams / 18.02 + 100 / 17.03)


@problem.step("ammonia's partial pressure", "kPa")
def partial_pressure(mmHg: float) -> Value:
    return mmHg / 760 * Q(101.3, "kPa")


@partial_pressure.mistake(
    "mmHg over kPa", "You have taken mmHg as kPa. What must two pressures share to give a ratio?"
)
def _(mmHg: float) -> Value:
    return Q(mmHg, "kPa")


@partial_pressure.mistake(
    "conversion upside down",
    "Your conversion is the wrong way up. Should a pressure be more kPa than mmHg, or fewer?",
)
def _(mmHg: float) -> Value:
    return Q(mmHg * 760 / 101.3, "kPa")


@partial_pressure.mistake(
    "partial pressure taken as vapour pressure",
    "You have multiplied by $x$, as in Raoult's law. Is the table's pressure that of pure ammonia, "
    "or of this solution?",
)
def _(partial_pressure: Value, grams: float) -> Value:
    return partial_pressure * grams / (grams + 100 * 17.03 / 18.02)


@problem.number(
    "What is the mole fraction $y^*$ in the column's gas, in equilibrium with it?",
    sensible=(0.03, 0.13),
    hints=["The table fixes the partial pressure, whatever the total pressure is."],
)
def gas_fraction(partial_pressure: Value, pressure: Value) -> Value:
    return partial_pressure / pressure


mistakes.ratio_for_fraction(
    gas_fraction, "That is $Y^*$, the ammonia for each mole of carrier. What is its share of all?"
)


@gas_fraction.mistake(
    "1 atm for the column's pressure",
    "That is the mole fraction at 760 mmHg. What is the total pressure in this column?",
)
def _(mmHg: float) -> float:
    return mmHg / 760


@gas_fraction.mistake(
    "partial pressure added to the total",
    "You have added the ammonia's pressure to the column's. Is it not in the total already?",
)
def _(partial_pressure: Value, pressure: Value) -> Value:
    return partial_pressure / (pressure + partial_pressure)


@gas_fraction.mistake(
    "Henry's law for the measurement",
    "That is what Henry's law predicts. What pressure was measured over this solution?",
)
def _(liquid_fraction: float, pressure: Value) -> Value:
    return _H / pressure * liquid_fraction


@problem.step("the $y^*$ that Henry's law predicts")
def y_by_henry(liquid_fraction: float, pressure: Value) -> Value:
    return _H / pressure * liquid_fraction


@y_by_henry.mistake(
    "partial pressure for mole fraction",
    "$Hx$ is a partial pressure, and you have set a mole fraction against it. What turns it into "
    "$y^*$?",
)
def _(liquid_fraction: float) -> float:
    return _H.m_as("kPa") * liquid_fraction


@y_by_henry.mistake(
    "1 atm for the column's pressure",
    "Your prediction is for 1 atm. At what pressure is your measured $y^*$?",
)
def _(liquid_fraction: float) -> Value:
    return _H / Q(1, "atm") * liquid_fraction


@y_by_henry.mistake(
    "P/H for H/P", "Your slope is $P/H$. Put $p = yP$ into Henry's law: which goes on top?"
)
def _(liquid_fraction: float, pressure: Value) -> Value:
    return pressure / _H * liquid_fraction


@problem.number(
    "Very dilute ammonia has $H$ = 77 kPa. What is the measured $y^*$, divided by the one that "
    "Henry's law predicts at this $x$?",
    sensible=(1.1, 1.5),
    hints=["Find $m$ at the column's pressure, and then $mx$."],
)
def over_henry(gas_fraction: float, y_by_henry: float) -> float:
    return gas_fraction / y_by_henry


mistakes.upside_down(
    over_henry,
    "ratio upside down",
    "That is the prediction over the measurement. Does ammonia's curve bend above its line, or "
    "below?",
)
mistakes.spoil(
    over_henry,
    "excess for ratio",
    "That is the excess, as a share of the prediction. What is the one over the other?",
    lambda ratio: ratio - 1,
)


@over_henry.mistake("difference for ratio", "That is the gap between the two. What is their ratio?")
def _(gas_fraction: float, y_by_henry: float) -> float:
    return gas_fraction - y_by_henry


@over_henry.mistake(
    "measured slope for ratio", "That is the measured $y^*/x$. What does Henry's law make it?"
)
def _(gas_fraction: float, liquid_fraction: float) -> float:
    return gas_fraction / liquid_fraction
