"""Find the error in the balance under a height calculation."""

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

problem = Problem(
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


@problem.numbers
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


ask_for_the_wrong_step(problem)


@problem.step("the solute-free gas flow", "kmol/h")
def carrier(gas: Value, y_in: float) -> Value:
    return gas * (1 - y_in)


@carrier.mistake(
    "divided by 1 − y", "Your solute-free flow is larger than the whole gas. Can a part be?"
)
def _(gas: Value, y_in: float) -> Value:
    return gas / (1 - y_in)


@problem.step("the entering gas's mole ratio")
def Y_in(y_in: float) -> float:
    return y_in / (1 - y_in)


@Y_in.mistake(
    "ratio by the fraction's formula",
    "You have $y/(1 + y)$. Should a mole ratio be larger or smaller than its mole fraction?",
)
def _(y_in: float) -> float:
    return y_in / (1 + y_in)


@Y_in.mistake(
    "fractions for ratios",
    "You have put mole fractions with the solute-free flow. Which composition goes with $G_s$?",
)
def _(y_in: float) -> float:
    return y_in


@problem.step("the leaving gas's mole ratio")
def Y_out(Y_in: float, recovery: float) -> float:
    return (1 - recovery) * Y_in


@Y_out.mistake(
    "recovery applied to the fraction",
    "You have taken the share that is left of $y_\\mathrm{in}$. The gas shrinks, so which "
    "composition is in proportion to the solute that it holds?",
    slight=True,
)
def _(y_in: float, recovery: float) -> float:
    return (1 - recovery) * y_in


@Y_out.mistake(
    "share removed for share left",
    "Your leaving gas keeps the share that is absorbed. What is left?",
)
def _(Y_in: float, recovery: float) -> float:
    return recovery * Y_in


@Y_out.mistake(
    "outlet from a wrong inlet ratio",
    "Your $Y_\\mathrm{out}$ comes from $y/(1 + y)$. Did you work the later steps again?",
    slight=True,
)
def _(y_in: float, recovery: float) -> float:
    return (1 - recovery) * y_in / (1 + y_in)


@Y_out.mistake("all of the solute absorbed", "Your gas leaves clean. How much of it is absorbed?")
def _() -> float:
    return 0


@problem.number(
    "What should $X_\\mathrm{out}$ be?",
    sensible=(0.001, 0.01),
    hints=["How many kmol/h of solute does the water take up?"],
)
def X_out(carrier: Value, Y_in: float, Y_out: float, liquid: Value) -> Value:
    return carrier * (Y_in - Y_out) / liquid


mistakes.total_for_solute_free(X_out)


@X_out.mistake(
    "flows upside down",
    "You have multiplied by $L_s/G_s$. With so much water, should its ratio change by more than "
    "the gas's, or by less?",
)
def _(carrier: Value, Y_in: float, Y_out: float, liquid: Value) -> Value:
    return liquid * (Y_in - Y_out) / carrier


@X_out.mistake(
    "solute-free flow times the fall in y",
    "You have multiplied $G_s$ by a fall in mole fraction. Which composition goes with $G_s$?",
)
def _(carrier: Value, y_in: float, Y_out: float, liquid: Value) -> Value:
    return carrier * (y_in - Y_out / (1 + Y_out)) / liquid
