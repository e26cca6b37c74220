"""Find the error in the least air for a stripper."""

from mtlab import Q
from mtlab.chapters.common.mistakes import spoil
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from .shared import M_WATER

problem = Problem(
    "absorbers_find_the_error",
    "Find the error",
    """
    Clean air is to strip [[recovery:%]] of the benzene from [[water]] of groundwater, in which
    $x_\\mathrm{in}$ = [[x_in]]. The column is counter-current and runs at [[pressure]], with $H$ =
    [[H]]. Water is 18 kg/kmol, and both flows can be taken as constant. A classmate finds the least
    air like this. One step is wrong, and the later ones carry its result along.

    1. The water flow is $L$ = [[step_1]] kmol/h.
    2. The benzene to be stripped is [[step_2]] kmol/h.
    3. At best, the air leaves with $y_\\mathrm{out}$ = [[step_3]].
    4. So the least air is $G$ = [[step_4]] kmol/h.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    tonnes, x_in = draw.between(20, 60, 2), draw.between(4e-6, 9e-6, 1e-6)
    recovery, bar = draw.between(0.85, 0.95, 0.01), draw.between(1.1, 1.3, 0.05)
    H, slip = draw.between(250, 330, 10), draw.choice([1, 2, 3, 4])
    # Every step is worked from unrounded numbers, and nudged so that no tie can round either way.
    L = 1000 * tonnes / (28.97 if slip == 1 else 18)
    stripped = (1 - recovery if slip == 2 else recovery) * L * x_in
    y_out = H * x_in * (bar if slip == 3 else 1 / bar)
    G = stripped / (recovery * y_out if slip == 4 else y_out)
    steps = (rounded(value * (1 + 1e-9), 4) for value in (L, stripped, y_out, G))
    return {
        "recovery": recovery,
        "water": Q(tonnes, "t/h"),
        "x_in": x_in,
        "pressure": Q(bar, "bar"),
        "H": Q(H, "bar"),
        **worked_steps(slip, *steps),
    }


ask_for_the_wrong_step(problem)


@problem.step("the water's molar flow, $L$", "kmol/h")
def water_moles(water: Value) -> Value:
    return water / M_WATER


spoil(
    water_moles,
    "mass flow for molar flow",
    "You have used the water's flow in kg/h. What does $x$ count?",
    lambda flow: flow * 18,
)
spoil(
    water_moles,
    "air's molar mass for water's",
    "You have divided the water's mass by the molar mass of air. Which stream is $L$?",
    lambda flow: flow * 18 / 28.97,
)


@problem.step("the flow of benzene that is stripped", "kmol/h")
def stripped(water_moles: Value, x_in: float, recovery: float) -> Value:
    return recovery * water_moles * x_in


spoil(
    stripped,
    "left out the recovery",
    "That air could carry all the benzene that enters. How much of it must be stripped?",
    lambda flow, r: flow / r,
    "recovery",
)
spoil(
    stripped,
    "solute left for solute stripped",
    "That counts the benzene that stays in the water. Which share must the air carry?",
    lambda flow, r: flow * (1 - r) / r,
    "recovery",
)


@problem.step("the highest mole fraction that the air can reach")
def y_out(H: Value, x_in: float, pressure: Value) -> Value:
    return H * x_in / pressure


@y_out.mistake(
    "absorber's formula for a stripper",
    "That has $H/P$ in the air flow, as for an absorber. Should a solute that escapes more readily "
    "need more air, or less?",
)
def _(H: Value, x_in: float, pressure: Value) -> Value:
    return pressure * x_in / H


@y_out.mistake(
    "multiplied by the pressure",
    "You have multiplied the partial pressure by the total. How does $p = yP$ give $y$?",
)
def _(H: Value, x_in: float, pressure: Value) -> float:
    return H.m_as("bar") * x_in * pressure.m_as("bar")


@y_out.mistake(
    "partial pressure for mole fraction",
    "$Hx$ is a partial pressure. What turns it into a mole fraction, in this column?",
)
def _(H: Value, x_in: float) -> float:
    return H.m_as("bar") * x_in


spoil(
    y_out,
    "leaving water for entering water",
    "That has the air leave in equilibrium with the treated water. Which water does it meet last?",
    lambda y, r: y * (1 - r),
    "recovery",
)


@problem.number(
    "What should the least air be?",
    "kmol/h",
    sensible=(2, 20),
    molar_mass=Q(28.97, "kg/kmol"),
    hints=[
        "The air leaves at the top, where it meets the entering water.",
        "Divide the benzene that is stripped by the most that a kmol of air can carry.",
    ],
)
def least_air(stripped: Value, y_out: float) -> Value:
    return stripped / y_out


@least_air.mistake(
    "kept the classmate's answer",
    "That is the classmate's own result, which carries their slip. What do you get from the "
    "givens alone?",
)
def _(step_4: float) -> Value:
    return Q(step_4, "kmol/h")
