"""How lean must the water be?"""

from mtlab import mole_fraction, mole_ratio
from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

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


@problem.number(
    "What mole fraction of acetone must the lean water stay below, however tall the absorber?",
    sensible=(0.0009, 0.003),
    hints=[
        "Which gas does the lean water meet?",
        "Find $Y_\\mathrm{out}$, then $y_\\mathrm{out}$, then the liquid in equilibrium with it.",
    ],
)
def ceiling(y_in: float, recovery: float, m: float) -> Value:
    return mole_fraction((1 - recovery) * mole_ratio(y_in)) / m


@ceiling.mistake(
    "fractions for ratios",
    "You have applied the recovery to the mole fraction. But the gas shrinks as it loses acetone. "
    "Which measure of composition falls in proportion to the acetone that is left?",
)
def _(y_in: float, recovery: float, m: float) -> float:
    return (1 - recovery) * y_in / m


@ceiling.mistake(
    "wrong end of the column",
    "That water is in equilibrium with the entering gas. At which end does the lean water come "
    "in, and which gas is there?",
)
def _(y_in: float, m: float) -> float:
    return y_in / m


@ceiling.mistake(
    "m for 1/m", "You have multiplied by $m$. In $y^* = mx$, which of the two do you know here?"
)
def _(ceiling: float, m: float) -> float:
    return ceiling * m**2


@problem.number(
    "The stripper returns the water at $x_\\mathrm{lean}$ = [[x_lean]]. What is the least "
    "solute-free flow of water?",
    "kmol/h",
    sensible=(140, 650),
    tolerance=0.015,
    hints=[
        "With $m$ above 1, an absorber pinches at its rich end.",
        "How much acetone is absorbed, and how much more can each mole of this water take up?",
    ],
)
def least_water(gas: Value, y_in: float, recovery: float, m: float, x_lean: float) -> Value:
    return gas * y_in * recovery / (mole_ratio(y_in / m) - mole_ratio(x_lean))


@least_water.mistake(
    "lean solvent taken as clean",
    "That would do for clean water. What does the water of a loop hold when it enters?",
)
def _(gas: Value, y_in: float, recovery: float, m: float) -> Value:
    return gas * y_in * recovery / mole_ratio(y_in / m)


mistakes.total_for_solute_free(least_water)
