"""Problems on runs with a laboratory column."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import (
    cross_section,
    log_mean_units,
    to_ratio,
)
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

PER_VOLUME = "kmol/m^3/s"
_LITRES_PER_MOLE, _ROOM = 24.06, 101.3


meters = Problem(
    "lab_balance",
    "Rotameters and the balance",
    """
    An air rotameter reads [[reading]]. Its scale is true at 20 °C and 101.3 kPa, where a mole of
    gas fills 24.06 L. The air inside it is at 20 °C and [[gauge]] above the room's 101.3 kPa.
    The solute joins the air after the meter. The gas enters the column with $y_\\mathrm{in}$ =
    [[y_in]] and leaves with $y_\\mathrm{out}$ = [[y_out]]. Clean water enters at [[water]], and
    leaves with [[strength]] of solute. Take the liquid's volume flow as constant.
    """,
)


@meters.numbers
def _(draw: Draw) -> Givens:
    reading, gauge = draw.between(60, 120, 5), draw.between(25, 45, 1)
    y_in, y_out = draw.between(0.11, 0.14, 0.002), draw.between(0.05, 0.06, 0.001)
    water = draw.between(3, 6, 0.5)
    air = reading / _LITRES_PER_MOLE * math.sqrt(1 + gauge / _ROOM)
    found = draw.between(0.78, 0.88, 0.01) * air * (to_ratio(y_in) - to_ratio(y_out))
    return {
        "reading": Q(reading, "L/min"),
        "gauge": Q(gauge, "kPa"),
        "y_in": y_in,
        "y_out": y_out,
        "water": Q(water, "L/min"),
        "strength": Q(rounded(found / water), "mol/L"),
    }


def _metered(reading: Value, gauge: Value, power: float, room: float = _ROOM) -> Value:
    return reading / Q(_LITRES_PER_MOLE, "L/mol") * ((gauge.m_as("kPa") + room) / _ROOM) ** power


@meters.number(
    "What is the molar flow of air?",
    "mol/min",
    sensible=(2, 7),
    hints=[
        "First find the flow if the air were at the scale's own conditions. Then correct it.",
        "At one reading, the molar flow goes as the square root of the absolute pressure.",
    ],
)
def air(reading: Value, gauge: Value) -> Value:
    return _metered(reading, gauge, 0.5)


@air.mistake(
    "rotameter not corrected",
    "That is the flow if the air in the meter were at 101.3 kPa. "
    "What does denser air do to the float?",
)
def _(reading: Value, gauge: Value) -> Value:
    return _metered(reading, gauge, 0)


@air.mistake(
    "reading taken as a true volume",
    "You have put the reading into the gas law at the meter's pressure. But denser air lifts the "
    "float to the same mark at a lower speed. How does the drag depend on density and speed?",
)
def _(reading: Value, gauge: Value) -> Value:
    return _metered(reading, gauge, 1)


@air.mistake(
    "pressure ratio upside down",
    "That factor corrects the volume flow, which does fall. Do more or fewer moles pass?",
)
def _(reading: Value, gauge: Value) -> Value:
    return _metered(reading, gauge, -0.5)


@air.mistake(
    "gauge for absolute pressure",
    "You have used the pressure above the room's. Which pressure sets a gas's density?",
)
def _(reading: Value, gauge: Value) -> Value:
    return _metered(reading, gauge, 0.5, room=0)


@meters.number(
    "What is the closure, the solute that the liquid gains over what the gas loses?",
    sensible=(0.7, 0.95),
    tolerance=0.02,
    hints=[
        "The water's gain is its volume flow times its concentration.",
        "This gas is not dilute. Which of its flows is the same at both ends?",
    ],
)
def closure(air: Value, y_in: float, y_out: float, water: Value, strength: Value) -> Value:
    return water * strength / (air * (to_ratio(y_in) - to_ratio(y_out)))


@closure.mistake(
    "fractions for ratios",
    "You have multiplied the air flow by a change in mole fraction. "
    "What counts solute per mole of air?",
)
def _(air: Value, y_in: float, y_out: float, water: Value, strength: Value) -> Value:
    return water * strength / (air * (y_in - y_out))


mistakes.total_for_solute_free(
    closure,
    "You have taken the solute off the metered flow. Was there any in it, where the meter stands?",
)


one_run = Problem(
    "lab_one_run",
    "From readings to a coefficient",
    """
    A bed [[height]] deep and [[diameter]] across takes a dilute gas, flowing at [[gas]], from
    $y_\\mathrm{in}$ = [[y_in]] to $y_\\mathrm{out}$ = [[y_out]]. The water enters clean and leaves
    with $x_\\mathrm{out}$ = [[x_out]]. Equilibrium is $y^* = m x$ with $m$ = [[m]]. Take the
    gas flow as constant and both lines as straight.
    """,
)


@one_run.numbers
def _(draw: Draw) -> Givens:
    return {
        "height": draw.between(1.2, 1.8, 0.1, "m"),
        "diameter": draw.between(0.15, 0.2, 0.01, "m"),
        "gas": draw.between(1.6, 3, 0.1, "kmol/h"),
        "y_in": draw.between(0.006, 0.008, 0.0001),
        "y_out": draw.between(0.0004, 0.0008, 0.00002),
        "x_out": draw.between(0.001, 0.0014, 0.00002),
        "m": draw.between(1.8, 2.2, 0.1),
    }


@one_run.number(
    "What is $N_{OG}$?",
    sensible=(2, 5),
    hints=[
        "Find the driving force $y - mx$ at each end. Which liquid meets the entering gas?",
        "Divide the change in $y$ by the log mean of the two.",
    ],
)
def N_OG(y_in: float, y_out: float, x_out: float, m: float) -> float:
    return log_mean_units(y_in - y_out, y_in - m * x_out, y_out)


mistakes.log_10_for_ln(
    N_OG, "That comes from a logarithm to base 10. Which one does 1/y integrate to?"
)


@N_OG.mistake(
    "arithmetic for log mean",
    "You have used the plain average of the driving forces. Are they close enough for that?",
)
def _(y_in: float, y_out: float, x_out: float, m: float) -> float:
    return 2 * (y_in - y_out) / (y_in - m * x_out + y_out)


@N_OG.mistake(
    "back-pressure left out",
    "That holds if $y^*$ is zero all through the bed. What is it beside the leaving water?",
)
def _(y_in: float, y_out: float) -> float:
    return math.log(y_in / y_out)


@one_run.number(
    "What is $H_{OG}$?", "m", sensible=(0.25, 0.8), hints=["The bed is $N_{OG}$ units tall."]
)
def H_OG(height: Value, N_OG: float) -> Value:
    return height / N_OG


@one_run.number(
    "What is $K_ya$?",
    PER_VOLUME,
    sensible=(0.02, 0.17),
    hints=["Turn round the definition of $H_{OG}$.", "You need the cross-section."],
)
def K_ya(gas: Value, diameter: Value, H_OG: Value) -> Value:
    return gas / (H_OG * cross_section(diameter))


mistakes.lost_3600(K_ya, "The flow is per hour. Is the unit that you gave per hour too?")


mistakes.diameter_for_radius(K_ya)


errors = Problem(
    "lab_errors",
    "How errors add",
    """
    A caustic solution destroys a dilute solute, so $N_{OG} = \\ln(y_\\mathrm{in}/y_\\mathrm{out})$
    and $K_ya = G\\,N_{OG}/(Z\\,A_T)$. The readings' errors are small and independent, and the
    bed's size is exact.
    """,
)


@errors.numbers
def _(draw: Draw) -> Givens:
    return {
        "y_in": draw.between(0.009, 0.012, 0.0002),
        "y_out": draw.between(0.005, 0.006, 0.0001),
        "y_error": draw.between(0.02, 0.03, 0.005),
        "flow_error": draw.between(0.03, 0.05, 0.005),
    }


@errors.expression(
    "An analyser has the same standard deviation $s$, in mole fraction, at any reading. Find the "
    "standard deviation of $N_{OG}$.",
    {"s": (0.0001, 0.0003), "y_in": (0.008, 0.012), "y_out": (0.003, 0.006)},
    hints=[
        "Differentiate $N_{OG}$ with respect to each reading, and multiply by $s$.",
        "Independent errors add as squares.",
    ],
)
def sigma_N(s: float, y_in: float, y_out: float) -> float:
    return s * math.hypot(1 / y_in, 1 / y_out)


@sigma_N.mistake(
    "errors added directly",
    "That is the worst case, in which both readings err the unlucky way at once. How do "
    "independent errors add?",
)
def _(s: float, y_in: float, y_out: float) -> float:
    return s * (1 / y_in + 1 / y_out)


@sigma_N.mistake("variance for standard deviation", "That is the variance. What step is left?")
def _(s: float, y_in: float, y_out: float) -> float:
    return s**2 * (1 / y_in**2 + 1 / y_out**2)


def _on_units(y_in: float, y_out: float, y_error: float) -> float:
    return math.sqrt(2) * y_error / math.log(y_in / y_out)


@errors.number(
    "Another analyser has a standard deviation of [[y_error:%]] of each reading, and reads "
    "$y_\\mathrm{in}$ = [[y_in]] and $y_\\mathrm{out}$ = [[y_out]]. That of $G$ is "
    "[[flow_error:%]]. How far does the 95 % interval of $K_ya$ reach each way (two standard "
    "deviations), as a fraction of $K_ya$?",
    sensible=(0.08, 0.25),
    hints=[
        "Find the standard deviation of $N_{OG}$, then divide it by $N_{OG}$.",
        "In a product, it is the relative errors that add as squares.",
    ],
)
def reach(y_in: float, y_out: float, y_error: float, flow_error: float) -> float:
    return 2 * math.hypot(_on_units(y_in, y_out, y_error), flow_error)


@reach.mistake("one standard deviation for two", "That interval holds only 68 %. How wide is 95 %?")
def _(reach: float) -> float:
    return reach / 2


@reach.mistake(
    "errors added directly",
    "You have added the errors of $G$ and $N_{OG}$. Must they err together?",
)
def _(y_in: float, y_out: float, y_error: float, flow_error: float) -> float:
    return 2 * (_on_units(y_in, y_out, y_error) + flow_error)


@reach.mistake(
    "absolute for relative error",
    "You have combined the error of $N_{OG}$ itself with a percentage. "
    "What share of $N_{OG}$ is it?",
)
def _(y_error: float, flow_error: float) -> float:
    return 2 * math.hypot(math.sqrt(2) * y_error, flow_error)


verdicts = Problem(
    "lab_does_it_count",
    "Does this run count?",
    """
    In a run on an absorber, $y_\\mathrm{in}$ = [[y_in]] with a standard deviation of 1.5 % of the
    reading, and $x_\\mathrm{out}$ = [[x_out]] with one of 3 %. Equilibrium is $y^* = m x$ with
    $m$ = [[m]] exactly. The top of the column is far from a pinch. The closure is [[closes]],
    with a standard deviation of 0.04.
    """,
)


@verdicts.numbers
def _(draw: Draw) -> Givens:
    y_in, m = draw.between(0.008, 0.012, 0.0002), draw.between(1.8, 2.2, 0.1)
    approach, closes = draw.choice([(0.76, 0.96), (0.76, 0.76), (0.95, 0.96), (1.25, 1.02)])
    return {
        "y_in": y_in,
        "m": m,
        "x_out": rounded((approach + draw.between(0, 0.02, 0.001) + 1e-7) * y_in / m),
        "closes": round(closes + draw.between(0, 0.05, 0.01), 2),
    }


@verdicts.number(
    "What is the standard deviation of the driving force at the bottom?",
    sensible=(1e-4, 6e-4),
    hints=[
        "The driving force is a difference of two terms. Find the error of each, in mole fraction."
    ],
)
def sigma_force(y_in: float, x_out: float, m: float) -> float:
    return math.hypot(0.015 * y_in, 0.03 * m * x_out)


@sigma_force.mistake(
    "relative errors in a difference",
    "Percentages combine like that in a product. In a difference, which errors add as squares?",
)
def _(y_in: float, x_out: float, m: float) -> float:
    return math.hypot(0.015, 0.03) * abs(y_in - m * x_out)


@sigma_force.mistake("m left out", "An error in $x$ is not yet an error in $y^*$. What links them?")
def _(y_in: float, x_out: float) -> float:
    return math.hypot(0.015 * y_in, 0.03 * x_out)


@verdicts.choice(
    "Judge the run by the chapter's rule of three standard deviations.",
    {
        "counts": "Test both the driving force and the closure against their standard deviations.",
        "impossible": "Is the driving force negative, by more than three standard deviations?",
        "near a pinch": "How many standard deviations is the driving force from zero?",
        "balance fails": "How many standard deviations is the closure from 1?",
    },
    hints=[
        "Divide the driving force by its standard deviation. Do the same for the closure less 1."
    ],
)
def verdict(y_in: float, x_out: float, m: float, closes: float, sigma_force: float) -> str:
    force = y_in - m * x_out
    if force < 3 * sigma_force:
        return "impossible" if force < -3 * sigma_force else "near a pinch"
    return "balance fails" if abs(closes - 1) > 3 * 0.04 else "counts"


find_the_error = Problem(
    "lab_find_the_error",
    "Find the error",
    """
    Two runs on one bed have the same water flow. The first has $G$ = [[gas_1]] and $N_{OG}$ =
    [[units_1]], and the second has $G$ = [[gas_2]] and $N_{OG}$ = [[units_2]]. A classmate finds
    the exponent $b$ in $K_ya \\propto G^b$ like this. One step is wrong, and the later ones carry
    its result along.

    1. The second run's $H_{OG}$ is [[step_1]] times the first's.
    2. So its $K_ya$ is [[step_2]] times the first's.
    3. The natural logarithm of that ratio is [[step_3]].
    4. The exponent is $b$ = [[step_4]].
    """,
)


@find_the_error.numbers
def _(draw: Draw) -> Givens:
    gas_1, gas_2 = draw.between(1.4, 1.8, 0.1), draw.between(5, 6, 0.2)
    units_1, units_2 = draw.between(3.1, 3.4, 0.02), draw.between(1.9, 2.1, 0.02)
    slip, flows = draw.choice([1, 2, 3, 4]), gas_2 / gas_1 + 1e-9  # clear of a tie in rounding
    heights = rounded((units_2 / units_1 if slip == 1 else units_1 / units_2) + 1e-9, 4)
    ratio = rounded(flows * heights if slip == 2 else flows / heights, 4)
    log = rounded(math.log10(ratio) if slip == 3 else math.log(ratio), 4)
    b = rounded(log / (flows if slip == 4 else math.log(flows)), 4)
    steps = worked_steps(slip, heights, ratio, log, b)
    runs = {"gas_1": Q(gas_1, "kmol/h"), "gas_2": Q(gas_2, "kmol/h")}
    return {**runs, "units_1": units_1, "units_2": units_2, **steps}


ask_for_the_wrong_step(find_the_error)


@find_the_error.number(
    "What should $b$ be?",
    sensible=(0.4, 0.75),
    tolerance=0.02,
    hints=[
        "$K_ya$ is proportional to $G\\,N_{OG}$. Take logarithms of the power law for both runs."
    ],
)
def exponent(gas_1: Value, gas_2: Value, units_1: float, units_2: float) -> float:
    return 1 + math.log(units_2 / units_1) / math.log(gas_2 / gas_1)


@exponent.mistake(
    "exponent of N_OG for that of K_ya",
    "That is how $N_{OG}$ changes with the gas flow. What else in $K_ya$ changes between the runs?",
)
def _(exponent: float) -> float:
    return exponent - 1


split = Problem(
    "lab_split",
    "Split the resistance",
    """
    At one water flow, a bed gives $K_ya$ = [[slow]]. At four times the gas flow it gives
    [[fast]]. Equilibrium is $y^* = m x$ with $m$ = [[m]]. Take $k_ya$ as proportional to
    $G^{0.7}$, and $k_xa$ as independent of $G$. Keep four figures as you work.
    """,
)
_FASTER = 4**0.7


@split.numbers
def _(draw: Draw) -> Givens:
    k_ya, m = draw.between(0.03, 0.05, 0.001), draw.between(1.8, 2.6, 0.1)
    share = draw.choice([0.52, 0.78]) + draw.between(0, 0.04, 0.002)
    liquid_film = (1 - share) / share / k_ya
    slow, fast = (rounded(1 / (1 / k + liquid_film) + 1e-9) for k in (k_ya, k_ya * _FASTER))
    return {"slow": Q(slow, PER_VOLUME), "fast": Q(fast, PER_VOLUME), "m": m}


@split.number(
    "What is $k_ya$ at the lower gas flow?",
    PER_VOLUME,
    sensible=(0.025, 0.055),
    tolerance=0.02,
    hints=[
        "Write the resistances in series for each run.",
        "Subtract one equation from the other, and the liquid film drops out.",
    ],
)
def gas_film(slow: Value, fast: Value) -> Value:
    return (1 - 1 / _FASTER) / (1 / slow - 1 / fast)


@gas_film.mistake(
    "film coefficient used as overall",
    "That is the overall coefficient. If the gas film were the only resistance, by what factor "
    "would the second run beat the first?",
)
def _(slow: Value) -> Value:
    return slow


@gas_film.mistake(
    "exponent left out", "You have made $k_ya$ four times larger. How does it depend on $G$?"
)
def _(slow: Value, fast: Value) -> Value:
    return 0.75 / (1 / slow - 1 / fast)


@split.number(
    "What is $k_xa$?",
    PER_VOLUME,
    sensible=(0.05, 0.65),
    tolerance=0.04,
    hints=["Take the gas film's resistance from the total. The faster run loses fewer figures."],
)
def liquid_film(fast: Value, m: float, gas_film: Value) -> Value:
    return m / (1 / fast - 1 / (_FASTER * gas_film))


@liquid_film.mistake(
    "m left out", "That is one over the liquid film's resistance. Is that resistance just $1/k_xa$?"
)
def _(liquid_film: Value, m: float) -> Value:
    return liquid_film / m


@split.choice(
    "Which film holds more of the resistance at the higher gas flow?",
    {
        "gas": "That is so at the lower flow. "
        "What is left of the gas film's resistance at the higher?",
        "liquid": "Compare $1/k_ya$ at the higher flow with $m/k_xa$. Which is larger?",
    },
    hints=["Compare resistances, not coefficients."],
)
def larger(m: float, gas_film: Value, liquid_film: Value) -> str:
    return "gas" if 1 / (_FASTER * gas_film) > m / liquid_film else "liquid"


PROBLEMS = [meters, one_run, errors, verdicts, find_the_error, split]

squares = Problem("lab_check_squares", "Two errors")


@squares.number(
    "In one run $N_{OG}$ has a standard deviation of 1.5 %, and $G$ one of 2 %. What is that of "
    "$K_ya$, as a fraction of it?",
    hints=["$K_ya$ is proportional to their product.", "Independent errors add as squares."],
)
def combined() -> float:
    return math.hypot(0.015, 0.02)


@combined.mistake("errors added directly", "That assumes that both always err the same way.")
def _() -> float:
    return 0.035


averaging = Problem("lab_check_averaging", "What more runs cure")


@averaging.choice(
    "You repeat every run four times. Which error in $K_ya$ does that halve?",
    {
        "a bobbing float": "",
        "a wrong m": "The same $m$ goes into every run. Can its error cancel between them?",
        "a wrong calibration": "That moves every reading the same way. Can it cancel between runs?",
    },
    hints=["Averaging helps only with an error that is sometimes high and sometimes low."],
)
def halved() -> str:
    return "a bobbing float"


CHECKS = [squares, averaging]
