"""An air stripper in US units."""

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

problem = Problem(
    "lines_us_units",
    "An air stripper in US units",
    """
    At a plant in the mountains, [[water]] of waste water holds [[c_in]] of benzene. Clean air, in
    counter-current flow, must bring that down to [[c_out]]. The stripper is at [[temperature]] and
    [[pressure]] absolute, where $y^* = m x$ with $m$ = [[m]]. It is designed for a stripping factor
    of $S$ = [[S]]. Water weighs 8.33 lb/gal, or 998 g/L. The molar masses of water and benzene are
    18.02 and 78.11, and $R$ = 10.73 psi ft³/(lbmol °R).
    """,
)

_FLOW = "lbmol/h"
_DENSITY, _R = Q(8.33, "lb/gal"), Q(10.73, "psi*ft^3/lbmol/degR")
_M_WATER, _M_BENZENE, _M_AIR = (Q(mass, "g/mol") for mass in (18.02, 78.11, 28.97))


@problem.numbers
def _(draw: Draw) -> Givens:
    water, m = draw.between(150, 300, 10), draw.between(270, 320, 10)
    return {
        "water": Q(water, "gal/min"),
        "c_in": draw.between(50, 70, 2, "mg/L"),
        "c_out": draw.between(4, 6, 0.5, "mg/L"),
        "temperature": draw.between(66, 72, 2, "degF"),
        "pressure": draw.between(11.6, 12.4, 0.2, "psia"),
        "m": m,
        "S": draw.between(2.5, 4, 0.5),
        "weak": Q(rounded(draw.between(125, 150, 5) * water / m, 2), "ft^3/min"),
    }


@problem.step("the water's molar flow", _FLOW)
def liquid(water: Value) -> Value:
    return water * _DENSITY / _M_WATER


@liquid.mistake("mass for moles", "That is the flow by mass. What does $S$ need?")
def _(water: Value) -> Value:
    return water * _DENSITY / Q(1, "g/mol")


@liquid.mistake(
    "the solute's molar mass", "You have used benzene's molar mass. What is nearly all the stream?"
)
def _(water: Value) -> Value:
    return water * _DENSITY / _M_BENZENE


@problem.step("the air's molar flow", _FLOW)
def air(liquid: Value, S: float, m: float) -> Value:
    return S * liquid / m


@air.mistake(
    "absorption for stripping factor", "You have taken $S$ as $L/(mG)$. How is $S$ defined?"
)
def _(liquid: Value, S: float, m: float) -> Value:
    return liquid / (S * m)


@air.mistake("m for 1/m", "You have multiplied by $m$. Does a volatile solute need more air?")
def _(liquid: Value, S: float, m: float) -> Value:
    return S * liquid * m


@air.mistake(
    "factor taken as a multiple of the minimum",
    "That is $S$ times the least air. How is $S$ defined?",
)
def _(air: Value, c_in: Value, c_out: Value) -> Value:
    return air * (1 - c_out / c_in)


@air.mistake("minimum for actual flow", "That is the least air. What does the design use?")
def _(liquid: Value, m: float, c_in: Value, c_out: Value) -> Value:
    return liquid / m * (1 - c_out / c_in)


@problem.step("the volume of one lbmol of air in the stripper", "ft^3/lbmol")
def molar_volume(temperature: Value, pressure: Value) -> Value:
    return _R * temperature.to("degR") / pressure


@molar_volume.mistake("°F for °R", "Your temperature is in °F. What does the gas law need?")
def _(temperature: Value, pressure: Value) -> Value:
    return _R * Q(temperature.m_as("degF"), "degR") / pressure


@molar_volume.mistake("kelvin for °R", "Your temperature is in kelvin. What is this $R$ per?")
def _(temperature: Value, pressure: Value) -> Value:
    return _R * Q(temperature.m_as("K"), "degR") / pressure


@molar_volume.mistake("1 atm for the pressure", "You have used 1 atm. What is the pressure here?")
def _(temperature: Value) -> Value:
    return _R * temperature.to("degR") / Q(1, "atm")


_STANDARD = "That is a standard volume. What are the temperature and pressure in the stripper?"


@molar_volume.mistake("standard volume at 32 °F", _STANDARD)
def _() -> Value:
    return Q(359, "ft^3/lbmol")


@molar_volume.mistake("standard volume at 60 °F", _STANDARD)
def _() -> Value:
    return Q(379.5, "ft^3/lbmol")


@problem.number(
    "What volume of air must flow, in ft³/min at the stripper's temperature and pressure?",
    "ft^3/min",
    sensible=(200, 1100),
    tolerance=0.015,
    points=2,
    hints=[
        "$S = mG/L$ holds for molar flows. Take the water from volume to mass, and then to moles.",
        "The gas law turns the air's moles into a volume. Add 459.7 to °F to get °R.",
    ],
)
def volume(air: Value, molar_volume: Value) -> Value:
    return air * molar_volume


