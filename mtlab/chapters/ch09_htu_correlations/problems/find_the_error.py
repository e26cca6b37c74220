"""Find the error in an overall height from McCabe's correlations."""

import math

from mtlab import Q
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from . import films
from .shared import FLUX, PACKINGS, liquid_weight, mccabe_H_x, mccabe_H_y

problem = Problem(
    "htu_find_the_error",
    "Find the error",
    """
    Water (18.0 g/mol, 0.891 cP) absorbs a trace of acetone from air (29.0 g/mol) in [[packing]]
    ($F_p$ = [[F_p]] ft⁻¹, $f_p$ = [[f_p]]). The fluxes are $G_x$ = [[G_x]] and $G_y$ = [[G_y]].
    The Schmidt numbers are 1.60 in the gas and 700 in the liquid, and $m$ = 2.0. A classmate uses
    McCabe's correlations. One step is wrong, and any that use its result carry it along.

    1. The gas film has $H_y$ = [[step_1]] ft.
    2. The liquid film has $H_x$ = [[step_2]] ft.
    3. The liquid film's weight is $mG/L$ = [[step_3]].
    4. The overall height is $H_{Oy}$ = [[step_4]] ft.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    G_x, G_y = draw.between(1600, 2200, 100), draw.between(340, 480, 20)
    packing, slip = draw.choice(PACKINGS), draw.choice([1, 2, 3, 4])
    f_p, F_p = packing["f_p"], packing["F_p"]
    H_y = rounded(mccabe_H_y(G_x, G_y, 1.6, f_p) * (math.sqrt(1.6 / 0.66) if slip == 1 else 1), 4)
    H_x = rounded(mccabe_H_x(G_x, 0.891, 700, F_p if slip == 2 else f_p), 4)
    # The 1e-9 keeps a tie from rounding either way.
    weight = rounded((2.0 * G_y / G_x if slip == 3 else liquid_weight(G_x, G_y)) + 1e-9, 4)
    H_Oy = rounded(H_y + (H_x / weight if slip == 4 else H_x * weight) + 1e-9, 4)
    steps = worked_steps(slip, H_y, H_x, weight, H_Oy)
    return {"G_x": Q(G_x, FLUX), "G_y": Q(G_y, FLUX), **packing, **steps}


ask_for_the_wrong_step(problem)


@problem.step("the gas film's height $H_y$", "ft")
def H_y(G_x: Value, G_y: Value, f_p: float) -> Value:
    return Q(mccabe_H_y(G_x.m_as(FLUX), G_y.m_as(FLUX), 1.6, f_p), "ft")


films.acetone_gas_film_mistakes(H_y)
films.acetone_liquid_film(problem)


@problem.step("the liquid film's weight $mG/L$")
def weight(G_x: Value, G_y: Value) -> Value:
    return liquid_weight(G_x, G_y)


films.weight_mistakes(weight)


@problem.number(
    "What should $H_{Oy}$ be?",
    "ft",
    sensible=(0.9, 2.5),
    hints=["A mass flux over a molar mass is a molar flux, and the cross-section cancels."],
)
def mended(H_y: Value, H_x: Value, weight: float) -> Value:
    return H_y + weight * H_x


films.sum_mistakes(mended, "H_y")
