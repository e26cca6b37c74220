"""Problems on flooding and the diameter of a column."""

import math

import mtlab as mt
from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import (
    cross_section,
    flood_capacity,
)
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

DENSITY = "kg/m^3"
LOST_3600 = "Your flow is per hour, and your velocity is per second."
AT_FLOOD = "A tower of that size would be just flooding. At what velocity is this one to run?"

#: Name, F_p in 1/ft, f_p, and dry surface in m²/m³.
_PACKINGS = [
    ("1 in ceramic Intalox saddles", 92, 1.54, 256),
    ("1 in ceramic Berl saddles", 110, 1.36, 249),
    ("1 in metal Pall rings", 56, 1.54, 207),
    ("1.5 in ceramic Berl saddles", 65, 1.07, 151),
]


def _plain(ratio: Value) -> float:
    return float(ratio.m_as(""))


def _root(rho_G: Value, rho_L: Value) -> float:
    return math.sqrt(_plain((rho_L - rho_G) / rho_G))


def _circle(gas: Value, rho_G: Value, velocity: Value) -> Value:
    return (4 * gas / (math.pi * rho_G * velocity)).to("m^2") ** 0.5


first_size = Problem(
    "diameter_souders_brown",
    "From a capacity factor to a diameter",
    """
    A packed absorber takes [[gas]] of an ideal gas, of molar mass [[molar_mass]], at
    [[temperature]] and an absolute pressure of [[pressure]]. The liquid's density is [[rho_L]].
    For these flows the packing's maker gives a capacity factor at flood of $C$ = [[C]].
    Take $R$ = 8.314 J/(mol K).
    """,
)


@first_size.numbers
def _(draw: Draw) -> Givens:
    return {
        "gas": draw.between(100, 200, 10, "kmol/h"),
        "molar_mass": draw.between(26, 32, 1, "kg/kmol"),
        "temperature": draw.between(20, 40, 5, "degC"),
        "pressure": draw.between(200, 300, 10, "kPa"),
        "rho_L": draw.between(850, 1000, 10, DENSITY),
        "C": draw.between(0.06, 0.08, 0.002, "m/s"),
        "fraction": draw.between(0.6, 0.75, 0.05),
    }


@first_size.number(
    "What is the gas's density?",
    DENSITY,
    sensible=(1.5, 4.5),
    hints=["The ideal-gas law gives the moles in a cubic metre. What does each one weigh?"],
)
def density(pressure: Value, molar_mass: Value, temperature: Value) -> Value:
    return pressure * molar_mass / (Q(8.314, "J/mol/K") * temperature.to("K"))


@density.mistake("°C for K", "That is far too dense. On which scale does the gas law need $T$?")
def _(density: Value, temperature: Value) -> Value:
    return density * temperature.m_as("K") / temperature.m_as("degC")


@first_size.number(
    "At what gas velocity does the bed flood?",
    "m/s",
    sensible=(0.8, 2),
    hints=["$C$ is the flooding velocity with the densities taken out. Put them back."],
)
def u_flood(C: Value, density: Value, rho_L: Value) -> Value:
    return C * _root(density, rho_L)


@u_flood.mistake(
    "left out the square root",
    "You have multiplied $C$ by the ratio of densities itself. As what power of the velocity does "
    "the drag on a drop grow?",
)
def _(C: Value, density: Value, rho_L: Value) -> Value:
    return C * _root(density, rho_L) ** 2


@u_flood.mistake(
    "densities upside down",
    "Your ratio of densities is upside down. Should a heavier liquid be easier to blow away?",
)
def _(C: Value, density: Value, rho_L: Value) -> Value:
    return C / _root(density, rho_L)


@first_size.number(
    "What diameter makes it run at [[fraction:%]] of flood?",
    "m",
    sensible=(0.5, 1.3),
    hints=["Find the gas's volume flow.", "Volume flow over velocity is the cross-section."],
)
def width(gas: Value, molar_mass: Value, density: Value, u_flood: Value, fraction: float) -> Value:
    return _circle(gas * molar_mass, density, fraction * u_flood)


mistakes.lost_3600(width, LOST_3600, power=0.5)


mistakes.sized_at_flood(width, AT_FLOOD)


@width.mistake("radius for diameter", "Look at your last step. Which length is in $\\pi r^2$?")
def _(width: Value) -> Value:
    return width / 2


@width.mistake(
    "molar for mass flow",
    "You have divided kmol/h by a density in kg/m³. What turns the one flow into the other?",
)
def _(width: Value, molar_mass: Value) -> Value:
    return width / math.sqrt(molar_mass.m_as("kg/kmol"))


