"""What a blower can strip, in US units."""

import math

from mtlab import Q
from mtlab.chapters.common.mistakes import spoil, times
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

problem = Problem(
    "absorbers_air_stripper",
    "What a blower can strip",
    """
    A well gives [[water]] of water with a trace of MTBE, a fuel additive. A blower sends [[air]] of
    clean air up a counter-current stripper. That volume is at the column's own conditions:
    [[temperature]], and an absolute pressure of $P$ = [[pressure]]. Take the made-up value
    $H$ = [[H]].

    A US gallon of water weighs 8.33 lb, and water is 18 lb/lbmol. The gas constant is
    10.73 psi ft³/(lbmol °R), and °R is °F plus 460.
    """,
)

_R = Q(10.73, "psi*ft^3/lbmol/degR")
_HEAVIEST_LOAD = Q(10, "gal/min/ft^2")


@problem.numbers
def _(draw: Draw) -> Givens:
    gallons = draw.between(110, 240, 10)
    fahrenheit, H = draw.choice([(55, 300), (60, 350), (65, 410)])
    return {
        "water": Q(gallons, "gal/min"),
        "air": Q(round(gallons * draw.between(2.6, 3.6, 0.1), -1), "ft^3/min"),
        "temperature": Q(fahrenheit, "degF"),
        "pressure": draw.between(15.4, 16.2, 0.2, "psi"),
        "H": Q(H, "psi"),
        "recovery": draw.between(0.90, 0.95, 0.01),
        "multiple": draw.between(1.3, 1.6, 0.1),
    }


@problem.step("the air's absolute temperature", "degR")
def rankine(temperature: Value) -> Value:
    return Q(temperature.m_as("degF") + 460, "degR")


@rankine.mistake("°F for °R", "You have put °F into the gas law. Which scale does it need?")
def _(temperature: Value) -> Value:
    return Q(temperature.m_as("degF"), "degR")


@rankine.mistake("273 added to °F", "You have added 273 to °F. What makes °F absolute?")
def _(temperature: Value) -> Value:
    return Q(temperature.m_as("degF") + 273.15, "degR")


times(rankine, 1 / 1.8, "K for °R", "That has $T$ in kelvin. Which scale is in your gas constant?")


@problem.number(
    "What is the molar flow of air?",
    "lbmol/h",
    sensible=(40, 160),
    hints=["Use the ideal gas law, with a volume flow in place of a volume."],
)
def air_moles(air: Value, pressure: Value, rankine: Value) -> Value:
    return pressure * air / (_R * rankine)


_ACTUAL = "That takes the volume as measured at {}. At what conditions is it given?"


@air_moles.mistake("1 atm for the column's pressure", _ACTUAL.format("1 atm"))
def _(air_moles: Value, pressure: Value) -> Value:
    return air_moles / pressure.m_as("atm")


@air_moles.mistake("standard for actual volume", _ACTUAL.format("60 °F and 1 atm"))
def _(air: Value) -> Value:
    return air / Q(379.5, "ft^3/lbmol")


spoil(
    air_moles,
    "absolute pressure taken as gauge",
    "You have added an atmosphere to the pressure. Is it a gauge's reading?",
    lambda flow, P: flow * (1 + 1 / P.m_as("atm")),
    "pressure",
)


@problem.step("the molar flow of water", "lbmol/h")
def water_moles(water: Value) -> Value:
    return water * Q(8.33, "lb/gal") / Q(18, "lb/lbmol")


times(water_moles, 18, "mass flow for molar flow", "That has the water in lb. What does $x$ count?")
times(
    water_moles,
    1 / 8.33,
    "gallons for pounds",
    "You have divided gallons by the molar mass. What does a gallon weigh?",
)
times(
    water_moles,
    1 / 60,
    "minutes for hours",
    "Your water is per minute and your air is per hour. What must two flows share to give a ratio?",
)


@problem.step("the slope $m$ of the equilibrium line")
def slope(H: Value, pressure: Value) -> Value:
    return H / pressure


@slope.mistake("H for m", "You have used $H$, in psi, as the slope. What turns $p$ into $y$?")
def _(H: Value) -> float:
    return H.m_as("psi")


@slope.mistake(
    "absorber's formula for a stripper",
    "That has $P/H$. Should a solute that escapes more readily be stripped more, or less?",
)
def _(H: Value, pressure: Value) -> Value:
    return pressure / H


