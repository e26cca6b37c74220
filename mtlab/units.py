"""Quantities with units. pint is imported only when the first quantity is made."""

import re
import sys
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    import pint

#: A number, an array of numbers, or either with a unit.
Value: TypeAlias = Any
FloatArray: TypeAlias = NDArray[np.float64]

_TEMPERATURE = re.compile(
    r"\s*([-+]?[\d.]+(?:[eE][-+]?\d+)?)\s*(deg[CF]|°[CF]|celsius|fahrenheit)\s*"
)
# A comma is safe only as a thousands separator: pint would read "1,6 m" as 16 m.
_DECIMAL_COMMA = re.compile(r"\d,(?!\d{3}(?!\d))\d|(?<![\d.,])0,\d")
# pint would multiply the two parts of "30 000 kg/h", and get zero.
_SPACED_DIGITS = re.compile(r"^\s*[-+]?\d+\s+\d{3}")
# pint would read "1 1/2 in" as half an inch, "1½ in" as one inch and "1.2.3 m" as 0.36 m.
_SEVERAL_NUMBERS = re.compile(r"^\s*[-+]?(?:[\d.]+\s+\.?\d|\d*\.\d*\.|\d+-\d+/\d)|[¼-¾⅐-⅞]")
# The minus signs of typeset text, which pint would drop.
_MINUS_SIGNS = str.maketrans("\N{MINUS SIGN}\N{EN DASH}", "--")
# The product sign that pint prints from version 0.26, and that earlier versions cannot read.
_DOT_OPERATOR = re.compile("\N{DOT OPERATOR}(?![⁰¹²³⁴⁵⁶⁷⁸⁹])")
_RAISED = str.maketrans("0123456789.", "⁰¹²³⁴⁵⁶⁷⁸⁹\N{DOT OPERATOR}")


def registry() -> Any:
    """pint's application registry, which is taught the pound mole."""
    import pint

    units = pint.get_application_registry().get()
    if not hasattr(units, "pound_mole"):
        units.define("pound_mole = 453.59237 * mole = lbmol = lb_mol = lbmole")
    return units


def Q(value: Value, unit: Any = None) -> "pint.Quantity[Any]":
    """A number with a unit, as a pint quantity.

    Examples
    --------
    >>> print(f"{Q('100 lbmol/h').to('kmol/h'):.2f~P}")
    45.36 kmol/h
    >>> print(f"{Q('30 degC').to('K'):.2f~P}")
    303.15 K
    >>> Q([1, 2, 3], "m").shape
    (3,)
    """
    if isinstance(unit, str):
        unit = _DOT_OPERATOR.sub("·", unit)
    if isinstance(value, str) and unit is None:
        value = _DOT_OPERATOR.sub("·", value.translate(_MINUS_SIGNS))
        if _DECIMAL_COMMA.search(value):
            raise ValueError(f"Write the number in {value!r} with a decimal point, not a comma.")
        if _SPACED_DIGITS.search(value):
            raise ValueError(f"Write the number in {value!r} without a space among its digits.")
        if _SEVERAL_NUMBERS.search(value):
            raise ValueError(f"Write the number in {value!r} as one decimal number, such as 1.5.")
        if temperature := _TEMPERATURE.fullmatch(value):
            value, unit = float(temperature[1]), temperature[2]
    elif isinstance(value, list | tuple) and value and all(map(is_quantity, value)):
        unit = unit or value[0].units
        value = [item.m_as(unit) for item in value]
    units = registry()
    try:
        return units.Quantity(value, unit)
    except Exception as error:  # pint raises errors of many types for text that it cannot parse
        text = unit if isinstance(unit, str) and value is not None else value
        if not isinstance(text, str) or is_quantity(value):
            raise
        unknown = getattr(error, "unit_names", ())
        raise ValueError(
            f"Q cannot read {text!r}{f': it knows no unit {unknown[0]!r}' if unknown else ''}. "
            'Write powers with ^ or e, and moles as mol, kmol or lbmol, as in "7e-2 kmol/m^3/s".'
        ) from None


def is_quantity(value: object) -> bool:
    return hasattr(value, "magnitude") and hasattr(value, "units")


def symbols(quantity: Any) -> str:
    """A quantity's unit in symbols. pint's own spelling changes from one version to the next.

    >>> symbols(Q("3 uPa*s")), symbols(Q("2 kmol/s/m^3")), symbols(Q(4, "1/s"))
    ('µPa·s', 'kmol/m³/s', '1/s')
    """

    def factor(name: str, power: float) -> str:
        symbol = quantity._REGISTRY.get_symbol(name).replace("\N{GREEK SMALL LETTER MU}", "µ")
        return symbol if power == 1 else symbol + f"{power:g}".translate(_RAISED)

    powers = sorted(quantity.unit_items())
    top = "·".join(factor(name, power) for name, power in powers if power > 0)
    bottom = [factor(name, -power) for name, power in powers if power < 0]
    return "/".join([top or "1", *bottom]) if bottom else top


def printed(quantity: Any, style: str) -> str:
    """A quantity as text, with its number in a format such as ".3f"."""
    return f"{quantity.magnitude:{style}} {symbols(quantity)}".strip()


class Kind(NamedTuple):
    """A kind of quantity: what to call it in a message, and the unit the numerics use."""

    words: str
    unit: str


# One consistent set: kmol, kg, m, s, Pa, K.
AREA = Kind("an area", "m^2")
DENSITY = Kind("a density", "kg/m^3")
DIFFUSIVITY = Kind("a diffusivity", "m^2/s")
LENGTH = Kind("a length", "m")
MASS_FLOW = Kind("a mass flow", "kg/s")
MASS_FLUX = Kind("a mass flow per unit of cross-section", "kg/m^2/s")
MOLAR_DENSITY = Kind("a molar density", "kmol/m^3")
MOLAR_FLOW = Kind("a molar flow", "kmol/s")
MOLAR_MASS = Kind("a molar mass", "kg/kmol")
PRESSURE = Kind("a pressure", "Pa")
SPECIFIC_AREA = Kind("an area per unit of volume", "m^2/m^3")
SURFACE_TENSION = Kind("a surface tension", "N/m")
TEMPERATURE = Kind("a temperature", "K")
VELOCITY = Kind("a velocity", "m/s")
VISCOSITY = Kind("a viscosity", "Pa*s")

if "pint" in sys.modules:  # it costs nothing now, and lbmol then works in pint's own calls
    registry()
