"""Find the error in a height from transfer units."""

from mtlab import Q
from mtlab.chapters.common.equations import colburn_units, kremser_stages
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from .shared import UNWEIGHTED, add_the_factor, colburn_mistakes

problem = Problem(
    "units_find_the_error",
    "Find the error",
    """
    Clean water, at [[liquid]], is to absorb [[recovery:%]] of the solute from [[gas]] of a dilute
    gas, with $m$ = [[m]]. The films' heights are $H_G$ = [[H_G]] and $H_L$ = [[H_L]]. A classmate
    sizes the bed like this. One step is wrong, and the later ones carry its result along.

    1. The absorption factor is $A$ = [[step_1]].
    2. The height of an overall unit is $H_{OG}$ = [[step_2]] m.
    3. The number of units is $N_{OG}$ = [[step_3]].
    4. The height of the bed is $Z$ = [[step_4]] m.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    gas, liquid = draw.between(90, 110, 5), draw.between(250, 300, 10)
    m, recovery = draw.between(1.2, 1.5, 0.1), draw.between(0.94, 0.98, 0.01)
    H_G, H_L = draw.between(0.40, 0.60, 0.02), draw.between(0.24, 0.36, 0.02)
    slip = draw.choice([1, 2, 3, 4])
    # The 1e-9 keeps a tie from rounding either way.
    A = rounded(liquid / (gas if slip == 1 else m * gas) + 1e-9, 4)
    H_OG = rounded(H_G + (H_L * A if slip == 2 else H_L / A) + 1e-9, 4)
    N_OG = rounded((kremser_stages if slip == 3 else colburn_units)(A, recovery), 4)
    Z = rounded((H_G if slip == 4 else H_OG) * N_OG + 1e-9, 4)
    steps = worked_steps(slip, A, H_OG, N_OG, Z)
    flows = {"gas": Q(gas, "kmol/h"), "liquid": Q(liquid, "kmol/h")}
    return {**flows, "m": m, "recovery": recovery, "H_G": Q(H_G, "m"), "H_L": Q(H_L, "m"), **steps}


ask_for_the_wrong_step(problem)
A = add_the_factor(problem)


@A.mistake("m on top in A", "That is $mL/G$. Should a more volatile solute be easier to absorb?")
def _(gas: Value, liquid: Value, m: float) -> Value:
    return m * liquid / gas


@problem.step("$H_{OG}$", "m")
def H_OG(H_G: Value, H_L: Value, A: float) -> Value:
    return H_G + H_L / A


@H_OG.mistake(
    "A for 1/A",
    "In your $H_{OG}$ the liquid film counts for more as the solute gets more soluble. Should it?",
)
def _(H_G: Value, H_L: Value, A: float) -> Value:
    return H_G + H_L * A


_STALE = "It comes from $L/G$ in place of $A$. Did you work every later step with the right factor?"


@H_OG.mistake("H_OG from a wrong A", _STALE)
def _(H_G: Value, H_L: Value, gas: Value, liquid: Value) -> Value:
    return H_G + H_L * gas / liquid


@H_OG.mistake(*UNWEIGHTED)
def _(H_G: Value, H_L: Value) -> Value:
    return H_G + H_L


@H_OG.mistake(
    "film's height for overall",
    "You have used $H_G$, the gas film's alone. What goes with $N_{OG}$?",
)
def _(H_G: Value) -> Value:
    return H_G


@H_OG.mistake("H_OL for H_OG", "You have used $H_{OL}$. Which height goes with $N_{OG}$?")
def _(H_OG: Value, A: float) -> Value:
    return H_OG * A


@H_OG.mistake(
    "weight on the wrong film", "You have weighted $H_G$. Which film's height stands alone here?"
)
def _(H_G: Value, H_L: Value, A: float) -> Value:
    return H_L + H_G / A


@problem.step("$N_{OG}$")
def N_OG(A: float, recovery: float) -> float:
    return colburn_units(A, recovery)


colburn_mistakes(N_OG, "A", "recovery")


@N_OG.mistake("N_OG from a wrong A", _STALE)
def _(gas: Value, liquid: Value, recovery: float) -> float:
    return colburn_units(float(liquid / gas), recovery)


@problem.number(
    "What should the height be?",
    "m",
    sensible=(1.5, 7),
    hints=["Mend the wrong step, and work the later ones again."],
)
def mended(H_OG: Value, N_OG: float) -> Value:
    return H_OG * N_OG
