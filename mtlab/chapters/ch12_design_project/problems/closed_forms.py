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
    "What $f_S$ is needed for a recovery $r$? Give it in terms of $r$, $f_A$ and $A$.",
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


@share_needed.mistake(
    "a perfect absorber", "That is for an absorber that does all of its best. Where is $f_A$?"
)
def _(r: float, A: float) -> float:
    return 1 / (1 + A * (1 / r - 1))


@share_needed.mistake(
    "left for removed", "That is the share that the stripper may leave. What must it remove?"
)
def _(r: float, f_A: float, A: float) -> float:
    return 1 - 1 / (1 + A * (1 / r - 1 / f_A))


@share_needed.mistake(
    "f_S lost from underneath",
    "You have taken the stripper's term as $(1 - f_S)/A$. What else is underneath it?",
)
def _(r: float, f_A: float, A: float) -> float:
    return 1 - A * (1 / r - 1 / f_A)


@share_needed.mistake(
    "left out the 1", "With $r = f_A$ your formula blows up. What should it give then?"
)
def _(r: float, f_A: float, A: float) -> float:
    return 1 / (A * (1 / r - 1 / f_A))


@share_needed.mistake(
    "stopped at (1 − f_S)/f_S", "That is $(1 - f_S)/f_S$. How do you get $f_S$ out of it?"
)
def _(r: float, f_A: float, A: float) -> float:
    return A * (1 / r - 1 / f_A)


@problem.expression(
    "To keep salts from building up, the share $b$ of the liquid that leaves the stripper is "
    "drained, and replaced by as much clean solvent. What share of the feed gas's solute does the "
    "absorber now take up? Give it in terms of $f_A$, $f_S$, $A$ and $b$.",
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


@with_purge.mistake(
    "drain hinders the stripper",
    "You have put $(1 - b)f_S$ for $f_S$. Does the drain leave the solvent dirtier, or cleaner?",
)
def _(f_A: float, f_S: float, A: float, b: float) -> Value:
    return loop_recovery(A, f_A, (1 - b) * f_S)


@with_purge.mistake(
    "drained for kept",
    "You have sent the share $b$ back to the absorber. Is that what is drained, or what is kept?",
)
def _(f_A: float, f_S: float, A: float, b: float) -> Value:
    return loop_recovery(A, f_A, 1 - b * (1 - f_S))


@with_purge.mistake(
    "drain in one place only",
    "You have changed the $1 - f_S$ on top of the stripper's term. The $f_S$ underneath is one "
    "minus that: does it stay the same?",
)
def _(f_A: float, f_S: float, A: float, b: float) -> float:
    return 1 / (1 / f_A + (1 - b) * (1 - f_S) / (A * f_S))


@with_purge.mistake(
    "less solvent",
    "You have cut $A$ by the drain. With the clean solvent added, does the absorber get any less?",
)
def _(f_A: float, f_S: float, A: float, b: float) -> Value:
    return loop_recovery((1 - b) * A, f_A, f_S)


@with_purge.mistake(
    "drain taken as a loss",
    "You have multiplied the recovery by $1 - b$. Does what is drained go back into the gas?",
)
def _(f_A: float, f_S: float, A: float, b: float) -> Value:
    return (1 - b) * loop_recovery(A, f_A, f_S)


@with_purge.mistake(
    "shares multiplied",
    "You have multiplied two shares, as if what the solvent keeps were lost. Where does it go?",
)
def _(f_A: float, f_S: float, b: float) -> float:
    return f_A * (1 - (1 - b) * (1 - f_S))
