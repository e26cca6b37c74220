"""Problems on the height of a packed bed."""

import math

import numpy as np

import mtlab as mt
from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import (
    cross_section,
    tie_line_end,
)
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

PER_VOLUME = "kmol/m^3/s"

one_slice = Problem(
    "height_one_slice",
    "One slice of a bed",
    """
    At one level in a packed absorber the gas has $y$ = [[y]] and the liquid has $x$ = [[x]].
    The total gas flow there is [[gas]], and the tower's diameter is [[diameter]].
    Equilibrium is $y^* = m x$ with $m$ = [[m]]. The film coefficients are $k_ya$ = [[k_ya]] and
    $k_xa$ = [[k_xa]]. Use the dilute flux law, without stagnant-film factors.
    """,
)


@one_slice.numbers
def _(draw: Draw) -> Givens:
    return {
        "y": draw.between(0.10, 0.18, 0.005),
        "x": draw.between(0.010, 0.018, 0.001),
        "gas": draw.between(40, 80, 2, "kmol/h"),
        "diameter": draw.between(0.7, 0.9, 0.05, "m"),
        "m": draw.between(1.8, 2.6, 0.1),
        "k_ya": draw.between(0.05, 0.08, 0.005, PER_VOLUME),
        "k_xa": draw.between(0.24, 0.40, 0.01, PER_VOLUME),
    }


@one_slice.number(
    "What is the gas's mole fraction at the interface, $y_i$?",
    sensible=(0.03, 0.12),
    hints=[
        "The same solute crosses both films. Write its rate through each.",
        "You have two unknowns, $x_i$ and $y_i$. Equilibrium at the interface links them.",
    ],
)
def y_i(x: float, y: float, m: float, k_ya: Value, k_xa: Value) -> Value:
    return tie_line_end(x, y, m, -k_xa / k_ya)


@y_i.mistake(
    "wrong sign of the tie line",
    "That is where a line of slope $+k_xa/k_ya$ meets the curve. In an absorber $y$ falls towards "
    "the interface while $x$ rises. Which way must the tie line lean?",
)
def _(x: float, y: float, m: float, k_ya: Value, k_xa: Value) -> Value:
    return tie_line_end(x, y, m, k_xa / k_ya)


@y_i.mistake(
    "tie line's slope upside down",
    "That is what a slope of $-k_ya/k_xa$ gives. Set the two film rates equal, and solve for the "
    "rise over the run.",
)
def _(x: float, y: float, m: float, k_ya: Value, k_xa: Value) -> Value:
    return tie_line_end(x, y, m, -k_ya / k_xa)


@y_i.mistake(
    "y* for y_i",
    "That is $y^*$, in equilibrium with the bulk liquid. The liquid at the interface is richer "
    "than the bulk, because the liquid film has resistance too.",
)
def _(x: float, m: float) -> float:
    return m * x


@one_slice.number(
    "Taking the conditions at this level as constant, what depth of packing lowers $y$ by 0.005?",
    "cm",
    sensible=(1, 15),
    hints=[
        "This is the design equation for one slice, before it is integrated.",
        "You need the cross-section, and the flow and the coefficient in the same unit of time.",
    ],
)
def depth(gas: Value, diameter: Value, k_ya: Value, y: float, y_i: float) -> Value:
    return 0.005 * gas / (k_ya * cross_section(diameter) * (1 - y) * (y - y_i))


mistakes.lost_3600(depth)


mistakes.diameter_for_radius(depth)


@depth.mistake(
    "left out 1 − y",
    "That would be right if the gas flow stayed constant. But the gas shrinks as it loses solute, "
    "and this one is not dilute. Which factor in the design equation allows for that?",
)
def _(depth: Value, y: float) -> Value:
    return (1 - y) * depth


@depth.mistake(
    "1 − y_i for y − y_i",
    "Your denominator has $1 - y_i$ in it. What difference drives the solute across the gas film?",
)
def _(depth: Value, y: float, y_i: float) -> Value:
    return depth * (y - y_i) / (1 - y_i)


