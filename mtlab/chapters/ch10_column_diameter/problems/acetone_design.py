"""Size an acetone scrubber."""

import mtlab as mt
from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import AT_FLOOD, DENSITY, LOST_3600, PACKINGS

problem = Problem(
    "diameter_acetone_design",
    "Size an acetone scrubber",
    """
    Clean water is to absorb [[recovery:%]] of the acetone from [[gas]] of air and acetone with
    $y_\\mathrm{in}$ = [[y_in]]. Equilibrium is $y^* = 2.0\\,x$, and the water flow is [[multiple]]
    times the minimum. The molar masses of air, water and acetone are 29, 18 and 58 kg/kmol.
    The gas's density is 1.20 kg/m³, the liquid's is 995 kg/m³, and its viscosity is 0.9 cP.
    The bed is [[height]] of [[packing]], with $F_p$ = [[F_p]].
    """,
)

_FLUIDS: Givens = {
    "gas_density": Q(1.20, DENSITY),
    "liquid_density": Q(995, DENSITY),
    "liquid_viscosity": Q(0.9, "cP"),
}


@problem.numbers
def _(draw: Draw) -> Givens:
    name, F_p, *_ = draw.choice(PACKINGS)
    return {
        "recovery": draw.between(0.90, 0.97, 0.01),
        "gas": draw.between(60, 90, 5, "kmol/h"),
        "y_in": draw.between(0.025, 0.04, 0.005),
        "multiple": draw.between(1.3, 1.6, 0.05),
        "height": draw.between(4, 7, 0.5, "m"),
        "packing": name,
        "F_p": Q(F_p, "1/ft"),
        "fraction": draw.between(0.6, 0.7, 0.05),
    }


def _bottom_liquid(absorbed: Value, X_pinch: float, multiple: float) -> Value:
    return absorbed * Q(18 * multiple / X_pinch + 58, "kg/kmol")


@problem.number(
    "What mass flow of liquid, water and acetone together, leaves the bottom?",
    "kg/h",
    sensible=(2000, 6000),
    hints=[
        "At the minimum, the water would leave in equilibrium with the entering gas.",
        "Find the water and the absorbed acetone in kmol/h, and weigh each.",
    ],
)
def rich_liquid(gas: Value, y_in: float, recovery: float, multiple: float) -> Value:
    return _bottom_liquid(gas * y_in * recovery, y_in / (2 - y_in), multiple)


@rich_liquid.mistake(
    "minimum for actual flow", "That is with the minimum water. The tower runs at a multiple of it."
)
def _(gas: Value, y_in: float, recovery: float) -> Value:
    return _bottom_liquid(gas * y_in * recovery, y_in / (2 - y_in), 1)


@rich_liquid.mistake(
    "top flow for bottom flow", "That is what enters the top. What does it gain on the way down?"
)
def _(rich_liquid: Value, gas: Value, y_in: float, recovery: float) -> Value:
    return rich_liquid - gas * y_in * recovery * Q(58, "kg/kmol")


def _tower(gas: Value, y_in: float, liquid: Value, F_p: Value, **size: Value) -> Value:
    mass_flow = gas * Q(29 * (1 - y_in) + 58 * y_in, "kg/kmol")
    return mt.packed_hydraulics(gas=mass_flow, liquid=liquid, F_p=F_p, **_FLUIDS, **size)


@problem.number(
    "What diameter gives [[fraction:%]] of flood at the bottom, by Benitez's flood line?",
    "m",
    sensible=(0.5, 1),
    hints=[
        "You need the entering gas's mass flow, with its acetone.",
        "Then find the flow parameter, $C$, the flooding velocity and the area, in that order.",
    ],
)
def tower_diameter(
    gas: Value, y_in: float, rich_liquid: Value, F_p: Value, fraction: float
) -> Value:
    return _tower(gas, y_in, rich_liquid, F_p, fraction_of_flood=fraction).diameter


mistakes.sized_at_flood(tower_diameter, AT_FLOOD)
mistakes.lost_3600(tower_diameter, LOST_3600, power=0.5)


@tower_diameter.mistake(
    "F_p per metre", "You have converted $F_p$ to 1/m. For which unit was the line fitted?"
)
def _(tower_diameter: Value) -> Value:
    return tower_diameter / 0.3048**0.25


@tower_diameter.mistake(
    "cP for Pa s", "Your viscosity went in as centipoise. For which unit was the line fitted?"
)
def _(tower_diameter: Value) -> Value:
    return tower_diameter * 1000**0.025


@problem.number(
    "What is the pressure drop over the whole bed? Use `mt.packed_pressure_drop` with the flows "
    "at the bottom, and let $F_p$ stand in for the dry packing factor.",
    "Pa",
    sensible=(1000, 5000),
    hints=["It takes what `mt.packed_hydraulics` returns. Look at the unit of its result."],
)
def bed_drop(
    gas: Value, y_in: float, rich_liquid: Value, F_p: Value, tower_diameter: Value, height: Value
) -> Value:
    tower = _tower(gas, y_in, rich_liquid, F_p, diameter=tower_diameter)
    return mt.packed_pressure_drop(tower) * height


@bed_drop.mistake("one metre for the bed", "That is for one metre. How many must the gas climb?")
def _(bed_drop: Value, height: Value) -> Value:
    return bed_drop / height.m_as("m")
