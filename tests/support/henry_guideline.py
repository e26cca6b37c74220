"""Henry's constant in water, in Pa, from a source that mtlab does not use."""

import numpy as np
from chemicals.iapws import iapws92_Psat

#: A, B and C of the IAPWS guideline G7-04 on Henry's constant in water.
IAPWS = {
    "O2": (-9.44833, 4.43822, 11.42005),
    "N2": (-9.67578, 4.72162, 11.70585),
    "CO2": (-8.55445, 4.01195, 9.52345),
    "H2S": (-4.51499, 5.23538, 4.42126),
    "CH4": (-10.44708, 4.66491, 12.12986),
}


def guideline(gas, T):
    (A, B, C), T_r = IAPWS[gas], T / 647.096
    tau = 1 - T_r
    return iapws92_Psat(T) * np.exp((A + B * tau**0.355) / T_r + C * np.exp(tau) / T_r**0.41)
