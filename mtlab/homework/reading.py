"""Turns whatever a student passed into a reading, and says how it was read."""

import re
import warnings
from typing import Any

import numpy as np

from mtlab.homework import records, wording, written
from mtlab.homework.in_python import errors, runs
from mtlab.homework.in_python.borrowed import borrowed_from
from mtlab.homework.in_python.overwritten import Recovered, recover
from mtlab.homework.judging import BLANK, Reading
from mtlab.homework.kinds import (
    Choice,
    FaultyStep,
    Formula,
    Function,
    Number,
    Status,
    UnreadableError,
)
from mtlab.homework.problem import Part, needs
from mtlab.homework.typed import formulas
from mtlab.homework.typed.parser import Typed
from mtlab.homework.typed.symbols import bare_name, typeset_name
from mtlab.homework.typed.units import BARE_TON, WHICH_TON
from mtlab.homework.variant import Variant
from mtlab.units import Q, is_quantity

errors.watch()
runs.watch()


def _is_unit(value: Any) -> bool:
    return isinstance(value, str) or (hasattr(value, "dimensionality") and not is_quantity(value))


def _is_blank(given: tuple[Any, ...]) -> bool:
    answer = given[0] if given else ...
    return answer is ... or answer is None or (isinstance(answer, str) and not answer.strip(" .…"))


def _is_function(answer: Any) -> bool:
    return callable(answer) and not hasattr(answer, "free_symbols")


def _in_tons(value: Any) -> bool:
    return is_quantity(value) and "ton" in dict(value.unit_items())


def _as_percentage(kind: Number, answer: Any) -> Any:
    """Where per cent is asked for, a bare 68 is 68 %. A bare 0.68 may be either."""
    if not kind.unit or Q(1, kind.unit).units != Q(1, "percent").units:
        return answer
    if is_quantity(number := kind.as_given(answer)):
        return answer
    if 0 < abs(number) <= 1:
        raise UnreadableError(
            f'Is that per cent, or a fraction? Write "{number:.4g} %" or "{100 * number:.4g} %".',
            Status.NO_UNIT,
        )
    return Q(number, kind.unit)


def _one_answer(variant: Variant, part: Part, given: tuple[Any, ...]) -> Recovered:
    """What to hand to the part's kind: a number joined to its unit, a formula with its symbols."""
    answer, kind = given[0], part.kind
    if len(given) == 1 and isinstance(kind, Number) and isinstance(answer, tuple | list):
        given = tuple(answer) if len(answer) == 2 and _is_unit(answer[1]) else given
    if len(given) == 2 and _is_unit(given[1]):
        number, unit = given
        if not isinstance(unit, str):
            answer = type(1 * unit)(Number().read(number, []), unit)
        elif is_quantity(number) and not number.unitless:
            answer = number  # it has its unit already
        else:
            answer = f"{number if isinstance(number, str) else Number().read(number, [])} {unit}"
    elif len(given) > 1:
        raise UnreadableError(
            "That is several values. In Python a decimal is written with a point: 1.6, not 1,6."
        )
    if isinstance(kind, Number) and _in_tons(answer):
        if not BARE_TON.search(kind.unit) and not any(map(_in_tons, variant.givens.values())):
            raise UnreadableError(WHICH_TON)
    elif isinstance(kind, Number):
        answer = _as_percentage(kind, answer)
    elif isinstance(kind, Formula) and not isinstance(answer, str) and not _is_function(answer):
        return recover(answer, kind.ranges)
    return Recovered(answer)


def _no_longer_symbols(names: tuple[str, ...]) -> str:
    return (
        f"You have since given {' and '.join(names)} a value, which may have gone into this "
        "formula in place of the symbol. Type the formula in quotes, or run the cell that makes "
        "the symbols and then your working again."
    )


def _value(variant: Variant, part: Part, given: tuple[Any, ...]) -> Any:
    kind, points = part.kind, variant.points(part)
    answer, _, lost = _one_answer(variant, part, given)
    try:
        value = kind.read(answer, points)
    except UnreadableError as error:
        raise UnreadableError(f"{error} {_no_longer_symbols(lost)}") if lost else error from None
    # Without a symbol that the key needs it cannot be right. Any other may be rightly absent.
    if needed := tuple(n for n in lost if bare_name(n) in map(bare_name, needs(part.key))):
        raise UnreadableError(_no_longer_symbols(needed))
    if isinstance(kind, Function) and _is_function(answer):
        name = borrowed_from(answer, lambda: kind.read(answer, points[:1])[0], points[0])
        if name:
            raise UnreadableError(
                f"That hands the work to mtlab's own {name}, which is a good way to check yours. "
                "Here the formula itself is asked for: type it in quotes, or write it out in your "
                "function."
            )
    return value


