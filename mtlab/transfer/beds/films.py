"""Two-film theory at one point: the interface, the flux and the overall coefficients."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from mtlab import arguments
from mtlab.errors import Feasibility, RangeWarning, one_of, warn
from mtlab.results import Result
from mtlab.transfer.equilibrium.curves import Curve, Henry, as_curve
from mtlab.transfer.numerics import ALMOST_ONE, newton, ratio_or
from mtlab.units import MOLAR_DENSITY, PRESSURE, Kind, Value

FILM = Kind("a coefficient per unit of interface", "kmol/m^2/s")
GAS_FILM = Kind("a coefficient per unit of interface and of pressure", "kmol/m^2/s/Pa")
LIQUID_FILM = Kind("a coefficient on a concentration difference", "m/s")

NO_INTERFACE = (
    "The liquid film cannot carry this flux: x at the interface would pass 1. The mixture is too "
    "rich for the dilute flux law; check the coefficients and m, or use stagnant=True."
)


def potential(fraction: Any, stagnant: bool) -> Any:
    """The quantity whose difference across a film, times the coefficient, is the flux.

    It is the mole fraction itself, or −ln(1 − y) through a stagnant film, because
    (y − y_i) / (1 − y)_lm = ln(1 − y_i) − ln(1 − y).
    """
    return -np.log1p(-fraction) if stagnant else fraction


def solve_films(
    curve: Curve, x: Any, y: Any, k_x: Any, k_y: Any, stagnant: bool
) -> tuple[Any, Any, Any]:
    """x_i, y_i and the flux, from k_y (y − y_i) = k_x (x_i − x) with y_i = y*(x_i)."""
    liquid, gas = potential(x, stagnant), potential(y, stagnant)
    ratio = k_x / k_y
    tie_line = gas + ratio * liquid  # the same at both ends of a tie line

    def imbalance(x_i: Any) -> tuple[Any, Any]:
        y_i, m = curve._y(x_i), curve._slope(x_i)
        value = potential(y_i, stagnant) + ratio * potential(x_i, stagnant) - tie_line
        return value, m / (1 - y_i) + ratio / (1 - x_i) if stagnant else m + ratio

    x_i = newton(imbalance, curve.x_range[0], curve.x_range[1] * ALMOST_ONE, x)
    y_i = curve._y(x_i)
    liquid_i, gas_i = potential(x_i, stagnant), potential(y_i, stagnant)
    across_gas, across_liquid = gas - gas_i, liquid_i - liquid
    # Both films give the flux. The one with the larger relative drop loses fewer digits.
    by_gas = np.abs(across_gas) * (liquid + liquid_i) >= np.abs(across_liquid) * (gas + gas_i)
    flux = k_y * np.where(by_gas, across_gas, ratio * across_liquid)
    if not stagnant and np.count_nonzero(curve._complete):
        flux = np.where((x_i > 1 - 1e-12) & (y_i > 0), np.nan, flux)
    return x_i, y_i, flux


@dataclass(frozen=True, repr=False, eq=False)
class Interface(Result):
    """The two films at one point of a contactor. See `interface`.

    `K_y` is always flux / (y − y*), and `K_x` flux / (x* − x). With stagnant films `K_y_prime`
    and `K_x_prime` are the overall coefficients without the log-mean inert factors; otherwise
    they equal `K_y` and `K_x`. `K_G` needs `pressure=` and `K_L` needs `molar_density=`, and is
    None without it.

    A gas may be richer than the vapour over pure solute. Then Henry's law still gives x* = y / m,
    above 1, but no other curve gives an x*. `K_x` is NaN if there is none, and the stagnant
    `K_x_prime` is NaN in both cases.
    """

    curve: Curve
    x: Value
    y: Value
    x_i: Value
    y_i: Value
    x_star: Value
    y_star: Value
    flux: Value
    k_x: Value
    k_y: Value
    K_y: Value
    K_x: Value
    K_y_prime: Value
    K_x_prime: Value
    K_G: Value
    K_L: Value
    m_prime: Value
    m_double_prime: Value
    gas_share: Value
    stagnant: bool

    @property
    def liquid_share(self) -> Value:
        """The liquid film's share of the resistance, 1 − `gas_share`."""
        return 1 - self.gas_share

    def _summary(self) -> tuple[str, dict[str, str]]:
        return "Interface", {
            "x_i": "liquid at the interface",
            "y_i": "gas at the interface",
            "flux": "flux from gas to liquid",
            "K_y": "overall coefficient on y − y*",
            "K_x": "overall coefficient on x* − x",
            "K_G": "overall coefficient on p − p*",
            "K_L": "overall coefficient on c* − c",
            "gas_share": "gas film's share of the resistance",
        }


