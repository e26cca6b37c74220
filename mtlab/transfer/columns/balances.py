"""The solute balance over a counter-current absorber or stripper, exact at any concentration."""

from typing import Any, NamedTuple

import numpy as np

from mtlab import arguments
from mtlab.arguments import Units, column_of, result
from mtlab.errors import Feasibility, Pick, one_of
from mtlab.results import figures
from mtlab.transfer.columns.column import Column, Pinch
from mtlab.transfer.columns.pinch import donor_at_equilibrium, least_flow_ratio
from mtlab.transfer.equilibrium.composition import to_fraction, to_ratio
from mtlab.transfer.equilibrium.curves import Curve, as_curve
from mtlab.units import MOLAR_FLOW, Value

#: Nearer to a pinch than this, rounding error swamps the driving force.
PINCH_MARGIN = 1e-9


class Roles(NamedTuple):
    """What the phase that gives up solute (donor) and the other one (receiver) are called."""

    absorbs: bool
    donor: str
    donor_in: str
    donor_out: str
    receiver: str
    receiver_in: str
    agent: str
    verb: str


ABSORBER = Roles(True, "gas", "y_in", "y_out", "liquid", "x_in", "solvent", "absorbed")
STRIPPER = Roles(False, "liquid", "x_in", "x_out", "gas", "y_in", "stripping gas", "stripped")


class Inlets(NamedTuple):
    """What is known of a column before its outlets are. `donor` is the solute-free flow."""

    roles: Roles
    curve: Curve
    units: Units
    donor: Any
    donor_in: Any
    receiver_in: Any

    @classmethod
    def read(
        cls, roles: Roles, curve: Any, feed: Value, donor_in: Value, receiver_in: Value
    ) -> "Inlets":
        curve, units = as_curve(curve), Units()
        feed = units.strip(roles.donor, feed, MOLAR_FLOW)
        donor_in = arguments.fraction(roles.donor_in, donor_in, zero=False)
        receiver_in = arguments.fraction(roles.receiver_in, receiver_in)
        arguments.sweep_shape(**{roles.donor: feed, roles.donor_in: donor_in})
        return cls(roles, curve, units, feed * (1 - donor_in), donor_in, receiver_in)

    def shape_with(self, **others: Any) -> tuple[int, ...]:
        names = (self.roles.donor_in, self.roles.receiver_in, self.roles.donor, "m")
        values = (self.donor_in, self.receiver_in, self.donor, self.curve)
        return arguments.sweep_shape(**dict(zip(names, values, strict=True)), **others)

    def check(self, check: Feasibility) -> Any:
        """Require that solute moves the right way. Gives the leanest that the donor could get."""
        roles, curve, _, _, donor_in, receiver_in = self
        covered = curve._covers(roles.donor_in, donor_in) | (roles.absorbs and curve._complete)
        check.require(covered, lambda at: curve._beyond(roles.donor_in, at(donor_in), at))
        check.require(
            curve._covers(roles.receiver_in, receiver_in),
            lambda at: curve._beyond(roles.receiver_in, at(receiver_in), at),
        )
        floor = donor_at_equilibrium(curve, roles.absorbs, receiver_in)
        if not roles.absorbs:
            check.require(
                curve._y(donor_in) > 0,
                lambda at: (
                    "With m = 0 the solute never leaves the liquid, so none can be stripped."
                ),
            )
        check.require(
            donor_in > floor * (1 + PINCH_MARGIN),
            lambda at: (
                f"Nothing can be {roles.verb}: the entering {roles.receiver} is in equilibrium "
                f"with {roles.donor_in[0]} = {at(floor):.4g}, and {roles.donor_in} is only "
                f"{at(donor_in):.4g}. Use a cleaner {roles.agent}, or "
                f"{'stripper' if roles.absorbs else 'absorber'}(…) for transfer the other way."
            ),
        )
        return floor