@problem.number(
    "What is the greatest fraction of the MTBE that this air could strip, however tall the column?",
    sensible=(0.25, 0.7),
    possible=(0, 1),
    points=2,
    hints=[
        "At best the air leaves in equilibrium with the water that enters.",
        "The chapter gives the least stripping gas for a recovery. Solve it for the recovery.",
    ],
)
def most_stripped(air_moles: Value, water_moles: Value, slope: float) -> Value:
    return slope * air_moles / water_moles


spoil(
    most_stripped,
    "one stage for counter-current",
    "That has the air leave in equilibrium with the treated water, as in a stirred vessel. Which "
    "water does it meet last in this column?",
    lambda r: r / (1 + r),
)


@most_stripped.mistake(
    "volumes for moles",
    "You have used the ratio of the volume flows. Does $m$ relate volumes, or moles?",
)
def _(air: Value, water: Value, slope: float) -> Value:
    return slope * air / water


@most_stripped.mistake(
    "everything in a tall column",
    "Height cannot make the air leave richer than equilibrium allows. How much MTBE can it carry?",
)
def _() -> float:
    return 1.0


@problem.number(
    "Warming the water raises $H$. With the same pressure and molar flows, how large must $H$ be "
    "for the air to be [[multiple]] times the least that can strip [[recovery:%]] of the MTBE?",
    "psi",
    sensible=(600, 2000),
    points=2,
    hints=[
        "The least air must be the blower's flow divided by the margin.",
        "With fixed flows, how does your answer to (b) depend on $H$?",
    ],
)
def H_needed(H: Value, most_stripped: float, recovery: float, multiple: float) -> Value:
    return H * multiple * recovery / most_stripped


@H_needed.also("from the flows, without the answer to (b)")
def _(
    air_moles: Value, water_moles: Value, pressure: Value, recovery: float, multiple: float
) -> Value:
    return multiple * recovery * water_moles * pressure / air_moles


spoil(
    H_needed,
    "minimum for actual flow",
    "With that $H$ the air is only just the least, and the column would be endless. Where does the "
    "factor of [[multiple]] come in?",
    lambda H, k: H / k,
    "multiple",
)
spoil(
    H_needed,
    "margin on the wrong side",
    "With that $H$ the least air is more than the blower gives. Which should be the larger?",
    lambda H, k: H / k**2,
    "multiple",
)
spoil(
    H_needed,
    "left out the recovery",
    "That is for stripping all of the MTBE. How much of it must go?",
    lambda H, r: H / r,
    "recovery",
)
spoil(
    H_needed,
    "one stage for counter-current",
    "That is what a single stirred vessel would need. Which water does the air meet last here?",
    lambda H, r: H / (1 - r),
    "recovery",
)
spoil(
    H_needed,
    "m for H",
    "That is the slope $m$, a pure number. What turns it into $H$?",
    lambda H, P: H / P.m_as("psi"),
    "pressure",
)


@problem.step("the least cross-section", "ft^2")
def area(water: Value) -> Value:
    return water / _HEAVIEST_LOAD


@area.mistake(
    "air for water", "That divides the air's flow by the limit. Which stream makes a liquid load?"
)
def _(air: Value) -> Value:
    return air / _HEAVIEST_LOAD


times(
    area,
    10 / 24,
    "SI limit with US units",
    "You have used the limit that is in m³/(m² h) with gallons and feet. What is it in your units?",
)


@problem.number(
    "The column is to hold structured packing. What is the smallest diameter that keeps within the "
    "chapter's cautious rule for its liquid load?",
    "ft",
    sensible=(3, 6),
    tolerance=0.015,
    hints=[
        'The rule is under "Trays or packing?", in both kinds of unit.',
        "The water's flow over the greatest load is the least cross-section.",
    ],
)
def diameter(area: Value) -> Value:
    return (4 * area / math.pi) ** 0.5


times(diameter, 1 / 2, "radius for diameter", "That is the radius. How wide is the column?")
times(
    diameter,
    math.sqrt(math.pi) / 2,
    "square for circle",
    "That is the side of a square with that area. Is the column square?",
)


@diameter.mistake("area for diameter", "That is the cross-section in ft². How wide is that circle?")
def _(area: Value) -> Value:
    return area / Q(1, "ft")