more_pressure = Problem(
    "diameter_more_pressure",
    "More gas through the same tower",
    """
    A packed tower of diameter $D_T$ runs at a fraction $\\phi$ of flood. Its capacity factor at
    flood is $C$, which you may take as constant, and the densities are $\\rho_G$ and $\\rho_L$.
    """,
)


@more_pressure.numbers
def _(draw: Draw) -> Givens:
    return {
        "gas": draw.between(2000, 5000, 100, "kg/h"),
        "before": draw.between(100, 140, 10, "kPa"),
        "after": draw.between(200, 300, 10, "kPa"),
    }


@more_pressure.expression(
    "What mass flow of gas does it carry? Do not neglect $\\rho_G$ beside $\\rho_L$.",
    {
        "D_T": (0.5, 2.5),
        "phi": (0.5, 0.8),
        "C": (0.04, 0.1),
        "rho_G": (60.0, 120.0),
        "rho_L": (600.0, 900.0),
    },
    hints=["Mass flow is density times velocity times area.", "Souders–Brown gives the velocity."],
)
def throughput(D_T: float, phi: float, C: float, rho_G: float, rho_L: float) -> float:
    return math.pi * D_T**2 / 4 * phi * C * math.sqrt(rho_G * (rho_L - rho_G))


@throughput.mistake("diameter for radius", "Look at your area. Did $D_T$ go into $\\pi r^2$?")
def _(D_T: float, phi: float, C: float, rho_G: float, rho_L: float) -> float:
    return math.pi * D_T**2 * phi * C * math.sqrt(rho_G * (rho_L - rho_G))


@throughput.mistake("volume for mass flow", "That is in m³/s. What does a cubic metre weigh?")
def _(D_T: float, phi: float, C: float, rho_G: float, rho_L: float) -> float:
    return math.pi * D_T**2 / 4 * phi * C * math.sqrt((rho_L - rho_G) / rho_G)


@throughput.mistake(
    "left out buoyancy", "That holds for a light gas only. What helps the drag to hold a drop up?"
)
def _(D_T: float, phi: float, C: float, rho_G: float, rho_L: float) -> float:
    return math.pi * D_T**2 / 4 * phi * C * math.sqrt(rho_G * rho_L)


@more_pressure.number(
    "It carries [[gas]] at an absolute pressure of [[before]]. How much can it carry at [[after]], "
    "at the same temperature and fraction of flood? The gas is ideal, and now far lighter than "
    "the liquid.",
    "kg/h",
    sensible=(2000, 9000),
    hints=["Which quantity in your expression changes with the pressure, and to what power?"],
)
def new_flow(gas: Value, before: Value, after: Value) -> Value:
    return gas * (after / before) ** 0.5


@new_flow.mistake(
    "velocity kept constant",
    "That keeps the velocity the same. Does a denser gas lift a drop at the same velocity?",
)
def _(gas: Value, before: Value, after: Value) -> Value:
    return gas * after / before


@new_flow.mistake(
    "mass flow scaled as velocity",
    "The flooding velocity does fall like that. But what happens to the mass in each cubic metre?",
)
def _(gas: Value, before: Value, after: Value) -> Value:
    return gas * (before / after) ** 0.5


spare_shell = Problem(
    "diameter_spare_shell",
    "Will the spare tower do?",
    """
    A spare tower, [[diameter]] across, holds [[packing]]. A table gives them $F_p$ = [[F_p]],
    $f_p$ = [[f_p]] and a dry surface of [[a_t]] m² per m³. At its bottom it would carry [[gas]] of
    gas, of density [[rho_G]], and [[liquid]] of liquid, of density [[rho_L]] and viscosity
    [[viscosity]]. Use Benitez's fit of the flood line.
    """,
)


@spare_shell.numbers
def _(draw: Draw) -> Givens:
    name, F_p, f_p, a_t = draw.choice(_PACKINGS)
    diameter = draw.choice([0.6, 0.7, 0.8, 0.9])
    # The flows come from a wetting rate and a fraction of flood that are clear of both limits.
    wetting, share = draw.choice([(0.05, 0.62), (0.11, 0.62), (0.11, 0.92)])
    area = cross_section(diameter)
    liquid = rounded(wetting * draw.between(0.9, 1.1, 0.05) * 1000 * area * a_t, 2)
    rho_G, gas = draw.between(1.15, 1.25, 0.01), 2000.0
    for _ in range(20):
        capacity = flood_capacity(liquid / gas * math.sqrt(rho_G / 1000), F_p, 0.001)
        gas = 3600 * area * share * capacity * math.sqrt(1000 * rho_G)
    return {
        "diameter": Q(diameter, "m"),
        "packing": name,
        "F_p": Q(F_p, "1/ft"),
        "f_p": f_p,
        "a_t": a_t,
        "gas": Q(rounded(gas, 2), "kg/h"),
        "rho_G": Q(rho_G, DENSITY),
        "liquid": Q(liquid, "kg/h"),
        "rho_L": Q(1000, DENSITY),
        "viscosity": draw.between(0.9, 1.1, 0.1, "cP"),
    }


