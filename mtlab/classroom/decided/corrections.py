"""corrections.csv, a way to enter decisions from a spreadsheet. Grading never rewrites it.

A line becomes a decision once, when it is first seen. It is then tied to the problem and the
attempt that its writer was looking at: those of the results as they were last written. Editing
its comment does not make it a new decision.
"""

import re
import secrets
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from mtlab.classroom.decided import correction_lines
from mtlab.classroom.decided.correction_lines import FILE, HEADING, Line, identity
from mtlab.classroom.decided.decisions import EVERYONE, sign_of
from mtlab.classroom.marks.ledger import Decision, Ledger, standing
from mtlab.classroom.marks.rows import Row, finder
from mtlab.classroom.reports.tables import as_csv
from mtlab.homework.assignment import Assignment, moment, plain_label
from mtlab.homework.draws import normal_id

WORDS = ("penalty", "bonus", "extension", "days late", "excused", "settled")
_EVERYONE = ("*", "all", "everyone", "class")
#: Ends the name of a line's comment, which can be withdrawn apart from its marks.
_COMMENT = " comment"


def view_of(assignment: Assignment, rows: list[Row]) -> dict[str, Any]:
    """As much of the results as a correction may refer to, as JSON data."""
    return {
        "layout": assignment.layout,
        "points": assignment.points,
        "due": assignment.due,
        "rows": [
            {
                "student": row.student, "file": row.file, "ids": row.ids, "team": row.team,
                "attempt": row.attempt, "flags": [sign_of(row, flag) for flag in row.flags],
                "automatic": row.automatic_if_known, "files": [work.id for work in row.files],
            }
            for row in rows
        ],
    }  # fmt: skip


def number_in(text: str) -> float:
    plain = text.replace(",", ".").replace("−", "-").strip()
    if not re.fullmatch(r"[-+]?(\d{1,9}\.?\d*|\.\d+)([eE][-+]?\d\d?)?", plain):
        raise ValueError(f"{text!r} is not a number.")
    return float(plain)


def marks_in(text: str, most: float) -> float | str:
    if text.startswith("+"):
        raise ValueError(
            "the marks replace the computed ones, so give the new figure. To add marks, put "
            "bonus in place of the part."
        )
    if text.casefold() == "full":
        return "full"
    if not 0 <= (marks := number_in(text)) <= most + 0.005:
        advice = " To take marks away, enter a penalty." * (marks < 0)
        raise ValueError(f"the marks must be from 0 to {most:g}, not {text}.{advice}")
    return marks


def value_for(word: str, text: str, why: str, due: str) -> tuple[str, Any]:
    """The kind and value of a decision about a student. Days late count from `due`."""
    if word in ("penalty", "bonus"):
        size = abs(number_in(text.removesuffix("%"))) * (-1 if word == "penalty" else 1)
        if word == "bonus" and text.startswith("-"):
            raise ValueError("a bonus cannot be negative. Put penalty in place of bonus.")
        return "adjustment", {
            "per cent" if text.endswith("%") else "marks": size,
            "why": why or word,
        }
    if word == "excused":
        return word, text.casefold() not in ("no", "false", "0")
    if word == "extension" and re.search(r"\d[-/.]\d+[-/.]\d", text):
        return word, f"{moment(text):%Y-%m-%d %H:%M}"
    if not 0 <= (days := number_in(re.sub(r"(?i)\s*days?$", "", text))) <= 366:
        raise ValueError(f"the days must be from 0 to 366, not {text}.")
    return word, {"days": days, "due": due} if word == "days late" else days


class _View:
    def __init__(self, data: dict[str, Any]) -> None:
        self.layout = {label: tuple(names) for label, names in data["layout"].items()}
        self.points, self.due, rows = data["points"], data["due"], data["rows"]
        self._find = finder((row, [row["student"], row["file"]], row["ids"]) for row in rows)
        self._find_team = finder((row, [row["team"]], []) for row in rows)

    def target(self, name: str) -> dict[str, Any] | str:
        """The row that a name means; or else why there is none. A team has no `student`."""
        found = self._find(name)
        if len(found) == 1 and not (found[0]["team"] and name == found[0]["file"]):
            return found[0]
        team = found or self._find_team(name)
        if team and team[0]["team"] and len({row["attempt"] for row in team}) == 1:
            return team[0] | {"student": ""}
        if not team and normal_id(name) in _EVERYONE:
            return {"student": EVERYONE, "attempt": None, "automatic": None, "flags": []}
        if found:
            return "fits several rows; give the file's name"
        return "is not in grades.csv as an ID, a team or a file"

    def meaning(self, line: Line) -> list[str]:
        """A line's identity, whichever of the student's IDs it uses."""
        row = self.target(line.student)
        name = line.student if isinstance(row, str) else f"{row['student']} {row['attempt']}"
        return identity(line._replace(student=name))

    def covered(self, label: str) -> list[str]:
        return [part for part in self.layout if label in ("", part, part[:-1])]