reacting = Problem(
    "height_closed_form",
    "A bed with no back-pressure",
    """
    A caustic solution destroys the solute as it dissolves, so $y_i = 0$ all through the bed. The
    gas is not dilute. Its solute-free flow is $G_s$, the tower's cross-section is $A_T$, and
    $k_ya$ is constant. Use the flux law $N_A = k_y (y - y_i)$.
    """,
)
_SYMBOLS = {
    "G_s": (0.01, 0.05),
    "k_ya": (0.03, 0.1),
    "A_T": (0.5, 2.5),
    "Y_in": (0.3, 0.9),
    "Y_out": (0.01, 0.1),
}


@reacting.expression(
    "Find the height in terms of the mole ratios $Y_\\mathrm{in}$ and $Y_\\mathrm{out}$.",
    _SYMBOLS,
    hints=[
        "Start from the slice balance in mole ratios, in which $G_s$ is constant.",
        "Write the driving force $y$ in terms of $Y$. The integrand then splits into two terms.",
    ],
)
def closed_form(G_s: float, k_ya: float, A_T: float, Y_in: float, Y_out: float) -> float:
    return G_s / (k_ya * A_T) * (math.log(Y_in / Y_out) + Y_in - Y_out)


@closed_form.mistake(
    "ratios for fractions",
    "That takes the driving force as $Y$. The flux law has the mole fraction $y$, and this gas is "
    "too rich for the two to be the same.",
)
def _(G_s: float, k_ya: float, A_T: float, Y_in: float, Y_out: float) -> float:
    return G_s / (k_ya * A_T) * math.log(Y_in / Y_out)


@closed_form.mistake(
    "limits the wrong way round",
    "Your height is negative. d$Y$ is negative going up the bed: did you both swap the limits and "
    "keep the minus sign?",
)
def _(G_s: float, k_ya: float, A_T: float, Y_in: float, Y_out: float) -> float:
    return -G_s / (k_ya * A_T) * (math.log(Y_in / Y_out) + Y_in - Y_out)


by_hand = Problem(
    "height_simpson",
    "The integral by hand",
    """
    Tie lines drawn for an absorber give these readings, from the top of the bed to the bottom.

    | | top | | | | bottom |
    | --- | --- | --- | --- | --- | --- |
    | $y$ | [[y:|]] |
    | $y_i$ | [[y_i:|]] |

    The solute-free gas flow is [[carrier]], the cross-section is [[area]], and $k_ya$ = [[k_ya]].
    """,
)


@by_hand.numbers
def _(draw: Draw) -> Givens:
    y = np.round(
        draw.between(0.008, 0.012, 0.001) + draw.between(0.04, 0.05, 0.002) * np.arange(5), 3
    )
    force = draw.between(0.003, 0.004, 0.0002) + draw.between(0.10, 0.14, 0.01) * y
    return {
        "y": y,
        "y_i": np.round(y - force + 1e-9, 4),  # the 1e-9 keeps a tie from rounding either way
        "carrier": draw.between(20, 36, 1, "kmol/h"),
        "area": draw.between(0.8, 1.2, 0.05, "m^2"),
        "k_ya": draw.between(0.06, 0.09, 0.005, PER_VOLUME),
    }


@by_hand.function(
    "Write the integrand of the design equation as a function, with the local gas flow worked out "
    "from $G_s$. Its arguments are plain numbers in consistent units.",
    {
        "y": (0.2, 0.4),
        "y_i": (0.05, 0.15),
        "G_s": (0.01, 0.05),
        "k_ya": (0.03, 0.1),
        "A_T": (0.5, 2.5),
    },
    hints=["Take the integrand from the chapter's summary, and express $G$ through $G_s$ and $y$."],
)
def integrand(y: float, y_i: float, G_s: float, k_ya: float, A_T: float) -> float:
    return G_s / (k_ya * A_T * (1 - y) ** 2 * (y - y_i))


@integrand.mistake(
    "solute-free for total flow",
    "That puts $G_s$ where the design equation has the total flow $G$. How are the two related?",
)
def _(y: float, y_i: float, G_s: float, k_ya: float, A_T: float) -> float:
    return G_s / (k_ya * A_T * (1 - y) * (y - y_i))


@integrand.mistake(
    "G = G_s(1 + y)",
    "You have $G = G_s(1 + y)$. That formula needs the mole ratio $Y$, not the fraction $y$.",
)
def _(y: float, y_i: float, G_s: float, k_ya: float, A_T: float) -> float:
    return G_s * (1 + y) / (k_ya * A_T * (1 - y) * (y - y_i))