@spare_shell.number(
    "What is the flow parameter?",
    sensible=(0.03, 0.6),
    hints=["It is the ratio of the mass flows, corrected for the densities."],
)
def F_LG(gas: Value, liquid: Value, rho_G: Value, rho_L: Value) -> float:
    return _plain(liquid / gas * (rho_G / rho_L) ** 0.5)


@F_LG.mistake(
    "densities upside down",
    "You have the densities as in Souders–Brown. The square of the flow parameter compares the "
    "liquid's $\\rho u^2$ with the gas's: which density then goes on top?",
)
def _(F_LG: float, rho_G: Value, rho_L: Value) -> float:
    return F_LG * _plain(rho_L / rho_G)


@spare_shell.number(
    "At what fraction of flood would it run?",
    sensible=(0.5, 0.99),
    tolerance=0.015,
    hints=[
        "The flood line gives $C$, and Souders–Brown turns that into a velocity.",
        "The fit needs $F_p$ in 1/ft and the viscosity in Pa s.",
        "Compare the gas's velocity in the empty tower with the flooding velocity.",
    ],
)
def share_of_flood(
    F_LG: float,
    F_p: Value,
    viscosity: Value,
    gas: Value,
    diameter: Value,
    rho_G: Value,
    rho_L: Value,
) -> float:
    capacity = Q(flood_capacity(F_LG, F_p.m_as("1/ft"), viscosity.m_as("Pa*s")), "m/s")
    return _plain(gas / (rho_G * cross_section(diameter)) / (capacity * _root(rho_G, rho_L)))


@share_of_flood.mistake(
    "f_p for F_p", "You have used $f_p$, which rates mass transfer. Which factor rates obstruction?"
)
def _(share_of_flood: float, F_p: Value, f_p: float) -> float:
    return share_of_flood * math.sqrt(f_p / F_p.m_as("1/ft"))


@share_of_flood.mistake(
    "log₁₀ for ln", "You have taken the logarithm of $F_{LG}$ to base 10. Which one is in the fit?"
)
def _(share_of_flood: float, F_LG: float) -> float:
    return share_of_flood * flood_capacity(F_LG, 1, 1) / flood_capacity(F_LG, 1, 1, math.log10)


@share_of_flood.mistake(
    "cP for Pa s", "Your viscosity went in as centipoise. For which unit was the line fitted?"
)
def _(share_of_flood: float) -> float:
    return share_of_flood * 1000**0.05


mistakes.diameter_for_radius(share_of_flood, "Did the diameter go into $\\pi r^2$?")


@spare_shell.number(
    "What would the wetting rate be?",
    "m^2/h",
    sensible=(0.04, 0.13),
    hints=["It is the liquid's volume flow for each metre of edge that a slice of the bed cuts."],
)
def wetting(liquid: Value, rho_L: Value, diameter: Value, a_t: float) -> Value:
    return liquid / (rho_L * cross_section(diameter) * Q(a_t, "1/m"))


@wetting.mistake(
    "left out the cross-section",
    "$a_t$ is the length of edge in each square metre of the slice. How many square metres is it?",
)
def _(wetting: Value, diameter: Value) -> Value:
    return wetting * cross_section(diameter.m_as("m"))


@spare_shell.choice(
    "The plant allows up to 80 % of flood, and follows Morris and Jackson's wetting rule. What is "
    "your verdict on the tower?",
    {
        "too narrow": "A tower is too narrow if the gas is too fast. Is it past the plant's limit?",
        "too wide": "A tower is too wide if the liquid is spread too thinly. Is it, by the rule?",
        "suitable": "It must pass two tests, one on the gas and one on the liquid. Does it?",
    },
    hints=["Set each of your last two answers against its limit."],
)
def verdict(share_of_flood: float, wetting: Value) -> str:
    if share_of_flood > 0.8:
        return "too narrow"
    return "too wide" if wetting < Q(0.08, "m^2/h") else "suitable"


find_the_error = Problem(
    "diameter_find_the_error",
    "Find the error",
    """
    A sieve-tray absorber carries [[gas]] of gas, of density [[rho_G]], and [[liquid]] of liquid,
    of density [[rho_L]]. The liquid does not foam, and its surface tension is [[sigma]]. The trays
    are [[spacing]] apart, and a downcomer takes [[downcomer:%]] of the cross-section. A classmate
    sizes it for 80 % of flood, with Treybal's fit of Fair's chart. One step is wrong, and the later
    ones carry its result along.

    1. The flow parameter is $F_{LG}$ = [[step_1]].
    2. The capacity factor, corrected for surface tension, is $C$ = [[step_2]] m/s.
    3. The net area is [[step_3]] m².
    4. The diameter is [[step_4]] m.
    """,
)


