"""A loop's stripper, drawn in US units."""

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import to_fraction, to_ratio
from mtlab.homework import Draw, Givens, Paper, Problem, rounded
from mtlab.homework.drawing.drawn import Drawn
from mtlab.homework.drawing.tasks import Task
from mtlab.units import Value

from .shared import WATER

problem = Problem(
    "loop_drawn_stripper",
    "Draw the loop's stripper",
    """
    An absorber takes [[recovery:%]] of the benzene from [[gas]] of coke-oven gas with
    $y_\\mathrm{in}$ = [[y_in]]. Its wash oil goes round a loop at [[oil]], not counting the
    benzene, and has a molar mass of 260 lb/lbmol. The oil must come back from the stripper with
    $X_\\mathrm{lean}$ = [[X_lean]] moles of benzene per mole of oil.

    The stripper is fed clean, superheated steam, none of which condenses. At its temperature
    $y^* = mx$, with $m$ = [[m]]. The graph paper has that equilibrium on it, in mole ratios.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    recovery, gas = draw.between(0.88, 0.92, 0.01), draw.between(200, 300, 10)
    y_in, gain = draw.between(0.030, 0.036, 0.002), draw.between(0.145, 0.155, 0.005)
    return {
        "recovery": recovery,
        "gas": Q(gas, "lbmol/h"),
        "y_in": y_in,
        "oil": Q(rounded(260 * gas * y_in * recovery / gain + 1e-9), "lb/h"),
        "X_lean": draw.between(0.012, 0.016, 0.001),
        "m": draw.between(3.0, 3.2, 0.05),
        "multiple": draw.between(1.7, 2.0, 0.1),
    }


def _equilibrium(X: float, m: float) -> Value:
    return to_ratio(m * to_fraction(X))


def sheet(m: float) -> Paper:
    return Paper.of(lambda X: _equilibrium(X, m), x=(0, 0.2), y=(0, 0.9), labels=("X", "Y"))


@problem.step("the benzene that is absorbed", "lbmol/h")
def absorbed(gas: Value, y_in: float, recovery: float) -> Value:
    return gas * y_in * recovery


mistakes.total_for_solute_free(absorbed)


@absorbed.mistake(
    "solute-free flow times a fraction",
    "You have multiplied the carrier's flow by a mole fraction. Of which flow is $y$ a fraction?",
)
def _(absorbed: Value, y_in: float) -> Value:
    return absorbed * (1 - y_in)


@absorbed.mistake("all the solute absorbed", "That is all the benzene. What share is taken up?")
def _(gas: Value, y_in: float) -> Value:
    return gas * y_in


@problem.step("the oil's molar flow", "lbmol/h")
def solvent(oil: Value) -> Value:
    return oil / Q(260, "lb/lbmol")


mistakes.times(
    solvent, 260, "mass flow for molar flow", "Your oil is still in lb/h. What turns it into moles?"
)
for factor in (0.45359237, 1 / 0.45359237):
    mistakes.times(
        solvent,
        factor,
        "pounds and kilograms mixed",
        "You are out by the pounds in a kilogram. Are both flows in the same unit?",
    )


@problem.number(
    "What is $X_\\mathrm{rich}$, the mole ratio of the oil that reaches the stripper?",
    sensible=(0.15, 0.18),
    possible=lambda X_lean: (X_lean, 1),
    points=2,
    hints=["Balance the benzene over the absorber. What did the oil bring in?"],
)
def X_rich(X_lean: float, absorbed: Value, solvent: Value) -> Value:
    return X_lean + absorbed / solvent


@X_rich.mistake(
    "lean solvent taken as clean",
    "That is what the oil gains. What does the oil of a loop hold when it enters?",
)
def _(absorbed: Value, solvent: Value) -> Value:
    return absorbed / solvent


@X_rich.mistake("fractions for ratios", "That is the mole fraction. Which is asked for?")
def _(X_rich: float) -> Value:
    return to_fraction(X_rich)


@problem.drawing(
    "Draw the stripper's operating line for the least steam.",
    sheet,
    points=2,
    hints=[
        "The lean oil leaves where the clean steam enters. That end of the line is fixed.",
        "Less steam makes the line steeper. Where does it first touch this curve?",
    ],
)
def limit(m: float, X_lean: float, X_rich: float) -> Task:
    return sheet(m).limiting_line((X_lean, 0), x=X_rich)


@problem.step("the slope of your line", tolerance=0.03)
def slope(limit: Drawn) -> float:
    return limit.slope


mistakes.upside_down(
    slope, "G/L for L/G", "You have multiplied the oil by the slope. Is it $L_s/G_s$, or $G_s/L_s$?"
)


@slope.mistake(
    "end pinch for tangent",
    "Your steam leaves in equilibrium with the rich oil. Does the line to that point stay below "
    "the curve all the way?",
)
def _(X_rich: float, X_lean: float, m: float) -> Value:
    return _equilibrium(X_rich, m) / (X_rich - X_lean)


@slope.mistake(
    "Henry's law in ratios",
    "You have taken $Y^* = mX$ at the rich end. Is the equilibrium line straight on this paper?",
)
def _(X_rich: float, X_lean: float, m: float) -> float:
    return m * X_rich / (X_rich - X_lean)


@slope.mistake(
    "line through the origin",
    "You have divided $Y_\\mathrm{out}$ by $X_\\mathrm{rich}$. Where does your line start?",
)
def _(slope: float, X_rich: float, X_lean: float) -> float:
    return slope * (X_rich - X_lean) / X_rich


@problem.number(
    "From your line, what is the least flow of steam?",
    "lb/h",
    molar_mass=WATER,
    sensible=(120, 320),
    tolerance=0.03,
    hints=["The slope is $L_s/G_s$, in moles. In a stripper, which of them is the steam?"],
)
def least_steam(solvent: Value, slope: float) -> Value:
    return solvent / slope * WATER


mistakes.times(
    least_steam,
    260 / 18.015,
    "slope taken by mass",
    "You have divided the oil's mass flow by the slope. Is that a ratio of masses, or of moles?",
)
mistakes.times(
    least_steam, 29 / 18.015, "air's molar mass", "You have used 29 lb/lbmol. Which gas is this?"
)
mistakes.times(
    least_steam,
    1 / 18.015,
    "lbmol for lb",
    "That number is the steam in lbmol/h. What does a lbmol weigh?",
)


@least_steam.mistake(
    "actual for minimum flow", "That is the steam that part (d) feeds. What is the least?"
)
def _(least_steam: Value, multiple: float) -> Value:
    return least_steam * multiple


@problem.drawing(
    "The stripper is fed [[multiple]] times the least steam. Draw its operating line, and step off "
    "the ideal stages from the bottom, where the lean oil leaves.",
    sheet,
    points=2,
    hints=[
        "Does more steam make the line steeper, or flatter?",
        "The bottom stage's vapour is in equilibrium with the lean oil, so go up first.",
    ],
)
def staircase(
    m: float, X_lean: float, X_rich: float, solvent: Value, least_steam: Value, multiple: float
) -> Task:
    ratio = (solvent / (multiple * least_steam / WATER)).m_as("")
    bottom, top = (X_lean, 0), (X_rich, ratio * (X_rich - X_lean))
    return sheet(m).operating_line(bottom, top).stages(bottom)
