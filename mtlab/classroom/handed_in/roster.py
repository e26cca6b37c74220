"""The class list: a gradebook export from a learning system, or any sheet of IDs."""

import re
from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from mtlab.classroom.handed_in.layouts import Owner, time_in
from mtlab.homework.draws import normal_id
from mtlab.sheets.reader import Sheet, read_sheet

#: Headings of columns that identify a student, the one most likely to be typed first.
_ID_HEADINGS = (
    "sis user id", "student id", "student number", "student no", "id number", "sid",
    "orgdefinedid", "org defined id",
    "sis login id", "username", "user name", "login", "netid", "id", "email address", "email",
    "e mail", "identifier",
)  # fmt: skip
_NOT_TYPED = {"email address", "email", "e mail", "identifier"}
_TEAM_HEADINGS = ("team", "team name", "group", "group name")
_NO_TEAM = ("", "Default group")
_NAME_HEADINGS = ("student", "name", "full name", "student name")
_NAME_PARTS = ("first name", "last name", "surname")


def heading(cell: str) -> str:
    return " ".join(re.sub(r"[_.:#-]", " ", cell.casefold()).split())


@dataclass(eq=False)
class Person:
    """`ids` are all the things that this student might type as an ID, the main one first."""

    name: str
    ids: list[str]
    cells: list[str]
    team: str = ""
    is_excused: bool = False
    #: From Moodle's worksheet: the latest submission's time, and any extension granted there.
    handed: datetime | None = None
    is_late: bool = False
    extension: datetime | None = None

    @property
    def id(self) -> str:
        return self.ids[0]


def guesses(sheet: Sheet) -> list[str]:
    """A warning if the file's encoding had to be guessed, since names may then come out wrong."""
    if not sheet.guessed_encoding:
        return []
    return [
        f"{sheet.name} is not clean UTF-8, and was read as {sheet.guessed_encoding}. If its "
        "accents come out wrong, save it as CSV UTF-8."
    ]


def loose_id(typed: str) -> str:
    """An ID without the leading zeros that a spreadsheet drops, or the quote that keeps them."""
    return normal_id(typed).lstrip("'").lstrip("0")


def _name_key(name: str) -> str:
    return " ".join(sorted(re.findall(r"\w+", normal_id(name).replace("_", " "))))


def _find_heading(rows: list[list[str]], path: Path) -> tuple[int, list[int]]:
    """The row of headings, and its columns of IDs."""
    for wanted in (_ID_HEADINGS, ("student",)):
        for top, row in enumerate(rows[:20]):
            cells = [heading(cell) for cell in row]
            if columns := [cells.index(name) for name in wanted if name in cells]:
                return top, columns
    raise ValueError(f"{path.name} has no column of IDs. Head one Student ID, Username or Email.")


def _unquoted(cell: str) -> str:
    """A cell without the ="…", ' or # that keeps its leading zeros in a spreadsheet."""
    return re.sub(r'^(?:="(.*)"|[\'#](.*))$', r"\1\2", cell)


def _team_key(name: str) -> str:
    """Moodle takes the punctuation out of a group's name, to make a file's name of it."""
    return re.sub(r"[\W_]", "", normal_id(name))


