"""Rows into connections: a row is a load case, and the rows with one id are one connection."""

import re
from dataclasses import dataclass, field

from reviewer.fields.values import NOT_STATED, read_value
from reviewer.intake.faults import Place
from reviewer.intake.schedule.cells import shown_text
from reviewer.intake.schedule.members import marks_by_member
from reviewer.intake.schedule.report import Report, listed
from reviewer.intake.schedule.sheet import DITTO, Row
from reviewer.intake.schedule.tables import Table


@dataclass
class Rows:
    """Those of one connection."""

    id: str
    rows: list[tuple[Table, Row]] = field(default_factory=list)
    faults: list[tuple[str, Place]] = field(default_factory=list)


def gather(tables: list[Table], report: Report) -> list[Rows]:
    gathered: list[Rows] = []
    by_id: dict[str, Rows] = {}
    members = marks_by_member(tables)
    for table in tables:
        above: Rows | None = None
        previous: Row | None = None
        continued, short = [], []
        for row in table.rows:
            adjoins = previous is not None and previous.number + 1 == row.number
            if previous and adjoins:
                _repeat_dittos(row, previous)
            previous, cell = row, row.cell(table.id_column.index)
            if cell is not None:
                above = _connection_of(table, row, by_id, gathered, report)
            elif all(row.cell(column.index) is None for column in table.columns):
                above = None
                continue
            elif above and adjoins and _continues(table, row, above):
                continued.append(row.number)
            else:
                _refuse_unnamed(table, row, above, report)
                continue
            if above:
                above.rows.append((table, row))
                if misfit := _misfit(table, row):
                    above.faults.append((misfit, table.sheet.place(row, table.width)))
                elif table.sheet.delimiter and len(row.cells) <= table.columns[-1].index:
                    short.append(row.number)
        _report_presumptions(table, continued, short, report)
    return _by_member(gathered, by_id, members) if members else gathered


def _by_member(gathered: list[Rows], by_id: dict[str, Rows], members: dict[str, list[str]]) -> list[Rows]:
    """With each member's forces given to the connections that name it."""
    kept = []
    for rows in gathered:
        marks = [
            by_id[mark] for mark in members.get(rows.id.casefold(), ()) if mark in by_id and mark != rows.id
        ]
        forces = [
            (table, row)
            for table, row in rows.rows
            if table.holds_only_loads and _is_named(table, row, rows.id)
        ]
        for target in marks if forces else ():
            target.rows += forces
            target.faults += rows.faults
        if not marks or len(forces) < len(rows.rows):
            kept.append(rows)
    return kept


def _is_named(table: Table, row: Row, name: str) -> bool:
    """Not so of a row that came from another member."""
    return shown_text(row.cell(table.id_column.index)) in ("", name)


def _repeat_dittos(row: Row, previous: Row) -> None:
    if not DITTO.isdisjoint(row.cells):
        row.cells[:] = [
            previous.cell(n) or cell if cell in DITTO else cell for n, cell in enumerate(row.cells)
        ]


def _connection_of(
    table: Table, row: Row, by_id: dict[str, Rows], gathered: list[Rows], report: Report
) -> Rows | None:
    column = table.id_column
    name, error, _ = read_value(column.field, column.written(row.cells[column.index]), "US")
    if name is None or name in DITTO or name in ("-", "–", "—"):
        report.problem(table.sheet.place(row, column.index), error or "this row has no id", "id")
        return None
    found = by_id.get(name)
    # A sheet of loads joins a sheet of connections. Two sheets that both define it give a duplicate id.
    if found is None or (found.rows[-1][0].sheet is not table.sheet and _both_define(table, found)):
        found = by_id[name] = Rows(name)
        gathered.append(found)
    return found


def _both_define(table: Table, found: Rows) -> bool:
    return ("type",) in table.by_path and any(("type",) in row.by_path for row, _ in found.rows)


def _agrees(table: Table, row: Row, above: Rows) -> bool:
    first = next(row for holder, row in above.rows if holder is table)
    return all(row.cell(column.index) in (None, first.cell(column.index)) for column in table.of_connection)


def _continues(table: Table, row: Row, above: Rows) -> bool:
    """A further load case, under an id that was merged over it or simply not typed again."""
    name = table.by_path.get(("loads", 0, "name"))
    if name and row.cell(name.index) is None and above.rows[-1][1].cell(name.index) is not None:
        return False  # as likely a row of totals
    cells = (row.cell(column.index) for column in table.of_connection)
    return all(cell is None or str(cell).lower() in NOT_STATED for cell in cells)


def _refuse_unnamed(table: Table, row: Row, above: Rows | None, report: Report) -> None:
    place = table.sheet.place(row, table.id_column.index)
    if above and _agrees(table, row, above):
        message = "this row has no id, and may be a load case of this connection; type its id, or delete it"
        above.faults.append((message, place))
    else:
        report.problem(place, "this row has no id; type one, or delete the row", "id")


def _misfit(table: Table, row: Row) -> str | None:
    """A row of text with more cells than headings has had some pushed along."""
    if table.sheet.delimiter is None or len(row.cells) <= table.width:
        return None
    texts = ",".join(cell if isinstance(cell, str) else "" for cell in row.cells)
    split = table.sheet.delimiter == "," and re.search(r"(^|,)-?\d{1,3},\d+( ?[a-zA-Z-]+)?(,|$)", texts)
    if not any(row.cells[table.width :]) and not (split and _is_odd_length(table, row)):
        return None
    return (
        f"this row has {len(row.cells)} cells under {table.width} headings; "
        "a value that holds the separator, such as 1,250, needs quotes"
    )


def _is_odd_length(table: Table, row: Row) -> bool:
    """Some programs end every row with a separator."""
    return len(table.rows) < 2 or any(len(early.cells) < len(row.cells) for early in table.rows[:50])


def _report_presumptions(table: Table, continued: list[int], short: list[int], report: Report) -> None:
    place = Place(sheet=table.sheet.name)
    if continued:
        report.notice(
            place, f"with no id, read as a load case of the connection above: {listed('row', continued)}"
        )
    if short:
        report.notice(place, f"with fewer cells than headings, read from the left: {listed('row', short)}")
