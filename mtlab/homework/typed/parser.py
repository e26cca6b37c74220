"""Reads a formula as it is written on paper: "(A^(N+1) - A)/(A^(N+1) - 1)", "L/mG", "√(2 k_L)".

The text is only ever parsed, by the grammar here. None of it is run as Python.
"""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from mtlab.homework.typed import definitions
from mtlab.homework.typed.formulas import Node
from mtlab.homework.typed.symbols import FUNCTIONS, GREEK, Word, bare_name, words_in

MOST_LETTERS, MOST_DEPTH, MOST_TOKENS = 1000, 25, 300

_RAISED = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿᴺᴬˣʸᵐ]+(?:[⋅·˙.][⁰¹²³⁴⁵⁶⁷⁸⁹]+)?")
_LOWERED = re.compile("[₀-₉ₐ-ₜᵢᵣᵤᵥ]+")
_VULGAR = re.compile(r"(?:(\d+) ?)?([¼-¾⅐-⅞])")
_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑", "-")
    | dict.fromkeys("×·⋅∙•∗", "*")
    | dict.fromkeys("÷⁄∕", "/")
    | dict.fromkeys("′’", "'")
    | {"ˆ": "^", "≈": "="}
)
# In a string without its r, Python has already turned the \f of \frac into a form feed.
_ESCAPED = {
    "\f": r"\\f",
    "\r(?=ight|ho|m)": r"\\r",
    "\t(?=imes|ext|frac|heta|au|anh)": r"\\t",
    "\a": r"\\a",
    "\b": r"\\b",
    "\v": r"\\v",
}
_LATEX = {
    r"\$|\\[()\[\]]|\\(?:left|right|[bB]igg?[lr]?|displaystyle|rm)(?![a-z])": "",
    r"\\[,;:! ]|\\q?quad|~": " ",
    r"\\(?:mathrm|mathit|text|operatorname) ?\{([^{}]*)\}": r"\1",
    r"\\(?:cdot|times)": "*",
    r"\\div": "/",
    r"\\approx": "=",
    r"\\[lr]?vert": "|",
    r"\^\{?\\prime\}?": "'",
    r"\^\{(?:\*|\\ast|\\star)\}|\^(?:\*|\\ast|\\star)": "_star ",
    r"\\[dt]?frac ?(\d)(\d)": r"(\1/\2)",
    r"\\[dt]?frac": "⌿",
    r"\\sqrt ?\[": "∛[",
    r"_ ?\{([\w, ]*)\}|_\(([\w,]*)\)": lambda m: "_" + re.sub("[, ]", "", m[1] or m[2] or "") + "¦",
    r"¦(?!\d)": "",
    r"(ln|exp|sqrt)(?=\d)": r"\1¦",
    r"\\(?=[{}])": "",
    r"\\(?:var)?": "¦",
}
_TOKEN = re.compile(
    r"""(?P<space>[ ]*)(?:
    (?P<number>(?:\d+(?:[.,]\d+)*\.?|\.\d+)(?:[eE][-+]?\d+)?)
    |(?P<letters>[^\W\d]\w*(?:[ ](?!x[ ])[^\W\d]\w*)*)
    |(?P<sign>.))""",
    re.VERBOSE | re.ASCII,
)
_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?")
_NAME = re.compile(r"[^\W\d][\w '*,¦]*(?:\([\w ,'¦]*\))? *:?")
_FACTOR = re.compile(r" ?[A-Za-z(\[{√¦⌿]")
_CLOSERS = {"(": ")", "[": "]", "{": "}", "|": "|"}
_END = Word("end", "")

LOG = "log is taken as the natural logarithm; write log10 for base 10"
BELOW = "the product after a slash is taken to be all below the line; put * to end it"
BESIDE = "only the first factor after a slash is taken to be below the line"
REACH = "a power, root or function without brackets reaches only as far as is shown"
INSIDE = (
    "only the first bracket is taken to be inside the function; to put a whole fraction inside, "
    "add brackets round it, as in ln((a - b)/(c - d))"
)
TIMES = "x is taken as a times sign"


