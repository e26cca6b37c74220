"""Who handed a file in, from the name that the learning system gave it."""

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime
from itertools import product, takewhile
from typing import NamedTuple

from mtlab.classroom.handed_in.collect import Handed

# Full Name_participant_assignsubmission_file_/file, or the same flattened into one name
_MOODLE = re.compile(r"(?P<name>.*?)_(?P<id>\d+)_assignsubmission_[a-z]+(_.*)?")
# Assignment_username_attempt_2026-03-01-12-30-05_file, and a receipt ending in .txt
_BLACKBOARD = re.compile(
    r"(?P<head>.*?)_attempt_(?P<attempt>\d{4}(-\d\d){5})(?P<receipt>\.txt)?(_.*)?"
)
# lastfirst_LATE_user_attachment_file, with anon_code for the user if grading is anonymous
_CANVAS = re.compile(
    r"(?P<name>[^\W\d]\S*?)(?P<late>_LATE|_late)?_(?P<id>\d+)_((?P<attempt>\d+)_.+|(text|link)\.html)"
)
_ANONYMOUS_CANVAS = re.compile(r"(?P<late>LATE_)?(?P<id>anon_[A-Za-z0-9]+)_(?P<attempt>\d+)_.+")
# user-folder - Full Name - Jan 5, 2027 1130 PM - file, or the same as a folder
_BRIGHTSPACE = re.compile(
    r"(?P<head>(?P<id>\d+)-\d+ - (?P<name>.+?) ?- "
    r"(?P<time>[\w ,.]{5,20}\d{4},? \d{1,2}[:_]?\d\d( ?[AP]M)?))"
    r"(?P<flat> - .+)?"
)
_TIMES = ("%b %d %Y", "%B %d %Y", "%d %b %Y", "%d %B %Y", "%A %d %B %Y", "%A %B %d %Y")
_LEAST_CANVAS_SHARE = 0.7


class Owner(NamedTuple):
    """A student as the learning system knows them. A later `attempt` sorts higher."""

    system: str
    id: str
    name: str = ""
    attempt: str = ""
    is_receipt: bool = False
    #: Blackboard's assignment title and username, which no mark sets apart.
    head: str = ""
    #: When it was handed in, in ISO form, and whether the system calls that late.
    handed: str = ""
    is_late: bool = False
    #: The name under which the system takes feedback back.
    reply: str = ""


def time_in(text: str) -> datetime | None:
    """A time as Moodle or Brightspace writes it in English.

    >>> print(time_in("Monday, 21 December 2026, 8:58 AM"), time_in("Jan 5, 2027 1130 PM"))
    2026-12-21 08:58:00 2027-01-05 23:30:00
    """
    plain = re.sub(r"[,.]", "", " ".join(text.split())).replace("Sept ", "Sep ")
    plain = re.sub(r"(\d)[:_]?(\d\d) ?([AP]M|)$", r"\1:\2 \3", plain).strip()
    for day, hour in product(_TIMES, ("%I:%M %p", "%H:%M")):
        with suppress(ValueError):
            return datetime.strptime(plain, f"{day} {hour}")
    return None


def _pieces(name: str) -> list[str]:
    return [piece[:300] for piece in name.split("/")]


def _first(pattern: re.Pattern[str], name: str) -> re.Match[str] | None:
    return next(filter(None, map(pattern.fullmatch, _pieces(name))), None)


def _shared_start(lists: Sequence[list[str]]) -> list[str]:
    columns = takewhile(lambda column: len(set(column)) == 1, zip(*lists, strict=False))
    return [column[0] for column in columns]


def _moodle(names: list[str]) -> list[Owner | None]:
    matches = (_first(_MOODLE, name) for name in names)
    reply = "{0[name]}_{0[id]}_assignsubmission_file_feedback.html".format
    return [Owner("Moodle", m["id"], m["name"], reply=reply(m)) if m else None for m in matches]


def _brightspace(names: list[str]) -> list[Owner | None]:
    def owner(m: re.Match[str]) -> Owner:
        when = time.isoformat() if (time := time_in(m["time"])) else ""
        reply = f"{m['head']}{' - ' if m['flat'] else '/'}feedback.html"
        return Owner("Brightspace", m["id"], m["name"], when, handed=when, reply=reply)

    return [owner(m) if m else None for m in (_first(_BRIGHTSPACE, name) for name in names)]


def _blackboard(names: list[str]) -> list[Owner | None]:
    matches = [_first(_BLACKBOARD, name) for name in names]
    words = _shared_start([m["head"].split("_")[:-1] for m in matches if m])
    title = "".join(f"{word}_" for word in words)

    def owner(m: re.Match[str]) -> Owner:
        username = m["head"].removeprefix(title)
        when = "{}-{}-{}T{}:{}:{}".format(*m["attempt"].split("-"))
        try:
            datetime.fromisoformat(when)
        except ValueError:
            when = ""
        return Owner("Blackboard", username, "", m["attempt"], bool(m["receipt"]), m["head"], when)

    return [owner(m) if m else None for m in matches]


def _canvas_upload(name: str, around_all: list[str]) -> re.Match[str] | None:
    """An upload is a file or a zip: never a folder, nor a zip that holds the whole download."""
    *holders, file = _pieces(name)
    zips = [p for p in holders if p.casefold().endswith(".zip") and p not in around_all]
    matches = (_ANONYMOUS_CANVAS.fullmatch(p) or _CANVAS.fullmatch(p) for p in [*zips, file])
    return next(filter(None, matches), None)


def _canvas(names: list[str]) -> list[Owner | None]:
    """A student's own "hw_7_2026_final.ipynb" looks like Canvas. But Canvas names nearly every
    file so, and gives each user and each upload a number of its own."""
    around_all = _shared_start([_pieces(name)[:-1] for name in names])
    matches = [_canvas_upload(name, around_all) for name in names]
    uploads = {
        m[0]: Owner(
            "Canvas",
            m["id"],
            m.groupdict().get("name", ""),
            (m["attempt"] or "").zfill(20),
            is_late=bool(m["late"]),
            reply=m[0],
        )
        for m in matches
        if m
    }
    users = {(owner.id, owner.name) for owner in uploads.values()}
    numbers = [(owner.id, owner.attempt) for owner in uploads.values() if int(owner.attempt)]
    if (
        sum(map(bool, matches)) < _LEAST_CANVAS_SHARE * len(names)
        or len(dict(users)) < len(users)
        or len(set(numbers)) < len(numbers)
    ):
        return [None] * len(names)
    return [uploads[m[0]] if m else None for m in matches]


def owners(names: list[str]) -> list[Owner | None]:
    """Each file's owner, or None where its name is in no learning system's layout."""
    readings = (read(names) for read in (_moodle, _blackboard, _brightspace, _canvas))
    return [next(filter(None, found), None) for found in zip(*readings, strict=True)]


def with_owners(files: list[Handed]) -> list[tuple[Handed, Owner | None]]:
    """Each file and its owner, less the index page that Brightspace adds to a download."""
    pairs = list(zip(files, owners([file.name for file in files]), strict=True))
    if any(owner and owner.system == "Brightspace" for _, owner in pairs):
        return [(f, owner) for f, owner in pairs if owner or _pieces(f.name)[-1] != "index.html"]
    return pairs
