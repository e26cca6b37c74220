"""feedback.zip: every student's feedback, under the names that the learning system takes back."""

import io
import json
import zipfile
from typing import TYPE_CHECKING

from mtlab.classroom import pages
from mtlab.classroom.rows import Row
from mtlab.classroom.tables import listed

if TYPE_CHECKING:
    from mtlab.classroom.book import Book

_WHERE = {
    "Canvas": "'Re-Upload Submissions' on the assignment's page",
    "Moodle": "the grading action 'Upload multiple feedback files in a zip'",
    "Brightspace": "'Add Feedback Files' on the assignment's page",
}


class Parcel:
    def __init__(self, book: "Book") -> None:
        self._book, self._buffer = book, io.BytesIO()
        self._zip = zipfile.ZipFile(self._buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=3)
        self._systems: set[str] = set()
        self._sent: set[int | None] = set()
        self._unsent: dict[int | None, str] = {}

    def add(self, row: Row, page: bytes) -> None:
        """A mark that is held back is not told. A file that could not be marked is told why."""
        work = row.work
        named = (
            w for w in [work, *reversed(row.files)] if w and w.owner and w.owner.system in _WHERE
        )
        owner = next((w.owner for w in named), None)
        if not work or row.doubts or row.attempt in self._sent:
            return
        self._unsent[row.attempt] = row.team or row.student
        # A team gets one page, so it must hold nothing that concerns one member alone.
        if not owner or (row.team and row.is_personal):
            return
        if owner.system == "Canvas":  # which shows it under the upload's own name
            if not owner.reply.casefold().endswith(".ipynb"):
                return
            page = json.dumps(pages.feedback_notebook(self._book, row), indent=1).encode()
        self._zip.writestr(owner.reply, page)
        self._systems.add(owner.system)
        self._sent.add(row.attempt)
        del self._unsent[row.attempt]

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
