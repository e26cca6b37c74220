"""Runs a hand calculation on every set of numbers that a problem can give."""

from collections import Counter
from types import SimpleNamespace

from mtlab.homework import rounded
from mtlab.homework.draws import VARIANTS
from mtlab.homework.judging import Reading, judge
from mtlab.homework.kinds import Status
from mtlab.homework.variant import numbered_variant


def variants(problem, step=1):
    """Each variant, with its givens as plain numbers in the units that the statement prints."""
    for number in range(0, VARIANTS, step):
        variant = numbered_variant(problem, number)
        plain = {name: getattr(given, "magnitude", given) for name, given in variant.givens.items()}
        yield variant, SimpleNamespace(**plain)


def misses(problem, working, *, together=False):
    """The answers that are not marked right, once they are rounded to three figures.

    `working` takes the givens, and returns answers by the names of their parts. Each is judged
    alone against its key. Judged `together`, one may also carry the rounding of an earlier one.
    """
    found = []
    for variant, givens in variants(problem):
        answers = {
            name: Reading(answer if isinstance(answer, str) else rounded(answer))
            for name, answer in working(givens).items()
        }
        assert answers
        for name, answer in answers.items():
            part = variant.parts[name]
            if judge(variant, part, answers if together else {name: answer}).status != Status.RIGHT:
                found.append((variant.number, name, answer.value, variant.key(part)))
    return found


def assert_the_right_choice_varies(problem, part, among):
    """A student gains little by copying a classmate's choice."""
    keys = Counter(variant.key(variant.parts[part]) for variant, _ in variants(problem))
    assert len(keys) == among and max(keys.values()) < 0.7 * VARIANTS, keys
