"""Problems on operating lines, the least solvent and the least stripping gas."""

import mtlab as mt
from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import (
    to_fraction,
    to_ratio,
)
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

FLOW = "kmol/h"

_TOTAL_FLOW = (
    "You have multiplied a change in mole ratio by a total flow. A mole ratio counts solute per "
    "mole of what?"
)
_FRACTIONS = (
    "You have put mole fractions where the balance needs mole ratios. These streams are too rich "
    "for that. In which units is the operating line straight?"
)


balance = Problem(
    "lines_balance",
    "A balance on a rich gas",
    """
    A counter-current absorber takes in [[gas]] of gas, solute included, with $y_\\mathrm{in}$ =
    [[y_in]]. It absorbs [[recovery:%]] of the solute in [[liquid]] of clean solvent. Only the
    solute changes phase.
    """,
)


@balance.numbers
def _(draw: Draw) -> Givens:
    return {
        "gas": draw.between(80, 100, 2, FLOW),
        "y_in": draw.between(0.20, 0.26, 0.01),
        "recovery": draw.between(0.80, 0.88, 0.01),
        "liquid": draw.between(260, 340, 10, FLOW),
        "x_cut": draw.between(0.016, 0.024, 0.002),
    }


@balance.number(
    "What is the flow of carrier gas, $G_s$?",
    FLOW,
    sensible=(55, 85),
    hints=["What share of the entering gas is not solute?"],
)
def carrier(gas: Value, y_in: float) -> Value:
    return gas * (1 - y_in)


@carrier.mistake(
    "G = G_s(1 + y)",
    "You have used $G = G_s(1 + y)$. That formula needs the mole ratio. What is it with $y$?",
)
def _(gas: Value, y_in: float) -> Value:
    return gas / (1 + y_in)


@carrier.mistake(
    "total for solute-free flow", "That is the whole stream. How much of it is solute?"
)
def _(gas: Value) -> Value:
    return gas


@balance.number(
    "What is the mole fraction of solute in the leaving gas, $y_\\mathrm{out}$?",
    sensible=(0.025, 0.07),
    hints=["How many kmol/h of solute are left in the gas, and in how much gas altogether?"],
)
def y_out(y_in: float, recovery: float) -> float:
    return to_fraction((1 - recovery) * to_ratio(y_in))


@y_out.mistake(
    "fractions for ratios",
    "You have applied the recovery to the mole fraction, as if as much gas left as entered. Which "
    "flow really stays the same, and which measure of composition goes with it?",
)
def _(y_in: float, recovery: float) -> float:
    return (1 - recovery) * y_in


mistakes.ratio_for_fraction(y_out)


@balance.number(
    "At one height the liquid has $x$ = [[x_cut]]. What is $y$ in the gas that passes it?",
    sensible=(0.06, 0.2),
    hints=[
        "Streams that pass each other lie on the operating line.",
        "Turn the fractions into ratios, use the line, and turn the result back.",
    ],
)
def y_cut(y_out: float, liquid: Value, carrier: Value, x_cut: float) -> Value:
    return to_fraction(to_ratio(y_out) + liquid / carrier * to_ratio(x_cut))


@y_cut.mistake("fractions for ratios", _FRACTIONS)
def _(y_out: float, liquid: Value, carrier: Value, x_cut: float) -> Value:
    return y_out + liquid / carrier * x_cut


mistakes.ratio_for_fraction(y_cut)


@y_cut.mistake("total for solute-free flow", _TOTAL_FLOW)
def _(y_out: float, liquid: Value, gas: Value, x_cut: float) -> Value:
    return to_fraction(to_ratio(y_out) + liquid / gas * to_ratio(x_cut))


@y_cut.mistake(
    "operating line's slope upside down",
    "Your slope is $G_s/L_s$. Write the solute balance: which flow multiplies $X$?",
)
def _(y_out: float, liquid: Value, carrier: Value, x_cut: float) -> Value:
    return to_fraction(to_ratio(y_out) + carrier / liquid * to_ratio(x_cut))


contacts = Problem(
    "lines_three_contacts",
    "Three ways to use the same water",
    """
    A gas is washed with clean water. Both streams are so dilute that the flows are constant and
    ratios equal fractions. Equilibrium is $y^* = m x$.
    """,
)


