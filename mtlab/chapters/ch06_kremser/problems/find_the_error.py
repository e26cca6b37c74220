"""Find the error in a count of stages."""

import math

from mtlab import Q
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded

from .shared import add_left_and_power, add_the_factor, designed_wrongly, stages_from

problem = Problem(
    "kremser_find_the_error",
    "Find the error",
    """
    An absorber must take [[gas]] of gas from $y_\\mathrm{in}$ = [[y_in]] to $y_\\mathrm{out}$ =
    [[y_out]], with [[liquid]] of solvent that has $x_\\mathrm{in}$ = [[x_in]]. The flows are
    constant, and $m$ = [[m]]. A classmate counts the stages like this. One step is wrong, and the
    later ones carry its result along.

    1. The absorption factor is $A$ = [[step_1]].
    2. The share left behind is $\\phi$ = [[step_2]].
    3. The design equation then gives $A^N$ = [[step_3]].
    4. So $N$ = [[step_4]].
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    gas, liquid = draw.between(76, 84, 2), draw.between(190, 220, 5)
    y_in, y_out = draw.between(0.015, 0.025, 0.001), draw.between(0.0008, 0.0012, 0.0001)
    x_in, m = draw.between(0.0002, 0.0003, 0.00005), draw.between(1.3, 1.5, 0.05)
    return with_a_slip(draw, gas, liquid, y_in, y_out, x_in, m)


def with_a_slip(
    draw: Draw, gas: float, liquid: float, y_in: float, y_out: float, x_in: float, m: float
) -> Givens:
    """The givens, with the classmate's working."""
    slip = draw.choice([1, 2, 3, 4])
    floor, tie = 0 if slip == 2 else m * x_in, 1e-12  # `tie` keeps a half from rounding either way
    A = rounded(liquid / gas / (1 if slip == 1 else m) + tie, 4)
    phi = rounded((y_out - floor) / (y_in - floor) + tie, 4)
    power = rounded((1 - 1 / A) / (1 - phi if slip == 3 else phi) + 1 / A + tie, 4)
    N = rounded((math.log10(power) if slip == 4 else math.log(power)) / math.log(A), 4)
    steps = worked_steps(slip, A, phi, power, N)
    flows = {"gas": Q(gas, "kmol/h"), "liquid": Q(liquid, "kmol/h")}
    return {**flows, "y_in": y_in, "y_out": y_out, "x_in": x_in, "m": m, **steps}


ask_for_the_wrong_step(problem)
add_the_factor(problem)
add_left_and_power(problem, close=True, over_m="1/m for m")


@problem.number(
    "What should $N$ be? Keep the fraction.",
    sensible=(2.5, 9),
    tolerance=0.02,
    hints=["Measure both gas compositions from the floor $mx_\\mathrm{in}$."],
)
def mended(power: float, factor: float, left: float) -> float:
    return stages_from(power, factor, left)


designed_wrongly(mended, "factor")


@mended.mistake(
    "kept the classmate's number",
    "That is your classmate's result, which carries the wrong step along. What do you get when you "
    "mend that step and redo the rest?",
)
def _(step_4: float) -> float:
    return step_4
