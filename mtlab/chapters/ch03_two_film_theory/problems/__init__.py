"""Problems on the two films, the interface and the overall coefficients."""

import math

import mtlab as mt
from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import (
    tie_line_end,
)
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

FLUX = "kmol/m^2/s"

_NO_SLOPE = (
    "You have added $1/k_y$ and $1/k_x$ as they stand. But one goes with a drop in $y$ and the "
    "other with a drop in $x$. What converts the liquid's drop to the gas's scale?"
)
_TWO_SCALES = (
    "Your driving force is $y - x$, which mixes two scales. What gas would be in equilibrium with "
    "the bulk liquid?"
)
_WRONG_SIGN = (
    "That is where a line of slope $+k_x/k_y$ meets the curve. In an absorber $y$ falls towards "
    "the interface while $x$ rises. Which way must the tie line lean?"
)
_UPSIDE_DOWN = (
    "That is what a slope of $-k_y/k_x$ gives. Set the two film fluxes equal: what is the rise "
    "over the run?"
)

in_series = Problem(
    "films_in_series",
    "Two resistances in series",
    """
    At one level of an absorber the gas has $y$ = [[y]] and the liquid has $x$ = [[x]].
    Equilibrium is $y^* = m x$ with $m$ = [[m]]. The film coefficients are $k_y$ = [[k_y]] and
    $k_x$ = [[k_x]]. Use the dilute flux law, without stagnant-film factors.
    """,
)


@in_series.numbers
def _(draw: Draw) -> Givens:
    m, k_y = draw.between(6, 12, 0.5), draw.between(0.0008, 0.0016, 0.0001)
    liquid_over_gas = draw.choice([0.27, 0.33, 0.43, 2.3, 2.9, 3.7])
    return {
        "y": draw.between(0.036, 0.05, 0.002),
        "x": draw.between(0.001, 0.0015, 0.0001),
        "m": m,
        "k_y": Q(k_y, FLUX),
        "k_x": Q(rounded(m * k_y / liquid_over_gas, 2), FLUX),
    }


@in_series.number(
    "What is the overall coefficient $K_y$?",
    FLUX,
    sensible=(1e-4, 1.5e-3),
    hints=[
        "Resistances add; coefficients do not.",
        "Each film's resistance must be on the gas's scale before you add them.",
    ],
)
def K_y(k_y: Value, k_x: Value, m: float) -> Value:
    return 1 / (1 / k_y + m / k_x)


@K_y.mistake("left out m", _NO_SLOPE)
def _(k_y: Value, k_x: Value) -> Value:
    return 1 / (1 / k_y + 1 / k_x)


@K_y.mistake(
    "m on the wrong film",
    "You have put $m$ with the gas film. Which film's drop is not yet on the gas's scale?",
)
def _(k_y: Value, k_x: Value, m: float) -> Value:
    return 1 / (m / k_y + 1 / k_x)


@K_y.mistake(
    "K_x for K_y", "That is $K_x$, which goes with $x^* - x$. Which sum goes with $y - y^*$?"
)
def _(K_y: Value, m: float) -> Value:
    return m * K_y


@in_series.number(
    "What share of the resistance is in the gas film?",
    sensible=(0.15, 0.85),
    hints=["Divide the gas film's resistance by the total resistance."],
)
def gas_share(K_y: Value, k_y: Value) -> Value:
    return K_y / k_y


@gas_share.mistake(
    "the other film's share", "That is the liquid film's share. Which term is the gas film's?"
)
def _(K_y: Value, k_y: Value) -> Value:
    return 1 - K_y / k_y


@gas_share.mistake(
    "coefficients for resistances",
    "A share cannot be above 1. You have divided the coefficients: what are the resistances?",
)
def _(K_y: Value, k_y: Value) -> Value:
    return k_y / K_y


@in_series.number(
    "What is the flux into the liquid?",
    FLUX,
    sensible=(2e-6, 6e-5),
    hints=["An overall coefficient needs an overall driving force.", "Find $y^*$ first."],
)
def flux(K_y: Value, y: float, x: float, m: float) -> Value:
    return K_y * (y - m * x)


