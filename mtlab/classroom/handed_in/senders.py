"""Works out which files came from one student, and who that is."""

import re
from collections import defaultdict
from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from pathlib import PurePosixPath

from mtlab.classroom.handed_in.layouts import Owner
from mtlab.classroom.handed_in.roster import Person, Roster
from mtlab.classroom.handed_in.work import Work
from mtlab.classroom.marks.marking import typed_ids
from mtlab.homework.draws import normal_id
from mtlab.homework.session import is_placeholder

_COPY_MARKS = re.compile(
    r"copy( of)?|final|new|fixed|resubmi\w+|\(\d+\)|(attempt|v|copy)[ _]?\d+|-\d\b|[\W_]"
)


@dataclass(eq=False)
class Sender:
    """One student's files. `owner` and `person` are who the files' names say that it is."""

    files: list[Work]
    owner: Owner | None = None
    person: Person | None = None
    team: str = ""
    #: Who a person decided that it is, if the roster does not have them.
    student: str = ""


def real_id(work: Work) -> str:
    """The ID that a notebook was run under, or else the one in its code, or else nothing."""
    return next((i for i in (typed_ids(work)[-1], work.id_in_code) if not is_placeholder(i)), "")


def _named_sender(work: Work, roster: Roster | None) -> tuple[Hashable, Sender] | None:
    if owner := work.owner:
        person = roster.by_owner(owner) if roster else None
        return (owner.system, owner.head or owner.id), Sender([], owner, person)
    if roster and (person := roster.by_file_name(work.file)):
        return person, Sender([], None, person)
    return None


def _is_a_crowd(sender: Sender, roster: Roster | None) -> bool:
    """Whether a name only seemed to be one student's, as "CHE 101" or "HW_3_0041_final" may."""
    if sender.owner and sender.owner.system != "Canvas":  # no name looks like these by chance
        return False
    ids = {normal_id(real_id(work)) for work in sender.files if not work.flag} - {""}
    if len(ids) > 1 and not sender.person and len({w.file for w in sender.files}) < len(ids):
        return True  # Canvas never gives two uploads one name
    if roster is None:
        return len(ids) > 2
    people = {roster.by_id(typed) or typed for typed in ids}
    return len(people) > 2 or sum(isinstance(person, Person) for person in people) > 1


def _unnamed_key(work: Work) -> Hashable:
    """With no sender to go by, one ID is not enough: a classmate may have typed it too."""
    path, typed = PurePosixPath(normal_id(work.file)), normal_id(real_id(work))
    if not typed or work.flag:
        return work
    if re.search(rf"(?<![^\W_]){re.escape(typed)}(?![^\W_])", str(path)):
        return typed
    return typed, path.parent, _COPY_MARKS.sub("", path.stem)


def _with_strays_joined(senders: list[Sender], roster: Roster) -> list[Sender]:
    """Put files that cannot be marked, such as a PDF, with the same student's notebook."""

    def who(sender: Sender) -> Person | None:
        return sender.person or roster.by_id(real_id(sender.files[0]))

    homes = {who(s): s for s in senders if not all(work.flag for work in s.files)}
    kept = []
    for sender in senders:
        is_stray = not sender.owner and all(work.flag for work in sender.files)
        if is_stray and (person := who(sender)) and person in homes:
            homes[person].files += sender.files
        else:
            kept.append(sender)
    return kept


def _by_names(works: list[Work], roster: Roster | None) -> list[Sender]:
    named: dict[Hashable, Sender] = {}
    for work in works:
        if found := _named_sender(work, roster):
            named.setdefault(*found).files.append(work)
    senders = [sender for sender in named.values() if not _is_a_crowd(sender, roster)]

    placed = {work for sender in senders for work in sender.files}
    rest = [work for work in works if work not in placed]
    latest = {work.file: work for work in rest}
    unnamed: dict[Hashable, list[Work]] = defaultdict(list)
    for work in rest:
        work.owner = None
        # A file that could not be marked has been sent again, under the same name.
        unnamed[_unnamed_key(latest[work.file] if work.flag else work)].append(work)
    senders += map(Sender, unnamed.values())
    return _with_strays_joined(senders, roster) if roster else senders


def _with_owners_decided(
    senders: list[Sender], given: dict[Work, str], roster: Roster | None
) -> list[Sender]:
    def who(typed: str) -> Hashable:
        return (roster and roster.by_id(typed)) or normal_id(typed)

    homes = {s.person or who(real_id(s.files[-1])): s for s in senders} if given else {}
    for work, student in given.items():
        if who(student) not in homes:
            person = roster.by_id(student) if roster else None
            senders.append(
                homes.setdefault(who(student), Sender([], None, person, student=student))
            )
        homes[who(student)].files.append(work)
    return senders


def _in_teams(senders: list[Sender], roster: Roster) -> list[Sender]:
    """Whatever any member of a team hands in is the team's."""
    teams: dict[str, Sender] = {}
    alone = []
    for sender in senders:
        typed = sender.student or real_id(sender.files[-1])
        named = roster.members(sender.owner.name) if sender.owner else []
        people = [*named, sender.person or roster.by_id(typed), *roster.members(typed)]
        if (first := next(filter(None, people), None)) and first.team:
            teams.setdefault(first.team, Sender([], team=first.team)).files += sender.files
        else:
            alone.append(sender)
    return alone + list(teams.values())


def senders_of(
    works: list[Work], roster: Roster | None, decided: Mapping[int, str]
) -> list[Sender]:
    """Group the files that one student or team handed in. `decided` gives some files' owners."""
    given = {work: decided[work.id] for work in works if decided.get(work.id)}
    senders = _by_names([work for work in works if work not in given], roster)
    senders = _with_owners_decided(senders, given, roster)
    return _in_teams(senders, roster) if roster else senders
