"""Problems on equilibrium stages and real trays."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import (
    across,
)
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

_STRAIGHT = (
    "That takes equilibrium as $Y^* = mX$. But $m$ links mole fractions, and these streams are too "
    "rich for ratios to stand in for them. What must you do before and after you use $m$?"
)
_UPSIDE_DOWN = (
    "Your two flows have changed places. Write the solute balance out: which flow multiplies the "
    "change in $X$, and which the change in $Y$?"
)
_MULTIPLIED = "You have multiplied by the efficiency. Can poor trays need fewer than ideal ones?"


by_hand = Problem(
    "stages_first_steps",
    "The first steps",
    """
    The gas leaves the top stage of an absorber with a mole ratio $Y_1$ = [[Y_1]], and the solvent
    enters with $X_0$ = [[X_0]]. The solute-free flows are [[carrier]] of gas and [[solvent]] of
    liquid. The stages are ideal, and equilibrium is $y^* = mx$ in mole fractions, with $m$ = [[m]].
    """,
)


@by_hand.numbers
def _(draw: Draw) -> Givens:
    return {
        "Y_1": draw.between(0.06, 0.09, 0.002),
        "X_0": draw.between(0.004, 0.008, 0.001),
        "carrier": draw.between(46, 54, 2, "kmol/h"),
        "solvent": draw.between(160, 190, 5, "kmol/h"),
        "m": draw.between(2.0, 2.6, 0.1),
    }


@by_hand.number(
    "What is $X_1$, the mole ratio of the liquid that leaves the top stage?",
    sensible=(0.02, 0.05),
    hints=[
        "How are the two streams that leave an ideal stage related?",
        "Turn $Y_1$ into a fraction, use $m$, and turn the result back into a ratio.",
    ],
)
def X_1(Y_1: float, m: float) -> float:
    return across(Y_1, m)


@X_1.mistake("ratios for fractions", _STRAIGHT)
def _(Y_1: float, m: float) -> float:
    return Y_1 / m


@X_1.mistake("fractions for ratios", "That is the mole fraction $x_1$. What is its mole ratio?")
def _(Y_1: float, m: float) -> float:
    return Y_1 / (1 + Y_1) / m


@X_1.mistake("m for 1/m", "You have multiplied by $m$. In $y^* = mx$, which one do you know?")
def _(Y_1: float, m: float) -> float:
    return across(Y_1, 1 / m)


@by_hand.number(
    "What is $Y_2$, the mole ratio of the gas that rises into the top stage?",
    sensible=(0.09, 0.25),
    hints=["Balance the solute round the top stage: two streams enter it, and two leave."],
)
def Y_2(Y_1: float, X_0: float, X_1: float, carrier: Value, solvent: Value) -> Value:
    return Y_1 + solvent / carrier * (X_1 - X_0)


@Y_2.mistake("operating line's slope upside down", _UPSIDE_DOWN)
def _(Y_1: float, X_0: float, X_1: float, carrier: Value, solvent: Value) -> Value:
    return Y_1 + carrier / solvent * (X_1 - X_0)


@Y_2.mistake(
    "solvent taken as clean",
    "That credits the stage with all the solute in its liquid. Did all of it come from the gas?",
)
def _(Y_1: float, X_1: float, carrier: Value, solvent: Value) -> Value:
    return Y_1 + solvent / carrier * X_1


@by_hand.number(
    "What is $X_2$?",
    sensible=(0.03, 0.12),
    hints=["Which gas leaves stage 2? The liquid is in equilibrium with it."],
)
def X_2(Y_2: float, m: float) -> float:
    return across(Y_2, m)


@X_2.mistake("ratios for fractions", _STRAIGHT)
def _(Y_2: float, m: float) -> float:
    return Y_2 / m


one_tray = Problem(
    "stages_one_real_tray",
    "One real tray",
    """
    A dilute gas with $y_\\mathrm{in}$ meets a liquid with $x_\\mathrm{in}$ on a single tray, whose
    Murphree gas efficiency is $E$. The flows $G$ and $L$ are constant, equilibrium is $y^* = mx$,
    and $S = mG/L$.
    """,
)


@one_tray.expression(
    "Find the mole fraction of the gas that leaves, in terms of the streams that enter.",
    {
        "y_in": (0.015, 0.03),
        "x_in": (0.001, 0.003),
        "m": (0.8, 2.0),
        "S": (0.5, 0.8),
        "E": (0.4, 0.7),
    },
    hints=[
        "Write Murphree's definition. Which liquid is its $y^*$ in equilibrium with?",
        "The tray's solute balance gives $x_\\mathrm{out}$. Put that in, and solve for the gas.",
    ],
)
def gas_leaving(y_in: float, x_in: float, m: float, S: float, E: float) -> float:
    return y_in - E * (y_in - m * x_in) / (1 + E * S)


@gas_leaving.mistake(
    "entering for leaving liquid",
    "You have taken $y^*$ from the liquid that enters the tray. Which liquid does Murphree use?",
)
def _(y_in: float, x_in: float, m: float, E: float) -> float:
    return y_in - E * (y_in - m * x_in)


@gas_leaving.mistake("A for 1/A", _UPSIDE_DOWN)
def _(y_in: float, x_in: float, m: float, S: float, E: float) -> float:
    return y_in - E * (y_in - m * x_in) / (1 + E / S)


@gas_leaving.mistake(
    "share of an ideal stage",
    "That is $E$ times what an ideal stage would transfer. But a real tray's liquid leaves leaner "
    "than an ideal stage's. Which of the two sets $y^*$?",
)
def _(y_in: float, x_in: float, m: float, S: float, E: float) -> float:
    return y_in - E * (y_in - m * x_in) / (1 + S)


ordering = Problem(
    "stages_to_trays",
    "From stages to trays",
    """
    A dilute absorber needs [[stages]] ideal stages. It treats [[gas]] of gas with [[liquid]] of
    liquid, and $m$ = [[m]]. Both lines are straight, and every tray has $E_{MV}$ = [[murphree]].
    """,
)


def _lewis(murphree: float, S: float) -> float:
    return math.log(1 + murphree * (S - 1)) / math.log(S)


@ordering.numbers
def _(draw: Draw) -> Givens:
    while True:  # until the count of trays is well clear of a whole number
        stages = (10 * draw.between(4, 7, 1) + draw.between(1, 4, 1)) / 10
        gas, liquid = draw.between(90, 110, 5), draw.between(200, 240, 10)
        m, murphree = draw.between(1.1, 1.4, 0.05), draw.between(0.35, 0.55, 0.05)
        if 0.25 < stages / _lewis(murphree, m * gas / liquid) % 1 < 0.75:
            flows = {"gas": Q(gas, "kmol/h"), "liquid": Q(liquid, "kmol/h")}
            return {"stages": stages, **flows, "m": m, "murphree": murphree}


@ordering.number(
    "What is the overall efficiency?",
    sensible=(0.2, 0.55),
    hints=["Lewis's relation links the two efficiencies.", "Find the stripping factor first."],
)
def overall(gas: Value, liquid: Value, m: float, murphree: float) -> float:
    return _lewis(murphree, float(m * gas / liquid))


@overall.mistake(
    "A for 1/A",
    "You have put $L/(mG)$ into Lewis's relation. Which factor is it written in? In an absorber "
    "like this, should $E_o$ be above $E_{MV}$ or below?",
)
def _(gas: Value, liquid: Value, m: float, murphree: float) -> float:
    return _lewis(murphree, float(liquid / (m * gas)))


@overall.mistake(
    "E_MV for E_o", "That is one tray's efficiency. When is the column's the same? Is it so here?"
)
def _(murphree: float) -> float:
    return murphree


@ordering.number(
    "How many trays do you order?",
    whole=True,
    sensible=(7, 35),
    hints=["The overall efficiency is ideal stages over real trays.", "Round only once."],
)
def trays(stages: float, overall: float) -> int:
    return math.ceil(stages / overall)


@trays.mistake("rounded down", "You have dropped part of a tray. Will the tower meet its duty?")
def _(stages: float, overall: float) -> int:
    return math.floor(stages / overall)


@trays.mistake(
    "rounded twice",
    "You rounded the stages up and then the trays, and so pay for more than you need. Which of "
    "the two has to be a whole number?",
)
def _(stages: float, overall: float) -> int:
    return math.ceil(math.ceil(stages) / overall)


@trays.mistake("multiplied by the efficiency", _MULTIPLIED)
def _(stages: float, overall: float) -> int:
    return math.ceil(stages * overall)


find_the_error = Problem(
    "stages_find_the_error",
    "Find the error",
    """
    Clean steam, [[steam]] of it, strips a solute from [[oil]] of solute-free oil. Equilibrium is
    $y^* = mx$ with $m$ = [[m]], and the oil leaves the bottom stage, stage 1, with a mole ratio
    $X_1$ = [[X_1]]. A classmate starts the staircase like this. One step is wrong, and the later
    ones carry its result along.

    1. The leaving oil's mole fraction is $x_1$ = [[step_1]].
    2. The gas that leaves stage 1 has $y_1$ = [[step_2]].
    3. Its mole ratio is $Y_1$ = [[step_3]].
    4. The oil that comes down from stage 2 has $X_2$ = [[step_4]].
    """,
)


@find_the_error.numbers
def _(draw: Draw) -> Givens:
    steam, oil = draw.between(20, 26, 1), draw.between(42, 50, 2)
    m, X = draw.between(2.8, 3.4, 0.1), draw.between(0.030, 0.044, 0.002)
    slip = draw.choice([1, 2, 3, 4])
    x = rounded(X / (1 - X) if slip == 1 else X / (1 + X), 4)
    y = rounded((x / m if slip == 2 else m * x) + 1e-12, 4)  # the 1e-12 settles a tie
    Y = rounded(y / (1 + y) if slip == 3 else y / (1 - y), 4)
    above = rounded(X + (oil / steam if slip == 4 else steam / oil) * Y + 1e-12, 4)
    steps = worked_steps(slip, x, y, Y, above)
    return {"steam": Q(steam, "kmol/h"), "oil": Q(oil, "kmol/h"), "m": m, "X_1": X, **steps}


ask_for_the_wrong_step(find_the_error)


@find_the_error.number(
    "What should $X_2$ be?",
    sensible=(0.05, 0.15),
    hints=["On stage 1, the solute that the steam gains is the solute that the oil loses."],
)
def oil_above(steam: Value, oil: Value, m: float, X_1: float) -> Value:
    return X_1 + steam / oil * across(X_1, 1 / m)


@oil_above.mistake("operating line's slope upside down", _UPSIDE_DOWN)
def _(steam: Value, oil: Value, m: float, X_1: float) -> Value:
    return X_1 + oil / steam * across(X_1, 1 / m)


@oil_above.mistake("ratios for fractions", _STRAIGHT)
def _(steam: Value, oil: Value, m: float, X_1: float) -> Value:
    return X_1 + steam / oil * m * X_1


rating = Problem(
    "stages_rating",
    "Rate a tower",
    """
    An absorber is worth three ideal stages. Its gas enters with a mole ratio $Y_\\mathrm{in}$ =
    [[Y_in]], and its solvent enters clean. The ratio of the solute-free flows is $L_s/G_s$ =
    [[flow_ratio]], and equilibrium is $y^* = mx$ in mole fractions, with $m$ = [[henry]].
    """,
)


@rating.numbers
def _(draw: Draw) -> Givens:
    slope = draw.choice([draw.between(1.5, 1.8, 0.05), draw.between(2.6, 3.0, 0.05)])
    return {
        "Y_in": draw.between(0.12, 0.18, 0.005),
        "flow_ratio": slope,
        "henry": draw.between(2.0, 2.2, 0.05),
    }


def _feed(Y_out: float, N: int, slope: float, m: float, straight: bool = False) -> float:
    Y = Y_out
    for _ in range(N):
        Y = Y_out + slope * (Y / m if straight else across(Y, m))
    return Y


def _outlet(Y_in: float, N: int, slope: float, m: float, straight: bool = False) -> float:
    from scipy.optimize import brentq

    return float(brentq(lambda Y: _feed(Y, N, slope, m, straight) - Y_in, 0, Y_in))


_ONE_SHORT = "That is one stage short. Which gas enters stage $N$: is it $Y_N$, or $Y_{N+1}$?"


@rating.function(
    "Write a function that steps down `N` stages from the leaving gas `Y_out`, with clean solvent "
    "and $L_s/G_s$ = `slope`, and returns the mole ratio of the gas that enters the bottom.",
    {"Y_out": (0.015, 0.03), "N": (3, 5), "slope": (2.4, 3.0), "m": (2.0, 2.2)},
    hints=["Start from `Y = Y_out`. Then, `N` times, go across to the curve and up to the line."],
)
def gas_entering(Y_out: float, N: int, slope: float, m: float) -> float:
    return _feed(Y_out, N, slope, m)


@gas_entering.mistake("one stage short", _ONE_SHORT)
def _(Y_out: float, N: int, slope: float, m: float) -> float:
    return _feed(Y_out, N - 1, slope, m)


@gas_entering.mistake("ratios for fractions", _STRAIGHT)
def _(Y_out: float, N: int, slope: float, m: float) -> float:
    return _feed(Y_out, N, slope, m, straight=True)


@rating.number(
    "What is $Y_\\mathrm{out}$ for this tower?",
    sensible=(0.01, 0.09),
    tolerance=0.02,
    hints=[
        "Guess it, and see what entering gas your function gives. Then guess better.",
        "`brentq` can do the guessing, between 0 and $Y_\\mathrm{in}$.",
    ],
)
def outlet(Y_in: float, flow_ratio: float, henry: float) -> float:
    return _outlet(Y_in, 3, flow_ratio, henry)


@outlet.mistake("one stage short", _ONE_SHORT)
def _(Y_in: float, flow_ratio: float, henry: float) -> float:
    return _outlet(Y_in, 2, flow_ratio, henry)


@outlet.mistake("ratios for fractions", _STRAIGHT)
def _(Y_in: float, flow_ratio: float, henry: float) -> float:
    return _outlet(Y_in, 3, flow_ratio, henry, straight=True)


@rating.choice(
    "The owner wants 97 % recovery with the same flows. Can more stages give it?",
    {
        "yes": "Work out the liquid that would have to leave. Can the feed gas make it so rich?",
        "no": "Only a pinch can stop them. Draw the line for 97 %: does it meet the curve?",
    },
    hints=["Compare the solvent flow with the minimum for the new duty."],
)
def reachable(Y_in: float, flow_ratio: float, henry: float) -> str:
    return "yes" if flow_ratio * across(Y_in, henry) > 0.97 * Y_in else "no"


design = Problem(
    "stages_oil_design",
    "Design an oil absorber",
    """
    A clean oil is to absorb [[recovery:%]] of a light hydrocarbon from [[gas]] of gas with
    $y_\\mathrm{in}$ = [[y_in]]. Nothing else changes phase. Equilibrium is $y^* = mx$ in mole
    fractions, with $m$ = [[m]]. The oil flow is [[multiple]] times the minimum, and the oil's
    viscosity is [[viscosity]].
    """,
)


@design.numbers
def _(draw: Draw) -> Givens:
    return {
        "recovery": draw.between(0.90, 0.95, 0.01),
        "gas": draw.between(200, 400, 10, "kmol/h"),
        "y_in": draw.between(0.10, 0.14, 0.01),
        "m": draw.between(1.6, 2.0, 0.05),
        "multiple": draw.between(1.35, 1.6, 0.05),
        "viscosity": draw.between(0.4, 0.7, 0.05, "cP"),
    }


@design.number(
    "What is the oil flow?",
    "kmol/h",
    sensible=(300, 1300),
    hints=[
        "With $m > 1$ the curve bends upwards in mole ratios. Where does the line touch it first?",
        "At the minimum, the oil leaves in equilibrium with the entering gas.",
    ],
)
def oil(gas: Value, y_in: float, recovery: float, m: float, multiple: float) -> Value:
    return multiple * gas * recovery * (m - y_in)


mistakes.minimum_for_actual(oil)


mistakes.total_for_solute_free(oil)


@oil.mistake(
    "fractions for ratios",
    "That is the dilute formula, which takes the flows as constant. This oil gains a good deal of "
    "solute. In which compositions is the balance exact?",
)
def _(gas: Value, recovery: float, m: float, multiple: float) -> Value:
    return multiple * gas * recovery * m


def _count(
    gas: Value, oil: Value, y_in: float, recovery: float, m: float, straight: bool = False
) -> float:
    slope, Y_in = float(oil / gas) / (1 - y_in), y_in / (1 - y_in)
    Y_out, X_out, above = (1 - recovery) * Y_in, recovery * Y_in / slope, 0.0
    for done in range(1000):
        Y = Y_out + slope * above
        X = Y / m if straight else across(Y, m)
        if X_out <= X:
            return done + (X_out - above) / (X - above)
        above = X
    raise ValueError("This oil flow is below the minimum.")


@design.number(
    "How many ideal stages are needed? Step from the top, and count the last stage by its share "
    "of the step in $X$.",
    sensible=(2, 7),
    tolerance=0.02,
    hints=[
        "Find $Y_\\mathrm{out}$ and $X_\\mathrm{out}$ first: they are your start and stop.",
        "Use the two rules of problem 1 in turn, until $X$ passes $X_\\mathrm{out}$.",
    ],
)
def ideal(gas: Value, oil: Value, y_in: float, recovery: float, m: float) -> float:
    return _count(gas, oil, y_in, recovery, m)


@ideal.mistake(
    "last step counted as an extra stage",
    "You have one stage too many. How many steps are complete before $X$ passes its target?",
)
def _(ideal: float) -> float:
    return ideal + 1


@design.number(
    "What overall efficiency does Drickamer and Bradford's fit give?",
    sensible=(0.25, 0.45),
    hints=["The fit takes the viscosity in cP. Mind the base of its logarithm, and the sign."],
)
def efficiency(viscosity: Value) -> float:
    return 0.192 - 0.578 * math.log10(viscosity.m_as("cP"))


@efficiency.mistake(
    "ln for log₁₀", "You have taken a natural logarithm. Which base was the fit made with?"
)
def _(viscosity: Value) -> float:
    return 0.192 - 0.578 * math.log(viscosity.m_as("cP"))


@design.number(
    "How many real trays is that, before rounding?",
    sensible=(5, 22),
    tolerance=0.02,
    hints=["The overall efficiency is ideal stages over real trays."],
)
def real(ideal: float, efficiency: float) -> float:
    return ideal / efficiency


@real.mistake("multiplied by the efficiency", _MULTIPLIED)
def _(ideal: float, efficiency: float) -> float:
    return ideal * efficiency


PROBLEMS = [by_hand, one_tray, ordering, find_the_error, rating, design]

first_move = Problem("stages_check_first_move", "The first move")


@first_move.choice(
    "A stripper's staircase starts upwards, and an absorber's starts across. At a stripper's lean "
    "end, which stream leaves the stage?",
    {"liquid": "", "gas": "That is so in an absorber. Where does the steam enter here?"},
    hints=["A stripper's lean end is its bottom."],
)
def leaving() -> str:
    return "liquid"


shortcut = Problem("stages_check_rounding", "Rounding early")


@shortcut.number(
    "A colleague rounds the 6.326 stages up first, and then divides by $E_o$ = 0.554. How many "
    "trays does the colleague order?",
    whole=True,
    hints=["There are two roundings, both upwards."],
)
def ordered() -> int:
    return math.ceil(7 / 0.554)


@ordered.mistake("rounded once", "That is the right order. What does starting from 7 stages give?")
def _() -> int:
    return math.ceil(6.326 / 0.554)


CHECKS = [first_move, shortcut]