def _decisions(line: Line, row: dict[str, Any], view: _View) -> Iterator[Decision]:
    label = plain_label(line.part).removeprefix("problem").removeprefix("total")
    word = next((word for word in WORDS if plain_label(word) == label), "")
    made = Decision("", None, row["attempt"], row["student"])
    if row["student"] == EVERYONE and word in ("days late", "excused", "settled"):
        raise ValueError(f"{word} is for one student at a time.")
    if word == "settled":
        yield made._replace(kind=word, value=row["flags"])
    elif word:
        kind, value = value_for(word, line.marks, line.comment, view.due)
        yield made._replace(kind=kind, value=value)
    elif not (inside := view.covered(label)):
        raise ValueError(
            f"there is no part {line.part!r}. Use {', '.join([*view.layout, *WORDS])}."
        )
    else:
        problem, part = view.layout[inside[0]]
        made = made._replace(problem=problem if label else "", part=part * (label == inside[0]))
        if line.marks:
            most, auto = round(sum(view.points[p] for p in inside), 6), row["automatic"]
            was = None if auto is None else round(sum(auto.get(p, 0.0) for p in inside), 6)
            value = {"marks": marks_in(line.marks, most), "was": was}
            yield made._replace(
                kind="marks", value=value | ({} if value["marks"] == "full" else {"of": most})
            )
        if line.comment:
            yield made._replace(kind="comment", value=line.comment)


def _afresh(line: Line, views: list[_View]) -> list[Decision] | str:
    """A new line's decisions, or else why it has none."""
    targets = [(view.target(line.student), view) for view in views]
    found = [(row, view) for row, view in targets if isinstance(row, dict)]
    if not found:
        return f"{line.student!r} {targets[-1][0]}"
    # A student who had handed in nothing may be in the batch that this line came with.
    row, view = next((pair for pair in found if pair[0]["attempt"]), found[0])
    if view.layout != views[0].layout:  # its labels are still those of the earlier results
        row, view = row | {"automatic": None}, views[0]
    return list(_decisions(line, row, view))


def _with_new_comment(old: list[Decision], name: str, line: Line) -> list[Decision]:
    """What to add to the ledger for a line that is otherwise as it was."""
    first = old[0]
    if first.kind == "adjustment":
        why = line.comment or line.part
        return [Decision("withdrawn", line=name), first._replace(value=first.value | {"why": why})]
    if first.kind not in ("marks", "comment"):
        return []
    anew = first._replace(kind="comment", value=line.comment, line=name + _COMMENT)
    return [Decision("withdrawn", line=anew.line), *([anew] if line.comment else [])]


def _in_place_of(old: Decision, new: Decision, line: Line, view: _View) -> Decision:
    """An edited line is still about the problem, and the due date, that it was written for."""
    if old.kind == new.kind == "days late":
        return new._replace(value=new.value | {"due": old.value["due"]})
    if (old.problem, old.part) != (new.problem, new.part):
        labels = {names: label for label, names in view.layout.items()}
        labels |= {(problem, ""): label[:-1] for (problem, _), label in labels.items()}
        raise ValueError(
            f"when this line was first written, {line.part} was what is now "
            f"{labels.get((old.problem, old.part), 'withdrawn')}. Change its part to match. For "
            f"today's {line.part}, delete the line, grade, and add it again."
        )
    return new


def take_in(
    ledger: Ledger, who: str, before: dict[str, Any] | None, now: dict[str, Any]
) -> list[str]:
    """Add a decision for each new line, and withdraw those of deleted lines. Gives warnings."""
    path, warnings = ledger.folder / FILE, list[str]()
    if correction_lines.is_lost(path):
        return warnings
    made = defaultdict(list)
    for decision in (d for d in standing(ledger.history()) if d.line):
        made[decision.line.removesuffix(_COMMENT)].append(decision)
    known = {name: line for name, line in _kept(ledger).items() if name in made}
    views = [_View(view) for view in (before, now) if view]
    read = list(correction_lines.read(path, warnings))
    meaning, lines = views[-1].meaning, {}
    names = correction_lines.forerunners(
        {name: meaning(line) for name, line in known.items()}, [meaning(line) for _, line in read]
    )
    entries: list[Decision] = []
    for position, (where, line) in enumerate(read):
        was = names.get(position)
        if was and meaning(known[was])[:3] == meaning(line)[:3]:
            lines[was] = line
            if meaning(known[was]) != meaning(line):
                entries += _with_new_comment(made[was], was, line)
            continue
        lines[name := secrets.token_hex(6)] = line
        try:
            if isinstance(new := _afresh(line, views), str):
                warnings.append(f"{where} was not applied: {new}.")
                continue
            if was and new:
                new[0] = _in_place_of(made[was][0], new[0], line, views[0])
        except ValueError as error:
            raise ValueError(f"{where}: {error}") from None
        entries += [d._replace(line=name + _COMMENT * (d.kind == "comment")) for d in new]
    gone = {d.line for name in made.keys() - lines.keys() for d in made[name]}
    entries += [Decision("withdrawn", line=name) for name in sorted(gone)]
    ledger.decide(who, [d for d in entries if d.kind == "withdrawn"])
    ledger.decide(who, [d for d in entries if d.kind != "withdrawn"])
    ledger.remember("corrections", lines)
    return warnings


def _kept(ledger: Ledger) -> dict[str, Line]:
    """The lines as they were last taken in, each under the name that its decisions carry."""
    return {name: Line(*line) for name, line in ledger.setting("corrections", {}).items()}


def have_changed(ledger: Ledger) -> bool:
    """Whether the file now says something other than what the marks rest on."""
    if correction_lines.is_lost(path := ledger.folder / FILE):
        return False
    now = (line for _, line in correction_lines.read(path, []))
    return sorted(map(identity, now)) != sorted(map(identity, _kept(ledger).values()))


def put_back(ledger: Ledger) -> None:
    """Start the file, or write its lines again if it has been lost."""
    if correction_lines.is_lost(path := ledger.folder / FILE):
        path.write_bytes(as_csv([HEADING, *_kept(ledger).values()], as_typed=True))
