"""Two formulas for a loop."""

from mtlab.homework import Problem
from mtlab.units import Value

from .shared import loop_recovery

problem = Problem(
    "loop_closed_forms",
    "Two formulas for a loop",
    """
    Make the chapter's assumptions: a steady state, straight lines in mole ratios and clean steam.
    The absorber has the factor $A$ and does the share $f_A$ of its best. The stripper removes the
    share $f_S$ of the solute that reaches it.
    """,
)


@problem.expression(
    "What $f_S$ is needed for a recovery $r$?",
    {"r": (0.7, 0.8), "f_A": (0.9, 0.97), "A": (1.5, 2.0)},
    hints=[
        "Start from the chapter's sum for $1/r$.",
        "Write $(1 - f_S)/f_S$ as $1/f_S - 1$, so that $f_S$ appears only once.",
    ],
)
def share_needed(r: float, f_A: float, A: float) -> float:
    return 1 / (1 + A * (1 / r - 1 / f_A))


@share_needed.mistake(
    "shares multiplied",
    "That comes from $r = f_Af_S$, as if what the stripper misses were lost. Where does it go?",
)
def _(r: float, f_A: float) -> float:
    return r / f_A


@share_needed.mistake(
    "A for 1/A", "Look at where $A$ stands in the stripper's term. Does it multiply or divide?"
)
def _(r: float, f_A: float, A: float) -> float:
    return 1 / (1 + (1 / r - 1 / f_A) / A)


@problem.expression(
    "To keep salts from building up, the share $b$ of the liquid that leaves the stripper is "
    "drained, and replaced by as much clean solvent. What share of the feed gas's solute does the "
    "absorber now take up?",
    {"f_A": (0.85, 0.97), "f_S": (0.4, 0.6), "A": (1.2, 1.6), "b": (0.15, 0.3)},
    hints=[
        "Only step 2 of the chapter's derivation changes.",
        "What share of $X_\\mathrm{rich}$ survives both the stripper and the drain?",
    ],
)
def with_purge(f_A: float, f_S: float, A: float, b: float) -> Value:
    return loop_recovery(A, f_A, 1 - (1 - b) * (1 - f_S))


@with_purge.mistake(
    "shares added",
    "You have put $f_S + b$ for $f_S$. Does the drain act on the rich liquid, or on what the "
    "stripper has left?",
)
def _(f_A: float, f_S: float, A: float, b: float) -> Value:
    return loop_recovery(A, f_A, f_S + b)


@with_purge.mistake(
    "purge left out", "That is the loop with no drain. What does clean solvent do to the loading?"
)
def _(f_A: float, f_S: float, A: float) -> Value:
    return loop_recovery(A, f_A, f_S)