def _fair(log_term: float, t: float, sigma: float) -> float:
    return ((0.0744 * t + 0.01173) * log_term + 0.0304 * t + 0.015) * (sigma / 0.020) ** 0.2


@find_the_error.numbers
def _(draw: Draw) -> Givens:
    gas, liquid = draw.between(2.0, 2.6, 0.1), draw.between(9, 13, 0.5)
    rho_G, rho_L = draw.between(2.0, 3.0, 0.1), draw.between(960, 1000, 10)
    t, sigma = draw.choice([0.45, 0.5, 0.6]), draw.between(0.05, 0.07, 0.005)
    downcomer, slip = draw.between(0.12, 0.16, 0.01), draw.choice([1, 2, 3, 4])
    F = rounded((gas / liquid if slip == 1 else liquid / gas) * math.sqrt(rho_G / rho_L), 4)
    log = math.log if slip == 2 else math.log10
    C = rounded(_fair(log(1 / max(F, 0.1)), t, sigma), 4)
    net = rounded(gas / ((1 if slip == 3 else 0.8) * C * math.sqrt(rho_G * (rho_L - rho_G))), 4)
    D = rounded(math.sqrt(4 / math.pi * net / (1 if slip == 4 else 1 - downcomer)), 4)
    return {
        "gas": Q(gas, "kg/s"),
        "rho_G": Q(rho_G, DENSITY),
        "liquid": Q(liquid, "kg/s"),
        "rho_L": Q(rho_L, DENSITY),
        "sigma": Q(sigma, "N/m"),
        "spacing": Q(t, "m"),
        "downcomer": downcomer,
    } | worked_steps(slip, F, C, net, D)


ask_for_the_wrong_step(find_the_error)


@find_the_error.number(
    "What should the diameter be?",
    "m",
    sensible=(0.9, 1.6),
    hints=["Mend the faulty step, and carry on.", "The net area is only part of the circle."],
)
def tray_diameter(
    gas: Value,
    liquid: Value,
    rho_G: Value,
    rho_L: Value,
    sigma: Value,
    spacing: Value,
    downcomer: float,
) -> Value:
    F = _plain(liquid / gas * (rho_G / rho_L) ** 0.5)
    C = Q(_fair(math.log10(1 / F), spacing.m_as("m"), sigma.m_as("N/m")), "m/s")
    return _circle(gas, rho_G, 0.8 * C * _root(rho_G, rho_L)) / math.sqrt(1 - downcomer)


@tray_diameter.mistake(
    "no room for the downcomer", "That circle holds just the net area. Where does the liquid go?"
)
def _(tray_diameter: Value, downcomer: float) -> Value:
    return tray_diameter * math.sqrt(1 - downcomer)


@tray_diameter.mistake("sized at flood", AT_FLOOD)
def _(tray_diameter: Value) -> Value:
    return tray_diameter * math.sqrt(0.8)


design = Problem(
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


@design.numbers
def _(draw: Draw) -> Givens:
    name, F_p, *_ = draw.choice(_PACKINGS)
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


@design.number(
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


@design.number(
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


@design.number(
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


PROBLEMS = [first_size, more_pressure, spare_shell, find_the_error, design]

compressed = Problem("diameter_check_compressed", "A compressed gas")


@compressed.number(
    "A tower must be 1 m across. The same mass flow of gas is then compressed to four times the "
    "pressure. If $C$ stays the same, what diameter does it need?",
    "m",
    hints=["What happens to the gas's density, and so to its flooding velocity and volume flow?"],
)
def new_diameter() -> Value:
    return Q(math.sqrt(0.5), "m")


@new_diameter.mistake(
    "velocity kept constant",
    "Either you kept the velocity the same, though a denser gas floods at a lower one, or that is "
    "the factor on the area. Which?",
)
def _() -> Value:
    return Q(0.5, "m")


@new_diameter.mistake(
    "volume flow kept constant", "The gas must go slower, yes. But is its volume the same?"
)
def _() -> Value:
    return Q(math.sqrt(2), "m")


doubled = Problem("diameter_check_doubled", "Twice the gas")


@doubled.choice(
    "The 1 m² tower is at 40 % of flood on 1 in Raschig rings. The plant doubles the gas, but not "
    "the water. Where is it now?",
    {
        "below 80 %": "",
        "at 80 %": "That would be so if both flows doubled. What happens to $F_{LG}$ here?",
        "above 80 %": "$F_{LG}$ falls. Does the flood line go up or down towards the left?",
    },
    hints=["The velocity doubles. Does the flooding velocity stay the same?"],
)
def where() -> str:
    return "below 80 %"


CHECKS = [compressed, doubled]
