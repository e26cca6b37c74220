"""Reads a number as people type it: "1,6 m", "7/207", "L = 1.4*50 = 70 kmol/h of water"."""

import math
import re

from mtlab.homework.typed import formulas
from mtlab.homework.typed.parser import INSIDE, LOG, TIMES, decimal, read_formula, without_fractions
from mtlab.homework.typed.units import with_unit
from mtlab.spellings import flattened
from mtlab.units import Value

MOST_LETTERS = 300
COUNTING = """zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen
fifteen sixteen seventeen eighteen nineteen twenty""".split()  # noqa: SIM905

_DIGITS = r"(?:\d{1,3}(?:[ ]\d{3})+(?![\d/])(?:[.,]\d+)?|\d+(?:[.,]\d+)*\.?|[.,]\d+)"
_NUMBER = re.compile(
    rf"""(?P<digits>{_DIGITS})
    (?:[ ]?[eE][ ]?(?P<e>[-+]?\d{{1,3}})(?!\d)
    |(?:[ ]?[xX×*·][ ]?|[ ])10[ ]?\^[ ]?(?:(?P<ten>[-+]?\d{{1,3}})(?![\d^]|\.\d)|
    \((?P<bracketed>[-+]?\d{{1,3}})\)(?!\^)))?""",
    re.VERBOSE,
)
_ARITHMETIC = re.compile(
    r"(?:(?<![ (])1(?= ?/ ?[A-Za-z])|(?!1 ?/ ?\(?(?!ln|log|exp|sqrt|pi)[A-Za-z])"
    r"(?:\d+(?:[.,]\d+)*(?:[eE][-+]?\d+)?|[-+*/^()\[\] .×·÷⁄√π]|[xX](?= ?[\d(])"
    r"|(?:ln|log10|log|exp|sqrt)(?=[ (\d])|pi\b|e(?=\^)))*"
)
_EQUALS = re.compile(r"=>|->|[=≈≃≅~→⇒]+")
_HEDGES = r"approx(?:imately|\.)?|about|around|roughly|nearly|almost|circa|ca?\.|ca|just|exactly|so"
_NOUNS = "height|depth|diameter|flow|rate|recovery|pressure|temperature|duty|area|gas|liquid|water"
_LEAD = re.compile(
    r"(?i)(?:.*?(?:\b(?:is|are|be|equals?|gets?|got|gives?|needs?|it's|answer)\b:?|"
    r"[^\W\d]\w* ?:|\) ?:) ?)?"
    rf"(?:(?:{_HEDGES})(?![a-z]) ?|(?:the|{_NOUNS}) )*"
)
_CONDITION = re.compile(r"(?i)[ ,(]+(?:at|for|when|with|if|using|assuming|since|because) [^=]*=.*")
_LATEX = {
    r"\$|\\(?:left|right|rm)\b": "",
    r"\\[,;! ]": " ",
    r"[\\\t]t?imes|\\cdot": "×",
    r"\\approx|\x07pprox": "≈",
    r"(?:\\mathrm|\\text|\text)\{([^{}]*)\}": r" \1",
    r"(?:\\[dt]?f|\f)rac\{([^{}]*)\}\{([^{}]*)\}": r"(\1)/(\2)",
    r"\^\{?\\circ\}? ?": "°",
    r"\^\{(-?\d+)\}": r"^\1",
    r"\\%": "%",
}


def _last_of_chain(text: str) -> str:
    """The result in "L = 1.4*50 = 70 kmol/h", or in "70 kmol/h = L"."""
    if (condition := _CONDITION.search(text)) and re.search(
        r"(?<!\w)\d", text[: condition.start()]
    ):
        text = text[: condition.start()]
    sides = [side.strip() for side in _EQUALS.split(text)]
    if any(
        re.search(r"(?<!\w)\d.*(?:[,;] |[,;](?=\D)| (?:and|or|so|then) )", s) for s in sides[:-1]
    ):
        raise ValueError("That is more than one value. Give only the one that is asked for.")
    if len(sides) == 2 and re.fullmatch(r"[^\W\d][\w*']*", sides[1]) and sides[0][:1].isdigit():
        return sides[0]
    return sides[-1]


