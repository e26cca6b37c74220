"""One real tray."""

from mtlab.homework import Problem

from .shared import UPSIDE_DOWN

problem = Problem(
    "stages_one_real_tray",
    "One real tray",
    """
    A dilute gas with $y_\\mathrm{in}$ meets a liquid with $x_\\mathrm{in}$ on a single tray, whose
    Murphree gas efficiency is $E$. The flows $G$ and $L$ are constant, equilibrium is $y^* = mx$,
    and $S = mG/L$.
    """,
)


@problem.expression(
    "Find the mole fraction of the gas that leaves, in terms of the streams that enter.",
    {
        "y_in": (0.015, 0.03),
        "x_in": (0.001, 0.003),
        "m": (0.8, 2.0),
        "S": (0.5, 0.8),
        "E": (0.4, 0.7),
    },
    hints=[
        "Write Murphree's definition. Which liquid is its $y^*$ in equilibrium with?",
        "The tray's solute balance gives $x_\\mathrm{out}$. Put that in, and solve for the gas.",
    ],
)
def gas_leaving(y_in: float, x_in: float, m: float, S: float, E: float) -> float:
    return y_in - E * (y_in - m * x_in) / (1 + E * S)


@gas_leaving.mistake(
    "entering for leaving liquid",
    "You have taken $y^*$ from the liquid that enters the tray. Which liquid does Murphree use?",
)
def _(y_in: float, x_in: float, m: float, E: float) -> float:
    return y_in - E * (y_in - m * x_in)


@gas_leaving.mistake("A for 1/A", UPSIDE_DOWN)
def _(y_in: float, x_in: float, m: float, S: float, E: float) -> float:
    return y_in - E * (y_in - m * x_in) / (1 + E / S)


@gas_leaving.mistake(
    "share of an ideal stage",
    "That is $E$ times what an ideal stage would transfer. But a real tray's liquid leaves leaner "
    "than an ideal stage's. Which of the two sets $y^*$?",
)
def _(y_in: float, x_in: float, m: float, S: float, E: float) -> float:
    return y_in - E * (y_in - m * x_in) / (1 + S)


@gas_leaving.mistake(
    "an ideal stage", "That is the gas from an ideal stage. Where does $E$ come in?"
)
def _(y_in: float, m: float, x_in: float, S: float) -> float:
    return y_in - (y_in - m * x_in) / (1 + S)


@gas_leaving.mistake(
    "change for value", "That is the fall in $y$ over the tray. What is left in the gas?"
)
def _(E: float, y_in: float, m: float, x_in: float, S: float) -> float:
    return E * (y_in - m * x_in) / (1 + E * S)


@gas_leaving.mistake(
    "efficiency from the curve",
    "You have taken $E$ as the share of the way that is still to go. What should leave when $E = "
    "0$?",
)
def _(y_in: float, E: float, m: float, x_in: float, S: float) -> float:
    return y_in - (1 - E) * (y_in - m * x_in) / (1 + (1 - E) * S)


@gas_leaving.mistake(
    "efficiency on the liquid",
    "You have applied $E$ to the liquid's approach to equilibrium. Which phase is this efficiency "
    "defined on?",
)
def _(y_in: float, E: float, m: float, x_in: float, S: float) -> float:
    return y_in - E * (y_in - m * x_in) / (S + E)


@gas_leaving.mistake(
    "balance with the wrong sign",
    "Your liquid gets leaner as the gas does. Where does the solute that the gas loses go?",
)
def _(y_in: float, E: float, m: float, x_in: float, S: float) -> float:
    return y_in - E * (y_in - m * x_in) / (1 - E * S)


@gas_leaving.mistake(
    "S for G/L",
    "You have put $S$ for $G/L$ in the balance, so $m$ counts twice. What is $G/L$, in terms of "
    "$S$?",
)
def _(y_in: float, E: float, m: float, x_in: float, S: float) -> float:
    return y_in - E * (y_in - m * x_in) / (1 + E * m * S)


@gas_leaving.mistake(
    "solvent taken as clean",
    "That would be right for clean liquid. What does $x_\\mathrm{in}$ add to $y^*$?",
)
def _(y_in: float, E: float, S: float) -> float:
    return y_in - E * y_in / (1 + E * S)


@gas_leaving.mistake(
    "leaving gas left out of the balance",
    "Your liquid takes up all the solute that enters in the gas. The unknown belongs in the "
    "balance too: have you gathered it from both sides?",
)
def _(y_in: float, E: float, m: float, x_in: float, S: float) -> float:
    return y_in - E * (y_in - m * x_in - S * y_in)
