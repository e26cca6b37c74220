"""Lets a problem's numbers mix with units from a `pint.UnitRegistry()` of the student's own.

pint refuses, since two registries might define a unit differently. A student's is pint's standard
one, so its unit is read again by name. Only arithmetic that would have raised an error changes.
"""

from collections.abc import Callable
from functools import cache, wraps
from typing import Any

from mtlab.units import Q, is_quantity, registry

_OPERATIONS = "add sub mul truediv iadd isub imul itruediv lt le gt ge"


def _as_ours(value: Any) -> Any:
    if value._REGISTRY is registry():
        return value
    return Q(value.magnitude, f"{value.units:D}") if is_quantity(value) else Q(1, f"{value:D}")


def _mixing(operation: Callable[..., Any], name: str) -> Callable[..., Any]:
    @wraps(operation)
    def mixed(left: Any, right: Any) -> Any:
        theirs = getattr(right, "_REGISTRY", left._REGISTRY)
        if theirs is left._REGISTRY or registry() not in (theirs, left._REGISTRY):
            return operation(left, right)
        return getattr(1 * _as_ours(left), name)(1 * _as_ours(right))

    return mixed


@cache
def allow_mixing() -> None:
    import pint

    for kind in (pint.UnitRegistry.Quantity, pint.UnitRegistry.Unit):
        for name in (f"__{operation}__" for operation in _OPERATIONS.split()):
            if hasattr(kind, name):
                setattr(kind, name, _mixing(getattr(kind, name), name))
