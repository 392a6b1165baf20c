"""One connection's rows as input data, with every disagreement between them."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import Any

from reviewer.common.messages import quoted
from reviewer.fields.catalogue import input_fields
from reviewer.fields.flat import KeyPath, place_value
from reviewer.fields.values import NOT_STATED, is_blank, read_value
from reviewer.intake.faults import Fault, Place
from reviewer.intake.schedule.callouts import read_callout
from reviewer.intake.schedule.case_names import name_apart
from reviewer.intake.schedule.cells import as_written
from reviewer.intake.schedule.columns import Column, path_of
from reviewer.intake.schedule.conflicts import (
    Cell,
    disagreement,
    eccentricity_faults,
    load_fault,
    plate_faults,
    sides_doubt,
)
from reviewer.intake.schedule.defaults import type_from_elsewhere, values_from_notes
from reviewer.intake.schedule.gathering import Rows
from reviewer.intake.schedule.headings import known
from reviewer.intake.schedule.load_cases import items_of
from reviewer.intake.schedule.report import Report
from reviewer.intake.schedule.rereading import give_up_bad_guesses, move_plates_to_support
from reviewer.intake.schedule.settings import Setting
from reviewer.intake.schedule.sheet import Merged, Row
from reviewer.intake.schedule.sheet_values import SheetValue
from reviewer.intake.schedule.tables import Table
from reviewer.model.units import UnitSystem


@dataclass
class Scheduled:
    """Paths here start inside the connection."""

    source: Rows
    data: dict[str, Any] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)
    _cells: dict[KeyPath, Cell] = field(default_factory=dict)  # where each value was first given
    _items: dict[KeyPath, tuple[Table, Row, KeyPath, Sequence[Column]]] = field(default_factory=dict)
    _settings: dict[str, Setting] = field(default_factory=dict)
    _of_sheet: dict[KeyPath, SheetValue] = field(default_factory=dict)
    _elsewhere: dict[KeyPath, Place] = field(default_factory=dict)  # given by a callout, a note or a title
    _callouts: list[tuple[str, str, Place, Column]] = field(default_factory=list)
    _last: tuple[Table, list[object]] | None = None

    def read(self, of_sheets: dict[int, dict[str, Setting]], of_job: dict[str, Any], report: Report) -> None:
        """`of_sheets` has the settings above each sheet's headings, by the id of the sheet."""
        self.faults += (Fault((), message, place) for message, place in self.source.faults)
        restated: list[tuple[Cell, Cell]] = []
        seen: set[int] = set()
        for table, row in self.source.rows:
            if not self._read_row(table, row, restated) and id(table) in seen:
                first = self.locate(("id",))
                message = f"duplicate id; {self.source.id} is also at {first}, and this row adds no load case"
                self.faults.append(Fault(("id",), message, table.sheet.place(row, table.id_column.index)))
            if id(table) not in seen:
                self._inherit(of_sheets.get(id(table.sheet), {}))
            seen.add(id(table))
        for key, setting in self._settings.items():
            self.data.setdefault(key, setting.value)
        system: UnitSystem = self._value("units") or of_job.get("units") or "US"
        tables = list(dict.fromkeys(table for table, _ in self.source.rows))
        self._settle_type(tables, report)
        move_plates_to_support(self.data, self._cells, self._value("type"))
        self._apply_callouts(system)
        for table in tables:
            for value in table.preamble.values:
                self._fill_from_sheet(value)
            for given in values_from_notes(table, self._value("type"), self.data):
                self._give(*given)
        for value in (value for table in tables for value in table.preamble.defaults):
            self._fill_from_sheet(value)
        give_up_bad_guesses(self.data, self._cells, restated, self._value("type"), system, report)
        self.faults += filter(None, (disagreement(*cells, system) for cells in restated))
        if len(loads := self.data.get("loads", ())) > 1:
            name_apart([(load, *self._items["loads", index][:2]) for index, load in enumerate(loads)])
        self._check_headings(self._value("design_method") or of_job.get("design_method"), report)
        self.faults += eccentricity_faults(loads)

    def locate(self, path: KeyPath) -> Place:
        if path in self._of_sheet:
            return self._of_sheet[path].place
        if path in self._elsewhere:
            return self._elsewhere[path]
        for length in (2, 3):
            if path[:length] in self._items:
                table, row, slot, columns = self._items[path[:length]]
                return _place_in(table, row, slot + path[length:], columns)
        for given, (table, row, column) in self._cells.items():
            if path and (given == path[: len(given)] or path == given[: len(path)]):
                return table.sheet.place(row, column.index)
        if path and path[0] in self._settings:
            return self._settings[str(path[0])].place
        return _place_in(*self.source.rows[0], path)

    def _read_row(self, table: Table, row: Row, restated: list[tuple[Cell, Cell]]) -> bool:
        """Whether the row adds anything."""
        cells, before = row.cells + [None] * (table.columns[-1].index + 1 - len(row.cells)), len(self._cells)
        own = [cells[column.index] for column in table.of_connection]
        if (table, own) != self._last:  # most rows repeat the one before, but for their loads
            self._last = table, own
            for column, cell in zip(table.of_connection, own, strict=True):
                if cell is not None and not _says_nothing(row, column):
                    self._take((table, row, column), restated)
        slots: dict[KeyPath, list[Column]] = {}
        for column in table.of_row:
            cell = cells[column.index]
            if cell is not None and not (cell is Merged.COVERED and _says_nothing(row, column)):
                slots.setdefault(column.path[: 3 if column.path[0] == "scanned" else 2], []).append(column)
        for slot, columns in slots.items():
            holder = self.data if len(slot) == 2 else self.data.setdefault(str(slot[0]), {})
            listed = holder.setdefault(str(slot[-2]), [])
            for item in items_of(row, slot, columns):
                self._items[*slot[:-1], len(listed)] = table, row, slot, item.columns
                listed.append(item.data)
        return bool(slots) or len(self._cells) > before

    def _take(self, given: Cell, restated: list[tuple[Cell, Cell]]) -> None:
        table, row, column = given
        cell, others = row.cells[column.index], column.heading.implies
        if type(cell) is str:
            cell, named, unread = read_callout(column.field, cell)
            others += named
            column.partly_read |= unread
        for name, written in others:
            self._callouts.append((name, written, table.sheet.place(row, column.index), column))
        if cell is None:
            return
        value = as_written(cell, column.field, column.notation)
        first = self._cells.setdefault(column.path, given)
        if first is not given:
            if column is not table.id_column:  # a row of forces may bear its member's name
                restated.append((first, given))
        elif len(column.path) == 2:
            group, key = column.path
            self.data.setdefault(str(group), {})[key] = value
        else:
            place_value(self.data, column.path, value)

    def _give(self, path: KeyPath, written: object, place: Place) -> bool:
        """Unless the connection has its own."""
        if given := place_value(self.data, path, written):
            self._elsewhere[path] = place
        return given

    def _settle_type(self, tables: list[Table], report: Report) -> None:
        """Before the rest, since what a callout or a note means depends on it."""
        given = [value for table in tables for value in (*table.preamble.values, *table.preamble.defaults)]
        for value in (value for value in given if value.heading.name.field.name == "type"):
            self._fill_from_sheet(value)
        if "type" not in self.data and (found := type_from_elsewhere(*self.source.rows[0], report)):
            self._give(("type",), *found)

    def _apply_callouts(self, system: UnitSystem) -> None:
        for name, written, place, column in self._callouts:
            path = owner, key = tuple(name.split("."))
            if (
                name == "weld.sides"
                and column.path[0] == "weld"
                and (kind := self._value("type"))
                and (doubt := sides_doubt(kind))
            ):
                self.faults += [] if path in self._cells else [Fault(path, doubt, place)]
            elif not self._give(path, written, place):
                values = [
                    read_value(input_fields()[name], one, system) for one in (written, self.data[owner][key])
                ]
                if not values[1].error and values[0].value != values[1].value:
                    message = f"this callout disagrees with {self.locate(path)}"
                    self.faults.append(Fault(path, values[0].error or message, place))

    def _inherit(self, settings: dict[str, Setting]) -> None:
        for key, setting in settings.items():
            first = self._settings.setdefault(key, setting)
            values = {read_value(input_fields()[key], given.value, "US").value for given in (first, setting)}
            if len(values) > 1:
                message = f"{quoted(setting.value)} disagrees with {quoted(first.value)} at {first.place}"
                self.faults.append(
                    Fault((key,), f"{message}, and this connection is on both sheets", setting.place)
                )

    def _fill_from_sheet(self, value: SheetValue) -> None:
        given = value.heading.name.field
        loads = self.data.get("loads", ())
        items: Sequence[int] = range(len(loads) or 1) if given.list_name == "loads" else [value.heading.item]
        if given.name == "loads.eccentricity":  # it belongs only with a shear that has no moment
            items = [n for n, load in enumerate(loads) if "shear" in load and "moment" not in load]
        for path in (path_of(given, item) for item in items):
            if place_value(self.data, path, value.written):
                self._of_sheet[path] = value

    def _value(self, key: str) -> Any:
        return read_value(input_fields()[key], self.data.get(key), "US").value

    def _check_headings(self, method: str | None, report: Report) -> None:
        if kind := self._value("type"):
            cells = ((path, column.text, column.heading) for path, (_, _, column) in self._cells.items())
            titled = ((path, value.label, value.heading) for path, value in self._of_sheet.items())
            faults = list(plate_faults(kind, chain(cells, titled)))
            if kind not in known()["plate_may_be_support"]:
                self.faults += faults
            elif faults:
                report.notice(self.locate(faults[0].path), f"read as the element's, but {faults[0].message}")
        if fault := load_fault(self.source.rows, kind, method):
            self.faults.append(fault)


def _says_nothing(row: Row, column: Column) -> bool:
    """Whether the cell, or the merged one that covers it, is only a dash or n/a."""
    index = column.index
    while row.cells[index] is Merged.COVERED:
        index -= 1
    cell = row.cells[index]
    return isinstance(cell, str) and cell.lower() in NOT_STATED and is_blank(column.field, cell)


def _place_in(table: Table, row: Row, path: KeyPath, first: Sequence[Column] = ()) -> Place:
    under = (column for column in (*first, *table.columns) if path and column.path[: len(path)] == path)
    return table.sheet.place(row, next(under, table.id_column).index)
