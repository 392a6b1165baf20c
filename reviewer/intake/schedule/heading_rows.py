"""The rows that head a table: one, or a stack with groups above and units below."""

import re
from typing import NamedTuple

from reviewer.intake.schedule.guessing import guess_heading
from reviewer.intake.schedule.headings import (
    Heading,
    heading_key,
    known,
    read_heading,
    unit_in,
)
from reviewer.intake.schedule.meanings import ColumnMap
from reviewer.intake.schedule.settings import has_setting, has_sheet_value
from reviewer.intake.schedule.sheet import Row, Sheet, text_of
from reviewer.intake.schedule.titles import FILLERS, Title, read_title

_MARK = re.compile(r"[A-Za-z]{1,4}[-. ]?\d[\w.-]{0,10}")
_ROWS_BELOW = 2
_FEWEST_BESIDE_A_GUESS = 4  # fields, for a row whose only id is a guess such as Detail


class HeadingRows(NamedTuple):
    first: int  # indexes into the sheet's rows
    last: int
    main: Row
    titles: list[Title]  # one for each column
    groups: list[str]  # the texts that stand over other headings


def heading_rows_at(
    sheet: Sheet, index: int, told: ColumnMap, *, may_look_up: bool, unnamed: bool
) -> HeadingRows | None:
    """The headings whose id is in this row, if it has one and some other field.

    With `unnamed`, a first column that holds marks is taken for the ids, whatever its heading.
    """
    texts = [(n, cell) for n, cell in enumerate(sheet.rows[index].cells) if isinstance(cell, str)]
    meant = [n for n, text in texts if (key := told.find(sheet.name, text)) and _is_id(key[0].heading)]
    sure = meant or [n for n, text in texts if _names_id(text)]
    marks = sure or [n for n, text in texts if _is_id(guess_heading(text))]
    if not marks:
        return (
            _over_marks(sheet, index, told, may_look_up=may_look_up) if unnamed and len(texts) > 3 else None
        )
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


def _over_marks(sheet: Sheet, index: int, told: ColumnMap, *, may_look_up: bool) -> HeadingRows | None:
    first = sheet.rows[index].filled()[0][0]
    top = stack_at(sheet, index, first, told, may_look_up=may_look_up)
    title, below = top.titles[first], [row.cell(first) for row in sheet.rows[top.last + 1 : top.last + 4]]
    if title.told or (title.heading and title.heading.name.field.name != "type"):
        return None
    if (
        len({other.heading.name.field for other in top.titles[first + 1 :] if other.heading})
        < _FEWEST_BESIDE_A_GUESS
    ):
        return None
    if not below or not all(_MARK.fullmatch(text_of(cell) or "") for cell in below[:2]):
        return None
    top.titles[first] = title._replace(heading=guess_heading("label"))
    told.use(other.told for other in top.titles)
    return top


def stack_at(sheet: Sheet, index: int, id_column: int, told: ColumnMap, *, may_look_up: bool) -> HeadingRows:
    rows, main = sheet.rows, sheet.rows[index]
    first = last = index
    while last + 1 < len(rows) and last - index < _ROWS_BELOW and _is_lower(rows[last + 1], main, id_column):
        last += 1
    if may_look_up and index and _is_upper(rows[index - 1], main):
        first -= 1
    stack = rows[first : last + 1]
    named = [row for row in stack if row is main or not _is_units(row, main)]
    width = max(len(row.cells) for row in stack)
    titles = [read_title(stack, named, column, main, sheet, told) for column in range(width)]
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


def _own_cells(row: Row, main: Row) -> list[object]:
    """Without those that a heading is merged down over."""
    return [cell for column, cell in row.filled() if cell != main.cell(column)]


def _is_units(row: Row, main: Row) -> bool:
    cells = [text_of(cell) or "?" for cell in _own_cells(row, main)]
    if set(cells) <= {"M", "N"}:
        return False
    return all(
        unit_in(cell) or cell.lower() in FILLERS or cell[0] + cell[-1] in ("()", "[]") for cell in cells
    )


def _is_lower(row: Row, main: Row, id_column: int) -> bool:
    under_id = row.cell(id_column)
    others = [text_of(cell) or "?" for column, cell in row.filled() if column != id_column]
    units = [text for text in others if len(text) > 1 and unit_in(text)]
    if units and all(unit_in(text) or text.lower() in FILLERS for text in others):
        return True  # whatever stands under the id: taken for data, its units would be lost
    if not (
        under_id in (None, main.cell(id_column)) or str(under_id).lower() in FILLERS or _names_id(under_id)
    ):
        return False
    cells = _own_cells(row, main)
    if not all(isinstance(cell, str) and not re.match(r"[-+.(]?\d(?!/16\)|6th)", cell) for cell in cells):
        return False
    return any(
        unit_in(text) or read_heading(text.strip('"')) or _is_part(text) or text.lower() in FILLERS
        for text in map(str, cells)
    )


def _is_part(text: str) -> bool:
    return re.fullmatch(known()["under_a_group"], heading_key(text)) is not None


def _is_upper(row: Row, main: Row) -> bool:
    cells = row.filled()
    if row.number + 1 != main.number or has_setting(row) or has_sheet_value(row):
        return False
    texts = " ".join(str(cell) for _, cell in cells).lower()
    if [column for column, _ in cells] == [0, 1] and re.search(known()["bearing_words"], texts):
        return False  # a label and its value
    return (len(cells) > 1 or cells[0][0] > main.filled()[0][0]) and all(text_of(c) for _, c in cells)
