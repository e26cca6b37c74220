"""Writes every file that people read, from the book. `python -m` on this does so for a folder."""

import sys
from collections.abc import Iterator
from pathlib import Path

from mtlab.classroom.decided import correction_lines, corrections
from mtlab.classroom.marks import book as books
from mtlab.classroom.marks.book import Book, Progress, quietly
from mtlab.classroom.reports import pages, publish, returns, tables, uploads

RESULTS = ("grades.csv", "upload.csv", "feedback.zip", "report.html", "feedback")


def write(book: Book, progress: Progress = quietly) -> list[str]:
    """Gives what the assistant should know about the files."""
    ledger, out, messages = book.ledger, book.ledger.folder, list[str]()

    def files() -> Iterator[tuple[str, bytes]]:
        names, parcel = pages.page_names(book.rows), returns.Parcel(book)
        for row, name in progress(zip(book.rows, names, strict=True), "Writing", len(names)):
            yield name, (page := pages.feedback_page(book, row))
            parcel.add(row, page)
        advice = []
        for name, (content, words) in {
            "upload.csv": uploads.upload_csv(book),
            "feedback.zip": parcel.close(),
        }.items():
            advice += words
            if content:
                yield name, content
        warnings = [*ledger.setting("warnings", []), *book.warnings]
        messages.extend([*warnings, *advice])
        yield "grades.csv", tables.grades_csv(book.assignment, book.rows, names)
        yield "report.html", pages.report_page(book, names, warnings, advice).encode()

    with publish.alone(out):
        if ledger.setting("run", 0) != book.run:
            return ["The folder was graded again meanwhile, and that run writes the results."]
        if book.is_behind:
            book.refresh()
        if kept := publish.publish(out, files(), RESULTS):
            messages.append(
                f"Earlier results had been edited by hand, and are kept in '{kept}'. For a change "
                f"to last, make it in mtlab mark or in {correction_lines.FILE}."
            )
        with ledger.writing():
            ledger.remember("shown", corrections.view_of(book.assignment, book.rows))
            ledger.remember("written", book.last_step)
        corrections.put_back(ledger)
    return messages


if __name__ == "__main__":
    try:
        with books.opened(Path(sys.argv[1])) as opened:
            write(opened)
    except (ValueError, OSError) as error:
        sys.exit(str(error))
