"""Design the whole loop."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import flood_capacity, kremser_share
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from . import design_absorber, design_stripper, flooding
from .flooding import COLD, HOT
from .shared import (
    LOOP_IGNORED,
    SHARES_MULTIPLIED,
    draw_conditions,
    draw_mass_transfer,
    loop_recovery,
    packed_share,
    take_over,
)

problem = Problem(
    "loop_whole_design",
    "Design the whole loop",
    """
    Recover [[recovery:%]] of the acetone from [[gas]] of air with $y_\\mathrm{in}$ = [[y_in]], in
    water that is then stripped with clean steam to $x_\\mathrm{lean}$ = [[x_lean]] and used again.
    Both columns are at 1 atm. They hold 1.5 in metal Pall rings, with $F_p$ = 40/ft, and run at
    [[flood:%]] of flood by chapter 10's flood line.

    | | absorber | stripper |
    | --- | --- | --- |
    | slope $m$ of $y^* = mx$ | [[m_cold]] | [[m_hot]] |
    | water or steam, over its minimum | [[water_multiple]] | [[steam_multiple]] |
    | gas: molar mass, kg/kmol | 29 | 18 |
    | gas: density, kg/m³ | 1.16 | 0.59 |
    | liquid: molar mass, kg/kmol | 18 | 18 |
    | liquid: density, kg/m³ | 995 | 958 |
    | liquid: viscosity, Pa s | 0.00076 | 0.00028 |
    | mass transfer | $k_ya$ = [[k_ya]], $k_xa$ = [[k_xa]] | $H_{OL}$ = [[H_OL]] |

    Treat every stream as dilute: take the molar flows as constant, work in mole fractions, and
    leave the acetone out of the molar masses. Carry each answer forward without rounding it up or
    adding a margin. (`mt.solvent_loop` does not take the flows as constant, so its steam differs
    by a few per cent.)
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "recovery": draw.between(0.90, 0.93, 0.01),
        "gas": draw.between(120, 240, 10, "kmol/h"),
        **draw_conditions(draw),
        "water_multiple": draw.between(1.6, 1.8, 0.05),
        "steam_multiple": draw.between(1.5, 1.8, 0.1),
        **draw_mass_transfer(draw),
        "m_warm": draw.between(3.7, 3.9, 0.1),
    }


take_over(problem, design_absorber.questions)
take_over(problem, design_stripper.flow)


@problem.step("the steam's mass flow", "kg/s")
def steam_mass(steam: Value) -> Value:
    return steam * Q(HOT.M_gas, "kg/kmol")


@problem.step("the flow parameter")
def hot_parameter(water: Value, steam_mass: Value) -> Value:
    return water * Q(18, "kg/kmol") / steam_mass * math.sqrt(HOT.rho_G / HOT.rho_L)


@problem.step("the capacity factor $C$ at flood", "m/s")
def hot_capacity(hot_parameter: float) -> Value:
    return Q(flood_capacity(hot_parameter, 40, HOT.viscosity), "m/s")


@problem.step("the steam's velocity at flood", "m/s")
def hot_flooding(hot_capacity: Value) -> Value:
    return hot_capacity * math.sqrt((HOT.rho_L - HOT.rho_G) / HOT.rho_G)


mistakes.times(
    steam_mass, 29 / 18, "air's molar mass", "You have used 29 kg/kmol. Which gas is this?"
)


@steam_mass.mistake(
    "feed gas for steam", "You have used the air's flow. What flows up the stripper?"
)
def _(gas: Value) -> Value:
    return gas * Q(18, "kg/kmol")


@problem.number(
    "What is the stripper's diameter?",
    "m",
    sensible=(0.45, 1.1),
    hints=["The method is that of part (b), with steam for air and the hot column's properties."],
)
def stripper_diameter(steam_mass: Value, hot_flooding: Value, flood: float) -> Value:
    area = steam_mass / (Q(HOT.rho_G, "kg/m^3") * flood * hot_flooding)
    return (4 * area / math.pi) ** 0.5