@contacts.numbers
def _(draw: Draw) -> Givens:
    m, gas = draw.between(0.8, 1.6, 0.1), draw.between(100, 160, 10)
    factor = draw.choice([0.63, 0.71, 0.79, 0.87])
    return {"gas": Q(gas, FLOW), "liquid": Q(rounded(factor * m * gas, 2), FLOW), "m": m}


@contacts.expression(
    "In co-current flow, what is the highest recovery that any column could reach, in terms of "
    "the flows $L$ and $G$, and $m$?",
    {"L": (150.0, 300.0), "G": (30.0, 60.0), "m": (1.3, 2.2)},
    hints=[
        "At best the two streams leave in equilibrium with each other.",
        "Put $x_\\mathrm{out} = y_\\mathrm{out}/m$ in the balance, and solve for the gas.",
    ],
)
def cocurrent(L: float, G: float, m: float) -> float:
    return L / (L + m * G)


@cocurrent.mistake(
    "A for 1/A",
    "Yours falls as the water flow rises. Is $L/(mG)$ upside down, or is that the share left in "
    "the gas?",
)
def _(L: float, G: float, m: float) -> float:
    return m * G / (L + m * G)


@cocurrent.mistake(
    "counter-current for co-current",
    "You have let the liquid leave in equilibrium with the entering gas. In co-current flow, which "
    "gas does the leaving liquid meet?",
)
def _(L: float, G: float, m: float) -> float:
    return L / (m * G)


@contacts.number(
    "Now take $G$ = [[gas]], $L$ = [[liquid]] and $m$ = [[m]]. The gas passes through two "
    "equilibrium stages in cross-current, and each gets half of the water. What is the recovery?",
    sensible=(0.35, 0.6),
    tolerance=0.015,
    hints=[
        "Each stage is a co-current contact, with its own portion of clean water.",
        "What share of its solute does the gas keep in one stage? And so in two?",
    ],
)
def crosscurrent(gas: Value, liquid: Value, m: float) -> Value:
    return 1 - (1 + liquid / (2 * m * gas)) ** -2


@crosscurrent.mistake(
    "all the solvent to each stage", "That uses the whole flow twice. How much does a stage get?"
)
def _(gas: Value, liquid: Value, m: float) -> Value:
    return 1 - (1 + liquid / (m * gas)) ** -2


@crosscurrent.mistake(
    "recoveries added",
    "You have added the two stages' recoveries. Does the second stage get the original gas?",
)
def _(gas: Value, liquid: Value, m: float) -> Value:
    return 2 * liquid / (liquid + 2 * m * gas)


@contacts.number(
    "With those same flows, what recovery would an endless counter-current column reach?",
    sensible=(0.55, 0.95),
    hints=[
        "Sketch the two lines. Which is the steeper, and so at which end do they meet?",
        "In an endless column, this water flow is the minimum for the recovery that it reaches.",
    ],
)
def countercurrent(gas: Value, liquid: Value, m: float) -> Value:
    return liquid / (m * gas)


@countercurrent.mistake(
    "pinch at the wrong end",
    "That needs the leaving gas to be in equilibrium with clean water. Could this much water hold "
    "all of the solute, even if it left saturated?",
)
def _() -> float:
    return 1.0


@countercurrent.mistake(
    "A for 1/A", "No column recovers more than all of the solute. Should more water raise it?"
)
def _(gas: Value, liquid: Value, m: float) -> Value:
    return m * gas / liquid


find_the_error = Problem(
    "lines_find_the_error",
    "Find the error",
    """
    A counter-current absorber must take [[recovery:%]] of the solute from [[gas]] of gas with
    $y_\\mathrm{in}$ = [[y_in]]. The solvent enters with $x_\\mathrm{in}$ = [[x_in]]. Equilibrium is
    $y^* = m x$ with $m$ = [[m]], and the pinch is at the rich end. A classmate finds the least
    solvent like this. One step is wrong, and the later ones carry its result along.

    1. The carrier gas flow is $G_s$ = [[step_1]] kmol/h.
    2. The gas's mole ratio falls by $Y_\\mathrm{in} - Y_\\mathrm{out}$ = [[step_2]].
    3. Liquid in equilibrium with the entering gas has the mole ratio $X^*$ = [[step_3]].
    4. The least solute-free solvent is $L_{s,\\mathrm{min}}$ = [[step_4]] kmol/h.
    """,
)


