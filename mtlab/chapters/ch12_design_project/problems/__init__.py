"""Problems on an absorber and its stripper, from the lean solvent to a whole design."""

import math

from mtlab import Q, mole_fraction, mole_ratio
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import (
    colburn_units,
    cross_section,
    flood_capacity,
    kremser_share,
)
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

PER_VOLUME = "kmol/m^3/s"

how_lean = Problem(
    "loop_how_lean",
    "How lean must the water be?",
    """
    A dryer vents [[gas]] of nitrogen and acetone, with $y_\\mathrm{in}$ = [[y_in]]. Water that
    returns from a stripper must absorb [[recovery:%]] of the acetone. The absorber is cooled to
    one temperature, at which $y^* = mx$ with $m$ = [[m]]. Only the acetone changes phase. The gas
    is not very dilute, so do the balances in mole ratios.
    """,
)


@how_lean.numbers
def _(draw: Draw) -> Givens:
    return {
        "gas": draw.between(80, 200, 10, "kmol/h"),
        "y_in": draw.between(0.035, 0.045, 0.001),
        "recovery": draw.between(0.88, 0.92, 0.01),
        "m": draw.between(2.2, 3.0, 0.1),
        "x_lean": draw.between(0.0006, 0.0008, 0.00005),
    }


@how_lean.number(
    "What mole fraction of acetone must the lean water stay below, however tall the absorber?",
    sensible=(0.0009, 0.003),
    hints=[
        "Which gas does the lean water meet?",
        "Find $Y_\\mathrm{out}$, then $y_\\mathrm{out}$, then the liquid in equilibrium with it.",
    ],
)
def ceiling(y_in: float, recovery: float, m: float) -> Value:
    return mole_fraction((1 - recovery) * mole_ratio(y_in)) / m


@ceiling.mistake(
    "fractions for ratios",
    "You have applied the recovery to the mole fraction. But the gas shrinks as it loses acetone. "
    "Which measure of composition falls in proportion to the acetone that is left?",
)
def _(y_in: float, recovery: float, m: float) -> float:
    return (1 - recovery) * y_in / m


@ceiling.mistake(
    "wrong end of the column",
    "That water is in equilibrium with the entering gas. At which end does the lean water come "
    "in, and which gas is there?",
)
def _(y_in: float, m: float) -> float:
    return y_in / m


@ceiling.mistake(
    "m for 1/m", "You have multiplied by $m$. In $y^* = mx$, which of the two do you know here?"
)
def _(ceiling: float, m: float) -> float:
    return ceiling * m**2


@how_lean.number(
    "The stripper returns the water at $x_\\mathrm{lean}$ = [[x_lean]]. What is the least "
    "solute-free flow of water?",
    "kmol/h",
    sensible=(140, 650),
    tolerance=0.015,
    hints=[
        "With $m$ above 1, an absorber pinches at its rich end.",
        "How much acetone is absorbed, and how much more can each mole of this water take up?",
    ],
)
def least_water(gas: Value, y_in: float, recovery: float, m: float, x_lean: float) -> Value:
    return gas * y_in * recovery / (mole_ratio(y_in / m) - mole_ratio(x_lean))


@least_water.mistake(
    "lean solvent taken as clean",
    "That would do for clean water. What does the water of a loop hold when it enters?",
)
def _(gas: Value, y_in: float, recovery: float, m: float) -> Value:
    return gas * y_in * recovery / mole_ratio(y_in / m)


mistakes.total_for_solute_free(least_water)


rating = Problem(
    "loop_two_tray_columns",
    "What a given loop does",
    """
    An oil goes round a loop at $L_s$ = [[solvent]]. The absorber has [[absorber_stages]]
    equilibrium stages and treats $G_s$ = [[carrier]] of gas, with $Y^* = mX$ and $m$ = [[m_cold]].
    The stripper has [[stripper_stages]] equilibrium stages and is fed [[steam]] of clean steam,
    with $Y^* = mX$ and $m$ = [[m_hot]]. No oil is lost, and no steam condenses.
    """,
)


def _recovery(A: Value, f_A: Value, f_S: Value) -> Value:
    return 1 / (1 / f_A + (1 - f_S) / (A * f_S))


