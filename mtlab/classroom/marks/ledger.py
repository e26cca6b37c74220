"""The one file in a results folder that is not a view: what came in, and what people decided.

Files, facts and decisions are only ever added. To undo a step is to add a decision that says so.
"""

import hashlib
import json
import sqlite3
import time
import zlib
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any, NamedTuple

FILE = "marks.sqlite"
FORMAT = 1
_WAIT_SECONDS = 120
_TABLES = """
settings (name TEXT PRIMARY KEY, value TEXT)
contents (digest TEXT PRIMARY KEY, packed BLOB)
files (id INTEGER PRIMARY KEY, batch INT, at REAL, name TEXT, size INT, digest TEXT, trouble TEXT)
facts (id INTEGER PRIMARY KEY, file INT, name TEXT, value TEXT)
decisions (id INTEGER PRIMARY KEY, kind TEXT, value TEXT, attempt INT, student TEXT, problem TEXT, \
part TEXT, line TEXT, step INT, who TEXT, at REAL)
looking (tab TEXT PRIMARY KEY, who TEXT, place TEXT, at REAL)
"""


class Stored(NamedTuple):
    """A file that was handed in. `batch` counts the runs, and `at` is when it was first seen."""

    id: int
    batch: int
    at: float
    name: str
    size: int
    digest: str
    trouble: str


class Decision(NamedTuple):
    """What a person decided. docs/contributing.md lists the kinds and their values.

    It names a problem and a part, never a label; and `attempt` is the file that it was made on.
    `line` is the line of corrections.csv that it came from. One `step` is undone as a whole.
    """

    kind: str
    value: Any = None
    attempt: int | None = None
    student: str = ""
    problem: str = ""
    part: str = ""
    line: str = ""
    step: int = 0
    who: str = ""
    at: float = 0


def digest_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:32]


class Ledger:
    def __init__(self, connection: sqlite3.Connection, folder: Path) -> None:
        self._db, self.folder = connection, folder

    @contextmanager
    def writing(self) -> Iterator[None]:
        """All that the block adds is kept, or none of it, however the program ends."""
        self._db.execute("BEGIN IMMEDIATE")
        try:
            yield
        except BaseException:
            self._db.rollback()
            raise
        self._db.commit()

    def setting(self, name: str, otherwise: Any = None) -> Any:
        found = self._db.execute("SELECT value FROM settings WHERE name = ?", [name]).fetchone()
        return json.loads(found[0]) if found else otherwise

    def remember(self, name: str, value: Any) -> None:
        self._db.execute("REPLACE INTO settings VALUES (?, ?)", [name, json.dumps(value)])

    def count_run(self) -> int:
        """Tell any marking page that is open to read the folder afresh."""
        self.remember("run", run := self.setting("run", 0) + 1)
        return run

    def keep(self, content: bytes) -> str:
        digest = digest_of(content)
        if not self._db.execute("SELECT 1 FROM contents WHERE digest = ?", [digest]).fetchone():
            self._db.execute(
                "INSERT INTO contents VALUES (?, ?)", [digest, zlib.compress(content, 1)]
            )
        return digest

    def content(self, digest: str) -> bytes:
        found = self._db.execute(
            "SELECT packed FROM contents WHERE digest = ?", [digest]
        ).fetchone()
        return zlib.decompress(found[0]) if found else b""

    def files(self) -> list[Stored]:
        return list(map(Stored._make, self._db.execute("SELECT * FROM files ORDER BY id")))

    def add_file(self, batch: int, name: str, size: int, digest: str, trouble: str = "") -> Stored:
        fields = (batch, time.time(), name, size, digest, trouble)
        added = self._db.execute("INSERT INTO files VALUES (NULL, ?, ?, ?, ?, ?, ?)", fields)
        return Stored(added.lastrowid or 0, *fields)

    def add_fact(self, file: int, name: str, value: Any) -> None:
        self._db.execute(
            "INSERT INTO facts VALUES (NULL, ?, ?, ?)", [file, name, json.dumps(value)]
        )

    def facts(self, name: str) -> dict[int, Any]:
        """The latest fact of one name, for each file that has one."""
        found = self._db.execute("SELECT file, value FROM facts WHERE name = ? ORDER BY id", [name])
        return {file: json.loads(value) for file, value in found}

    def last_step(self) -> int:
        latest = self._db.execute("SELECT step FROM decisions ORDER BY id DESC LIMIT 1").fetchone()
        return latest[0] if latest else 0

    def decide(self, who: str, decisions: Iterable[Decision]) -> None:
        """Add decisions as one step."""
        when = (self.last_step() + 1, who, time.time())
        rows = [(d.kind, json.dumps(d.value), *d[2:7], *when) for d in decisions]
        self._db.executemany(
            "INSERT INTO decisions VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", rows
        )

    def history(self, after: int = 0) -> list[Decision]:
        """Every decision since a step, oldest first, whether or not it still stands."""
        found = self._db.execute("SELECT * FROM decisions WHERE step > ? ORDER BY id", [after])
        return [Decision(kind, json.loads(value), *rest) for _, kind, value, *rest in found]

    def look_at(self, tab: str, who: str, place: str) -> None:
        self._db.execute("REPLACE INTO looking VALUES (?, ?, ?, ?)", [tab, who, place, time.time()])

    def others_looking(self, tab: str, seconds: float) -> dict[str, str]:
        """Who else has lately had each place on the marking page open."""
        query = "SELECT place, who FROM looking WHERE tab != ? AND at > ?"
        return dict(self._db.execute(query, [tab, time.time() - seconds]))


def standing(history: Iterable[Decision]) -> list[Decision]:
    """The decisions that were neither undone, nor deleted from corrections.csv."""
    history = list(history)
    undone = {d.value for d in history if d.kind == "undo"}
    withdrawn = {d.line: d.step for d in history if d.kind == "withdrawn"}
    return [
        d
        for d in history
        if d.kind not in ("undo", "withdrawn")
        and d.step not in undone
        and d.step > withdrawn.get(d.line, 0)
    ]


@contextmanager
def opened(folder: Path) -> Iterator[Ledger]:
    """A folder's ledger, which is made if there is none."""
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / FILE
    try:
        connection = sqlite3.connect(
            path, timeout=_WAIT_SECONDS, isolation_level=None, check_same_thread=False
        )
        with closing(connection):
            ledger = Ledger(connection, folder)
            (version,) = connection.execute("PRAGMA user_version").fetchone()
            if version > FORMAT:
                raise ValueError(f"{folder} was written by a newer mtlab. Update yours.")
            if not version:
                with ledger.writing():
                    for table in _TABLES.strip().splitlines():
                        connection.execute(f"CREATE TABLE IF NOT EXISTS {table}")
                    connection.execute(f"PRAGMA user_version = {FORMAT}")
            yield ledger
    except sqlite3.Error as error:
        raise ValueError(
            f"{path} cannot be used: {error}. It holds every attempt and decision, so do not "
            "delete it. If it is damaged, put back a copy; if the disk is full, make room."
        ) from None
