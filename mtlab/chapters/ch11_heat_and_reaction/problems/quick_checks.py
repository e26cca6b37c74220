"""The chapter's quick checks, which are not marked."""

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.homework import Problem
from mtlab.units import Value

from .shared import C_P, Q_S

so2_warming = Problem("heat_check_so2", "The heat that we ignored")


@so2_warming.number(
    "The water of chapter 7 left with $x = 0.0025$ of SO₂, and we ignored the heat. If SO₂ gave "
    "out as much as ammonia does, by how much would that water warm?",
    "delta_degC",
    tolerance=0.04,
    hints=["Use step 2 of the derivation, with ammonia's $q_s$ and water's $c_p$."],
)
def warming() -> Value:
    return Q(Q_S * 0.0025 / C_P, "delta_degC")


mistakes.times(warming, 0.001, "kJ for J", "Your $q_s$ is in kJ, and your $c_p$ is in J.")

stirring = Problem("reaction_check_stirring", "Stronger stirring")


@stirring.choice(
    "A fast reaction has Ha = 20. Stronger stirring doubles $k_L$. With the same concentration at "
    "the interface, what happens to the flux?",
    {
        "no change": "",
        "doubles": "That would be so without reaction. What does a larger $k_L$ do to Ha?",
        "halves": "The enhancement factor halves. But what does it multiply?",
    },
    hints=["The flux is $\\beta k_L c_{A,i}$, and here $\\beta$ is very nearly Ha."],
)
def flux() -> str:
    return "no change"


CHECKS = [so2_warming, stirring]
