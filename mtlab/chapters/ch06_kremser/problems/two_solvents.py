"""Two tests of one tower give its equilibrium slope, and predict runs of other kinds."""

from mtlab import Q
from mtlab.chapters.common.equations import kremser_share
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from .shared import ENDLESS, SHARES_SWAPPED, X_FOR_FLOOR

problem = Problem(
    "kremser_two_solvents",
    "A tower on test",
    """
    A dilute tray absorber treats [[gas]] of gas with [[liquid]] of solvent. Equilibrium is
    $y^* = mx$, but nobody knows $m$, or how many ideal stages the trays are worth. The tower is
    tested twice, with the solvent less well regenerated the second time. The flows, temperature,
    pressure and tray efficiency are the same throughout this problem. The data are made up.

    | Test | $y_\\mathrm{in}$ | $x_\\mathrm{in}$ | $y_\\mathrm{out}$ |
    | --- | --- | --- | --- |
    | 1 | [[y_in]] | [[x_1]] | [[y_1]] |
    | 2 | [[y_in]] | [[x_2]] | [[y_2]] |
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    gas, m = draw.between(90, 130, 5), draw.between(1.6, 2.1, 0.05)
    liquid = 5 * round(gas * m * draw.between(1.2, 1.3, 0.05) / 5)
    share = kremser_share(liquid / (m * gas), draw.between(2.3, 2.8, 0.1))
    y_in = draw.between(0.018, 0.022, 0.001)
    x_1, x_2 = draw.between(0.0007, 0.0009, 0.0001), draw.between(0.0026, 0.003, 0.0001)
    return {
        "gas": Q(gas, "kmol/h"),
        "liquid": Q(liquid, "kmol/h"),
        "y_in": y_in,
        "x_1": x_1,
        "y_1": rounded(y_in - share * (y_in - m * x_1)),
        "x_2": x_2,
        "y_2": rounded(y_in - share * (y_in - m * x_2)),
    }


@problem.step("the rise in $y_\\mathrm{out}$ over the rise in $x_\\mathrm{in}$")
def rise(x_1: float, y_1: float, x_2: float, y_2: float) -> float:
    return (y_2 - y_1) / (x_2 - x_1)


@problem.step("the $y_\\mathrm{out}$ that clean solvent would give")
def clean(y_1: float, rise: float, x_1: float) -> float:
    return y_1 - rise * x_1


@clean.mistake(
    "solvent taken as clean",
    "You have taken test 1's solvent as clean. How much of that outlet is owed to its loading?",
)
def _(y_1: float) -> float:
    return y_1


@problem.step("the share transferred, $f$")
def share(clean: float, y_in: float) -> float:
    return 1 - clean / y_in


@problem.number(
    "What is $m$?",
    sensible=(1.5, 2.2),
    possible=lambda y_2, x_2: (0, y_2 / x_2),
    tolerance=0.015,
    hints=[
        "What does $\\phi$ depend on, in Kremser's equation? Did any of that change?",
        "Write $y_\\mathrm{out} = \\phi\\,y_\\mathrm{in} + (1 - \\phi)\\,mx_\\mathrm{in}$ for each "
        "test. Subtract one from the other, then go back for $\\phi$.",
    ],
    points=2,
)
def m(rise: float, share: float) -> float:
    return rise / share


@m.mistake(
    "floor at one end only",
    "That is how fast the outlet follows the solvent's loading. It would be $m$ with endless "
    "stages. Where else does $mx_\\mathrm{in}$ appear in $\\phi$?",
)
def _(rise: float) -> float:
    return rise


_AT_THE_TOP = (
    "You have put the leaving gas in equilibrium with the entering solvent. Would the other test "
    "then give the same $m$?"
)
m.mistake("top of test 1 at equilibrium", _AT_THE_TOP)(lambda y_1, x_1: y_1 / x_1)
m.mistake("top of test 2 at equilibrium", _AT_THE_TOP)(lambda y_2, x_2: y_2 / x_2)


@m.mistake(
    "operating slope for m",
    "That is $L/G$, the operating line's slope. Must the equilibrium line be parallel to it?",
)
def _(liquid: Value, gas: Value) -> Value:
    return liquid / gas


@m.mistake("f for φ", SHARES_SWAPPED)
def _(rise: float, share: float) -> float:
    return rise / (1 - share)


@problem.step("the gas in equilibrium with test 1's solvent")
def floor(m: float, x_1: float) -> float:
    return m * x_1


@problem.step("the share that one tower leaves behind, $\\phi$")
def left(y_1: float, floor: float, y_in: float) -> float:
    return (y_1 - floor) / (y_in - floor)


# These all agree for the right m. For a wrong one, each is an honest way to carry on.
left.also("from test 2")(lambda y_2, m, x_2, y_in: (y_2 - m * x_2) / (y_in - m * x_2))
left.also("from both tests")(lambda share: 1 - share)


@problem.number(
    "The gas leaving test 1 is sent on through a second tower, just like the first. That tower "
    "has its own [[liquid]] of solvent, with $x_\\mathrm{in}$ = [[x_1]]. What is $y$ in the gas "
    "that leaves it?",
    sensible=(0.0014, 0.0032),
    possible=lambda floor, y_1: (floor, y_1),
    tolerance=0.02,
    hints=[
        "Both towers have the same factor and stages. So which share is the same in both?",
        "Measure the second tower's entering and leaving gas from $mx_\\mathrm{in}$.",
    ],
    points=2,
)
def twin(floor: float, left: float, y_1: float) -> float:
    return floor + left * (y_1 - floor)


@twin.mistake(
    "same recovery twice",
    "You have the second tower remove the same share of all its solute. Its gas is much nearer "
    "to $mx_\\mathrm{in}$. Which share stays the same?",
)
def _(y_1: float, y_in: float) -> float:
    return y_1**2 / y_in


@twin.mistake(
    "solvent taken as clean",
    "You have applied $\\phi$ to all of the solute. How much of it could this solvent never take?",
)
def _(left: float, y_1: float) -> float:
    return left * y_1


@twin.mistake(
    "floor not added back",
    "That is how far the leaving gas is above $mx_\\mathrm{in}$. What is the gas itself?",
)
def _(left: float, y_1: float, floor: float) -> float:
    return left * (y_1 - floor)


@twin.mistake(
    "one tower of twice the stages",
    "That is one tower of twice the stages, with one stream of solvent through them all. How "
    "many streams are there here?",
)
def _(floor: float, left: float, y_in: float, m: float, liquid: Value, gas: Value) -> float:
    factor = float(liquid / (m * gas))
    power = 1 + (factor - 1) / left
    return floor + (y_in - floor) * (factor - 1) / (power**2 / factor - 1)


@twin.mistake("f for φ", SHARES_SWAPPED)
def _(floor: float, left: float, y_1: float) -> float:
    return floor + (1 - left) * (y_1 - floor)


@twin.mistake("x for y*", X_FOR_FLOOR)
def _(x_1: float, y_1: float, y_in: float) -> float:
    return x_1 + (y_1 - x_1) ** 2 / (y_in - x_1)


twin.mistake("limit of endless stages", ENDLESS)(lambda floor: floor)


@problem.step("$y_\\mathrm{out}$ when the gas enters clean")
def picked_up(left: float, m: float, x_2: float) -> float:
    return (1 - left) * m * x_2


picked_up.mistake("limit of endless stages", ENDLESS)(lambda m, x_2: m * x_2)
picked_up.mistake("f for φ", SHARES_SWAPPED)(lambda left, m, x_2: left * m * x_2)
picked_up.mistake("x for y*", X_FOR_FLOOR)(lambda left, x_2: (1 - left) * x_2)


@problem.number(
    "Go back to the single tower, with test 2's solvent. One day the gas arrives at its usual "
    "flow, but with no solute in it. What is $x$ in the solvent that leaves?",
    sensible=(0.0007, 0.0014),
    possible=lambda x_2: (0, x_2),
    tolerance=0.025,
    hints=[
        "Kremser's equation does not mind which way the solute goes. What does it give for "
        "$y_\\mathrm{out}$ when $y_\\mathrm{in} = 0$?",
        "Whatever the gas gains, the solvent loses.",
    ],
    points=2,
)
def stripped(x_2: float, gas: Value, liquid: Value, picked_up: float) -> Value:
    return x_2 - gas / liquid * picked_up


@stripped.mistake(
    "the gas's share for the liquid's",
    "You have used the gas's $\\phi$ for the liquid. That one rests on $A$. Which factor would "
    "the liquid's rest on?",
)
def _(left: float, x_2: float) -> float:
    return left * x_2


@stripped.mistake(
    "nothing transferred",
    "That is the solvent as it came. Is loaded solvent in equilibrium with clean gas?",
)
def _(x_2: float) -> float:
    return x_2


@stripped.mistake(
    "solute goes the wrong way", "Your solvent gains solute. Where could that have come from?"
)
def _(x_2: float, gas: Value, liquid: Value, picked_up: float) -> Value:
    return x_2 + gas / liquid * picked_up


@stripped.mistake("change for value", "That is the fall in $x$. What is left in the solvent?")
def _(gas: Value, liquid: Value, picked_up: float) -> Value:
    return gas / liquid * picked_up
