"""Reads the unit in what follows a number: "kmol H2O/h", "KMOL/H of carrier", "m tall"."""

import re
from collections.abc import Iterator
from typing import Any

from mtlab.spellings import spelled
from mtlab.units import Q, registry

WHICH_TON = "Which ton do you mean? Write tonne (1000 kg), short ton (2000 lb) or long ton."
BARE_TON = re.compile(r"(?<![A-Za-z_])tons?\b")

_UNIT = re.compile(
    r"(?:(?<=H)2(?=O)|(?<=[NS]m)3(?!\d)|"
    r"[^\W\d]|[%°/()*·. -]|\^\(?-?\d(?:\.\d+)?\)?(?![\d^])|1(?=\s*/))*"
)
# Only words that are known to change nothing are dropped. "3 bar guage" is not 3 bar.
_IDLE = """ideal real actual theoretical equilibrium overall transfer stages? trays? plates? units?
NTUs? the times dimensionless unitless tall high deep wide long thick across height depth diameter
packing packed bed column tower approx approximately roughly about exactly rounded up down
needed required minimum maximum total absorbed stripped removed removal recovered recovery
efficiency flood flooding water air gas liquid vapou?r solvent solute carrier inerts? steam oil
solution feed pure dry fresh clean amine ammonia acetone ethanol methanol benzene toluene oxygen
nitrogen chlorine chloroform MEA DEA HCl NaOH TCE VOCs? flow rate duty heat cooling heating rise
warmer hotter higher (?:solute|[A-Z]\\w+)-free basis"""
_FORMULA = r"(?-i:(?=\w*\d)(?:(?:[CHNOS]|Cl)\d?){2,}|[HNO]2|Cl2|O3|h2o|[cs]o2|nh3|h2s)"
_IDLE_WORD = re.compile(
    rf"(?i)(?<![\w-])(?:{'|'.join(_IDLE.split())}|{_FORMULA})(?![\w-]| tons?\b)\.?|\bno units?\b"
)
_REMARK = re.compile(
    r"(?i)(?:[,;]|(?:^| )(?:at(?! STP)|for|from|because|since|as|which|so|when|with|using|assuming|"
    r"to|on|are|is|by(?! (?:mass|weight|wt|vol|mol))|i think|in(?= (?:the|total|all|height|"
    r"diameter|depth|water|air|gas|liquid)\b)) |(?:^| )i think$).*"
)
_OF = re.compile(r"(?i)(?:^| )of(?: (?!per\b)[A-Za-z][\w-]*)+")
_BRACKETED = re.compile(r" ?\(([^()]*)\)$")
_CHANGES_IT = re.compile(
    r"(?i)\b(?:not|or|maybe|hundreds?|thousands?|millions?|billions?|half|twice|double|minus|plus|"
    r"negative|less|more|squared|cubed|ga[ug]+e|guage|vacuum|power)\b|^[,;] ?(?:[-+]?[\d.]|per\b)|"
    r"^[,; ]*(?:so|say|thus|hence|therefore|i\.?e\.?|round\w*(?: up| down)? to) "
    r"[-\d.]++(?! ?s\.?[fi])|"
    r"^ ?(?:to|by) (?:the )?[-\d.]++(?! ?(?:s\.?f|sig|d\.?p|dec|fig))"
)
_SUBSTANCE = re.compile(r"(?i)\b(k?mol(?:es?)?|lbmol|[mk]?g|lb)[ _-]([a-z][\w-]+)(?= ?/| per )")
_SMALL = """m cm mm um km ft in s sec min h hr g mg ug kg t lb mol mmol kmol lbmol L mL Pa kPa MPa
J kJ MJ W kW K Nm3 Sm3 cP m2 m3 cm2 cm3 ft2 ft3 degC degF"""
_ANY_CASE = {name.lower(): name for name in _SMALL.split()}
_IN_WORDS = {
    r"(?i)\b(?:deg(?:rees?|\.)? ?|° ?)?centigrade\b": "°C",
    r"(?i)\bdeg(?:rees?|\.)? ?(?:kelvin|K)\b": "K",
    r"(°|\bdeg(?:rees?)? )([cf])\b": lambda m: m[1] + m[2].upper(),
    r"(?i)\b(?:an|a|each|every) (?=hour|minute|second|day)": "per ",
    r"(?i)\b(met(?:er|re)|f[eo]+t)s? (square|cube)d\b": lambda m: f"{m[2]} {m[1]}",
    r"(?i)\b(?:square|sq\.?) (?:(m)et(?:er|re)s?|f[eo]+t)\b": lambda m: "m2" if m[1] else "ft2",
    r"(?i)\bcub(?:ic|e) (?:(m)et(?:er|re)s?|f[eo]+t)\b": lambda m: "m3" if m[1] else "ft3",
    r"(?i)(?:,| \() ?(gauge|absolute)\)?$": r" \1",
    r"(?i)\bmetric tonnes?\b": "tonne",
}


