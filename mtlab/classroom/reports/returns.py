"""feedback.zip: every student's feedback, under the names that the learning system takes back."""

import io
import json
import zipfile
from typing import TYPE_CHECKING

from mtlab.classroom.handed_in.layouts import Owner
from mtlab.classroom.marks.rows import Row
from mtlab.classroom.reports import pages
from mtlab.classroom.reports.tables import listed

if TYPE_CHECKING:
    from mtlab.classroom.marks.book import Book

_WHERE = {
    "Canvas": "'Re-Upload Submissions' on the assignment's page",
    "Moodle": "the grading action 'Upload multiple feedback files in a zip'",
    "Brightspace": "'Add Feedback Files' on the assignment's page",
}


def _senders(row: Row) -> list[Owner]:
    """Whom the feedback goes to: each member of a team who sent a file. Moodle shares it itself."""
    owners = (work.owner for work in [row.work, *reversed(row.files)] if work)
    latest: dict[str, Owner] = {}
    for owner in (owner for owner in owners if owner and owner.system in _WHERE):
        latest.setdefault(owner.id if row.team and owner.system != "Moodle" else "", owner)
    return list(latest.values())


class Parcel:
    def __init__(self, book: "Book") -> None:
        self._book, self._buffer = book, io.BytesIO()
        self._zip = zipfile.ZipFile(self._buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=3)
        self._systems: set[str] = set()
        self._sent: set[int | None] = set()
        self._unsent: dict[int | None, str] = {}

    def add(self, row: Row, page: bytes) -> None:
        """A mark that is held back is not told. A file that could not be marked is told why."""
        if not row.work or row.doubts or row.attempt in self._sent:
            return
        self._unsent[row.attempt] = row.team or row.student
        # A team gets one page, so it must hold nothing that concerns one member alone.
        for owner in [] if row.team and row.is_personal else _senders(row):
            if owner.system == "Canvas":  # which shows it under the upload's own name
                if not owner.reply.casefold().endswith(".ipynb"):
                    continue
                page = json.dumps(pages.feedback_notebook(self._book, row), indent=1).encode()
            self._zip.writestr(owner.reply, page)
            self._systems.add(owner.system)
            self._sent.add(row.attempt)
            self._unsent.pop(row.attempt, None)

    def close(self) -> tuple[bytes, list[str]]:
        self._zip.close()
        if not self._sent:
            return b"", []
        where = " or ".join(_WHERE[system] for system in sorted(self._systems))
        words = [
            f"feedback.zip returns the feedback ({len(self._sent)} in all) at once: use {where}."
        ]
        if self._unsent:
            words.append(f"Send these their pages yourself: {listed(list(self._unsent.values()))}.")
        return self._buffer.getvalue(), words
