"""The cells of an Excel workbook, as the text that a CSV file would hold."""

import datetime
import io
import re
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from typing import Any

MAX_UNPACKED = 120_000_000
_LAST_ROW = 1_048_576
_NEVER_CALCULATED = re.compile(
    rb'<c r="(\w+)"(?![^>]*t="str")[^>]*><f[^>]*?(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>'
)


def worksheet_rows(
    data: bytes, name: str, sheet: str | None, max_cells: int
) -> Iterator[tuple[int, list[str]]]:
    """Each row's number and cells, from the worksheet named or else the only one in use."""
    _inspect(data, name, max_cells)
    import openpyxl  # type: ignore[import-untyped]

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which do not matter here
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            used = {
                page.title: rows
                for page in book.worksheets
                if (page.title == sheet or page.sheet_state == "visible")
                and (rows := _cells(page, max_cells))
            }
    except OverflowError:
        raise _too_large(name, max_cells) from None
    except Exception:  # openpyxl has no error of its own for a damaged file
        raise _damaged(name) from None
    listed = ", ".join(map(repr, used))
    if sheet is None:
        used = {title: rows for title, rows in used.items() if not _is_notes(title, rows)} or used
    if sheet is not None and sheet not in used:
        raise ValueError(f"{name} has nothing on a worksheet called {sheet!r}. It has {listed}.")
    if sheet is None and len(used) > 1:
        raise ValueError(
            f"{name} has several worksheets: {listed}. Choose one with sheet={next(iter(used))!r}, "
            "or save that one as a file of its own."
        )
    return iter(used[sheet] if sheet else next(iter(used.values()), []))


def _is_notes(title: str, rows: list[tuple[int, list[str]]]) -> bool:
    """Whether a worksheet is one column of remarks, by its name or its sentences."""
    filled = [[cell for cell in cells if cell] for _, cells in rows]
    named = re.match(r"(?i)read ?me|notes?|info|about|instructions", title)
    in_sentences = len(rows) <= 10 and any(len(cells[0].split()) > 4 for cells in filled)
    return bool(named or in_sentences) and all(len(cells) == 1 for cells in filled)


def _damaged(name: str) -> ValueError:
    return ValueError(f"{name} is damaged, or is not an Excel workbook. Save it as .xlsx or .csv.")


def _too_large(name: str, max_cells: int) -> ValueError:
    return ValueError(
        f"The size limit for a workbook is {max_cells:,} cells and {MAX_UNPACKED / 1e6:.0f} MB "
        f"unpacked, and {name} is larger."
    )


def _inspect(data: bytes, name: str, max_cells: int) -> None:
    """Refuse what would take long to open, or would be read with holes in it."""
    cells = 0
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            parts = archive.infolist()
            if len(parts) > 2000 or sum(part.file_size for part in parts) > MAX_UNPACKED:
                raise _too_large(name, max_cells)
            for part in parts:
                if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                    raise _damaged(name)
                with archive.open(part) as stream:
                    xml = stream.read(part.file_size + 1)  # bounded, in case the size is a lie
                cells += xml.count(b"<c ") + xml.count(b"<c>") + xml.count(b"<c/>")
                if cells > max_cells or xml.count(b"<") > 8 * max_cells:
                    raise _too_large(name, max_cells)
                if b"<!ENTITY" in xml:
                    raise _damaged(name)
                if b"<f" in xml and (formula := _NEVER_CALCULATED.search(xml)):
                    raise ValueError(
                        f"Cell {formula[1].decode()} of {name} holds a formula that was never "
                        "calculated. Open the file in a spreadsheet program and save it again."
                    )
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, OSError):
        raise _damaged(name) from None


def _cells(page: Any, max_cells: int) -> list[tuple[int, list[str]]]:
    page.reset_dimensions()  # some programs record the wrong size
    rows, count = [], 0
    for number, row in enumerate(page.iter_rows(), 1):
        count += len(row)
        if count > max_cells or number > _LAST_ROW:
            raise OverflowError
        if row and any(cells := [_text(cell) for cell in row]):
            rows.append((number, cells))
    width = max((len(cells) for _, cells in rows), default=0)
    if width * len(rows) > max_cells:
        raise OverflowError
    return [(number, cells + [""] * (width - len(cells))) for number, cells in rows]


def _text(cell: Any) -> str:
    """A cell in full precision, with the leading zeros or per cent sign that its format shows."""
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value).strip()
    shown = (cell.number_format or "").split(";")[0]
    if "%" in re.sub(r'"[^"]*"|\\.', "", shown):
        return f"{100 * value:.15g}%"
    if re.fullmatch(r"0{2,}", shown) and float(value).is_integer():
        return f"{int(value):0{len(shown)}d}"
    return str(value) if isinstance(value, int) else f"{value:.15g}"