def is_plain_unit(text: str) -> bool:
    """Whether text holds only names and small powers, and so no arithmetic that could run long."""
    return len(text) <= 200 and bool(_UNIT.fullmatch(re.sub(r" ?(\*\*|\^) ?", "^", text)))


def _quantity(number: float, text: str) -> Any:
    """The number with this unit, or None if it is no unit."""
    known = spelled(text)
    # A share such as g/100 g water is spelt with a factor in front, which is no arithmetic.
    if not is_plain_unit(re.sub(r"^[\d.e-]+ \* ", "", known) if text[:1].isalpha() else known):
        return None
    if BARE_TON.search(known):
        raise ValueError(WHICH_TON)
    if re.search(r"\b(?:water|at|as|a)\b", known):  # pint has a unit for each of these words
        return None
    try:
        return Q(number, text) if known else number
    except Exception:  # pint raises errors of many types for text that it cannot parse
        return None


def _is_unit(word: str) -> bool:
    try:
        return spelled(word) in registry() or word.lower() in _ANY_CASE
    except Exception:  # as above
        return False


def _shorter(text: str) -> Iterator[str]:
    """The text, and then with more and more of what is not a unit left out."""

    def drop(found: re.Match[str]) -> str:
        return found[0] if _CHANGES_IT.search(found[0]) else ""

    def drop_aside(found: re.Match[str]) -> str:
        is_unit = all(map(_is_unit, re.findall(r"[A-Za-z]+", found[1])))
        return (
            found[0] if is_unit and not re.match(r"[\d.]++ ?(?:[^/]|$)", found[1]) else drop(found)
        )

    yield text
    yield (text := _REMARK.sub(drop, text))
    yield (text := _BRACKETED.sub(drop_aside, text) if text.find("(") > 0 else text)
    if re.fullmatch(r"\([A-Za-z ]+\)", text):
        yield (text := _BRACKETED.sub(drop_aside, text))
    yield (text := _SUBSTANCE.sub(lambda m: m[0] if _is_unit(m[2]) else m[1], text))
    text = re.sub(r"\( *\)|\bno\b", "", _IDLE_WORD.sub("", _OF.sub(drop, text)))
    yield re.sub(r" ?/ ?", "/", " ".join(text.split())).replace(" )", ")")


def _recased(text: str) -> str:
    def word(found: re.Match[str]) -> str:
        small = found[0].lower()
        return _ANY_CASE.get(small, small if len(small) > 2 else found[0])

    return re.sub(r"(?<![°\w])[A-Za-z]+[23]?\b", word, text)


def with_unit(number: float, text: str, wanted: str | None) -> Any:
    """The number with the unit in `text`. Raises ValueError with the cause.

    Capitals are taken as typed unless only other ones give a unit that converts to `wanted`.
    """
    plain = text
    for written, known in _IN_WORDS.items():
        plain = re.sub(written, known, plain)  # type: ignore[call-overload]
    readings = []
    for unit in dict.fromkeys(shorter.strip() for shorter in _shorter(plain)):
        for cased in dict.fromkeys([unit, _recased(unit), "degR" if unit == "R" else unit]):
            if (found := _quantity(number, cased)) is None:
                continue
            if wanted is None or _converts(found, wanted):
                return found
            readings.append(found)
    if readings:
        return readings[0]
    if re.search(r"(?i)\bor\b|(?:\b(?:to|and|so)|[,;]) ?\d", text):
        raise ValueError("That is more than one answer. Give one.")
    if re.search(r"(?<![\w^(-])\d", text):
        raise ValueError(f"I cannot read {text} as a unit. Give one number, and then its unit.")
    raise ValueError(f"I do not know the unit {text}. Give just the number and its unit.")


def _converts(found: Any, wanted: str) -> bool:
    if isinstance(found, float):
        return not wanted
    return bool(found.dimensionality == Q(1.0, wanted).dimensionality)
