"""How lean must the water be?"""

from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import to_fraction, to_ratio
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import CLEAN_WATER, WATER, recovery_mistakes

problem = Problem(
    "loop_how_lean",
    "How lean must the water be?",
    """
    A dryer vents [[gas]] of nitrogen and acetone, with $y_\\mathrm{in}$ = [[y_in]]. Water that
    returns from a stripper must absorb [[recovery:%]] of the acetone. The absorber is cooled to
    one temperature, at which $y^* = mx$ with $m$ = [[m]]. Only the acetone changes phase. The gas
    is not very dilute, so do the balances in mole ratios.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "gas": draw.between(80, 200, 10, "kmol/h"),
        "y_in": draw.between(0.035, 0.045, 0.001),
        "recovery": draw.between(0.88, 0.92, 0.01),
        "m": draw.between(2.2, 3.0, 0.1),
        "x_lean": draw.between(0.0006, 0.0008, 0.00005),
    }


@problem.step("the entering gas's mole ratio")
def Y_in(y_in: float) -> float:
    return y_in / (1 - y_in)


@problem.step("the leaving gas's mole fraction")
def y_out(Y_in: float, recovery: float) -> float:
    Y_out = (1 - recovery) * Y_in
    return Y_out / (1 + Y_out)


@y_out.mistake(
    "removed for left", "You have the acetone that is absorbed. What share stays in the gas?"
)
def _(Y_in: float, recovery: float) -> Value:
    return to_fraction(recovery * Y_in)


@y_out.mistake(
    "removed for left", "You have the acetone that is absorbed. What share stays in the gas?"
)
def _(y_in: float, recovery: float) -> float:
    return recovery * y_in


@problem.number(
    "What mole fraction of acetone must the lean water stay below, however tall the absorber?",
    sensible=(0.0009, 0.003),
    possible=lambda y_in, m: (0, y_in / m),
    hints=[
        "Which gas does the lean water meet?",
        "Find $Y_\\mathrm{out}$, then $y_\\mathrm{out}$, then the liquid in equilibrium with it.",
    ],
)
def ceiling(y_out: float, m: float) -> float:
    return y_out / m


@ceiling.mistake(
    "fractions for ratios",
    "You have applied the recovery to the mole fraction. But the gas shrinks as it loses acetone. "
    "Which measure of composition falls in proportion to the acetone that is left?",
)
def _(y_in: float, recovery: float, m: float) -> float:
    return (1 - recovery) * y_in / m


_WRONG_END = (
    "That water is in equilibrium with the entering gas. At which end does the lean water come "
    "in, and which gas is there?"
)


@ceiling.mistake("wrong end of the column", _WRONG_END)
def _(y_in: float, m: float) -> float:
    return y_in / m


@ceiling.mistake("wrong end of the column", _WRONG_END)
def _(Y_in: float, m: float) -> float:
    return Y_in / m


@ceiling.mistake(
    "m for 1/m", "You have multiplied by $m$. In $y^* = mx$, which of the two do you know here?"
)
def _(y_out: float, m: float) -> float:
    return y_out * m


@problem.step("the acetone that is absorbed", "kmol/h")
def absorbed(gas: Value, y_in: float, recovery: float) -> Value:
    return gas * y_in * recovery


mistakes.total_for_solute_free(absorbed)


@absorbed.mistake(
    "solute-free flow times a fraction",
    "You have multiplied the nitrogen's flow by a mole fraction. Of which flow is $y$ a fraction?",
)
def _(absorbed: Value, y_in: float) -> Value:
    return absorbed * (1 - y_in)


recovery_mistakes(absorbed)


@problem.step("the mole ratio of the richest water that could leave")
def X_richest(y_in: float, m: float) -> float:
    x = y_in / m
    return x / (1 - x)


@X_richest.mistake(
    "m for 1/m", "You have multiplied by $m$. In $y^* = mx$, which of the two do you know here?"
)
def _(y_in: float, m: float) -> Value:
    return to_ratio(y_in * m)


@X_richest.mistake(
    "Henry's law in ratios",
    "You have divided $Y_\\mathrm{in}$ by $m$. Is the equilibrium line straight in ratios, or in "
    "fractions?",
    slight=True,
)
def _(y_in: float, m: float) -> Value:
    return to_ratio(y_in) / m


@X_richest.mistake(
    "fractions for ratios",
    "You have left it as a mole fraction. Which composition is per mole of water?",
    slight=True,
)
def _(y_in: float, m: float) -> float:
    return y_in / m


@problem.number(
    "The stripper returns the water at $x_\\mathrm{lean}$ = [[x_lean]]. What is the least "
    "solute-free flow of water?",
    "kmol/h",
    molar_mass=WATER,
    sensible=(140, 650),
    tolerance=0.015,
    hints=[
        "With $m$ above 1, an absorber pinches at its rich end.",
        "How much acetone is absorbed, and how much more can each mole of this water take up?",
    ],
)
def least_water(absorbed: Value, X_richest: float, x_lean: float) -> Value:
    return absorbed / (X_richest - to_ratio(x_lean))


@least_water.mistake("lean solvent taken as clean", CLEAN_WATER)
def _(absorbed: Value, X_richest: float) -> Value:
    return absorbed / X_richest


@least_water.mistake(
    "ceiling for lean loading",
    "You have used the ceiling of part (a). What does the stripper really return?",
)
def _(absorbed: Value, X_richest: float, ceiling: float) -> Value:
    return absorbed / (X_richest - to_ratio(ceiling))


@least_water.mistake(
    "wrong end of the column",
    "Your water leaves in equilibrium with the leaving gas. In a counter-current tower, which gas "
    "does it meet last?",
)
def _(absorbed: Value, ceiling: float, x_lean: float) -> Value:
    return absorbed / (to_ratio(ceiling) - to_ratio(x_lean))
