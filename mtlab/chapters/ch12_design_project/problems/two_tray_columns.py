"""What a given loop does."""

from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import kremser_share
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import loop_recovery

problem = Problem(
    "loop_two_tray_columns",
    "What a given loop does",
    """
    An oil goes round a loop at $L_s$ = [[solvent]]. The absorber has [[absorber_stages]]
    equilibrium stages and treats $G_s$ = [[carrier]] of gas, with $Y^* = mX$ and $m$ = [[m_cold]].
    The stripper has [[stripper_stages]] equilibrium stages and is fed [[steam]] of clean steam,
    with $Y^* = mX$ and $m$ = [[m_hot]]. No oil is lost, and no steam condenses.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    # One column is clearly the shorter, so that rounding cannot decide which is the weaker.
    absorber_stages, stripper_stages = draw.choice([(2, 4), (2, 5), (4, 2), (5, 2)])
    return {
        "solvent": draw.between(34, 37, 1, "kmol/h"),
        "carrier": draw.between(190, 210, 5, "kmol/h"),
        "steam": draw.between(15, 17, 0.5, "kmol/h"),
        "m_cold": draw.between(0.12, 0.13, 0.005),
        "m_hot": draw.between(3.0, 3.2, 0.1),
        "absorber_stages": absorber_stages,
        "stripper_stages": stripper_stages,
    }


_STAGE_SHORT = (
    "That is the share for a column with one stage fewer. What is the power in Kremser's equation?"
)


@problem.number(
    "What share $f_A$ of its best does the absorber do?",
    sensible=(0.7, 0.98),
    hints=["The share depends only on the factor and the stages.", "Use Kremser's equation."],
)
def f_A(solvent: Value, carrier: Value, m_cold: float, absorber_stages: int) -> Value:
    return kremser_share((solvent / (m_cold * carrier)).m_as(""), absorber_stages)


@f_A.mistake(
    "A for 1/A", "Your factor is upside down. Should more oil make an absorber's factor larger?"
)
def _(solvent: Value, carrier: Value, m_cold: float, absorber_stages: int) -> Value:
    return kremser_share((m_cold * carrier / solvent).m_as(""), absorber_stages)


@problem.number(
    "What share $f_S$ of the solute does the stripper remove?",
    sensible=(0.7, 0.98),
    hints=["A stripper has its own factor, made from its own gas flow and its own slope."],
)
def f_S(solvent: Value, steam: Value, m_hot: float, stripper_stages: int) -> Value:
    return kremser_share((m_hot * steam / solvent).m_as(""), stripper_stages)


@f_S.mistake(
    "A for 1/A",
    "You have put $L/(mG)$ into a stripper's equation. Should more steam help or hinder it?",
)
def _(solvent: Value, steam: Value, m_hot: float, stripper_stages: int) -> Value:
    return kremser_share((solvent / (m_hot * steam)).m_as(""), stripper_stages)


@f_S.mistake("N for N + 1", _STAGE_SHORT)
def _(solvent: Value, steam: Value, m_hot: float, stripper_stages: int) -> Value:
    return kremser_share((m_hot * steam / solvent).m_as(""), stripper_stages - 1)


@problem.number(
    "What share of the feed gas's solute does the loop recover?",
    sensible=(0.65, 0.9),
    hints=[
        "The oil does not come back clean, so the absorber's best is less than everything.",
        "The chapter writes $1/r$ as a sum of two terms, one for each column.",
    ],
)
def recovery(solvent: Value, carrier: Value, m_cold: float, f_A: float, f_S: float) -> Value:
    return loop_recovery((solvent / (m_cold * carrier)).m_as(""), f_A, f_S)


@recovery.mistake(
    "lean solvent taken as clean",
    "That is $f_A$, the recovery with clean oil. What does this stripper leave in the oil?",
)
def _(f_A: float) -> float:
    return f_A


mistakes.upside_down(
    recovery, "1/r for r", "A recovery cannot be above 1. What does the sum of two terms give?"
)


@problem.choice(
    "You may make one column infinitely tall, with the same flows. Which raises the recovery more?",
    {
        "absorber": "Put $f_A = 1$ in the sum for $1/r$, and then $f_S = 1$ instead. Which takes "
        "more off it? A taller absorber cannot make up for dirty oil.",
        "stripper": "Put $f_S = 1$ in the sum for $1/r$, and then $f_A = 1$ instead. Which takes "
        "more off it? Cleaner oil helps little if the gas slips through unwashed.",
    },
    hints=["Both factors are above 1, so an infinite column does all of its best."],
)
def weaker(solvent: Value, carrier: Value, m_cold: float, f_A: float, f_S: float) -> str:
    A = (solvent / (m_cold * carrier)).m_as("")
    return "absorber" if loop_recovery(A, 1, f_S) > loop_recovery(A, f_A, 1) else "stripper"
