"""Which answers the notebook still holds, and the warnings about those that it does not."""

from collections.abc import Sequence

from mtlab.homework.in_python.runs import Run, Stop
from mtlab.homework.judging import BLANK, Reading

#: One part's answers, oldest first, by the run of a cell whose output took each.
Given = dict[Run, Reading]


def note(given: Given, run: Run | None, reading: Reading) -> None:
    """Add an answer. If its cell is unknown, nothing can be said of the part any more."""
    if run is None:
        given.clear()
    else:
        given.pop(run, None)
        given[run] = reading


def saved(given: Given) -> Reading:
    """The answer that a grader would find."""
    held = [reading for run, reading in given.items() if run.stands and reading != BLANK]
    return held[-1] if held else BLANK


def is_lost(given: Given) -> bool:
    """Whether the last answer has gone with its cell's output, and no other is left."""
    return bool(given) and saved(given) == BLANK != list(given.values())[-1]


def _named(stop: Stop) -> str:
    number = f"[{stop.number}]" if stop.number else ""
    if not stop.labels:
        return f"cell {number}".strip()
    return f"the cell for {' and '.join(stop.labels)} {number}".strip()


def warnings(stopped: Sequence[Stop], lost: Sequence[str]) -> list[str]:
    """Paragraphs of Markdown for the list of progress."""
    found = []
    if stopped:
        found.append(
            f"**Stopped with an error:** {', '.join(map(_named, stopped))}. An answer that Python "
            "could not read or reach is not saved. Read the message under the cell, mend it, and "
            "run it again."
        )
    if lost := [label for label in lost if not any(label in stop.labels for stop in stopped)]:
        found.append(
            f"**No longer saved:** {', '.join(lost)}. The cell that held the answer has since been "
            f'deleted, or run with something else in it. Run `hw.answer("{lost[0]}", …)` again, '
            "in a cell that you keep."
        )
    return found
