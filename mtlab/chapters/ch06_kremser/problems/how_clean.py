"""How clean must the solvent be?"""

from mtlab.chapters.common.equations import kremser_share
from mtlab.homework import Problem

from .shared import EXPONENT, INVERTED

problem = Problem(
    "kremser_how_clean",
    "How clean must the solvent be?",
    """
    An absorber has $N$ ideal stages and an absorption factor $A > 1$. It must take a dilute gas
    from $y_\\mathrm{in}$ down to $y_\\mathrm{out}$. Equilibrium is $y^* = mx$.
    """,
)


def _loading(y_in: float, y_out: float, m: float, f: float) -> float:
    return (y_in - (y_in - y_out) / f) / m


@problem.expression(
    "Find the greatest $x_\\mathrm{in}$ that the solvent may have.",
    {"y_in": (0.015, 0.02), "y_out": (0.004, 0.006), "m": (1.2, 2.5), "A": (1.3, 1.6), "N": (3, 5)},
    hints=[
        "$A$ and $N$ fix $f$, whatever the solvent holds.",
        "Set the definition of $f$ equal to Kremser's equation, and solve for $x_\\mathrm{in}$.",
    ],
)
def loading(y_in: float, y_out: float, m: float, A: float, N: int) -> float:
    return _loading(y_in, y_out, m, kremser_share(A, N))


@loading.mistake(
    "limit of endless stages",
    "That solvent is in equilibrium with the leaving gas. How many stages would that take?",
)
def _(y_out: float, m: float) -> float:
    return y_out / m


@loading.mistake("N for N + 1", EXPONENT)
def _(y_in: float, y_out: float, m: float, A: float, N: int) -> float:
    return _loading(y_in, y_out, m, kremser_share(A, N - 1))


@loading.mistake("A for 1/A", INVERTED)
def _(y_in: float, y_out: float, m: float, A: float, N: int) -> float:
    return _loading(y_in, y_out, m, kremser_share(1 / A, N))
