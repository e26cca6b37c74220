"""Design the whole loop."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import PER_VOLUME, colburn_units, cross_section, flood_capacity
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import loop_recovery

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

#: The gas's molar mass and density, and the liquid's density and viscosity, as in the table.
_COLD, _HOT = (29, 1.16, 995, 0.00076), (18, 0.59, 958, 0.00028)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "recovery": draw.between(0.90, 0.93, 0.01),
        "gas": draw.between(120, 240, 10, "kmol/h"),
        "y_in": draw.between(0.004, 0.005, 0.0002),
        "x_lean": draw.between(45e-6, 55e-6, 5e-6),
        "flood": draw.between(0.5, 0.6, 0.05),
        "m_cold": draw.between(2.9, 3.2, 0.1),
        "m_hot": draw.between(26, 30, 1),
        "water_multiple": draw.between(1.6, 1.8, 0.05),
        "steam_multiple": draw.between(1.5, 1.8, 0.1),
        "k_ya": draw.between(0.08, 0.11, 0.005, PER_VOLUME),
        "k_xa": draw.between(0.50, 0.70, 0.02, PER_VOLUME),
        "H_OL": draw.between(0.28, 0.40, 0.02, "m"),
        "m_warm": draw.between(3.7, 3.9, 0.1),
    }


def _absorber_share(y_in: float, recovery: float, m_cold: float, x_lean: float) -> float:
    return recovery * y_in / (y_in - m_cold * x_lean)


def _stripper_share(gas: Value, y_in: float, recovery: float, water: Value, x_lean: float) -> Value:
    gained = (gas / water).m_as("") * y_in * recovery
    return gained / (x_lean + gained)


def _diameter(gas: Value, water: Value, flood: float, fluids: tuple[float, ...]) -> Value:
    M_gas, rho_G, rho_L, viscosity = fluids
    W_G, W_L = M_gas * gas.m_as("kmol/s"), 18 * water.m_as("kmol/s")
    C = flood_capacity(W_L / W_G * math.sqrt(rho_G / rho_L), 40, viscosity)
    velocity = flood * C * math.sqrt((rho_L - rho_G) / rho_G)
    return Q(math.sqrt(4 * W_G / (math.pi * rho_G * velocity)), "m")


@problem.number(
    "What is the water flow?",
    "kmol/h",
    sensible=(480, 1400),
    tolerance=0.015,
    hints=["At the minimum, the water would leave in equilibrium with the entering air."],
)
def water(
    gas: Value, y_in: float, recovery: float, m_cold: float, x_lean: float, water_multiple: float
) -> Value:
    return water_multiple * gas * y_in * recovery / (y_in / m_cold - x_lean)


@water.mistake(
    "lean solvent taken as clean",
    "That would do for clean water. What does the water of a loop hold when it enters?",
)
def _(gas: Value, recovery: float, m_cold: float, water_multiple: float) -> Value:
    return water_multiple * gas * recovery * m_cold


mistakes.minimum_for_actual(
    water, "That is the minimum. How tall would the absorber be?", multiple="water_multiple"
)

_AT_FLOOD = "A column of that diameter is just flooding. What share of that velocity is asked for?"


@problem.number(
    "What is the absorber's diameter?",
    "m",
    sensible=(0.7, 1.4),
    hints=[
        "Go from the mass flows to the flow parameter, to $C$, and to the flooding velocity.",
        "The flood line takes $F_p$ in 1/ft and the viscosity in Pa s, and gives $C$ in m/s.",
    ],
)
def absorber_diameter(gas: Value, water: Value, flood: float) -> Value:
    return _diameter(gas, water, flood, _COLD)


mistakes.sized_at_flood(absorber_diameter, _AT_FLOOD, fraction="flood")


@absorber_diameter.mistake(
    "molar flows in the flow parameter",
    "Your flow parameter has $L/G$ in moles. Which kind of flow is it defined on?",
)
def _(gas: Value, water: Value, flood: float) -> Value:
    return _diameter(gas, water * 29 / 18, flood, _COLD)


mistakes.lost_3600(
    absorber_diameter, "Your gas flow is per hour. In what unit of time is the velocity?", power=0.5
)


@problem.number(
    "What height of packing does the absorber need?",
    "m",
    sensible=(2.5, 9),
    tolerance=0.02,
    hints=[
        "Find $H_{OG}$ from the two films and your cross-section, and $N_{OG}$ by Colburn.",
        "Colburn's $f$ is a share of the most that this lean water could absorb.",
    ],
)
def absorber_height(
    gas: Value,
    y_in: float,
    recovery: float,
    m_cold: float,
    x_lean: float,
    k_ya: Value,
    k_xa: Value,
    water: Value,
    absorber_diameter: Value,
) -> Value:
    H_OG = gas * (1 / k_ya + m_cold / k_xa) / cross_section(absorber_diameter)
    A = (water / (m_cold * gas)).m_as("")
    return H_OG * colburn_units(A, _absorber_share(y_in, recovery, m_cold, x_lean))


mistakes.diameter_for_radius(absorber_height)
mistakes.lost_3600(absorber_height)


@absorber_height.mistake(
    "film coefficient used as overall",
    "That is the height if the liquid film had no resistance. How large is $m/k_xa$ beside "
    "$1/k_ya$?",
)
def _(absorber_height: Value, m_cold: float, k_ya: Value, k_xa: Value) -> Value:
    return absorber_height / (1 + m_cold * k_ya / k_xa)


@absorber_height.mistake(
    "recovery for share",
    "You have put the recovery into Colburn's equation, which is right only for clean water. "
    "How lean could this water make the air, at best?",
)
def _(
    absorber_height: Value,
    gas: Value,
    y_in: float,
    recovery: float,
    m_cold: float,
    x_lean: float,
    water: Value,
) -> Value:
    A = (water / (m_cold * gas)).m_as("")
    share = _absorber_share(y_in, recovery, m_cold, x_lean)
    return absorber_height * colburn_units(A, recovery) / colburn_units(A, share)


mistakes.log_10_for_ln(
    absorber_height, "Your number of transfer units is too small. Which logarithm did you take?"
)


@problem.number(
    "What flow of stripping steam is needed?",
    "kmol/h",
    sensible=(22, 130),
    hints=[
        "A balance on the absorber gives $x_\\mathrm{rich}$, which is what the stripper is fed.",
        "At the minimum, the steam would leave in equilibrium with the rich water.",
    ],
)
def steam(
    gas: Value,
    y_in: float,
    recovery: float,
    x_lean: float,
    m_hot: int,
    steam_multiple: float,
    water: Value,
) -> Value:
    return steam_multiple * _stripper_share(gas, y_in, recovery, water, x_lean) * water / m_hot


@steam.mistake(
    "the absorber's m in the stripper",
    "That uses the slope for cold water. Why do we go to the trouble of heating it?",
)
def _(steam: Value, m_cold: float, m_hot: int) -> Value:
    return steam * m_hot / m_cold


mistakes.minimum_for_actual(
    steam, "That is the minimum. How tall would the stripper be?", multiple="steam_multiple"
)


@steam.mistake(
    "lean solvent taken as clean",
    "That is the steam for a stripper that removes all of the acetone. What share must this one?",
)
def _(water: Value, m_hot: int, steam_multiple: float) -> Value:
    return steam_multiple * water / m_hot


@problem.number(
    "What is the stripper's diameter?",
    "m",
    sensible=(0.45, 1.1),
    hints=["The method is that of part (b), with steam for air and the hot column's properties."],
)
def stripper_diameter(steam: Value, water: Value, flood: float) -> Value:
    return _diameter(steam, water, flood, _HOT)


mistakes.sized_at_flood(stripper_diameter, _AT_FLOOD, fraction="flood")


@problem.number(
    "What height of packing does the stripper need?",
    "m",
    sensible=(1, 3.5),
    tolerance=0.02,
    hints=["Colburn's equation gives $N_{OL}$, if you use $S$ and the liquid's share."],
)
def stripper_height(
    gas: Value,
    y_in: float,
    recovery: float,
    x_lean: float,
    m_hot: int,
    H_OL: Value,
    water: Value,
    steam: Value,
) -> Value:
    S = (m_hot * steam / water).m_as("")
    return H_OL * colburn_units(S, _stripper_share(gas, y_in, recovery, water, x_lean))


@stripper_height.mistake(
    "stages for transfer units",
    "You have multiplied $H_{OL}$ by Kremser's number of stages. What does $H_{OL}$ multiply?",
)
def _(stripper_height: Value, m_hot: int, water: Value, steam: Value) -> Value:
    S = (m_hot * steam / water).m_as("")
    return stripper_height * (1 - 1 / S) / math.log(S)


@stripper_height.mistake(
    "N_OG for N_OL",
    "You have counted transfer units on the gas side. On which side is the height that is given?",
)
def _(stripper_height: Value, m_hot: int, water: Value, steam: Value) -> Value:
    return stripper_height * water / (m_hot * steam)


def _warm_absorber(gas: Value, water: Value, m_cold: float, m_warm: float, share: float) -> Value:
    """The warm absorber's factor and share, if it keeps its number of transfer units."""
    ratio = (water / gas).m_as("")
    A = ratio / m_warm
    left = math.exp(-colburn_units(ratio / m_cold, share) * (1 - 1 / A))
    return A, (1 - left) / (1 - left / A)


