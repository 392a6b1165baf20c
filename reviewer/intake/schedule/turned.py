"""A schedule with its headings down the side, and a column for each connection."""

from dataclasses import replace

from reviewer.common import limits
from reviewer.intake.schedule.guessing import guess_heading
from reviewer.intake.schedule.headings import read_heading
from reviewer.intake.schedule.sheet import Merged, Row, Sheet, text_of

_FEWEST_FIELDS = 3


def turned(sheet: Sheet) -> tuple[Sheet, list[Row]] | None:
    """The same table with a row for each connection, and the rows of the sheet that are no part of it."""
    if len(sheet.rows) > limits.COLUMNS:
        return None
    for index, row in enumerate(sheet.rows):
        side = row.filled()[0][0]
        if _field(row.cell(side)) != "id" or len(row.filled()) < 2:
            continue
        lines = [line for line in sheet.rows[index:] if line.filled()[-1][0] > side]
        if len({_field(line.cell(side)) for line in lines} - {None}) >= _FEWEST_FIELDS:
            width = max(len(line.cells) for line in lines)
            rows = [Row(n + 1, [_spread(line, n) for line in lines]) for n in range(side, width)]
            table = replace(
                sheet,
                rows=[row for row in rows if row.filled()],
                hidden_rows=set(),
                hidden_columns=set(),
                turned_from=lines,
            )
            return table, [line for line in sheet.rows if line not in lines]
    return None


def _field(cell: object) -> str | None:
    text = text_of(cell) or ""
    heading = read_heading(text) or guess_heading(text)
    return heading and heading.name.field.name


def _spread(line: Row, column: int) -> object:
    """A value that is merged across several connections belongs to each."""
    while line.cell(column) is Merged.COVERED:
        column -= 1
    return line.cell(column)
