"""Choose a solvent from a table."""

from mtlab import Q
from mtlab.chapters.common.mistakes import spoil, times
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import add_the_solute_caught

problem = Problem(
    "absorbers_three_oils",
    "Choose the solvent",
    """
    A purge of nitrogen and propane flows at [[gas]] in all, with $y_\\mathrm{in}$ = [[y_in]] of
    propane. A counter-current column at an absolute pressure of $P$ = [[pressure]] is to absorb
    [[recovery:%]] of the propane in clean oil. The gas leaves saturated with oil, and may hold no
    more than [[limit]] ppm of it by moles. Nitrogen does not dissolve.

    Three oils are on offer. Their data are made up, and are for the column's temperature.

    | Oil | D | E | F |
    | --- | --- | --- | --- |
    | Henry's constant of propane, $H$, bar | [[henry:|]] |
    | Molar mass, kg/kmol | [[molar_mass:|]] |
    | Vapour pressure, Pa | [[vapour_pressure:|]] |
    """,
)

# None is called A, which a typed answer could mean as the article.
_NAMES = ["D", "E", "F"]


@problem.numbers
def _(draw: Draw) -> Givens:
    # The lighter the oil, the less mass it takes in spite of its larger H, and the more evaporates.
    oils = [
        (draw.between(11.5, 12.5, 0.5), draw.between(135, 145, 5), draw.between(220, 280, 10)),
        (draw.between(10, 11, 0.5), draw.between(190, 200, 5), draw.between(32, 44, 2)),
        (draw.between(8.5, 9.5, 0.5), draw.between(280, 300, 10), draw.between(2, 4, 0.5)),
    ]
    henry, molar_mass, vapour_pressure = zip(*draw.shuffled(oils), strict=True)
    return {
        "gas": draw.between(40, 90, 5, "kmol/h"),
        "y_in": draw.between(0.16, 0.22, 0.01),
        "pressure": draw.between(3.5, 5, 0.5, "bar"),
        "recovery": draw.between(0.88, 0.95, 0.01),
        "limit": draw.choice([20, 30, 150, 200, 250, 900, 1000]),
        "henry": Q(list(henry), "bar"),
        "molar_mass": Q(list(molar_mass), "kg/kmol"),
        "vapour_pressure": Q(list(vapour_pressure), "Pa"),
    }


_TWO_TESTS = (
    "Try this oil twice. Is its share of the gas, when that is saturated, within the limit? And "
    "would another that passes need fewer tonnes, even if it needs more kmol?"
)


@problem.choice(
    "Of the oils that keep within the limit, which needs the least flow by mass?",
    dict.fromkeys(_NAMES, _TWO_TESTS),
    hints=[
        "A gas that is saturated with an oil holds it at a partial pressure equal to its vapour "
        "pressure. A ppm is a mole fraction of a millionth.",
        "The least molar flow goes roughly as $H$. What does the least mass flow go as?",
    ],
)
def oil(
    henry: Value,
    molar_mass: Value,
    vapour_pressure: Value,
    pressure: Value,
    y_in: float,
    limit: int,
) -> str:
    ppm = 1e6 * (vapour_pressure / pressure).m_as("")
    mass = ((henry / pressure).m_as("") - y_in) * molar_mass.magnitude
    return _NAMES[min((n for n in range(3) if ppm[n] <= limit), key=mass.__getitem__)]


add_the_solute_caught(problem, "propane")


@problem.step("the highest mole fraction of propane that the oil can reach")
def x_star(oil: str, henry: Value, y_in: float, pressure: Value) -> Value:
    return y_in * pressure / henry[_NAMES.index(oil)]


spoil(
    x_star,
    "total for partial pressure",
    "That is what the oil would hold under pure propane. How much of the pressure is propane's?",
    lambda x, y: x / y,
    "y_in",
)
spoil(
    x_star,
    "mole fraction for partial pressure",
    "You have divided a mole fraction by $H$, which is a pressure. Where does $P$ come in?",
    lambda x, P: x / P.m_as("bar"),
    "pressure",
)
spoil(
    x_star,
    "P/H for H/P",
    "That has $P$ and $H$ the wrong way up. Should a higher pressure dissolve more, or less?",
    lambda x, y: y**2 / x,
    "y_in",
)
spoil(
    x_star,
    "leaving gas for entering gas",
    "That has the oil leave in equilibrium with the treated gas. Which gas does it meet last?",
    lambda x, r, y: x * (1 - r) / (1 - r * y),
    "recovery",
    "y_in",
)


