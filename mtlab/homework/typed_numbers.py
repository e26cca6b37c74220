"""Reads a number and its unit as people type them: "1,6 m", "97 %", "6.2 × 10⁻³ kmol/(m3 s)"."""

import re
import unicodedata

from mtlab.units import Q, Value

_SUPERSCRIPTS = re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_NUMBER = re.compile(
    r"""\s*(?P<digits>[-+]?(?:\d{1,3}(?:[ ]\d{3})+(?![\d/])[\d.,]*|\d[\d.,]*|[.,]\d+))
    (?:[ ]?[eE](?P<e>[-+]?\d{1,3})|\s*[x×*·]\s*10\s*\^\s*\(?(?P<ten>[-+]?\d{1,3})\)?)?
    (?P<unit>.*)""",
    re.VERBOSE | re.DOTALL,
)
_UNIT = re.compile(
    r"(?:(?<=H)2(?=O)|[^\W\d]|[%°/()*·. -]|\^\(?-?\d(?:\.\d+)?\)?(?![\d^])|1(?=\s*/))*"
)
_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?")
_COUNTED = re.compile(
    r"(ideal |real |actual |theoretical |equilibrium )?(stages?|trays?|plates?|(transfer )?units?)"
)
#: What textbooks and students write, and what pint calls it. They are applied in this order.
_SPELLINGS = {
    r"^\[(.*)\]$": r"\1",
    r"^-$": "",
    r"[µμ]": "u",
    r"(?<=[A-Za-z])°": " °",
    r"^C$|(°\s*|\bo|\bdeg(rees?)?\.?\s*)C(elsius)?\b|\bCelsius\b": "degC",
    r"^F$|(°\s*|\bo|\bdeg(rees?)?\.?\s*)F(ahrenheit)?\b|\bFahrenheit\b": "degF",
    r"^(mole?|vol|wt|mass)[ .-]*%$": "%",
    r"\bppm[vw]\b": "ppm",
    r"\b(mm|cm|in) ?(H2O|Hg)\b": r"\1\2",
    r"\bK(mol|g|J|W)\b": r"k\1",
    r"\b[Kk][Pp]a\b": "kPa",
    r"\b(m|cm|mm|dm|ft|in)([23])\b": r"\1^\2",
    r"(?<=[A-Za-z])(-\d)\b": r"^\1",
    r"\blb[- ]mol": "lbmol",
    r"\b(k?)g[- ]?mole?\b(?!\^)": r"\1mol",
}


def _digits(text: str) -> float:
    text = text.replace(" ", "")
    if _THOUSANDS.fullmatch(text):
        if text.count(",") == 1 and "." not in text:
            raise ValueError(
                f"{text} could mean {text.replace(',', '')} or {text.replace(',', '.')}. "
                "Write the one that you mean, without the comma."
            )
        text = text.replace(",", "")
    try:
        return float(text.replace(",", "."))
    except ValueError:
        raise ValueError(f"{text} has more than one decimal mark.") from None


def is_plain_unit(text: str) -> bool:
    """Whether text holds only names and small powers, and so no arithmetic that could run long."""
    return len(text) <= 200 and bool(_UNIT.fullmatch(re.sub(r" ?(\*\*|\^) ?", "^", text)))


def _unit(text: str) -> str:
    if _COUNTED.fullmatch(text.casefold()):
        return ""
    for written, known in _SPELLINGS.items():
        text = re.sub(written, known, text)
    if not _UNIT.fullmatch(text):
        raise ValueError(f"I cannot read {text} as a unit. Do any arithmetic outside the quotes.")
    text = re.sub(r"(?<=[A-Za-z\d])[-.·](?=[A-Za-z])", " ", text)
    # Engineers write kmol/m³ s for kmol/(m³ s).
    top, *bottom = text.split("/")
    if len(bottom) == 1 and "(" not in bottom[0] and "*" not in bottom[0]:
        return f"{top.strip() or 1}/({bottom[0]})"
    return f"1{text}" if text.startswith("/") else text


def read_number(text: str) -> Value:
    """A float, or a quantity if the text has a unit. Raises ValueError with the cause.

    >>> read_number("1,6 m").m_as("cm"), read_number("6.2 × 10⁻³")
    (160.0, 0.0062)
    """
    plain = _SUPERSCRIPTS.sub(lambda run: "^" + run[0], text.replace("º", "°").replace("⋅", "·"))
    plain = unicodedata.normalize("NFKC", plain).replace("−", "-").replace("–", "-")
    plain = re.sub(r"^10\s*\^", "1 x 10^", plain.replace("**", "^").lstrip("≈~ "))
    found = _NUMBER.fullmatch(plain) if len(plain) <= 200 else None
    if not found:
        raise ValueError("It does not start with a number.")
    number = float(f"{_digits(found['digits']):.17f}e{found['e'] or found['ten'] or 0}")
    unit = _unit(found["unit"].strip().removeprefix("*").strip())
    if not unit:
        return number
    try:
        return Q(number, unit)
    except Exception:  # pint raises errors of many types for text that it cannot parse
        raise ValueError(f"I do not know the unit {found['unit'].strip()}.") from None
