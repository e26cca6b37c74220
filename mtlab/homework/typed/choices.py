"""Reads which option, or which step, some words pick. Where they could pick two, they pick none."""

import re
from collections.abc import Collection

import numpy as np

from mtlab.homework.typed.numbers import COUNTING
from mtlab.spellings import flattened

_FILLER = frozenset(["the", "a", "an", "it", "is", "its"])
_TURNS_IT = re.compile(
    r"no|not|non|nor|never|neither|none|nothing|cannot|\w+n'?t|without|except|but|or|either|both|"
    r"unless|than|instead|opposite|other|wrong|false|incorrect|hardly|barely|less|more|above|below|"
    r"under|over|too|maybe|un\w+|negligible|anti|avoid|free|from|away|before|after|rule[sd]|idea"
)
_YES_AND_NO = {"true": "yes", "y": "yes", "yeah": "yes", "yep": "yes"}
_YES_AND_NO |= {"false": "no", "n": "no", "nope": "no"}
#: A process has one name as a noun and another as a verb.
_ONE_PROCESS = {
    r"^(a[bd])sor(?:ptions?|bers?)$": r"\1sorb",
    r"^(?:desor(?:ption|b)|stripp?)(?:e[dr]s?|ing|s)?$": "strip",
    r"(?<=\w{3}[ts])ions?$": "",
}
_ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth"
_ABOUT_A_STEP = frozenset(
    """the step line equation eq number no nr is was it it's its in at on of wrong faulty incorrect
    false bad error mistake fault slip has contains goes there a an i think answer one""".split()  # noqa: SIM905
)


def _words(text: str) -> list[str]:
    text = flattened(text).casefold().replace("’", "'").replace("per cent", "%")
    text = re.sub(r"(?<=\d),(?=\d)", ".", text.replace("percent", "%"))
    found = re.findall(r"(?:(?<!\w)-)?\d+(?:\.\d+)?|[^\W\d_]+(?:'t)?|[%<>≠]|!=", text)
    return [f"{float(word):.12g}" if word[-1].isdecimal() else word for word in found]


def _stems(words: list[str]) -> list[str]:
    """Doubles, doubled and double are one word, and so are absorbed and absorption."""
    kept = [word for word in words if word not in _FILLER]
    kept = [*kept, "a"] if words[-1:] == ["a"] else kept or words  # as in "oil A"
    for written, stem in _ONE_PROCESS.items():
        kept = [re.sub(written, stem, word) for word in kept]
    return [re.sub(r"(?<=\w{3})(?:ings?|e[sd]?|s)$", "", word) for word in kept]


def _holds(longer: list[str], shorter: list[str]) -> bool:
    return any(longer[i : i + len(shorter)] == shorter for i in range(len(longer)))


def read_option(answer: object, options: Collection[str]) -> str | None:
    """The one option that an answer names.

    >>> [read_option(text, ["top", "tangent"]) for text in ("A tangent pinch.", "not tangent")]
    ['tangent', None]
    """
    text = str(bool(answer) if isinstance(answer, np.bool_) else answer)
    if text in options:
        return text
    for plain in (str.strip, lambda words: words.strip(" .\"'").casefold()):
        if len(same := [name for name in options if plain(name) == plain(text)]) == 1:
            return same[0]
    if len(text) > 300 or not (words := _words(text)):
        return None
    if len(same := [name for name in options if _words(name) == words]) == 1:
        return same[0]
    by_word = {name.casefold(): name for name in options}
    if by_word.keys() >= {"yes", "no"}:
        # "No, it is not" says no; "no idea" does not.
        first = _YES_AND_NO.get(words[0], words[0])
        stands_alone = len(words) == 1 or re.match(r"(?i)\W*\w+ ?(?:[,.:;!(–—-]|it|because)", text)
        if first in ("yes", "no"):
            clash = {"yes", "no", "or"} - {first} & set(words[1:])
            return by_word[first] if stands_alone and not clash else None
    if by_word.keys() >= {"true", "false"} and words in (["yes"], ["no"]):
        return by_word["true" if words == ["yes"] else "false"]
    # A reason may say anything, so only what comes before it picks.
    words = _words(re.split(r"(?i)\b(?:because|since)\b", text)[0])
    if not words:
        return None
    stems, known = _stems(words), {name: _stems(_words(name)) for name in options}
    named = [name for name, own in known.items() if own and _holds(stems, own)]
    named = [n for n in named if not any(o != n and _holds(known[o], known[n]) for o in named)]
    if not named:  # part of an option will do, as "random" does for "random packing"
        named = [name for name, own in known.items() if _holds(own, stems)]
        left_out = [word for name in named for word in _words(name) if word not in words]
        if any(_TURNS_IT.fullmatch(word) and word != "too" for word in left_out):
            return None
        if all(word in (*_FILLER, "not", "too", "about") or len(word) < 3 for word in words):
            return None
    if len(named) != 1:
        return None
    extra = [word for word in words if word not in _words(named[0])]
    turned = any(_TURNS_IT.fullmatch(word) or not word[0].isalpha() for word in extra)
    # "Random trays" holds one option, and the telling word of another.
    others = {stem for name, own in known.items() if name != named[0] for stem in own}
    mixed = (set(stems) - set(known[named[0]])) & others - {"at", "of", "in", "to", "column"}
    return None if turned or mixed else named[0]


def read_step(text: str, steps: int) -> float | None:
    """The one step that some words name.

    >>> [read_step(text, 5) for text in ("the third", "Step 3 is wrong.", "step 3 is right")]
    [3.0, 3.0, None]
    """
    claim = re.split(r"(?i)\b(?:because|since)\b|(?<=[\d)]):|(?<=wrong)[:,]", text[:300])[0]
    words = _words(re.sub(r"(?i)(?<=\d)(?:st|nd|rd|th)\b", "", claim))
    numbers = {word: n for n, word in enumerate(_ORDINALS.split(), start=1)}
    numbers |= {word: n for n, word in enumerate(COUNTING)} | {"last": steps, "final": steps}
    numbers |= {"ii": 2, "iii": 3, "iv": 4, "v": 5, "vi": 6}
    named = [word for word in words if word not in _ABOUT_A_STEP] or [
        w for w in words if w == "one"
    ]
    if len(named) != 1 or re.search(r"(?i)\bno (?!\d)", claim):
        return None
    if named[0][-1].isdecimal():
        return float(named[0])
    return float(numbers[named[0]]) if named[0] in numbers else None
