"""The tables of a review as a workbook, with filters, and a sheet that says what was reviewed."""

import datetime
from collections import Counter
from collections.abc import Iterator
from typing import Any

from openpyxl.styles import Alignment
from openpyxl.utils import get_column_letter

from reviewer.common.english import counted, long_date, sentence
from reviewer.common.spreadsheet import Book, fill
from reviewer.fields.say_sheet import SAY_SHEET, add_say_sheet
from reviewer.memo.comments import comments_of
from reviewer.memo.results import NOT_REVIEWED, QUESTION, Table, Value
from reviewer.model.labels import ACCEPT_ON_JUDGMENT, ON_JUDGMENT, OWN_WORDS, SEVERITY_WORDS, VERDICT_WORDS
from reviewer.model.review import CALLS_FOR, VERDICTS, Review

_SHADES = {
    "F8D7D7": (VERDICT_WORDS["revise"], SEVERITY_WORDS["fails"], OWN_WORDS["fails"], NOT_REVIEWED),
    "FDE5C8": (SEVERITY_WORDS["unconservative"], ACCEPT_ON_JUDGMENT),
    "FFF2CC": (VERDICT_WORDS["incomplete"], SEVERITY_WORDS["judgment"], OWN_WORDS["judgment"], QUESTION),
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
    add_say_sheet(book, list(_to_have_a_say_on(review)), {"No.": 7, "What the memo says": 60})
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


def _to_have_a_say_on(review: Review) -> Iterator[dict[str, str | None]]:
    """Every comment with what has been said of it, so that the sheet can take the place of an earlier one."""
    for comment in comments_of(review):
        for occurrence in comment.occurrences:
            lead = occurrence.lead
            said = (f"{sentence(finding.title)} {finding.message}" for finding in occurrence.findings)
            yield {
                **{"id": occurrence.connection.id, "comments.key": lead.key, "No.": comment.number},
                "What the memo says": None if lead.is_own else "\n".join(said),
                **{"comments.close": lead.closed, "comments.reword": lead.reworded},
                "comments.add": lead.message if lead.is_own else None,
                "comments.calls_for": CALLS_FOR[lead.severity] if lead.is_own else None,
            }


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
    yield (
        ON_JUDGMENT,
        ", ".join(connection.id for connection in review.connections if connection.has_accepted_failure),
    )
    if review.rejected:
        yield NOT_REVIEWED, f"{counted(len(review.rejected), 'fault')} in the input, listed first in Comments"
    yield "Scope", "A verdict covers the welds and the metal beside them only. The working is in the memo."
    yield "Comment numbers", "They are the memo's. Q marks a question, and N a note that needs no reply."
    yield SAY_SHEET, "To close, reword or add a comment, fill in that sheet and copy it into the schedule."
    yield "Program", f"weld-reviewer {review.tool_version}, rule base {review.rule_base}"
    yield "Office rules", ", ".join(review.office_rules)
    yield from (("Input", f"{source.name}, SHA-256 {source.sha256}") for source in review.inputs)
    yield from (("Notice", notice.without_folder()) for notice in review.notices)
