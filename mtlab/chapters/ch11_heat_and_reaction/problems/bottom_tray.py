"""The bottom tray of an oil absorber."""

from mtlab import Q
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

problem = Problem(
    "heat_bottom_tray",
    "The bottom tray of an oil absorber",
    """
    An adiabatic tray column absorbs [[recovery:%]] of the pentane from [[gas]] of methane and
    pentane, which enters at [[T_gas_in]] with $y_\\mathrm{in}$ = [[y_in]]. It is fed [[oil]] of
    clean, involatile oil at [[T_oil]], and the gas leaves 1 K warmer than that.

    The heat capacities, in J/(mol K), are 35.6 for methane, 120 for pentane vapour, 377 for the oil
    and 178 for dissolved pentane. Pentane's heat of solution is 27.8 kJ/mol at 0 °C. Take the
    enthalpies of methane and both liquids as zero there.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "recovery": draw.between(0.90, 0.97, 0.01),
        "gas": draw.between(90, 110, 5, "kmol/h"),
        "T_gas_in": draw.between(24, 30, 1, "degC"),
        "y_in": draw.between(0.20, 0.28, 0.01),
        "oil": draw.between(180, 220, 10, "kmol/h"),
        "T_oil": draw.between(28, 34, 1, "degC"),
    }


def _gas_enthalpy(Y: float, celsius: float) -> Value:
    return Q((35.6 + 120 * Y) * celsius + 27_800 * Y, "J/mol")


@problem.number(
    "What is the entering gas's enthalpy, per mole of methane?",
    "kJ/mol",
    sensible=(8, 14),
    hints=["A mole of methane brings $Y$ moles of vapour, each with sensible and latent heat."],
)
def h_in(y_in: float, T_gas_in: Value) -> Value:
    return _gas_enthalpy(y_in / (1 - y_in), T_gas_in.magnitude)


@h_in.mistake(
    "fractions for ratios", "You have $y$ moles of pentane. How many come with a mole of methane?"
)
def _(y_in: float, T_gas_in: Value) -> Value:
    return _gas_enthalpy(y_in, T_gas_in.magnitude)


@h_in.mistake(
    "left out the latent heat",
    "The zero is for liquid pentane. What did it take to make the vapour?",
)
def _(h_in: Value, y_in: float) -> Value:
    return h_in - Q(27.8, "kJ/mol") * y_in / (1 - y_in)


@h_in.mistake("K for °C", "You have counted the sensible heat from 0 K. Where is the zero here?")
def _(y_in: float, T_gas_in: Value) -> Value:
    return _gas_enthalpy(y_in / (1 - y_in), T_gas_in.m_as("K"))


def _oil_out(
    h_in: Value, flows: Value, y_in: float, recovery: float, T_oil: Value, dissolved: float = 178
) -> Value:
    """`flows` is the ratio of methane to oil."""
    Y_in, ratio = y_in / (1 - y_in), flows.m_as("")
    h_out = _gas_enthalpy((1 - recovery) * Y_in, T_oil.magnitude + 1)
    h_L = 377 * T_oil.magnitude + ratio * (h_in - h_out).m_as("J/mol")
    return Q(h_L / (377 + dissolved * ratio * recovery * Y_in), "degC")


@problem.number(
    "At what temperature does the oil leave the bottom tray?",
    "degC",
    sensible=(31, 46),
    hints=[
        "Balance the enthalpy over the whole column, per mole of oil.",
        "A mole of the leaving oil holds $X$ moles of pentane, which must be warmed too.",
    ],
)
def T_out(h_in: Value, gas: Value, oil: Value, y_in: float, recovery: float, T_oil: Value) -> Value:
    return _oil_out(h_in, gas * (1 - y_in) / oil, y_in, recovery, T_oil)


@T_out.mistake(
    "total for solute-free flow",
    "You have used the total gas flow. Your $h_G$ is per mole of what?",
)
def _(h_in: Value, gas: Value, oil: Value, y_in: float, recovery: float, T_oil: Value) -> Value:
    return _oil_out(h_in, gas / oil, y_in, recovery, T_oil)


@T_out.mistake(
    "left out the dissolved solute",
    "You have divided by the heat capacity of clean oil. What else leaves in the liquid?",
)
def _(h_in: Value, gas: Value, oil: Value, y_in: float, recovery: float, T_oil: Value) -> Value:
    return _oil_out(h_in, gas * (1 - y_in) / oil, y_in, recovery, T_oil, dissolved=0)
