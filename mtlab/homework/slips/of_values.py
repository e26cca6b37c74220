"""Slips that spoil a number: the answer itself, or one that goes into it."""

import math
import re
from collections.abc import Callable, Iterator
from functools import partial
from itertools import combinations, takewhile
from typing import Any

from mtlab.homework.draws import PLACEHOLDER
from mtlab.homework.kinds import Formula, Number, is_number
from mtlab.homework.problem import Compute, Part
from mtlab.homework.slips.slip import COMMON, FAIRLY_COMMON, RARE, Slip, called
from mtlab.homework.slips.tracing import Trace
from mtlab.homework.variant import Carried, Variant, variant_for
from mtlab.units import Q, is_quantity

#: A slip's name, its words, its weight and what it does to a number.
Change = tuple[str, str, float, Callable[[float], float]]

_ANY_UNIT = {
    1000: "a prefix such as kilo or milli",
    100: "a percentage, or a prefix such as centi",
    10: "a decimal point or a power of ten",
    1e4: "square centimetres and square metres, or a power of ten",
    1e6: "a power of ten, as in ppm, or a prefix that is squared or cubed",
}
#: Conversions, by a dimension that a number must have for them to arise.
_CONVERSIONS: dict[str, dict[float, str]] = {
    "[time]": {
        3600: "hours and seconds",
        60: "minutes, and seconds or hours",
        24: "days and hours",
        3.6: "kmol/h and mol/s, or the like",
    },
    "[length]": {1 / 0.3048: "feet and metres"},
    "[mass]": {1 / 0.45359237: "pounds and kilograms"},
    "[pressure]": {
        101.325: "atmospheres and kilopascals",
        101325: "atmospheres and pascals",
        1e5: "bars and pascals",
        1.01325: "atmospheres and bars",
        14.69595: "atmospheres and psi",
        760: "atmospheres and mmHg",
    },
}
_RATIO_OR_FRACTION = "You have a mole ratio for a fraction, or the reverse"
_STANDARD = ("1 atm", "25 °C", "0 °C")
_COMPOSITION = re.compile(r"(?i)[xy](_|$|\d)|.*(fraction|ratio)")
_COUNT = re.compile(r"N$|.*(stages|trays|plates|ideal)")


def size(value: Any) -> Any:
    return value.magnitude if is_quantity(value) else value


def _always(new: float, _: float) -> float:
    return new


def _conversions(value: Any) -> dict[float, str]:
    if not is_quantity(value):
        return {}
    if value.check("[pressure]"):
        # A factor so near 1 is easily met by chance, so it needs a reason.
        has_reason = re.search("bar|atmosphere", str(value.units))
        return {k: v for k, v in _CONVERSIONS["[pressure]"].items() if k > 2 or has_reason}
    return {k: v for has in value.dimensionality for k, v in _CONVERSIONS.get(has, {}).items()}


def _both_ways(factor: float, name: str, words: str, weight: float) -> Iterator[Change]:
    yield name, words, weight, lambda number: number * factor
    yield name, words, weight, lambda number: number / factor


def _of_a_fraction(name: str, what: str, value: Any) -> Iterator[Change]:
    if is_quantity(value) or not 0 < value < 1:
        return
    yield "the rest of the whole", f"{what} is replaced by one minus it", 1, lambda x: 1 - x
    if _COMPOSITION.match(name):
        words = f"{what} is taken as a mole ratio where a fraction is needed, or the reverse"
        yield "ratios and fractions mixed", words, 1, lambda x: x / (1 - x)
        yield "ratios and fractions mixed", words, 1, lambda x: x / (1 + x)


def _of_the_answer(variant: Variant, part: Part) -> Iterator[Change]:
    sign = "The size is right, but the sign is not. Look at the order of each difference."
    yield "wrong sign", sign, COMMON, lambda x: -x
    upside_down = "That is one over the answer. Which way up is your ratio?"
    yield "upside down", upside_down, COMMON, lambda x: 1 / x
    if not isinstance(part.kind, Number):
        return
    key = part.kind.onward(variant.key(part))
    if is_quantity(key) and not key.check("[temperature]"):
        in_SI = Q(1, key.units).to_base_units().magnitude
        yield "upside down", upside_down, COMMON * (in_SI != 1), lambda x: 1 / (x * in_SI**2)
    factors = dict(_ANY_UNIT)
    for value in (key, *map(variant.givens.get, variant.beneath(part, part.key))):
        factors |= _conversions(value)
    for factor, cause in factors.items():
        words = f"You are out by a factor of {factor:.6g}. Check your units: look for {cause}."
        yield from _both_ways(factor, f"a lost factor of {factor:.4g}", words, COMMON)
    for factor in (2, 4):
        words = f"You are out by a factor of exactly {factor}. Look for a lost 2, or a lost half."
        yield from _both_ways(factor, f"a lost factor of {factor}", words, FAIRLY_COMMON / 2)
    asks_for = (
        "fraction" if re.search(r"\$[xyXY]|fraction|mole ratio", part.question) else part.name
    )
    for name, words, _, change in _of_a_fraction(asks_for, "the answer", key):
        words = "That is one minus the answer" if "minus" in words else _RATIO_OR_FRACTION
        yield name, f"{words}. Which is asked for?", COMMON / 2, change
    if part.kind.unit in ("degC", "K", "degree_Celsius", "kelvin"):
        words = "You are out by 273. Is your number in kelvin or in °C?"
        yield "kelvin and °C mixed", words, COMMON, lambda x: x + 273.15
        yield "kelvin and °C mixed", words, COMMON, lambda x: x - 273.15
    if not part.kind.unit and not part.kind.whole and 1.5 < key < 100:
        words = "That is the answer rounded to a whole number. Give it to three figures."
        yield "rounded to a whole number", words, COMMON, math.ceil
        yield "rounded to a whole number", words, COMMON, math.floor


