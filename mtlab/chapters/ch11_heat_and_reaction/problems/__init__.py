"""Problems on the heat of solution, and on absorption with reaction."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import (
    cross_section,
)
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

PER_VOLUME = "kmol/m^3/s"
CONCENTRATION = "kmol/m^3"
R = 8.314
_Q_S, _C_P = 35_000, 75.3
#: Ammonia in water at 1 atm: a temperature in K, and the slope m there.
_AMMONIA = [(288, 0.61), (293, 0.78), (298, 0.99)]
_AMMONIA_STATEMENT = """
    Clean water at [[T_in]] is to absorb [[recovery:%]] of the ammonia from [[gas]] of gas with
    $y_\\mathrm{in}$ = [[y_in]]. At that temperature take $y^* = m x$, with $m$ = [[m]]. All the
    heat of solution, $q_s$ = 35 kJ/mol, stays in the liquid, whose heat capacity is
    $c_p$ = 75.3 J/(mol K) per mole of solution. No water evaporates. $R$ = 8.314 J/(mol K).
    """
WRONG_SIGN = "Your $y^*$ falls as the liquid warms. Is a gas more soluble in hot water, or less?"


def _ammonia_duty(draw: Draw) -> Givens:
    T_in, m = draw.choice(_AMMONIA)
    return {
        "T_in": Q(T_in, "K"),
        "recovery": draw.between(0.92, 0.98, 0.01),
        "gas": draw.between(80, 100, 5, "kmol/h"),
        "y_in": draw.between(0.09, 0.12, 0.005),
        "m": m,
    }


def _hatta_number(k_1: Value, D_A: Value, k_L: Value) -> float:
    return float(((k_1 * D_A) ** 0.5 / k_L).m_as(""))


def _van_t_hoff(T_in: float, rise: float, q_s: float = _Q_S) -> float:
    return math.exp(q_s / R * (1 / T_in - 1 / (T_in + rise)))


warm_outlet = Problem("heat_warm_outlet", "How warm does the water get?", _AMMONIA_STATEMENT)


@warm_outlet.numbers
def _(draw: Draw) -> Givens:
    return _ammonia_duty(draw) | {"water": draw.between(300, 360, 10, "kmol/h")}


@warm_outlet.number(
    "The water flow is [[water]]. What is the mole fraction of ammonia in the leaving liquid?",
    sensible=(0.015, 0.04),
    hints=["How many kmol/h of ammonia dissolve, and how many kmol/h of solution leave?"],
)
def x_out(gas: Value, y_in: float, recovery: float, water: Value) -> Value:
    return gas * y_in * recovery / (water + gas * y_in * recovery)


mistakes.ratio_for_fraction(
    x_out, "That is ammonia per mole of water. What else is in the leaving liquid?"
)


@warm_outlet.number(
    "By how much does the liquid's temperature rise?",
    "delta_degC",
    sensible=(7, 19),
    hints=["Take one mole of the leaving solution. How much heat has it been given?"],
)
def rise(x_out: float) -> Value:
    return Q(_Q_S * x_out / _C_P, "delta_degC")


mistakes.times(rise, 0.001, "kJ for J", "Your $q_s$ is in kJ, and your $c_p$ is in J.")


@rise.mistake(
    "y for x", "You have used the gas's mole fraction. Whose ammonia has given out its heat?"
)
def _(y_in: float) -> Value:
    return Q(_Q_S * y_in / _C_P, "delta_degC")


@warm_outlet.number(
    "What is $y^*$ over the leaving liquid? By calculator, write $1/T_\\mathrm{in} - 1/T$ as "
    "$(T - T_\\mathrm{in})/(T_\\mathrm{in} T)$, which does not suffer from rounding.",
    sensible=(0.015, 0.085),
    tolerance=0.015,
    hints=["Find $y^*$ as if the liquid were still cold, then correct it by van 't Hoff."],
)
def back_pressure(m: float, x_out: float, T_in: Value, rise: Value) -> float:
    return m * x_out * _van_t_hoff(T_in.magnitude, rise.magnitude)


@back_pressure.mistake(
    "isotherm for adiabatic line",
    "That is $y^*$ at the inlet temperature. Is the liquid still there?",
)
def _(m: float, x_out: float) -> float:
    return m * x_out


@back_pressure.mistake("wrong sign in van 't Hoff", WRONG_SIGN)
def _(m: float, x_out: float, T_in: Value, rise: Value) -> float:
    return m * x_out / _van_t_hoff(T_in.magnitude, rise.magnitude)


least_water = Problem("heat_least_water", "The least water, with heat", _AMMONIA_STATEMENT)
least_water.numbers(_ammonia_duty)


@least_water.function(
    "Write the adiabatic line, $y^*$, as a function for any such solute. Its arguments are plain "
    "numbers in K, J and mol.",
    {
        "x": (0.02, 0.05),
        "m": (0.5, 1.2),
        "T_in": (283.0, 303.0),
        "q_s": (25_000.0, 40_000.0),
        "c_p": (70.0, 90.0),
    },
    hints=["First find the temperature that goes with $x$.", "Then correct $m x$ by van 't Hoff."],
)
def line(x: float, m: float, T_in: float, q_s: float, c_p: float) -> float:
    return m * x * _van_t_hoff(T_in, q_s * x / c_p, q_s)


@line.mistake("wrong sign in van 't Hoff", WRONG_SIGN)
def _(x: float, m: float, T_in: float, q_s: float, c_p: float) -> float:
    return m * x / _van_t_hoff(T_in, q_s * x / c_p, q_s)


@line.mistake("m for y*", "That is the slope $y^*/x$ in the warm liquid. What is $y^*$ itself?")
def _(x: float, m: float, T_in: float, q_s: float, c_p: float) -> float:
    return m * _van_t_hoff(T_in, q_s * x / c_p, q_s)


@least_water.number(
    "At the minimum water flow, what is the mole fraction of the leaving liquid?",
    sensible=(0.03, 0.06),
    hints=[
        "The line bends upwards. At which end does the operating line touch it?",
        "Find the $x$ at which your function gives $y_\\mathrm{in}$, by trial or with `brentq`.",
    ],
)
def x_pinch(m: float, T_in: Value, y_in: float) -> float:
    from scipy.optimize import brentq

    kelvin = T_in.magnitude
    return brentq(lambda x: m * x * _van_t_hoff(kelvin, _Q_S * x / _C_P) - y_in, 0, 0.3)


@x_pinch.mistake(
    "isotherm for adiabatic line",
    "Cold water could hold that much. How warm would it be, with so much ammonia in it?",
)
def _(m: float, y_in: float) -> float:
    return y_in / m


@least_water.number(
    "What is the minimum water flow?",
    "kmol/h",
    sensible=(100, 300),
    hints=["Each mole of water can carry away only so much ammonia. How much must be carried?"],
)
def minimum(gas: Value, y_in: float, recovery: float, x_pinch: float) -> Value:
    return gas * y_in * recovery * (1 - x_pinch) / x_pinch


@minimum.mistake(
    "fractions for ratios",
    "That is the flow of solution that leaves. Is $x$ the ammonia per mole of water?",
)
def _(minimum: Value, x_pinch: float) -> Value:
    return minimum / (1 - x_pinch)


mistakes.total_for_solute_free(minimum)


bottom_tray = Problem(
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


@bottom_tray.numbers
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


@bottom_tray.number(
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


@bottom_tray.number(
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


regime = Problem(
    "reaction_regime",
    "Slow, fast or instantaneous?",
    """
    A solute A dissolves, and reacts irreversibly at the rate $k_2 c_A c_B$, with $k_2$ = [[k_2]].
    Each mole of it uses two moles of the reagent B. At the interface $c_{A,i}$ = [[c_Ai]]. The bulk
    liquid has $c_B$ = [[c_B]], and no free A. The diffusivities are $D_A$ = [[D_A]] and
    $D_B$ = [[D_B]], and without reaction $k_L$ = [[k_L]].
    """,
)


@regime.numbers
def _(draw: Draw) -> Givens:
    return {
        "k_2": Q(rounded(draw.between(2, 4, 1) * draw.choice([0.05, 100, 1e8])), "m^3/kmol/s"),
        "c_Ai": draw.between(0.003, 0.005, 0.0005, CONCENTRATION),
        "c_B": draw.between(1.2, 1.6, 0.1, CONCENTRATION),
        "D_A": draw.between(1.6e-9, 2e-9, 1e-10, "m^2/s"),
        "D_B": draw.between(1e-9, 1.3e-9, 1e-10, "m^2/s"),
        "k_L": draw.between(1.3e-4, 1.6e-4, 1e-5, "m/s"),
    }


@regime.number(
    "What is the Hatta number?",
    sensible=(0.05, 10_000),
    hints=["First turn the second-order constant into a first-order one."],
)
def Ha(k_2: Value, c_B: Value, D_A: Value, k_L: Value) -> float:
    return _hatta_number(k_2 * c_B, D_A, k_L)


@Ha.mistake("k₂ for k₁", "Check the units of your Ha. What must multiply $k_2$ to give 1/s?")
def _(Ha: float, c_B: Value) -> float:
    return Ha / math.sqrt(c_B.magnitude)


@Ha.mistake("Ha² for Ha", "That is the time to diffuse over the time to react. Is that Ha itself?")
def _(Ha: float) -> float:
    return Ha**2


@regime.number(
    "What is the greatest enhancement factor that any rate constant could give?",
    sensible=(50, 250),
    hints=["In that limit A and B meet at a plane, and only diffusion sets the rate."],
)
def limit(c_Ai: Value, c_B: Value, D_A: Value, D_B: Value) -> Value:
    return 1 + D_B * c_B / (2 * D_A * c_Ai)


@limit.mistake(
    "left out the stoichiometry", "That is for one mole of B to each of A. How many does it take?"
)
def _(limit: float) -> float:
    return 1 + 2 * (limit - 1)


@limit.mistake(
    "diffusivities upside down",
    "Your $D_A$ and $D_B$ have changed places. Should a nimbler reagent raise the limit?",
)
def _(c_Ai: Value, c_B: Value, D_A: Value, D_B: Value) -> Value:
    return 1 + D_A * c_B / (2 * D_B * c_Ai)


@regime.choice(
    "Which of these describes the reaction best?",
    {
        "slow": "A slow reaction hardly happens in the film at all. What Ha does that need?",
        "fast": "That needs Ha well above 1, and yet well below the limit. Are both true?",
        "instantaneous": "Then the reagent's diffusion sets the rate. Is Ha far above the limit?",
    },
    hints=["Compare Ha with 1, and then with the limit."],
)
def speed(Ha: float, limit: float) -> str:
    return "slow" if Ha < 1 else "fast" if Ha < limit else "instantaneous"


find_the_error = Problem(
    "reaction_find_the_error",
    "Find the error",
    """
    A solute with a physical slope of $m_0$ = [[m_0]] reacts irreversibly with a reagent in large
    excess, at $c_B$ = [[c_B]]. The second-order constant is $k_2$ = [[k_2]], and the solute's
    diffusivity is [[D_A]]. Without reaction $k_L$ = [[k_L]], $k_xa$ = [[k_xa]] and
    $k_ya$ = [[k_ya]]. The bulk liquid holds no free solute. A classmate finds the overall
    coefficient like this. One step is wrong, and the later ones carry its result along.

    1. The first-order constant is $k_1$ = [[step_1]] s⁻¹.
    2. The Hatta number is [[step_2]].
    3. The enhancement factor is $\\beta$ = [[step_3]].
    4. The overall coefficient is $K_ya$ = [[step_4]] kmol/(m³ s).
    """,
)


def _overall(k_ya: Value, k_xa: Value, m_0: float, beta: float) -> Value:
    return 1 / (1 / k_ya + m_0 / (beta * k_xa))


@find_the_error.numbers
def _(draw: Draw) -> Givens:
    m_0, c_B, k_2 = draw.between(40, 60, 5), draw.between(0.4, 0.6, 0.1), draw.between(90, 110, 5)
    D_A, k_L = draw.between(1.6e-9, 1.9e-9, 1e-10), draw.between(1.9e-4, 2.1e-4, 1e-5)
    k_xa, k_ya = draw.between(0.8, 1.2, 0.1), draw.between(0.06, 0.09, 0.005)
    slip = draw.choice([1, 2, 3, 4])
    k_1 = rounded(k_2 / c_B if slip == 1 else k_2 * c_B, 4)
    hatta = rounded((math.sqrt(k_1 * D_A) / k_L) ** (2 if slip == 2 else 1), 4)
    beta = rounded(hatta if slip == 3 else hatta / math.tanh(hatta), 4)
    K_ya = rounded(_overall(k_ya, k_xa, 1 if slip == 4 else m_0, beta), 4)
    return {
        "m_0": m_0,
        "c_B": Q(c_B, CONCENTRATION),
        "k_2": Q(k_2, "m^3/kmol/s"),
        "D_A": Q(D_A, "m^2/s"),
        "k_L": Q(k_L, "m/s"),
        "k_xa": Q(k_xa, PER_VOLUME),
        "k_ya": Q(k_ya, PER_VOLUME),
    } | worked_steps(slip, k_1, hatta, beta, K_ya)


ask_for_the_wrong_step(find_the_error)


@find_the_error.number(
    "What should $\\beta$ be?",
    sensible=(1.3, 2.1),
    hints=["This reaction is neither slow nor fast, so you need the whole formula."],
)
def beta(k_2: Value, c_B: Value, D_A: Value, k_L: Value) -> float:
    hatta = _hatta_number(k_2 * c_B, D_A, k_L)
    return hatta / math.tanh(hatta)


@beta.mistake("Ha for β", "That is Ha. Above what value may it stand in for $\\beta$?")
def _(k_2: Value, c_B: Value, D_A: Value, k_L: Value) -> float:
    return _hatta_number(k_2 * c_B, D_A, k_L)


@beta.mistake(
    "tan for tanh", "You have pressed tan. Which function came out of the film's profile?"
)
def _(k_2: Value, c_B: Value, D_A: Value, k_L: Value) -> float:
    hatta = _hatta_number(k_2 * c_B, D_A, k_L)
    return hatta / math.tan(hatta)


design = Problem(
    "reaction_co2_design",
    "Design a caustic scrubber",
    """
    Caustic soda is to take [[recovery:%]] of the CO₂ from [[gas]] of air with $y_\\mathrm{in}$ =
    [[y_in]], in a packed tower [[diameter]] across. The reagent is in large excess, with
    $k_1$ = [[k_1]]. For CO₂ the physical slope is $m_0$ = 1650, and $D_A$ = [[D_A]]. Without
    reaction $k_L$ = [[k_L]], $k_xa$ = [[k_xa]] and $k_ya$ = [[k_ya]]. The gas is dilute.
    """,
)


@design.numbers
def _(draw: Draw) -> Givens:
    return {
        "recovery": draw.between(0.92, 0.98, 0.01),
        "gas": draw.between(30, 44, 2, "kmol/h"),
        "y_in": draw.between(0.001, 0.002, 0.0005),
        "diameter": draw.between(0.8, 1.0, 0.05, "m"),
        "k_1": draw.between(6000, 12_000, 500, "1/s"),
        "D_A": draw.between(1.6e-9, 1.9e-9, 1e-10, "m^2/s"),
        "k_L": draw.between(1.6e-4, 2.2e-4, 1e-5, "m/s"),
        "k_xa": draw.between(0.9, 1.2, 0.05, PER_VOLUME),
        "k_ya": draw.between(0.06, 0.09, 0.005, PER_VOLUME),
    }


@design.number(
    "What is the enhancement factor?",
    sensible=(12, 32),
    hints=["Find the Hatta number first."],
)
def factor(k_1: Value, D_A: Value, k_L: Value) -> float:
    hatta = _hatta_number(k_1, D_A, k_L)
    return hatta / math.tanh(hatta)


@design.number(
    "What is the overall coefficient, $K_ya$?",
    PER_VOLUME,
    sensible=(0.005, 0.02),
    hints=["Add the two films' resistances. Which of them does the reaction lower?"],
)
def K_ya(k_ya: Value, k_xa: Value, factor: float) -> Value:
    return _overall(k_ya, k_xa, 1650, factor)


@K_ya.mistake(
    "m = 0 in the liquid film's resistance",
    "That is the gas film alone. The bulk liquid has $y^* = 0$, but what must CO₂ do at the "
    "interface before it can react?",
)
def _(k_ya: Value) -> Value:
    return k_ya


@K_ya.mistake(
    "both films enhanced",
    "You have multiplied the whole coefficient by $\\beta$. Does anything react in the gas film?",
)
def _(k_ya: Value, k_xa: Value, factor: float) -> Value:
    return factor * _overall(k_ya, k_xa, 1650, 1)


@K_ya.mistake("left out the enhancement", "That is for plain water. Where does $\\beta$ come in?")
def _(k_ya: Value, k_xa: Value) -> Value:
    return _overall(k_ya, k_xa, 1650, 1)


@design.number(
    "What height of packing is needed?",
    "m",
    sensible=(1.5, 12),
    tolerance=0.015,
    hints=[
        "Multiply the height of a transfer unit by the number of them.",
        "With $y^* = 0$, the number is the integral of $\\mathrm{d}y/y$.",
    ],
)
def height(gas: Value, K_ya: Value, diameter: Value, recovery: float) -> Value:
    return gas / (K_ya * cross_section(diameter)) * -math.log(1 - recovery)


@height.mistake(
    "stages for transfer units",
    "That is one transfer unit. One ideal stage would do, but is a stage a transfer unit?",
)
def _(height: Value, recovery: float) -> Value:
    return height / -math.log(1 - recovery)


mistakes.log_10_for_ln(height, "Your logarithm is to base 10. Which one does the integral give?")


mistakes.lost_3600(height)


mistakes.diameter_for_radius(height, "Did the diameter go into $\\pi r^2$?")


PROBLEMS = [warm_outlet, least_water, bottom_tray, regime, find_the_error, design]

so2_warming = Problem("heat_check_so2", "The heat that we ignored")


@so2_warming.number(
    "The water of chapter 7 left with $x = 0.0025$ of SO₂, and we ignored the heat. If SO₂ gave "
    "out as much as ammonia does, by how much would that water warm?",
    "delta_degC",
    tolerance=0.04,
    hints=["Use step 2 of the derivation, with ammonia's $q_s$ and water's $c_p$."],
)
def warming() -> Value:
    return Q(_Q_S * 0.0025 / _C_P, "delta_degC")


mistakes.times(warming, 0.001, "kJ for J", "Your $q_s$ is in kJ, and your $c_p$ is in J.")


stirring = Problem("reaction_check_stirring", "Stronger stirring")


@stirring.choice(
    "A fast reaction has Ha = 20. Stronger stirring doubles $k_L$. With the same concentration at "
    "the interface, what happens to the flux?",
    {
        "no change": "",
        "doubles": "That would be so without reaction. What does a larger $k_L$ do to Ha?",
        "halves": "The enhancement factor halves. But what does it multiply?",
    },
    hints=["The flux is $\\beta k_L c_{A,i}$, and here $\\beta$ is very nearly Ha."],
)
def flux() -> str:
    return "no change"


CHECKS = [so2_warming, stirring]
