"""Which way does it move?"""

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

problem = Problem(
    "solubility_which_way",
    "Which way does it move?",
    """
    Air with acetone at $y$ = [[y]] meets water with acetone at $x$ = [[x]], at [[temperature]] and
    [[pressure]]. Acetone's vapour pressure there is [[P_sat]], and its activity coefficient in
    dilute solution is [[gamma]]. The gas is ideal.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    celsius, P_sat = draw.choice([(20, 24.7), (25, 30.8), (30, 38.0)])
    kPa, gamma = draw.between(100, 130, 5), draw.between(6.6, 7.4, 0.1)
    x = draw.between(0.004, 0.009, 0.001)
    off_the_curve = draw.choice([0.6, 0.75, 1.3, 1.5])
    return {
        "y": rounded(off_the_curve * gamma * P_sat / kPa * x * (1 + 1e-9), 2),
        "x": x,
        "temperature": Q(celsius, "degC"),
        "pressure": Q(kPa, "kPa"),
        "P_sat": Q(P_sat, "kPa"),
        "gamma": gamma,
    }


@problem.step("acetone's Henry's constant, $H = p/x$", "kPa")
def henry(gamma: float, P_sat: Value) -> Value:
    return gamma * P_sat


@henry.mistake(
    "Raoult's law for a non-ideal solution",
    "That is for an ideal solution. Which of your numbers says that this is not one?",
)
def _(P_sat: Value) -> Value:
    return P_sat


@henry.mistake(
    "divided by γ",
    "You have divided by $\\gamma$. Does a $\\gamma$ above 1 make the solute escape more readily, "
    "or less?",
)
def _(gamma: float, P_sat: Value) -> Value:
    return P_sat / gamma


@problem.number(
    "What is the slope $m$ of the equilibrium line?",
    sensible=(1, 3),
    hints=[
        "Is acetone in water an ideal solution?",
        "Write the partial pressure twice: once from the liquid, and once from the gas.",
    ],
)
def slope(henry: Value, pressure: Value) -> Value:
    return henry / pressure


@slope.mistake(
    "bulk compositions for equilibrium",
    "That is the given $y$ over the given $x$. Are those two streams in equilibrium?",
)
def _(y: float, x: float) -> float:
    return y / x


@slope.mistake(
    "1 atm for the given pressure",
    "That is the slope at 1 atm. What is the total pressure here?",
    slight=True,
)
def _(henry: Value) -> Value:
    return henry / Q(1, "atm")


mistakes.upside_down(slope, "1/m for m", "That is $x/y^*$. Which phase is on top in $m$?")


@slope.mistake(
    "H for m",
    "That is $p/x$ in kPa, which is Henry's constant. What turns a partial pressure into a mole "
    "fraction?",
)
def _(gamma: float, P_sat: Value) -> float:
    return gamma * P_sat.m_as("kPa")


@problem.number(
    "What gas composition $y^*$ would be in equilibrium with this water?",
    sensible=(0.004, 0.03),
    hints=["Start from the liquid's composition, and go up to the line."],
)
def y_star(slope: float, x: float) -> float:
    return slope * x


@y_star.mistake("x/m for mx", "You have divided by $m$. That leads from a gas to a liquid.")
def _(slope: float, x: float) -> float:
    return x / slope


@y_star.mistake(
    "x* for y*",
    "That is $x^*$, the liquid in equilibrium with the given gas. Which phase do you start from?",
    slight=True,
)
def _(slope: float, y: float) -> float:
    return y / slope


@y_star.mistake(
    "my for mx",
    "You have multiplied $m$ by the gas's mole fraction. Which goes into $y^* = mx$?",
    slight=True,
)
def _(slope: float, y: float) -> float:
    return slope * y


@y_star.mistake(
    "partial pressure for mole fraction",
    "That is acetone's partial pressure in kPa. What turns it into a mole fraction?",
)
def _(y_star: float, pressure: Value) -> float:
    return y_star * pressure.m_as("kPa")


@y_star.mistake(
    "driving force for y*", "That is the gap between $y$ and $y^*$. Which of them is asked for?"
)
def _(y_star: float, y: float) -> float:
    return abs(y - y_star)


@problem.choice(
    "What happens to the acetone?",
    {
        "absorbed": "That needs a gas richer than the one in equilibrium with the water. Did you "
        "compare $y$ with $x$, or with $y^*$?",
        "stripped": "That needs a gas leaner than the one in equilibrium with the water. Does your "
        "point lie above the line, or below it?",
        "nothing": "Transfer stops only at equilibrium. Is your point on the line?",
    },
    hints=["Mark the point $(x, y)$ on a sketch of the equilibrium line."],
)
def direction(y: float, y_star: float) -> str:
    return "absorbed" if y > y_star else "stripped"