@rating.numbers
def _(draw: Draw) -> Givens:
    # One column is clearly the shorter, so that rounding cannot decide which is the weaker.
    absorber_stages, stripper_stages = draw.choice([(2, 4), (2, 5), (4, 2), (5, 2)])
    return {
        "solvent": draw.between(34, 37, 1, "kmol/h"),
        "carrier": draw.between(190, 210, 5, "kmol/h"),
        "steam": draw.between(15, 17, 0.5, "kmol/h"),
        "m_cold": draw.between(0.12, 0.13, 0.005),
        "m_hot": draw.between(3.0, 3.2, 0.1),
        "absorber_stages": absorber_stages,
        "stripper_stages": stripper_stages,
    }


_STAGE_SHORT = (
    "That is the share for a column with one stage fewer. What is the power in Kremser's equation?"
)


@rating.number(
    "What share $f_A$ of its best does the absorber do?",
    sensible=(0.7, 0.98),
    hints=["The share depends only on the factor and the stages.", "Use Kremser's equation."],
)
def f_A(solvent: Value, carrier: Value, m_cold: float, absorber_stages: int) -> Value:
    return kremser_share((solvent / (m_cold * carrier)).m_as(""), absorber_stages)


@f_A.mistake(
    "A for 1/A", "Your factor is upside down. Should more oil make an absorber's factor larger?"
)
def _(solvent: Value, carrier: Value, m_cold: float, absorber_stages: int) -> Value:
    return kremser_share((m_cold * carrier / solvent).m_as(""), absorber_stages)


@rating.number(
    "What share $f_S$ of the solute does the stripper remove?",
    sensible=(0.7, 0.98),
    hints=["A stripper has its own factor, made from its own gas flow and its own slope."],
)
def f_S(solvent: Value, steam: Value, m_hot: float, stripper_stages: int) -> Value:
    return kremser_share((m_hot * steam / solvent).m_as(""), stripper_stages)


@f_S.mistake(
    "A for 1/A",
    "You have put $L/(mG)$ into a stripper's equation. Should more steam help or hinder it?",
)
def _(solvent: Value, steam: Value, m_hot: float, stripper_stages: int) -> Value:
    return kremser_share((solvent / (m_hot * steam)).m_as(""), stripper_stages)


@f_S.mistake("N for N + 1", _STAGE_SHORT)
def _(solvent: Value, steam: Value, m_hot: float, stripper_stages: int) -> Value:
    return kremser_share((m_hot * steam / solvent).m_as(""), stripper_stages - 1)


@rating.number(
    "What share of the feed gas's solute does the loop recover?",
    sensible=(0.65, 0.9),
    hints=[
        "The oil does not come back clean, so the absorber's best is less than everything.",
        "The chapter writes $1/r$ as a sum of two terms, one for each column.",
    ],
)
def recovery(solvent: Value, carrier: Value, m_cold: float, f_A: float, f_S: float) -> Value:
    return _recovery((solvent / (m_cold * carrier)).m_as(""), f_A, f_S)


@recovery.mistake(
    "lean solvent taken as clean",
    "That is $f_A$, the recovery with clean oil. What does this stripper leave in the oil?",
)
def _(f_A: float) -> float:
    return f_A


mistakes.upside_down(
    recovery, "1/r for r", "A recovery cannot be above 1. What does the sum of two terms give?"
)


@rating.choice(
    "You may make one column infinitely tall, with the same flows. Which raises the recovery more?",
    {
        "absorber": "Put $f_A = 1$ in the sum for $1/r$, and then $f_S = 1$ instead. Which takes "
        "more off it? A taller absorber cannot make up for dirty oil.",
        "stripper": "Put $f_S = 1$ in the sum for $1/r$, and then $f_A = 1$ instead. Which takes "
        "more off it? Cleaner oil helps little if the gas slips through unwashed.",
    },
    hints=["Both factors are above 1, so an infinite column does all of its best."],
)
def weaker(solvent: Value, carrier: Value, m_cold: float, f_A: float, f_S: float) -> str:
    A = (solvent / (m_cold * carrier)).m_as("")
    return "absorber" if _recovery(A, 1, f_S) > _recovery(A, f_A, 1) else "stripper"


purging = Problem(
    "loop_closed_forms",
    "Two formulas for a loop",
    """
    Make the chapter's assumptions: a steady state, straight lines in mole ratios and clean steam.
    The absorber has the factor $A$ and does the share $f_A$ of its best. The stripper removes the
    share $f_S$ of the solute that reaches it.
    """,
)


