"""A rich gas's balances, worked backwards from a plant's readings."""

from mtlab import Q
from mtlab.chapters.common.equations import to_fraction, to_ratio
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from .shared import FLOW, FRACTIONS, SLOPE_UPSIDE_DOWN

problem = Problem(
    "lines_from_readings",
    "What the instruments do not show",
    """
    A counter-current absorber treats a rich gas with recycled solvent. Only the solute changes
    phase. Meters show [[gas_in]] of gas entering and [[gas_out]] leaving, solute included. The
    leaving gas has $y_\\mathrm{out}$ = [[y_out]]. Nothing measures the entering gas's composition,
    or the solvent's flow.
    """,
)

_SAME = "Which flow is the same at both ends?"


@problem.numbers
def _(draw: Draw) -> Givens:
    gas, y_in = draw.between(104, 124, 4), draw.between(0.26, 0.3, 0.01)
    y_out = draw.between(0.036, 0.048, 0.004)
    x_in, x_out = draw.between(0.052, 0.061, 0.003), draw.between(0.15, 0.17, 0.005)
    down, leak = draw.between(0.26, 0.32, 0.02), draw.between(0.185, 0.225, 0.01)

    def between(low: float, high: float, share: float) -> float:
        return rounded(to_fraction((1 - share) * to_ratio(low) + share * to_ratio(high)))

    return {
        "gas_in": Q(gas, FLOW),
        "gas_out": Q(rounded(gas * (1 - y_in) / (1 - y_out)), FLOW),
        "y_out": y_out,
        "x_out": x_out,
        "x_tap": between(x_in, x_out, down),
        "y_tap": between(y_out, y_in, down),
        "y_stack": between(y_out, y_in, leak),
    }


@problem.step("the flow of carrier gas, $G_s$", FLOW)
def carrier(gas_out: Value, y_out: float) -> Value:
    return gas_out * (1 - y_out)


@carrier.mistake(
    "leaving gas taken as pure carrier",
    "You have counted only the solute that is absorbed. Does the leaving gas hold none?",
)
def _(gas_out: Value) -> Value:
    return gas_out


@carrier.mistake(
    "one end's flow with the other's fraction",
    "You have put $y_\\mathrm{out}$ with the entering flow. To which stream does it belong?",
)
def _(gas_in: Value, y_out: float) -> Value:
    return gas_in * (1 - y_out)


@problem.number(
    "What is the mole fraction of solute in the entering gas, $y_\\mathrm{in}$?",
    sensible=(0.25, 0.31),
    points=2,
    possible=lambda y_out: (y_out, 1),
    hints=[_SAME, "Find it at the end where you know both the flow and the composition."],
)
def y_in(carrier: Value, gas_in: Value) -> Value:
    return 1 - carrier / gas_in


@y_in.mistake("ratio for fraction", "That is solute per mole of carrier. What is $y$ per mole of?")
def _(y_in: float) -> Value:
    return to_ratio(y_in)


@y_in.mistake(
    "fall in y taken as the shrinkage",
    "You have added the share by which the gas shrinks to $y_\\mathrm{out}$. Are the two shares "
    "of the same flow?",
)
def _(gas_in: Value, gas_out: Value, y_out: float) -> Value:
    return y_out + (gas_in - gas_out) / gas_in


@y_in.mistake(
    "solute flow kept the same", f"You have kept the solute's flow, but some is absorbed. {_SAME}"
)
def _(gas_in: Value, gas_out: Value, y_out: float) -> Value:
    return y_out * gas_out / gas_in


@y_in.mistake("carrier's fraction", "That is the carrier's share of the gas. What is the solute's?")
def _(y_in: float) -> float:
    return 1 - y_in


@problem.step("the operating line's slope, $L_s/G_s$")
def slope(y_in: float, y_tap: float, x_out: float, x_tap: float) -> Value:
    return (to_ratio(y_in) - to_ratio(y_tap)) / (to_ratio(x_out) - to_ratio(x_tap))


@slope.mistake("operating line's slope upside down", SLOPE_UPSIDE_DOWN)
def _(slope: float) -> float:
    return 1 / slope


@slope.mistake(
    "line through the origin",
    "You have ruled the line from the origin to the bottom of the column. Which two points on it "
    "do you know?",
)
def _(y_in: float, x_out: float) -> Value:
    return to_ratio(y_in) / to_ratio(x_out)


