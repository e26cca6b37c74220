"""Kister's rules of thumb for the height equivalent to a theoretical plate (HETP)."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from mtlab import arguments
from mtlab.arguments import Units
from mtlab.errors import unknown_name
from mtlab.results import Result, figures
from mtlab.transfer.equipment.correlations import FOOT
from mtlab.units import LENGTH, SPECIFIC_AREA, Value

__all__ = ["kister_hetp"]

#: The one argument that each rule uses.
_NEEDS = {
    "random": "size",
    "structured": "specific_area",
    "viscous": None,
    "vacuum": "size",
    "small tower": "diameter",
    "high pressure": "specific_area",
}


@dataclass(frozen=True, repr=False, eq=False)
class HetpEstimate(Result):
    """What one of Kister's rules says: the HETP lies from `low` to `high`. See `kister_hetp`.

    The two are equal for a rule that gives one value, and `high` is infinite for a lower bound.
    """

    rule: str
    low: Value
    high: Value

    @property
    def hetp(self) -> Value:
        """The rule's one value. A range or a bound has none, and says so."""
        if self.rule == "viscous":
            raise ValueError(
                f"The viscous rule gives a range, {figures(self.low, 3)} to "
                f"{figures(self.high, 3)}, and no single HETP. Use .low and .high."
            )
        if self.rule == "high pressure":
            raise ValueError(
                "The high pressure rule gives only a lower bound: the HETP is more than "
                f"{figures(self.low, 3)}. That is .low, and a bed sized on it will be too short."
            )
        return self.low

    def _summary(self) -> tuple[str, dict[str, str]]:
        rows = {
            "viscous": {"low": "HETP, from", "high": "HETP, to"},
            "high pressure": {"low": "HETP is more than"},
        }
        return f"Kister's {self.rule} rule", rows.get(self.rule, {"hetp": "HETP"})


def _feet(rule: str, value: Value, units: Units) -> tuple[Any, Any]:
    """The least and the greatest HETP that a rule allows, in feet."""
    if rule == "viscous":
        return 5.0, 6.0
    if rule in ("structured", "high pressure"):
        feet = 100 / (units.strip("specific_area", value, SPECIFIC_AREA) * FOOT) + 1 / 3
        return feet, feet if rule == "structured" else np.full_like(feet, np.inf)
    if rule == "small tower":
        diameter = units.strip("diameter", value, LENGTH) / FOOT
        arguments.warn_outside("the small tower rule", "diameter", diameter.round(9), 0, 2, "ft")
        feet = np.maximum(diameter, 1.0)
    else:
        inches = 12 * units.strip("size", value, LENGTH) / FOOT
        feet = 1.5 * inches + (0.5 if rule == "vacuum" else 0)
    return feet, feet


def kister_hetp(
    rule: str, *, size: Value = None, specific_area: Value = None, diameter: Value = None
) -> HetpEstimate:
    """A first guess at the HETP, by one of six rules of thumb.

    ===============  ==========================================  ========================
    rule             for                                         HETP in ft
    ===============  ==========================================  ========================
    "random"         modern dumped packing, low viscosity        1.5 d_p
    "structured"     low to moderate pressure, low viscosity     100 / a_t + 1/3
    "viscous"        absorption in a viscous liquid              5 to 6
    "vacuum"         dumped packing under vacuum                 1.5 d_p + 0.5
    "small tower"    towers less than 2 ft across                D_T, but at least 1
    "high pressure"  structured packing at high pressure         more than 100 / a_t + 1/3
    ===============  ==========================================  ========================

    with d_p in inches, a_t in ft²/ft³ and D_T in feet; the arguments may come in any units, and
    the result is in metres. From H. Z. Kister, *Distillation Design* (1992). The rules take no
    account of the flows or the solute, and can be far too low for an absorber or a stripper.

    Parameters
    ----------
    size
        The nominal size d_p of a piece, such as `mtlab.packing(...).size`.
    specific_area
        The structured packing's surface a_t per unit of volume.
    diameter
        The tower's diameter D_T.

    Returns
    -------
    An estimate with `.low` and `.high`, and `.hetp` if the rule gives a single value.

    Examples
    --------
    >>> from mtlab import Q
    >>> print(f"{kister_hetp('random', size=Q('1.5 in')).hetp.to('ft'):.2f~P}")
    2.25 ft
    """
    name = " ".join(str(rule).casefold().replace("_", " ").replace("-", " ").split())
    if name not in _NEEDS:
        raise unknown_name("HETP rule", rule, _NEEDS)
    given = {"size": size, "specific_area": specific_area, "diameter": diameter}
    needed = _NEEDS[name]
    for argument, value in given.items():
        if value is not None and argument != needed:
            uses = f"It takes {needed}=." if needed else "It takes nothing but its name."
            raise ValueError(f"The {name} rule does not use {argument}=. {uses}")
    units = Units(required=True)
    low, high = _feet(name, given[needed] if needed else None, units)
    return HetpEstimate(name, units.attach(low * FOOT, LENGTH), units.attach(high * FOOT, LENGTH))
