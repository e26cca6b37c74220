"""One stirred vessel."""

from mtlab.chapters.common.mistakes import upside_down
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import M_WATER_IN_FULL

problem = Problem(
    "absorbers_one_stage",
    "One stirred vessel",
    """
    A gas, of flow $G$, is sparged into an agitated vessel that is fed with a flow $L$ of clean
    water. The vessel is one equilibrium stage, at the pressure $P$. The solute obeys Henry's law
    with the constant $H$, and is so dilute that $G$ and $L$ do not change.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "gas": draw.between(10, 30, 1, "kmol/h"),
        "henry": draw.between(1.9, 2.4, 0.1, "bar"),
        "pressure": draw.between(1.1, 1.5, 0.1, "bar"),
        "recovery": draw.between(0.80, 0.92, 0.01),
    }


@problem.expression(
    "Find the recovery $r$, the fraction of the solute that is absorbed.",
    {"G": (10.0, 30.0), "L": (20.0, 90.0), "H": (2.0, 4.0), "P": (1.1, 1.6)},
    hints=[
        "Write a solute balance: what the gas loses, the water gains.",
        "The gas that leaves is in equilibrium with the water that leaves. Use that to remove "
        "$x_\\mathrm{out}$.",
        "Solve for $y_\\mathrm{out}/y_\\mathrm{in}$. What has that to do with $r$?",
    ],
)
def fraction(G: float, L: float, H: float, P: float) -> float:
    return L * P / (L * P + G * H)


@fraction.mistake(
    "equilibrium with the entering gas",
    "That has the water leaving saturated with the entering gas, as it might in a counter-current "
    "column. This vessel is well mixed. Which gas is the water in equilibrium with?",
)
def _(G: float, L: float, H: float, P: float) -> float:
    return L * P / (G * H)


@fraction.mistake(
    "fraction left for fraction absorbed",
    "Your fraction falls as the water flow rises. Is it the share that is caught, or the share "
    "that escapes?",
)
def _(G: float, L: float, H: float, P: float) -> float:
    return G * H / (L * P + G * H)


@fraction.mistake(
    "P/H for H/P",
    "In your formula a higher pressure absorbs less. Write Henry's law again, with $p = yP$.",
)
def _(G: float, L: float, H: float, P: float) -> float:
    return L * H / (L * H + G * P)


@fraction.mistake(
    "H for m", "Your formula has no $P$. Henry's law gives a partial pressure: what makes that $y$?"
)
def _(G: float, L: float, H: float) -> float:
    return L / (L + G * H)


@fraction.mistake(
    "no equilibrium",
    "Your formula has the two streams leave with the same mole fraction. What relates $y$ to $x$ "
    "at equilibrium?",
)
def _(G: float, L: float) -> float:
    return L / (L + G)


@fraction.mistake(
    "escaped over absorbed",
    "That is the solute that escapes, divided by the solute that is caught. Of what total is $r$ "
    "a share?",
)
def _(G: float, L: float, H: float, P: float) -> float:
    return G * H / (L * P)


@fraction.mistake(
    "one minus escaped over absorbed",
    "You have taken $GH/(LP)$ as the share that escapes. With very little water that would pass "
    "1. What does the balance give for $y_\\mathrm{out}/y_\\mathrm{in}$?",
)
def _(G: float, L: float, H: float, P: float) -> float:
    return 1 - G * H / (L * P)


@problem.step("the slope $m$ of the equilibrium line")
def slope(henry: Value, pressure: Value) -> Value:
    return henry / pressure


upside_down(
    slope,
    "P/H for H/P",
    "Your working needs less water for a less soluble gas. Which way up do $H$ and $P$ go?",
)


@slope.mistake("H for m", "You have used $H$ as the slope. Where does the total pressure come in?")
def _(henry: Value) -> float:
    return henry.m_as("bar")


@problem.step("the ratio $L/(mG)$ that this recovery needs")
def factor(recovery: float) -> float:
    return recovery / (1 - recovery)


@factor.mistake(
    "counter-current for one stage",
    "That is the least water for an endless counter-current column. In a stirred vessel, can the "
    "water get as rich as it does there?",
)
def _(recovery: float) -> float:
    return recovery


upside_down(
    factor,
    "fraction left for fraction absorbed",
    "That water would let [[recovery:%]] of the acetone escape. Which share must it catch?",
)


@factor.mistake(
    "left out the recovery",
    "That has the water carry off all the acetone that enters. How much of it does the water get?",
)
def _(recovery: float) -> float:
    return 1 / (1 - recovery)


@problem.number(
    "The vessel takes [[gas]] of air with a trace of acetone, for which $H$ = [[henry]], at "
    "[[pressure]]. What flow of water absorbs [[recovery:%]] of the acetone?",
    "kmol/h",
    sensible=(40, 800),
    molar_mass=M_WATER_IN_FULL,
    hints=["Solve your formula for $L$."],
)
def vessel_water(gas: Value, slope: float, factor: float) -> Value:
    return factor * slope * gas