def interface(
    curve: Any,
    *,
    x: Value,
    y: Value,
    k_x: Value = None,
    k_y: Value = None,
    k_L: Value = None,
    k_G: Value = None,
    pressure: Value = None,
    molar_density: Value = None,
    stagnant: bool = False,
) -> Interface:
    r"""The interface between a bulk liquid `x` and a bulk gas `y`, by two-film theory.

    .. math:: N_A = k_y (y - y_i) = k_x (x_i - x), \qquad
              \frac{1}{K_y} = \frac{1}{k_y} + \frac{m'}{k_x}, \qquad
              \frac{1}{K_x} = \frac{1}{m'' k_y} + \frac{1}{k_x}

    m′ is the curve's chord from the bulk liquid to the interface, and m″ its chord from the
    interface to the bulk gas. The flux is positive from gas to liquid.

    Parameters
    ----------
    curve
        The equilibrium curve.
    x, y
        Bulk mole fractions.
    k_x, k_y
        Film coefficients on mole fractions. In their place give `k_L` with `molar_density`
        (k_x = k_L c) or `k_G` with `pressure` (k_y = k_G P).
    stagnant
        If true, only the solute diffuses. The coefficients are then the primed, equimolar ones,
        and each is divided by its film's log-mean inert fraction.

    Examples
    --------
    >>> from mtlab import Henry
    >>> point = interface(Henry(m=1.2), x=0.025, y=0.04, k_x=4.6, k_y=7.2)
    >>> print(f"{point.x_i:.5f} {point.K_y:.3f} {point.gas_share:.3f}")
    0.03044 2.502 0.347
    """
    curve, stagnant = as_curve(curve), arguments.switch("stagnant", stagnant)
    x, y = arguments.fraction("x", x), arguments.fraction("y", y)
    units = arguments.Units()
    P = c = None
    if pressure is not None or k_G is not None:
        P = units.strip("pressure", pressure, PRESSURE)
    if molar_density is not None or k_L is not None:
        c = units.strip("molar_density", molar_density, MOLAR_DENSITY)
    if one_of(k_y=k_y, k_G=k_G) == "k_y":
        k_y = units.strip("k_y", k_y, FILM)
    else:
        k_y = units.strip("k_G", k_G, GAS_FILM) * P
    if one_of(k_x=k_x, k_L=k_L) == "k_x":
        k_x = units.strip("k_x", k_x, FILM)
    else:
        k_x = units.strip("k_L", k_L, LIQUID_FILM) * c
    shape = arguments.sweep_shape(x=x, y=y, k_x=k_x, k_y=k_y, pressure=P, molar_density=c, m=curve)

    check = Feasibility(shape)
    check.require(curve._covers("x", x), lambda at: curve._beyond("x", at(x), at))
    covered = curve._covers("y", y) | curve._complete
    check.require(covered, lambda at: curve._beyond("y", at(y), at))
    with np.errstate(all="ignore"):
        x_i, y_i, flux = solve_films(curve, check.blank(x), y, k_x, k_y, stagnant)
        check.require(flux == flux, lambda at: NO_INTERFACE)
        x_i, y_i = check.blank(x_i), check.blank(y_i)
        x_star, y_star = _x_star(curve, y), curve._y(x)
        m_prime = _chord(curve, x, y_star, x_i, y_i)
        m_double_prime = _chord(curve, x_i, y_i, x_star, y)
        gas_film, liquid_film = _inert(y, y_i, stagnant) / k_y, _inert(x, x_i, stagnant) / k_x
        K_y = 1 / (gas_film + m_prime * liquid_film)
        K_x = 1 / (gas_film / m_double_prime + liquid_film)
        K_y_prime, K_x_prime = K_y * _inert(y, y_star, stagnant), K_x * _inert(x, x_star, stagnant)
    check.report()

    plain = {
        "x": x, "y": y, "x_i": x_i, "y_i": y_i, "x_star": x_star, "y_star": y_star,
        "m_prime": m_prime, "m_double_prime": m_double_prime, "gas_share": K_y * gas_film,
    }  # fmt: skip
    per_area = {
        "flux": flux, "k_x": k_x, "k_y": k_y, "K_y": K_y, "K_x": K_x,
        "K_y_prime": K_y_prime, "K_x_prime": K_x_prime,
    }  # fmt: skip
    return Interface(
        curve=curve,
        K_G=None if P is None else units.as_given(K_y / P, GAS_FILM, shape),
        K_L=None if c is None else units.as_given(K_x / c, LIQUID_FILM, shape),
        stagnant=stagnant,
        **{name: arguments.result(values, shape) for name, values in plain.items()},
        **{name: units.as_given(values, FILM, shape) for name, values in per_area.items()},
    )


def _x_star(curve: Curve, y: Any) -> Any:
    """The liquid in equilibrium with y. Only a straight line can be carried on past x = 1."""
    if isinstance(curve, Henry) or arguments.every(covered := curve._covers("y", y)):
        return curve._x(y)
    if curve._complete:  # otherwise the point is reported as impossible
        warn(
            f"No liquid is in equilibrium with y = {arguments.first_failure(y, covered):.4g}: pure "
            f"solute gives only {curve.y_range[1]:.4g}. So x* and K_x are NaN; use K_y.",
            RangeWarning,
        )
    return np.where(covered, curve._x(y), np.nan)


def _chord(curve: Curve, x_1: Any, y_1: Any, x_2: Any, y_2: Any) -> Any:
    """The slope between two points of the curve, or its tangent where they all but coincide."""
    close = np.abs(x_2 - x_1) <= 1e-8 * x_1
    return np.where(close, curve._slope(x_1), (y_2 - y_1) / (x_2 - x_1))


def _inert(one_side: Any, other_side: Any, stagnant: bool) -> Any:
    """The log-mean inert fraction across a stagnant film; 1 otherwise."""
    if not stagnant:
        return 1.0
    change = (other_side - one_side) / (1 - other_side)
    return (1 - other_side) * ratio_or(1.0, change, np.log1p(change))
