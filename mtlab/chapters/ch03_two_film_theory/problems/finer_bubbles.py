"""What finer bubbles do for an aerated tank, from ratios alone."""

import math

from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

problem = Problem(
    "films_finer_bubbles",
    "Finer bubbles",
    """
    Air bubbles rise through a well-mixed tank of waste water, and give it oxygen. The liquid film
    controls, and follows the penetration model: a bubble's surface is swept clean each time it
    climbs its own diameter. Take the bubbles as spheres whose size, speed and oxygen content do
    not change on the way up.
    """,
)

_AREA = "What is the surface of a sphere of diameter $d$?"
_BOTH = "Both $k_L$ and the bubbles' total area change. What is the rate proportional to?"


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "coarse": draw.between(4.6, 5.2, 0.2, "mm"),
        "fast": draw.between(0.24, 0.26, 0.01, "m/s"),
        "fine": draw.between(2.4, 2.7, 0.1, "mm"),
        "slow": draw.between(0.19, 0.2, 0.005, "m/s"),
        "saturated": draw.between(8.6, 9.6, 0.2, "mg/L"),
        "before": draw.between(1.2, 1.7, 0.1, "mg/L"),
    }


@problem.expression(
    "One bubble, of diameter $d$, climbs a height $h$ at the speed $u$. Oxygen's diffusivity in "
    "the water is $D$, and its concentration is greater at the interface than in the bulk by $C$, "
    "in mol/m³. How many moles does the bubble give up on the way, in terms of those five?",
    {"d": (0.002, 0.006), "h": (2.0, 5.0), "u": (0.18, 0.3), "D": (1e-9, 3e-9), "C": (0.1, 0.3)},
    points=2,
    hints=[
        "The amount is a flux, times an area, times a time.",
        "There are two times here. Which sets $k_L$, and which says how long the flux goes on?",
    ],
)
def given_up(d: float, h: float, u: float, D: float, C: float) -> float:
    k_L = 2 * (D * u / (math.pi * d)) ** 0.5
    return k_L * C * math.pi * d**2 * h / u


def _amount(d: float, D: float, C: float, *, contact: float, time: float) -> float:
    return 2 * math.sqrt(D / (math.pi * contact)) * C * math.pi * d**2 * time


@given_up.mistake(
    "the whole climb as the contact time",
    "Yours lets one surface age for the whole climb. How often is it swept clean?",
)
def _(d: float, h: float, u: float, D: float, C: float) -> float:
    return _amount(d, D, C, contact=h / u, time=h / u)


@given_up.mistake(
    "one contact for the whole climb",
    "That is what the bubble gives up while it climbs one diameter. How far does it climb?",
)
def _(d: float, u: float, D: float, C: float) -> float:
    return _amount(d, D, C, contact=d / u, time=d / u)


@given_up.mistake("rate for amount", "That is a rate, in mol/s. For how long does it go on?")
def _(d: float, u: float, D: float, C: float) -> float:
    return _amount(d, D, C, contact=d / u, time=1)


@given_up.mistake(
    "oldest surface for the average",
    "Yours is half of the amount. Is your $k_L$ that of the oldest surface, or the average over "
    "all the ages?",
)
def _(d: float, h: float, u: float, D: float, C: float) -> float:
    return _amount(d, D, C, contact=d / u, time=h / u) / 2


@given_up.mistake("disc for sphere", f"You have used the bubble's cross-section. {_AREA}")
def _(d: float, h: float, u: float, D: float, C: float) -> float:
    return _amount(d, D, C, contact=d / u, time=h / u) / 4


@given_up.mistake("diameter for radius", f"You have put the diameter into $4\\pi r^2$. {_AREA}")
def _(d: float, h: float, u: float, D: float, C: float) -> float:
    return 4 * _amount(d, D, C, contact=d / u, time=h / u)


@problem.step("the new $k_L$ over the old")
def coefficient(coarse: Value, fast: Value, fine: Value, slow: Value) -> Value:
    return (coarse / fast / (fine / slow)) ** 0.5


@coefficient.mistake(
    "contact times upside down", "Should a surface that is renewed more often absorb more slowly?"
)
def _(coefficient: float) -> float:
    return 1 / coefficient


@coefficient.mistake(
    "no root of the contact time", "To what power of the contact time is $k_L$ proportional?"
)
def _(coefficient: float) -> float:
    return coefficient**2


