"""Adds a download to the ledger. A file that is there already is not added again."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import datetime
from pathlib import PurePosixPath

from mtlab.classroom.handed_in.collect import MOST_NOTEBOOK_BYTES, Handed
from mtlab.classroom.handed_in.layouts import Owner
from mtlab.classroom.handed_in.roster import Roster
from mtlab.classroom.marks.ledger import Ledger


def contents(file: Handed) -> tuple[bytes, str]:
    """A file's bytes, or why they cannot be had."""
    if file.trouble or file.size > MOST_NOTEBOOK_BYTES:
        return b"", file.trouble
    try:
        with file.open() as stream:
            return stream.read(MOST_NOTEBOOK_BYTES), ""
    except Exception:  # zipfile's errors depend on the damage and on the compression
        return b"", "It is damaged or locked with a password."


def same_place(first: str, second: str) -> bool:
    """Whether two names differ only in the folders around the whole download."""
    shorter, longer = sorted((first, second), key=len)
    return f"/{longer}".endswith(f"/{shorter}")


def _time_of(owner: Owner | None, roster: Roster | None) -> tuple[str, bool]:
    """When the learning system says that a file was handed in, and whether that was late."""
    if owner and owner.system == "Moodle" and roster:
        person = roster.by_owner(owner) or roster.in_group(owner.name)
        if person and person.handed:
            return person.handed.isoformat(), person.is_late
    return (owner.handed, owner.is_late) if owner else ("", False)


def take_in(
    ledger: Ledger,
    files: Iterable[tuple[Handed, Owner | None]],
    roster: Roster | None,
    received: datetime | None,
) -> tuple[list[int], list[int]]:
    """Gives the numbers of the download's files that are new, and of those that are not.

    `roster` is one that was downloaded with them, and `received` serves where nothing else tells.
    """
    stored, times = ledger.files(), ledger.facts("handed")
    batch = max((file.batch for file in stored), default=0) + 1
    by_content, by_name = defaultdict(list), defaultdict(list)
    for old in (old for old in stored if old.batch):
        by_content[old.digest, PurePosixPath(old.name).name].append(old)
        by_name[old.name].append(old)
    new, known = [], []
    for file, owner in files:
        raw, trouble = contents(file)
        digest = ledger.keep(raw) if raw else ""
        alike = reversed(by_content[digest, PurePosixPath(file.name).name])
        twin = next((old for old in alike if same_place(old.name, file.name)), None)
        when, is_late = _time_of(owner, roster)
        versions = by_name[file.name]
        others = [times[old.id]["at"] for old in versions if old is not twin and old.id in times]
        if twin and others and twin is not versions[-1] and when > max(others):
            twin = None  # the student has gone back to an earlier version
        elif when in others:  # the worksheet and the download are not of the same day
            when, is_late = "", False
        if twin:
            known.append(number := twin.id)
        else:
            new.append(number := ledger.add_file(batch, file.name, file.size, digest, trouble).id)
            if owner:
                ledger.add_fact(number, "owner", owner._asdict())
        # The first time known stands: a later download holds the on-time files too.
        when = when or (received.isoformat() if received else "")
        if (when and not times.get(number, {}).get("at")) or (is_late and number not in times):
            ledger.add_fact(number, "handed", {"at": when, "late": is_late})
    return new, known