@flux.mistake("y − x as the driving force", _TWO_SCALES)
def _(K_y: Value, y: float, x: float) -> Value:
    return K_y * (y - x)


@flux.mistake(
    "film coefficient used as overall",
    "You have paired $k_y$ with $y - y^*$, which spans both films. Which coefficient does too?",
)
def _(k_y: Value, y: float, x: float, m: float) -> Value:
    return k_y * (y - m * x)


@in_series.choice(
    "You can afford to double one film's coefficient. Which one raises the flux more?",
    {
        "gas": "Compare $1/k_y$ with $m/k_x$, not $k_y$ with $k_x$. Which is the larger?",
        "liquid": "That halves only the liquid film's resistance. How much of the total is it?",
        "no difference": "That is so only if the films share the resistance equally. Do they?",
    },
    hints=["Doubling a coefficient halves that film's resistance. Look at your part (b)."],
)
def better_film(gas_share: float) -> str:
    return "gas" if gas_share > 0.5 else "liquid"


formulas = Problem(
    "films_formulas",
    "Formulas for a straight line",
    "Both phases are dilute, and the equilibrium line is straight and passes through the origin.",
)


@formulas.expression(
    "With $y^* = m x$, find $y_i$ in terms of the bulk compositions, $m$ and the film "
    "coefficients.",
    {
        "x": (0.001, 0.004),
        "y": (0.03, 0.06),
        "m": (1.5, 3.0),
        "k_x": (4.0, 8.0),
        "k_y": (0.5, 1.2),
    },
    hints=[
        "The same flux crosses both films.",
        "Equilibrium holds at the interface. Use it to remove $x_i$.",
    ],
)
def interface_gas(x: float, y: float, m: float, k_x: float, k_y: float) -> float:
    return tie_line_end(x, y, m, -k_x / k_y)


@interface_gas.mistake("wrong sign of the tie line", _WRONG_SIGN)
def _(x: float, y: float, m: float, k_x: float, k_y: float) -> float:
    return tie_line_end(x, y, m, k_x / k_y)


@interface_gas.mistake("tie line's slope upside down", _UPSIDE_DOWN)
def _(x: float, y: float, m: float, k_x: float, k_y: float) -> float:
    return tie_line_end(x, y, m, -k_y / k_x)


@interface_gas.mistake(
    "x_i for y_i", "That is the liquid's side of the interface. What gas is in equilibrium with it?"
)
def _(x: float, y: float, m: float, k_x: float, k_y: float) -> float:
    return (k_y * y + k_x * x) / (k_x + m * k_y)


@formulas.expression(
    "A handbook gives the solubility as $c_A^* = H_\\mathrm{cp}\\,p$. Find $K_L$ in terms of "
    "$H_\\mathrm{cp}$ and the film coefficients $k_G$ and $k_L$.",
    {"H_cp": (2.0, 6.0), "k_G": (0.2, 0.8), "k_L": (1.0, 3.0)},
    hints=[
        "Split $c_A^* - c_A$ at the interface, into one part for each film.",
        "The gas film's drop is $N_A/k_G$, a pressure. Turn it into a concentration.",
    ],
)
def overall_liquid(H_cp: float, k_G: float, k_L: float) -> float:
    return 1 / (H_cp / k_G + 1 / k_L)


@overall_liquid.mistake(
    "Henry's constant upside down",
    "That would be right for $p^* = H_{pc}\\,c_A$. How is this handbook's constant related to "
    "that one?",
)
def _(H_cp: float, k_G: float, k_L: float) -> float:
    return 1 / (1 / (H_cp * k_G) + 1 / k_L)


@overall_liquid.mistake(
    "resistance for coefficient", "That is the sum of the resistances. What is it equal to?"
)
def _(H_cp: float, k_G: float, k_L: float) -> float:
    return H_cp / k_G + 1 / k_L


