"""Labelled values outside a table: the project's details, the settings and any other field."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple, TypeVar

from reviewer.intake.faults import Place
from reviewer.intake.schedule.headings import Heading, heading_key, known
from reviewer.intake.schedule.sheet import Merged, Row, Sheet, Shown, text_of, trimmed
from reviewer.intake.schedule.sheet_values import SheetValue, field_heading, is_clear

_Meaning = TypeVar("_Meaning")


class Setting(NamedTuple):
    name: str  # design_method, project.number
    value: object
    place: Place


@dataclass
class Preamble:
    settings: list[Setting] = field(default_factory=list)
    values: list[SheetValue] = field(default_factory=list)
    remarks: list[tuple[str, Place]] = field(default_factory=list)  # all its other text

    def add(self, sheet: Sheet, rows: Iterable[Row]) -> None:
        for row in rows:
            used = set()
            for name, value, label_column, column in _labelled(row, _label):
                used |= {label_column, column}
                if value is not None:
                    written = value.text if isinstance(value, Shown) else value
                    self.settings.append(Setting(name, written, sheet.place(row, column)))
            self.values += (v._replace(place=sheet.place(row, n)) for n, v in _values(row) if n not in used)
            self.remarks += [
                (cell, sheet.place(row, column))
                for column, cell in row.filled()
                if column not in used and isinstance(cell, str)
            ]


def has_setting(row: Row) -> bool:
    return any(value is not None for _, value, _, _ in _labelled(row, _label))


def has_sheet_value(row: Row) -> bool:
    return any(is_clear(value) for _, value in _values(row))


def _values(row: Row) -> Iterator[tuple[int, SheetValue]]:
    for (label, heading), cell, _, column in _labelled(row, _field_label, over_gaps=True):
        if cell is not None:
            yield column, SheetValue(label, heading, cell, Place())


def _field_label(cell: object) -> tuple[str, Heading] | None:
    label = text_of(cell) or ""
    heading = None if _label(cell) else field_heading(label)
    return (label, heading) if heading else None


def is_settings_sheet(sheet: Sheet) -> bool:
    return heading_key(sheet.name or "") in map(heading_key, known()["settings_sheets"])


@cache
def _labels() -> dict[str, str]:
    return {
        heading_key(label): name for name, labels in known()["settings"].items() for label in (name, *labels)
    }


def _label(cell: object) -> str | None:
    return _labels().get(heading_key((text_of(cell) or "")[:60].lstrip("#")))


def _labelled(
    row: Row, meaning: Callable[[object], _Meaning | None], *, over_gaps: bool = False
) -> Iterator[tuple[_Meaning, object, int, int]]:
    """Each label's meaning and value, and the columns of its label and its value."""
    taken = -1
    for column, cell in row.filled():
        if column <= taken or not isinstance(cell, str):
            continue
        if name := meaning(cell):
            # A setting may be any text, so only a colon shows that a value further along is its own.
            gaps = (Merged.COVERED, None) if over_gaps or cell.endswith(":") else (Merged.COVERED,)
            beside = next((n for n in range(column + 1, len(row.cells)) if row.cells[n] not in gaps), None)
            value = None if beside is None else row.cells[beside]
            is_label = (text_of(value) or "").endswith(":") or (meaning(value) and len(row.filled()) > 3)
            if beside is None or is_label:
                yield name, None, column, column
            else:
                taken = beside
                yield name, value, column, beside
        elif (inline := re.match(r"([^:=]+)[:=](.*)", cell, re.DOTALL)) and (name := meaning(inline[1])):
            yield name, trimmed(inline[2]), column, column
