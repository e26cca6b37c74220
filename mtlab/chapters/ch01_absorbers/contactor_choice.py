"""Trays or packing? The rules of thumb of chapter 1, applied to one duty.

The rules and their numbers are those of A. Al-Matar, Separation Operations 1, University of
Jordan, and of unsigned lecture notes on gas-liquid contactors. They do not rank the rules, so
here each reason counts once. The advice says where to start; it is not a design.
"""

import math
from collections.abc import Collection
from dataclasses import dataclass
from typing import NamedTuple

from mtlab.errors import unknown_name

#: Below this diameter, in m, trays are hard to fit and to reach.
NARROW = 0.5
#: Above this pressure, in bar (200 psi), structured packing is best avoided.
HIGH_PRESSURE = 13.8
#: The typical ratio of the most gas to the least that each can take.
PACKING_TURNDOWN, SIEVE_TURNDOWN, VALVE_TURNDOWN, CAP_TURNDOWN = 2, 2, 4, 5
#: "high" is over 24 m³/(m² h), or 10 gpm/ft². The sources put no number on the two extremes.
LIQUID_LOADS = ("very low", "moderate", "high", "extreme")
FEATURES = (
    "foaming", "corrosive", "solids", "low pressure drop", "cooling", "small hold-up", "retrofit",
)  # fmt: skip


@dataclass(frozen=True)
class Duty:
    """What a column must cope with. Pressure is in bar absolute, and diameter in m."""

    pressure: float = 1.0
    diameter: float = 1.0
    turndown: float = 1.0
    liquid_load: str = "moderate"
    features: Collection[str] = ()

    def __post_init__(self) -> None:
        for name, value, unit in (
            ("pressure", self.pressure, "bar"),
            ("diameter", self.diameter, "m"),
        ):
            if not 0 < value < math.inf:
                raise ValueError(f"The {name} must be more than 0 {unit}, but it is {value}.")
        if not self.turndown >= 1:
            raise ValueError(
                "Turndown is the most gas divided by the least, so it is at least 1, "
                f"but it is {self.turndown}."
            )
        if self.liquid_load not in LIQUID_LOADS:
            raise unknown_name("liquid load", self.liquid_load, LIQUID_LOADS)
        if isinstance(self.features, str):
            raise ValueError(f"Give the features as a list, such as [{self.features!r}].")
        for feature in self.features:
            if feature not in FEATURES:
                raise unknown_name("feature", feature, FEATURES)


class Case(NamedTuple):
    """The case for trays or for packing: the reasons, the kind to use, and why that kind."""

    reasons: tuple[str, ...]
    kind: str
    why: str


class Advice(NamedTuple):
    trays: Case
    packing: Case

    @property
    def choice(self) -> str:
        """Whichever of "trays" and "packing" has more reasons, or "either" if neither has."""
        lead = len(self.trays.reasons) - len(self.packing.reasons)
        return "trays" if lead > 0 else "packing" if lead < 0 else "either"


def _holding(*rules: tuple[bool, str]) -> tuple[str, ...]:
    return tuple(reason for applies, reason in rules if applies)


def _case_for_trays(duty: Duty) -> Case:
    reasons = _holding(
        (duty.turndown > PACKING_TURNDOWN, "Packing turns down only about 2 to 1."),
        (duty.liquid_load == "very low", "So little liquid would not wet packing."),
        (duty.liquid_load == "extreme", "Trays can carry extreme liquid flows."),
        ("solids" in duty.features, "Trays pass solids and are easier to clean."),
        ("cooling" in duty.features, "Cooling coils fit in the pool on a tray."),
    )
    if duty.turndown <= SIEVE_TURNDOWN:
        return Case(reasons, "sieve trays", "the cheapest, and the turndown is enough")
    if duty.turndown <= VALVE_TURNDOWN:
        return Case(reasons, "valve trays", "a sieve tray would weep at the least gas")
    if duty.turndown <= CAP_TURNDOWN:
        return Case(reasons, "bubble-cap trays", "costly, but valves turn down only 4 to 1")
    return Case(reasons, "bubble-cap trays", "though even they turn down only 5 to 1")


def _case_for_packing(duty: Duty) -> Case:
    drop_matters = duty.pressure < 1 or "low pressure drop" in duty.features
    retrofit = "retrofit" in duty.features
    against_structured = _holding(
        (duty.pressure > HIGH_PRESSURE, "the pressure is too high for structured"),
        (duty.liquid_load in ("high", "extreme"), "there is too much liquid for structured"),
    )
    reasons = _holding(
        (duty.pressure < 1, "A vacuum needs a low pressure drop."),
        (drop_matters and duty.pressure >= 1, "Packing has the lower pressure drop."),
        (duty.diameter < NARROW, "Trays are hard to fit in under 0.5 m."),
        ("foaming" in duty.features, "Films raise less foam than bubbles do."),
        ("corrosive" in duty.features, "Ceramic and plastic resist corrosion."),
        ("small hold-up" in duty.features, "Packing holds less liquid."),
        (retrofit and not against_structured, "It gets more from an old tray shell."),
    )
    if against_structured:
        kind, why = "random packing", against_structured[0]
    elif drop_matters:
        kind, why = "structured packing", "costly, but has the lowest pressure drop"
    elif retrofit:
        kind, why = "structured packing", "costly, but it adds capacity and stages"
    else:
        kind, why = "random packing", "the cheapest; nothing calls for structured"
    return Case(reasons, kind, why)


def advise(duty: Duty) -> Advice:
    """Set out the case for trays and the case for packing.

    Examples
    --------
    >>> advice = advise(Duty(turndown=3, features=["solids"]))
    >>> advice.choice, advice.trays.kind
    ('trays', 'valve trays')
    """
    return Advice(_case_for_trays(duty), _case_for_packing(duty))