bubble = Problem(
    "films_bubble",
    "A rising bubble",
    """
    A bubble of diameter [[diameter]] rises through water at [[speed]]. Its surface is swept clean
    each time it climbs its own diameter. The gas has a diffusivity of [[D]] in water.
    """,
)


@bubble.numbers
def _(draw: Draw) -> Givens:
    return {
        "diameter": draw.between(3, 6, 0.5, "mm"),
        "speed": draw.between(0.22, 0.26, 0.01, "m/s"),
        "D": draw.between(1.4e-9, 2.2e-9, 1e-10, "m^2/s"),
        "D_other": draw.between(4e-9, 7e-9, 5e-10, "m^2/s"),
    }


@bubble.number(
    "What is $k_L$ by the penetration model?",
    "mm/s",
    sensible=(0.2, 0.6),
    hints=[
        "Find the contact time first, in seconds.",
        "You want the coefficient averaged over all ages up to the contact time.",
    ],
)
def penetration(D: Value, diameter: Value, speed: Value) -> Value:
    return 2 * (D * speed / (math.pi * diameter)) ** 0.5


@penetration.mistake(
    "oldest surface for the average",
    "That is the coefficient of the oldest piece of surface, at $t = t_c$. Younger pieces absorb "
    "faster. What is the average over all the ages?",
)
def _(penetration: Value) -> Value:
    return penetration / 2


@penetration.mistake(
    "radius for diameter", "Look at your contact time. How far does the bubble climb in it?"
)
def _(penetration: Value) -> Value:
    return penetration * math.sqrt(2)


@bubble.number(
    "How thick a film would give the same $k_L$?",
    "um",
    sensible=(2, 10),
    hints=["In the film model, $k_L$ depends only on the diffusivity and the thickness."],
)
def thickness(D: Value, penetration: Value) -> Value:
    return D / penetration


@bubble.number(
    "A second gas in the same bubble has a diffusivity of [[D_other]]. What is its $k_L$ by the "
    "penetration model?",
    "mm/s",
    sensible=(0.35, 1),
    hints=["The contact time is the same. To what power of $D$ is $k_L$ proportional?"],
)
def other_gas(penetration: Value, D: Value, D_other: Value) -> Value:
    return penetration * (D_other / D) ** 0.5


@other_gas.mistake(
    "film model for penetration",
    "You have scaled $k_L$ in proportion to $D$, as for a film of fixed thickness. Where does $D$ "
    "stand in the penetration model?",
)
def _(penetration: Value, D: Value, D_other: Value) -> Value:
    return penetration * D_other / D


find_the_error = Problem(
    "films_find_the_error",
    "Find the error",
    """
    A gas with $y$ = [[y]] meets water with $x$ = [[x]], at a total pressure of [[pressure]].
    Equilibrium is $y^* = m x$ with $m$ = [[m]]. A handbook gives $k_G$ = [[k_G]] and
    $k_L$ = [[k_L]], and the water's molar density is 55.3 kmol/m³. A classmate finds the flux by
    the dilute flux law. One step is wrong, and the later ones carry its result along. Each result
    is in kmol/(m² s).

    1. The gas film's coefficient is $k_y$ = [[step_1]].
    2. The liquid film's coefficient is $k_x$ = [[step_2]].
    3. The overall coefficient is $K_y$ = [[step_3]].
    4. The flux is $N_A$ = [[step_4]].
    """,
)
_WATER = Q(55.3, "kmol/m^3")


@find_the_error.numbers
def _(draw: Draw) -> Givens:
    y, x = draw.between(0.03, 0.04, 0.002), draw.between(0.0003, 0.0005, 0.00005)
    pressure, m = draw.between(150, 250, 10), draw.between(18, 28, 1)
    k_G, k_L = draw.between(3e-6, 6e-6, 5e-7), draw.between(1.5e-4, 3e-4, 1e-5)
    slip = draw.choice([1, 2, 3, 4])
    k_y = rounded(k_G * (pressure / 101.3 if slip == 1 else pressure), 4)
    k_x = rounded(k_L * (997 if slip == 2 else 55.3), 4)
    overall = rounded(1 / (1 / k_y + (1 if slip == 3 else m) / k_x), 4)
    N_A = rounded(overall * (y - (1 if slip == 4 else m) * x), 4)
    return {
        "y": y,
        "x": x,
        "pressure": Q(pressure, "kPa"),
        "m": m,
        "k_G": Q(k_G, "kmol/m^2/s/kPa"),
        "k_L": Q(k_L, "m/s"),
        "area": draw.between(120, 300, 20, "m^2"),
        **worked_steps(slip, k_y, k_x, overall, N_A),
    }