def _of_an_input(variant: Variant, name: str, what: str, value: Any) -> Iterator[Change]:
    """`value` is a typical one, and the words complete "the right method gives that if…"."""
    is_given = name in variant.givens
    upside_down = f"{what} is upside down: divided by where it should multiply, or the reverse"
    yield f"{name} upside down", upside_down, FAIRLY_COMMON, lambda x: 1 / x
    yield f"sign of {name}", f"{what} has the wrong sign", FAIRLY_COMMON, lambda x: -x
    for slip, words, _, change in _of_a_fraction(name, what, value):
        yield slip, words, FAIRLY_COMMON, change
    usual = {1000: _ANY_UNIT[1000]} if is_quantity(value) else {}
    for factor, cause in (usual | {100: _ANY_UNIT[100]} | _conversions(value)).items():
        words = f"a number such as {what} is out by {factor:.6g}. Look for {cause}"
        yield from _both_ways(factor, f"a lost factor of {factor:.4g}", words, RARE * 2)
    if is_quantity(value) and value.check("[temperature]") and "delta" not in str(value.units):
        unit, words = value.units, f"{what} goes in as °C where kelvin is needed"
        yield "°C for kelvin", words, COMMON, lambda x: Q(Q(x, unit).m_as("degC"), "K").m_as(unit)
    if is_given and is_quantity(value):
        for standard in (s for s in _STANDARD if value.is_compatible_with(Q(s))):
            if "delta" not in str(value.units):
                words = f"{standard} is used in place of {what}"
                change = partial(_always, Q(standard).m_as(value.units))
                yield f"{standard} for {name}", words, FAIRLY_COMMON, change
    if "diam" in name or name == "D":
        words = f"{what} is taken as a radius, or the reverse"
        yield from _both_ways(2, "diameter for radius", words, FAIRLY_COMMON)
    if _COUNT.match(name) and not is_quantity(value):
        words = f"the count of stages, {what}, is out by one. Is it $N$ or $N + 1$?"
        yield "stages out by one", words, FAIRLY_COMMON, lambda x: x + 1
        yield "stages out by one", words, FAIRLY_COMMON, lambda x: x - 1
    if not is_given and not is_quantity(value) and 1.5 < value < 100:
        words = f"{what} is rounded to a whole number before it is used"
        yield "rounded too soon", words, FAIRLY_COMMON, math.ceil
        yield "rounded too soon", words, RARE, math.floor


def _worded(words: str) -> str:
    return f"The right method gives that if {words}{'' if words.endswith('?') else '.'}"


def inputs(variant: Variant, part: Part) -> dict[str, Any]:
    """The single numbers that go into a part, through its steps but not through earlier parts."""
    direct = {n for p in (*variant.steps(part), part) for n in variant.arguments(p, p.key)}
    found = {name: values[0] for name, values in getattr(part.kind, "ranges", {}).items()}
    for name in (n for n in variant.beneath(part, part.key) if n in direct):
        found[name] = variant.value(name)
    return {n: v for n, v in found.items() if _is_single(v) and called(variant, part, n)}


def _is_single(value: Any) -> bool:
    number = size(value)
    return is_number(number) or isinstance(number, float)


def _as_saved(part: Part, value: Any) -> Any:
    return part.kind.compute(lambda: value, [])


def _with_changed(part: Part, change: Callable[[Callable[[str], Any]], dict[str, Any]]) -> Any:
    """How a slip's answer is found. `change` takes a reader of true values, and gives others."""

    def gives(variant: Variant, carried: Carried) -> Any:
        trace = Trace()
        if isinstance(part.kind, Formula):

            def run(at: Part, function: Compute, arguments: dict[str, Any]) -> Any:
                changed = change(arguments.__getitem__) if at is part else {}
                return trace(at, function, arguments | changed)

            return variant.attempt(part, part.key, carried, run)
        try:
            changed = change(lambda name: variant.value(name, carried))
            as_saved = {
                name: new if name in variant.givens else _as_saved(variant.worked[name], new)
                for name, new in changed.items()
            }
        except Exception:  # such as one over zero, or an earlier answer that leads nowhere
            return None
        return variant.attempt(part, part.key, {**carried, **as_saved}, trace)

    return gives


