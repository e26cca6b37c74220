"""What several of this chapter's problems use."""

from mtlab.units import Value

STAGES = (
    "stages for transfer units",
    "You have counted equilibrium stages, by Kremser's equation. Colburn's has the same long "
    "logarithm, but what is it divided by?",
)


def absorption_factor(gas: Value, liquid: Value, m: float) -> float:
    return float(liquid / (m * gas))