ask_for_the_wrong_step(find_the_error)


def _overall(k_G: Value, k_L: Value, pressure: Value, m: float) -> Value:
    return 1 / (1 / (k_G * pressure) + m / (k_L * _WATER))


@find_the_error.number(
    "With the right flux, how many kmol/h of solute cross [[area]] of interface?",
    "kmol/h",
    sensible=(1, 20),
    hints=["Mend the step, and carry on to the flux.", "The flux is per square metre and second."],
)
def rate(
    k_G: Value, k_L: Value, pressure: Value, m: float, x: float, y: float, area: Value
) -> Value:
    return _overall(k_G, k_L, pressure, m) * (y - m * x) * area


mistakes.lost_3600(
    rate, "That is the amount in one second. How many are there in an hour?", power=-1
)


@rate.mistake("y − x as the driving force", _TWO_SCALES)
def _(rate: Value, m: float, x: float, y: float) -> Value:
    return rate * (y - x) / (y - m * x)


@rate.mistake("left out m", _NO_SLOPE)
def _(k_G: Value, k_L: Value, pressure: Value, m: float, x: float, y: float, area: Value) -> Value:
    return _overall(k_G, k_L, pressure, 1) * (y - m * x) * area


curved = Problem(
    "films_curved_line",
    "The interface on a curve",
    """
    A solute's equilibrium curve is fitted by $y^* = b_1 x + b_2 x^2$, with $b_1$ = [[b_1]] and
    $b_2$ = [[b_2]]. At one level of an absorber $y$ = [[y]] and $x$ = [[x]]. The film coefficients
    are $k_y$ = [[k_y]] and $k_x$ = [[k_x]]. Use the dilute flux law.
    """,
)


@curved.numbers
def _(draw: Draw) -> Givens:
    return {
        "b_1": draw.between(0.4, 0.6, 0.05),
        "b_2": draw.between(120, 160, 10),
        "y": draw.between(0.017, 0.021, 0.001),
        "x": draw.between(0.0012, 0.002, 0.0002),
        "k_y": draw.between(0.001, 0.0012, 0.0001, FLUX),
        "k_x": draw.between(0.0018, 0.0024, 0.0001, FLUX),
    }


def _meets(b_1: float, b_2: float, x: float, y: float, slope: Value) -> float:
    """The x at which the line of the given slope through (x, y) meets the curve."""
    linear, constant = b_1 - float(slope), y - float(slope) * x
    return (math.sqrt(linear**2 + 4 * b_2 * constant) - linear) / (2 * b_2)


@curved.number(
    "What is the liquid's mole fraction at the interface, $x_i$?",
    sensible=(0.004, 0.009),
    tolerance=0.015,
    hints=[
        "Equate the fluxes through the two films, with $y_i$ on the curve.",
        "That is a quadratic in $x_i$. The root that you want lies between $x$ and $x^*$.",
    ],
)
def x_i(b_1: float, b_2: float, x: float, y: float, k_x: Value, k_y: Value) -> float:
    return _meets(b_1, b_2, x, y, -k_x / k_y)


@x_i.mistake("wrong sign of the tie line", _WRONG_SIGN)
def _(b_1: float, b_2: float, x: float, y: float, k_x: Value, k_y: Value) -> float:
    return _meets(b_1, b_2, x, y, k_x / k_y)