@find_the_error.numbers
def _(draw: Draw) -> Givens:
    gas, m = draw.between(50, 100, 10), draw.between(2.0, 2.6, 0.1)
    y_in, recovery = draw.between(0.14, 0.17, 0.01), draw.between(0.80, 0.88, 0.02)
    x_in, slip = draw.between(0.004, 0.006, 0.0005), draw.choice([1, 2, 3, 4])
    G_s = rounded(gas / (1 - y_in) if slip == 1 else gas * (1 - y_in), 4)
    fall = rounded(recovery * (y_in if slip == 2 else to_ratio(y_in)), 4)
    X_star = rounded(to_ratio(m * y_in if slip == 3 else y_in / m), 4)
    least = rounded(G_s * fall / (X_star - (0 if slip == 4 else to_ratio(x_in))), 4)
    steps = worked_steps(slip, G_s, fall, X_star, least)
    return {"recovery": recovery, "gas": Q(gas, FLOW), "y_in": y_in, "x_in": x_in, "m": m, **steps}


ask_for_the_wrong_step(find_the_error)


def _end_pinch(absorbed: Value, x_star: float, x_in: float) -> Value:
    return absorbed / (to_ratio(x_star) - to_ratio(x_in))


@find_the_error.number(
    "What should $L_{s,\\mathrm{min}}$ be?",
    FLOW,
    sensible=(70, 280),
    tolerance=0.015,
    hints=["Divide the solute absorbed by the most that a mole of this solvent can pick up."],
)
def least_solvent(gas: Value, y_in: float, recovery: float, m: float, x_in: float) -> Value:
    return _end_pinch(gas * y_in * recovery, y_in / m, x_in)


@least_solvent.mistake("fractions for ratios", _FRACTIONS)
def _(gas: Value, y_in: float, recovery: float, m: float, x_in: float) -> Value:
    return gas * (1 - y_in) * y_in * recovery / (y_in / m - x_in)


mistakes.total_for_solute_free(least_solvent, _TOTAL_FLOW)


@least_solvent.mistake(
    "loaded solvent taken as clean",
    "That is the minimum for clean solvent. What does this solvent already hold when it enters?",
)
def _(gas: Value, y_in: float, recovery: float, m: float) -> Value:
    return _end_pinch(gas * y_in * recovery, y_in / m, 0)


@least_solvent.mistake(
    "m for 1/m", "You have multiplied $y_\\mathrm{in}$ by $m$. Solve $y = m x^*$ for $x^*$ again."
)
def _(gas: Value, y_in: float, recovery: float, m: float, x_in: float) -> Value:
    return _end_pinch(gas * y_in * recovery, y_in * m, x_in)


stripping = Problem(
    "lines_stripper",
    "The least stripping gas",
    """
    A counter-current stripper takes in [[liquid]] of oil, solute included, with $x_\\mathrm{in}$ =
    [[x_in]]. Clean nitrogen must strip [[recovery:%]] of the solute. Equilibrium is $y^* = m x$
    with $m$ = [[m]], and the oil does not evaporate.
    """,
)


@stripping.numbers
def _(draw: Draw) -> Givens:
    return {
        "liquid": draw.between(40, 80, 2, FLOW),
        "x_in": draw.between(0.12, 0.15, 0.01),
        "recovery": draw.between(0.94, 0.98, 0.01),
        "m": draw.choice([0.4, 0.45, 0.5, 0.55, 2.8, 3.0, 3.2, 3.4]),
        "multiple": draw.between(1.3, 1.6, 0.05),
    }