@purging.expression(
    "What $f_S$ is needed for a recovery $r$?",
    {"r": (0.7, 0.8), "f_A": (0.9, 0.97), "A": (1.5, 2.0)},
    hints=[
        "Start from the chapter's sum for $1/r$.",
        "Write $(1 - f_S)/f_S$ as $1/f_S - 1$, so that $f_S$ appears only once.",
    ],
)
def share_needed(r: float, f_A: float, A: float) -> float:
    return 1 / (1 + A * (1 / r - 1 / f_A))


@share_needed.mistake(
    "shares multiplied",
    "That comes from $r = f_Af_S$, as if what the stripper misses were lost. Where does it go?",
)
def _(r: float, f_A: float) -> float:
    return r / f_A


@share_needed.mistake(
    "A for 1/A", "Look at where $A$ stands in the stripper's term. Does it multiply or divide?"
)
def _(r: float, f_A: float, A: float) -> float:
    return 1 / (1 + (1 / r - 1 / f_A) / A)


@purging.expression(
    "To keep salts from building up, the share $b$ of the liquid that leaves the stripper is "
    "drained, and replaced by as much clean solvent. What share of the feed gas's solute does the "
    "absorber now take up?",
    {"f_A": (0.85, 0.97), "f_S": (0.4, 0.6), "A": (1.2, 1.6), "b": (0.15, 0.3)},
    hints=[
        "Only step 2 of the chapter's derivation changes.",
        "What share of $X_\\mathrm{rich}$ survives both the stripper and the drain?",
    ],
)
def with_purge(f_A: float, f_S: float, A: float, b: float) -> Value:
    return _recovery(A, f_A, 1 - (1 - b) * (1 - f_S))


@with_purge.mistake(
    "shares added",
    "You have put $f_S + b$ for $f_S$. Does the drain act on the rich liquid, or on what the "
    "stripper has left?",
)
def _(f_A: float, f_S: float, A: float, b: float) -> Value:
    return _recovery(A, f_A, f_S + b)


@with_purge.mistake(
    "purge left out", "That is the loop with no drain. What does clean solvent do to the loading?"
)
def _(f_A: float, f_S: float, A: float) -> Value:
    return _recovery(A, f_A, f_S)


find_the_error = Problem(
    "loop_find_the_error",
    "Find the error",
    """
    Water goes round a loop at [[solvent]], between an absorber at 30 °C and a stripper at 100 °C.
    The stripper has $m$ = [[m]] and removes [[removed:%]] of a dilute solute, with [[multiple]]
    times the least clean steam. An exchanger warms the rich water to within [[approach]] of 100 °C,
    and more steam does the rest. Water has a heat capacity of 4.2 kJ/(kg K), a latent heat of
    2257 kJ/kg and a molar mass of 18 kg/kmol. Steam costs [[price]] dollars a tonne, and the plant
    runs for [[hours]] hours a year.

    A classmate works out the bill like this. One step is wrong, and any later step that needs its
    result carries it along.

    1. By the dilute formula for the least gas, the stripper is fed [[step_1]] kmol/h of steam.
    2. The heater takes [[step_2]] kmol/h of steam.
    3. Together, that is [[step_3]] tonnes an hour.
    4. The steam costs [[step_4]] thousand dollars a year.
    """,
)


@find_the_error.numbers
def _(draw: Draw) -> Givens:
    solvent, m = draw.between(600, 1200, 50), draw.between(25, 30, 1)
    removed, multiple = draw.between(0.96, 0.99, 0.01), draw.between(1.3, 1.7, 0.1)
    approach, price = draw.between(8, 14, 1), draw.between(12, 24, 1)
    hours, slip = draw.between(6000, 8000, 500), draw.choice([1, 2, 3, 4])
    # The 1e-9 keeps a tie from rounding either way.
    stripping = rounded((1 if slip == 1 else multiple) * removed * solvent / m + 1e-9, 4)
    heating = rounded(solvent * 4.2 * (70 - approach if slip == 2 else approach) / 2257, 4)
    tonnes = rounded((stripping + heating) * (29 if slip == 3 else 18) / 1000 + 1e-9, 4)
    bill = rounded(tonnes * price * (8760 if slip == 4 else hours) / 1000 + 1e-9, 4)
    steps = worked_steps(slip, stripping, heating, tonnes, bill)
    stripper = {"solvent": Q(solvent, "kmol/h"), "m": m, "removed": removed, "multiple": multiple}
    running = {"approach": Q(approach, "K"), "price": price, "hours": hours}
    return {**stripper, **running, **steps}


