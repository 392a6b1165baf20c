"""A table's columns, and the field that each one gives."""

import re
from dataclasses import dataclass
from itertools import islice

from reviewer.common.messages import quoted
from reviewer.fields.catalogue import InputField, input_fields
from reviewer.fields.flat import KeyPath
from reviewer.fields.measures import DIMENSIONS
from reviewer.fields.quantities import Notation
from reviewer.fields.values import read_value
from reviewer.intake.faults import Place
from reviewer.intake.schedule.callouts import read_callout
from reviewer.intake.schedule.cells import as_written, shown_text, stated_cells
from reviewer.intake.schedule.guessing import guess_heading
from reviewer.intake.schedule.heading_rows import HeadingRows
from reviewer.intake.schedule.headings import (
    Heading,
    heading_key,
    is_force,
    written_heading,
)
from reviewer.intake.schedule.meanings import Meaning
from reviewer.intake.schedule.member_axes import is_in_member_axes, lists_member_forces
from reviewer.intake.schedule.report import Report
from reviewer.intake.schedule.seen import Status, seen_column
from reviewer.intake.schedule.sheet import DITTO, Row, Sheet
from reviewer.intake.schedule.titles import Title
from reviewer.intake.schedule.unread import LEAVE_OUT, Unread

NAMING = ("id", "loads.name")  # the fields that several columns may give together

_CELLS_TRIED = 20


@dataclass(eq=False)
class Column:
    index: int
    text: str
    place: Place
    heading: Heading
    field: InputField
    path: KeyPath
    notation: Notation
    told: Meaning | None = None
    continued_in: tuple[int, ...] = ()  # the other columns of a name
    partly_read: bool = False  # some cell holds dimensions that no field takes

    def written(self, cell: object) -> object:
        if type(cell) is str and not (self.field.list_name and cell[-1].isdigit()):  # most are bare loads
            cell = read_callout(self.field, cell).value
        return as_written(cell, self.field, self.notation)


@dataclass
class Layout:
    columns: list[Column]
    unread: list[Unread]
    of_member: bool  # it holds forces in a member's axes, as an analysis program lists them
    member_columns: tuple[int, ...]  # told to be the mark, in a schedule that has its own


def read_columns(sheet: Sheet, top: HeadingRows, rows: list[Row], report: Report) -> Layout:
    width = max(len(row.cells) for row in (top.main, *rows))
    titles = top.titles + [Title("", top.main, None)] * (width - len(top.titles))
    titles = [_by_content(title, rows, index) for index, title in enumerate(titles)]
    of_member = lists_member_forces(titles, rows)
    rivals: dict[KeyPath, list[Column]] = {}
    for index, title in enumerate(titles):
        if title.heading and not (of_member and is_in_member_axes(title, title.heading)):
            column = _column(index, title, title.heading, sheet.place(title.row, index), rows)
            if not title.heading.name.guessed or _suits(column, rows):
                rivals.setdefault(column.path, []).append(column)
    marks = rivals.get(("id",), [])
    members = tuple(c.index for c in marks if c.told) if any(not (c.told or _rank(c)) for c in marks) else ()
    marks[:] = [column for column in marks if column.index not in members]
    doubts: dict[int, str | None] = {}
    columns = [column for group in rivals.values() for column in _settle(group, doubts, report)]
    columns.sort(key=lambda column: column.index)
    for column in columns:
        if next(stated_cells(rows, column.index), None) is not None:
            _check_heading(column, report)
    read = {index: column for column in columns for index in (column.index, *column.continued_in)}
    read |= dict.fromkeys(members, marks[0]) if members else {}
    unread, has_loads = [], any(is_force(column.field) for column in columns)
    for index, title in enumerate(titles):
        status: Status = "read" if index in read else "needed"
        # A row of text that is longer than the headings is a fault of that row.
        if index not in read and (index < len(top.titles) or sheet.delimiter is None):
            place, cells = sheet.place(title.row, index), list(stated_cells(rows, index))
            other = Unread(index, title, place, cells, of_member, has_loads, doubts.get(index))
            if other.refusal:
                report.problem(place, other.refusal)
            elif (title.text or cells) and doubts.get(index, "") is not None:
                unread.append(other)
                status = "ignored" if title.told or title.text.startswith("#") else "unknown"
        if title.text:
            name = read[index].field.name if index in read else None
            report.columns.append(
                seen_column(report.file, sheet, title, stated_cells(rows, index), status, name)
            )
    return Layout(columns, unread, of_member, members)


