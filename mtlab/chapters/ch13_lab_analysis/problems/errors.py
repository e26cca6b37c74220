"""How errors add."""

import math

from mtlab.homework import Draw, Givens, Problem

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


@sigma_N.mistake("variance for standard deviation", "That is the variance. What step is left?")
def _(s: float, y_in: float, y_out: float) -> float:
    return s**2 * (1 / y_in**2 + 1 / y_out**2)


def _on_units(y_in: float, y_out: float, y_error: float) -> float:
    return math.sqrt(2) * y_error / math.log(y_in / y_out)


@problem.number(
    "Another analyser has a standard deviation of [[y_error:%]] of each reading, and reads "
    "$y_\\mathrm{in}$ = [[y_in]] and $y_\\mathrm{out}$ = [[y_out]]. That of $G$ is "
    "[[flow_error:%]]. How far does the 95 % interval of $K_ya$ reach each way (two standard "
    "deviations), as a fraction of $K_ya$?",
    sensible=(0.08, 0.25),
    hints=[
        "Find the standard deviation of $N_{OG}$, then divide it by $N_{OG}$.",
        "In a product, it is the relative errors that add as squares.",
    ],
)
def reach(y_in: float, y_out: float, y_error: float, flow_error: float) -> float:
    return 2 * math.hypot(_on_units(y_in, y_out, y_error), flow_error)


@reach.mistake("one standard deviation for two", "That interval holds only 68 %. How wide is 95 %?")
def _(reach: float) -> float:
    return reach / 2


@reach.mistake(
    "errors added directly",
    "You have added the errors of $G$ and $N_{OG}$. Must they err together?",
)
def _(y_in: float, y_out: float, y_error: float, flow_error: float) -> float:
    return 2 * (_on_units(y_in, y_out, y_error) + flow_error)


@reach.mistake(
    "absolute for relative error",
    "You have combined the error of $N_{OG}$ itself with a percentage. "
    "What share of $N_{OG}$ is it?",
)
def _(y_error: float, flow_error: float) -> float:
    return 2 * math.hypot(math.sqrt(2) * y_error, flow_error)
