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