def path_of(field: InputField, item: int) -> KeyPath:
    keys, listed = field.name.split("."), field.list_name.count(".") + 1 if field.list_name else 0
    return (*keys[:listed], item, *keys[listed:]) if listed else tuple(keys)


def _by_content(title: Title, rows: list[Row], index: int) -> Title:
    """A column of plates such as PL3/8x4 gives their thickness, though it is headed Material or Size."""
    loose = title.heading and title.heading.name.presumed and not title.heading.name.guessed
    if loose and title.heading and title.heading.name.field.name in ("element.grade", "weld.size"):
        cells = list(islice(stated_cells(rows, index), _CELLS_TRIED))
        if cells and all(re.match(r"(?i)PL\W*\d", shown_text(cell)) for cell in cells):
            return title._replace(heading=guess_heading("plate"))
    return title


def _column(index: int, title: Title, heading: Heading, place: Place, rows: list[Row]) -> Column:
    given = heading.name.field
    if heading_key(title.text) == "method" and str(next(stated_cells(rows, index), "")).upper() in (
        "LRFD",
        "ASD",
    ):
        given = input_fields()["design_method"]
    notation = Notation(heading.measure if given.unit else None)
    return Column(
        index,
        title.text,
        place,
        heading,
        given,
        path_of(given, heading.item),
        notation,
        title.told if title.told and title.told.heading else None,
    )


def _suits(column: Column, rows: list[Row]) -> bool:
    """Whether most of its cells could be values of its field."""
    if is_force(column.field):
        return True  # a load is never given up for a bad cell
    cells = list(
        islice((cell for cell in stated_cells(rows, column.index) if cell not in DITTO), _CELLS_TRIED)
    )
    sound = sum(
        any(not read_value(column.field, column.written(cell), system).error for system in ("US", "SI"))
        for cell in cells
    )
    return 2 * sound > len(cells)


def _settle(rivals: list[Column], doubts: dict[int, str | None], report: Report) -> list[Column]:
    """Which of the columns for one field are read. A doubt of None is one that has been reported."""
    variants = {column.heading.variant for column in rivals}
    if len(rivals) == 1 or (None not in variants and len(variants) == len(rivals)):
        return rivals
    surest = min(_rank(column) for column in rivals)
    first, *others = (column for column in rivals if _rank(column) == surest)
    if first.field.name in NAMING and all(column.told for column in (first, *others)):
        first.continued_in = tuple(column.index for column in others)
        return [first]
    if first.heading.name.guessed and first.field.name == "id":
        return [first]  # a piece's own mark stands before that of its assembly
    if others and first.heading.name.guessed:
        doubt = f"is one of {len(others) + 1} that could be the {written_heading(first.field).lower()}"
        doubts.update({column.index: doubt for column in (first, *others)})
        return []
    for column in others:
        message = f"{quoted(column.text)} and {quoted(first.text)} in {first.place.cell} both give"
        report.problem(column.place, f"{message} {column.field.name}; keep one, {LEAVE_OUT}")
        doubts[column.index] = None
    return [first]


def _rank(column: Column) -> int:
    return column.heading.name.presumed + column.heading.name.guessed


def _check_heading(column: Column, report: Report) -> None:
    heading, unit, text = column.heading, column.field.unit, quoted(column.text)
    said = column.told and column.told.heading and column.told.heading.measure
    if said and heading.measure and said != heading.measure:
        message = (
            f"the heading {text} is in {heading.measure.name}, but you said {said.name}; leave your unit out"
        )
        report.problem(column.place, message, column.field.name)
    elif unit and heading.remark:
        message = f"in the heading {text}, {quoted(heading.remark)} is not a unit that is known"
        report.problem(column.place, f"{message}; write one unit there, {LEAVE_OUT}", column.field.name)
    elif unit and heading.measure and heading.measure.dimension != DIMENSIONS[unit]:
        message = f"the heading {text} has a unit of {heading.measure.dimension}"
        report.problem(column.place, f"{message}, not of {DIMENSIONS[unit]}", column.field.name)
    elif not column.told and (
        heading.name.guessed or (heading.name.presumed and column.field.name != "id") or len(column.text) == 1
    ):
        of_plate = heading.name.plate and heading.name.guessed  # which part that is depends on the type
        sure = f"the plate's {column.field.title.lower()}" if of_plate else written_heading(column.field)
        sure += ", in compression" if heading.sign == "negative" else ""
        report.notice(column.place, f"{text} was taken to mean {sure}; rename it if not", column.field.name)
