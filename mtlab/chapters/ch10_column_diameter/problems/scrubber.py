"""The acetone scrubber's duty, its rich liquid and its diameter, which two problems share."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from . import flooding
from .shared import DENSITY, PACKINGS, plain

DUTY = """
    Clean water is to absorb [[recovery:%]] of the acetone from [[gas]] of air and acetone with
    $y_\\mathrm{in}$ = [[y_in]]. Equilibrium is $y^* = 2.0\\,x$, and the water flow is [[multiple]]
    times the minimum. The molar masses of air, water and acetone are 29, 18 and 58 kg/kmol.
    The gas's density is 1.20 kg/m³, the liquid's is 995 kg/m³, and its viscosity is 0.9 cP."""
_PER_MOLE = "kg/kmol"


def duty(draw: Draw) -> Givens:
    name, F_p, *_ = draw.choice(PACKINGS)
    return {
        "recovery": draw.between(0.90, 0.97, 0.01),
        "gas": draw.between(60, 90, 5, "kmol/h"),
        "y_in": draw.between(0.025, 0.04, 0.005),
        "multiple": draw.between(1.3, 1.6, 0.05),
        "packing": name,
        "F_p": Q(F_p, "1/ft"),
    }


def ask_for_the_rich_liquid(problem: Problem, *, points: int = 1) -> None:
    @problem.step("the acetone absorbed", "kmol/h")
    def absorbed(gas: Value, y_in: float, recovery: float) -> Value:
        return gas * y_in * recovery

    @absorbed.mistake("all absorbed", "You have absorbed all of the acetone. What is the duty?")
    def _(gas: Value, y_in: float) -> Value:
        return gas * y_in

    @absorbed.mistake("left for absorbed", "That is with the acetone that escapes. And the rest?")
    def _(gas: Value, y_in: float, recovery: float) -> Value:
        return gas * y_in * (1 - recovery)

    mistakes.total_for_solute_free(absorbed)

    @problem.step("the least water that could absorb it", "kmol/h")
    def least_water(absorbed: Value, y_in: float) -> Value:
        richest = y_in / 2
        return absorbed * (1 - richest) / richest

    dilute = "That treats the streams as dilute, and is a little out. Did you work in mole ratios?"

    @least_water.mistake("fractions for ratios", dilute, slight=True)
    def _(absorbed: Value, y_in: float) -> Value:
        return absorbed * 2 / y_in

    @least_water.mistake("equilibrium in ratios", dilute, slight=True)
    def _(absorbed: Value, y_in: float) -> Value:
        return absorbed * 2 * (1 - y_in) / y_in

    @least_water.mistake(
        "equilibrium backwards", "You have multiplied $y$ by the slope. Which $x$ gives that $y^*$?"
    )
    def _(absorbed: Value, y_in: float) -> Value:
        return absorbed * (1 - 2 * y_in) / (2 * y_in)

    @least_water.mistake(
        "pinch at the wrong end",
        "Your water leaves in equilibrium with the lean gas. Do they meet?",
    )
    def _(absorbed: Value, y_in: float, recovery: float) -> Value:
        y_out = y_in * (1 - recovery) / (1 - y_in * recovery)
        return absorbed * (2 - y_out) / y_out

    @problem.step("the water fed", "kmol/h")
    def water(least_water: Value, multiple: float) -> Value:
        return multiple * least_water

    mistakes.minimum_for_actual(
        water, "That is with the minimum water. The tower runs at a multiple of it."
    )

    @problem.number(
        "What mass flow of liquid, water and acetone together, leaves the bottom? Do not treat the "
        "streams as dilute.",
        "kg/h",
        sensible=(2000, 6000),
        points=points,
        hints=[
            "At the minimum, the water would leave in equilibrium with the entering gas.",
            "Find the water and the absorbed acetone in kmol/h, and weigh each.",
        ],
    )
    def rich_liquid(water: Value, absorbed: Value) -> Value:
        return water * Q(18, _PER_MOLE) + absorbed * Q(58, _PER_MOLE)

    @rich_liquid.mistake(
        "top flow for bottom flow",
        "That is what enters the top. What does it gain on the way down?",
    )
    def _(water: Value) -> Value:
        return water * Q(18, _PER_MOLE)

    @rich_liquid.mistake(
        "acetone weighed as water", "You have weighed every mole as water. What does acetone weigh?"
    )
    def _(water: Value, absorbed: Value) -> Value:
        return (water + absorbed) * Q(18, _PER_MOLE)

    @rich_liquid.mistake("water weighed as air", "You have used air's molar mass. Whose is needed?")
    def _(water: Value, absorbed: Value) -> Value:
        return water * Q(29, _PER_MOLE) + absorbed * Q(58, _PER_MOLE)

    @rich_liquid.mistake("molar for mass flow", "That number is in kmol/h. What does it weigh?")
    def _(water: Value, absorbed: Value) -> Value:
        return (water + absorbed) * Q(1, _PER_MOLE)


def find_the_flow_parameter(problem: Problem, *, asked: bool) -> None:
    """As a part of its own, or as a step."""

    @problem.step("the entering gas's mass flow", "kg/h")
    def rich_gas(gas: Value, y_in: float) -> Value:
        return gas * Q(29 * (1 - y_in) + 58 * y_in, _PER_MOLE)

    @rich_gas.mistake(
        "gas weighed as air", "You have weighed every mole as air. What else is there?", slight=True
    )
    def _(gas: Value) -> Value:
        return gas * Q(29, _PER_MOLE)

    @rich_gas.mistake("air alone", "That is for the air alone. What else enters at the bottom?")
    def _(gas: Value, y_in: float) -> Value:
        return gas * (1 - y_in) * Q(29, _PER_MOLE)

    @rich_gas.mistake(
        "molar for mass flow", "You have used kmol/h as kg/h. What does the gas weigh?"
    )
    def _(gas: Value) -> Value:
        return gas * Q(1, _PER_MOLE)

    add = problem.step("the flow parameter")
    if asked:
        add = problem.number(
            "What is the flow parameter where the tower would flood first?",
            sensible=(0.04, 0.09),
            possible=(0, math.inf),
            tolerance=0.015,
            hints=["At which end are both flows greatest? Weigh the gas there, with its acetone."],
        )

    @add
    def F_LG(rich_liquid: Value, rich_gas: Value) -> float:
        return plain(rich_liquid / rich_gas) * math.sqrt(1.20 / 995)

    flooding.density_mistakes(F_LG, "rich_gas", "rich_liquid")

    @F_LG.mistake(*flooding.FLOWS)
    def _(rich_liquid: Value, rich_gas: Value) -> float:
        return plain(rich_gas / rich_liquid) * math.sqrt(1.20 / 995)

    # This lands as far to the left of the fit's peak as the right value is to the right of it, so
    # the diameter alone cannot show it.
    @F_LG.mistake(*flooding.NO_ROOT, slight=not asked)
    def _(rich_liquid: Value, rich_gas: Value) -> float:
        return plain(rich_liquid / rich_gas) * 1.20 / 995

    @F_LG.mistake("molar flows in F_LG", "Your flow parameter is on moles. What should it compare?")
    def _(water: Value, absorbed: Value, gas: Value) -> float:
        return plain((water + absorbed) / gas) * math.sqrt(1.20 / 995)


def ask_for_the_diameter(problem: Problem) -> None:
    """The problem must have a given called fraction."""
    flooding.flood_line_step(problem)

    @problem.step("the capacity factor at flood, $C$", "m/s")
    def capacity(ordinate: float, F_p: Value) -> Value:
        return Q(math.sqrt(ordinate / (F_p.m_as("1/ft") * 0.0009**0.1)), "m/s")

    flooding.capacity_mistakes(capacity)

    @problem.step("the flooding velocity", "m/s")
    def u_flood(capacity: Value) -> Value:
        return capacity * math.sqrt((995 - 1.20) / 1.20)

    flooding.velocity_mistakes(u_flood, "capacity")

    @problem.step("the tower's cross-section", "m^2")
    def area(rich_gas: Value, u_flood: Value, fraction: float) -> Value:
        return rich_gas / (Q(1.20, DENSITY) * fraction * u_flood)

    flooding.margin_mistakes(area)
    mistakes.times(area, 1.20, *flooding.MASS_FOR_VOLUME)

    @problem.number(
        "What diameter gives [[fraction:%]] of flood at the bottom, by Benitez's flood line?",
        "m",
        sensible=(0.5, 1),
        hints=[
            "You need the entering gas's mass flow, with its acetone.",
            "The flow parameter gives $C$. Then find the flooding velocity, and the area.",
        ],
    )
    def tower_diameter(area: Value) -> Value:
        return (4 * area / math.pi) ** 0.5

    flooding.diameter_mistakes(tower_diameter)
    flooding.area_for_diameter(tower_diameter)