class Typed(NamedTuple):
    """A formula, and what had to be assumed where paper is ambiguous."""

    tree: Node
    assumed: tuple[str, ...]


def decimal(text: str) -> float:
    """Digits with a decimal point or comma, and perhaps separators of thousands."""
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


def without_fractions(text: str) -> str:
    """1½ as 1.5. Unicode's own flattening would make it 11/2."""
    text = "".join(letter for letter in text if unicodedata.category(letter) != "Cf")
    return _VULGAR.sub(lambda m: f"{float(m[1] or 0) + unicodedata.numeric(m[2]):.15g}", text)


def _keyboard(text: str, names: Sequence[str]) -> str:
    """Typeset text and LaTeX in plain signs. ¦ ends a name, and ⌿ stands for \\frac."""
    for eaten, meant in _ESCAPED.items():
        text = re.sub(eaten, meant, text)
    text = _RAISED.sub(lambda m: f"^({re.sub('[⋅·˙]', '.', m[0])})", without_fractions(text))
    text = unicodedata.normalize("NFKC", _LOWERED.sub(r"_\g<0>¦", text)).translate(_SIGNS)
    text = " ".join(text.split()).replace("**", "^").replace("Ø", "φ").replace("ø", "φ")
    for written, plain in _LATEX.items():
        text = re.sub(written, plain, text)  # type: ignore[call-overload]
    text = "".join(GREEK.get(letter, letter) for letter in text)
    text = re.sub(r"\b(?:np|numpy|math|sp|sympy)\.(?:(log)\b)?", lambda m: "ln" * bool(m[1]), text)
    bare = [bare_name(name) for name in names]
    for stem in (name.removesuffix("star") for name in bare if name.endswith("star")):
        # Between two factors the star of y* is a times sign, if there is a plain y to multiply.
        ends = r"(?= ?(?:[-+*/^=)\]}]|$)| [^ ])" if stem in bare else ""
        text = re.sub(rf"({'_?'.join(map(re.escape, stem))})¦?\*{ends}", r"\1_star¦", text)
    return text.replace("'", "_prime").rstrip(" .;,").lstrip()


def _right_side(text: str) -> str:
    """The formula of "Z = …", of "… = Z", or at the end of a chain of equals signs."""
    if re.search(r"\b(?:if|else|when|where|for|lambda \w.*:|def|return)\b", text):
        raise ValueError(definitions.ONE_FORMULA)
    first, *rest = (side.strip() for side in text.split("="))
    if not rest:
        return first
    if not first or (_NAME.fullmatch(first) and not re.search(r"\* ?\w|^¦?(ln|log|exp)", first)):
        return rest[-1]
    if len(rest) == 1 and re.fullmatch(r"[^\W\d][\w¦]*\*?", rest[0]) and not first[0].isdigit():
        return first
    raise ValueError("That is an equation. Solve it for what is asked, and give that side.")


def _tokens(text: str, names: tuple[str, ...], assumed: list[str]) -> Iterator[Word]:
    crosses = not any(bare_name(name).lower() == "x" for name in names)
    text = re.sub(r"(?<!\w)x (?=[A-Za-z])", "x ¦", text) if crosses else text
    after_gap = False
    for found in _TOKEN.finditer(text):
        spaced, after_gap = bool(found["space"]) or after_gap, False
        if found["number"]:
            if (power_of := re.search("([eE])[-+]", found["number"])) and power_of[1] in names:
                raise ValueError(
                    f"In {found['number']}, is {power_of[1]} the symbol or a power of ten? Put * "
                    "before the symbol, or write *10^ for the power."
                )
            digits, _, power = found["number"].lower().partition("e")
            number = repr(decimal(digits)) if "," in digits or digits.count(".") > 1 else digits
            yield Word("number", f"{number}e{power}" if power else number, spaced)
        elif (letters := found["letters"]) == "x" and crosses and spaced:
            if not re.match(r" [\w(\[¦√]", text[found.end() :]):
                words_in(letters, names)
            assumed.append(TIMES)
            yield Word("sign", "*")
        elif letters:
            first, *rest = words_in(letters, names)
            words = [first._replace(spaced=spaced), *rest]
            if letters[-1] == "e" == bare_name(words[-1].text).lower() and "e" not in names:
                raised = text[found.end() :].lstrip().startswith("^")
                words[-1] = Word("constant", "e", words[-1].spaced) if raised else words[-1]
            yield from words
        elif found["sign"] in "¦ ":
            after_gap = spaced
        elif found["sign"] == "." and found.start() and _FACTOR.match(text, found.end()):
            after_gap = spaced  # the dot of m.G
        elif found["sign"] == "√":
            yield Word("function", "sqrt", spaced)
        elif found["sign"] in "+-*/^()[]{}|⌿∛%":
            yield Word("sign", found["sign"], spaced)
        else:
            raise ValueError(f"I cannot read the sign {found['sign']} in a formula.")


