"""Puts a student's own letters into their formula, as in "A/(1 + A) where A = L/mG"."""

import re
from collections.abc import Callable
from functools import cache

from mtlab.homework.typed.formulas import Node
from mtlab.homework.typed.symbols import bare_name

ONE_FORMULA = "Give one formula, with no words. Where it is 0/0, as at A = 1, its limit is taken."
TOO_LONG = "That is too long for a formula."
_MOST_DEFINITIONS = 6
_DEFINED = re.compile(
    r"(?i)(?:[,;.]? (?P<word>where|with|and):? |[,;] ?)¦?(?P<name>[A-Z]\w*)¦? ?= ?", re.ASCII
)
_ASIDE = re.compile(r"(?i)(.*) \(((?:where|with) .*)\)")

Parse = Callable[[str, tuple[str, ...]], Node]


def _is_remark(text: str, names: tuple[str, ...], parse: Parse) -> bool:
    """Of a question's own symbol, "where A = L/mG" only says what it is. "A = 1" is a case."""
    try:
        parse(text, names)
    except ValueError:
        return text[:1].isalpha() or text[:1] in "(⌿¦"
    return False


def put_in(text: str, names: tuple[str, ...], parse: Parse, most_nodes: int) -> Node:
    """The formula in `names` alone. Raises ValueError with the cause."""
    if aside := _ASIDE.fullmatch(text := " ".join(text.split())):
        text = f"{aside[1]} {aside[2]}"
    formula, *rest = _DEFINED.split(text)
    if not rest or not names:
        return parse(text, names)
    if len(rest) > 3 * _MOST_DEFINITIONS:
        raise ValueError(TOO_LONG)
    asked, own = set(map(bare_name, names)), dict[str, str]()
    for name, meaning in zip(rest[1::3], rest[2::3], strict=True):
        if bare_name(name) not in asked and name not in own:
            own[name] = meaning
        elif name in own or not _is_remark(meaning, names, parse):
            raise ValueError(ONE_FORMULA)
    every, used, nodes = (*names, *own), set[str](), 0

    @cache
    def meaning_of(name: str) -> Node:
        used.add(name)
        return parse(own[name], every)

    def filled(node: Node, within: tuple[str, ...]) -> Node:
        nonlocal nodes
        if (nodes := nodes + 1) > most_nodes:
            raise ValueError(TOO_LONG)
        if node.op != "symbol" or node.text not in own:
            return node._replace(terms=tuple(filled(term, within) for term in node.terms))
        if node.text in within:
            raise ValueError(f"{node.text} is given in terms of itself.")
        return filled(meaning_of(node.text), (*within, node.text))

    tree = filled(parse(formula, every), ())
    # In "A = L/mG, f = A/(1 + A)" it is the last that is meant, and not the first.
    if own.keys() - used and (rest[0] or "").lower() not in ("where", "with"):
        raise ValueError('Put your formula first, and then its letters: "2u where u = a/b".')
    return tree
