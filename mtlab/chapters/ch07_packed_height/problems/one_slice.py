"""One slice of a bed."""

from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import PER_VOLUME, cross_section, tie_line_end
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

problem = Problem(
    "height_one_slice",
    "One slice of a bed",
    """
    At one level in a packed absorber the gas has $y$ = [[y]] and the liquid has $x$ = [[x]].
    The total gas flow there is [[gas]], and the tower's diameter is [[diameter]].
    Equilibrium is $y^* = m x$ with $m$ = [[m]]. The film coefficients are $k_ya$ = [[k_ya]] and
    $k_xa$ = [[k_xa]]. Use the dilute flux law, without stagnant-film factors.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "y": draw.between(0.10, 0.18, 0.005),
        "x": draw.between(0.010, 0.018, 0.001),
        "gas": draw.between(40, 80, 2, "kmol/h"),
        "diameter": draw.between(0.7, 0.9, 0.05, "m"),
        "m": draw.between(1.8, 2.6, 0.1),
        "k_ya": draw.between(0.05, 0.08, 0.005, PER_VOLUME),
        "k_xa": draw.between(0.24, 0.40, 0.01, PER_VOLUME),
    }


@problem.number(
    "What is the gas's mole fraction at the interface, $y_i$?",
    sensible=(0.03, 0.12),
    hints=[
        "The same solute crosses both films. Write its rate through each.",
        "You have two unknowns, $x_i$ and $y_i$. Equilibrium at the interface links them.",
    ],
)
def y_i(x: float, y: float, m: float, k_ya: Value, k_xa: Value) -> Value:
    return tie_line_end(x, y, m, k_xa, k_ya)


@y_i.mistake(
    "wrong sign of the tie line",
    "That is where a line of slope $+k_xa/k_ya$ meets the curve. In an absorber $y$ falls towards "
    "the interface while $x$ rises. Which way must the tie line lean?",
)
def _(x: float, y: float, m: float, k_ya: Value, k_xa: Value) -> Value:
    return tie_line_end(x, y, m, -k_xa, k_ya)


@y_i.mistake(
    "tie line's slope upside down",
    "That is what a slope of $-k_ya/k_xa$ gives. Set the two film rates equal, and solve for the "
    "rise over the run.",
)
def _(x: float, y: float, m: float, k_ya: Value, k_xa: Value) -> Value:
    return tie_line_end(x, y, m, k_ya, k_xa)


@y_i.mistake(
    "y* for y_i",
    "That is $y^*$, in equilibrium with the bulk liquid. The liquid at the interface is richer "
    "than the bulk, because the liquid film has resistance too.",
)
def _(x: float, m: float) -> float:
    return m * x


@problem.number(
    "Taking the conditions at this level as constant, what depth of packing lowers $y$ by 0.005?",
    "cm",
    sensible=(1, 15),
    hints=[
        "This is the design equation for one slice, before it is integrated.",
        "You need the cross-section, and the flow and the coefficient in the same unit of time.",
    ],
)
def depth(gas: Value, diameter: Value, k_ya: Value, y: float, y_i: float) -> Value:
    return 0.005 * gas / (k_ya * cross_section(diameter) * (1 - y) * (y - y_i))


mistakes.lost_3600(depth)
mistakes.diameter_for_radius(depth)


@depth.mistake(
    "left out 1 − y",
    "That would be right if the gas flow stayed constant. But the gas shrinks as it loses solute, "
    "and this one is not dilute. Which factor in the design equation allows for that?",
)
def _(depth: Value, y: float) -> Value:
    return (1 - y) * depth


@depth.mistake(
    "1 − y_i for y − y_i",
    "Your denominator has $1 - y_i$ in it. What difference drives the solute across the gas film?",
)
def _(depth: Value, y: float, y_i: float) -> Value:
    return depth * (y - y_i) / (1 - y_i)
