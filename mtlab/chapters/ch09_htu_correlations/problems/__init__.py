"""Problems on correlations for the height of a transfer unit."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import (
    colburn_units,
    cross_section,
    kremser_stages,
)
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.homework.problem import Part
from mtlab.units import Value

FLUX = "lb/ft^2/h"
_PACKINGS: list[Givens] = [
    {"packing": "1 in plastic Pall rings", "f_p": 1.36, "F_p": 55},
    {"packing": "1 in metal IMTP", "f_p": 1.74, "F_p": 41},
    {"packing": "2 in metal IMTP", "f_p": 1.19, "F_p": 18},
]
_POWER = (
    "Sc to the power 1",
    "Your height is in proportion to the Schmidt number. What power does that bracket carry?",
)
_SI_FLUX = (
    "SI flux in a US correlation",
    "A flux went into the correlation in kg/(m² s). In what unit are its reference fluxes?",
)
_MASS_RATIO = (
    "mass for molar flows",
    "You have weighted the liquid film by a ratio of masses. The slope $m$ is on mole fractions, "
    "so what must $G$ and $L$ count?",
)


def _F_p_for_f_p(height: Part) -> None:
    feedback = (
        "That is far too short. You have divided by the packing factor for pressure drop. Which of "
        "the packing's two numbers describes mass transfer?"
    )
    mistakes.spoil(height, "F_p for f_p", feedback, lambda H, f_p, F_p: H * f_p / F_p, "f_p", "F_p")


def _H_x(G_x: float, mu: float, Sc: float, f_p: float) -> float:
    """In feet, from lb/(ft² h) and cP."""
    return 0.9 * math.pow(G_x / mu / (1500 / 0.891), 0.3) * math.sqrt(Sc / 381) / f_p


def _H_y(G_x: float, G_y: float, Sc: float, f_p: float) -> float:
    """In feet, from lb/(ft² h)."""
    return 1.4 * math.pow(G_y / 500, 0.3) * math.pow(1500 / G_x, 0.4) * math.sqrt(Sc / 0.66) / f_p


def _flux(flow: Value, diameter: Value) -> Value:
    return flow / cross_section(diameter)


liquid_film = Problem(
    "htu_liquid_film",
    "The liquid film",
    """
    Water at 20 °C runs at [[water]] down a tower [[diameter]] across, filled with [[packing]]
    ($F_p$ = [[F_p]] ft⁻¹, $f_p$ = [[f_p]]). Its viscosity is 1.00 cP, which is 0.00100 Pa s, and
    its density is 998 kg/m³. A trace solute has a diffusivity of [[diffusivity]] in it.
    1 kg/(m² s) is 737.3 lb/(ft² h).
    """,
)


@liquid_film.numbers
def _(draw: Draw) -> Givens:
    return {
        "water": draw.between(6000, 10_000, 500, "kg/h"),
        "diameter": draw.between(0.7, 0.9, 0.05, "m"),
        "diffusivity": draw.between(1.0e-9, 1.7e-9, 1e-10, "m^2/s"),
        **draw.choice(_PACKINGS),
    }


@liquid_film.number(
    "What is the liquid's mass flux, $G_x$?",
    FLUX,
    sensible=(1500, 6000),
    hints=["It is the mass flow over the cross-section of the empty tower."],
)
def flux(water: Value, diameter: Value) -> Value:
    return _flux(water, diameter)


mistakes.diameter_for_radius(flux, "Did the diameter go into $\\pi r^2$?")


mistakes.lost_3600(flux, "The flow is per hour. Did you treat it as per second?")


@liquid_film.number(
    "What is the solute's Schmidt number in the water?",
    sensible=(500, 1100),
    hints=["It is the kinematic viscosity over the diffusivity, and has no unit."],
)
def schmidt(diffusivity: Value) -> Value:
    return Q(0.001 / 998, "m^2/s") / diffusivity


mistakes.times(
    schmidt,
    1000,
    "cP for Pa s, or no density",
    "That is about a thousand times too large. Is the viscosity in Pa s, and is the density there?",
)


@liquid_film.number(
    "What is $H_x$, by McCabe's correlation?",
    "ft",
    sensible=(0.6, 1.8),
    hints=["Each bracket compares your value with the reference one, so they need the same unit."],
)
def H_x(flux: Value, schmidt: float, f_p: float) -> Value:
    return Q(_H_x(flux.m_as(FLUX), 1, schmidt, f_p), "ft")


_F_p_for_f_p(H_x)


@H_x.mistake(*_POWER)
def _(H_x: Value, schmidt: float) -> Value:
    return H_x * math.sqrt(schmidt / 381)


@H_x.mistake(*_SI_FLUX)
def _(flux: Value, schmidt: float, f_p: float) -> Value:
    return Q(_H_x(flux.m_as("kg/m^2/s"), 1, schmidt, f_p), "ft")


gas_film = Problem(
    "htu_gas_film",
    "The gas film, and scaling it",
    """
    A pilot tower of 1.5 in ceramic Raschig rings gives $H_y$ = [[pilot]]. The plant will treat the
    same fluids in [[packing]] ($F_p$ = [[F_p]] ft⁻¹, $f_p$ = [[f_p]]), with [[more_gas]] times the
    pilot's gas flux and [[more_liquid]] times its liquid flux.
    """,
)


@gas_film.numbers
def _(draw: Draw) -> Givens:
    return {
        "pilot": draw.between(1.6, 2.4, 0.1, "ft"),
        "more_gas": draw.between(1.2, 1.5, 0.1),
        "more_liquid": draw.between(2.0, 3.0, 0.2),
        **draw.choice(_PACKINGS),
    }


@gas_film.function(
    "Write McCabe's correlation for $H_y$, in feet, as a function of plain numbers. The fluxes are "
    "in lb/(ft² h).",
    {"G_x": (600.0, 4000.0), "G_y": (200.0, 900.0), "Sc": (0.9, 2.2), "f_p": (1.1, 1.8)},
    hints=["Test it on the reference experiment, in which every correction is 1."],
)
def correlation(G_x: float, G_y: float, Sc: float, f_p: float) -> float:
    return _H_y(G_x, G_y, Sc, f_p)


@correlation.mistake(*_POWER)
def _(G_x: float, G_y: float, Sc: float, f_p: float) -> float:
    return _H_y(G_x, G_y, Sc, f_p) * math.sqrt(Sc / 0.66)


@correlation.mistake(
    "G_x and G_y swapped", "Your two fluxes have changed places. Which phase does $x$ stand for?"
)
def _(G_x: float, G_y: float, Sc: float, f_p: float) -> float:
    return _H_y(G_y, G_x, Sc, f_p)


_WETTING = (
    "liquid's bracket upside down",
    "More liquid makes your unit taller. But it wets more packing: which way should the height go?",
)


@correlation.mistake(*_WETTING)
def _(G_x: float, G_y: float, Sc: float, f_p: float) -> float:
    return _H_y(1500**2 / G_x, G_y, Sc, f_p)


@gas_film.number(
    "Scale the pilot's measurement by the correlation. What is the plant's $H_y$?",
    "ft",
    sensible=(0.5, 2),
    hints=[
        "Divide the correlation for the plant by that for the pilot. The fluids cancel.",
        "The pilot's rings are the reference packing, so what is their $f_p$?",
    ],
)
def plant(pilot: Value, more_gas: float, more_liquid: float, f_p: float) -> Value:
    return pilot * more_gas**0.3 / more_liquid**0.4 / f_p


_F_p_for_f_p(plant)


@plant.mistake(
    "times f_p for over f_p", "Your better packing has made the unit taller. Where does $f_p$ go?"
)
def _(plant: Value, f_p: float) -> Value:
    return plant * f_p**2


first_guess = Problem(
    "htu_kister",
    "A first guess",
    """
    A duty needs [[stages]] equilibrium stages, with a liquid of low viscosity. The tower is
    [[diameter]] across and runs at [[pressure]]. The supplier offers dumped Pall rings of
    [[size]], and a structured packing with $a_t$ = [[area]] m²/m³. You choose the [[kind]]
    packing. Use Kister's rules. 1 ft is 0.3048 m.
    """,
)


@first_guess.numbers
def _(draw: Draw) -> Givens:
    rule = draw.choice(["random", "vacuum", "structured"])
    return {
        "stages": draw.between(6, 11, 0.5),
        "diameter": draw.between(4, 7, 0.5, "ft"),
        "pressure": Q(0.1 if rule == "vacuum" else 1.0, "atm"),
        "size": Q(draw.choice([1.5, 2.0, 3.0]), "in"),
        "area": draw.choice([125, 250, 350]),
        "kind": "structured" if rule == "structured" else "dumped",
        "_rule": rule,
    }


@first_guess.choice(
    "Which rule applies?",
    {
        "random": "That is for dumped packing that is not under vacuum. Are both true here?",
        "vacuum": "That is for dumped packing well below 1 atm. Are both true here?",
        "structured": "That is for stacked sheets. What does this tower hold?",
        "small tower": "That is for towers less than 2 ft across. How wide is this one?",
        "viscous": "That is for thick liquids. What are you told about this one?",
    },
    hints=["Look at the kind of packing, the pressure and the diameter, in turn."],
)
def rule(_rule: str) -> str:
    return _rule


@first_guess.number(
    "What height of packing does it give? Do not round the stages.",
    "ft",
    sensible=(7, 62),
    hints=["The rule gives the HETP in feet, but only from the units that the chapter states."],
)
def guess(stages: float, _rule: str, size: Value, area: float) -> Value:
    dumped = 1.5 * size.m_as("in") + (0.5 if _rule == "vacuum" else 0)
    return stages * Q(100 / (0.3048 * area) + 0.333 if _rule == "structured" else dumped, "ft")


@guess.mistake("HETP for the height", "That is the height of one stage. How many are there?")
def _(guess: Value, stages: float) -> Value:
    return guess / stages


@guess.mistake(
    "wrong unit in a rule of thumb",
    "A rule of thumb works only in its own units. In which does it take $d_p$, or $a_t$?",
)
def _(stages: float, _rule: str, size: Value, area: float) -> Value:
    dumped = 1.5 * size.m_as("ft") + (0.5 if _rule == "vacuum" else 0)
    return stages * Q(100 / area + 0.333 if _rule == "structured" else dumped, "ft")


find_the_error = Problem(
    "htu_find_the_error",
    "Find the error",
    """
    Water (18.0 g/mol, 0.891 cP) absorbs a trace of acetone from air (29.0 g/mol) in [[packing]]
    ($F_p$ = [[F_p]] ft⁻¹, $f_p$ = [[f_p]]). The fluxes are $G_x$ = [[G_x]] and $G_y$ = [[G_y]].
    The Schmidt numbers are 1.60 in the gas and 700 in the liquid, and $m$ = 2.0. A classmate uses
    McCabe's correlations. One step is wrong, and any that use its result carry it along.

    1. The gas film has $H_y$ = [[step_1]] ft.
    2. The liquid film has $H_x$ = [[step_2]] ft.
    3. The liquid film's weight is $mG/L$ = [[step_3]].
    4. The overall height is $H_{Oy}$ = [[step_4]] ft.
    """,
)


def _weight(G_x: Value, G_y: Value) -> Value:
    """m G / L for acetone, air and water."""
    return 2.0 * (G_y / 29) / (G_x / 18)


@find_the_error.numbers
def _(draw: Draw) -> Givens:
    G_x, G_y = draw.between(1600, 2200, 100), draw.between(340, 480, 20)
    packing, slip = draw.choice(_PACKINGS), draw.choice([1, 2, 3, 4])
    f_p, F_p = packing["f_p"], packing["F_p"]
    H_y = rounded(_H_y(G_x, G_y, 1.6, f_p) * (math.sqrt(1.6 / 0.66) if slip == 1 else 1), 4)
    H_x = rounded(_H_x(G_x, 0.891, 700, F_p if slip == 2 else f_p), 4)
    # The 1e-9 keeps a tie from rounding either way.
    weight = rounded((2.0 * G_y / G_x if slip == 3 else _weight(G_x, G_y)) + 1e-9, 4)
    H_Oy = rounded(H_y + (H_x / weight if slip == 4 else H_x * weight) + 1e-9, 4)
    steps = worked_steps(slip, H_y, H_x, weight, H_Oy)
    return {"G_x": Q(G_x, FLUX), "G_y": Q(G_y, FLUX), **packing, **steps}


ask_for_the_wrong_step(find_the_error)


def _overall(G_x: Value, G_y: Value, f_p: float, weight: Value) -> Value:
    liquid, gas = G_x.m_as(FLUX), G_y.m_as(FLUX)
    return Q(_H_y(liquid, gas, 1.6, f_p) + float(weight) * _H_x(liquid, 0.891, 700, f_p), "ft")


@find_the_error.number(
    "What should $H_{Oy}$ be?",
    "ft",
    sensible=(0.9, 2.5),
    hints=["A mass flux over a molar mass is a molar flux, and the cross-section cancels."],
)
def mended(G_x: Value, G_y: Value, f_p: float) -> Value:
    return _overall(G_x, G_y, f_p, _weight(G_x, G_y))


@mended.mistake(*_MASS_RATIO)
def _(G_x: Value, G_y: Value, f_p: float) -> Value:
    return _overall(G_x, G_y, f_p, 2.0 * G_y / G_x)


@mended.mistake(
    "A for 1/A",
    "In your sum the liquid film counts for more as the solute gets more soluble. Should it?",
)
def _(G_x: Value, G_y: Value, f_p: float) -> Value:
    return _overall(G_x, G_y, f_p, 1 / _weight(G_x, G_y))


design = Problem(
    "htu_acetone_design",
    "Design an acetone absorber",
    """
    Clean water, at [[water]], is to absorb [[recovery:%]] of a trace of acetone from [[air]] of
    air, at 25 °C and 1 atm, where $m$ = 2.0. The tower is [[diameter]] across, and holds
    [[packing]] ($F_p$ = [[F_p]] ft⁻¹, $f_p$ = [[f_p]]). The water has 18.0 g/mol and 0.891 cP, and
    the air 29.0 g/mol. The Schmidt numbers are 1.60 in the gas and 700 in the liquid. Take both
    flows as constant, and use McCabe's correlations. 1 kg/(m² s) is 737.3 lb/(ft² h).
    """,
)


@design.numbers
def _(draw: Draw) -> Givens:
    return {
        "water": draw.between(7200, 8400, 200, "kg/h"),
        "recovery": draw.between(0.95, 0.99, 0.01),
        "air": draw.between(1500, 1900, 100, "kg/h"),
        "diameter": draw.between(1.0, 1.1, 0.05, "m"),
        **draw.choice(_PACKINGS),
    }


def _gas_film(water: Value, air: Value, diameter: Value, f_p: float, unit: str = FLUX) -> Value:
    G_x, G_y = (_flux(flow, diameter).m_as(unit) for flow in (water, air))
    return Q(_H_y(G_x, G_y, 1.6, f_p), "ft")


@design.number(
    "What is $H_y$?",
    "ft",
    sensible=(0.7, 2),
    hints=[
        "Find both mass fluxes first, in the correlation's unit.",
        "The gas film needs the gas's Schmidt number, and the factor that rates mass transfer.",
    ],
)
def H_y(water: Value, air: Value, diameter: Value, f_p: float) -> Value:
    return _gas_film(water, air, diameter, f_p)


_F_p_for_f_p(H_y)


@H_y.mistake(*_POWER)
def _(H_y: Value) -> Value:
    return H_y * math.sqrt(1.6 / 0.66)


@H_y.mistake(*_SI_FLUX)
def _(water: Value, air: Value, diameter: Value, f_p: float) -> Value:
    return _gas_film(water, air, diameter, f_p, "kg/m^2/s")


@H_y.mistake(
    "the other phase's Schmidt number",
    "You have used the liquid's Schmidt number. Through which phase does this film run?",
)
def _(H_y: Value) -> Value:
    return H_y * math.sqrt(700 / 1.6)


def _liquid_film(water: Value, diameter: Value, f_p: float) -> Value:
    return Q(_H_x(_flux(water, diameter).m_as(FLUX), 0.891, 700, f_p), "ft")


@design.number(
    "What is $H_{Oy}$?",
    "ft",
    sensible=(0.9, 2.5),
    hints=["You need $H_x$ too.", "Its weight in the sum has the molar flows in it."],
)
def H_Oy(H_y: Value, water: Value, air: Value, diameter: Value, f_p: float) -> Value:
    return H_y + _weight(water, air) * _liquid_film(water, diameter, f_p)


@H_Oy.mistake(*_MASS_RATIO)
def _(H_y: Value, water: Value, air: Value, diameter: Value, f_p: float) -> Value:
    return H_y + 2.0 * air / water * _liquid_film(water, diameter, f_p)


@H_Oy.mistake(
    "heights added without a weight",
    "You have added the two heights as they stand. They count units of different driving forces. "
    "What turns a change in $x$ into one in $y$?",
)
def _(H_y: Value, water: Value, diameter: Value, f_p: float) -> Value:
    return H_y + _liquid_film(water, diameter, f_p)


@design.number(
    "How tall is the bed?",
    "ft",
    sensible=(3, 16),
    hints=[
        "Both lines are straight, so chapter 8 has a formula for the number of units.",
        "Colburn's equation needs $1/A$, which you found as the weight of $H_x$.",
    ],
)
def height(H_Oy: Value, water: Value, air: Value, recovery: float) -> Value:
    return H_Oy * colburn_units(1 / float(_weight(water, air)), recovery)


@height.mistake(
    "stages for transfer units",
    "You have multiplied by Kremser's number of stages. What is $H_{Oy}$ the height of?",
)
def _(H_Oy: Value, water: Value, air: Value, recovery: float) -> Value:
    return H_Oy * kremser_stages(1 / float(_weight(water, air)), recovery)


mistakes.log_10_for_ln(height)


@height.mistake(
    "no back-pressure",
    "You have counted the units as if $y^*$ were zero all the way down. Is the water still clean "
    "at the bottom?",
)
def _(H_Oy: Value, recovery: float) -> Value:
    return H_Oy * -math.log(1 - recovery)


PROBLEMS = [liquid_film, gas_film, first_guess, find_the_error, design]

more_liquid = Problem("htu_check_more_liquid", "Twice the liquid")


@more_liquid.number(
    "The gas film holds nearly all the resistance in a tower. You double the liquid flow and leave "
    "the gas alone. By what factor is $H_{Oy}$ multiplied?",
    hints=["Here $H_{Oy}$ is nearly $H_y$. What power of $G_x$ does that have?"],
)
def factor() -> float:
    return math.pow(2, -0.4)


@factor.mistake(*_WETTING)
def _() -> float:
    return math.pow(2, 0.4)


@factor.mistake("H_x for H_y", "That is how $H_x$ changes. Which film matters here?")
def _() -> float:
    return math.pow(2, 0.3)


high_pressure = Problem("htu_check_high_pressure", "High pressure")


@high_pressure.choice(
    "A colleague sizes a high-pressure absorber with structured packing as the number of stages "
    "times $(100/a_t + 0.333)$ ft. By Kister's rules, what will the bed be?",
    {
        "too short": "",
        "about right": "That is so at low or moderate pressure. What does the next rule say?",
        "too tall": "Is that value an upper or a lower bound at high pressure?",
    },
    hints=["Read the row for high pressure in the table of rules."],
)
def verdict() -> str:
    return "too short"


CHECKS = [more_liquid, high_pressure]