@problem.step("the least molar flow of oil", "kmol/h")
def oil_moles(caught: Value, x_star: float) -> Value:
    return caught * (1 / x_star - 1)


@oil_moles.mistake(
    "dilute for concentrated",
    "That is $r\\,G\\,H/P$, which counts the dissolved propane as oil. Is $H/P$ far larger than "
    "$y_\\mathrm{in}$ here?",
)
def _(caught: Value, x_star: float) -> Value:
    return caught / x_star


@oil_moles.mistake(
    "ratios for fractions",
    "That takes $Y = (H/P)\\,X$, or puts the nitrogen's flow into $r\\,G\\,H/P$. In which measure "
    "is Henry's law written, and is this liquid dilute?",
)
def _(caught: Value, x_star: float, y_in: float) -> Value:
    return caught * (1 - y_in) / x_star


@problem.number(
    "What is the least mass flow of that oil?",
    "t/h",
    sensible=(10, 70),
    tolerance=0.015,
    hints=[
        "At best the oil leaves saturated with the entering gas.",
        "The liquid that leaves is oil and propane together, and it is not dilute.",
    ],
)
def least_oil(oil: str, oil_moles: Value, molar_mass: Value) -> Value:
    return oil_moles * molar_mass[_NAMES.index(oil)]


_WEIGH_THE_OIL = "That uses the molar mass of {}. Which substance are you weighing?"


@least_oil.mistake("propane's molar mass for the oil's", _WEIGH_THE_OIL.format("propane"))
def _(oil_moles: Value) -> Value:
    return oil_moles * Q(44.1, "kg/kmol")


@least_oil.mistake("water's molar mass for the oil's", _WEIGH_THE_OIL.format("water"))
def _(oil_moles: Value) -> Value:
    return oil_moles * Q(18, "kg/kmol")


_BY_MASS = "You have taken kmol of oil as kg. What does a kmol of it weigh?"


@least_oil.mistake("molar flow for mass flow", _BY_MASS)
def _(oil_moles: Value) -> Value:
    return oil_moles * Q(1, "kg/kmol")


@problem.step("the flow of gas that leaves the column", "kmol/h")
def gas_out(gas: Value, y_in: float, recovery: float) -> Value:
    return gas * (1 - recovery * y_in)


@gas_out.also("the treated gas is nearly all nitrogen")
def _(gas: Value, y_in: float) -> Value:
    return gas * (1 - y_in)


@gas_out.mistake(
    "entering gas for leaving gas",
    "That uses the flow of gas that enters. Does as much leave, once the propane is absorbed?",
)
def _(gas: Value) -> Value:
    return gas


@problem.step("the oil's mole fraction in that gas")
def y_oil(oil: str, vapour_pressure: Value, pressure: Value) -> Value:
    return vapour_pressure[_NAMES.index(oil)] / pressure


@y_oil.mistake(
    "limit for saturation",
    "That is the most that the gas is allowed to hold. What decides how much it does hold?",
)
def _(limit: int) -> float:
    return limit / 1e6


spoil(
    y_oil,
    "1 atm for the column's pressure",
    "That is the share at about 1 atm. At what pressure does the gas leave the oil?",
    lambda y, P: y * P.m_as("atm"),
    "pressure",
)
times(y_oil, 1e5, "Pa over bar", "You have divided Pa by bar. How many pascals make a bar?")


@problem.number(
    "What mass flow of that oil is lost with the treated gas?",
    "kg/h",
    sensible=(0.02, 10),
    points=2,
    hints=[
        "The gas leaves at the top, where the oil is clean and exerts its whole vapour pressure.",
        "Multiply the oil's mole fraction by the flow of gas at the top, then turn it into a mass.",
    ],
)
def oil_lost(oil: str, gas_out: Value, y_oil: float, molar_mass: Value) -> Value:
    return gas_out * y_oil * molar_mass[_NAMES.index(oil)]


@oil_lost.mistake("molar flow for mass flow", _BY_MASS)
def _(gas_out: Value, y_oil: float) -> Value:
    return gas_out * y_oil * Q(1, "kg/kmol")


@oil_lost.mistake("nitrogen's molar mass for the oil's", _WEIGH_THE_OIL.format("nitrogen"))
def _(gas_out: Value, y_oil: float) -> Value:
    return gas_out * y_oil * Q(28, "kg/kmol")


@oil_lost.mistake(
    "oil flow for gas flow",
    "You have multiplied the gas's mole fraction by the flow of oil. Of which stream is $y$ a "
    "share?",
)
def _(least_oil: Value, y_oil: float) -> Value:
    return least_oil * y_oil
