"""The gas film's powers, used to predict from one test."""

import math

from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import POWER, WETTING

problem = Problem(
    "htu_acid_scrubber",
    "What one test foretells",
    """
    A bed [[depth]] deep washes a trace of ammonia from air with dilute acid. The acid destroys the
    ammonia at once, so $y^* = 0$ and the gas film holds all the resistance. In a test,
    [[tested:%]] of the ammonia escapes. Nobody noted the flows, but $H_y$ varies as in McCabe's
    correlation. None of the changes below brings a tower near flooding.
    """,
)

#: The diffusivity of ammonia in air over that of SO₂, as part (c) gives them.
_SLOWER = 0.836 / 0.440


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "depth": draw.between(3.5, 5, 0.5, "ft"),
        "tested": draw.between(0.08, 0.12, 0.005),
        "more_gas": draw.between(1.4, 1.8, 0.1),
        "allowed": draw.between(0.04, 0.06, 0.005),
        "wider": draw.between(1.3, 1.6, 0.1),
    }


@problem.step("the number of transfer units in the test")
def first_units(tested: float) -> float:
    return math.log(1 / tested)


@first_units.mistake(
    "the share absorbed for the share left",
    "Your logarithm holds the share absorbed. Which share is $y_\\mathrm{out}/y_\\mathrm{in}$?",
)
def _(tested: float) -> float:
    return math.log(1 / (1 - tested))


@problem.step("the number of transfer units with the extra air")
def busy_units(first_units: float, more_gas: float) -> float:
    return first_units / math.pow(more_gas, 0.3)


@busy_units.mistake(
    "coefficient held constant",
    "Your $H_y$ is in proportion to the air's flux. But faster air thins the film: what power is "
    "left?",
)
def _(first_units: float, more_gas: float) -> float:
    return first_units / more_gas


@busy_units.mistake(
    "units scaled like their height",
    "More air gives your bed more units. If each unit is taller, how many fit?",
)
def _(first_units: float, more_gas: float) -> float:
    return first_units * math.pow(more_gas, 0.3)


@busy_units.mistake(
    "the liquid's power for the gas's", "You have given the air the power 0.4. Whose is that?"
)
def _(first_units: float, more_gas: float) -> float:
    return first_units / math.pow(more_gas, 0.4)


@busy_units.mistake(
    "the coefficient's power for the height's",
    "The power 0.7 is that of the coefficient, $k_y a$. What is that of $H_y$?",
)
def _(first_units: float, more_gas: float) -> float:
    return first_units / math.pow(more_gas, 0.7)


@problem.number(
    "The air is raised to [[more_gas]] times the test's flow, with the same flow of acid. What "
    "fraction of the ammonia escapes now?",
    sensible=(0.09, 0.18),
    possible=(0, 1),
    tolerance=0.025,
    points=2,
    hints=[
        "With $y^* = 0$, how many transfer units did the test show?",
        "The bed keeps its depth. What does the air do to the height of a unit, and so to their "
        "number?",
    ],
)
def escaping(busy_units: float) -> float:
    return math.exp(-busy_units)


mistakes.spoil(
    escaping,
    "absorbed for escaping",
    "That is the share absorbed. What share gets through?",
    lambda share: 1 - share,
)


@escaping.mistake(
    "escape in proportion to the height",
    "You have scaled the share that escapes as $H_y$ scales. Does $y$ fall along a straight line?",
)
def _(tested: float, more_gas: float) -> float:
    return tested * math.pow(more_gas, 0.3)


@escaping.mistake(
    "escape in proportion to the air",
    "You have scaled the share that escapes by the air's flow. How many units does the bed hold?",
)
def _(tested: float, more_gas: float) -> float:
    return tested * more_gas


@problem.step("the height of a unit in (a), over the height that meets the limit")
def too_tall(escaping: float, allowed: float) -> float:
    return math.log(allowed) / math.log(escaping)


@too_tall.mistake(
    "the extra air forgotten", "That would do at the test's flow of air. Which flow is it now?"
)
def _(tested: float, allowed: float) -> float:
    return math.log(allowed) / math.log(tested)


@too_tall.mistake(
    "back to the test's result",
    "That only makes up for the extra air. Did the test itself meet the limit?",
)
def _(more_gas: float) -> float:
    return math.pow(more_gas, 0.3)