@stripping.choice(
    "As the gas flow is cut, where does the operating line first touch the equilibrium curve?",
    {
        "top": "Plot the curve in mole ratios, and draw the line from the bottom of the column to "
        "the curve at $X_\\mathrm{in}$. Does it stay under the curve all the way?",
        "tangent": "A tangent needs a curve that bends towards the line. Plot this one in mole "
        "ratios: which way does it bend?",
        "bottom": "The duty pins that end of the line. Does cutting the gas move it at all?",
    },
    hints=[
        "A stripper's line lies under the curve, and swings up about its lean end.",
        "The line $y^* = m x$ bends in mole ratios. Plot it as far as $X_\\mathrm{in}$.",
    ],
)
def pinch(m: float) -> str:
    return "tangent" if m > 1 else "top"


@stripping.number(
    "What is the least flow of nitrogen?",
    FLOW,
    sensible=(7, 220),
    tolerance=0.02,
    hints=[
        "Draw chords from $(X_\\mathrm{out}, 0)$ to the curve, as far as $X_\\mathrm{in}$.",
        "The line must stay under them all. Its slope is $L_s/G_s$.",
    ],
)
def least_gas(liquid: Value, x_in: float, recovery: float, m: float) -> Value:
    duty = {"liquid": liquid.m_as(FLOW), "x_in": x_in, "recovery": recovery}
    return Q(mt.stripper(mt.Henry(m=m), **duty, times_minimum=2).minimum, FLOW)


@least_gas.mistake(
    "fractions for ratios",
    "That is the dilute formula, which takes mole fractions for mole ratios. What does "
    "$y^* = m x$ look like in ratios, for an oil as rich as this?",
)
def _(liquid: Value, x_in: float, recovery: float, m: float) -> Value:
    return liquid * (1 - x_in) * recovery / m


mistakes.total_for_solute_free(least_gas, _TOTAL_FLOW, fraction="x_in")


@stripping.number(
    "The stripper runs at [[multiple]] times that flow. What is $y_\\mathrm{out}$?",
    sensible=(0.025, 0.4),
    hints=["How many kmol/h of solute does the nitrogen carry away?"],
)
def rich_gas(
    liquid: Value, x_in: float, recovery: float, least_gas: Value, multiple: float
) -> Value:
    return to_fraction(liquid * x_in * recovery / (multiple * least_gas))


mistakes.ratio_for_fraction(rich_gas)


@rich_gas.mistake(
    "minimum for actual flow", "That is the outlet at the least flow. How much gas really flows?"
)
def _(liquid: Value, x_in: float, recovery: float, least_gas: Value) -> Value:
    return to_fraction(liquid * x_in * recovery / least_gas)


wash_oil = Problem(
    "lines_wash_oil",
    "Design a benzene washer",
    """
    A counter-current absorber must recover [[recovery:%]] of the benzene from [[gas]] of gas,
    benzene included, with $y_\\mathrm{in}$ = [[y_in]]. The wash oil comes back from its stripper
    with $x_\\mathrm{in}$ = [[x_in]]. Raoult's law gives $y^* = m x$ with $m$ = [[m]]. The oil does
    not evaporate, and the temperature is the same throughout.
    """,
)


@wash_oil.numbers
def _(draw: Draw) -> Givens:
    return {
        "recovery": draw.between(0.94, 0.97, 0.01),
        "gas": draw.between(150, 250, 10, FLOW),
        "y_in": draw.between(0.036, 0.046, 0.002),
        "x_in": draw.between(0.002, 0.005, 0.001),
        "m": draw.between(0.11, 0.14, 0.005),
        "multiple": draw.between(1.3, 1.7, 0.05),
    }


@wash_oil.number(
    "What is the mole ratio of the leaving gas, $Y_\\mathrm{out}$?",
    sensible=(0.001, 0.003),
    hints=["The carrier gas is the same at both ends, so the recovery applies to the mole ratio."],
)
def Y_out(y_in: float, recovery: float) -> float:
    return (1 - recovery) * to_ratio(y_in)


@Y_out.mistake(
    "fractions for ratios",
    "You have started from the mole fraction $y_\\mathrm{in}$. How much benzene enters with each "
    "mole of carrier?",
)
def _(y_in: float, recovery: float) -> float:
    return (1 - recovery) * y_in


def _absorbed(gas: Value, y_in: float, Y_out: float) -> Value:
    return gas * (y_in - (1 - y_in) * Y_out)


