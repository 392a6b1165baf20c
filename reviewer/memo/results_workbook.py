"""The tables of a review as a workbook, with filters, and a sheet that says what was reviewed."""

import datetime
from collections import Counter
from collections.abc import Iterator
from typing import Any

from openpyxl.styles import Alignment
from openpyxl.utils import get_column_letter

from reviewer.common.english import counted, long_date
from reviewer.common.spreadsheet import Book, fill
from reviewer.memo.results import NOT_REVIEWED, QUESTION, Table, Value
from reviewer.model.labels import SEVERITY_WORDS, VERDICT_WORDS
from reviewer.model.review import VERDICTS, Review

_SHADES = {
    "F8D7D7": (VERDICT_WORDS["revise"], SEVERITY_WORDS["fails"], NOT_REVIEWED),
    "FDE5C8": (SEVERITY_WORDS["unconservative"],),
    "FFF2CC": (VERDICT_WORDS["incomplete"], SEVERITY_WORDS["judgment"], QUESTION),
    "DFEEDA": (VERDICT_WORDS["accept"], VERDICT_WORDS["accept_with_comments"]),
}
_SHADE_OF = {word: color for color, words in _SHADES.items() for word in words}
_SHADED_COLUMNS = ("Verdict", "Severity")
_DECIMALS = {"0.000": 1, "0.00": 10, "0.0": 100, "#,##0": float("inf")}  # three figures, below each size
_FRACTION = "# ??/??"


def workbook_bytes(review: Review, log: Table, results: Table, date: datetime.date) -> bytes:
    book = Book()
    for color in _SHADES:
        book.add_style(color, fill=fill(color))
    for code in (*_DECIMALS, _FRACTION):
        book.add_style(code, number_format=code, alignment=Alignment(horizontal="center"), border=None)
    book.add_style("line", alignment=Alignment(), border=None)
    _add_log(book, log)
    _add_results(book, results)
    sheet = book.sheet("About", (22, 110))
    for label, text in _about(review, date):
        if text:
            book.row(sheet, (label, text), ("label", "prose"))
    return book.to_bytes("Weld review results", date)


def _add_log(book: Book, log: Table) -> None:
    # The last column is for the reply, which is what a comment log is kept for.
    table = log._replace(columns=log.columns | {"Response": 30})
    sheet = _start(book, "Comments", table, one_page_wide=True)
    book.row(sheet, list(table.columns), "heading")
    for row in table.rows:
        cells = (*row, None)
        book.row(
            sheet, cells, [_style(*pair, table, "prose") for pair in zip(table.columns, cells, strict=True)]
        )


def _add_results(book: Book, table: Table) -> None:
    sheet = _start(book, "Results", table, one_page_wide=False)
    sheet.print_title_cols = "A:A"
    book.row(sheet, list(table.columns), "heading")
    for row in table.rows:
        sheet.append(
            [
                None if value is None else book.cell(sheet, value, _style(heading, value, table, "line"))
                for heading, value in zip(table.columns, row, strict=True)
            ]
        )


def _start(book: Book, name: str, table: Table, *, one_page_wide: bool) -> Any:
    sheet = book.sheet(name, list(table.columns.values()), freeze="C2", one_page_wide=one_page_wide)
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(table.columns))}{len(table.rows) + 1}"
    sheet.print_title_rows = "1:1"
    return sheet


def _style(heading: str, value: Value, table: Table, plain: str) -> str:
    if not isinstance(value, float):
        return _SHADE_OF.get(value or "", plain) if heading in _SHADED_COLUMNS else plain
    if heading in table.fractions and (value * 16).is_integer():
        return _FRACTION
    return next(code for code, below in _DECIMALS.items() if abs(value) < below)


def _about(review: Review, date: datetime.date) -> Iterator[tuple[str, str | None]]:
    for name, field in type(review.project).model_fields.items():
        yield field.title or name, long_date(date) if name == "date" else getattr(review.project, name)
    verdicts = Counter(connection.verdict for connection in review.connections)
    tally = ", ".join(
        f"{verdicts[verdict]:,} {VERDICT_WORDS[verdict].lower()}" for verdict in VERDICTS if verdicts[verdict]
    )
    yield "Verdict", VERDICT_WORDS[review.verdict]
    yield "Reviewed", f"{counted(len(review.connections), 'connection')}: {tally}"
    if review.rejected:
        yield NOT_REVIEWED, f"{counted(len(review.rejected), 'fault')} in the input, listed first in Comments"
    yield "Scope", "A verdict covers the welds and the metal beside them only. The working is in the memo."
    yield "Comment numbers", "They are the memo's. Q marks a question, and N a note that needs no reply."
    yield "Program", f"weld-reviewer {review.tool_version}, rule base {review.rule_base}"
    yield "Office rules", ", ".join(review.office_rules)
    yield from (("Input", f"{source.name}, SHA-256 {source.sha256}") for source in review.inputs)
    yield from (("How it was read", notice.without_folder()) for notice in review.notices)
