"""A table's rows as the user's meanings shape them: names joined from several columns, and rows left out."""

import contextlib
from fnmatch import fnmatchcase
from itertools import pairwise

from reviewer.common.messages import either, quoted
from reviewer.intake.faults import Place
from reviewer.intake.schedule.cells import shown_text
from reviewer.intake.schedule.columns import NAMING, Column, Layout
from reviewer.intake.schedule.report import Report, listed
from reviewer.intake.schedule.sheet import Row, Sheet
from reviewer.intake.schedule.titles import Title

_EXTREMES = {"least": min, "greatest": max}  # among a mark's rows, as the stations at a member's ends are


def translate(titles: list[Title], rows: list[Row]) -> None:
    """An office's own words, such as ST for a shear tab."""
    for index, title in enumerate(titles):
        words = (
            {" ".join(own.casefold().split()): ours for own, ours in title.told.words} if title.told else {}
        )
        for row in rows if words else ():
            if ours := words.get(" ".join(shown_text(row.cell(index)).casefold().split())):
                row.cells[index] = ours


def complete_names(layout: Layout, rows: list[Row]) -> None:
    for column in (column for column in layout.columns if column.field.name in NAMING):
        for index in (column.index, *column.continued_in) if layout.of_member else ():
            _fill_down(rows, index)
        for row in rows if column.continued_in else ():
            _join(row, column)


def _put(row: Row, index: int, cell: object) -> None:
    row.cells.extend([None] * (index + 1 - len(row.cells)))
    row.cells[index] = cell


def _fill_down(rows: list[Row], index: int) -> None:
    """An analysis program prints a member or a combination only where it changes."""
    for above, row in pairwise(rows):
        if row.cell(index) is None and above.number + 1 == row.number:
            _put(row, index, above.cell(index))


def _join(row: Row, column: Column) -> None:
    cells = [cell for index in (column.index, *column.continued_in) if (cell := row.cell(index)) is not None]
    unreadable = [cell for cell in cells if not shown_text(cell)]
    _put(row, column.index, unreadable[0] if unreadable else " ".join(map(shown_text, cells)) or None)


def selected(sheet: Sheet, titles: list[Title], rows: list[Row], marks: int, report: Report) -> list[Row]:
    """`marks` is the column of ids. A row whose cell is empty is kept, since a load could be lost."""
    for index, title in enumerate(titles):
        if not (title.told and title.told.only and rows):
            continue
        wanted = _wanted_rows(rows, index, marks, [value.casefold() for value in title.told.only])
        left_out = [row.number for row in rows if row.number not in wanted]
        rule = f"{quoted(title.text)} is {either(map(quoted, title.told.only))}"
        if not wanted:
            first = quoted(shown_text(rows[0].cell(index)))
            report.problem(
                sheet.place(title.row, index), f"there is no row where {rule}; the first is {first}"
            )
        elif left_out:
            message = (
                f"as you said, a row is read only where {rule}, which leaves out {listed('row', left_out)}"
            )
            report.notice(Place(sheet=sheet.name), message)
        rows = [row for row in rows if row.number in wanted]
    return rows


def _wanted_rows(rows: list[Row], index: int, marks: int, values: list[str]) -> set[int]:
    texts = [shown_text(row.cell(index)).casefold() for row in rows]
    by_mark: dict[object, list[float]] = {}
    for row, text in zip(rows, texts, strict=True):
        if (number := _number(text)) is not None:
            by_mark.setdefault(row.cell(marks), []).append(number)
    numbers = {_number(value) for value in values} - {None}
    picks = [_EXTREMES[value] for value in values if value in _EXTREMES]
    of_mark = {mark: numbers | {pick(found) for pick in picks} for mark, found in by_mark.items()}
    patterns = [value.replace("[", "[[]") for value in values]
    return {
        row.number
        for row, text in zip(rows, texts, strict=True)
        if not text
        or _number(text) in of_mark.get(row.cell(marks), ())
        or any(fnmatchcase(text, pattern) for pattern in patterns)
    }


def _number(text: str) -> float | None:
    with contextlib.suppress(ValueError):
        return float(text.replace(",", "."))
    return None