@problem.step("the entering solvent's mole ratio, $X_\\mathrm{in}$", tolerance=0.025)
def X_in(x_tap: float, y_tap: float, y_out: float, slope: float) -> Value:
    return to_ratio(x_tap) - (to_ratio(y_tap) - to_ratio(y_out)) / slope


@X_in.mistake(
    "line followed to Y = 0",
    "You have followed the line until the gas holds no solute. What gas passes the entering "
    "solvent?",
)
def _(x_tap: float, y_tap: float, slope: float) -> Value:
    return to_ratio(x_tap) - to_ratio(y_tap) / slope


@X_in.mistake(
    "gain added for taken away", "Yours is richer than at the tap. Which way does the liquid flow?"
)
def _(x_tap: float, X_in: float) -> Value:
    return 2 * to_ratio(x_tap) - X_in


@problem.number(
    "The liquid leaves with $x_\\mathrm{out}$ = [[x_out]]. At a tap part of the way up, the "
    "passing streams have $x$ = [[x_tap]] and $y$ = [[y_tap]]. What is the mole fraction of solute "
    "in the entering solvent, $x_\\mathrm{in}$?",
    sensible=(0.049, 0.064),
    tolerance=0.025,
    points=2,
    possible=lambda x_tap: (0, x_tap),
    hints=[
        "Passing streams lie on the operating line. Which two points of it do you know?",
        "In the units that make it straight, follow it to the gas that the entering solvent meets.",
    ],
)
def x_in(X_in: float) -> Value:
    return to_fraction(X_in)


@x_in.mistake("ratio for fraction", "That is the mole ratio. What is the mole fraction?")
def _(X_in: float) -> float:
    return X_in


@x_in.mistake("fractions for ratios", FRACTIONS)
def _(y_in: float, y_out: float, x_out: float, x_tap: float, y_tap: float) -> float:
    return x_tap - (y_tap - y_out) * (x_out - x_tap) / (y_in - y_tap)


@x_in.mistake(
    "ends paired as in co-current flow",
    "You have paired the leaving liquid with the leaving gas. Which gas does it pass?",
)
def _(y_in: float, y_out: float, x_out: float, x_tap: float, y_tap: float) -> Value:
    X, Y = to_ratio(x_tap), to_ratio(y_tap)
    falling = (to_ratio(y_out) - Y) / (to_ratio(x_out) - X)
    return to_fraction(X + (to_ratio(y_in) - Y) / falling)


@problem.step("the rise in the leaving gas's mole ratio that the leak causes")
def rise(y_stack: float, y_out: float) -> Value:
    return to_ratio(y_stack) - to_ratio(y_out)


@problem.step("the fall in mole ratio of the gas that goes through the column")
def fall(y_in: float, y_out: float) -> Value:
    return to_ratio(y_in) - to_ratio(y_out)


@fall.mistake(
    "treated flow kept whole",
    "You have added the leak's solute to all that left before. Does as much gas still go through "
    "the column?",
)
def _(y_in: float) -> Value:
    return to_ratio(y_in)


@problem.number(
    "Later a valve leaks, and lets some of the same feed go round the column. A controller still "
    "holds the column's own gas at $y_\\mathrm{out}$. The two streams mix in the stack, where "
    "$y$ = [[y_stack]]. What share of the feed goes round?",
    sensible=(0.17, 0.24),
    tolerance=0.02,
    points=2,
    possible=(0, 1),
    hints=[
        "Which flow passes through both routes unchanged, and what is counted per mole of it?",
        "The leak takes the same share of the carrier as of the feed. Write a solute balance on "
        "the mixing point, for one mole of carrier.",
    ],
)
def bypass(rise: float, fall: float) -> float:
    return rise / fall


@bypass.mistake(
    "share of the stack for share of the feed",
    "Mixing mole fractions gives the leak's share of the gas in the stack. Is there as much gas "
    "in the stack as in the feed?",
)
def _(y_in: float, y_out: float, y_stack: float) -> float:
    return (y_stack - y_out) / (y_in - y_out)


@bypass.mistake("treated for bypassed", "That share goes through the column. What goes round?")
def _(bypass: float) -> float:
    return 1 - bypass


@bypass.mistake(
    "all the stack's solute from the leak",
    "That is the share of the feed's solute that reaches the stack. Does all of it come through "
    "the leak?",
)
def _(y_in: float, y_stack: float) -> Value:
    return to_ratio(y_stack) / to_ratio(y_in)


@bypass.mistake(
    "leak over treated gas",
    "That is the leak over the gas that goes through the column. What is it over the whole feed?",
)
def _(bypass: float) -> float:
    return bypass / (1 - bypass)
