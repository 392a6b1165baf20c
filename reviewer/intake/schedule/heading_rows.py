"""The rows that head a table: one, or a stack with groups above and units below."""

import re
from typing import NamedTuple

from reviewer.fields.measures import DIMENSIONS, Measure
from reviewer.intake.schedule.headings import (
    Heading,
    heading_key,
    known,
    read_heading,
    split_unit,
    unit_in,
    without_method,
)
from reviewer.intake.schedule.settings import has_setting, has_sheet_value
from reviewer.intake.schedule.sheet import Merged, Row, text_of

_ROWS_BELOW = 2
_FILLERS = ("-", "–", "—", "(-)", "[-]", "unit", "units", "y/n", "(y/n)", "yes/no", "(yes/no)")


class Title(NamedTuple):
    """What stands over one column."""

    text: str
    row: Row
    heading: Heading | None


class HeadingRows(NamedTuple):
    first: int  # indexes into the sheet's rows
    last: int
    main: Row
    titles: list[Title]  # one for each column
    groups: list[str]  # the texts that stand over other headings


def heading_rows_at(rows: list[Row], index: int, *, may_look_up: bool) -> HeadingRows | None:
    """The headings whose id is in this row, if it has one and some other field."""
    main = rows[index]
    id_column = next((n for n, cell in enumerate(main.cells) if _names_id(cell)), None)
    if id_column is None:
        return None
    first = last = index
    while last + 1 < len(rows) and last - index < _ROWS_BELOW and _is_lower(rows[last + 1], main, id_column):
        last += 1
    if may_look_up and index and _is_upper(rows[index - 1], main):
        first -= 1
    stack = rows[first : last + 1]
    named = [row for row in stack if row is main or not _is_units(row, main)]
    titles = [_title(stack, named, column, main) for column in range(max(len(row.cells) for row in stack))]
    if len({title.heading.name.field for title in titles if title.heading}) < 2:
        return None
    groups = [
        cell
        for row in named[:-1]
        for column, cell in row.filled()
        if isinstance(cell, str) and named[-1].cell(column) not in (None, cell)
    ]
    return HeadingRows(first, last, main, titles, groups)


def _names_id(cell: object) -> bool:
    heading = read_heading(cell) if isinstance(cell, str) else None
    return heading is not None and heading.name.field.name == "id"


def _own_cells(row: Row, main: Row) -> list[object]:
    """Without those that a heading is merged down over."""
    return [cell for column, cell in row.filled() if cell != main.cell(column)]


def _is_units(row: Row, main: Row) -> bool:
    cells = [text_of(cell) or "?" for cell in _own_cells(row, main)]
    if set(cells) <= {"M", "N"}:
        return False
    return all(
        unit_in(cell) or cell.lower() in _FILLERS or cell[0] + cell[-1] in ("()", "[]") for cell in cells
    )


def _is_lower(row: Row, main: Row, id_column: int) -> bool:
    under_id = row.cell(id_column)
    if not (under_id is None or str(under_id).lower() in _FILLERS or _names_id(under_id)):
        return False
    cells = _own_cells(row, main)
    if not all(isinstance(cell, str) and not re.match(r"[-+.(]?\d(?!/16\)|6th)", cell) for cell in cells):
        return False
    return any(unit_in(text) or read_heading(text) or text.lower() in _FILLERS for text in map(str, cells))


def _is_upper(row: Row, main: Row) -> bool:
    cells = row.filled()
    if row.number + 1 != main.number or has_setting(row) or has_sheet_value(row):
        return False
    return (len(cells) > 1 or cells[0][0] > main.filled()[0][0]) and all(text_of(c) for _, c in cells)


def _title(stack: list[Row], named: list[Row], column: int, main: Row) -> Title:
    parts: list[str] = []
    beside = None  # a group that may reach this far: a text file does not show merged cells
    place = main
    for row in named:
        cell, left = row.cell(column), column
        while left > 0 and row.cell(left) in (None, Merged.COVERED):
            left -= 1
        if isinstance(cell, str):
            place = row
            parts += [cell] * (cell not in parts)
        elif row is not named[-1] and any(text_of(later.cell(column)) for later in named[named.index(row) :]):
            if cell is Merged.COVERED:
                parts.append(text_of(row.cell(left)) or "")
            elif not parts:
                beside = text_of(row.cell(left))
    unit = next((_unit_under(row, column, parts) for row in stack if row not in named), "")
    text = " ".join(parts) + unit if parts else ""
    heading = _read_stack(parts, unit)
    if beside and parts:
        loose = heading is not None and len(parts) == 1 and _is_loose(heading)
        heading = read_heading(f"{_group(beside)[0]} {text}") or (None if loose else heading)
    return Title(text, place, heading)


def _unit_under(row: Row, column: int, parts: list[str]) -> str:
    while column > 0 and row.cell(column) is Merged.COVERED:
        column -= 1
    cell = text_of(row.cell(column))
    return f" ({cell.strip('()[]')})" if cell and cell not in parts and cell.lower() not in _FILLERS else ""


def _group(text: str) -> tuple[str, Measure | None, str | None]:
    """Its words, its unit and its remark."""
    return (split_unit(text) or [(text, None, None)])[-1]


def _is_loose(heading: Heading) -> bool:
    """Under a group, a word such as Length belongs to that group, whatever it means alone."""
    return heading.name.presumed and heading.name.field.name != "id"


def _read_stack(parts: list[str], unit: str) -> Heading | None:
    if not parts or any(part.startswith("#") and not read_heading(part) for part in parts):
        return None
    whole = read_heading(" ".join(parts) + unit)
    if whole or len(parts) == 1 or parts[-1] == "m":
        return whole
    heading = _read_stack(parts[1:], unit)
    if heading is None or _is_loose(heading):
        return None
    words, method = without_method(parts[0])
    group, measure, remark = _group(words)
    field, key = heading.name.field, heading_key(group)
    if heading.measure is None and measure and field.unit and measure.dimension == DIMENSIONS[field.unit]:
        heading = heading._replace(measure=measure)
    of_loads = re.search(known()["load_groups"], key)
    if of_loads or key in ("", *map(heading_key, known()["groups"])):
        return heading._replace(
            remark=heading.remark or (None if heading.measure else remark),
            method=heading.method or (method if field.list_name == "loads" else None),
        )
    if field.list_name == "loads" and field.unit:
        return None  # Shear under Capacity, or under Bolts
    return heading._replace(name=heading.name._replace(presumed=True))