@coefficient.mistake(
    "speed left out of the contact time",
    "You have scaled the contact time by the diameter alone. What else has changed?",
)
def _(coarse: Value, fine: Value) -> Value:
    return (coarse / fine) ** 0.5


@problem.step("the new area of all the bubbles in the tank over the old")
def area(coarse: Value, fast: Value, fine: Value, slow: Value) -> Value:
    return coarse / fine * fast / slow


@area.mistake(
    "the same air held in the tank",
    "You have kept the volume of air in the tank the same, but it is the flow that is the same. "
    "How long does a slower bubble stay?",
)
def _(coarse: Value, fine: Value) -> Value:
    return coarse / fine


@area.mistake(
    "the same number of bubbles",
    "You have compared one bubble with one bubble. How many does the same air now make?",
)
def _(coarse: Value, fine: Value) -> Value:
    return (fine / coarse) ** 2


@area.mistake(
    "number of bubbles for their area",
    "You have counted how many more bubbles there are. Has each the area that it had?",
)
def _(coarse: Value, fast: Value, fine: Value, slow: Value) -> Value:
    return (coarse / fine) ** 3 * fast / slow


@problem.number(
    "The bubbles are [[coarse]] across, and rise at [[fast]]. A new sparger breaks the same flow "
    "of air into bubbles [[fine]] across, which rise at [[slow]]. For the same driving force, how "
    "many times as fast does the whole tank take up oxygen?",
    sensible=(2.2, 4),
    tolerance=0.015,
    points=2,
    possible=(1, math.inf),
    hints=[
        "The rate goes as $k_L$ times the area of all the bubbles in the tank. Scale each in turn.",
        "How many more bubbles are made each second? How long does each stay, and with what area?",
    ],
)
def gain(coefficient: float, area: float) -> float:
    return coefficient * area


@gain.mistake("the coefficient alone", f"That is the gain in $k_L$ alone. {_BOTH}")
def _(coefficient: float) -> float:
    return coefficient


@gain.mistake("the area alone", f"That is the gain in area alone. {_BOTH}")
def _(area: float) -> float:
    return area


@gain.mistake(
    "one bubble for the tank",
    "That compares what one bubble gives up on its climb. How many does the same air now make?",
)
def _(gain: float, coarse: Value, fine: Value) -> Value:
    return gain * (fine / coarse) ** 3


@problem.step("the driving force with the old sparger", "mg/L")
def old_force(saturated: Value, before: Value) -> Value:
    return saturated - before


@old_force.mistake(
    "no back-pressure",
    "You have taken the old driving force as if the water held no oxygen. What did it hold?",
)
def _(saturated: Value) -> Value:
    return saturated


@problem.step("the driving force with the new sparger", "mg/L")
def new_force(old_force: Value, gain: float) -> Value:
    return old_force / gain


@new_force.mistake("the coefficient without the area", f"You have allowed for $k_L$ alone. {_BOTH}")
def _(old_force: Value, coefficient: float) -> Value:
    return old_force / coefficient


@new_force.mistake("the area without the coefficient", f"You have allowed for area alone. {_BOTH}")
def _(old_force: Value, area: float) -> Value:
    return old_force / area


@problem.number(
    "Microbes use the oxygen at a fixed rate, however much the water holds. In equilibrium with "
    "the bubbles it would hold [[saturated]], and with the old sparger it held a steady "
    "[[before]]. At what concentration does it settle with the new one?",
    "mg/L",
    sensible=(5, 8),
    points=2,
    possible=lambda before, saturated: (before, saturated),
    hints=[
        "Once the tank is steady again, what must be the same as it was?",
        "The uptake is $k_L$, times the area, times the driving force. Which of them must give?",
    ],
)
def after(saturated: Value, new_force: Value) -> Value:
    return saturated - new_force


@after.mistake(
    "concentration scaled for driving force",
    "You have scaled the concentration itself. To what difference is the uptake proportional?",
)
def _(before: Value, gain: float) -> Value:
    return before * gain


@after.mistake(
    "driving force for concentration",
    "That is the new driving force. Between which two concentrations does it lie?",
)
def _(new_force: Value) -> Value:
    return new_force


@after.mistake(
    "driving force added to the old level",
    "You have added the new driving force to the old concentration. From where is it measured?",
)
def _(before: Value, new_force: Value) -> Value:
    return before + new_force


@after.mistake(
    "water taken as saturated", "Saturated water takes up nothing. What would feed the microbes?"
)
def _(saturated: Value) -> Value:
    return saturated