ask_for_the_wrong_step(
    find_the_error, "Chapter 4 gives the least stripping gas for a dilute liquid."
)


def _bill(solvent: Value, stripping: float, kelvin: float, price: int, hours: int) -> Value:
    """Thousands of dollars a year. `stripping` is the stripper's steam per mole of water."""
    steam = solvent.m_as("kmol/h") * (stripping + 4.2 * kelvin / 2257)
    return steam * 18 / 1000 * price * hours / 1000


@find_the_error.number(
    "What should the bill be, in thousands of dollars a year?",
    sensible=(40, 400),
    hints=["Steam is used in two places. Add them, and turn kilomoles into tonnes."],
)
def bill(
    solvent: Value, m: int, removed: float, multiple: float, approach: Value, price: int, hours: int
) -> Value:
    return _bill(solvent, multiple * removed / m, approach.magnitude, price, hours)


@bill.mistake(
    "heater left out", "That pays for the stripping steam. What else in the loop uses steam?"
)
def _(solvent: Value, m: int, removed: float, multiple: float, price: int, hours: int) -> Value:
    return _bill(solvent, multiple * removed / m, 0, price, hours)


@bill.mistake(
    "exchanger left out",
    "You have heated the water all the way from 30 °C with steam. What does the exchanger do?",
)
def _(solvent: Value, m: int, removed: float, multiple: float, price: int, hours: int) -> Value:
    return _bill(solvent, multiple * removed / m, 70, price, hours)


@bill.mistake(
    "minimum for actual flow", "Your stripper runs on the least steam. How tall would it be?"
)
def _(solvent: Value, m: int, removed: float, approach: Value, price: int, hours: int) -> Value:
    return _bill(solvent, removed / m, approach.magnitude, price, hours)


mistakes.times(
    bill, 1000, "dollars for thousands", "That is in dollars. What unit does the question ask for?"
)


choosing = Problem(
    "loop_cost_and_margin",
    "The cheapest flow, and a margin",
    """
    Four designs meet the same duty, each with an absorber [[diameter]] across.

    | $L/L_\\mathrm{min}$ | 1.1 | 1.3 | 1.6 | 2.0 |
    | --- | --- | --- | --- | --- |
    | the absorber's calculated height, m | [[heights:|]] |
    | all the steam, tonnes an hour | [[steam:|]] |

    Each cubic metre of the absorber's bed costs [[bed_price]] dollars a year. Steam costs
    [[steam_price]] dollars a tonne, and the plant runs for 8000 hours a year. Take all other costs
    to be the same for the four, and leave them out.
    """,
)
_MULTIPLES = ["1.1", "1.3", "1.6", "2.0"]


def _costs(diameter: Value, heights: Value, steam: Value, bed: int, tonne: int) -> list[float]:
    """Each design's cost, in thousands of dollars a year."""
    area = cross_section(diameter.m_as("m"))
    return [(bed * area * Z + 8000 * tonne * W) / 1000 for Z, W in zip(heights, steam, strict=True)]


@choosing.numbers
def _(draw: Draw) -> Givens:
    while True:  # until one design is clearly the cheapest
        scale = draw.between(0.9, 1.1, 0.05)
        diameter = draw.between(1.0, 1.2, 0.1, "m")
        heights = [round(scale * Z + 1e-9, 1) for Z in (15.4, 8.0, 5.3, 4.0)]
        steam = [0.80, 0.95, 1.17, 1.46]
        bed = draw.choice([2000, 2500, 3000, 6000, 10_000, 12_000, 14_000])
        tonne = draw.between(6, 30, 1)
        least, next_least, *_ = sorted(_costs(diameter, heights, steam, bed, tonne))
        if next_least > 1.02 * least:
            table = {"diameter": diameter, "heights": heights, "steam": steam}
            prices = {"bed_price": bed, "steam_price": tonne}
            return {**table, **prices, "spread": draw.between(0.20, 0.30, 0.01)}


@choosing.number(
    "What does the design at 1.3 times the minimum cost, in thousands of dollars a year?",
    sensible=(50, 400),
    hints=["The bed is priced by its volume, and the steam by the tonnes used in a year."],
)
def cost(diameter: Value, heights: Value, steam: Value, bed_price: int, steam_price: int) -> float:
    return _costs(diameter, heights, steam, bed_price, steam_price)[1]


