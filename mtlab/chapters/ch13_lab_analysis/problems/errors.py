"""How errors add."""

import math

from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem

from . import shared

problem = Problem(
    "lab_errors",
    "How errors add",
    """
    A caustic solution destroys a dilute solute, so $N_{OG} = \\ln(y_\\mathrm{in}/y_\\mathrm{out})$
    and $K_ya = G\\,N_{OG}/(Z\\,A_T)$. The readings' errors are small and independent, and the
    bed's size is exact.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "y_in": draw.between(0.009, 0.012, 0.0002),
        "y_out": draw.between(0.005, 0.006, 0.0001),
        "y_error": draw.between(0.02, 0.03, 0.005),
        "flow_error": draw.between(0.03, 0.05, 0.005),
    }


@problem.expression(
    "An analyser has the same standard deviation $s$, in mole fraction, at any reading. Find the "
    "standard deviation of $N_{OG}$.",
    {"s": (0.0001, 0.0003), "y_in": (0.008, 0.012), "y_out": (0.003, 0.006)},
    hints=[
        "Differentiate $N_{OG}$ with respect to each reading, and multiply by $s$.",
        "Independent errors add as squares.",
    ],
)
def sigma_N(s: float, y_in: float, y_out: float) -> float:
    return s * math.hypot(1 / y_in, 1 / y_out)


@sigma_N.mistake(
    "errors added directly",
    "That is the worst case, in which both readings err the unlucky way at once. How do "
    "independent errors add?",
)
def _(s: float, y_in: float, y_out: float) -> float:
    return s * (1 / y_in + 1 / y_out)


@sigma_N.mistake("variance for standard deviation", shared.NO_ROOT)
def _(s: float, y_in: float, y_out: float) -> float:
    return s**2 * (1 / y_in**2 + 1 / y_out**2)


@sigma_N.mistake(
    "errors cancelled",
    "You have let one reading's error cancel the other's. Must they err the same way?",
)
def _(s: float, y_in: float, y_out: float) -> float:
    return s * (1 / y_out - 1 / y_in)


@sigma_N.mistake(
    "errors cancelled",
    "You have let one reading's error cancel the other's. Can a standard deviation be negative?",
)
def _(s: float, y_in: float, y_out: float) -> float:
    return s * (1 / y_in - 1 / y_out)


@sigma_N.mistake(
    "squares subtracted",
    "You have subtracted the squares. What does squaring do to a negative derivative?",
)
def _(s: float, y_in: float, y_out: float) -> float:
    return s * math.sqrt(1 / y_out**2 - 1 / y_in**2)


@sigma_N.mistake("one reading only", "That counts the outlet's error alone. Is the inlet exact?")
def _(s: float, y_out: float) -> float:
    return s / y_out


@sigma_N.mistake("one reading only", "That counts the inlet's error alone. Is the outlet exact?")
def _(s: float, y_in: float) -> float:
    return s / y_in


@sigma_N.mistake(
    "derivatives left out",
    "That is the error of a difference of two readings. How far does each move the logarithm?",
)
def _(s: float) -> float:
    return math.sqrt(2) * s


@sigma_N.mistake(
    "relative for absolute error",
    "That is the error as a fraction of $N_{OG}$. What is the standard deviation itself?",
)
def _(s: float, y_in: float, y_out: float) -> float:
    return s * math.hypot(1 / y_in, 1 / y_out) / math.log(y_in / y_out)


@sigma_N.mistake(
    "rule for a product used on a logarithm",
    "You have given $N_{OG}$ the relative error of the ratio inside it. What is the derivative "
    "of a logarithm?",
)
def _(s: float, y_in: float, y_out: float) -> float:
    return s * math.hypot(1 / y_in, 1 / y_out) * math.log(y_in / y_out)


@sigma_N.mistake(
    "logarithm left out",
    "That is the error of the ratio of the readings. What does the logarithm do to it?",
)
def _(s: float, y_in: float, y_out: float) -> float:
    return s * math.hypot(1 / y_in, 1 / y_out) * y_in / y_out


@sigma_N.mistake(
    "two standard deviations for one", "That is the reach of a 95 % interval. What is asked for?"
)
def _(s: float, y_in: float, y_out: float) -> float:
    return 2 * s * math.hypot(1 / y_in, 1 / y_out)


@problem.step("the run's $N_{OG}$")
def units(y_in: float, y_out: float) -> float:
    return math.log(y_in / y_out)


mistakes.log_10_for_ln(units)


@problem.step("the standard deviation of $N_{OG}$")
def spread(y_error: float) -> float:
    return math.sqrt(2) * y_error


@spread.mistake("one reading only", "You have counted one reading's error. How many are in it?")
def _(y_error: float) -> float:
    return y_error


@spread.mistake(
    "readings' errors added directly",
    "You have added the two readings' errors directly. How do independent errors add?",
)
def _(y_error: float) -> float:
    return 2 * y_error


@spread.mistake(
    "one error for both readings",
    "You have used part (a) with the inlet's error for both readings. Is this analyser's error "
    "the same at any reading?",
)
def _(y_in: float, y_out: float, y_error: float) -> float:
    return y_error * math.hypot(1, y_in / y_out)


@spread.mistake(
    "one error for both readings",
    "You have used part (a) with the outlet's error for both readings. Is this analyser's error "
    "the same at any reading?",
)
def _(y_in: float, y_out: float, y_error: float) -> float:
    return y_error * math.hypot(1, y_out / y_in)


@spread.mistake(
    "percentage for a mole fraction",
    "You have put the percentage into part (a) as $s$. What is it a percentage of?",
)
def _(y_in: float, y_out: float, y_error: float) -> float:
    return y_error * math.hypot(1 / y_in, 1 / y_out)


@problem.step("the standard deviation of $N_{OG}$, as a fraction of it")
def on_units(spread: float, units: float) -> float:
    return spread / units


@on_units.mistake(
    "analyser's share given to the units",
    "You have given $N_{OG}$ the percentage error of one reading. How do the two readings' "
    "errors pass through the logarithm?",
)
def _(y_error: float) -> float:
    return y_error


@on_units.mistake(
    "multiplied by the units", "You have multiplied by $N_{OG}$. What makes an error a share?"
)
def _(spread: float, units: float) -> float:
    return spread * units


shared.add_combined_error(problem)


@problem.number(
    "Another analyser has a standard deviation of [[y_error:%]] of each reading, and reads "
    "$y_\\mathrm{in}$ = [[y_in]] and $y_\\mathrm{out}$ = [[y_out]]. That of $G$ is "
    "[[flow_error:%]]. How far does the 95 % interval of $K_ya$ reach each way (two standard "
    "deviations), as a fraction of $K_ya$?",
    sensible=(0.08, 0.25),
    possible=(0, math.inf),
    hints=[
        "Find the standard deviation of $N_{OG}$, then divide it by $N_{OG}$.",
        "In a product, it is the relative errors that add as squares.",
    ],
)
def reach(on_K_ya: float) -> float:
    return 2 * on_K_ya


shared.add_other_intervals(reach)


@reach.mistake(
    "absolute for relative error",
    "You have combined the error of $N_{OG}$ itself with a percentage. "
    "What share of $N_{OG}$ is it?",
)
def _(y_error: float, flow_error: float) -> float:
    return 2 * math.hypot(math.sqrt(2) * y_error, flow_error)


@reach.mistake(
    "worst case for independent errors",
    "That is the worst case, in which all three readings err the unlucky way at once. How do "
    "independent errors add?",
)
def _(y_error: float, flow_error: float, units: float) -> float:
    return 2 * (2 * y_error / units + flow_error)
