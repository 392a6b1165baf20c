"""A sheet's tables: each run of rows under one set of headings."""

import re
from dataclasses import dataclass

from reviewer.common.messages import quoted
from reviewer.common.problems import InputError
from reviewer.fields.catalogue import InputField
from reviewer.fields.numerals import decimal_mark
from reviewer.intake.faults import Place, ResultsFile
from reviewer.intake.schedule.columns import Column, read_columns
from reviewer.intake.schedule.heading_rows import HeadingRows, heading_rows_at
from reviewer.intake.schedule.headings import heading_key, read_heading
from reviewer.intake.schedule.report import Report, listed
from reviewer.intake.schedule.settings import Preamble, has_setting
from reviewer.intake.schedule.sheet import Row, Sheet, column_letters, text_of

NO_ID = "no column names the connections; head that one Mark or id"

_PER_ROW_LISTS = ("loads", "scanned.readings")
_ROWS_SEARCHED = 100
_STARTS_AS_NUMBER = re.compile(r"[-+]?\.?\d")
_LIKE_A_MARK = re.compile(r"(?=.*\d)[^\s:#]{1,20}")
_TOTALS = re.compile(r"(grand |sub-?)?totals?:?|sum:?|max(imum)?:?", re.IGNORECASE)


@dataclass(eq=False)
class Table:
    sheet: Sheet
    columns: list[Column]
    rows: list[Row]
    width: int  # of its heading row
    preamble: Preamble  # of its sheet

    def __post_init__(self) -> None:
        self.by_path = {column.path: column for column in self.columns}
        self.id_column = self.by_path["id",]
        self.of_row = [column for column in self.columns if column.field.list_name in _PER_ROW_LISTS]
        self.of_connection = [column for column in self.columns if column not in self.of_row]
        self.for_one_method = [column for column in self.columns if column.heading.method]


def find_tables(sheet: Sheet, report: Report) -> list[Table]:
    found: list[tuple[HeadingRows, list[Row]]] = []
    index = 0
    while index < len(sheet.rows) and (found or index < _ROWS_SEARCHED):
        row = sheet.rows[index]
        top = None
        if not found or not _has_number(row):
            _refuse_results(row, report)
            above = found[-1][1][-1:] if found else sheet.rows[index - 1 : index]
            top = heading_rows_at(sheet.rows, index, may_look_up=bool(above) and not _has_number(above[0]))
        if top:
            if found and top.first < index:
                found[-1][1].pop()
            found.append((top, []))
            index = top.last
        elif found:
            found[-1][1].append(row)
        index += 1
    if not found:
        return []
    preamble = Preamble()
    preamble.add(sheet, sheet.rows[: found[0][0].first])
    tables = [_table(sheet, top, rows, preamble, report) for top, rows in _without_repeats(found)]
    _settle_decimal_mark(sheet, tables)
    return tables


def missing_id(sheet: Sheet) -> Place | None:
    """Where a sheet has a row of headings that lacks only the connection's id."""
    for row in sheet.rows[:_ROWS_SEARCHED]:
        if sum(read_heading(text_of(cell) or "") is not None for cell in row.cells) > 2:
            return sheet.place(row, row.filled()[0][0])
    return None


def _has_number(row: Row) -> bool:
    return any(
        type(c) is float or (type(c) is str and _STARTS_AS_NUMBER.match(c)) for c in reversed(row.cells)
    )


def _refuse_results(row: Row, report: Report) -> None:
    keys = {heading_key(cell) for cell in row.cells if isinstance(cell, str)}
    if "verdict" in keys and keys & {"severity", "governedby"}:
        message = "this holds the results of a review, and is not an input; keep it apart from the inputs"
        raise ResultsFile.of(message, file=report.file)


def _without_repeats(found: list[tuple[HeadingRows, list[Row]]]) -> list[tuple[HeadingRows, list[Row]]]:
    """Headings that are printed again on each page do not start a new table."""
    kept = found[:1]
    for top, rows in found[1:]:
        if [title.text for title in top.titles] == [title.text for title in kept[-1][0].titles]:
            kept[-1][1].extend(rows)
        else:
            kept.append((top, rows))
    return kept


def _table(sheet: Sheet, top: HeadingRows, rows: list[Row], preamble: Preamble, report: Report) -> Table:
    preamble.remarks += [(text, sheet.place(top.main, 0)._replace(cell=None)) for text in top.groups]
    fields = {n: title.heading.name.field for n, title in enumerate(top.titles) if title.heading}
    ids = [n for n, field in fields.items() if field.name == "id"]
    loads = [n for n, field in fields.items() if field.list_name]
    kept = []
    for row in rows:
        if (
            _has_number(row)
            and len(row.cells) - row.cells.count(None) > 2
            and not _is_total(row, ids, fields)
        ):
            kept.append(row)
        elif _is_aside(sheet, row, ids, loads, report) or _is_total(row, ids, fields):
            preamble.remarks += [(str(cell), sheet.place(row, n)) for n, cell in row.filled()]
            column, cell = row.filled()[0]
            report.notice(sheet.place(row, column), f"this row, {quoted(cell)}, is not read as a connection")
        else:
            kept.append(row)
    columns = read_columns(sheet, top, kept, report)
    if not any(column.path == ("id",) for column in columns):
        raise InputError([*report.problems, sheet.place(top.main, 0).problem(NO_ID, report.file)])
    hidden_rows = [row.number for row in kept if row.number in sheet.hidden_rows]
    hidden_columns = [
        column_letters(column.index) for column in columns if column.index in sheet.hidden_columns
    ]
    for noun, hidden in (("row", hidden_rows), ("column", hidden_columns)):
        if hidden:
            report.notice(Place(sheet=sheet.name), f"what is hidden was read too: {listed(noun, hidden)}")
    return Table(sheet, columns, kept, len(top.titles), preamble)


def _is_total(row: Row, ids: list[int], fields: dict[int, InputField]) -> bool:
    label = next((text for n in (*ids, 0) if (text := text_of(row.cell(n)))), "")
    if not _TOTALS.fullmatch(label):
        return False
    return not any(row.cell(n) for n, field in fields.items() if field.name == "type")


def _is_aside(sheet: Sheet, row: Row, ids: list[int], loads: list[int], report: Report) -> bool:
    """A note or a section's title. A lone mark or load is not one: it is a row with too little in it."""
    filled = row.filled()
    if len(filled) <= 2 and has_setting(row):
        message = "a setting below the headings might be meant for only some rows; move it above them"
        report.problem(sheet.place(row, filled[0][0]), f"{message}, or give it a column")
        return True
    column, cell = filled[0]
    if len(filled) > 1 or not isinstance(cell, str) or column in loads:
        return False
    return not _LIKE_A_MARK.fullmatch(cell) and (column in ids or column == 0 or not _has_number(row))


def _settle_decimal_mark(sheet: Sheet, tables: list[Table]) -> None:
    numeric = [
        (table, column) for table in tables for column in table.columns if column.field.kind == "quantity"
    ]
    figures = {
        cell for table, column in numeric for row in table.rows if type(cell := row.cell(column.index)) is str
    }
    mark = decimal_mark((figure for figure in figures if "," in figure or "." in figure), sheet.mark)
    if mark == "comma" and sheet.mark == "us":
        mark = "either"  # one mistyped 12,50 must not turn every 1,850 into 1.85
    for _, column in numeric:
        column.notation = column.notation._replace(mark=mark)
