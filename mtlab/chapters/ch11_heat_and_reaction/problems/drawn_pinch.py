"""The pinch on an adiabatic line, found with a ruler."""

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import to_fraction, to_ratio
from mtlab.homework import Draw, Givens, Paper, Problem, rounded
from mtlab.homework.drawing.drawn import Drawn
from mtlab.homework.drawing.tasks import Task
from mtlab.units import Value

from .shared import (
    AMMONIA_STATEMENT,
    C_P,
    DILUTE_AND_COLD,
    Q_S,
    TOO_COLD,
    WATER,
    add_warming_mistakes,
    adiabatic_y,
    ammonia_duty,
)

problem = Problem(
    "heat_drawn_pinch",
    "The pinch on an adiabatic line",
    AMMONIA_STATEMENT + "The graph paper has the adiabatic line on it, in mole ratios.",
)


@problem.numbers
def _(draw: Draw) -> Givens:
    # A lower recovery lifts the top of the column clear of the axis.
    duty = ammonia_duty(draw) | {"recovery": draw.between(0.85, 0.90, 0.01)}
    return duty | {"water": rounded(duty["gas"] * draw.between(1.1, 1.3, 0.05), 2)}


def sheet(m: float, T_in: Value) -> Paper:
    def curve(X: float) -> float:
        return to_ratio(adiabatic_y(to_fraction(X), m, T_in))

    return Paper.of(curve, x=(0, 0.07), y=(0, 0.15), labels=("X", "Y"))


@problem.drawing(
    "Draw the operating line for the least water that can do the job.",
    sheet,
    points=2,
    hints=[
        "Turn the gas's two compositions into mole ratios. Which end of the line do you know?",
        "Swing the line about that end, towards the curve, until it touches.",
    ],
)
def limit(m: float, T_in: Value, y_in: float, recovery: float) -> Task:
    Y_in = to_ratio(y_in)
    return sheet(m, T_in).limiting_line((0, (1 - recovery) * Y_in), y=Y_in)


@limit.mistake(
    "fractions for ratios", "Your line ends at $y_\\mathrm{in}$. What is on the paper's axes?"
)
def _(m: float, T_in: Value, y_in: float, recovery: float) -> Task:
    return sheet(m, T_in).limiting_line((0, (1 - recovery) * y_in), y=y_in)


@problem.step("the flow of ammonia-free gas", "kmol/h")
def carrier(gas: Value, y_in: float) -> Value:
    return gas * (1 - y_in)


@carrier.mistake(
    "total for solute-free flow",
    "You have used the total gas flow. On mole ratios, the slope is the ratio of which flows?",
)
def _(gas: Value) -> Value:
    return gas


@problem.step("the slope of your line", tolerance=0.03)
def slope(limit: Drawn) -> float:
    return limit.slope


mistakes.upside_down(
    slope, "G/L for L/G", "You have divided by the slope. Is it $L_s/G_s$, or $G_s/L_s$?"
)


@slope.mistake(
    "line through the origin",
    "You have divided $Y_\\mathrm{in}$ by $X$, as if all the ammonia were absorbed. Where does "
    "your line start?",
)
def _(slope: float, recovery: float) -> float:
    return slope / recovery


@slope.mistake(
    "isotherm for adiabatic line",
    "That line ends where cold water would be in equilibrium with the entering gas. Which curve "
    "must it stay clear of?",
)
def _(y_in: float, recovery: float, m: float) -> float:
    return recovery * to_ratio(y_in) / to_ratio(y_in / m)


@problem.number(
    "From your line, what is the least flow of water?",
    "kmol/h",
    molar_mass=WATER,
    sensible=(100, 280),
    tolerance=0.03,
    hints=["On mole ratios, the operating line's slope is a ratio of solute-free flows."],
)
def least(slope: float, carrier: Value) -> Value:
    return slope * carrier


@least.mistake("dilute formula on the isotherm", DILUTE_AND_COLD)
def _(gas: Value, recovery: float, m: float) -> Value:
    return recovery * m * gas


@problem.step("the mole ratio $X$ at the pinch", tolerance=0.03)
def X_pinch(limit: Drawn, y_in: float) -> float:
    return limit.x_at(to_ratio(y_in))


@X_pinch.mistake("isotherm for adiabatic line", TOO_COLD)
def _(y_in: float, m: float) -> float:
    return to_ratio(y_in / m)


@problem.number(
    "With that flow, by how much does the liquid's temperature rise?",
    "delta_degC",
    sensible=(15, 28),
    tolerance=0.03,
    points=2,
    hints=[
        "Read the leaving liquid's composition off your line. Each $x$ has its own temperature."
    ],
)
def rise(X_pinch: float) -> Value:
    return Q(Q_S * to_fraction(X_pinch) / C_P, "delta_degC")


add_warming_mistakes(rise)


@rise.mistake(
    "ratios for fractions",
    "You have put $X$ for $x$. The heat capacity is per mole of what?",
    slight=True,
)
def _(X_pinch: float) -> Value:
    return Q(Q_S * X_pinch / C_P, "delta_degC")


@problem.step("the most ammonia that this water can carry away", "kmol/h", tolerance=0.03)
def carried(water: Value, X_pinch: float) -> Value:
    return water * X_pinch


@carried.mistake(
    "fractions for ratios",
    "You have multiplied the flow of water by a mole fraction. Which composition is per mole of "
    "water?",
    slight=True,
)
def _(water: Value, X_pinch: float) -> Value:
    return water * to_fraction(X_pinch)


@problem.step("the ammonia that enters with the gas", "kmol/h")
def fed(gas: Value, y_in: float) -> Value:
    return gas * y_in


mistakes.total_for_solute_free(fed)


@fed.mistake(
    "solute-free flow times a fraction",
    "You have multiplied the carrier's flow by a mole fraction. Of which flow is $y$ a fraction?",
)
def _(gas: Value, y_in: float) -> Value:
    return gas * (1 - y_in) * y_in


@problem.number(
    "A designer who ignored the heat has provided only [[water]] of water. What is the greatest "
    "recovery that it can give, however tall the tower?",
    sensible=(0.35, 0.8),
    possible=(0, 1),
    tolerance=0.03,
    hints=[
        "The adiabatic line does not depend on the flows. Does the pinch move?",
        "Each mole of water leaves as rich as it can. How much ammonia is that in all?",
    ],
)
def best_recovery(carried: Value, fed: Value) -> Value:
    return carried / fed


@best_recovery.mistake(
    "share of the minimum",
    "That is this flow over the least flow. What recovery did the least flow itself give?",
)
def _(best_recovery: float, recovery: float) -> float:
    return best_recovery / recovery


@best_recovery.mistake(
    "height cures a pinch",
    "That is the recovery that was asked for. Can any height give it, with less than the least "
    "water?",
)
def _(recovery: float) -> float:
    return recovery


@best_recovery.mistake(
    "isotherm for adiabatic line",
    "If this water stayed cold, a tall enough tower would take all the ammonia. How much can it "
    "hold once it is warm?",
)
def _() -> float:
    return 1
