"""Tray efficiency: from equilibrium stages to real trays."""

from dataclasses import dataclass

import numpy as np

from mtlab import arguments
from mtlab.errors import Feasibility
from mtlab.results import Result, figures
from mtlab.transfer.stages.stepping import Stages
from mtlab.units import VISCOSITY, Value

__all__ = ["RealTrays", "drickamer_bradford_efficiency", "lewis_efficiency", "real_trays"]


@dataclass(frozen=True, repr=False, eq=False)
class RealTrays(Result):
    """The trays that do the work of some equilibrium stages. See `real_trays`."""

    stages: Value
    efficiency: Value
    count: Value

    @property
    def whole(self) -> Value:
        """The count rounded up: the trays to build."""
        whole = np.maximum(np.ceil(self.count - 1e-9), 1)  # 2.1 / 0.3 is a hair over 7 in floats
        return whole if np.ndim(whole) else int(whole)

    def _summary(self) -> tuple[str, dict[str, str]]:
        return "Real trays", {
            "stages": "equilibrium stages",
            "efficiency": "overall efficiency",
            "count": "trays needed",
            "whole": "rounded up",
        }


def real_trays(stages: Value, efficiency: Value) -> RealTrays:
    r"""The real trays that match a number of equilibrium stages.

    .. math:: N_{real} = N / E_o

    Parameters
    ----------
    stages
        The equilibrium stages, not rounded: a number, or what `stages` returned.
    efficiency
        The overall efficiency, from 0 to 1. For a Murphree efficiency, see `lewis_efficiency`.

    Examples
    --------
    >>> trays = real_trays(2.33, efficiency=0.25)
    >>> print(f"{trays.count:.2f} {trays.whole}")
    9.32 10
    """
    if isinstance(stages, Stages):
        if np.any(stages.murphree != 1):
            raise ValueError(
                "These stages were stepped with a Murphree efficiency, so they are real trays "
                "already. Use their .whole, or step them again without murphree=."
            )
        stages = stages.count
    N = arguments.number("stages", stages, gaps=True)
    arguments.positive("stages", np.nan_to_num(N, nan=1.0))
    E_o = arguments.fraction("efficiency", efficiency, zero=False, one=True, gaps=True)
    shape = arguments.sweep_shape(stages=N, efficiency=E_o)
    return RealTrays(*(arguments.result(values, shape) for values in (N, E_o, N / E_o)))


def lewis_efficiency(murphree: Value, stripping_factor: Value) -> Value:
    r"""The overall efficiency of trays of one Murphree gas efficiency, by Lewis's relation.

    .. math:: E_o = \frac{\ln[1 + E_{MV} (S - 1)]}{\ln S}

    Holds for absorbers and strippers with straight operating and equilibrium lines. At S = 1 the
    two efficiencies are equal.

    Parameters
    ----------
    murphree
        Each tray's Murphree gas efficiency, from 0 to 1.
    stripping_factor
        S = m G / L, which many books call λ. For an absorber it is 1 / A, not A.

    Examples
    --------
    Example 5.1 of Benitez, Principles and Modern Applications of Mass Transfer Operations:

    >>> print(f"{lewis_efficiency(0.65, stripping_factor=1 / 1.573):.4f}")
    0.5965
    """
    E = arguments.fraction("murphree", murphree, zero=False, one=True)
    S = arguments.positive("stripping_factor", stripping_factor)
    arguments.sweep_shape(murphree=E, stripping_factor=S)
    change = E * (S - 1)
    with np.errstate(all="ignore"):
        # log1p keeps the digits near S = 1, and the plain sum keeps them near S = 0.
        per_tray = np.where(change > -0.5, np.log1p(change), np.log(1 - E + E * S))
        return arguments.result(np.where(S == 1, E, np.minimum(per_tray / np.log(S), 1)))


def drickamer_bradford_efficiency(viscosity: Value) -> Value:
    r"""The overall tray efficiency of a hydrocarbon absorber or stripper, as a share of 1.

    .. math:: E_o = 0.192 - 0.578 \log_{10}(\mu_L / \mathrm{cP})

    Drickamer and Bradford's fit to refinery columns. It is for hydrocarbon liquids from 0.2 to
    1.6 cP, and warns outside that range. Where it leaves 0 to 1 altogether, it is refused.

    Parameters
    ----------
    viscosity
        Of the liquid at the column's mean temperature, with its unit.

    Examples
    --------
    >>> from mtlab import Q
    >>> print(f"{drickamer_bradford_efficiency(Q('0.5 cP')):.3f}")
    0.366
    """
    pascal_seconds = arguments.Units(required=True).strip("viscosity", viscosity, VISCOSITY)
    centipoise = 1000 * pascal_seconds
    E_o = 0.192 - 0.578 * np.log10(centipoise)
    check = Feasibility(np.shape(E_o))
    check.require(
        (E_o > 0) & (E_o <= 1),
        lambda at: (
            f"At {figures(at(centipoise))} cP, Drickamer and Bradford's line gives an efficiency "
            f"of {100 * at(E_o):.1f} %, which means nothing. It is for hydrocarbons from 0.2 to "
            "1.6 cP: check the unit, or use an efficiency measured on a similar column."
        ),
    )
    check.report()
    # Rounded, so that a change of unit cannot push an end of the range outside it.
    usable = np.where(check.ok, centipoise, 1.0).round(12)
    arguments.warn_outside("Drickamer and Bradford's line", "viscosity", usable, 0.2, 1.6, "cP")
    return arguments.result(check.blank(E_o))