@volume.mistake(
    "factor applied to volumes",
    "You have put volumes into $S = mG/L$. Which flows go with mole fractions?",
)
def _(water: Value, S: float, m: float) -> Value:
    return S * water / m


@volume.mistake(
    "factor applied to masses",
    "You have put masses into $S = mG/L$. Which flows go with mole fractions?",
)
def _(volume: Value) -> Value:
    return volume * _M_WATER / _M_AIR


@problem.step("the fall in the water's mole fraction of benzene")
def fall(c_in: Value, c_out: Value) -> Value:
    return (c_in - c_out) / _DENSITY * _M_WATER / _M_BENZENE


@fall.mistake(
    "mass for mole fraction",
    "You have taken mg/L as parts per million by moles. Is it a share by moles, or by mass?",
)
def _(c_in: Value, c_out: Value) -> Value:
    return (c_in - c_out) / _DENSITY


@fall.mistake(
    "molar masses upside down",
    "Benzene's molecules are heavier than water's. Is its share by moles then larger, or smaller?",
)
def _(c_in: Value, c_out: Value) -> Value:
    return (c_in - c_out) / _DENSITY * _M_BENZENE / _M_WATER


@fall.mistake("complete recovery", "You have stripped all of the benzene. How much stays?")
def _(fall: float, c_in: Value, c_out: Value) -> Value:
    return fall * c_in / (c_in - c_out)


@problem.number(
    "What is the mole fraction of benzene in the leaving air?",
    sensible=(6e-4, 2.2e-3),
    tolerance=0.015,
    possible=lambda m, c_in: (0, (m * c_in / _DENSITY * _M_WATER / _M_BENZENE).m_as("")),
    hints=["Turn mg/L into a mole fraction. The operating line's slope is $L/G$, which is $m/S$."],
)
def y_out(fall: float, m: float, S: float) -> float:
    return m / S * fall


@y_out.also("from the volume of air")
def _(fall: float, liquid: Value, volume: Value, molar_volume: Value) -> Value:
    return fall * liquid * molar_volume / volume


@y_out.mistake(
    "outlet taken as saturated",
    "That air is in equilibrium with the entering water. Does the line end on the curve?",
)
def _(fall: float, m: float, c_in: Value, c_out: Value) -> Value:
    return m * fall * c_in / (c_in - c_out)


@y_out.mistake(
    "operating line's slope upside down", "Your slope is $G/L$. Which flow multiplies $x$?"
)
def _(fall: float, m: float, S: float) -> float:
    return S / m * fall


mistakes.spoil(
    y_out,
    "mass for mole fraction in the air",
    "That is the share by mass. Which is asked for?",
    lambda y: y * _M_BENZENE / _M_AIR,
)


@problem.step("the stripping factor with the weak blower")
def weak_factor(S: float, weak: Value, volume: Value) -> Value:
    return S * weak / volume


@weak_factor.mistake(
    "share of the air for the factor",
    "That is the share of the design's air that is left. What was $S$ with all of it?",
)
def _(weak: Value, volume: Value) -> Value:
    return weak / volume


@problem.number(
    "The blower fails, and a spare gives only [[weak]]. What is the least benzene, in mg/L, that "
    "could then be left in the water, however tall the column?",
    "mg/L",
    sensible=(12, 42),
    tolerance=0.025,
    points=2,
    possible=lambda c_in: (0, c_in),
    hints=[
        "What is $S$ now? Sketch the two lines: at which end do they meet?",
        "At best the air leaves in equilibrium with the entering water. How much does it carry?",
    ],
)
def least_left(c_in: Value, weak_factor: float) -> Value:
    return c_in * (1 - weak_factor)


@least_left.mistake("removed for left", "That is what is stripped. What is left?")
def _(c_in: Value, weak_factor: float) -> Value:
    return c_in * weak_factor


@least_left.mistake(
    "co-current for counter-current",
    "You have let the air leave in equilibrium with the leaving water. Which water does it meet?",
)
def _(c_in: Value, weak_factor: float) -> Value:
    return c_in / (1 + weak_factor)


@least_left.mistake(
    "pinch at the wrong end",
    "That needs the water to leave in equilibrium with clean air. Could this little air hold all "
    "of the benzene, even if it left saturated?",
)
def _(c_in: Value) -> Value:
    return 0 * c_in


@least_left.mistake(
    "removal in proportion to the air",
    "You have cut the benzene removed in step with the air. Was the design's air saturated?",
)
def _(c_in: Value, c_out: Value, weak: Value, volume: Value) -> Value:
    return c_in - (c_in - c_out) * weak / volume


@least_left.mistake(
    "duty taken as met", "That is the design's outlet. Can any height make up for so little air?"
)
def _(c_out: Value) -> Value:
    return c_out