@x_i.mistake("tie line's slope upside down", _UPSIDE_DOWN)
def _(b_1: float, b_2: float, x: float, y: float, k_x: Value, k_y: Value) -> float:
    return _meets(b_1, b_2, x, y, -k_y / k_x)


@x_i.mistake(
    "x* for x_i",
    "That is $x^*$, in equilibrium with the bulk gas. Is the gas at the interface as rich as that?",
)
def _(b_1: float, b_2: float, x: float, y: float) -> float:
    return _meets(b_1, b_2, x, y, 0)


@curved.number(
    "What is the chord slope $m'$?",
    sensible=(1, 2.2),
    hints=["Which two points of the curve does this chord join? Sketch it, with the tie line."],
)
def chord(b_1: float, b_2: float, x: float, x_i: float) -> float:
    return b_1 + b_2 * (x + x_i)


@chord.mistake(
    "m″ for m′",
    "That is $m''$, the chord from the interface up to $x^*$. Which chord spans the liquid film?",
)
def _(b_1: float, b_2: float, x: float, y: float, x_i: float) -> float:
    return b_1 + b_2 * (x_i + _meets(b_1, b_2, x, y, 0))


@chord.mistake(
    "chord from the origin",
    "That is $y_i/x_i$, a chord from the origin. But this liquid is not clean. Where on the curve "
    "should the chord start?",
)
def _(b_1: float, b_2: float, x_i: float) -> float:
    return b_1 + b_2 * x_i


@chord.mistake(
    "tangent for chord",
    "That is the curve's slope at the interface. Which slope turns the whole drop $x_i - x$ into "
    "$y_i - y^*$?",
)
def _(b_1: float, b_2: float, x_i: float) -> float:
    return b_1 + 2 * b_2 * x_i


@curved.number(
    "What is $K_y$ at this level?",
    FLUX,
    sensible=(4e-4, 9e-4),
    hints=["The resistances still add, with a chord slope in place of $m$."],
)
def local_K_y(k_y: Value, k_x: Value, chord: float) -> Value:
    return 1 / (1 / k_y + chord / k_x)


@local_K_y.mistake(
    "slope at the origin",
    "You have used $b_1$, the slope at the origin. How steep is the curve across the liquid film?",
)
def _(k_y: Value, k_x: Value, b_1: float) -> Value:
    return 1 / (1 / k_y + b_1 / k_x)


rich = Problem(
    "films_rich_gas",
    "A rich gas",
    """
    At the bottom of an absorber the gas has $y$ = [[y]] and the liquid has $x$ = [[x]].
    Equilibrium is $y^* = m x$ with $m$ = [[m]]. The carrier gas does not dissolve and the solvent
    does not evaporate, so both films are stagnant. The equimolar coefficients are
    $k'_y$ = [[k_y_prime]] and $k'_x$ = [[k_x_prime]].
    """,
)


@rich.numbers
def _(draw: Draw) -> Givens:
    return {
        "y": draw.between(0.54, 0.60, 0.01),
        "x": draw.between(0.02, 0.04, 0.005),
        "m": draw.between(1.2, 1.6, 0.05),
        "k_y_prime": draw.between(0.001, 0.0014, 0.0001, FLUX),
        "k_x_prime": draw.between(0.003, 0.004, 0.0002, FLUX),
        "duty": draw.choice([Q(n, "kmol/h") for n in (18, 27, 36)]),
    }


@rich.function(
    "Write the flux through a stagnant gas film as a function of plain numbers.",
    {"k_y_prime": (0.001, 0.003), "y": (0.3, 0.6), "y_i": (0.05, 0.2)},
    hints=[
        "The drift towards the interface makes the flux larger than $k'_y(y - y_i)$.",
        "Use the log mean of the carrier's mole fractions at the two faces of the film.",
    ],
)
def film_flux(k_y_prime: float, y: float, y_i: float) -> float:
    return k_y_prime * math.log((1 - y_i) / (1 - y))


_NO_DRIFT = (
    "That is for equimolar counter-diffusion. Here nothing comes back across the films. What does "
    "the drift do to the flux law?"
)
_LOG_TEN = "You have used a logarithm to base 10. Which one comes from integrating $1/(1-u)$?"


