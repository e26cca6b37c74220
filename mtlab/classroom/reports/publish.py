"""Puts results in place all at once, so that an interrupted run leaves the old ones whole."""

import hashlib
import json
import shutil
import sqlite3
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path

#: Lists what the last run wrote, so that a file edited since is recognised and kept.
MANIFEST = ".mtlab-grading.json"
FORMAT = 1
_NEW, _OLD, _LOCK = ".mtlab-new", ".mtlab-old", ".mtlab-lock"
_WAIT_SECONDS = 600


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]


def _edited(out: Path, results: Sequence[str]) -> list[Path]:
    """The results now in `out` that are not as the last run left them."""
    try:
        written = json.loads((out / MANIFEST).read_bytes())["files"]
    except (OSError, ValueError, KeyError, TypeError):
        written = {}
    there = [path for name in results for path in (out / name, *(out / name).glob("**/*"))]
    return [
        path
        for path in there
        if path.is_file()
        and written.get(path.relative_to(out).as_posix()) != _digest(path.read_bytes())
    ]


def _put_back(out: Path) -> None:
    """Undo a swap that did not finish. Until it has, its manifest is still among the new files."""
    old, new = out / _OLD, out / _NEW
    if (new / MANIFEST).exists() and old.exists():
        for path in old.iterdir():
            if (out / path.name).exists():
                (out / path.name).replace(new / path.name)
            path.replace(out / path.name)
    for folder in (old, new):
        shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def alone(out: Path) -> Iterator[None]:
    """Wait for any other program that is writing results here, and mend what a killed one left."""
    with closing(sqlite3.connect(out / _LOCK, timeout=_WAIT_SECONDS)) as lock:
        lock.execute("BEGIN EXCLUSIVE")
        _put_back(out)
        yield


def publish(out: Path, files: Iterable[tuple[str, bytes]], results: Sequence[str]) -> Path | None:
    """Write the results. Gives the folder where hand-edited earlier ones were kept, if any were."""
    new, old, kept = out / _NEW, out / _OLD, None
    try:
        new.mkdir()
        written = {}
        for name, content in files:
            (new / name).parent.mkdir(exist_ok=True)
            (new / name).write_bytes(content)
            written[name] = _digest(content)
        (new / MANIFEST).write_text(
            json.dumps({"format": FORMAT, "files": written}), encoding="utf-8"
        )

        for path in _edited(out, results):
            kept = kept or out / time.strftime("edited before %Y-%m-%d %H.%M.%S")
            (kept / path.relative_to(out)).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(path, kept / path.relative_to(out))
        old.mkdir()
        for source, target in ((out, old), (new, out)):
            for name in (*results, MANIFEST):
                if (source / name).exists():
                    (source / name).replace(target / name)
    except PermissionError as error:
        raise ValueError(
            f"{error.filename} cannot be written. If it is open in Excel, close it and try "
            "again. The earlier results are unchanged, and nothing is lost."
        ) from None
    finally:
        _put_back(out)
    return kept
