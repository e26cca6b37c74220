"""What several of this chapter's problems use."""

import math

from mtlab.units import Value

DENSITY = "kg/m^3"
LOST_3600 = "Your flow is per hour, and your velocity is per second."
AT_FLOOD = "A tower of that size would be just flooding. At what velocity is this one to run?"
#: Name, F_p in 1/ft, f_p, and dry surface in m²/m³.
PACKINGS = [
    ("1 in ceramic Intalox saddles", 92, 1.54, 256),
    ("1 in ceramic Berl saddles", 110, 1.36, 249),
    ("1 in metal Pall rings", 56, 1.54, 207),
    ("1.5 in ceramic Berl saddles", 65, 1.07, 151),
]


def plain(ratio: Value) -> float:
    return float(ratio.m_as(""))


def density_root(rho_G: Value, rho_L: Value) -> float:
    return math.sqrt(plain((rho_L - rho_G) / rho_G))