@wash_oil.number(
    "What is the least flow of benzene-free oil, $L_{s,\\mathrm{min}}$?",
    FLOW,
    sensible=(12, 35),
    tolerance=0.02,
    hints=[
        "Plot the equilibrium curve in mole ratios before you use any formula.",
        "Swing the line about the top of the column until it first touches the curve.",
        "Draw chords from the top of the column to points of the curve. Which sets the minimum?",
    ],
)
def least_oil(gas: Value, y_in: float, Y_out: float, x_in: float, m: float) -> Value:
    duty = {"gas": gas.m_as(FLOW), "y_in": y_in, "y_out": to_fraction(Y_out), "x_in": x_in}
    return Q(mt.absorber(mt.Henry(m=m), **duty, times_minimum=2).minimum, FLOW)


@least_oil.mistake(
    "missed tangent pinch",
    "That is the minimum if the pinch were at the rich end. Plot the curve in mole ratios: where "
    "does the line touch first?",
)
def _(gas: Value, y_in: float, Y_out: float, x_in: float, m: float) -> Value:
    return _end_pinch(_absorbed(gas, y_in, Y_out), y_in / m, x_in)


@least_oil.mistake(
    "fractions for ratios",
    "That is a balance in mole fractions, with both lines straight. The gas is lean, but how rich "
    "would oil in equilibrium with it be?",
)
def _(gas: Value, y_in: float, Y_out: float, x_in: float, m: float) -> Value:
    return gas * (1 - y_in) * (y_in - to_fraction(Y_out)) / (y_in / m - x_in)


@least_oil.mistake(
    "fractions for ratios, with the total flow",
    "That is a balance in mole fractions and total flows, which takes those flows as constant. "
    "How much does the oil swell as it takes up benzene?",
)
def _(gas: Value, y_in: float, Y_out: float, x_in: float, m: float) -> Value:
    return gas * (y_in - to_fraction(Y_out)) / (y_in / m - x_in)


@wash_oil.number(
    "The washer runs at [[multiple]] times that flow. What is $x_\\mathrm{out}$?",
    sensible=(0.12, 0.3),
    hints=["Close the balance over the whole column in mole ratios, then convert."],
)
def x_out(
    gas: Value, y_in: float, Y_out: float, x_in: float, least_oil: Value, multiple: float
) -> Value:
    return to_fraction(to_ratio(x_in) + _absorbed(gas, y_in, Y_out) / (multiple * least_oil))


mistakes.ratio_for_fraction(x_out)


@x_out.mistake(
    "outlet taken as saturated",
    "That oil is in equilibrium with the entering gas. Does the operating line end on the curve?",
)
def _(y_in: float, m: float) -> float:
    return y_in / m


PROBLEMS = [balance, contacts, find_the_error, stripping, wash_oil]

pressure = Problem("lines_check_pressure", "Twice the pressure")


@pressure.number(
    "You double the pressure, which halves $m$. By the dilute formula, what factor multiplies the "
    "least water?",
    hints=["Where does $m$ stand in step 7?"],
)
def factor() -> float:
    return 0.5


@factor.mistake("m for 1/m", "A smaller $m$ means a more soluble gas. Does that take more water?")
def _() -> float:
    return 2.0


fouled = Problem("lines_check_fouled", "A fouled stripper")


@fouled.choice(
    "The stripper is fouled, and returns the oil at $x = 0.01$. Can more oil keep the absorber "
    "at 95 %?",
    {
        "no": "",
        "yes": "More oil only swings the line about its top. Is that end still above the curve?",
    },
    hints=["With $m = 0.125$, what gas is in equilibrium with that oil? What does the duty need?"],
)
def more_oil() -> str:
    return "no"


reacting = Problem("lines_check_reaction", "A solvent that reacts")


@reacting.choice(
    "The solvent destroys the solute in an irreversible reaction, so $m = 0$. Does the direction "
    "of flow still matter to the driving force?",
    {"no": "", "yes": "With $m = 0$, does $Y^*$ depend on which liquid the gas meets?"},
    hints=["Where does the equilibrium line lie now?"],
)
def direction() -> str:
    return "no"


CHECKS = [pressure, fouled, reacting]
