"""Bookkeeping for the ten HTU and NTU groupings: their symbols' values, and a table of formulas."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from mtlab.show.notation import latex
from mtlab.transfer.beds.films import interface
from mtlab.transfer.beds.transfer_units import log_mean
from mtlab.transfer.columns.column import Column
from mtlab.transfer.equilibrium.composition import to_ratio


def along_bed(
    column: Column, *, k_ya: float, k_xa: float, area: float, P: float, c: float
) -> dict[str, Any]:
    """The value of every symbol in the groupings, by name, from the lean end of a bed to the rich.

    The films are stagnant, and `k_ya` and `k_xa` are their primed coefficients. These, the pressure
    `P` and the liquid's molar density `c` are constant. All are plain numbers in consistent units.
    """
    lean, rich = sorted([column.y_out, column.y_in])
    y = np.geomspace(lean, rich, 401)
    x = column.operating_x(y)
    film = interface(column.curve, x=x, y=y, k_y=k_ya, k_x=k_xa, stagnant=True)
    gas = {"": y, "_i": film.y_i, "_star": film.y_star}
    liquid = {"": x, "_i": film.x_i, "_star": film.x_star}
    local = {
        "A_T": area, "P": P, "c": c, "G_s": column.carrier, "L_s": column.solvent,
        "G": column.carrier / (1 - y), "L": column.solvent / (1 - x),
        "m_prime": film.m_prime, "m_double_prime": film.m_double_prime,
        "k_ya_prime": k_ya, "K_ya_prime": film.K_y_prime,
        "k_xa_prime": k_xa, "K_xa_prime": film.K_x_prime,
        "k_Ga_prime": k_ya / P, "K_Ga_prime": film.K_y_prime / P,
        "k_La_prime": k_xa / c, "K_La_prime": film.K_x_prime / c,
        "K_Ya": film.K_y * (1 - y) * (1 - film.y_star),
        "K_Xa": film.K_x * (1 - x) * (1 - film.x_star),
    }  # fmt: skip
    for mark in gas:
        local |= {f"y{mark}": gas[mark], f"p{mark}": gas[mark] * P}
        local |= {f"x{mark}": liquid[mark], f"c_A{mark}": liquid[mark] * c}
        local |= {f"Y{mark}": to_ratio(gas[mark]), f"X{mark}": to_ratio(liquid[mark])}
    for mean, far_side in {"_BM": "_i", "_BM_star": "_star"}.items():
        y_BM, x_BM = log_mean(1 - y, 1 - gas[far_side]), log_mean(1 - x, 1 - liquid[far_side])
        local |= {f"y{mean}": y_BM, f"p{mean}": y_BM * P, f"x{mean}": x_BM, f"c{mean}": x_BM * c}
    return local


class _Formulas(NamedTuple):
    heading: Sequence[str]
    rows: list[Sequence[Any]]

    def __repr__(self) -> str:
        return "\n".join(" | ".join(map(str, row)) for row in [self.heading, *self.rows])

    def _repr_markdown_(self) -> str:
        typeset = [[rf"$\displaystyle {latex(cell)}$" for cell in row] for row in self.rows]
        lines = [self.heading, ["---"] * len(self.heading), *typeset]
        return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def formula_table(heading: Sequence[str], rows: Iterable[Sequence[Any]]) -> object:
    """Rows of sympy expressions, typeset as a table."""
    return _Formulas(heading, list(rows))
