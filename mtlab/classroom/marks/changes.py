"""Stops a run if the assignment is no longer the one that was posted, or graded here before."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any

from mtlab.classroom.decided import rubric
from mtlab.classroom.handed_in.work import Layout, Work, is_answer
from mtlab.classroom.marks.ledger import Ledger, standing
from mtlab.classroom.marks.marking import Marker
from mtlab.classroom.marks.rows import Row, finder
from mtlab.homework import fingerprints
from mtlab.homework.assignment import Assignment
from mtlab.homework.draws import normal_id
from mtlab.homework.variant import numbered_variant

#: Work from release 1 has no fingerprints, so these variants stand for it from run to run.
_SAMPLES = range(8)
_ADVICE = """Nothing was changed. Put the problems back as they were posted, and grade again. To \
withdraw a part, leave it in and give it no points, as in points={"2b": 0}.
Or add --accept-changes: answers and decisions then follow their problems by name, and an answer \
given on other numbers is held for you to mark by hand."""
_ADVICE_ON_ITEMS = """Nothing was changed. Answers have been marked with those words. Put them \
back, and edit the item in mtlab mark, which changes it for everyone.
Or add --accept-changes: each answer that had the item is then held for you to mark again."""


def _titled(name: str, term: str) -> str:
    return f"{name} ({term})" if term else name


def require_same_assignment(ledger: Ledger, assignment: Assignment) -> None:
    if not (known := ledger.setting("assignment")):
        return
    here = _titled(known["name"], known["term"])
    if (known["name"], normal_id(known["term"])) == (assignment.name, normal_id(assignment.term)):
        if {problem for problem, _ in known["layout"].values()} & {
            p.name for p in assignment.problems
        }:
            return
        here += ", with other problems"
    raise ValueError(
        f"{ledger.folder} holds the marks of another assignment: {here}. Give "
        f"{_titled(assignment.name, assignment.term)} a folder of its own, with --out."
    )


def _moved(then: Layout, assignment: Assignment) -> Iterator[str]:
    before = {(problem, part): label for label, (problem, part) in then.items()}
    for (problem, part), label in before.items():
        if (now := assignment.label_of.get((problem, part))) != label:
            yield f"{label} ({problem}, {part}) is {f'now {now}' if now else 'withdrawn'}"
    for label, (problem, part) in assignment.layout.items():
        if (problem, part) not in before:
            yield f"{label} ({problem}, {part}) is new"


def _samples(assignment: Assignment) -> dict[str, list[str]]:
    return {
        f"{problem.name} {part.name}": [
            fingerprints.of(numbered_variant(problem, n), part) for n in _SAMPLES
        ]
        for problem, part in assignment.parts.values()
    }


def _since_last_run(known: dict[str, Any], assignment: Assignment) -> Iterator[str]:
    yield from _moved(known["layout"], assignment)
    for problem, part in assignment.parts.values():
        for n, seen in enumerate(known["samples"].get(f"{problem.name} {part.name}", ())):
            for what in fingerprints.differences(seen, numbered_variant(problem, n), part):
                yield f"in {problem.name}, {what} has changed"


def _since_posting(marker: Marker, works: list[Work]) -> Iterator[str]:
    """What most notebooks disagree with. One that differs from the rest is only held back."""
    posted = [work for work in works if work.layout]
    moved, layouts = Counter[str](), {work.sealed: work.layout or {} for work in posted}
    for line, count in Counter(work.sealed for work in posted).items():
        moved.update(dict.fromkeys(_moved(layouts[line], marker.assignment), count))
    yield from (what for what, count in moved.items() if 2 * count > len(posted))
    answered, differing = Counter[str](), Counter[str]()
    edits: dict[str, set[str]] = defaultdict(set)
    for work in works:
        answered.update({r["problem"] for r in work.records if is_answer(r)})
        for problem, found in marker.changed(work).items():
            differing[problem] += 1
            edits[problem].update(what for whats in found.values() for what in whats)
    for problem in (name for name in differing if 2 * differing[name] > answered[name]):
        yield from (f"in {problem}, {what} has changed" for what in sorted(edits[problem]))


def require_same_teams(before: list[dict[str, Any]], rows: list[Row]) -> None:
    """Raise if a new roster or list of teams takes work from a student, or gives them another's."""
    if not any(row["team"] for row in before):
        return
    old_files = {number for row in before for number in row["files"]}
    find, moved = finder((row, [row["student"]], row["ids"]) for row in before), []
    for row, person in ((row, row.person) for row in rows if row.person):
        then = next(filter(None, map(find, row.ids)), [])
        had = {number for old in then for number in old["files"]}
        teams = next((old["team"] for old in then), ""), person.team
        if any(teams) and had != old_files & {work.id for work in row.files}:
            was, now = (team or "no team" for team in teams)
            change = f"was in {was}, and is now in {now}" if was != now else f"is in {now}"
            moved.append(f"\n  - {row.student} {change}, with {row.file or 'no work'}")
    if moved:
        raise ValueError(
            f"These students would be marked on other work than before:{''.join(moved[:20])}\n"
            "Nothing was changed. Give the roster and teams as they were for this assignment, or "
            "add --accept-changes. If a file's sender has left, give the file to a teammate in "
            "mtlab mark."
        )


def check(ledger: Ledger, marker: Marker, works: list[Work], accept: bool) -> list[str]:
    """Raise if anything has changed that nobody has accepted. Gives notes on the rest."""
    assignment, known = marker.assignment, ledger.setting("assignment")
    accepted = ledger.setting("accepted", [])
    ours = [work for work in works if not (work.flag or work.other_edition(assignment))]
    posted = list(_since_posting(marker, ours))
    found = [what for what in posted if what not in accepted]
    if known and not (accepted and not posted):  # going back to what was posted needs no leave
        found += _since_last_run(known, assignment)
    gone = rubric.lost_items(assignment, standing(ledger.history(0)))
    items = [f"in {at[0]}, the rubric item “{words}” has gone" for at, words in gone.items()]
    found += [what for what in items if what not in ledger.setting("items gone", [])]
    if found and not accept:
        listed = "".join(f"\n  - {what}" for what in dict.fromkeys(found))
        advice = _ADVICE if set(found) - set(items) else _ADVICE_ON_ITEMS
        raise ValueError(f"The assignment is not as it was:{listed}\n{advice}")
    ledger.remember("items gone", items)
    ledger.remember("accepted", posted)
    identity: dict[str, Any] = {
        "name": assignment.name,
        "term": assignment.term,
        "layout": assignment.layout,
    }
    identity |= {"edition": assignment.edition} if assignment.edition != 1 else {}
    ledger.remember(
        "assignment", identity | {"samples": _samples(assignment), "points": assignment.points}
    )
    if found or (known and known["points"] != assignment.points):
        listed = ", ".join(f"{label} {points:g}" for label, points in assignment.points.items())
        return [f"The points are now {listed}: {assignment.max_score:g} in all."]
    return []
