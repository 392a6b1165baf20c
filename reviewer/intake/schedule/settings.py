"""Labelled values outside a table: the project's details, the settings and any other field."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple, TypeVar

from reviewer.fields.catalogue import input_fields
from reviewer.fields.measures import Measure
from reviewer.fields.values import read_value
from reviewer.intake.faults import Place
from reviewer.intake.schedule.callouts import without_idle_words
from reviewer.intake.schedule.cells import shown_text
from reviewer.intake.schedule.headings import Heading, heading_key, known, unit_in
from reviewer.intake.schedule.sheet import Merged, Row, Sheet, Shown, text_of, trimmed
from reviewer.intake.schedule.sheet_values import SheetValue, field_heading, is_clear
from reviewer.intake.schedule.statements import Line, Statements

_Meaning = TypeVar("_Meaning")


class Setting(NamedTuple):
    name: str  # design_method, project.number
    value: object
    place: Place


@dataclass
class Preamble:
    settings: list[Setting] = field(default_factory=list)
    values: list[SheetValue] = field(default_factory=list)
    defaults: list[SheetValue] = field(default_factory=list)  # the user's, for what the sheet does not say
    remarks: list[tuple[str, Place]] = field(default_factory=list)  # each cell of its other text
    lines: list[Line] = field(default_factory=list)  # what is left of each row, as one text
    statements: Statements = field(default_factory=Statements)  # what is understood of those
    measures: list[tuple[Measure, str, Place]] = field(default_factory=list)  # from a setting such as kip-ft

    def add(self, sheet: Sheet, rows: Iterable[Row]) -> None:
        for row in rows:
            used = set()
            for name, value, label_column, column in _labelled(row, _label):
                used |= {label_column, column}
                if value is not None:
                    written = value.text if isinstance(value, Shown) else value
                    self._add_setting(Setting(name, written, sheet.place(row, column)))
            valued = set(used)
            for label_column, column, given in _values(row):
                if column not in used:
                    self.values.append(given._replace(place=sheet.place(row, column)))
                    valued |= {label_column, column}
            rest = [(column, cell) for column, cell in row.filled() if column not in valued]
            # On our own sheet of settings, what follows each one is advice.
            if rest and not (0 in used and is_settings_sheet(sheet)):
                line = " ".join(shown_text(cell) for _, cell in rest)
                self.lines.append(Line(line, sheet.place(row, rest[0][0])))
            self.remarks += [
                (cell, sheet.place(row, column))
                for column, cell in row.filled()
                if column not in used and isinstance(cell, str)
            ]

    def _add_setting(self, setting: Setting) -> None:
        """Units may be named one by one, as in "kips, kip-ft", and then stand for their system too."""
        name, text, place = setting
        if name == "units" and isinstance(text, str) and read_value(input_fields()[name], text, "US").error:
            measures = [
                unit_in(part) for part in re.split(r"[,;&]|\band\b|/(?!in2|mm2)", without_idle_words(text))
            ]
            if (
                len(systems := {measure and measure.system for measure in measures}) == 1
                and None not in systems
            ):
                setting = setting._replace(value=systems.pop())
                self.measures += ((m, text, place) for m in measures if m and m.dimension != "length")
                self.remarks.append((text, place))
        self.settings.append(setting)


def has_setting(row: Row) -> bool:
    return any(value is not None for _, value, _, _ in _labelled(row, _label))


def has_sheet_value(row: Row) -> bool:
    return any(is_clear(value) for _, _, value in _values(row))


def _values(row: Row) -> Iterator[tuple[int, int, SheetValue]]:
    for (label, heading), cell, label_column, column in _labelled(row, _field_label, over_gaps=True):
        if cell is not None:
            yield label_column, column, SheetValue(label, heading, cell, Place())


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