def _plain_numbers(text: str) -> str:
    """Text whose numbers are each written in one way, or the question that one of them raises."""
    text = re.sub(r"(?<=\d)['’_](?=\d{3}(?!\d))", "", text)
    text = re.sub(r"^([-+]?),(?=\d)", r"\g<1>0,", text)
    text = re.sub(r"(?<=\d) ?[eE] ?(?=[-+]?\d)", "e", text)
    # Powers of ten out of a PDF: 1.5 × 10-3 is plain, but 1.013 × 105 is not.
    text = re.sub(
        r"(?<=\d)(?:(?: ?[xX×·*] ?| )10 ?(-\d\d?)(?![\d.])| ?\(10\^?(-\d\d?)\))", r"e\1\2", text
    )
    if power := re.match(r"10(-\d)(?![\d.]| ?[-+*/^(e])", text):
        raise ValueError(f"Is that 10 to the power {power[1]}? If so, write 1e{power[1]}.")
    if lost := re.search(r"\d ?[x×·(] ?10([1-9]\d?)(?![\d.])", text):
        raise ValueError(
            f"Is that 10{lost[1]}, or 10 to the power {lost[1]}? Write *10{lost[1]} or e{lost[1]}."
        )
    if (span := re.match(r"([\d.]+) ?- ?([\d.]+)(?![\d.]| ?[-+*/^(e])", text)) and decimal(
        span[1]
    ) < decimal(span[2]):
        raise ValueError("Is that a range, or a subtraction? Give one number.")
    text = re.sub(r"^(\d+) (\d)/(\d\d?)(?![\d.])", r"(\1+\2/\3)", text)
    return re.sub(r" ?(?:±|\+/?-) ?[\d.]+(?: ?%(?= \w))?", "", text, count=1)


def _worked_out(text: str) -> float:
    def plain(found: re.Match[str]) -> str:
        power = found["e"] or found["ten"] or found["bracketed"]
        digits = f"{decimal(found['digits']):.17f}" if " " in found[0] or power else found["digits"]
        return f"{digits}e{power}" if power else digits

    if re.search(r"\d \(", text):
        raise ValueError("That is more than one value. Give one, or put * between them.")
    if re.search(r"/ ?[\d.]+ ?[x×·] ?10 ?\^", text):
        raise ValueError("Is the power of ten above or below the line? Put in brackets.")
    # After a slash or a ^, a starred power of ten is the next factor, as it is on a calculator.
    text = re.sub(r"([/^] ?-?[\d.]+ ?\*) ?10 ?\^", r"\1(10)^", text)
    tree, assumed = read_formula(re.sub(r"(?<!e)[xX]", "*", _NUMBER.sub(plain, text)))
    if LOG in assumed:
        raise ValueError("Which logarithm is log? Write ln or log10.")
    if set(assumed) - {TIMES, INSIDE}:
        raise ValueError("That can be worked out in two ways. Put in brackets and * signs.")
    if math.isnan(number := formulas.value(tree, {})):
        raise ValueError("That does not work out to a finite real number.")
    return number


def read_number(text: str, wanted: str | None = None) -> Value:
    """A float, or a quantity if the text has a unit. Raises ValueError with the cause.

    `wanted` is the unit that is asked for, which settles whether "1.6 M" is a length.

    >>> read_number("1,6 m").m_as("cm"), read_number("6.2 × 10⁻³"), read_number("f = 3/4.")
    (160.0, 0.0062, 0.75)
    """
    if len(text) > MOST_LETTERS:
        raise ValueError("That is too long. Give just the number and its unit.")
    for written, meant in _LATEX.items():
        text = re.sub(written, meant, text)
    text = flattened(without_fractions(text)).strip("\"'“”‘’` ").replace("—", "-")
    if re.search(r"(?i)[<≤≥≠]|(?<![-=])>|!=|\bnot\b|n't\b", text):
        raise ValueError("Give the value itself, not a bound or what it is not.")
    text = _last_of_chain(text)
    lead = _LEAD.match(text)
    if lead and not re.search(r"(?<!\w)\d", lead[0]):
        text = text[lead.end() :]
    text = re.sub(r"(?i)^(?:minus|negative) ", "-", text).rstrip(".!?;, ")
    if (word := text.partition(" ")[0].lower()) in COUNTING:
        text = f"{COUNTING.index(word)}{text[len(word) :]}"
    if found := re.fullmatch(r"\(([-+.\deE]+), ['\"]?([^()\d][^'\"]*)['\"]?\)", text):
        text = f"{found[1]} {found[2]}"
    text = _plain_numbers(text)
    arithmetic = found[0] if (found := _ARITHMETIC.match(text)) else ""
    arithmetic = re.sub(r"(?:\(-\)|\[-\])$", "", arithmetic.rstrip()).rstrip(" -+*/^([×·")
    if not re.search(r"\d|pi|π", arithmetic):
        raise ValueError("I find no number at its start. Give the number, and then any unit.")
    number = _worked_out(arithmetic)
    unit = text[len(arithmetic) :].strip().lstrip("*×·").strip()
    return with_unit(number, unit, wanted) if unit else number
