"""Problems on the least solvent, on pressure, and on choosing equipment."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import (
    cross_section,
)
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

_M_WATER = Q(18, "kg/kmol")

saturation = Problem(
    "absorbers_least_water",
    "What the water can hold",
    """
    A sour gas flows at [[gas]] in all, and holds [[y_in:%]] of H₂S by moles. It is washed
    counter-currently with clean water at [[temperature]] and [[pressure]], where Henry's constant
    is $H$ = [[H]]. Only the H₂S changes phase.
    """,
)


@saturation.numbers
def _(draw: Draw) -> Givens:
    celsius, H = draw.choice([(15, 430), (20, 490), (25, 550), (30, 620)])
    return {
        "gas": draw.between(20, 60, 2, "kmol/h"),
        "y_in": draw.between(0.03, 0.06, 0.005),
        "temperature": Q(celsius, "degC"),
        "pressure": draw.between(5, 12, 0.5, "bar"),
        "H": Q(H, "bar"),
        "recovery": draw.between(0.85, 0.95, 0.01),
    }


@saturation.number(
    "What is the highest mole fraction of H₂S that the water can reach?",
    sensible=(2e-4, 2e-3),
    hints=[
        "The water meets the richest gas just before it leaves.",
        "Henry's law needs the partial pressure of H₂S in that gas.",
    ],
)
def x_star(y_in: float, pressure: Value, H: Value) -> Value:
    return y_in * pressure / H


@x_star.mistake(
    "total for partial pressure",
    "That is what the water would hold under pure H₂S. How much of the pressure is the H₂S's?",
)
def _(pressure: Value, H: Value) -> Value:
    return pressure / H


@x_star.mistake(
    "mole fraction for partial pressure",
    "You have divided a mole fraction by $H$, which is a pressure. What stands on the left of "
    "Henry's law?",
)
def _(y_in: float, H: Value) -> float:
    return y_in / H.m_as("bar")


@saturation.number(
    "What is the least flow of water that can absorb [[recovery:%]] of the H₂S?",
    "kmol/h",
    sensible=(500, 8000),
    hints=[
        "How many kmol/h of H₂S must the water carry away?",
        "The flow is least when the water leaves saturated, as in (a).",
    ],
)
def least_water(gas: Value, y_in: float, recovery: float, x_star: float) -> Value:
    return recovery * gas * y_in * (1 / x_star - 1)


@least_water.mistake(
    "left out the recovery",
    "That water could hold all the H₂S that enters. How much of it must you catch?",
)
def _(least_water: Value, recovery: float) -> Value:
    return least_water / recovery


@least_water.mistake(
    "solute-free for total flow",
    "You have multiplied $y_\\mathrm{in}$ by the flow of carrier. A mole fraction is a share of "
    "which flow?",
)
def _(least_water: Value, y_in: float) -> Value:
    return least_water * (1 - y_in)


equipment = Problem(
    "absorbers_equipment",
    "Choose the equipment",
    """
    You are asked about three jobs. Use the chapter's tables and rules of thumb.

    - **Job 1.** A tray column must work at every gas flow from [[least_gas]] to [[most_gas]].
    - **Job 2.** [[column_job]]
    - **Job 3.** [[other_job]]
    """,
)
_COLUMN_JOBS = [
    ("A column 2 m across treats a dusty gas, and needs cooling coils inside it.", "trays"),
    ("A column 3 m across takes a trickle of liquid, which carries solids.", "trays"),
    ("A column 0.4 m across treats a clean gas with a corrosive acid.", "random packing"),
    ("A column 1 m across runs at 40 bar, with a clean liquid that foams.", "random packing"),
    (
        "A clean stripper with a light liquid load runs under deep vacuum, and must have the "
        "lowest pressure drop at any price.",
        "structured packing",
    ),
    (
        "An old tray column at 2 bar, with a clean and light liquid load, must give more capacity "
        "and more separation from the same shell.",
        "structured packing",
    ),
]
_OTHER_JOBS = [
    ("A slow reaction needs a large volume of liquid, with no moving parts.", "bubble column"),
    ("A laboratory must measure a rate of transfer across a known area.", "wetted wall"),
    ("A duty of several stages must fit under a deck with little headroom.", "centrifugal"),
    ("A dusty gas needs one stage, and has no fan: the liquid must draw it in.", "venturi"),
]


@equipment.numbers
def _(draw: Draw) -> Givens:
    least = draw.between(40, 120, 20)
    ratio = draw.choice([1.4, 1.6, 1.8, 2.6, 3.0, 3.4, 4.4, 4.6, 4.8])
    column_job, internals = draw.choice(_COLUMN_JOBS)
    other_job, contactor = draw.choice(_OTHER_JOBS)
    return {
        "least_gas": Q(least, "kmol/h"),
        "most_gas": Q(round(least * ratio), "kmol/h"),
        "column_job": column_job,
        "other_job": other_job,
        "_internals": internals,
        "_contactor": contactor,
    }


@equipment.number(
    "What turndown does job 1 need?",
    sensible=(1, 5),
    hints=["Turndown compares the two ends of the range of gas flows."],
)
def turndown(least_gas: Value, most_gas: Value) -> Value:
    return most_gas / least_gas


@turndown.mistake(
    "turndown upside down", "A turndown is never less than 1. Which flow belongs on top?"
)
def _(least_gas: Value, most_gas: Value) -> Value:
    return least_gas / most_gas


@equipment.choice(
    "Which is the cheapest kind of tray that can do job 1?",
    {
        "sieve": "Only the gas holds the liquid on a sieve tray. What happens at your least flow?",
        "valve": "Set your turndown beside the table. Is it beyond valves, or within the reach "
        "of something cheaper?",
        "bubble cap": "Bubble caps would work, but cost the most. Do you need all their range?",
    },
    hints=["The chapter's table of trays gives a typical turndown and a relative cost for each."],
)
def tray(turndown: float) -> str:
    return "sieve" if turndown <= 2 else "valve" if turndown <= 4 else "bubble cap"


@equipment.choice(
    "What would you put in the column of job 2? Spend no more than the job needs.",
    {
        "trays": "On a tray the gas is forced through a pool, which costs pressure and room, and "
        "raises foam. Does anything in this job need a pool?",
        "random packing": "Random packing is cheap and comes in ceramic, but it clogs, must be "
        "kept wet, and is not the best packing in capacity or pressure drop. Which matters here?",
        "structured packing": "Structured packing is costly, and dislikes dirt, high pressure "
        "and extreme liquid loads. Does this job suit it, and repay its price?",
    },
    hints=[
        "List the job's features, and put each on the side of trays or of packing.",
        "If packing wins, ask whether anything calls for the expensive kind.",
    ],
)
def internals(_internals: str) -> str:
    return _internals


@equipment.choice(
    "Which contactor suits job 3?",
    {
        "bubble column": "There the gas must push through a deep pool, and the bubbles' area is "
        "unknown. Does this job need so much liquid?",
        "wetted wall": "One film in one tube has very little surface. Is that a help in this job?",
        "centrifugal": "A rotor saves space, at the price of moving parts and seals. Is space "
        "short in this job?",
        "venturi": "A venturi gives one brief, co-current contact, driven by its liquid jet. Is "
        "that what this job needs?",
    },
    hints=["Each of these has one strength that the others lack. Which does the job ask for?"],
)
def contactor(_contactor: str) -> str:
    return _contactor


one_stage = Problem(
    "absorbers_one_stage",
    "One stirred vessel",
    """
    A gas, of flow $G$, is sparged into an agitated vessel that is fed with a flow $L$ of clean
    water. The vessel is one equilibrium stage, at the pressure $P$. The solute obeys Henry's law
    with the constant $H$, and is so dilute that $G$ and $L$ do not change.
    """,
)


@one_stage.numbers
def _(draw: Draw) -> Givens:
    return {
        "gas": draw.between(10, 30, 1, "kmol/h"),
        "henry": draw.between(1.9, 2.4, 0.1, "bar"),
        "pressure": draw.between(1.1, 1.5, 0.1, "bar"),
        "recovery": draw.between(0.80, 0.92, 0.01),
    }


@one_stage.expression(
    "Find the recovery $r$, the fraction of the solute that is absorbed.",
    {"G": (10.0, 30.0), "L": (20.0, 90.0), "H": (2.0, 4.0), "P": (1.1, 1.6)},
    hints=[
        "Write a solute balance: what the gas loses, the water gains.",
        "The gas that leaves is in equilibrium with the water that leaves. Use that to remove "
        "$x_\\mathrm{out}$.",
        "Solve for $y_\\mathrm{out}/y_\\mathrm{in}$. What has that to do with $r$?",
    ],
)
def fraction(G: float, L: float, H: float, P: float) -> float:
    return L * P / (L * P + G * H)


@fraction.mistake(
    "equilibrium with the entering gas",
    "That has the water leaving saturated with the entering gas, as it might in a counter-current "
    "column. This vessel is well mixed. Which gas is the water in equilibrium with?",
)
def _(G: float, L: float, H: float, P: float) -> float:
    return L * P / (G * H)


@fraction.mistake(
    "fraction left for fraction absorbed",
    "Your fraction falls as the water flow rises. Is it the share that is caught, or the share "
    "that escapes?",
)
def _(G: float, L: float, H: float, P: float) -> float:
    return G * H / (L * P + G * H)


@fraction.mistake(
    "P/H for H/P",
    "In your formula a higher pressure absorbs less. Write Henry's law again, with $p = yP$.",
)
def _(G: float, L: float, H: float, P: float) -> float:
    return L * H / (L * H + G * P)


@one_stage.number(
    "The vessel takes [[gas]] of air with a trace of acetone, for which $H$ = [[henry]], at "
    "[[pressure]]. What flow of water absorbs [[recovery:%]] of the acetone?",
    "kmol/h",
    sensible=(40, 800),
    hints=["Solve your formula for $L$."],
)
def vessel_water(gas: Value, henry: Value, pressure: Value, recovery: float) -> Value:
    return recovery / (1 - recovery) * gas * henry / pressure


@vessel_water.mistake(
    "counter-current for one stage",
    "That is the least water for an endless counter-current column. In a stirred vessel, can the "
    "water get as rich as it does there?",
)
def _(vessel_water: Value, recovery: float) -> Value:
    return vessel_water * (1 - recovery)


@vessel_water.mistake(
    "P/H for H/P",
    "Your working needs less water for a less soluble gas. Which way up do $H$ and $P$ go?",
)
def _(vessel_water: Value, henry: Value, pressure: Value) -> Value:
    return vessel_water * (pressure / henry) ** 2


find_the_error = Problem(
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


@find_the_error.numbers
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


ask_for_the_wrong_step(find_the_error)


@find_the_error.number(
    "What should the least air be?",
    "kmol/h",
    sensible=(2, 20),
    hints=[
        "The air leaves at the top, where it meets the entering water.",
        "Divide the benzene that is stripped by the most that a kmol of air can carry.",
    ],
)
def least_air(water: Value, recovery: float, pressure: Value, H: Value) -> Value:
    return recovery * water / _M_WATER * pressure / H


@least_air.mistake(
    "absorber's formula for a stripper",
    "That has $H/P$, as for an absorber. Should a solute that escapes more readily need more air, "
    "or less?",
)
def _(least_air: Value, pressure: Value, H: Value) -> Value:
    return least_air * (H / pressure) ** 2


@least_air.mistake(
    "mass flow for molar flow", "You have used the water's flow in kg/h. What does $x$ count?"
)
def _(least_air: Value) -> Value:
    return least_air * 18


@least_air.mistake(
    "left out the recovery",
    "That air could carry all the benzene that enters. How much of it must be stripped?",
)
def _(least_air: Value, recovery: float) -> Value:
    return least_air / recovery


amine = Problem(
    "absorbers_amine",
    "A solvent that reacts",
    """
    A flue gas flows at [[gas]] in all, with [[y_in:%]] of CO₂ by moles. You must catch
    [[recovery:%]] of the CO₂ in a solution that is [[strength:%]] MEA by mass, not counting its
    CO₂. MEA is 61.08 kg/kmol, and two molecules of it bind one of CO₂. Neglect the CO₂ that merely
    dissolves, and give flows of solution without their CO₂.
    """,
)


@amine.numbers
def _(draw: Draw) -> Givens:
    return {
        "gas": draw.between(200, 600, 20, "kmol/h"),
        "y_in": draw.between(0.10, 0.14, 0.01),
        "recovery": draw.between(0.85, 0.92, 0.01),
        "strength": draw.between(0.20, 0.30, 0.05),
        "lean": draw.between(0.16, 0.23, 0.01),
    }


@amine.number(
    "What is the least mass flow of solution, if it enters free of CO₂?",
    "t/h",
    sensible=(5, 60),
    hints=["Go from kmol/h of CO₂ to kmol/h of MEA, then to its mass, then to the solution's."],
)
def fresh_solution(gas: Value, y_in: float, recovery: float, strength: float) -> Value:
    return 2 * recovery * gas * y_in * Q(61.08, "kg/kmol") / strength


@fresh_solution.mistake(
    "one amine for each CO₂", "That binds each CO₂ with one molecule of MEA. How many does it take?"
)
def _(fresh_solution: Value) -> Value:
    return fresh_solution / 2


@fresh_solution.mistake(
    "amine for solution", "That is the MEA alone. What else is in the solution that you pump?"
)
def _(fresh_solution: Value, strength: float) -> Value:
    return fresh_solution * strength


@amine.number(
    "The stripper in fact returns the solution with [[lean]] mol of CO₂ on each mole of MEA. What "
    "is the least mass flow now?",
    "t/h",
    sensible=(8, 100),
    hints=[
        "How many moles of CO₂ does a mole of MEA hold when it is full?",
        "Only the difference between that and what it comes back with does any work.",
    ],
)
def lean_solution(fresh_solution: Value, lean: float) -> Value:
    return fresh_solution * 0.5 / (0.5 - lean)


@lean_solution.mistake(
    "loading taken as the share used up",
    "You have taken [[lean]] as the share of the MEA that is already bound. How much MEA does each "
    "of those molecules of CO₂ tie up?",
)
def _(fresh_solution: Value, lean: float) -> Value:
    return fresh_solution / (1 - lean)


@lean_solution.mistake(
    "lean loading for working capacity",
    "You have divided by the CO₂ that the amine brings back. How much more can it pick up?",
)
def _(fresh_solution: Value, lean: float) -> Value:
    return fresh_solution * 0.5 / lean


design = Problem(
    "absorbers_biogas_design",
    "Plan a biogas scrubber",
    """
    A digester makes [[gas]] of biogas at 1 bar. It is [[y_in:%]] CO₂ by moles, and the rest is
    methane. You must absorb [[recovery:%]] of the CO₂, at 25 °C, in a counter-current packed column
    [[diameter]] across. The site can supply [[water]] of clean water, and this must be [[multiple]]
    times the least water.

    Henry's constants are 1680 bar for CO₂ and 39 500 bar for methane. Water is 18 kg/kmol and
    1000 kg/m³, and $R$ = 8.314 J/(mol K). All pressures are absolute.
    """,
)
_H_CO2, _H_METHANE = Q(1680, "bar"), Q(39_500, "bar")


@design.numbers
def _(draw: Draw) -> Givens:
    return {
        "gas": draw.between(18, 26, 1, "kmol/h"),
        "y_in": draw.between(0.34, 0.44, 0.01),
        "recovery": draw.between(0.90, 0.96, 0.01),
        "diameter": draw.between(1.2, 1.5, 0.1, "m"),
        "water": draw.between(90, 120, 5, "t/h"),
        "multiple": draw.between(1.2, 1.4, 0.05),
    }


@design.number(
    "At what pressure must the column run? For this part, only the CO₂ changes phase.",
    "bar",
    sensible=(4, 13),
    hints=[
        "Turn the supply into kmol/h, and find what the least water must be.",
        "The chapter's formula gives the least water from the pressure. Solve it for $P$.",
    ],
)
def column_pressure(
    gas: Value, y_in: float, recovery: float, water: Value, multiple: float
) -> Value:
    least = water / _M_WATER / multiple
    return _H_CO2 / ((least / (recovery * gas)).m_as("") + y_in)


mistakes.minimum_for_actual(
    column_pressure,
    "At that pressure the supply is only just the least water, and the column would be endless. "
    "Where does the factor of [[multiple]] come in?",
)


@column_pressure.mistake(
    "margin on the wrong side",
    "At that pressure the least water is more than the supply. Which of the two should be larger?",
)
def _(column_pressure: Value, multiple: float) -> Value:
    return column_pressure / multiple**2


@design.number(
    "What power does an ideal compressor, held at 25 °C, take to bring the biogas to it?",
    "kW",
    sensible=(15, 50),
    hints=[
        "The chapter gives this power in terms of $G$, $T$ and the ratio of the pressures.",
        "A flow in kmol/s, times J/mol, gives kW.",
    ],
)
def power(gas: Value, column_pressure: Value) -> Value:
    return gas * Q(8.314 * 298.15, "J/mol") * math.log(column_pressure.m_as("bar"))


mistakes.log_10_for_ln(
    power, "That uses the logarithm to base 10. Which one comes from integrating d$P/P$?"
)


mistakes.lost_3600(power, "Your flow is per hour. A watt is a joule per what?")


@power.mistake("°C for K", "You have put 25 into $RT$. Which temperature does the gas law need?")
def _(power: Value) -> Value:
    return power * 25 / 298.15


@design.number(
    "The water leaves saturated with the methane of the raw biogas. How much methane does it take?",
    "kmol/h",
    sensible=(0.3, 1.5),
    hints=[
        "Henry's law holds for each gas on its own, with its own partial pressure.",
        "Multiply methane's mole fraction in the water by the flow that really goes through.",
    ],
)
def methane_lost(water: Value, y_in: float, column_pressure: Value) -> Value:
    return water / _M_WATER * (1 - y_in) * column_pressure / _H_METHANE


@methane_lost.mistake(
    "total for partial pressure",
    "That is the loss under pure methane. How much of the raw gas's pressure is methane's?",
)
def _(methane_lost: Value, y_in: float) -> Value:
    return methane_lost / (1 - y_in)


mistakes.minimum_for_actual(
    methane_lost,
    "That is what the least water would take. How much water flows through this column?",
)


@design.number(
    "What is the liquid load: the volume flow of water on each square metre of cross-section?",
    "m^3/m^2/h",
    sensible=(45, 110),
    hints=["Turn the water's mass flow into a volume flow, and find the area of the circle."],
)
def liquid_load(water: Value, diameter: Value) -> Value:
    return water / Q(1000, "kg/m^3") / cross_section(diameter)


mistakes.diameter_for_radius(liquid_load)


PROBLEMS = [saturation, equipment, one_stage, find_the_error, amine, design]

leaner_gas = Problem("absorbers_check_leaner_gas", "A leaner gas")


@leaner_gas.choice(
    "The CO₂ in the biogas drops from 40 % to 20 %, with the same total flow. You still remove "
    "95 % of it. What does the least water do?",
    {
        "hardly changes": "",
        "halves": "There is half as much CO₂ to catch. But can each tonne of water still hold as "
        "much as before?",
        "doubles": "Each tonne of water does hold half as much. But is there as much CO₂ to catch?",
    },
    hints=["Two things change: the CO₂ to be caught, and its partial pressure."],
)
def change() -> str:
    return "hardly changes"


at_night = Problem("absorbers_check_at_night", "A quiet night")


@at_night.choice(
    "A sieve-tray absorber works well at its greatest gas flow. At night the gas falls to a third "
    "of that, and the trays' efficiency drops. What is the cause?",
    {
        "weeping": "",
        "entrainment": "Drops are carried up when the gas is fast. Is it fast at night?",
        "flooding": "A column floods when a flow is too great. Has either flow risen?",
    },
    hints=["What keeps the liquid from falling through the holes of a sieve tray?"],
)
def cause() -> str:
    return "weeping"


acid_vent = Problem("absorbers_check_acid_vent", "An acid vent")


@acid_vent.choice(
    "A vent of wet hydrogen chloride is scrubbed in a column 0.3 m across, and its fan has little "
    "pressure to spare. What would you put in the column?",
    {
        "packing": "",
        "trays": "Could you fit trays in so narrow a shell? What would the acid do to them, and "
        "their pools to the fan?",
    },
    hints=["The question holds three clues. Put each on one side of the balance."],
)
def filling() -> str:
    return "packing"


CHECKS = [leaner_gas, at_night, acid_vent]