class _Parser:
    """Recursive descent: a sum of products of runs (factors side by side) of powers of atoms."""

    def __init__(self, tokens: list[Word], assumed: list[str]) -> None:
        self.tokens, self.assumed = [_END, *reversed(tokens)], assumed
        self.last, self.depth = _END, 0
        self.opened: list[str] = []

    @property
    def next(self) -> Word:
        return self.tokens[-1]

    def pop(self) -> Word:
        self.last = self.tokens.pop() if self.next is not _END else _END
        return self.last

    def take(self, signs: str) -> str:
        return self.pop().text if self.next.kind == "sign" and self.next.text in signs else ""

    def factor_follows(self) -> bool:
        if self.next.kind != "sign":
            return self.next is not _END
        return self.next.text in "([{⌿∛" or (self.next.text == "|" and self.opened[-1:] != ["|"])

    def sum(self) -> Node:
        node = self.product()
        while sign := self.take("+-"):
            node = Node(sign, (node, self.product()))
        return node

    def product(self) -> Node:
        if self.next[:2] == ("sign", "-"):
            self.pop()
            return Node("minus", (self.deeper(self.product),))
        node = self.signed()
        while True:
            if self.take("/"):
                node = Node("/", (node, self.divisor()))
            elif self.take("*"):
                node = Node("*", (node, self.signed()))
            elif self.factor_follows():
                node = self.beside(node)
            else:
                return node

    def beside(self, node: Node) -> Node:
        if self.next.kind == "number" and self.last.kind == "number":
            raise ValueError(f"Put a sign between {self.last.text} and {self.next.text}.")
        if self.next.kind == "number" and not self.next.spaced and self.last.text in tuple(")]"):
            raise ValueError(f"Put ^ or * between the bracket and {self.next.text}.")
        return Node("*", (node, self.power()))

    def divisor(self) -> Node:
        """L/mG divides by both, but 1/(1 - S) ln(…) and D²/4 C divide by the first alone."""
        node = self.signed()
        closed, alone = self.last.kind in ("sign", "number"), True
        while self.factor_follows():
            is_function = self.next.kind == "function"
            if self.next.spaced:
                ends = is_function or (alone and (closed or self.next.kind == "sign"))
            else:
                ends = is_function and self.last.kind == "sign"
            self.assumed.append(BESIDE if ends and alone else BELOW)
            if ends:
                break
            node, alone = self.beside(node), False
        return node

    def deeper(self, read: Callable[[], Node]) -> Node:
        self.depth += 1
        if self.depth > 2 * MOST_DEPTH:
            raise ValueError("It has too many brackets, signs or powers inside one another.")
        node = read()
        self.depth -= 1
        return node

    def signed(self) -> Node:
        if sign := self.take("+-"):
            node = self.deeper(self.signed)
            return Node("minus", (node,)) if sign == "-" else node
        return self.power()

    def tight(self) -> Node:
        """Letters and numbers with no space between them, as after ln or e^."""
        if self.take("-"):
            return Node("minus", (self.deeper(self.tight),))
        node = self.signed()
        while self.next.kind in ("symbol", "constant") and not self.next.spaced:
            node = self.beside(node)
        return node

    def power(self) -> Node:
        base = self.deeper(self.atom)
        if self.take("%"):
            base = Node("/", (base, Node("number", text="100")))
        if not self.take("^"):
            return base
        bracketed = self.next.text in _CLOSERS
        of_e = base == Node("constant", text="e") and not bracketed
        exponent = self.deeper(self.tight if of_e else self.signed)
        open_ended = self.factor_follows() or self.next.text in ("+", "-", "/")
        is_square = exponent.op == "number" and exponent.text != "1"
        adjoins = not self.next.spaced or (of_e and self.factor_follows())
        if not bracketed and not is_square and open_ended and adjoins:
            self.assumed.append(REACH)
        return Node("^", (base, exponent))

    def bracket(self, opener: str) -> Node:
        self.opened.append(opener)
        node = self.deeper(self.sum)
        if not self.take(_CLOSERS[self.opened.pop()]):
            raise ValueError(f"A bracket {opener} is not closed by its {_CLOSERS[opener]}.")
        return Node("abs", (node,)) if opener == "|" else node

    def atom(self) -> Node:
        before, (kind, text, _) = self.last, self.pop()
        if kind in ("number", "symbol", "constant"):
            return Node(kind, text=text)
        if kind == "function":
            return self.function(FUNCTIONS[text])
        if text in _CLOSERS:
            return self.bracket(text)
        if text == "⌿":
            return Node("/", (self.deeper(self.atom), self.deeper(self.atom)))
        if text == "∛":
            order = self.deeper(self.atom) if self.next.text == "[" else Node("number", text="3")
            return Node("^", (self.deeper(self.atom), Node("/", (Node("number", text="1"), order))))
        place = f"after {before.text}" if before.text else f"before {text}" if text else "there"
        raise ValueError(f"A number or a symbol is missing {place}.")

    def function(self, name: str) -> Node:
        if name == "log":
            name = "ln"
            self.assumed.append(LOG)
        raised = self.deeper(self.atom) if self.take("^") else None
        if raised and name == "exp":
            return Node(name, (raised,))
        if self.next.kind == "sign" and self.next.text in "([{|⌿":
            loose, left = self.next.spaced, self.tokens[:-1]
            is_round = self.next.text in "(["
            node = Node(name, (self.deeper(self.atom),))
            # Whoever has put a fraction inside the bracket knows where it ends.
            whole = any(word.text in ("/", "⌿") for word in left[len(self.tokens) :])
            if is_round and self.next.text == "/" and not whole:
                below = self.tokens[-2]
                if below.kind != "function" and (loose or below.text in ("(", "[")):
                    self.assumed.append(INSIDE)
        else:
            node = Node(name, (self.deeper(self.tight),))
            if self.factor_follows() or self.next.text in ("/", "*") or node.terms[0].terms:
                self.assumed.append(REACH)
        return Node("^", (node, raised)) if raised else node


def _tree(text: str, names: tuple[str, ...], assumed: list[str]) -> Node:
    tokens = list(_tokens(_right_side(text), names, assumed))
    if len(tokens) > MOST_TOKENS:
        raise ValueError(definitions.TOO_LONG)
    parser = _Parser(tokens, assumed)
    tree = parser.sum()
    if parser.next is not _END:
        raise ValueError(f"There is a {parser.next.text} too many, or an opening bracket too few.")
    return tree


def read_formula(text: str, names: Sequence[str] = ()) -> Typed:
    """Parse a formula in the symbols `names`. Raises ValueError with the cause.

    >>> from mtlab.homework.typed.formulas import typeset
    >>> print(typeset(read_formula("A = L/mG", ["L", "G", "m"]).tree))
    \\frac{L}{m\\,G}
    """
    if len(text) > MOST_LETTERS or len(text := _keyboard(text, names)) > MOST_LETTERS:
        raise ValueError(definitions.TOO_LONG)
    assumed: list[str] = []
    tree = definitions.put_in(text, tuple(names), partial(_tree, assumed=assumed), MOST_TOKENS)
    return Typed(tree, tuple(dict.fromkeys(assumed)))
