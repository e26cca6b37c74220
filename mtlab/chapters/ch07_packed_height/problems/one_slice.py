"""One slice of a bed."""

from mtlab.chapters.common import mistakes
from mtlab.chapters.common.area import add_area
from mtlab.chapters.common.equations import PER_VOLUME, tie_line_end, to_ratio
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


@problem.step("the ratio $k_xa/k_ya$")
def steepness(k_xa: Value, k_ya: Value) -> Value:
    return k_xa / k_ya


@problem.step("the liquid's mole fraction at the interface")
def x_i(x: float, y: float, m: float, steepness: float) -> float:
    return (y + steepness * x) / (m + steepness)


@x_i.mistake("bulk liquid taken as clean", "Your tie line starts at $x = 0$. Where is the bulk?")
def _(y: float, m: float, steepness: float) -> float:
    return y / (m + steepness)


@problem.number(
    "What is the gas's mole fraction at the interface, $y_i$?",
    sensible=(0.03, 0.12),
    possible=lambda x, y, m: (m * x, y),
    hints=[
        "The same solute crosses both films. Write its rate through each.",
        "You have two unknowns, $x_i$ and $y_i$. Equilibrium at the interface links them.",
    ],
)
def y_i(x_i: float, m: float) -> float:
    return m * x_i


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


@y_i.mistake("x_i for y_i", "That is the liquid's side of the interface. What gas is beside it?")
def _(x_i: float) -> float:
    return x_i


@y_i.mistake(
    "halfway between y and y*",
    "You have put the interface halfway between $y$ and $y^*$. Do the two films resist equally?",
)
def _(x: float, y: float, m: float) -> float:
    return (y + m * x) / 2


@y_i.mistake(
    "tie line of slope −1",
    "That is what a slope of $-1$ gives. Where do the two coefficients come into the tie line?",
)
def _(x: float, y: float, m: float) -> Value:
    return tie_line_end(x, y, m, 1, 1)


@y_i.mistake(
    "m in the tie line's slope",
    "Your tie line's slope has $m$ in it. Does $m$ appear in the rate through either film?",
)
def _(x: float, y: float, m: float, k_ya: Value, k_xa: Value) -> Value:
    return tie_line_end(x, y, m, k_xa / m, k_ya)


add_area(problem)


@problem.step("the solute that the slice absorbs", "kmol/h")
def absorbed(gas: Value, y: float) -> Value:
    return 0.005 * gas / (1 - y)


@absorbed.also("a difference of mole ratios")
def _(gas: Value, y: float) -> Value:
    return gas * (1 - y) * (to_ratio(y) - to_ratio(y - 0.005))


@problem.step("the driving force across the gas film")
def force(y: float, y_i: float) -> float:
    return y - y_i


@force.mistake(
    "overall force with a film coefficient",
    "You have used $y - y^*$, which spans both films. Which difference goes with $k_ya$?",
)
def _(x: float, y: float, m: float) -> float:
    return y - m * x


@force.mistake("no back-pressure", "You have used $y$ alone. Is the gas at the interface clean?")
def _(y: float) -> float:
    return y


@force.mistake(
    "liquid's force with the gas's coefficient",
    "You have used $x_i - x$, which drives the liquid film. Which difference goes with $k_ya$?",
)
def _(x: float, y_i: float, m: float) -> float:
    return y_i / m - x


@problem.number(
    "Taking the conditions at this level as constant, what depth of packing lowers $y$ by 0.005?",
    "cm",
    sensible=(1, 15),
    hints=[
        "This is the design equation for one slice, before it is integrated.",
        "You need the cross-section, and the flow and the coefficient in the same unit of time.",
    ],
)
def depth(absorbed: Value, k_ya: Value, area: Value, force: float) -> Value:
    return absorbed / (k_ya * area * force)


mistakes.lost_3600(depth)


@depth.mistake(
    "left out 1 − y",
    "That would be right if the gas flow stayed constant. But the gas shrinks as it loses solute, "
    "and this one is not dilute. Which factor in the design equation allows for that, and does it "
    "go with the total flow or the solute-free one?",
)
def _(depth: Value, y: float) -> Value:
    return (1 - y) * depth


@depth.mistake(
    "total for solute-free flow",
    "You have divided by $1 - y$ twice, as you would for $G_s$. Which flow is given?",
)
def _(depth: Value, y: float) -> Value:
    return depth / (1 - y)


@depth.mistake(
    "1 − y on top",
    "You have multiplied by $1 - y$. To lower $y$ by a set amount, must a shrinking gas lose more "
    "solute or less?",
)
def _(depth: Value, y: float) -> Value:
    return (1 - y) ** 2 * depth


@depth.mistake(
    "1 − y_i for y − y_i",
    "Your denominator has $1 - y_i$ in it. What difference drives the solute across the gas film?",
)
def _(depth: Value, y: float, y_i: float) -> Value:
    return depth * (y - y_i) / (1 - y_i)


@depth.mistake(
    "overall coefficient with a film's force",
    "You have put $K_ya$ with $y - y_i$, which counts the liquid film twice. Which coefficient "
    "goes with that difference?",
)
def _(depth: Value, m: float, steepness: float) -> Value:
    return depth * (1 + m / steepness)


@depth.mistake(
    "the other film's coefficient",
    "You have put $k_xa$ with a difference in $y$. Which film does that difference lie across?",
)
def _(depth: Value, steepness: float) -> Value:
    return depth / steepness