def _weighted(weights: list[float], y: Value, y_i: Value, unit_height: Value) -> Value:
    return unit_height * (y[1] - y[0]) * float(np.dot(weights, 1 / ((1 - y) ** 2 * (y - y_i))))


_SIMPSON = [1 / 3, 4 / 3, 2 / 3, 4 / 3, 1 / 3]


@by_hand.number(
    "Find the height by Simpson's rule on these five points, with the local gas flow at each.",
    "m",
    sensible=(0.7, 4),
    hints=[
        "Evaluate your function at each pair of readings.",
        "For five points a step $h$ apart, the weights are 1, 4, 2, 4, 1, all times $h/3$.",
    ],
)
def simpson_height(y: Value, y_i: Value, carrier: Value, k_ya: Value, area: Value) -> Value:
    return _weighted(_SIMPSON, y, y_i, carrier / (k_ya * area))


@simpson_height.mistake(
    "trapezoids for Simpson's rule",
    "That is the trapezoid rule's answer, which overshoots on an integrand that sags.",
)
def _(y: Value, y_i: Value, carrier: Value, k_ya: Value, area: Value) -> Value:
    return _weighted([0.5, 1, 1, 1, 0.5], y, y_i, carrier / (k_ya * area))


mistakes.lost_3600(simpson_height)


find_the_error = Problem(
    "height_find_the_error",
    "Find the error",
    """
    A gas enters an absorber at [[gas]] with $y_\\mathrm{in}$ = [[y_in]], and [[recovery:%]] of its
    solute is absorbed in [[liquid]] of clean water. A classmate sets up the height calculation like
    this. One step is wrong, and the later ones carry its result along.

    1. The solute-free gas flow is $G_s$ = [[step_1]] kmol/h.
    2. The entering gas's mole ratio is $Y_\\mathrm{in}$ = [[step_2]].
    3. The leaving gas's mole ratio is $Y_\\mathrm{out}$ = [[step_3]].
    4. The balance gives the leaving liquid's mole ratio, $X_\\mathrm{out}$ = [[step_4]].
    """,
)


@find_the_error.numbers
def _(draw: Draw) -> Givens:
    gas, liquid = draw.between(30, 60, 2), draw.between(1500, 2500, 50)
    y_in, recovery = draw.between(0.12, 0.20, 0.01), draw.between(0.85, 0.94, 0.01)
    slip = draw.choice([1, 2, 3, 4])
    G_s = rounded(gas / (1 - y_in) if slip == 1 else gas * (1 - y_in), 4)
    Y_in = rounded(y_in / (1 + y_in) if slip == 2 else y_in / (1 - y_in), 4)
    Y_out = rounded((1 - recovery) * (y_in if slip == 3 else Y_in), 4)
    X_out = rounded((gas if slip == 4 else G_s) * (Y_in - Y_out) / liquid, 4)
    steps = worked_steps(slip, G_s, Y_in, Y_out, X_out)
    flows = {"gas": Q(gas, "kmol/h"), "liquid": Q(liquid, "kmol/h")}
    return {**flows, "y_in": y_in, "recovery": recovery, **steps}


ask_for_the_wrong_step(find_the_error)


@find_the_error.number(
    "What should $X_\\mathrm{out}$ be?",
    sensible=(0.001, 0.01),
    hints=["How many kmol/h of solute does the water take up?"],
)
def X_out(gas: Value, liquid: Value, y_in: float, recovery: float) -> Value:
    return gas * y_in * recovery / liquid


mistakes.total_for_solute_free(X_out)


design = Problem(
    "height_so2_design",
    "Design an SO₂ absorber",
    """
    Clean water is to absorb [[recovery:%]] of the SO₂ from [[gas]] of air with $y_\\mathrm{in}$ =
    [[y_in]], at 293 K and 1 atm. Take the equilibrium from `mt.solubility`. The water flow is
    [[multiple]] times the minimum, and the tower's diameter is [[diameter]]. The coefficients are
    $k_ya$ = [[k_ya]] and $k_xa$ = [[k_xa]], without stagnant-film factors.
    """,
)


