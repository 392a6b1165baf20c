"""The rows that head a table: one, or a stack with groups above and units below."""

import re
from typing import NamedTuple

from reviewer.fields.measures import DIMENSIONS, Measure
from reviewer.intake.schedule.guessing import guess_heading
from reviewer.intake.schedule.headings import (
    Heading,
    heading_key,
    known,
    read_heading,
    split_unit,
    unit_in,
    without_method,
)
from reviewer.intake.schedule.meanings import ColumnMap, Meaning, applied
from reviewer.intake.schedule.settings import has_setting, has_sheet_value
from reviewer.intake.schedule.sheet import Merged, Row, Sheet, text_of

_ROWS_BELOW = 2
_FEWEST_BESIDE_A_GUESS = 4  # fields, for a row whose only id is a guess such as Detail
_FILLERS = ("-", "–", "—", "(-)", "[-]", "unit", "units", "y/n", "(y/n)", "yes/no", "(yes/no)")


class Title(NamedTuple):
    """What stands over one column."""

    text: str
    row: Row
    heading: Heading | None
    told: Meaning | None = None


class HeadingRows(NamedTuple):
    first: int  # indexes into the sheet's rows
    last: int
    main: Row
    titles: list[Title]  # one for each column
    groups: list[str]  # the texts that stand over other headings


def heading_rows_at(sheet: Sheet, index: int, told: ColumnMap, *, may_look_up: bool) -> HeadingRows | None:
    """The headings whose id is in this row, if it has one and some other field."""
    texts = [(n, cell) for n, cell in enumerate(sheet.rows[index].cells) if isinstance(cell, str)]
    meant = [n for n, text in texts if (key := told.find(sheet.name, text)) and _is_id(key[0].heading)]
    sure = meant or [n for n, text in texts if _names_id(text)]
    marks = sure or [n for n, text in texts if _is_id(guess_heading(text))]
    if not marks:
        return None
    top = stack_at(sheet, index, marks[0], told, may_look_up=may_look_up)
    names = [title.heading.name for title in top.titles if title.heading]
    if sure and not any(name.field.name == "id" for name in names) and any(t.told for t in top.titles):
        return None
    enough = (
        (bool(meant) and len(texts) > 2)
        or len({name.field for name in names}) >= _FEWEST_BESIDE_A_GUESS
        or (bool(sure) and len({name.field for name in names if not name.guessed}) > 1)
    )
    if enough:
        told.use(title.told for title in top.titles)
    return top if enough else None


def stack_at(sheet: Sheet, index: int, id_column: int, told: ColumnMap, *, may_look_up: bool) -> HeadingRows:
    rows, main = sheet.rows, sheet.rows[index]
    first = last = index
    while last + 1 < len(rows) and last - index < _ROWS_BELOW and _is_lower(rows[last + 1], main, id_column):
        last += 1
    if may_look_up and index and _is_upper(rows[index - 1], main):
        first -= 1
    stack = rows[first : last + 1]
    named = [row for row in stack if row is main or not _is_units(row, main)]
    titles = []
    for column in range(max(len(row.cells) for row in stack)):
        title, own = _title(stack, named, column, main)
        titles.append(_as_told(title, own, sheet, told))
    groups = [
        cell
        for row in named[:-1]
        for column, cell in row.filled()
        if isinstance(cell, str) and named[-1].cell(column) not in (None, cell)
    ]
    return HeadingRows(first, last, main, titles, groups)


def _is_id(heading: Heading | None) -> bool:
    return heading is not None and heading.name.field.name == "id"


def _names_id(cell: object) -> bool:
    return isinstance(cell, str) and _is_id(read_heading(cell))


def _as_told(title: Title, own: str, sheet: Sheet, told: ColumnMap) -> Title:
    """`own` is the heading without the groups above it."""
    found = told.find(sheet.name, title.text) or told.find(sheet.name, own)
    if found is None:
        return title
    meaning = found[0]
    if meaning.heading:
        return title._replace(heading=applied(meaning.heading, title.text, whole=found[1]), told=meaning)
    return title._replace(heading=None if meaning.ignored else title.heading, told=meaning)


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


def _title(stack: list[Row], named: list[Row], column: int, main: Row) -> tuple[Title, str]:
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
    if not _is_sound(heading) and not any(part.startswith("#") for part in parts):
        grouped = f"{_group(beside)[0]} {text}" if beside and parts else text
        # A word such as Length means what its group says, but Reaction needs no group.
        alone = guess_heading(parts[-1] + unit) if parts and _is_over_loads(beside or parts[0]) else None
        heading = (
            guess_heading(grouped) or _under_group(alone, beside or parts[0] if parts else "") or heading
        )
    return Title(text, place, heading), parts[-1] + unit if parts else ""


def _is_sound(heading: Heading | None) -> bool:
    if heading is None or not (unit := heading.name.field.unit):
        return heading is not None
    return not heading.remark and (heading.measure is None or heading.measure.dimension == DIMENSIONS[unit])


def _is_over_loads(text: str) -> bool:
    group = heading_key(_group(without_method(text)[0])[0])
    return not group or re.search(known()["load_groups"], group) is not None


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
    return None if heading is None or _is_loose(heading) else _under_group(heading, parts[0])


def _under_group(heading: Heading | None, text: str) -> Heading | None:
    if heading is None:
        return None
    words, method = without_method(text)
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
