"""Lists what was handed in, from a folder or a zip. Nothing is unpacked under its own name."""

import os
import shutil
import tempfile
import zipfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO, NamedTuple

MOST_FILES = 20_000
MOST_BYTES = 10 * 2**30
MOST_NOTEBOOK_BYTES = 100 * 2**20
MOST_INNER_ZIP_BYTES = 2**30
MOST_NESTING = 3

_CLUTTER = {"__macosx", ".ipynb_checkpoints", "__pycache__", ".git", ".venv", ".virtual_documents"}
_CLUTTER |= {".ds_store", "thumbs.db", "desktop.ini"}


class Handed(NamedTuple):
    """One file. `name` is its path within the download, and `trouble` why it cannot be opened."""

    name: str
    size: int
    open: Callable[[], IO[bytes]]
    trouble: str = ""


def _is_clutter(name: str) -> bool:
    parts = name.casefold().split("/")
    return bool(_CLUTTER.intersection(parts)) or parts[-1].startswith("._")


def _member_name(info: zipfile.ZipInfo) -> str:
    name = info.filename
    if not info.flag_bits & 0x800:  # macOS and others write UTF-8 without saying so
        with suppress(UnicodeError):
            name = name.encode("cp437").decode("utf-8")
    return name.replace("\\", "/")


class _Collector:
    def __init__(self, stack: ExitStack) -> None:
        self.files: list[Handed] = []
        self._stack, self._count, self._bytes = stack, 0, 0

        self._scratch = Path(stack.enter_context(tempfile.TemporaryDirectory()))

    def _count_in(self, count: int, size: int) -> None:
        self._count, self._bytes = self._count + count, self._bytes + size
        if self._count > MOST_FILES:
            raise ValueError(
                f"There are more than {MOST_FILES:,} files. Grade one section at a time."
            )
        if self._bytes > MOST_BYTES:
            raise ValueError(
                f"The files come to over {MOST_BYTES >> 30} GB. Grade fewer at a time."
            )

    def add(self, file: Handed, depth: int) -> None:
        if not file.name.casefold().endswith(".zip") or file.trouble:
            self._count_in(1, min(file.size, MOST_NOTEBOOK_BYTES))
            self.files.append(file)
        elif depth >= MOST_NESTING:
            self.add(file._replace(trouble=f"It is zipped more than {MOST_NESTING} deep."), depth)
        elif file.size > MOST_INNER_ZIP_BYTES:
            self.add(
                file._replace(trouble=f"It is a zip of over {MOST_INNER_ZIP_BYTES >> 30} GB."),
                depth,
            )
        else:
            self._count_in(1, file.size)
            self._add_inner_zip(file, depth)

    def _add_inner_zip(self, file: Handed, depth: int) -> None:
        copy = self._scratch / f"{self._count}.zip"
        try:
            with file.open() as source, copy.open("wb") as target:
                shutil.copyfileobj(source, target)
            with zipfile.ZipFile(copy) as archive:
                members = _members(archive)
        except Exception:  # zipfile's errors depend on the damage and on the compression
            return self.add(file._replace(trouble="It is a zip that cannot be opened."), depth)
        # One student's enormous zip must not take the rest of the class over the limit.
        if len(members) > MOST_FILES // 2 or sum(m.file_size for m in members) > MOST_BYTES // 2:
            return self.add(file._replace(trouble="It is a zip that holds far too much."), depth)
        if not members:
            return self.add(file._replace(trouble="It is an empty zip."), depth)
        for info in members:
            opener = partial(_open_member, copy, info)
            self.add(Handed(f"{file.name}/{_member_name(info)}", info.file_size, opener), depth + 1)

    def add_zip(self, path: Path) -> None:
        try:
            archive = self._stack.enter_context(zipfile.ZipFile(path))
        except (zipfile.BadZipFile, NotImplementedError):
            raise ValueError(f"{path.name} is not a whole zip file. Download it again.") from None
        for info in _members(archive):
            self.add(Handed(_member_name(info), info.file_size, partial(archive.open, info)), 1)

    def add_path(self, path: Path, root: Path) -> None:
        # A name that the disk holds in a legacy encoding cannot be written out as is.
        name = path.relative_to(root).as_posix().encode("utf-8", "replace").decode()
        if os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises in a locked folder)
            self.add(Handed(name, path.stat().st_size, lambda: path.open("rb")), 0)
        else:
            trouble = "It cannot be opened: it is locked, is a link, or has too long a path."
            self.add(Handed(name, 0, lambda: path.open("rb"), trouble), 0)

    def add_folder(self, root: Path, unwanted: set[Path]) -> None:
        def wanted(folder: str, names: list[str]) -> list[Path]:
            paths = (Path(folder, name) for name in names if not _is_clutter(name))
            return [path for path in paths if path not in unwanted]

        walk = os.walk(root, onerror=lambda error: self.add_path(Path(error.filename), root))
        for folder, subfolders, names in walk:
            inside = wanted(folder, subfolders)
            subfolders[:] = [path.name for path in inside]
            for path in [*wanted(folder, names), *filter(os.path.islink, inside)]:
                self.add_path(path, root)


def _members(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    names = ((info, _member_name(info)) for info in archive.infolist())
    return [info for info, name in names if not name.endswith("/") and not _is_clutter(name)]


def _open_member(path: Path, info: zipfile.ZipInfo) -> IO[bytes]:
    with zipfile.ZipFile(path) as archive:  # the member keeps the file open until it is closed
        return archive.open(info)


@contextmanager
def collected(source: Path, leave_out: list[Path]) -> Iterator[list[Handed]]:
    """Every file in `source` but clutter and `leave_out`, in order of name."""
    unwanted = {path.resolve() for path in leave_out}
    with ExitStack() as stack:
        collector = _Collector(stack)
        if source.is_dir():
            collector.add_folder(source.resolve(), unwanted)
        elif source.suffix.casefold() == ".ipynb":
            collector.add_path(source, source.parent)
        else:
            collector.add_zip(source)
        yield sorted(collector.files, key=lambda file: PurePosixPath(file.name).parts)
