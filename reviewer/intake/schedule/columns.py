"""A table's columns: the field that each one gives, and what is said of those that give none."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from reviewer.common.messages import either, nearest, quoted
from reviewer.fields.catalogue import InputField, input_fields
from reviewer.fields.flat import KeyPath
from reviewer.fields.measures import DIMENSIONS
from reviewer.fields.quantities import Notation
from reviewer.fields.values import NOT_STATED, Unreadable
from reviewer.intake.faults import Place
from reviewer.intake.schedule.cells import as_written
from reviewer.intake.schedule.heading_rows import HeadingRows, Title
from reviewer.intake.schedule.headings import (
    Heading,
    behind_hash,
    heading_key,
    known,
    names,
    split_unit,
    unit_in,
    written_heading,
)
from reviewer.intake.schedule.report import Report
from reviewer.intake.schedule.sheet import Merged, Row, Sheet, Shown

_LEAVE_OUT = "or start the heading with # to leave the column out"
_DOTTED = re.compile(r"(element|support|weld|loads|whitmore|facts|calc|scanned|project)\.\w", re.IGNORECASE)


@dataclass
class Column:
    index: int
    text: str
    place: Place
    heading: Heading
    field: InputField
    path: KeyPath
    notation: Notation

    def written(self, cell: object) -> object:
        return as_written(cell, self.field, self.notation)


def read_columns(sheet: Sheet, top: HeadingRows, rows: list[Row], report: Report) -> list[Column]:
    columns: dict[KeyPath, Column] = {}
    width = max(len(row.cells) for row in (top.main, *rows))
    titles = top.titles + [Title("", top.main, None)] * (width - len(top.titles))
    # A heading that names its field outright comes before one that is only presumed to.
    for index, title in sorted(
        enumerate(titles), key=lambda t: bool(t[1].heading and t[1].heading.name.presumed)
    ):
        place, cells = sheet.place(title.row, index), _cells(rows, index)
        column = title.heading and _column(index, title, title.heading, place, rows)
        other = columns.get(column.path) if column else None
        if column and other and (other.heading.name.presumed or not column.heading.name.presumed):
            message = f"{quoted(title.text)} and {quoted(other.text)} in {other.place.cell} both give"
            report.problem(place, f"{message} {column.field.name}; keep one, {_LEAVE_OUT}")
        elif column and not other:
            columns[column.path] = column
            _check_heading(column, next(cells, None) is not None, report)
        elif index < len(top.titles) or sheet.delimiter is None:  # a long row of text is a fault of that row
            _report_unread(title, title.row.cell(index), place, list(cells), report)
    return sorted(columns.values(), key=lambda column: column.index)


def _cells(rows: list[Row], index: int) -> Iterator[object]:
    cells = (row.cell(index) for row in rows)
    return (
        cell for cell in cells if cell not in (None, Merged.COVERED) and str(cell).lower() not in NOT_STATED
    )


def _column(index: int, title: Title, heading: Heading, place: Place, rows: list[Row]) -> Column:
    field = heading.name.field
    if heading_key(title.text) == "method" and str(next(_cells(rows, index), "")).upper() in ("LRFD", "ASD"):
        field = input_fields()["design_method"]
    path = path_of(field, heading.item)
    return Column(
        index, title.text, place, heading, field, path, Notation(heading.measure if field.unit else None)
    )


def path_of(field: InputField, item: int) -> KeyPath:
    keys, listed = field.name.split("."), field.list_name.count(".") + 1 if field.list_name else 0
    return (*keys[:listed], item, *keys[listed:]) if listed else tuple(keys)


def _check_heading(column: Column, used: bool, report: Report) -> None:
    heading, unit, text = column.heading, column.field.unit, quoted(column.text)
    if not used:
        return
    if unit and heading.remark:
        message = f"in the heading {text}, {quoted(heading.remark)} is not a unit that is known"
        report.problem(column.place, f"{message}; write one unit there, {_LEAVE_OUT}", column.field.name)
    elif unit and heading.measure and heading.measure.dimension != DIMENSIONS[unit]:
        message = f"the heading {text} has a unit of {heading.measure.dimension}"
        report.problem(column.place, f"{message}, not of {DIMENSIONS[unit]}", column.field.name)
    elif (heading.name.presumed and column.field.name != "id") or len(column.text) == 1:
        sure = written_heading(column.field)
        report.notice(column.place, f"{text} was taken to mean {sure}; rename it if not", column.field.name)


def _report_unread(title: Title, cell: object, place: Place, cells: list[object], report: Report) -> None:
    if not (title.text or cells):
        return
    if title.text.startswith("#"):
        if cells and behind_hash(title.text):
            report.notice(place, f"the column {quoted(title.text)} starts with #, and is not read")
    elif isinstance(cell, Unreadable):
        report.problem(place, f"this heading cannot be read: {cell.reason}")
    elif not title.text:
        report.notice(
            place, f"this column has no heading, and is not read; it starts with {quoted(cells[0])}"
        )
    elif refusal := _refusal(title, cells):
        report.problem(place, refusal)
    else:
        report.notice(place, f"the column {quoted(title.text)} is not a known field, and is not read")


def _refusal(title: Title, cells: list[object]) -> str | None:
    """Why a column that is not understood cannot simply be passed over."""
    text = quoted(title.text)
    if unit_in(title.text) and title.text.lower() not in ("k", "%"):
        return f'the heading {text} is only a unit; a heading with a comma needs quotes, as in "Mu, kip-ft"'
    readings = split_unit(title.text)
    if not cells or not readings:
        return None
    words, measure, _ = readings[-1]
    key = heading_key(words)
    numeric = [
        str(cell) for cell in cells if isinstance(cell, float | Shown) or re.match(r"\W*\d", str(cell))
    ]
    for spelling, fields in known()["ambiguous"].items():
        if key == heading_key(spelling):
            choices = either(written_heading(input_fields()[name]) for name in fields)
            return f"the heading {text} could mean more than one thing; write {choices}, {_LEAVE_OUT}"
    if key.startswith("project") and _DOTTED.match(words):
        return f"{text} is not a column; put it in a row above the headings, with its value beside it"
    close = (
        nearest(key, (name for name in names() if abs(len(name) - len(key)) < 2), 0.8)
        if len(key) > 3
        else None
    )
    if close == key:  # known, but another column gives its field
        close = None
    if _DOTTED.match(words):
        return f"unknown column {text}; did you mean {nearest(words, input_fields(), 0)}?"
    if close:
        meant = written_heading(names()[close].field)
        return f"unknown column {text}; write {meant} if that is meant, {_LEAVE_OUT}"
    units = [measure, *(unit_in(re.sub(r"^[\W\d]+", "", typed)) for typed in numeric[:20])]
    if numeric and (
        any(unit and unit.dimension in ("force", "moment") for unit in units)
        or re.search(known()["load_words"], key)
        or any(
            re.fullmatch(known()["load_symbols"], word)
            for word in (key, *re.findall(r"[^\W_]{2,}", words.lower()))
        )
    ):
        return (
            f"unknown column {text}, which may be a load; head it Shear, Axial force (tension positive) "
            f"or Moment, {_LEAVE_OUT}"
        )
    return None
