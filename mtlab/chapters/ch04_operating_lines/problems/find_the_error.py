"""Find the error in the least solvent."""

from mtlab import Q
from mtlab.chapters.common.equations import to_ratio
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from .shared import FLOW, FRACTIONS, LEFT_FOR_REMOVED, TOTAL_FLOW

problem = Problem(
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


@problem.numbers
def _(draw: Draw) -> Givens:
    gas, m = draw.between(50, 100, 10), draw.between(2.0, 2.6, 0.1)
    y_in, recovery = draw.between(0.14, 0.17, 0.01), draw.between(0.80, 0.88, 0.02)
    x_in, slip = draw.between(0.004, 0.006, 0.0005), draw.choice([1, 2, 3, 4])
    return with_working(gas, m, y_in, recovery, x_in, slip)


def with_working(
    gas: float, m: float, y_in: float, recovery: float, x_in: float, slip: int
) -> Givens:
    """The duty, and the classmate's four results with step number `slip` done wrongly."""
    G_s = rounded(gas / (1 - y_in) if slip == 1 else gas * (1 - y_in), 4)
    fall = rounded(recovery * (y_in if slip == 2 else to_ratio(y_in)), 4)
    X_star = rounded(to_ratio(m * y_in if slip == 3 else y_in / m), 4)
    least = rounded(G_s * fall / (X_star - (0 if slip == 4 else to_ratio(x_in))), 4)
    steps = worked_steps(slip, G_s, fall, X_star, least)
    return {"recovery": recovery, "gas": Q(gas, FLOW), "y_in": y_in, "x_in": x_in, "m": m, **steps}


ask_for_the_wrong_step(problem)


@problem.step("the carrier gas, $G_s$", FLOW)
def carrier(gas: Value, y_in: float) -> Value:
    return gas * (1 - y_in)


@carrier.mistake("total for solute-free flow", TOTAL_FLOW)
def _(gas: Value) -> Value:
    return gas


@carrier.mistake("divided by 1 − y", "Your carrier is more than the whole stream. Can that be?")
def _(gas: Value, y_in: float) -> Value:
    return gas / (1 - y_in)


@problem.step("the fall in the gas's mole ratio")
def fall(y_in: float, recovery: float) -> Value:
    return recovery * to_ratio(y_in)


@fall.mistake("y_in for Y_in", FRACTIONS)
def _(y_in: float, recovery: float) -> float:
    return recovery * y_in


@fall.mistake(
    "recovery applied to the fraction",
    "You have found $y_\\mathrm{out}$ as if as much gas left as entered. To which measure of "
    "composition does a recovery apply?",
    slight=True,
)
def _(y_in: float, recovery: float) -> Value:
    return to_ratio(y_in) - to_ratio((1 - recovery) * y_in)


@fall.mistake("left for removed", LEFT_FOR_REMOVED)
def _(y_in: float, recovery: float) -> Value:
    return (1 - recovery) * to_ratio(y_in)


@problem.step("the saturated liquid's mole ratio, $X^*$")
def X_star(y_in: float, m: float) -> Value:
    return to_ratio(y_in / m)


@X_star.mistake(
    "m for 1/m", "You have multiplied $y_\\mathrm{in}$ by $m$. Solve $y = m x^*$ for $x^*$ again."
)
def _(y_in: float, m: float) -> Value:
    return to_ratio(y_in * m)


@X_star.mistake("x* for X*", "You have left $x^*$ as a mole fraction. What does the balance need?")
def _(y_in: float, m: float) -> float:
    return y_in / m


@X_star.mistake(
    "curve taken as Y = m X",
    "You have taken $Y^* = m X$. The law is straight in fractions: when should you convert?",
)
def _(y_in: float, m: float) -> Value:
    return to_ratio(y_in) / m


@problem.number(
    "What should $L_{s,\\mathrm{min}}$ be?",
    FLOW,
    sensible=(70, 280),
    tolerance=0.015,
    hints=["Divide the solute absorbed by the most that a mole of this solvent can pick up."],
)
def least_solvent(carrier: Value, fall: float, X_star: float, x_in: float) -> Value:
    return carrier * fall / (X_star - to_ratio(x_in))


@least_solvent.mistake("fractions for ratios", FRACTIONS)
def _(carrier: Value, y_in: float, recovery: float, m: float, x_in: float) -> Value:
    return carrier * y_in * recovery / (y_in / m - x_in)


@least_solvent.mistake(
    "loaded solvent taken as clean",
    "That is the minimum for clean solvent. What does this solvent already hold when it enters?",
)
def _(carrier: Value, fall: float, X_star: float) -> Value:
    return carrier * fall / X_star


@least_solvent.mistake(
    "kept the classmate's result",
    "That is the classmate's result, which carries the wrong step along. What does it become once "
    "that step is mended?",
)
def _(step_4: float) -> Value:
    return Q(step_4, FLOW)


_DILUTE = "That is the dilute formula, for clean solvent. Is this gas dilute, or the solvent clean?"


@least_solvent.mistake("the dilute formula", _DILUTE)
def _(carrier: Value, m: float, recovery: float) -> Value:
    return carrier * m * recovery


# For this problem's numbers its errors often cancel, which is why edition 2 has others.
@least_solvent.mistake("the dilute formula, with the total flow", _DILUTE, slight=True)
def _(gas: Value, m: float, recovery: float) -> Value:
    return gas * m * recovery
