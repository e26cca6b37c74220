"""An assignment: its problems, their labels and points, and how much it tells a student."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
from string import ascii_lowercase
from typing import Any

from mtlab.homework.problem import Part, Problem

FEEDBACK = ("full", "form")


def plain_label(label: object) -> str:
    """A label as typed, such as "2 (B)", without its case, spaces and brackets."""
    return "".join(c for c in str(label).casefold() if c.isalnum())


def moment(text: object) -> datetime:
    """A local date and time, year first. A date alone means the end of that day.

    >>> print(moment("2027-01-05"))
    2027-01-05 23:59:00
    """
    for layout in ("%Y-%m-%d %H:%M", "%Y-%m-%d %H:%M:%S"):
        for time in ("", " 23:59"):
            with suppress(ValueError):
                return datetime.strptime(str(text).strip().replace("T", " ") + time, layout)
    raise ValueError(f"Write the date {text!r} with the year first, as in 2027-01-05 23:59.")


def assignment_from(
    name: str, problems: Sequence[Problem], settings: Mapping[str, Any]
) -> "Assignment":
    """An assignment, from settings under the names that `mtlab.homework` gives them."""

    def listed(value: Any) -> tuple[str, ...]:
        return tuple(map(str, value if isinstance(value, list | tuple | set) else [value]))

    return Assignment(
        name,
        problems,
        str(settings.get("term", "")),
        settings.get("feedback", "full"),
        dict(settings.get("points") or {}),
        listed(settings.get("extra") or ()),
        str(settings.get("due") or ""),
        settings.get("late_penalty") or 0,
        listed(settings.get("files") or ()),
        settings.get("posted", ""),
        settings.get("edition", 1),
    )


@dataclass(frozen=True)
class Assignment:
    name: str
    problems: Sequence[Problem]
    term: str = ""
    feedback: str = "full"
    #: Points that differ from the problems' own, by part ("2b") or by whole problem ("2").
    weights: Mapping[str, float] = field(default_factory=dict)
    #: The parts or problems whose points are extra credit, on top of full marks.
    extra: Sequence[str] = ()
    #: When it is due, as "2027-01-05 23:59", and the per cent of full marks that a day late costs.
    due: str = ""
    late_penalty: float = 0
    #: The files that go out with it, by their paths from the notebook.
    files: Sequence[str] = ()
    #: Names the posted notebook that it came from, if it came from one.
    posted: str = ""
    edition: int = 1

    def __post_init__(self) -> None:
        if self.feedback not in FEEDBACK:
            raise ValueError(f'feedback must be "full" or "form", not {self.feedback!r}.')
        for label, points in self.weights.items():
            if not self.labels_in(label):
                raise ValueError(
                    f"points names {label!r}, but the parts are {', '.join(self.parts)}."
                )
            if not isinstance(points, int | float) or not 0 <= points < 1e6:
                raise ValueError(f"The points for {label!r} must be 0 or more, not {points!r}.")

        for label in self.extra:
            if not self.labels_in(label):
                raise ValueError(
                    f"extra names {label!r}, but the parts are {', '.join(self.parts)}."
                )
        if not isinstance(self.late_penalty, int | float) or not 0 <= self.late_penalty <= 100:
            raise ValueError("late_penalty is the per cent that a day costs, such as 10.")
        if 0 < self.late_penalty < 1:
            raise ValueError("late_penalty is in per cent: write 10, not 0.1.")
        if self.due:
            moment(self.due)
        elif self.late_penalty:
            raise ValueError('late_penalty needs a due date, such as due="2027-01-05 23:59".')

    @cached_property
    def parts(self) -> dict[str, tuple[Problem, Part]]:
        """Every part, by its label: "1a", "1b", "2a" and so on."""
        return {
            f"{number}{letter}": (problem, part)
            for number, problem in enumerate(self.problems, start=1)
            for letter, part in zip(ascii_lowercase, problem.parts, strict=False)
        }

    @cached_property
    def layout(self) -> dict[str, tuple[str, str]]:
        """The names of each label's problem and part. Labels may shift; names never do."""
        return {label: (problem.name, part.name) for label, (problem, part) in self.parts.items()}

    @cached_property
    def label_of(self) -> dict[tuple[str, str], str]:
        return {names: label for label, names in self.layout.items()}

    @cached_property
    def _covered(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for part in self.parts:
            found[part] = [part]
            found.setdefault(part[:-1], []).append(part)
        return found

    def labels_in(self, label: object) -> list[str]:
        """The parts that a label covers: one for "2b", and all of the problem's for "2"."""
        return list(self._covered.get(str(label)) or self._covered.get(plain_label(label), []))

    @cached_property
    def points(self) -> dict[str, float]:
        """Each part's points. A whole problem's are shared out in proportion to its parts' own."""
        points = {label: float(part.points) for label, (_, part) in self.parts.items()}
        for label in sorted(self.weights, key=lambda label: plain_label(label).isdigit()):
            covered = self.labels_in(label)
            before = sum(points[part] for part in covered)
            for part in covered:
                share = points[part] / before if before else 1 / len(covered)
                points[part] = self.weights[label] * share
        return points

    def worth(self, label: object) -> float:
        """The points for a part or for a whole problem."""
        return round(sum(self.points[part] for part in self.labels_in(label)), 6)

    @cached_property
    def extra_parts(self) -> set[str]:
        return {part for label in self.extra for part in self.labels_in(label)}

    @cached_property
    def max_score(self) -> float:
        return round(sum(p for label, p in self.points.items() if label not in self.extra_parts), 6)

    @property
    def settings(self) -> dict[str, Any]:
        """Those that are not as usual, for `assignment_from`."""
        named = {"term": self.term, "feedback": self.feedback, "points": dict(self.weights)}
        named |= {"extra": list(self.extra), "due": self.due, "files": list(self.files)}
        every = {**named, "late_penalty": self.late_penalty, "edition": self.edition}
        usual = [("feedback", "full"), ("edition", 1)]
        return {k: v for k, v in every.items() if v and (k, v) not in usual}

    def checks(self, problem: Problem) -> bool:
        """Whether a student is told at once if an answer to this problem is right."""
        return self.feedback == "full" and problem.has_key
