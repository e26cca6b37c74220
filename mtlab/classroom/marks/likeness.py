"""Finds work that matches a classmate's or a solution's, for a person to judge.

Code is compared a line at a time with its variables' names taken out, and written answers four
words at a time. Short work never matches, since honest answers to a small question do agree.
"""

import re
import zlib
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple, TypeVar

#: A notebook matches if it shares this many tokens, and this share of the shorter one's.
LEAST_TOKENS, LEAST_SHARE = 150, 0.75
#: A written answer matches if it shares this many runs of four words, and the same share.
LEAST_RUNS = 18
#: What more notebooks than this hold is the natural way to write it, or came from the lecture.
COMMON = 12
_LEAST_LINE = 6
_TOKEN = re.compile(r'"[^"]*"|\.?[^\W\d]\w*\(?|\d[\d.]*|\S')
_ANSWER_CALL = re.compile(r"""^\w+\.answer\(\s*["']\w+["']\s*,""")

Key = TypeVar("Key", bound=Hashable)
#: The checksum of each piece of some work, and its weight.
Pieces = dict[int, int]


class Match(NamedTuple):
    """`other` is an attempt's number or a solution's name; `label` is empty for all the working."""

    other: int | str
    share: float
    label: str = ""


@lru_cache(maxsize=50_000)
def piece(line: str, is_code: bool) -> tuple[int, int]:
    """A line's checksum and weight. Spacing, comments and variables' names make no difference."""
    if is_code and not line.startswith("#"):
        code = re.sub(r"\s#.*", "", _ANSWER_CALL.sub("", line[:2000]))
        found = _TOKEN.findall(code.replace("'", '"'))
        tokens = ["v" if token.isidentifier() else token for token in found]
    else:
        tokens = re.findall(r"\w+", line[:2000].casefold())
    weight = len(tokens) if len(tokens) >= _LEAST_LINE else 0
    return zlib.crc32(" ".join(tokens).encode("utf-8", "replace")), weight


def of_lines(lines: Iterable[tuple[str, bool]]) -> Pieces:
    return {checksum: weight for checksum, weight in (piece(*line) for line in lines) if weight}


def of_words(text: str) -> Pieces:
    words = re.findall(r"\w+", text.casefold())
    runs = (" ".join(words[i : i + 4]) for i in range(len(words) - 3))
    return {zlib.crc32(run.encode("utf-8", "replace")): 1 for run in runs}


def share_in(pieces: Pieces, source: Pieces) -> float:
    """How much of some work is in a solution, or 0 if that is too little to mean anything."""
    shared = sum(weight for checksum, weight in pieces.items() if checksum in source)
    smaller = min(sum(pieces.values()), sum(source.values()))
    return shared / smaller if shared >= max(LEAST_TOKENS, LEAST_SHARE * smaller) else 0


def pairs(works: Mapping[Key, Pieces], least: int) -> Iterator[tuple[Key, Key, float]]:
    """The pairs that match. Only rare pieces bring two together, so the time stays linear."""
    sizes = {key: sum(pieces.values()) for key, pieces in works.items()}
    alike: dict[frozenset[int], list[Key]] = defaultdict(list)
    for key in (key for key in works if sizes[key] >= least):
        alike[frozenset(works[key])].append(key)
    holders: dict[int, list[Key]] = defaultdict(list)
    for first, *copies in alike.values():  # however many they are, exact copies count as one
        yield from ((first, copy, 1.0) for copy in copies)
        for checksum in works[first]:
            holders[checksum].append(first)
    rare = Counter[tuple[Key, Key]]()
    for checksum, keys in holders.items():
        for pair in combinations(keys, 2) if len(keys) <= COMMON else ():
            rare[pair] += works[keys[0]][checksum]
    for (a, b), weight in rare.items():
        if weight >= least / 2:
            shared = sum(works[a][checksum] for checksum in works[a].keys() & works[b].keys())
            if shared >= max(least, LEAST_SHARE * min(sizes[a], sizes[b])):
                yield a, b, shared / min(sizes[a], sizes[b])
