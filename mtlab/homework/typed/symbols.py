"""Finds a question's symbols in letters as they are typed: "mG" is m and G, and "kya" is k_ya."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

_SMALL = "αβγδεζηθικλμνξπρστυφχψω"
GREEK = {
    letter: unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda")
    for letter in _SMALL
}
GREEK |= {letter: GREEK[letter.lower()].title() for letter in "ΓΔΘΛΞΠΣΦΨΩ"}
#: Each way to write a function, and the function. A bare "log" is settled by the parser.
FUNCTIONS = {
    **{n: n for n in ("ln", "log", "log10", "exp", "sqrt", "abs", "erf", "erfc")},
    **{n: n for n in ("sin", "cos", "tan", "sinh", "cosh", "tanh", "coth")},
    **{"loge": "ln", "lg": "log10", "root": "sqrt"},
}
#: For these a capital is another quantity: a ratio for a fraction, an overall coefficient.
_CASE_MATTERS = "xyk"


class Word(NamedTuple):
    """A "symbol", "function" or "constant", and whether a space stood before it."""

    kind: str
    text: str
    spaced: bool = False


def bare_name(name: str) -> str:
    r"""y_in, yin and y_{\mathrm{in}} are one symbol, and so are ρ_G and rho_G."""
    name = "".join(GREEK.get(letter, letter) for letter in unicodedata.normalize("NFKC", name))
    name = re.sub(r"\\(mathrm|text|rm)|[\\{}_^, ]|var(?=phi|eps|theta|rho)", "", name)
    return name.replace("lamda", "lambda").replace("*", "star").replace("'", "prime")


def typeset_name(name: str) -> str:
    r"""
    >>> print(typeset_name("rho_G"), typeset_name("k_y_prime"), typeset_name("y_in"))
    \rho_{G} k_{y}' y_{\mathrm{in}}
    """

    def piece(text: str) -> str:
        if text in GREEK.values():
            return f"\\{text}"
        return text if len(text) == 1 else rf"\mathrm{{{text}}}"

    head, *rest = re.findall(r"[^\W_]+", name.replace("lamda", "lambda")) or [name]
    marks = {"prime": "'", "star": "^{*}"}
    below = ",".join(piece(text) for text in rest if text not in marks)
    return (
        piece(head) + (f"_{{{below}}}" if below else "") + "".join(marks.get(t, "") for t in rest)
    )


def _spellings(name: str) -> set[str]:
    """A prime or a star may stand before or after the subscript, and 0 is often typed as o."""
    found = {bare_name(name)}
    head, *rest = name.split("_")
    if rest and rest[-1] in ("prime", "star"):
        found.add(bare_name(head + rest[-1] + "".join(rest[:-1])))
    if rest == ["0"]:
        found.add(bare_name(head) + "o")
    return found


def _meanings(letters: str, names: Sequence[str]) -> Iterator[tuple[int, str, str]]:
    """What some letters could be, each with a cost that grows as the match gets looser."""
    for name in names:
        for spelling in _spellings(name):
            if letters == spelling:
                yield 10, "symbol", name
            elif letters.lower() == spelling.lower() and (
                letters[0] == spelling[0] or letters[0].lower() not in _CASE_MATTERS
            ):
                yield 25, "symbol", name
    if letters.lower() in FUNCTIONS:
        yield 11 if letters.islower() and letters != "lg" else 52, "function", letters.lower()
    if letters in ("pi", "Pi", "PI", "e"):
        yield 12 if letters != "e" else 26, "constant", letters.lower()


@lru_cache(maxsize=512)
def words_in(run: str, names: tuple[str, ...]) -> tuple[Word, ...]:
    """The cheapest way to cut a run of letters and spaces into known words, or ValueError."""
    longest = 2 * max(map(len, (*names, "log10"))) + 2
    known = {s.lower() for name in names for s in _spellings(name)} | {*FUNCTIONS, "pi", "e"}
    best: dict[int, tuple[int, list[tuple[Word, ...]]]] = {0: (0, [()])}
    for start in range(len(run)):
        if start not in best:
            continue
        so_far, ways = best[start]
        spaced = run[start] == " "
        for end in range(start + spaced + 1, min(len(run), start + longest) + 1):
            piece = run[start + spaced : end]
            letters = piece.replace("_", "").replace(" ", "")
            # A subscript belongs to the letter before it.
            if piece[0] == "_" or piece[-1] in "_ " or letters.lower() not in known:
                continue
            for cost, kind, text in _meanings(letters, names):
                total = so_far + cost + 30 * piece.count(" ")
                longer = [(*way, Word(kind, text, spaced)) for way in ways]
                if end not in best or total < best[end][0]:
                    best[end] = total, longer
                elif total == best[end][0]:
                    best[end] = total, list(dict.fromkeys(best[end][1] + longer))[:2]
    if len(run) not in best:
        stuck = max(best) + (run[max(best)] == " ")
        stranger = run[run.rfind(" ", 0, stuck) + 1 :].split()[0][:30]
        if not names:
            raise ValueError(f"It has {stranger} in it. Put in the numbers.")
        raise ValueError(
            f"It has {stranger} in it. Use only {', '.join(names)}, and numbers for anything else."
        )
    first, *others = best[len(run)][1]
    if others:
        one, other = (" ".join(word.text for word in way) for way in (first, others[0]))
        raise ValueError(f"{run} could mean {one} or {other}. Put * between the symbols.")
    return first
