"""An activity coefficient from one measurement, and what follows from it."""

from mtlab import Q
from mtlab.chapters.common.mistakes import spoil, upside_down
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

problem = Problem(
    "solubility_sealed_flask",
    "From a flask to a column",
    """
    Water and acetone are shaken with air in a sealed flask at [[temperature]], until nothing
    changes. The total pressure is then [[flask_pressure]], the water has $x$ = [[x_flask]] of
    acetone, and the air has $y$ = [[y_flask]]. These readings are made up. Pure acetone has
    $P_\\mathrm{sat}$ = [[P_sat]] at this temperature.

    At one level of a column at the same temperature and [[pressure]], air with $y$ = [[y]] meets
    water with $x$ = [[x]]. The gas is ideal, and both solutions are dilute.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    celsius, P_sat = draw.choice([(20, 24.7), (25, 30.8), (30, 38.0)])
    H = draw.between(6.6, 7.4, 0.1) * P_sat
    flask_kPa, kPa = draw.between(108, 116, 2), draw.between(210, 290, 10)
    x_flask, x = draw.between(0.003, 0.005, 0.0005), draw.between(0.007, 0.009, 0.0005)
    off_the_curve = draw.choice([0.7, 0.8, 1.25, 1.4])
    # Nudged, so that no tie can round either way.
    return {
        "temperature": Q(celsius, "degC"),
        "flask_pressure": Q(flask_kPa, "kPa"),
        "x_flask": x_flask,
        "y_flask": rounded(H * x_flask / flask_kPa * (1 + 1e-9)),
        "P_sat": Q(P_sat, "kPa"),
        "pressure": Q(kPa, "kPa"),
        "y": rounded(off_the_curve * H * x / kPa * (1 + 1e-9), 2),
        "x": x,
    }


@problem.step("acetone's partial pressure in the flask", "kPa")
def flask_partial(y_flask: float, flask_pressure: Value) -> Value:
    return y_flask * flask_pressure


@flask_partial.mistake(
    "column's pressure in the flask",
    "That uses the column's pressure. Under what pressure was the flask's air measured?",
)
def _(y_flask: float, pressure: Value) -> Value:
    return y_flask * pressure


@flask_partial.mistake(
    "1 atm for the flask's pressure", "That is for 1 atm. What is the total pressure in the flask?"
)
def _(y_flask: float) -> Value:
    return Q(y_flask, "atm")


@problem.step("the partial pressure that an ideal solution would exert", "kPa")
def ideal_partial(x_flask: float, P_sat: Value) -> Value:
    return x_flask * P_sat


@problem.number(
    "What is the activity coefficient of dilute acetone in water?",
    sensible=(6, 8),
    hints=[
        "Which pair of compositions is at equilibrium?",
        "Set the partial pressure that was measured against the one that Raoult's law predicts.",
    ],
)
def gamma(flask_partial: Value, ideal_partial: Value) -> Value:
    return flask_partial / ideal_partial


upside_down(
    gamma,
    "γ upside down",
    "That is the ideal pressure over the measured one. Does acetone escape more readily than "
    "Raoult's law says, or less?",
)


@gamma.mistake("m for γ", "That is $y/x$, the slope $m$ in the flask. What else is in $m$?")
def _(y_flask: float, x_flask: float) -> float:
    return y_flask / x_flask


@gamma.mistake("H for γ", "That is $p/x$ in kPa, Henry's constant. What else is in $H$?")
def _(flask_partial: Value, x_flask: float) -> float:
    return flask_partial.m_as("kPa") / x_flask


@gamma.mistake(
    "bulk compositions for equilibrium",
    "That uses the column's $x$ and $y$. Do you know that those two are in equilibrium?",
)
def _(y: float, x: float, pressure: Value, P_sat: Value) -> Value:
    return y * pressure / (x * P_sat)


@problem.choice(
    "What happens to the acetone at that level of the column?",
    {
        "absorbed": "That needs a gas richer than the one in equilibrium with the water. Did you "
        "compare $y$ with $x$, or with $y^*$ at the column's pressure?",
        "stripped": "That needs a gas leaner than the one in equilibrium with the water. Is your "
        "$y^*$ for the flask's pressure, or for the column's?",
        "nothing": "Transfer stops only at equilibrium. Is your point on the column's line?",
    },
    hints=["Which carries over from the flask to the column: $\\gamma$, or $m$?"],
)
def direction(gamma: float, P_sat: Value, x: float, y: float, pressure: Value) -> str:
    return "absorbed" if y * pressure > gamma * x * P_sat else "stripped"


@problem.step("the partial pressure of acetone that the column's water exerts", "kPa")
def exerted(gamma: float, x: float, P_sat: Value) -> Value:
    return gamma * x * P_sat


@exerted.mistake(
    "Raoult's law for a non-ideal solution",
    "That is for an ideal solution. What did the flask tell you about this one?",
)
def _(x: float, P_sat: Value) -> Value:
    return x * P_sat


@problem.number(
    "At what total pressure would those two streams, with the same mole fractions, exchange no "
    "acetone?",
    "kPa",
    sensible=(140, 430),
    points=2,
    hints=[
        "The water exerts the same partial pressure, whatever the total pressure is.",
        "Transfer stops when the gas's own partial pressure of acetone equals that.",
    ],
)
def no_transfer(exerted: Value, y: float) -> Value:
    return exerted / y


spoil(
    no_transfer,
    "pressure moved the wrong way",
    "You have moved the pressure the wrong way. Does raising it push acetone into the water, or "
    "out?",
    lambda balanced, P: P**2 / balanced,
    "pressure",
)


@no_transfer.mistake(
    "flask's slope in the column",
    "That takes the flask's $y/x$ as the slope at the column's pressure. Does $m$ depend on $P$?",
)
def _(no_transfer: Value, pressure: Value, flask_pressure: Value) -> Value:
    return no_transfer * pressure / flask_pressure


@no_transfer.mistake(
    "flask's compositions in the column",
    "That is where the flask's two phases are in equilibrium. Which streams are asked about?",
)
def _(flask_pressure: Value) -> Value:
    return flask_pressure