def read_answer(variant: Variant, part: Part, given: tuple[Any, ...]) -> Reading:
    """Whatever a student passed, as a reading. Nothing that they pass can make this raise."""
    if _is_blank(given):
        return BLANK
    try:
        with warnings.catch_warnings(action="ignore"), np.errstate(all="ignore"):
            return Reading(records.stored(_value(variant, part, given)))
    except UnreadableError as error:
        return Reading(status=error.status, reason=str(error)[:500])
    except Exception:
        return Reading(status=Status.MALFORMED, reason=f"Give {part.kind.instruction()}.")


def read_written(given: tuple[Any, ...]) -> tuple[Reading, list[written.Picture]]:
    try:
        text, pictures = written.gather(given)
    except Exception as error:  # a student's own plot may fail in any way when it is drawn
        return Reading(status=Status.MALFORMED, reason=str(error)[:500]), []
    return Reading(text) if text else BLANK, pictures


def _typeset_amount(value: Any, figures: int) -> str:
    number = getattr(value, "magnitude", value)
    figures = 7 if 10**figures <= abs(number) < 1e7 else figures
    text = formulas.typeset_number(float(f"{number:.{figures}g}"))
    text = f"${text}$" if "times" in text else text.replace("-", "−")
    return f"{text} {wording.unit_text(value) if is_quantity(value) else ''}".strip()


def _number_as_read(kind: Number, answer: Any, value: float) -> str:
    own = kind.as_given(answer)
    shown, converted = _typeset_amount(own, 6), Q(value, kind.unit) if kind.unit else value
    same = _typeset_amount(converted, 6) == shown
    return f"Read as {shown}{'' if same else f', which is {_typeset_amount(converted, 5)}'}."


def _formula_as_read(kind: Formula, found: Recovered) -> str:
    formula = kind.as_given(found.formula)
    if isinstance(formula, Typed):
        notes = "; ".join(formula.assumed).replace("*", r"\*")
        return f"Read as ${formulas.typeset(formula.tree)}${f' ({notes})' if notes else ''}."
    import sympy

    names = {bare_name(name): typeset_name(name) for name in kind.ranges}
    typeset = {s: names.get(bare_name(s.name), "k") for s in formula.atoms(sympy.Symbol)}
    dummies = sorted(formula.atoms(sympy.Symbol) - formula.free_symbols, key=str)
    typeset |= {s: typeset_name(s.name) for s in dummies if re.fullmatch(r"[A-Za-z]\w*", s.name)}
    latex = sympy.latex(formula, symbol_names=typeset, ln_notation=True)
    latex = latex.replace("<", r"\lt ").replace(">", r"\gt ")
    sentence = f"Read as ${latex}$" if len(latex) < 2000 and not re.search("[$\n`]", latex) else ""
    if found.restored and sentence:
        listed = ", ".join(f"${names[bare_name(name)]}$" for name in found.restored)
        sentence += f", with the symbol{'s' * (len(found.restored) > 1)} {listed} put back in "
        sentence += "place of what you had stored under the same name"
    warning = wording.as_text(_no_longer_symbols(found.lost)) if found.lost else ""
    return f"{sentence}{'.' if sentence else ''} {warning}".strip()


def as_read(variant: Variant, part: Part, given: tuple[Any, ...]) -> str:
    """A sentence of Markdown that shows how an answer was read, or nothing."""
    kind = part.kind
    if _is_blank(given) or not isinstance(kind, Number | Formula | Choice | FaultyStep):
        return ""
    try:
        with warnings.catch_warnings(action="ignore"), np.errstate(all="ignore"):
            found = _one_answer(variant, part, given)
            if _is_function(found.formula):
                return ""  # a function has nothing to show, and is not run a second time
            value = kind.read(found.formula, variant.points(part))
            if isinstance(kind, Number):
                return _number_as_read(kind, found.formula, float(value))  # type: ignore[arg-type]
            if isinstance(kind, Formula):
                return _formula_as_read(kind, found)
            return f'Read as `"{value}"`.' if isinstance(kind, Choice) else f"Read as step {value}."
    except Exception:  # the reply to the answer says what is wrong with it
        return ""
