"""Gives each student one row, with its automatic marks and its flags."""

import json
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from mtlab.classroom.handed_in.roster import Person, Roster
from mtlab.classroom.handed_in.senders import Sender, real_id
from mtlab.classroom.handed_in.work import Work
from mtlab.classroom.marks import attempts
from mtlab.classroom.marks.marking import Marker, typed_ids
from mtlab.classroom.marks.rows import Doubt, Row
from mtlab.classroom.marks.statuses import Flag
from mtlab.homework.draws import normal_id
from mtlab.homework.session import is_placeholder

_STILL_IN_DOUBT = (Flag.OTHERS_ID, Flag.SHARED_ID, Flag.UNSAVED)


@dataclass
class Choices:
    """What people decided about files, by their numbers: before any marks can be worked out."""

    owner: dict[int, str] = field(default_factory=dict)
    aside: dict[int, bool] = field(default_factory=dict)
    numbers: dict[int, str] = field(default_factory=dict)
    #: The step at which a file was chosen to count, and the last file that was in by then.
    counts: dict[int, tuple[int, int]] = field(default_factory=dict)


def _labelled_rows(sender: Sender, work: Work, roster: Roster | None) -> list[Row]:
    """Rows under the best name that there is: the roster's, the ID typed, or the sender's."""
    typed, owner = sender.student or real_id(work), sender.owner
    if roster and sender.team:
        return [Row(p.id, p.name, p, sender.team) for p in roster.members(sender.team)]
    if person := sender.person or (roster and roster.by_id(typed)):
        return [Row(person.id, person.name, person)]
    if work.is_marks_only and work.earlier:
        return [Row(work.earlier["student"], work.earlier["name"])]
    if owner:
        return [Row(typed or f"{owner.name} {owner.id}".strip(), owner.name)]
    return [Row(typed or work.file.strip())]


def rows_for(marker: Marker, sender: Sender, roster: Roster | None, choices: Choices) -> list[Row]:
    """One row, or one for each member of a team."""
    files = [w for w in sender.files if not (w.owner and w.owner.is_receipt)] or sender.files
    work, is_chosen = attempts.one_that_counts(files, choices.counts)
    rows = _labelled_rows(sender, work, roster)
    for row in rows:
        row.work, row.files = work, sender.files
        if work.is_marks_only:
            _as_it_was(row, work.earlier or {})
        elif work.flag:
            row.flags[work.flag] = work.note
        else:
            members = [row.person for row in rows if row.person]
            _mark(marker, work, row, roster, members, choices.numbers.get(work.id))
        attempts.note_others(marker, row, work, files, is_chosen)
    return rows


def _as_it_was(row: Row, earlier: Mapping[str, Any]) -> None:
    row.automatic = dict(earlier["parts"])
    row.flags = {flag: "" for flag in Flag if flag in earlier["status"].split("; ")}
    row.doubts = {flag: Doubt() for flag in _STILL_IN_DOUBT if flag in row.flags}
    row.remarks += [earlier["notes"], "These marks are from results that kept no copy of the file."]


def _mark(
    marker: Marker,
    work: Work,
    row: Row,
    roster: Roster | None,
    members: list[Person],
    chosen: str | None,
) -> None:
    """Choose whose numbers to mark on, and flag an ID that is missing or not the student's own."""
    ids = typed_ids(work)
    own = [
        typed
        for typed in ids
        if roster and (roster.by_id(typed) in members or row.person in roster.members(typed))
    ]
    typed = chosen or (own or ids)[-1]
    marks = marker.marks(work, typed)
    if chosen:
        row.remarks.append(f"It was decided to mark it on the numbers of {chosen}.")
    elif is_placeholder(typed):
        cause = (
            "An ID was typed but the cells not run again" if real_id(work) else "No ID was typed"
        )
        row.flags[Flag.NO_ID] = f"{cause}, so it is marked on the practice numbers."
    elif roster and not own and members and (other := roster.by_id(typed)):
        row.doubt(
            Flag.OTHERS_ID,
            f"The ID typed is that of {other.name or other.id}, on whose numbers it would earn "
            f"{marks.score:g}. It is marked on this student's own numbers.",
        )
        marks = marker.marks(work, members[0].id)
    elif roster and not own and (roster.has_ids or not members):
        row.flags[Flag.NOT_IN_ROSTER] = (
            f"It is marked on the numbers of {typed}, an ID not in the roster."
        )
    row.marks, row.automatic = marks, marks.earned
    for flag, (note, labels) in marker.findings(work, marks.numbers_of).items():
        row.flags[flag] = note
        if labels is not None:
            row.doubts[flag] = Doubt(labels, " ".join(labels))


def _flag_shared(rows: list[Row], roster: Roster | None) -> None:
    """Two senders on one ID's numbers, or two rows for one student, cannot both be right."""
    sharing: dict[object, dict[Work, list[Row]]] = defaultdict(lambda: defaultdict(list))
    for row in (row for row in rows if row.has_answers):
        assert row.work
        keys: set[object] = {row.person or normal_id(row.student)}
        if row.marks and Flag.NO_ID in row.flags:
            answers = [reading.value for reading in row.marks.readings.values()]
            keys |= {("no ID", json.dumps(answers))} if any(answers) else set()
        elif row.marks:
            typed = row.marks.numbers_of
            keys.add((roster and roster.by_id(typed)) or normal_id(typed))
        for key in keys:
            sharing[key][row.work].append(row)
    for key, group in ((key, group) for key, group in sharing.items() if len(group) > 1):
        few = list(group)[:10]
        for work, its_rows in group.items():
            others = ", ".join(other.file for other in few if other is not work)
            for row in its_rows:
                if isinstance(key, tuple):
                    note = f"{row.flags[Flag.NO_ID]} The very same answers are in {others}."
                    row.doubt(Flag.NO_ID, note)
                else:
                    row.doubt(Flag.SHARED_ID, f"The same ID is in {others}.", sign=str(len(group)))


def finish(rows: list[Row], roster: Roster | None, absent: list[Row]) -> list[Row]:
    """Flag shared IDs, add those who handed in nothing, and sort. `absent` may name some."""
    _flag_shared(rows, roster)
    present = {normal_id(name) for row in rows for name in row.ids}
    here = {row.person for row in rows}
    missing = [Row(p.id, p.name, p) for p in (roster.people if roster else []) if p not in here]
    missing += [
        row
        for row in absent
        if normal_id(row.student) not in present and not (roster and roster.by_id(row.student))
    ]
    for row in missing:
        row.flags[Flag.NO_SUBMISSION] = ""
    return sorted(rows + missing, key=lambda row: (normal_id(row.student), row.file))
