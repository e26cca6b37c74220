"""From a flow meter's reading to a molar flow."""

import math
import re
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from mtlab import arguments
from mtlab.sheets.compositions import Conditions
from mtlab.sheets.headings import AMOUNTS, amount, spelled_out
from mtlab.units import PRESSURE, TEMPERATURE, FloatArray, Value, is_quantity

_GAS_CONSTANT = 8314.462618  # Pa m³/(kmol K)
_NORMAL = 101_325 / (_GAS_CONSTANT * 273.15)  # kmol/m³
_M_AIR = 28.96
_US_GALLON = 3.785411784e-3
_SECONDS = {"s": 1, "sec": 1, "min": 60, "minute": 60, "h": 3600, "hr": 3600, "hour": 3600}
_SHORT = {
    "lpm": "l/min", "lph": "l/h", "slpm": "sl/min", "slm": "sl/min", "nlpm": "nl/min",
    "sccm": "scc/min", "cfm": "ft3/min", "cfh": "ft3/h", "scfm": "sft3/min", "scfh": "sft3/h",
    "gpm": "gal/min", "gph": "gal/h",
}  # fmt: skip
_AMOUNT = "|".join(unit for sizes in AMOUNTS.values() for unit in sizes)
_FLOW = re.compile(
    rf"(?<![a-z])(?P<state>[ns]?)(?P<amount>gal|{_AMOUNT})s?"
    rf" ?(?:/|per) ?(?P<time>{'|'.join(_SECONDS)})\b"
)


class FlowUnit(NamedTuple):
    """`kind` is "mass", "mole", "volume" or "normal volume". `factor` leads to SI, in kmol."""

    kind: str
    factor: float
    words: str


def flow_unit(heading: str) -> FlowUnit | None:
    """The unit of flow in a heading, unless something else there could change its meaning."""
    text = re.sub(
        r"[a-z]+", lambda word: _SHORT.get(word[0], word[0]), spelled_out(heading).lower()
    )
    if not (found := _FLOW.search(text)):
        return None
    rest = re.sub(r"/ ?$", "", text[: found.start()]) + " " + text[found.end() :]
    if re.search(
        r"(?<![a-z\d])\d|[/^×%]|\b(per|stp|ntp|n|norm\w*|actual|uk|imp\w*|m2|ft2)\b", rest
    ):
        return None
    gallons = found["amount"] == "gal"
    kind, size = ("volume", _US_GALLON) if gallons else amount(found["amount"])
    if found["state"] and kind != "volume":
        return None
    kind = "normal volume" if found["state"] == "n" else kind
    return FlowUnit(kind, size / _SECONDS[found["time"]], "US gallons" if gallons else kind)


def from_scale(
    name: str, scale: Value | Callable[[Any], Value], readings: FloatArray
) -> tuple[FloatArray, FlowUnit]:
    """Readings in marks of a scale, as flows. `scale` is the flow at 100, or a calibration."""
    known = ~np.isnan(readings)
    if callable(scale):
        flows = arguments.on_arrays(scale, np.where(known, readings, np.nanmean(readings)))
    else:
        flows = scale * readings / 100 if is_quantity(scale) else None
    for kind, unit in {"volume": "m^3/s", "mass": "kg/s", "mole": "kmol/s"}.items():
        if is_quantity(flows) and flows.is_compatible_with(unit):
            values = np.where(known, flows.m_as(unit), np.nan)
            return values, FlowUnit(kind, 1.0, f"marks on {name}=, by {kind}")
    raise ValueError(
        f'{name} must be the flow at a reading of 100, such as Q("20 L/min"), or a function that '
        "turns a reading into a flow with its unit."
    )


def _calibration(calibrated_at: Any) -> tuple[float, float]:
    example = 'calibrated_at=(Q("20 degC"), Q("1 atm"))'
    if not isinstance(calibrated_at, tuple | list) or len(calibrated_at) != 2:
        raise ValueError(
            "A gas rotameter's scale holds at one temperature and pressure, which are printed on "
            f"it. Give them, as in {example}. For true volumes, give the gas's own."
        )
    units = arguments.Units(required=True)
    return (
        units.strip("The first entry of calibrated_at", calibrated_at[0], TEMPERATURE),
        units.strip("The second entry of calibrated_at", calibrated_at[1], PRESSURE),
    )


def gas_flow(
    readings: FloatArray, unit: FlowUnit, calibrated_at: Any, solute: Any, conditions: Conditions
) -> FloatArray:
    r"""The molar flow through the gas meter, whose stream has the mole fraction `solute`.

    A float rises until the drag, which goes as ρ v², bears its weight. So at one reading the true
    volume flow goes as 1/√ρ, and the molar flow of an ideal gas is

    .. math:: G = V_{read} \frac{P_0}{R T_0} \sqrt{\frac{P T_0}{P_0 T}}

    where the scale was calibrated with the same gas at T₀ and P₀.
    """
    flow = readings * unit.factor
    if unit.kind == "mole":
        return flow
    if unit.kind == "mass":
        conditions.assumed["the carrier gas is air"] = None
        because = "The gas flow is a mass flow that includes the solute"
        M = conditions.need("molar_mass", because) if np.any(solute) else 0.0
        return flow / (_M_AIR * (1 - solute) + M * solute)
    if unit.kind == "normal volume" and calibrated_at is None:
        conditions.assumed["normal volumes are true ones, at 0 °C and 1 atm"] = None
        return flow * _NORMAL
    T_0, P_0 = _calibration(calibrated_at)
    because = "A gas rotameter's reading depends on the state of the gas inside it"
    T, P = conditions.need("temperature", because), conditions.need("pressure", because)
    conditions.assumed["the gas rotameter was calibrated with the gas that it meters"] = None
    marked = _NORMAL if unit.kind == "normal volume" else P_0 / (_GAS_CONSTANT * T_0)
    return flow * marked * math.sqrt(P * T_0 / (P_0 * T))


def liquid_flow(readings: FloatArray, unit: FlowUnit, conditions: Conditions) -> FloatArray:
    """The molar flow of a dilute liquid."""
    flow, because = readings * unit.factor, f"The liquid flow is by {unit.kind}"
    if unit.kind == "mole":
        return flow
    if unit.kind == "mass":
        return flow / conditions.solvent_mass(because)
    return flow * conditions.molar_density(because)
