"""A schedule's sheets as the data that a YAML file would hold."""

from collections.abc import Iterable, Mapping
from typing import Any

from reviewer.common import limits
from reviewer.common.messages import quoted
from reviewer.common.problems import InputError
from reviewer.fields.catalogue import input_fields
from reviewer.fields.flat import KeyPath, dotted, place_value
from reviewer.fields.values import read_value
from reviewer.intake.assembly import SETTINGS
from reviewer.intake.faults import Document, Forces, Place
from reviewer.intake.schedule.bare_units import check_bare_columns, system_of_headings
from reviewer.intake.schedule.connections import Scheduled
from reviewer.intake.schedule.finding import tables_of
from reviewer.intake.schedule.gathering import gather
from reviewer.intake.schedule.meanings import ColumnMap
from reviewer.intake.schedule.members import marks_by_member
from reviewer.intake.schedule.report import Report, not_scheduled
from reviewer.intake.schedule.settings import Preamble, Setting
from reviewer.intake.schedule.sheet import Sheet
from reviewer.intake.schedule.surroundings import (
    add_defaults,
    method_in_titles,
    note_other_method,
    read_preambles,
)
from reviewer.intake.schedule.tables import Table
from reviewer.model.units import UnitSystem


def read_schedule(
    name: str, sheets: Iterable[Sheet], supplied: Mapping[str, str], told: ColumnMap
) -> Document:
    """`supplied` holds the design method and units for a schedule that states none."""
    report = Report(name)
    tables, general = tables_of(sheets, told, report)
    if not tables and not report.problems:
        message = (
            "there are no connections: expected a row of headings such as Mark, Type and Weld size. "
            "`weld-reviewer template schedule.xlsx` writes an example"
        )
        raise InputError([Place().problem(message, name), *report.notices])
    of_job, of_sheets = _settings(tables, general, report)
    read_preambles(tables, general, report)
    add_defaults(tables, told, report)
    if not any("design_method" in settings for settings in (supplied, of_job, *of_sheets.values())):
        of_job |= method_in_titles(tables, report)
    values: dict[str, Any] = {**supplied, **_values(of_job)}
    data: dict[str, Any] = {}
    for setting in of_job.values():
        place_value(data, tuple(setting.name.split(".")), setting.value)
    unstated = [table for table in tables if "units" not in of_sheets.get(id(table.sheet), {})]
    if "units" not in values and (system := system_of_headings(unstated, report)):
        data["units"] = values["units"] = system
    for table in tables:
        of_sheet = _values(of_sheets.get(id(table.sheet), {}))
        units: UnitSystem = of_sheet.get("units") or values.get("units") or "US"
        remarks = general.remarks + table.preamble.remarks
        check_bare_columns(table, units, remarks, report)
        note_other_method(remarks, of_sheet.get("design_method") or values.get("design_method"), report)
    if report.problems:
        raise InputError(report.problems)

    connections = _connections(tables, of_sheets, values, report)
    _note_what_is_left(tables, report)
    data["connections"] = [connection.data for connection in connections]

    def locate(path: KeyPath) -> Place:
        if path[:1] == ("connections",) and len(path) > 1:
            return connections[int(path[1])].locate(path[2:])
        return of_job[dotted(path)].place if dotted(path) in of_job else Place()

    faults = [
        fault._replace(path=("connections", index, *fault.path))
        for index, connection in enumerate(connections)
        for fault in connection.faults
    ]
    document = Document(data, name, locate, faults, report.problems, report.notices)
    document.members = marks_by_member(tables)
    if all(table.holds_only_loads and not table.preamble.values for table in tables):
        methods = {column.heading.method for table in tables for column in table.for_one_method}
        of_members = all(table.of_member for table in tables)
        document.forces = Forces(
            values.get("units", "US"), supplied.get("design_method"), methods, of_members
        )
    return document


def _note_what_is_left(tables: list[Table], report: Report) -> None:
    for table in tables:
        for other in table.unread:
            other.note(table.sheet, table.rows, report)
        for column in (column for column in table.columns if column.partly_read):
            message = f"under {quoted(column.text)}, only a plate's least size is read, as its thickness"
            report.notice(column.place, message, column.field.name)


def _settings(
    tables: list[Table], general: Preamble, report: Report
) -> tuple[dict[str, Setting], dict[int, dict[str, Setting]]]:
    """Those of the whole file, and those of each sheet where several have tables."""
    preambles = {id(table.sheet): table.preamble for table in tables}
    of_job: dict[str, Setting] = {}
    of_sheets: dict[int, dict[str, Setting]] = {}
    for sheet, preamble in ((0, general), *preambles.items()):
        for setting in preamble.settings:
            local = sheet and len(preambles) > 1 and setting.name in SETTINGS
            first = (of_sheets.setdefault(sheet, {}) if local else of_job).setdefault(setting.name, setting)
            if _value(first) == _value(setting):
                continue
            message = f"{quoted(setting.value)} disagrees with {quoted(first.value)} at {first.place}"
            if setting.name in SETTINGS:
                report.problem(setting.place, message, setting.name)
            else:
                report.notice(setting.place, f"{message}, and that is used", setting.name)
    return of_job, of_sheets


def _value(setting: Setting) -> Any:
    if setting.name not in SETTINGS:
        return setting.value
    return read_value(input_fields()[setting.name], setting.value, "US").value


def _values(settings: dict[str, Setting]) -> dict[str, Any]:
    return {name: _value(setting) for name, setting in settings.items()}


def _connections(
    tables: list[Table], of_sheets: dict[int, dict[str, Setting]], values: dict[str, Any], report: Report
) -> list[Scheduled]:
    gathered = gather(tables, report)
    if len(gathered) > limits.CONNECTIONS:
        raise InputError.of(f"a job may have at most {limits.CONNECTIONS:,} connections", file=report.file)
    connections, strays = [], []
    linked = any(table.member_columns for table in tables)
    has_schedule = not all(table.holds_only_loads for table in tables)
    for rows in gathered:
        scheduled = Scheduled(rows)
        if has_schedule and all(
            (linked or table.of_member) and table.holds_only_loads for table, _ in rows.rows
        ):
            strays.append(rows)
        elif all(_lists_passages(table) for table, _ in rows.rows):
            message = f"{rows.id} is not in the schedule, so its scanned passages are not read"
            report.notice(scheduled.locate(("id",)), message)
        else:
            scheduled.read(of_sheets, values, report)
            connections.append(scheduled)
    if strays:
        report.notice(
            Place(sheet=strays[0].rows[0][0].sheet.name), not_scheduled([rows.id for rows in strays])
        )
    return connections


def _lists_passages(table: Table) -> bool:
    return ("scanned", "readings", 0, "page") in table.by_path and ("type",) not in table.by_path
