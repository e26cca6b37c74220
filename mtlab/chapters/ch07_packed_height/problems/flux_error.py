"""Find the error in a height from a coefficient that is a power of the fluxes."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.area import add_area
from mtlab.chapters.common.equations import PER_VOLUME, cross_section
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

problem = Problem(
    "height_flux_error",
    "Find the error",
    """
    A caustic wash takes [[recovery:%]] of a trace of acid gas from [[gas]] of air (29 kg/kmol), in
    a tower [[diameter]] across. It destroys the solute, so $y_i = 0$. The liquid's mass flux is
    $G_x$ = [[G_x]]. A made-up correlation gives $k_ya = [[constant]]\\,G_y^{0.7}\\,G_x^{0.25}$ in
    kmol/(m³ s), with both fluxes in kg/(m² s). A classmate sizes the bed like this. One step is
    wrong, and the later ones carry its result along.

    1. The gas's mass flux is $G_y$ = [[step_1]] kg/(m² s).
    2. The coefficient is $k_ya$ = [[step_2]] kmol/(m³ s).
    3. The factor in front of the integral is $G/(k_ya\\,A_T)$ = [[step_3]] m.
    4. The height of the bed is $Z$ = [[step_4]] m.
    """,
)

_FLUX, _AIR = "kg/m^2/s", 29


@problem.numbers
def _(draw: Draw) -> Givens:
    gas, diameter = draw.between(2600, 3200, 100), draw.between(0.75, 0.85, 0.05)
    G_x, constant = draw.between(4, 6, 0.5), draw.between(0.04, 0.055, 0.005)
    recovery, slip = draw.between(0.95, 0.99, 0.01), draw.choice([1, 2, 3, 4])
    G_y = rounded(gas / 3600 / cross_section(2 * diameter if slip == 1 else diameter), 4)
    on_gas, on_liquid = (0.25, 0.7) if slip == 2 else (0.7, 0.25)
    k_ya = rounded(constant * G_y**on_gas * G_x**on_liquid, 4)
    factor = rounded(G_y / (18 if slip == 3 else _AIR) / k_ya + 1e-9, 4)  # 1e-9 breaks a tie
    Z = rounded(-factor * (math.log10 if slip == 4 else math.log)(1 - recovery) + 1e-9, 4)
    sizes = {"gas": Q(gas, "kg/h"), "diameter": Q(diameter, "m"), "G_x": Q(G_x, _FLUX)}
    steps = worked_steps(slip, G_y, k_ya, factor, Z)
    return {**sizes, "constant": constant, "recovery": recovery, **steps}


ask_for_the_wrong_step(problem)
add_area(problem)


@problem.step("the gas's mass flux", _FLUX)
def G_y(gas: Value, area: Value) -> Value:
    return gas / area


mistakes.lost_3600(G_y, "The flow is per hour. What does the correlation take?")


@problem.step("the coefficient $k_ya$", PER_VOLUME)
def k_ya(constant: float, G_y: Value, G_x: Value) -> Value:
    return Q(constant * G_y.m_as(_FLUX) ** 0.7 * G_x.m_as(_FLUX) ** 0.25, PER_VOLUME)


@k_ya.mistake("powers swapped", "Look at which flux has which power. Is $G_y$ the gas's?")
def _(constant: float, G_y: Value, G_x: Value) -> Value:
    return Q(constant * G_y.m_as(_FLUX) ** 0.25 * G_x.m_as(_FLUX) ** 0.7, PER_VOLUME)


@k_ya.mistake(
    "coefficient from a wrong flux",
    "Your $k_ya$ comes from a quarter of the true $G_y$. Did you work the later steps again?",
)
def _(k_ya: Value) -> Value:
    return k_ya / 4**0.7


@k_ya.mistake("molar for mass flux", "You have put in the gas's molar flux. Which does it take?")
def _(k_ya: Value) -> Value:
    return k_ya / _AIR**0.7


@problem.step("the factor in front of the integral", "m")
def factor(G_y: Value, k_ya: Value) -> Value:
    return G_y / Q(_AIR, "kg/kmol") / k_ya


mistakes.times(
    factor,
    _AIR / 18,
    "water's molar mass for air's",
    "You have divided by 18. Which stream is $G$?",
)
mistakes.times(factor, _AIR, "mass for moles", "Your $G$ is in kilograms. What does $k_ya$ count?")


@factor.mistake(
    "cross-section counted twice",
    "You have divided a flux by the cross-section. Has that been done already?",
)
def _(factor: Value, area: Value) -> Value:
    return factor / area.m_as("m^2")


@problem.step("the integral of d$y/y$")
def integral(recovery: float) -> float:
    return -math.log(1 - recovery)


mistakes.log_10_for_ln(integral)


@integral.mistake(
    "share removed for share left",
    "Your logarithm has the share that is removed. What share is still in the gas at the top?",
)
def _(recovery: float) -> float:
    return -math.log(recovery)


@problem.number(
    "What should the height be?",
    "m",
    sensible=(1, 4),
    tolerance=0.015,
    hints=["Mend the wrong step, and work the later ones again."],
)
def mended(factor: Value, integral: float) -> Value:
    return factor * integral