@too_tall.mistake(
    "shares for transfer units",
    "You have compared the two shares that escape. How does the number of units depend on each?",
)
def _(escaping: float, allowed: float) -> float:
    return escaping / allowed


@problem.number(
    "The air stays at that higher flow, but a permit lets only [[allowed:%]] of the ammonia "
    "escape. By what factor must the flow of acid be multiplied, in the same bed?",
    sensible=(1.5, 5),
    tolerance=0.035,  # the power 2.5 magnifies rounding
    points=2,
    hints=[
        "How many units does the permit need, and how many did the bed hold in (a)?",
        "The acid can only shorten the units. Solve its bracket in the correlation for the flux.",
    ],
)
def more_acid(too_tall: float) -> float:
    return math.pow(too_tall, 1 / 0.4)


@more_acid.mistake(*WETTING)
def _(too_tall: float) -> float:
    return math.pow(too_tall, -1 / 0.4)


@more_acid.mistake(
    "power not turned round",
    "You have raised the ratio of heights to the power 0.4. It is the flux that carries that "
    "power: how do you undo it?",
)
def _(too_tall: float) -> float:
    return math.pow(too_tall, 0.4)


@more_acid.mistake(
    "the gas's power for the liquid's",
    "You have given the acid the power 0.3. What is it in $H_y$?",
)
def _(too_tall: float) -> float:
    return math.pow(too_tall, 1 / 0.3)


@more_acid.mistake(
    "the extra for the whole", "That is the extra acid. What multiple is the whole flow?"
)
def _(more_acid: float) -> float:
    return more_acid - 1


@problem.step("the factor by which the wider tower multiplies $H_y$")
def for_width(wider: float) -> float:
    fluxes = 1 / wider**2
    return math.pow(fluxes, 0.3 - 0.4)


@for_width.mistake(
    "flows for fluxes",
    "You have not allowed for the width. The flows are the same: are the fluxes?",
)
def _() -> float:
    return 1


@for_width.mistake(
    "diameter for cross-section",
    "You have divided the flows by the diameter. What are they spread over?",
)
def _(wider: float) -> float:
    return math.pow(wider, 0.1)


@for_width.mistake(
    "only the gas spread out", "You have lowered the air's flux alone. What of the liquid's?"
)
def _(wider: float) -> float:
    return math.pow(wider, -0.6)


@for_width.mistake(
    "only the liquid spread out", "You have lowered the liquid's flux alone. What of the air's?"
)
def _(wider: float) -> float:
    return math.pow(wider, 0.8)


mistakes.upside_down(
    for_width,
    "fluxes upside down",
    "Your wider tower has shorter units. Both fluxes fall: which has the stronger power?",
)


@problem.step("the factor by which the change of solute multiplies $H_y$")
def for_solute() -> float:
    return math.sqrt(_SLOWER)


mistakes.spoil(for_solute, *POWER, lambda factor: factor**2)
mistakes.upside_down(
    for_solute,
    "diffusivity for Schmidt number",
    "Your slower solute has the shorter unit. Where is the diffusivity in the Schmidt number?",
)
mistakes.spoil(
    for_solute,
    "solute left out",
    "That bed would do for ammonia. Does SO₂ cross the gas film as quickly?",
    lambda _: 1,
)


@for_solute.mistake(
    "Schmidt numbers from two sources",
    "You have set the table's Schmidt number for SO₂ against the correlation's 0.66. What ratio do "
    "the two diffusivities give?",
)
def _() -> float:
    return math.sqrt(1.16 / 0.66)


@problem.number(
    "A second tower has the same packing and [[wider]] times the diameter. It takes the test's "
    "mass flows of air and liquid, but washes out a trace of SO₂ with caustic soda, which also "
    "destroys it at once. In air, ammonia's diffusivity is 0.836 ft²/h and SO₂'s is 0.440 ft²/h. "
    "How deep a bed lets [[tested:%]] of the SO₂ escape?",
    "ft",
    sensible=(5, 8),
    points=2,
    hints=[
        "The same share escapes as in the test. What must then be the same in the two beds?",
        "Three brackets of the correlation change: both fluxes, and the Schmidt number.",
    ],
)
def second_bed(depth: Value, for_width: float, for_solute: float) -> Value:
    return depth * for_width * for_solute