def absorber(
    curve: Any,
    *,
    gas: Value,
    y_in: Value,
    x_in: Value = 0.0,
    recovery: Value = None,
    y_out: Value = None,
    liquid: Value = None,
    times_minimum: Value = None,
) -> Column:
    r"""Balance a counter-current absorber, and find its minimum solvent flow.

    .. math:: G_s (Y_{in} - Y_{out}) = L_s (X_{out} - X_{in})

    Parameters
    ----------
    curve
        The equilibrium curve.
    gas, y_in
        The total molar flow of the entering gas, and its mole fraction of solute.
    x_in
        The mole fraction of solute in the entering liquid.
    recovery, y_out
        The duty: either the share of the gas's solute to absorb, or the gas's outlet fraction.
    liquid, times_minimum
        Either the total molar flow of the entering liquid, or its multiple of the minimum.

    Examples
    --------
    >>> from mtlab import Henry
    >>> column = absorber(Henry(m=0.57), gas=180, y_in=0.02, recovery=0.97, times_minimum=1.5)
    >>> print(f"{column.minimum:.2f} {column.x_out:.5f}")
    96.03 0.02367
    """
    inlets = Inlets.read(ABSORBER, curve, gas, y_in, x_in)
    return _design(inlets, recovery, y_out, liquid, times_minimum)


def stripper(
    curve: Any,
    *,
    liquid: Value,
    x_in: Value,
    y_in: Value = 0.0,
    recovery: Value = None,
    x_out: Value = None,
    gas: Value = None,
    times_minimum: Value = None,
) -> Column:
    r"""Balance a counter-current stripper, and find its minimum flow of stripping gas.

    .. math:: L_s (X_{in} - X_{out}) = G_s (Y_{out} - Y_{in})

    Parameters
    ----------
    curve
        The equilibrium curve.
    liquid, x_in
        The total molar flow of the entering liquid, and its mole fraction of solute.
    y_in
        The mole fraction of solute in the entering gas.
    recovery, x_out
        The duty: either the share of the liquid's solute to strip, or its outlet fraction.
    gas, times_minimum
        Either the total molar flow of the entering gas, or its multiple of the minimum.

    Examples
    --------
    >>> from mtlab import Henry
    >>> column = stripper(Henry(m=0.038), liquid=720, x_in=0.05, x_out=0.001, times_minimum=1.078)
    >>> print(f"{column.minimum:.1f} {column.y_out:.6f}")
    18551.7 0.001763
    """
    inlets = Inlets.read(STRIPPER, curve, liquid, x_in, y_in)
    return _design(inlets, recovery, x_out, gas, times_minimum)


def _design(inlets: Inlets, recovery: Value, outlet: Value, flow: Value, multiple: Value) -> Column:
    roles, _, units, donor, donor_in, receiver_in = inlets
    if one_of(recovery=recovery, **{roles.donor_out: outlet}) == "recovery":
        recovery = arguments.fraction("recovery", recovery, zero=False, one=True)
    else:
        outlet = arguments.fraction(roles.donor_out, outlet)
    if one_of(**{roles.receiver: flow}, times_minimum=multiple) == "times_minimum":
        multiple = arguments.positive("times_minimum", multiple)
    else:
        flow = units.strip(roles.receiver, flow, MOLAR_FLOW)
    given = {roles.donor_out: outlet, roles.receiver: flow}
    check = Feasibility(inlets.shape_with(recovery=recovery, times_minimum=multiple, **given))

    with np.errstate(all="ignore"):
        if outlet is None:
            outlet = to_fraction(to_ratio(donor_in) * (1 - recovery))
        _check_duty(inlets, outlet, check)
        ratio, pinch = find_pinch(inlets, outlet, check)
        minimum = donor * ratio
        if flow is None:
            check.require(
                minimum > 0,
                lambda at: (
                    "This duty has no minimum flow, because the solvent never saturates (as with "
                    f"m = 0). Give {roles.receiver}= in place of times_minimum=."
                ),
            )
        receiver = multiple * minimum if flow is None else flow * (1 - receiver_in)

        def too_little(at: Pick) -> str:
            least, actual = (
                figures(units.as_given(at(solute_free / (1 - receiver_in)), MOLAR_FLOW))
                for solute_free in (minimum, receiver)
            )
            advice = "times_minimum must be above 1; " if flow is None else ""
            return (
                f"Too little {roles.agent}: with {actual} the operating line reaches the "
                f"equilibrium curve. This duty needs at least {least} of {roles.agent} "
                f"({advice}1.1 to 2 times the minimum is usual), or ask for a lower recovery."
            )

        check.require(receiver > minimum * (1 + PINCH_MARGIN), too_little)
        return build_column(inlets, outlet, receiver, minimum, pinch, check)


