"""A schedule with its headings down the side, and a column for each connection."""

from dataclasses import replace

from reviewer.common import limits
from reviewer.intake.schedule.guessing import guess_heading
from reviewer.intake.schedule.headings import read_heading
from reviewer.intake.schedule.meanings import ColumnMap
from reviewer.intake.schedule.sheet import Merged, Row, Sheet, text_of

_FEWEST_LINES = 3


def turned(sheet: Sheet, told: ColumnMap) -> tuple[Sheet, list[Row]] | None:
    """The same table with a row for each connection, and the rows of the sheet that are no part of it."""
    if len(sheet.rows) > limits.COLUMNS:
        return None
    for index, row in enumerate(sheet.rows):
        (side, label), *marks = row.filled()
        if _field(label, sheet, told) != "id" or not marks:
            continue
        lines, rest = _with_groups(sheet, index, side, told)
        if len(lines) >= _FEWEST_LINES and not any(_field(mark, sheet, told) for _, mark in marks[1:]):
            width = max(len(line.cells) for line in lines)
            rows = [Row(n + 1, [_spread(line, n) for line in lines]) for n in range(side, width)]
            table = replace(
                sheet,
                rows=[row for row in rows if row.filled()],
                hidden_rows=set(),
                hidden_columns=set(),
                turned_from=lines,
            )
            return table, [*sheet.rows[:index], *rest]
    return None


def _with_groups(sheet: Sheet, first: int, side: int, told: ColumnMap) -> tuple[list[Row], list[Row]]:
    """The lines that have values, and the others. Size under Supported beam is not the weld's size."""
    lines, rest, group = [], [], ""
    for row in sheet.rows[first:]:
        label = text_of(row.cell(side)) or ""
        if row.filled()[-1][0] <= side:
            rest.append(row)
            group = label
            continue
        heading = read_heading(label)
        if group and heading and heading.name.presumed and not told.find(sheet.name, label):
            row = row._replace(cells=[*row.cells[:side], f"{group} {label}", *row.cells[side + 1 :]])
        lines.append(row)
    return lines, rest


def _field(cell: object, sheet: Sheet, told: ColumnMap) -> str | None:
    text = text_of(cell) or ""
    meant = told.find(sheet.name, text)
    heading = (meant and meant[0].heading) or read_heading(text) or guess_heading(text)
    return heading.name.field.name if heading else None


def _spread(line: Row, column: int) -> object:
    """A value that is merged across several connections belongs to each."""
    while line.cell(column) is Merged.COVERED:
        column -= 1
    return line.cell(column)
