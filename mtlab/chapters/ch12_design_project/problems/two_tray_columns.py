"""What a given loop does."""

from collections.abc import Callable

from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import kremser_share
from mtlab.homework import Draw, Givens, Problem
from mtlab.homework.problem import Part
from mtlab.units import Value

from .shared import A_LEFT_OUT, S_FOR_A, SHARES_MULTIPLIED, loop_recovery, packed_share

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


def _add_kremser_mistakes(share: Part, factor: str, stages: str, other_stages: str) -> None:
    """The strings name the column's own factor and stages, and the other column's stages."""

    def add(name: str, feedback: str, how: Callable[[float, int], float]) -> None:
        mistakes.spoil(share, name, feedback, lambda _, F, N: how(F, N), factor, stages)

    add(
        "N for N + 1",
        "That is the share for a column with one stage fewer. What is the power in Kremser's "
        "equation?",
        lambda F, N: kremser_share(F, N - 1),
    )
    add(
        "left for removed",
        "That is the share that is left untransferred. What share does the column do?",
        lambda F, N: 1 - kremser_share(F, N),
    )
    add(
        "the powers in Kremser differ",
        "You have the power $N$ on top, and $N + 1$ underneath. Should the two differ?",
        lambda F, N: (F**N - F) / (F ** (N + 1) - 1),
    )
    mistakes.spoil(
        share,
        "the other column's stages",
        "You have used the other column's number of stages. How many has this one?",
        lambda _, F, N: kremser_share(F, N),
        *(factor, other_stages),
    )


@problem.step("the absorption factor $A$")
def A(solvent: Value, m_cold: float, carrier: Value) -> Value:
    return solvent / (m_cold * carrier)


mistakes.upside_down(
    A, "A for 1/A", "Your factor is upside down. Should more oil make an absorber's factor larger?"
)


@A.mistake("the stripper's m in the absorber", "That is the hot slope. Which column is this?")
def _(solvent: Value, m_hot: float, carrier: Value) -> Value:
    return solvent / (m_hot * carrier)


@A.mistake("m left out", "That is $L_s/G_s$. With which slope does the factor compare it?")
def _(solvent: Value, carrier: Value) -> Value:
    return solvent / carrier


@problem.number(
    "What share $f_A$ of its best does the absorber do?",
    sensible=(0.7, 0.98),
    possible=(0, 1),
    hints=["The share depends only on the factor and the stages.", "Use Kremser's equation."],
)
def f_A(A: float, absorber_stages: int) -> float:
    return kremser_share(A, absorber_stages)


_add_kremser_mistakes(f_A, "A", "absorber_stages", "stripper_stages")
_COLBURN = "You have used Colburn's equation, which counts transfer units. Which one counts stages?"


@f_A.mistake("Colburn for Kremser", _COLBURN, slight=True)
def _(A: float, absorber_stages: int) -> float:
    return packed_share(A, absorber_stages)


@problem.step("the stripping factor $S$")
def S(m_hot: float, steam: Value, solvent: Value) -> Value:
    return m_hot * steam / solvent


mistakes.upside_down(
    S,
    "A for 1/A",
    "You have put $L/(mG)$ into a stripper's equation. Should more steam help or hinder it?",
)


@S.mistake(
    "S taken as 1/A",
    "You have turned the absorber's factor over. Has the stripper the same gas flow and slope?",
)
def _(solvent: Value, m_cold: float, carrier: Value) -> Value:
    return m_cold * carrier / solvent


@S.mistake(
    "the absorber's m in the stripper",
    "That is the cold slope. Why do we go to the trouble of heating the oil?",
)
def _(m_cold: float, steam: Value, solvent: Value) -> Value:
    return m_cold * steam / solvent


@S.mistake("feed gas for steam", "You have used the absorber's gas. What flows up the stripper?")
def _(m_hot: float, carrier: Value, solvent: Value) -> Value:
    return m_hot * carrier / solvent


@problem.number(
    "What share $f_S$ of the solute does the stripper remove?",
    sensible=(0.7, 0.98),
    possible=(0, 1),
    hints=["A stripper has its own factor, made from its own gas flow and its own slope."],
)
def f_S(S: float, stripper_stages: int) -> float:
    return kremser_share(S, stripper_stages)


_add_kremser_mistakes(f_S, "S", "stripper_stages", "absorber_stages")


@f_S.mistake("Colburn for Kremser", _COLBURN, slight=True)
def _(S: float, stripper_stages: int) -> float:
    return packed_share(S, stripper_stages)


@problem.number(
    "What share of the feed gas's solute does the loop recover?",
    sensible=(0.65, 0.9),
    possible=(0, 1),
    hints=[
        "The oil does not come back clean, so the absorber's best is less than everything.",
        "The chapter writes $1/r$ as a sum of two terms, one for each column.",
    ],
)
def recovery(A: float, f_A: float, f_S: float) -> float:
    return 1 / (1 / f_A + (1 - f_S) / (A * f_S))


@recovery.mistake(
    "lean solvent taken as clean",
    "That is $f_A$, the recovery with clean oil. What does this stripper leave in the oil?",
)
def _(f_A: float) -> float:
    return f_A


mistakes.upside_down(
    recovery, "1/r for r", "A recovery cannot be above 1. What does the sum of two terms give?"
)


# The next three can land near the key with this problem's numbers, but not with its successor's.
@recovery.mistake("shares multiplied", SHARES_MULTIPLIED, slight=True)
def _(f_A: float, f_S: float) -> float:
    return f_A * f_S


@recovery.mistake("S for A", S_FOR_A, slight=True)
def _(S: float, f_A: float, f_S: float) -> Value:
    return loop_recovery(S, f_A, f_S)


@recovery.mistake("A left out", A_LEFT_OUT, slight=True)
def _(f_A: float, f_S: float) -> Value:
    return loop_recovery(1, f_A, f_S)


@recovery.mistake(
    "losses added",
    "You have taken each column's shortfall away from 1. Is what the stripper misses lost?",
)
def _(f_A: float, f_S: float) -> float:
    return f_A + f_S - 1


@recovery.mistake(
    "two like resistances",
    "You have added $1/f_A$ and $1/f_S$. What should the stripper's term be, if it is perfect?",
)
def _(f_A: float, f_S: float) -> float:
    return 1 / (1 / f_A + 1 / f_S)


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
def weaker(A: float, f_A: float, f_S: float) -> str:
    return "absorber" if loop_recovery(A, 1, f_S) > loop_recovery(A, f_A, 1) else "stripper"
