"""The one reader: every way of saving a table gives the same cells, or a message with the cause."""

import datetime
import zipfile

import openpyxl
import pytest

from mtlab.sheets import reader
from mtlab.sheets.reader import read_sheet

ROWS = [["id", "name", "mark"], ["007", "José Müller", "1.5"], ["012", "Zoë Ångström", "2"]]


def text(separator=",", end="\n", rows=ROWS):
    return end.join(separator.join(row) for row in rows) + end


def saved(tmp_path, data, name="table.csv"):
    (tmp_path / name).write_bytes(data)
    return tmp_path / name


def workbook(tmp_path, **pages):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in pages.items():
        page = book.create_sheet(title)
        for row in rows:
            page.append(row)
    book.save(tmp_path / "book.xlsx")
    return tmp_path / "book.xlsx"


@pytest.mark.parametrize("separator", [",", ";", "\t", "|", ", ", " ; ", "   "])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\r\r\n"])
def test_separators_and_line_ends(tmp_path, separator, end):
    sheet = read_sheet(saved(tmp_path, text(separator, end).encode()))
    assert (sheet.rows, sheet.lines) == (ROWS, [1, 2, 3])


@pytest.mark.parametrize(
    "encoding",
    [
        "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-le",
        "utf-32-be", "cp1252", "mac_roman", "cp850",
    ],
)  # fmt: skip
def test_encodings(tmp_path, encoding):
    sheet = read_sheet(saved(tmp_path, text().encode(encoding)))
    assert sheet.rows == ROWS
    assert sheet.guessed_encoding == ("" if "utf" in encoding else encoding)


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Łukasz Wałęsa", "cp1250"), ("Иван Петров", "cp1251"), ("山田 太郎", "cp932")],
)
def test_code_pages_of_other_languages(tmp_path, name, encoding):
    path = saved(tmp_path, f"id,name\n1,{name}\n".encode(encoding))
    assert read_sheet(path).rows[1] == ["1", name]


def test_a_stated_code_page_wins(tmp_path):
    path = saved(tmp_path, "id,name\n1,Γιώργος\n".encode("cp1253"))
    assert read_sheet(path, encoding="cp1253").rows[1][1] == "Γιώργος"


@pytest.mark.parametrize(
    ("pasted", "rows", "lines"),
    [
        ("sep=;\na,b;c\n1,2;3", [["a,b", "c"], ["1,2", "3"]], [2, 3]),
        ('a,b\n"1;\n2",3\n\n,\n4,5', [["a", "b"], ["1;\n2", "3"], ["4", "5"]], [1, 2, 6]),
        ('a,b\n"say ""hi""",2', [["a", "b"], ['say "hi"', "2"]], [1, 2]),
        ("a;b\n0,1;0,2\n0,3;0,4", [["a", "b"], ["0,1", "0,2"], ["0,3", "0,4"]], [1, 2, 3]),
        ("a b\n0,1 0,2", [["a", "b"], ["0,1", "0,2"]], [1, 2]),
        ("\n    a\tb\n    1\t2\n    ", [["a", "b"], ["1", "2"]], [2, 3]),
        ("name\nAda Lovelace", [["name"], ["Ada Lovelace"]], [1, 2]),
    ],
)
def test_pasted_text(pasted, rows, lines):
    sheet = read_sheet(pasted)
    assert (sheet.rows, sheet.lines) == (rows, lines)


def test_workbook_cells_come_as_they_are_shown(tmp_path):
    book = openpyxl.Workbook()
    book.active.append([])
    book.active.append([123, 123, 0.07, 0.1 + 0.2, datetime.datetime(2024, 1, 5), None, " a "])
    book.active["B2"].number_format, book.active["C2"].number_format = "00000", "0.0%"
    book.save(tmp_path / "misnamed.csv")
    sheet = read_sheet(tmp_path / "misnamed.csv")
    assert sheet.rows == [["123", "00123", "7%", "0.3", "2024-01-05", "", "a"]]
    assert sheet.lines == [2]


def test_worksheets(tmp_path):
    notes = [["These marks were typed in by hand."]]
    assert read_sheet(workbook(tmp_path, Notes=notes, Empty=[], Data=ROWS)).rows == ROWS
    path = workbook(tmp_path, Old=ROWS[:2], New=ROWS)
    assert read_sheet(path, sheet="New").rows == ROWS
    with pytest.raises(ValueError, match=r"several worksheets: 'Old', 'New'.*sheet="):
        read_sheet(path)
    with pytest.raises(ValueError, match="worksheet called 'new'"):
        read_sheet(path, sheet="new")


def test_a_formula_without_a_value_is_not_taken_for_a_blank(tmp_path):
    with pytest.raises(ValueError, match=r"Cell B2 .* never calculated"):
        read_sheet(workbook(tmp_path, Data=[["a", "b"], [1, "=A2*2"]]))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b" ,\n\n", "empty"),
        (b'a,b\n1,"2\n3,4\n', "Line 2 .* quote"),
        (b'a,b,c\n1,",2\n3,",4\n', "Line 2 .* quote"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", r"old Excel file \(.xls\)"),
        (b"%PDF-1.7", "a PDF"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"<html><table>", "web page"),
        (bytes(range(1, 200)), "not a text file"),
    ],
)
def test_what_is_not_a_table(tmp_path, data, cause):
    with pytest.raises(ValueError, match=cause):
        read_sheet(saved(tmp_path, data))


def test_what_is_not_a_file(tmp_path):
    for source, cause in [
        (tmp_path / "lost.csv", "no file called"),
        (tmp_path, "is a folder"),
        ("C:\new\table.csv", "forward slashes"),
        (42, "not int"),
    ]:
        with pytest.raises(ValueError, match=cause):
            read_sheet(source)


def test_size_limits(tmp_path):
    assert len(read_sheet(text(rows=[["abc"] * 200] * 5001)).rows) == 5001
    with pytest.raises(ValueError, match="50,000 rows"):
        read_sheet("1,2\n" * (reader.MAX_ROWS + 1))
    with (tmp_path / "large.csv").open("wb") as file:
        file.truncate(reader.MAX_BYTES + 1)
    with pytest.raises(ValueError, match="25 MB"):
        read_sheet(tmp_path / "large.csv")
    with (
        zipfile.ZipFile(tmp_path / "packed.xlsx", "w", zipfile.ZIP_DEFLATED) as archive,
        archive.open("xl/sharedStrings.xml", "w") as part,
    ):
        for _ in range(121):
            part.write(bytes(1_000_000))
    with pytest.raises(ValueError, match="120 MB unpacked"):
        read_sheet(tmp_path / "packed.xlsx")


def test_a_stray_byte_does_not_spoil_the_rest_of_a_utf8_file(tmp_path):
    sheet = read_sheet(saved(tmp_path, text().encode() + b"013,Ren\xe9,3\n"))
    assert sheet.rows[:3] == ROWS and sheet.guessed_encoding == "utf-8"