class Roster:
    def __init__(self, path: Path) -> None:
        sheet = read_sheet(path)
        self.warnings = guesses(sheet)
        top, id_columns = _find_heading(sheet.rows, path)
        self.heading = sheet.rows[top]
        self._columns = {heading(cell): i for i, cell in reversed(list(enumerate(self.heading)))}
        self.points_possible: list[str] | None = None
        self.people: list[Person] = []
        self._index: dict[tuple[str, str], list[Person]] = defaultdict(list)
        for cells, line in zip(sheet.rows[top + 1 :], sheet.lines[top + 1 :], strict=True):
            cells = cells + [""] * (len(self.heading) - len(cells))
            ids = list(filter(None, (_unquoted(cells[i]) for i in id_columns)))
            if heading(cells[0]) == "points possible":
                self.points_possible = cells
            elif self._is_student(cells, ids):
                ids += [typed.split("@")[0] for typed in ids if "@" in typed]
                self._add(Person(self._name(cells), ids, cells), f"Line {line} of {path.name}")
        if not self.people:
            raise ValueError(f"{path.name} lists no students under its headings.")
        self.name = path.name
        #: Whether it has the IDs that students type, and not only e-mail addresses.
        self.has_ids = any(
            person.cells[i]
            for i in id_columns
            if heading(self.heading[i]) not in _NOT_TYPED
            for person in self.people
        )
        self._teams: dict[str, list[Person]] = defaultdict(list)
        if self.system == "Moodle worksheet":
            self._read_worksheet()

    def _read_worksheet(self) -> None:
        for person in self.people:
            status = self.cell(person.cells, "status")
            person.handed = time_in(self.cell(person.cells, "last modified (submission)"))
            person.is_late = bool(re.search(r"\w late\b", status))
            person.extension = time_in(status.partition("Extension granted until: ")[2])
            # Only a group assignment's worksheet has this column.
            if (group := self.cell(person.cells, "group")) not in _NO_TEAM:
                self._join(person, group)

    def _join(self, person: Person, team: str) -> None:
        if person.team:
            self._teams[_team_key(person.team)].remove(person)
        members = self._teams[_team_key(team)]
        person.team = members[0].team if members else team
        members.append(person)

    def take_teams(self, sheet: "Roster") -> None:
        """Put the students in the teams that another sheet, or this one, lists."""
        column = next((name for name in _TEAM_HEADINGS if sheet.column(name) is not None), None)
        if column is None:
            raise ValueError(f"{sheet.name} has no column of teams. Head one Team or Group.")
        for listed in sheet.people:
            if not (person := next(filter(None, map(self.by_id, listed.ids)), None)):
                self.warnings.append(f"{listed.id} is in {sheet.name}, but not in {self.name}.")
            elif (team := sheet.cell(listed.cells, column)) not in _NO_TEAM:
                if person.team and _team_key(person.team) != _team_key(team):
                    self.warnings.append(
                        f"The roster puts {person.id} in {person.team}, but they stay in {team}. "
                        "To move them, give the new sheet as --teams."
                    )
                self._join(person, team)

    def members(self, team: str) -> list[Person]:
        return self._teams.get(_team_key(team), [])

    def in_group(self, group: str) -> Person | None:
        """Someone whom this sheet itself lists in a Moodle group. Their name may follow it."""
        for person in self.people:
            own = self.cell(person.cells, "group")
            if own and _team_key(group) in (_team_key(own), _team_key(own + person.name)):
                return person
        return None

    def _is_student(self, cells: list[str], ids: list[str]) -> bool:
        """False for a total, a footnote, or the headings repeated on a new page."""
        if not ids or heading(cells[0]) in ("total", "totals"):
            return False
        is_footnote = len(self.heading) > 1 and sum(map(bool, cells)) == 1 and " " in ids[0]
        return not is_footnote and cells[: len(self.heading)] != self.heading

    def _name(self, cells: list[str]) -> str:
        whole = filter(None, (self.cell(cells, name) for name in _NAME_HEADINGS))
        parts = filter(None, (self.cell(cells, name) for name in _NAME_PARTS))
        return next(whole, "") or " ".join(parts)

    def _add(self, person: Person, where: str) -> None:
        if re.fullmatch(r"\d[.,]\d+E\+\d+", person.id):
            raise ValueError(
                f"{where}: a spreadsheet has rounded the ID to {person.id}. Use the export as it "
                "was downloaded."
            )
        if twin := self._only(("main", normal_id(person.id))):
            teams = [
                {self.cell(p.cells, name) for p in (twin, person)} for name in ("team", "team name")
            ]
            if any(len(both) > 1 for both in teams):
                raise ValueError(f"{where}: {person.id} is listed in two teams.")
            if twin.name == person.name:  # listed once for each section
                return
            raise ValueError(
                f"{where}: {person.name} has the ID {person.id}, and so has {twin.name}."
            )
        self.people.append(person)
        for key in self._keys(person):
            self._index[key].append(person)

    def _keys(self, person: Person) -> set[tuple[str, str]]:
        """Every way to look a student up. Another list's numbers are not Canvas's or Moodle's."""
        keys = {("main", normal_id(person.id)), ("name", _name_key(person.name))}
        keys |= {("id", normal_id(typed)) for typed in person.ids}
        keys |= {("loose", loose_id(typed)) for typed in person.ids}
        if self.system == "Canvas":
            keys.add(("Canvas", self.cell(person.cells, "id")))
        if self.system == "Moodle worksheet":
            keys.add(("Moodle", re.sub(r"\D", "", self.cell(person.cells, "identifier"))))
        return keys

    def column(self, name: str) -> int | None:
        return self._columns.get(name)

    def cell(self, cells: list[str], name: str) -> str:
        return cells[self._columns[name]] if name in self._columns else ""

    @property
    def system(self) -> str | None:
        """Which system's export this is, by its headings."""
        has = self._columns.keys()
        if "end of line indicator" in has:
            return "Brightspace"
        if {"student", "id", "section"} <= has:
            return "Canvas"
        if {"identifier", "grade"} <= has:
            return "Moodle worksheet"
        if {"last name", "first name", "username"} <= has and "email address" not in has:
            return "Blackboard"
        is_export = "last downloaded from this course" in has
        return "Moodle" if is_export or {"first name", "email address"} <= has else None

    def _only(self, *keys: tuple[str, str]) -> Person | None:
        for key in keys:
            if key[1] and len(matches := self._index.get(key, [])) == 1:
                return matches[0]
        return None

    def by_id(self, typed: str) -> Person | None:
        return self._only(
            ("main", normal_id(typed)), ("id", normal_id(typed)), ("loose", loose_id(typed))
        )

    def by_owner(self, owner: Owner) -> Person | None:
        if owner.system == "Blackboard":  # the longest ending that is a username
            words = owner.head.split("_")
            endings = ("_".join(words[i:]) for i in range(len(words)))
            return next(filter(None, map(self.by_id, endings)), None)
        if owner.system == "Canvas":  # which runs the words of a name together
            return self._only(("Canvas", owner.id))
        if self.members(owner.name):  # its number is then a group's, not a participant's
            return None
        is_groups = self.system == "Moodle worksheet" and self.column("group") is not None
        number = owner.id if owner.system == "Moodle" and not is_groups else ""
        return self._only(("Moodle", number), ("name", _name_key(owner.name)))

    def by_file_name(self, file: str) -> Person | None:
        words = re.split(r"[/\s_()]+|\.(?=\w+$)", normal_id(file))
        found = {self._only(("id", word)) for word in words if len(word) > 2} - {None}
        return found.pop() if len(found) == 1 else None
