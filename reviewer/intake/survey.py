"""A schedule's columns and what they may be said to mean, as data for a form."""

from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

from reviewer.common.messages import printable
from reviewer.common.problems import InputError
from reviewer.fields.catalogue import input_fields
from reviewer.fields.measures import DIMENSIONS
from reviewer.intake.column_sources import Columns, Told, is_column_file
from reviewer.intake.formats import read_sheets
from reviewer.intake.schedule.finding import tables_of
from reviewer.intake.schedule.headings import known, written_heading
from reviewer.intake.schedule.meanings import needs_sign, signs_of
from reviewer.intake.schedule.report import Report
from reviewer.intake.schedule.seen import SeenColumn


class ColumnChoice(NamedTuple):
    field: str
    heading: str
    group: str
    units: tuple[str, ...]
    signs: tuple[str, ...]
    needs_sign: bool


def column_choices() -> list[ColumnChoice]:
    return [
        ColumnChoice(
            name,
            written_heading(field),
            name.partition(".")[0].title() if "." in name else "Connection",
            tuple(known()["offered_units"].get(field.unit and DIMENSIONS[field.unit], ())),
            tuple(signs_of(field)),
            needs_sign(field),
        )
        for name, field in input_fields().items()
        if not name.startswith(("scanned.", "comments."))
    ]


def survey_columns(files: Iterable[tuple[str, bytes]], columns: Columns = None) -> list[SeenColumn]:
    """Every headed column of the schedules among these files. What is wrong with them is left to `load`."""
    files, told = list(files), Told()
    for name, content in (file for file in files if is_column_file(*file)):
        with suppress(InputError):
            told.add_file(name, content, None)
    with suppress(InputError):
        told.add(columns)
    seen: dict[tuple[str, str], SeenColumn] = {}
    for name, content in files:
        report = Report(printable(name))
        with suppress(InputError):
            tables_of(read_sheets(name, content) or (), told.column_map, report)
        seen |= {(name, column.key): column for column in report.columns}
    return list(seen.values())
