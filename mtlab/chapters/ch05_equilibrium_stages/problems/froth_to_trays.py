"""From one spot in the froth to the trays that are ordered."""

import math

from mtlab import Q
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import (
    A_FOR_S,
    BY_MURPHREE,
    add_the_real_trays,
    add_the_stripping_factor,
    lewis,
    ordered_wrongly,
)

problem = Problem(
    "stages_froth_to_trays",
    "From the froth to the trays",
    """
    A dilute absorber needs [[stages]] ideal stages. It treats [[gas]] of gas with [[liquid]] of
    liquid, and $m$ = [[m]]. A small pilot tray, whose liquid is well mixed and which makes no
    spray, gave $E_{MV}$ = [[pilot]]. The plant's trays have a deeper froth, with [[deeper]] times
    as many transfer units. They are so wide that the liquid crosses them in plug flow, and the
    share $\\psi$ = [[psi]] of it is entrained.
    """,
)


def _plug_flow(point: float, S: float) -> float:
    return (math.exp(S * point) - 1) / S


def _entrained(dry: float, psi: float) -> float:
    return dry / (1 + dry * psi / (1 - psi))


@problem.numbers
def _(draw: Draw) -> Givens:
    while True:  # until the count is clear of a whole number, and of what each shortcut gives
        stages = (10 * draw.between(6, 9, 1) + draw.between(1, 4, 1)) / 10
        gas, liquid = draw.between(90, 110, 5), draw.between(240, 280, 10)
        m, pilot = draw.between(1.2, 1.4, 0.05), draw.between(0.40, 0.48, 0.01)
        deeper, psi = draw.between(1.3, 1.6, 0.1), draw.between(0.10, 0.15, 0.01)
        S = m * gas / liquid
        murphree = _entrained(_plug_flow(1 - (1 - pilot) ** deeper, S), psi)
        real = stages / lewis(murphree, S)
        if 0.3 < real % 1 < 0.7 and stages / murphree < math.floor(real) - 1:
            flows = {"gas": Q(gas, "kmol/h"), "liquid": Q(liquid, "kmol/h")}
            return {"stages": stages, **flows, "m": m, "pilot": pilot, "deeper": deeper, "psi": psi}


@problem.step("the transfer units in the pilot tray's froth")
def pilot_units(pilot: float) -> float:
    return -math.log(1 - pilot)


@pilot_units.mistake(
    "efficiency for what is left",
    "You have taken the logarithm of the efficiency. Is it the share done that dies away "
    "exponentially, or the share still to do?",
)
def _(pilot: float) -> float:
    return -math.log(pilot)


@pilot_units.mistake(
    "efficiency for transfer units",
    "You have used the efficiency as the number of transfer units. How are the two related?",
)
def _(pilot: float) -> float:
    return pilot


@problem.step("the transfer units in the plant's froth")
def plant_units(deeper: float, pilot_units: float) -> float:
    return deeper * pilot_units


@plant_units.mistake(
    "multiple for transfer units",
    "You have used the multiple as the number of transfer units. What is it a multiple of?",
)
def _(deeper: float) -> float:
    return deeper


@problem.number(
    "What is the point efficiency $E_{OG}$ of the plant's trays?",
    sensible=(0.45, 0.7),
    possible=(0, 1),
    hints=[
        "On a well-mixed tray, how does $E_{MV}$ compare with the point efficiency?",
        "Work back to the pilot froth's transfer units, scale those, and work forward again.",
    ],
    points=2,
)
def point(plant_units: float) -> float:
    return 1 - math.exp(-plant_units)


@point.mistake(
    "efficiency scaled",
    "You have scaled the efficiency itself. A deep enough froth would then pass 1: which quantity "
    "grows in proportion to the depth?",
)
def _(deeper: float, pilot: float) -> float:
    return deeper * pilot


@point.mistake(
    "the pilot's efficiency", "That is the pilot tray's. What does the deeper froth change?"
)
def _(pilot: float) -> float:
    return pilot


add_the_stripping_factor(problem)


@problem.step("$E_{MV}$ in plug flow, without entrainment")
def dry(point: float, S: float) -> float:
    return _plug_flow(point, S)


@dry.mistake(
    "liquid taken as mixed",
    "You have taken $E_{MV}$ as the point efficiency. Is the liquid the same all over a wide tray?",
)
def _(point: float) -> float:
    return point


@dry.mistake(
    "transfer units for point efficiency",
    "You have put the transfer units in the exponent for plug flow. Which quantity belongs there?",
)
def _(plant_units: float, S: float) -> float:
    return _plug_flow(plant_units, S)


@dry.mistake(
    "the pilot's efficiency",
    "You have started from the pilot tray's efficiency. Which froth do the plant's trays have?",
)
def _(pilot: float, S: float) -> float:
    return _plug_flow(pilot, S)


@problem.number(
    "What is their Murphree efficiency, allowing for the entrainment?",
    sensible=(0.48, 0.75),
    possible=lambda psi: (0, (1 - psi) / psi),
    hints=["Allow for the plug flow first, and then apply Colburn's correction to the result."],
)
def murphree(dry: float, psi: float) -> float:
    return _entrained(dry, psi)


@murphree.mistake(
    "entrainment left out",
    "That is the efficiency without spray. What does the liquid that is carried back up do to it?",
)
def _(dry: float) -> float:
    return dry


@murphree.mistake(
    "entrainment taken off directly",
    "You have cut the efficiency by the share $\\psi$. Colburn's correction depends on the "
    "efficiency too: what does it divide by?",
)
def _(dry: float, psi: float) -> float:
    return dry * (1 - psi)


@murphree.mistake(
    "ψ for ψ/(1 − ψ)",
    "You have left out the $1 - \\psi$ in Colburn's correction. Is $\\psi$ a share of the liquid "
    "that flows down, or of all of it?",
    slight=True,
)
def _(dry: float, psi: float) -> float:
    return dry / (1 + dry * psi)


@murphree.mistake(
    "multiplied by the correction",
    "Your entrainment helps the tray. Does carrying rich liquid upwards help?",
)
def _(dry: float, psi: float) -> float:
    return dry * (1 + dry * psi / (1 - psi))


@problem.step("the overall efficiency")
def overall(murphree: float, m: float, gas: Value, liquid: Value) -> Value:
    return lewis(murphree, float(m * gas / liquid))


@overall.mistake("E_MV for E_o", BY_MURPHREE)
def _(murphree: float) -> float:
    return murphree


@overall.mistake("A for 1/A", A_FOR_S)
def _(murphree: float, liquid: Value, m: float, gas: Value) -> Value:
    return lewis(murphree, float(liquid / (m * gas)))


add_the_real_trays(problem)


@problem.number(
    "How many trays do you order?",
    whole=True,
    sensible=(9, 25),
    hints=["Which efficiency turns ideal stages into real trays?", "Round only once."],
)
def trays(real: float) -> int:
    return math.ceil(real)


ordered_wrongly(trays)