@film_flux.mistake("equimolar for stagnant", _NO_DRIFT)
def _(k_y_prime: float, y: float, y_i: float) -> float:
    return k_y_prime * (y - y_i)


@film_flux.mistake("log₁₀ for ln", _LOG_TEN)
def _(k_y_prime: float, y: float, y_i: float) -> float:
    return k_y_prime * math.log10((1 - y_i) / (1 - y))


@film_flux.mistake(
    "multiplied by y_BM",
    "You have multiplied by $y_{BM}$, which lowers the flux. Does the drift help or hinder?",
)
def _(k_y_prime: float, y: float, y_i: float) -> float:
    return k_y_prime * (y - y_i) ** 2 / math.log((1 - y_i) / (1 - y))


@film_flux.mistake(
    "log mean of the solute",
    "Your log mean is of $y$ and $y_i$. Whose mole fractions belong in $y_{BM}$?",
)
def _(k_y_prime: float, y: float, y_i: float) -> float:
    return k_y_prime * math.log(y / y_i)


@rich.number(
    "What is $y_i$?",
    sensible=(0.15, 0.4),
    hints=[
        "The liquid film obeys the same law, from $x_i$ to $x$. The two fluxes must be equal.",
        "Search for $x_i$ with `brentq`, or use `mt.interface` with `stagnant=True`.",
    ],
)
def y_i(x: float, y: float, m: float, k_x_prime: Value, k_y_prime: Value) -> Value:
    return mt.interface(mt.Henry(m=m), x=x, y=y, k_x=k_x_prime, k_y=k_y_prime, stagnant=True).y_i


@y_i.mistake("equimolar for stagnant", _NO_DRIFT)
def _(x: float, y: float, m: float, k_x_prime: Value, k_y_prime: Value) -> Value:
    return tie_line_end(x, y, m, -k_x_prime / k_y_prime)


@rich.number(
    "At these conditions, what area of interface would absorb [[duty]] of solute?",
    "m^2",
    sensible=(5, 30),
    hints=["Your function gives the flux. Put it and the duty in the same unit of time."],
)
def area_needed(duty: Value, k_y_prime: Value, y: float, y_i: float) -> Value:
    return duty / (k_y_prime * math.log((1 - y_i) / (1 - y)))


mistakes.lost_3600(area_needed, "Your duty is per hour. What is your flux per?")


@area_needed.mistake("equimolar for stagnant", _NO_DRIFT)
def _(duty: Value, k_y_prime: Value, y: float, y_i: float) -> Value:
    return duty / (k_y_prime * (y - y_i))


mistakes.log_10_for_ln(area_needed, _LOG_TEN, power=-1)


PROBLEMS = [in_series, formulas, bubble, find_the_error, curved, rich]

either_basis = Problem("films_check_either_basis", "Either basis")


@either_basis.choice(
    "Ammonia is gas-film controlled. Does that make $N_A = K_x(x^* - x)$ wrong for it?",
    {"no": "", "yes": "Look at the sum for $1/K_x$. Is the gas film left out of it?"},
    hints=["$K_x$ is an overall coefficient, not the liquid film's $k_x$."],
)
def is_wrong() -> str:
    return "no"


drift = Problem("films_check_drift", "The drift")


@drift.number(
    "Across a stagnant gas film, $y$ falls from 0.50 to 0. By what factor does the drift raise "
    "the flux?",
    hints=["What are the carrier's mole fractions at the two faces?", "Take their log mean."],
)
def factor() -> float:
    return 2 * math.log(2)


@factor.mistake("multiplied by y_BM", "That is $y_{BM}$ itself. Does it multiply or divide $k'_y$?")
def _() -> float:
    return 0.5 / math.log(2)


@factor.mistake(
    "arithmetic for log mean", "You have used the ordinary mean. Which mean did the integral give?"
)
def _() -> float:
    return 1 / 0.75


CHECKS = [either_basis, drift]
