"""Design a loop, and then run it short of steam."""

from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import kremser_share
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from . import design_absorber, design_stripper
from .shared import (
    A_LEFT_OUT,
    LOOP_IGNORED,
    S_FOR_A,
    SHARES_MULTIPLIED,
    draw_conditions,
    draw_mass_transfer,
    loop_recovery,
    packed_share,
    take_over,
)

problem = Problem(
    "loop_short_of_steam",
    "Design a loop, and starve it of steam",
    """
    Recover [[recovery:%]] of the acetone from [[gas]] of air with $y_\\mathrm{in}$ = [[y_in]], in
    water that is then stripped with clean steam to $x_\\mathrm{lean}$ = [[x_lean]] and used again.
    Both columns are at 1 atm.

    | | absorber | stripper |
    | --- | --- | --- |
    | slope $m$ of $y^* = mx$ | [[m_cold]] | [[m_hot]] |
    | water or steam, over its minimum | [[water_multiple]] | [[steam_multiple]] |
    | mass transfer | $k_ya$ = [[k_ya]], $k_xa$ = [[k_xa]] | $H_{OL}$ = [[H_OL]] |

    The absorber holds 1.5 in metal Pall rings, with $F_p$ = 40/ft, and runs at [[flood:%]] of flood
    by chapter 10's flood line. Its air has 29 kg/kmol and 1.16 kg/m³. Its water has 18 kg/kmol,
    995 kg/m³ and 0.00076 Pa s.

    Treat every stream as dilute: take the molar flows as constant, work in mole fractions, and
    leave the acetone out of the molar masses. Carry each answer forward without rounding it up or
    adding a margin. (`mt.solvent_loop` does not take the flows as constant, so its steam differs
    by a few per cent.)
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    # The recovery is well below the stripper's share, and the two multiples differ, so that using
    # one for the other shows.
    return {
        "recovery": draw.between(0.86, 0.89, 0.01),
        "gas": draw.between(130, 240, 10, "kmol/h"),
        **draw_conditions(draw),
        "water_multiple": draw.between(1.65, 1.8, 0.05),
        "steam_multiple": draw.between(1.4, 1.5, 0.05),
        **draw_mass_transfer(draw),
        "supply": draw.between(0.40, 0.46, 0.02),
    }


take_over(problem, design_absorber.questions)
take_over(problem, design_stripper.flow)
take_over(problem, design_stripper.bed)


@problem.step("the starved stripper's factor $S$")
def starved_S(m_hot: int, supply: float, steam: Value, water: Value) -> Value:
    return m_hot * supply * steam / water


mistakes.upside_down(
    starved_S,
    "A for 1/A",
    "You have put $L/(mG)$ into a stripper's equation. Should less steam help or hinder it?",
)


@starved_S.mistake(
    "fell by, for fell to", "You have taken that share of the steam away. How much is left?"
)
def _(starved_S: float, supply: float) -> float:
    return starved_S * (1 - supply) / supply


@starved_S.mistake(
    "multiple taken as S",
    "You have used the multiple of the least steam as $S$. How is the factor defined?",
)
def _(steam_multiple: float, supply: float) -> float:
    return steam_multiple * supply


@problem.step("the transfer units $N_{OL}$ in the bed that was built", tolerance=0.02)
def built_units(stripper_height: Value, H_OL: Value) -> Value:
    return stripper_height / H_OL


@built_units.mistake(
    "height for transfer units",
    "You have put the height in metres into the equation. How many transfer units is that?",
)
def _(stripper_height: Value) -> float:
    return float(stripper_height.m_as("m"))


@problem.step("the share $f_S$ that the starved stripper removes")
def starved_share(starved_S: float, built_units: float) -> float:
    return packed_share(starved_S, built_units)


# So starved a stripper is nearly pinched, and any sound estimate of its share is close to S.
@starved_share.mistake(
    "an infinite bed",
    "You have taken it as $S$, the most that so little steam could strip. Is this bed infinite?",
    slight=True,
)
def _(starved_S: float) -> float:
    return starved_S


@starved_share.mistake(
    "Kremser for Colburn",
    "You have put $N_{OL}$ into Kremser's equation, as if it counted stages. Which equation is for "
    "transfer units?",
    slight=True,
)
def _(starved_S: float, built_units: float) -> float:
    return kremser_share(starved_S, built_units)


@starved_share.mistake(
    "share in proportion to the steam",
    "You have scaled the design's share by the steam. Is a share in proportion to the factor?",
)
def _(f_S: float, supply: float) -> float:
    return f_S * supply


def _lean(best: float, A: float, f_A: float, f_S: float) -> float:
    """The chapter's lean loading. `best` is the loading in equilibrium with the feed gas."""
    return best * f_A * (1 - f_S) / (A * f_S + f_A * (1 - f_S))


@problem.number(
    "The plant is built just so. One day the boiler gives only [[supply:%]] of the design's steam. "
    "The other flows and $H_{OL}$ stay the same. At what mole fraction does the lean water settle?",
    sensible=(0.0003, 0.0007),
    possible=lambda x_lean, y_in, m_cold: (x_lean, y_in / m_cold),
    tolerance=0.02,
    points=2,
    hints=[
        "The stripper has the same number of transfer units, but a new factor. The chapter solves "
        "Colburn's equation for the share, and that holds for a factor below 1 too.",
        "The absorber has the same flows and the same bed, so it keeps its $A$ and $f_A$. The "
        "chapter gives the lean loading of a loop from these and $f_S$.",
    ],
)
def starved_lean(y_in: float, m_cold: float, A: float, f_A: float, starved_share: float) -> float:
    return _lean(y_in / m_cold, A, f_A, starved_share)


@starved_lean.mistake("lean loading taken as fixed", LOOP_IGNORED)
def _(x_lean: float) -> float:
    return x_lean


@starved_lean.mistake(
    "one lap only",
    "That is after one lap. The dirtier water then leaves the absorber richer than in the design, "
    "so what does the stripper return next time?",
)
def _(starved_share: float, x_rich: float) -> float:
    return (1 - starved_share) * x_rich


@starved_lean.mistake(
    "recovery taken as fixed",
    "You have let the water gain as much as in the design. Can dirtier water absorb as much?",
)
def _(starved_share: float, x_rich: float, x_lean: float) -> float:
    return (x_rich - x_lean) * (1 - starved_share) / starved_share


@starved_lean.mistake(
    "rich for lean", "That is the water that reaches the stripper. What leaves it?"
)
def _(starved_lean: float, starved_share: float) -> float:
    return starved_lean / (1 - starved_share)


@starved_lean.mistake(
    "loading scaled by the steam",
    "You have scaled the design's loading by the steam. Is what a stripper leaves in proportion to "
    "its flows?",
)
def _(x_lean: float, supply: float) -> float:
    return x_lean / supply


@starved_lean.mistake(
    "S for A",
    "You have $S$ in the formula for the loading. It came from the balance over the absorber: "
    "whose factor does it hold?",
)
def _(y_in: float, m_cold: float, starved_S: float, f_A: float, starved_share: float) -> float:
    return _lean(y_in / m_cold, starved_S, f_A, starved_share)


@starved_lean.mistake(
    "the stripper's m in the absorber",
    "You have divided $y_\\mathrm{in}$ by the hot slope. In which column is the feed gas?",
)
def _(starved_lean: float, m_cold: float, m_hot: int) -> float:
    return starved_lean * m_cold / m_hot


@problem.number(
    "What is the recovery then?",
    sensible=(0.55, 0.72),
    possible=lambda recovery: (0, recovery),
    points=2,
    hints=[
        "The absorber still does the share $f_A$ of its best. What is its best, with that water?"
    ],
)
def starved_recovery(f_A: float, m_cold: float, starved_lean: float, y_in: float) -> float:
    return f_A * (1 - m_cold * starved_lean / y_in)


@starved_recovery.mistake("lean loading taken as fixed", LOOP_IGNORED)
def _(recovery: float) -> float:
    return recovery


@starved_recovery.mistake(
    "lean solvent taken as clean",
    "That is $f_A$, the recovery with clean water. What does this stripper leave in the water?",
)
def _(f_A: float) -> float:
    return f_A


@starved_recovery.mistake(
    "a perfect absorber",
    "That air leaves in equilibrium with the lean water. What share of its best does the bed do?",
)
def _(starved_recovery: float, f_A: float) -> float:
    return starved_recovery / f_A


@starved_recovery.mistake("shares multiplied", SHARES_MULTIPLIED)
def _(f_A: float, starved_share: float) -> float:
    return f_A * starved_share


@starved_recovery.mistake(
    "shares multiplied",
    "You have multiplied the design's recovery by $f_S$, as if what the stripper misses were lost. "
    "Where does it really go?",
)
def _(recovery: float, starved_share: float) -> float:
    return recovery * starved_share


@starved_recovery.mistake(
    "recovery in proportion to the steam",
    "You have scaled the design's recovery by the steam. Through what does the absorber feel it?",
)
def _(recovery: float, supply: float) -> float:
    return recovery * supply


_NOT_THE_SHARE = (
    "You have put the design's recovery for $f_A$, but that already counts the acetone in the lean "
    "water. What share of its best does the absorber do?"
)


@starved_recovery.mistake("recovery for share", _NOT_THE_SHARE)
def _(starved_recovery: float, recovery: float, f_A: float) -> float:
    return starved_recovery * recovery / f_A


@starved_recovery.mistake("recovery for share", _NOT_THE_SHARE)
def _(A: float, recovery: float, starved_share: float) -> Value:
    return loop_recovery(A, recovery, starved_share)


@starved_recovery.mistake("S for A", S_FOR_A)
def _(starved_S: float, f_A: float, starved_share: float) -> Value:
    return loop_recovery(starved_S, f_A, starved_share)


@starved_recovery.mistake("A left out", A_LEFT_OUT)
def _(f_A: float, starved_share: float) -> Value:
    return loop_recovery(1, f_A, starved_share)