def _check_duty(inlets: Inlets, outlet: Any, check: Feasibility) -> None:
    roles, donor_in = inlets.roles, inlets.donor_in
    floor = inlets.check(check)
    check.require(
        outlet < donor_in,
        lambda at: (
            f"{roles.donor_out} = {at(outlet):.4g} must be below {roles.donor_in} = "
            f"{at(donor_in):.4g}, since solute is {roles.verb} from the {roles.donor}."
        ),
    )
    check.require(
        outlet > floor * (1 + PINCH_MARGIN),
        lambda at: (
            f"That recovery is beyond equilibrium. The {roles.donor} cannot leave at "
            f"{roles.donor_out} = {at(outlet):.4g}: even an infinite column only approaches "
            f"{at(floor):.4g}, in equilibrium with the entering {roles.receiver}. Ask for a "
            f"recovery below {1 - to_ratio(at(floor)) / to_ratio(at(donor_in)):.6g}"
            + (f", or use a cleaner {roles.agent}." if at(floor) > 0 else ".")
        ),
    )


def find_pinch(inlets: Inlets, outlet: Any, check: Feasibility) -> tuple[Any, Pinch]:
    """The least receiver flow per unit of donor flow, and the pinch that sets it."""
    ends = (inlets.donor_in, outlet, inlets.receiver_in)
    # The flows do not enter, so a sweep over them needs only one search.
    shape = arguments.sweep_shape(a=ends[0], b=ends[1], c=ends[2], m=inlets.curve)
    donor_in, donor_out, receiver_in = (column_of(end, shape) for end in ends)
    found = least_flow_ratio(
        inlets.curve._rows(shape), inlets.roles.absorbs, donor_in, donor_out, receiver_in
    )
    x, ratio, tangent = (values.reshape(shape)[()] for values in found)
    x = check.blank(np.where(ratio > 0, x, np.nan))
    pinch = Pinch(
        x=result(x, check.shape),
        y=result(inlets.curve._y(x), check.shape),
        tangent=tangent & check.ok if check.shape else bool(tangent),
    )
    return check.blank(ratio), pinch


def build_column(
    inlets: Inlets, outlet: Any, receiver: Any, minimum: Any, pinch: Pinch, check: Feasibility
) -> Column:
    """Close the balance, given the donor's outlet and the receiver's solute-free flow."""
    roles, curve, units, donor, donor_in, receiver_in = inlets
    outlet, shape = check.blank(outlet), check.shape
    drop = to_ratio(donor_in) - to_ratio(outlet)
    receiver_out = to_fraction(to_ratio(receiver_in) + donor * drop / receiver)
    check.report()
    phases = (donor, donor_in, outlet), (receiver, receiver_in, receiver_out)
    (carrier, y_in, y_out), (solvent, x_in, x_out) = phases if roles.absorbs else phases[::-1]
    return Column(
        curve=curve,
        absorbs=roles.absorbs,
        x_in=result(x_in, shape),
        x_out=result(x_out, shape),
        y_in=result(y_in, shape),
        y_out=result(y_out, shape),
        carrier=units.as_given(carrier, MOLAR_FLOW, shape),
        solvent=units.as_given(solvent, MOLAR_FLOW, shape),
        minimum=units.as_given(minimum, MOLAR_FLOW, shape),
        times_minimum=result(receiver / minimum, shape),
        recovery=result(drop / to_ratio(donor_in), shape),
        pinch=pinch,
    )
