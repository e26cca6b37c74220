"""The liquid film by Billet and Schultes."""

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

problem = Problem(
    "htu_channels",
    "A packing with no $f_p$",
    """
    Water runs at $u_L$ = [[u_L]] m³/(m² h) over a made-up structured packing, below its loading
    point. The packing has $a_t$ = [[a_t]] m²/m³, $\\varepsilon$ = [[porosity]] and Billet and
    Schultes's $C_L$ = [[C_L]]. Their equation for the interface gives $a$ = [[a_fitted]] m²/m³ at
    this flux, while the maker's own test gives [[a_tested]] m²/m³. The water has 998 kg/m³ and
    0.00100 Pa s, and the solute's diffusivity in it is $D_L$ = [[D_L]]. Take $g$ = 9.81 m/s², and
    use Billet and Schultes's own equations, with no $C_h$.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    u_L, a_t = draw.between(15, 35, 1), draw.between(200, 300, 25)
    porosity = draw.between(0.93, 0.96, 0.01)
    u, d_h = u_L / 3600, 4 * porosity / a_t
    Re, We, Fr = 998 * u * d_h / 0.001, 998 * u**2 * d_h / 0.072, u**2 / (9.81 * d_h)
    return {
        "u_L": u_L,
        "a_t": a_t,
        "porosity": porosity,
        "C_L": draw.between(1.15, 1.35, 0.05),
        "a_fitted": rounded(1.5 * a_t * (a_t * d_h) ** -0.5 * Re**-0.2 * We**0.75 * Fr**-0.45),
        "a_tested": rounded(a_t * draw.between(0.8, 0.9, 0.05), 2),
        "D_L": draw.between(1.2e-9, 2.0e-9, 1e-10, "m^2/s"),
    }


@problem.step("the water's superficial velocity", "m/s")
def velocity(u_L: int) -> Value:
    return Q(u_L / 3600, "m/s")


mistakes.lost_3600(velocity, "The flux is per hour. In what unit of time are $g$ and $D_L$?")
mistakes.times(
    velocity, 998, "mass flux for velocity", "That is with the mass flux. What is $u_L$ a flux of?"
)


@problem.number(
    "What share of the bed's volume is liquid?",
    sensible=(0.03, 0.12),
    possible=(0, 1),
    hints=["That is the hold-up. Put everything in SI units, with seconds."],
)
def holdup(velocity: Value, a_t: int) -> float:
    return float((12 * 0.001 * velocity.m_as("m/s") * a_t**2 / (998 * 9.81)) ** (1 / 3))


mistakes.times(holdup, 10, "cP for Pa s", "That is far too much. Is $\\mu_L$ in Pa s?")
mistakes.times(holdup, 998 ** (1 / 3), "density left out", "Is $\\rho_L$ in your bracket?")
mistakes.spoil(
    holdup, "no cube root", "That is the bracket alone. What power does it carry?", lambda h: h**3
)
mistakes.spoil(
    holdup, "square root for cube root", "Look at the power on the bracket.", lambda h: h**1.5
)
for _area in ("a_fitted", "a_tested"):
    mistakes.spoil(
        holdup,
        "interface for dry surface",
        "You have used an interfacial area. In this model the liquid runs down every wall: which "
        "area is that?",
        lambda h, a, a_t: h * (a / a_t) ** (2 / 3),
        _area,
        "a_t",
    )


@holdup.mistake("share of the voids", "That is the share of the empty space. And of the whole bed?")
def _(holdup: float, porosity: float) -> float:
    return holdup / porosity


@problem.step("the channels' width $d_h$", "m")
def channel(porosity: float, a_t: int) -> Value:
    return Q(4 * porosity / a_t, "m")


mistakes.times(
    channel, 1 / 4, "hydraulic radius", "That is with $\\varepsilon/a_t$. What is $d_h$?"
)


@channel.mistake(
    "interface for dry surface", "The channels are there when dry. Which area sets them?"
)
def _(porosity: float, a_fitted: float) -> Value:
    return Q(4 * porosity / a_fitted, "m")


@problem.step("the coefficient $k_L$", "m/s")
def k_L(C_L: float, velocity: Value, D_L: Value, holdup: float, channel: Value) -> Value:
    return C_L * 12 ** (1 / 6) * (velocity * D_L / (holdup * channel)) ** 0.5


mistakes.times(k_L, 12 ** (-1 / 6), "12 to the sixth left out", "What else stands beside $C_L$?")


@problem.number(
    "What is $H_x$?",
    "m",
    sensible=(0.2, 0.8),
    hints=[
        "Find the channels' width, and then $k_L$.",
        "$H_x = u_L/(k_L a)$. With which area was $C_L$ fitted?",
    ],
)
def H_x(velocity: Value, k_L: Value, a_fitted: float) -> Value:
    return velocity / (k_L * Q(a_fitted, "1/m"))


@H_x.mistake(
    "an area from elsewhere",
    "You have used the tested area. It may well be truer, but with which was $C_L$ fitted?",
)
def _(H_x: Value, a_fitted: float, a_tested: float) -> Value:
    return H_x * a_fitted / a_tested


@H_x.mistake(
    "dry surface for interface", "You have used $a_t$. Across which area does solute pass?"
)
def _(H_x: Value, a_fitted: float, a_t: int) -> Value:
    return H_x * a_fitted / a_t


@problem.step("the power of $u_L$ in $k_L$")
def coefficient_power() -> float:
    return (1 - 1 / 3) / 2


@coefficient_power.mistake(
    "hold-up kept constant", "You have kept the hold-up the same. Does more water leave it so?"
)
def _() -> float:
    return 1 / 2


@coefficient_power.mistake("k_L kept constant", "You have kept $k_L$ the same. Is $u_L$ not in it?")
def _() -> float:
    return 0


@problem.step("the power of $u_L$ in $a$")
def area_power() -> float:
    return -0.2 + 2 * 0.75 - 2 * 0.45


@area_power.mistake(
    "area kept constant", "You have kept the interface the same. Does more water leave it so?"
)
def _() -> float:
    return 0


@area_power.mistake(
    "squares overlooked", "In two of the area's brackets, $u_L$ is squared. Did you allow for that?"
)
def _() -> float:
    return -0.2 + 0.75 - 0.45


@problem.number(
    "By the same equations, what does $H_x$ become at three times the water flux, still below "
    "loading?",
    "m",
    sensible=(0.25, 1.1),
    tolerance=0.015,
    hints=["You need not start again. Find the power of $u_L$ in $h_L$, in $k_L$ and in $a$."],
)
def tripled(H_x: Value, coefficient_power: float, area_power: float) -> Value:
    return H_x * 3 ** (1 - coefficient_power - area_power)


@tripled.mistake("McCabe's power", "That is by McCabe's power, 0.3. What do these equations give?")
def _(H_x: Value) -> Value:
    return H_x * 3**0.3


@tripled.mistake(
    "k_L a kept constant", "You have kept $k_L a$ the same. Does more water leave it so?"
)
def _(H_x: Value) -> Value:
    return H_x * 3


@tripled.mistake(
    "flux left out of the height",
    "$k_L a$ does grow like that. But is there not also more water to treat?",
)
def _(tripled: Value) -> Value:
    return tripled / 3


@tripled.mistake(
    "hold-up and area kept constant",
    "You have kept the hold-up and the interface the same. Does more water leave them so?",
)
def _(H_x: Value) -> Value:
    return H_x * 3**0.5