@cost.mistake("diameter for radius", mistakes.RADIUS)
def _(diameter: Value, heights: Value, steam: Value, bed_price: int, steam_price: int) -> float:
    return _costs(2 * diameter, heights, steam, bed_price, steam_price)[1]


mistakes.times(
    cost, 1000, "dollars for thousands", "That is in dollars. What unit does the question ask for?"
)


@choosing.choice(
    "Which multiple of the minimum is the cheapest?",
    {
        "1.1": "That uses the least steam, but it is close to the pinch. What does its bed cost?",
        "1.3": "That was the cheapest at the chapter's prices. Is it at yours? Cost all four.",
        "1.6": "Compare it with 1.3. Does the shorter bed pay for the extra steam?",
        "2.0": "That has the shortest bed, but all its water must be stripped. At what cost?",
    },
    hints=["Repeat part (a) for the other three columns of the table."],
)
def cheapest(
    diameter: Value, heights: Value, steam: Value, bed_price: int, steam_price: int
) -> str:
    costs = _costs(diameter, heights, steam, bed_price, steam_price)
    return _MULTIPLES[costs.index(min(costs))]


@choosing.number(
    "The true $K_ya$ is the calculated one times a random factor, whose natural logarithm is "
    "normal with a mean of 0 and a standard deviation of [[spread]]. For the cheapest design, what "
    "height is enough in 95 % of cases? Do not round it up. A normal variable falls more than "
    "1.645 standard deviations below its mean in 5 % of cases.",
    "m",
    sensible=(5, 28),
    hints=[
        "How does the height depend on $K_ya$?",
        "Find the factor that the coefficient falls below in only 5 % of cases.",
    ],
)
def safe_height(heights: Value, cheapest: str, spread: float) -> Value:
    return Q(heights[_MULTIPLES.index(cheapest)], "m") * math.exp(1.645 * spread)


@safe_height.mistake(
    "margin on the wrong side",
    "That is shorter than the calculated bed. Which do you fear, a high coefficient or a low one?",
)
def _(safe_height: Value, spread: float) -> Value:
    return safe_height * math.exp(-2 * 1.645 * spread)


@safe_height.mistake(
    "normal for log-normal",
    "You have added 1.645 standard deviations as a percentage. It is the logarithm of the factor "
    "that is normal. How do you get back from a logarithm?",
)
def _(safe_height: Value, spread: float) -> Value:
    return safe_height * math.exp(-1.645 * spread) * (1 + 1.645 * spread)


design = Problem(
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


@design.numbers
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


@design.number(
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


@design.number(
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


@design.number(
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


@design.number(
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


@design.number(
    "What is the stripper's diameter?",
    "m",
    sensible=(0.45, 1.1),
    hints=["The method is that of part (b), with steam for air and the hot column's properties."],
)
def stripper_diameter(steam: Value, water: Value, flood: float) -> Value:
    return _diameter(steam, water, flood, _HOT)


mistakes.sized_at_flood(stripper_diameter, _AT_FLOOD, fraction="flood")


@design.number(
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


@design.number(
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
    return _recovery(A, warm_share, _stripper_share(gas, y_in, recovery, water, x_lean))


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


PROBLEMS = [how_lean, rating, purging, find_the_error, choosing, design]

endless_absorber = Problem("loop_check_endless_absorber", "An endless absorber")


@endless_absorber.number(
    "An infinitely tall absorber has $A = 1.25$ and $f_A = 1$. Its stripper removes 80 % of the "
    "solute. What is the recovery?",
    hints=["Step 11 gives $1/r$."],
)
def endless_recovery() -> Value:
    return _recovery(1.25, 1, 0.8)


@endless_recovery.mistake(
    "shares multiplied",
    "That is $f_Af_S$, as if what the stripper misses were lost. Where does it go?",
)
def _() -> float:
    return 0.8


@endless_recovery.mistake("1/r for r", "A recovery cannot be above 1. What does step 11 give?")
def _() -> float:
    return 1.2


more_samples = Problem("loop_check_more_samples", "More samples")


@more_samples.choice(
    "With a million samples, how would the spread of the heights compare with this one?",
    {
        "the same": "",
        "narrower": "More samples pin down the mean. But do they tell you more about the packing?",
        "wider": "You would meet a few rarer extremes. But would the middle 90 % of them move?",
    },
    hints=["Where did the width come from?"],
)
def width() -> str:
    return "the same"


CHECKS = [endless_absorber, more_samples]
