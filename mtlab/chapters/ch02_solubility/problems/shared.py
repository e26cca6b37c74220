"""What several of this chapter's problems use."""

from mtlab import Q
from mtlab.units import Value

H_CP_UNIT = "mol/m^3/Pa"
C_WATER = Q(55_400, "mol/m^3")
T_TABLE = 298.15
#: 1/T − 1/T_0 is a difference of near-equal numbers, which three-figure working blurs.
VAN_T_HOFF_TOLERANCE = 0.03


def van_t_hoff_exponent(B: float, temperature: Value) -> float:
    return B * (1 / temperature.m_as("K") - 1 / T_TABLE)