flooding.add_mistakes(hot_parameter, hot_capacity, stripper_diameter, HOT)
for cold in (COLD, COLD._replace(M_gas=HOT.M_gas), HOT._replace(rho_G=COLD.rho_G)):
    mistakes.spoil(
        stripper_diameter,
        "the absorber's properties",
        "You have taken properties from the absorber's side of the table. What is in this one?",
        lambda _, gas, water, flood, fluids=cold: flooding.diameter(gas, water, flood, fluids),
        *("steam", "water", "flood"),
    )


@stripper_diameter.mistake(
    "the absorber's flood line reused",
    "You have kept the absorber's $C$. Is the flow parameter the same, with so much less gas?",
)
def _(stripper_diameter: Value, hot_capacity: Value, cold_capacity: Value) -> Value:
    return stripper_diameter * (hot_capacity / cold_capacity) ** 0.5


@stripper_diameter.mistake(
    "the absorber's velocity reused",
    "You have kept the absorber's flooding velocity. Are the flows and the densities the same?",
)
def _(stripper_diameter: Value, hot_flooding: Value, cold_flooding: Value) -> Value:
    return stripper_diameter * (hot_flooding / cold_flooding) ** 0.5


take_over(problem, design_stripper.bed)


@problem.step("the warm absorber's factor $A$")
def warm_A(water: Value, m_warm: float, gas: Value) -> Value:
    return water / (m_warm * gas)


@problem.step("the warm absorber's share $f_A$")
def warm_share(warm_A: float, N_OG: float) -> float:
    return packed_share(warm_A, N_OG)


@warm_share.mistake(
    "Kremser for Colburn",
    "You have put $N_{OG}$ into Kremser's equation, as if it counted stages. Which equation is for "
    "transfer units?",
    slight=True,
)
def _(warm_A: float, N_OG: float) -> float:
    return kremser_share(warm_A, N_OG)


@warm_share.mistake(
    "share taken as fixed",
    "You have kept the design's $f_A$. It depends on $N_{OG}$ and on what else?",
    slight=True,
)
def _(f_A: float) -> float:
    return f_A


@problem.number(
    "The plant is built just so. On a warm day the absorber's $m$ rises to [[m_warm]]. The flows, "
    "the absorber's $N_{OG}$ and the stripper's $f_S$ stay the same. The lean water settles at a "
    "new loading. What is the recovery?",
    sensible=(0.82, 0.92),
    possible=(0, 1),
    hints=[
        "The absorber has a new factor $A$, and so a new share $f_A$.",
        "The chapter solves Colburn's equation for the share. Then close the loop.",
    ],
)
def warm_recovery(warm_A: float, warm_share: float, f_S: float) -> float:
    return 1 / (1 / warm_share + (1 - f_S) / (warm_A * f_S))


@warm_recovery.mistake(
    "lean solvent taken as clean",
    "That is the warm absorber's $f_A$. Is its best all of the acetone, with this lean water?",
)
def _(warm_share: float) -> float:
    return warm_share


# The stripper is so good that these move the recovery by less than three-figure working does.
@warm_recovery.mistake("lean loading taken as fixed", LOOP_IGNORED, slight=True)
def _(warm_share: float, m_warm: float, x_lean: float, y_in: float) -> float:
    return warm_share * (1 - m_warm * x_lean / y_in)


@warm_recovery.mistake("shares multiplied", SHARES_MULTIPLIED, slight=True)
def _(warm_share: float, f_S: float) -> float:
    return warm_share * f_S


@warm_recovery.mistake(
    "the design's factor",
    "You have kept the cold absorber's $A$ in the stripper's term. Which $m$ holds today?",
    slight=True,
)
def _(A: float, warm_share: float, f_S: float) -> Value:
    return loop_recovery(A, warm_share, f_S)


@warm_recovery.mistake(
    "recovery scaled by m",
    "You have scaled the design's recovery by the two slopes. Is a share in proportion to $A$?",
)
def _(recovery: float, m_cold: float, m_warm: float) -> float:
    return recovery * m_cold / m_warm
