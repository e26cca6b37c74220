"""How clean must the solvent be?"""

from mtlab.chapters.common.equations import kremser_share
from mtlab.homework import Problem

from .shared import EXPONENT, INVERTED, PARALLEL, SHARES_SWAPPED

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


@loading.mistake("N + 2 for N + 1", EXPONENT)
def _(y_in: float, y_out: float, m: float, A: float, N: int) -> float:
    return _loading(y_in, y_out, m, kremser_share(A, N + 1))


@loading.mistake("f for φ", SHARES_SWAPPED)
def _(y_in: float, y_out: float, m: float, A: float, N: int) -> float:
    return _loading(y_in, y_out, m, 1 - kremser_share(A, N))


@loading.mistake("form for a factor of 1", PARALLEL)
def _(y_in: float, y_out: float, m: float, N: int) -> float:
    return _loading(y_in, y_out, m, N / (N + 1))


@loading.mistake(
    "y* for x",
    "That is the gas in equilibrium with the solvent. What is the solvent's own mole fraction?",
)
def _(m: float, y_in: float, y_out: float, A: float, N: int) -> float:
    return m * _loading(y_in, y_out, m, kremser_share(A, N))


@loading.mistake(
    "m for 1/m", "You have multiplied by $m$. In $y^* = mx$, which one have you found?"
)
def _(y_in: float, y_out: float, m: float, A: float, N: int) -> float:
    return _loading(y_in, y_out, 1 / m, kremser_share(A, N))


@loading.mistake(
    "floor at one end only",
    "You have measured the leaving gas from $mx_\\mathrm{in}$, but the entering gas from zero. How "
    "often does $x_\\mathrm{in}$ appear in $\\phi$?",
)
def _(y_out: float, A: float, N: int, y_in: float, m: float) -> float:
    return (y_out - (1 - kremser_share(A, N)) * y_in) / m


@loading.mistake(
    "multiplied by f",
    "You have multiplied the fall in $y$ by $f$. Is the most that could be transferred more than "
    "that fall, or less?",
)
def _(y_in: float, y_out: float, m: float, A: float, N: int) -> float:
    return _loading(y_in, y_out, m, 1 / kremser_share(A, N))