def _changing(part: Part, name: str, change: Callable[[float], float]) -> Any:
    def changed(read: Callable[[str], Any]) -> dict[str, Any]:
        new = float(change(size(old := read(name))))
        return {name: Q(new, old.units) if is_quantity(old) else new}

    return _with_changed(part, changed)


def _taking(part: Part, sources: dict[str, str]) -> Any:
    return _with_changed(part, lambda read: {name: read(other) for name, other in sources.items()})


def _alike(first: str, second: str, values: dict[str, Any]) -> float:
    """How easily two numbers are taken for each other: 0 if their dimensions differ."""
    one, other = (getattr(values[n], "dimensionality", None) or {} for n in (first, second))
    if one != other:
        return 0
    related = set(first.lower().split("_")) & set(second.lower().split("_"))
    return FAIRLY_COMMON if one or related else RARE / 2


def left_out(variant: Variant, part: Part) -> Iterator[Slip]:
    """Each input left out as a factor, and as a term."""
    for name in inputs(variant, part):
        words = f"{called(variant, part, name)} is left out"
        for how, new in ((words, 1.0), (f"{words}, or taken as zero", 0.0)):
            gives = _changing(part, name, partial(_always, new))
            yield Slip(f"{name} left out", _worded(how), COMMON * 0.7, gives)


def of_inputs(variant: Variant, part: Part) -> Iterator[Slip]:
    used = inputs(variant, part)
    for name, value in used.items():
        what = called(variant, part, name)
        for slip, words, weight, change in _of_an_input(variant, name, what, value):
            yield Slip(slip, _worded(words), weight, _changing(part, name, change))
    before = takewhile(
        lambda p: p is not part, variant.problem.parts if part.name in variant.parts else ()
    )
    names = [*variant.givens, *(p.name for p in before if isinstance(p.kind, Number))]
    others = {} if isinstance(part.kind, Formula) else {n: variant.value(n) for n in names}
    values = {n: v for n, v in others.items() if _is_single(v) and called(variant, part, n)} | used
    for pair in combinations(values, 2):
        if not (weight := _alike(*pair, values)):
            continue
        known_as = {name: called(variant, part, name) for name in pair}
        if used.keys() >= set(pair):
            how = _worded(" and ".join(known_as.values()) + " change places")
            exchange = _taking(part, dict([pair, pair[::-1]]))
            yield Slip(f"{pair[0]} and {pair[1]} swapped", how, weight * 1.1, exchange)
        for right, wrong in (pair, pair[::-1]):
            if right in used and weight > RARE:
                how = _worded(f"{known_as[wrong]} is used in place of {known_as[right]}")
                yield Slip(f"{wrong} for {right}", how, weight * 1.2, _taking(part, {right: wrong}))


def as_answer(part: Part, value: Any) -> Any:
    """A number as if it had been handed in for a part, or None if it has another dimension."""
    try:
        return _as_saved(part, value) if _is_single(value) else None
    except Exception:
        return None


def _spoilt(part: Part, change: Callable[[float], float]) -> Any:
    def gives(variant: Variant, carried: Carried) -> Any:
        key = variant.attempt(part, part.key, carried)
        try:
            return list(map(change, key)) if isinstance(key, list) else change(key)
        except (ArithmeticError, TypeError):
            return None

    return gives


def _handed_in(part: Part, name: str) -> Any:
    """With another dimension, it is the bare number under the answer's unit."""

    def gives(variant: Variant, carried: Carried) -> Any:
        try:
            value = variant.value(name, carried)
            return as_answer(part, value) or (float(size(value)) if _is_single(value) else None)
        except Exception:
            return None

    return gives


def of_the_answer(variant: Variant, part: Part) -> Iterator[Slip]:
    for name, words, weight, change in _of_the_answer(variant, part):
        yield Slip(name, words, weight, _spoilt(part, change))
    if not isinstance(part.kind, Number):
        return
    for name in variant.beneath(part, part.key):
        if what := called(variant, part, name):
            is_given = name in variant.givens
            words = f"That is {what}. " + (
                "It is given: what does the question ask for?"
                if is_given
                else "You have stopped short: there is more to do with it."
            )
            weight = FAIRLY_COMMON if is_given else COMMON * 1.5
            yield Slip(f"stopped at {name}", words, weight, _handed_in(part, name))
    yield Slip(
        "the practice numbers",
        "That is the answer for the practice numbers. Run all the cells, and work with your own.",
        FAIRLY_COMMON,
        lambda own, _: variant_for(own.problem, PLACEHOLDER).attempt(part, part.key),
    )