@design.numbers
def _(draw: Draw) -> Givens:
    return {
        "recovery": draw.between(0.90, 0.96, 0.01),
        "gas": draw.between(20, 30, 1, "kmol/h"),
        "y_in": draw.between(0.10, 0.18, 0.01),
        "multiple": draw.between(1.3, 1.7, 0.05),
        "diameter": draw.between(0.9, 1.1, 0.05, "m"),
        "k_ya": draw.between(0.05, 0.08, 0.005, PER_VOLUME),
        "k_xa": draw.between(0.8, 1.1, 0.05, PER_VOLUME),
    }


_SO2 = mt.solubility("SO2", Q(293, "K"))


@design.number(
    "What is the water flow?",
    "kmol/h",
    sensible=(500, 2000),
    hints=[
        "At the minimum, the water would leave in equilibrium with the entering gas.",
        "`mt.absorber` takes `times_minimum=`, and its result has `.solvent`.",
    ],
)
def water(gas: Value, y_in: float, recovery: float, multiple: float) -> Value:
    return mt.absorber(_SO2, gas=gas, y_in=y_in, recovery=recovery, times_minimum=multiple).solvent


mistakes.minimum_for_actual(water, "That is the minimum. The tower runs at a multiple of it.")


def _bed(k_ya: Value, k_xa: Value, diameter: Value) -> Givens:
    return {"k_ya": k_ya, "k_xa": k_xa, "area": cross_section(diameter)}


@design.number(
    "What height of packing is needed?",
    "m",
    sensible=(0.7, 5),
    hints=["Balance the column first, then give it to `mt.packed_height` with the cross-section."],
)
def height(
    gas: Value,
    y_in: float,
    recovery: float,
    water: Value,
    k_ya: Value,
    k_xa: Value,
    diameter: Value,
) -> Value:
    column = mt.absorber(_SO2, gas=gas, y_in=y_in, recovery=recovery, liquid=water)
    return mt.packed_height(column, **_bed(k_ya, k_xa, diameter)).height


mistakes.diameter_for_radius(height)


@height.mistake(
    "film coefficient used as overall",
    "That is the height if the liquid film had no resistance. For SO₂ it has most of it.",
)
def _(
    gas: Value, y_in: float, recovery: float, water: Value, k_ya: Value, diameter: Value
) -> Value:
    column = mt.absorber(_SO2, gas=gas, y_in=y_in, recovery=recovery, liquid=water)
    return mt.packed_height(column, K_ya=k_ya, area=cross_section(diameter)).height


@design.number(
    "Only half of that height gets packed. With the same flows, what is $y_\\mathrm{out}$?",
    sensible=(0.01, 0.08),
    hints=["The height is now known and the outlet is not, so this is a rating problem."],
)
def y_out(
    gas: Value, y_in: float, water: Value, height: Value, k_ya: Value, k_xa: Value, diameter: Value
) -> float:
    bed = _bed(k_ya, k_xa, diameter)
    return mt.rate_absorber(_SO2, gas=gas, y_in=y_in, liquid=water, height=height / 2, **bed).y_out


@y_out.mistake(
    "recovery in proportion to height",
    "You have halved the recovery. But the rich half of a bed absorbs far more than the lean half, "
    "because its driving force is larger.",
)
def _(y_in: float, recovery: float) -> float:
    return mt.mole_fraction(mt.mole_ratio(y_in) * (1 - recovery / 2))


PROBLEMS = [one_slice, reacting, by_hand, find_the_error, design]

better_packing = Problem("height_check_doubling", "Better packing")


@better_packing.number(
    "A better packing doubles both $k_ya$ and $k_xa$. How tall is the 1.604 m bed now?",
    "m",
    hints=["Do the tie lines move?", "Where does $k_ya$ stand in the integrand?"],
)
def new_height() -> Value:
    return Q(1.604, "m") / 2


@new_height.mistake(
    "doubling counted twice",
    "The tie lines depend only on the ratio of the coefficients, so the doubling counts once.",
)
def _() -> Value:
    return Q(1.604, "m") / 4


lean_end = Problem("height_check_lean_end", "The lean end")


@lean_end.choice(
    "In this stripper, where is the lean end?",
    {"bottom": "", "top": "That is so in an absorber. Where does the loaded water enter here?"},
    hints=["The lean end is where both streams hold the least solute."],
)
def where() -> str:
    return "bottom"


CHECKS = [better_packing, lean_end]