@problem.number(
    "The plant is built just so. On a warm day the absorber's $m$ rises to [[m_warm]]. The flows, "
    "the absorber's $N_{OG}$ and the stripper's $f_S$ stay the same. What is the recovery?",
    sensible=(0.82, 0.92),
    hints=[
        "The absorber has a new factor $A$, and so a new share $f_A$.",
        "The chapter solves Colburn's equation for the share. Then close the loop.",
    ],
)
def warm_recovery(
    gas: Value,
    y_in: float,
    recovery: float,
    x_lean: float,
    m_cold: float,
    m_warm: float,
    water: Value,
) -> Value:
    share = _absorber_share(y_in, recovery, m_cold, x_lean)
    A, warm_share = _warm_absorber(gas, water, m_cold, m_warm, share)
    return loop_recovery(A, warm_share, _stripper_share(gas, y_in, recovery, water, x_lean))


@warm_recovery.mistake(
    "lean solvent taken as clean",
    "That is the warm absorber's $f_A$. Is its best all of the acetone, with this lean water?",
)
def _(
    gas: Value,
    y_in: float,
    recovery: float,
    x_lean: float,
    m_cold: float,
    m_warm: float,
    water: Value,
) -> Value:
    share = _absorber_share(y_in, recovery, m_cold, x_lean)
    return _warm_absorber(gas, water, m_cold, m_warm, share)[1]
