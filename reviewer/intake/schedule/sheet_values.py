"""Fields that a title block gives once for every row, such as the electrode."""

from collections.abc import Iterator
from typing import NamedTuple

from reviewer.common.messages import quoted
from reviewer.fields.quantities import Notation
from reviewer.fields.values import is_free_text, read_value
from reviewer.intake.faults import Place
from reviewer.intake.schedule.cells import as_written
from reviewer.intake.schedule.headings import Heading, read_heading
from reviewer.intake.schedule.report import Report


class SheetValue(NamedTuple):
    label: str
    heading: Heading
    cell: object
    place: Place

    @property
    def written(self) -> object:
        return as_written(self.cell, self.heading.name.field, Notation(self.heading.measure))


def field_heading(label: str) -> Heading | None:
    """Titles and references describe the sheet itself, so free text is never taken for a field."""
    heading = read_heading(label.rstrip(": "))
    if heading is None or (field := heading.name.field).name.startswith(("scanned.", "comments.")):
        return None
    return None if is_free_text(field) else heading


def is_clear(value: SheetValue) -> bool:
    """Whether the label has one meaning outside a table, and its value suits it."""
    heading, field = value.heading, value.heading.name.field
    if (
        heading.name.presumed
        or heading.sign
        or heading.remark
        or heading.method
        or len(value.label.rstrip(": ")) < 3
    ):
        return False
    return any(read_value(field, value.written, system).value is not None for system in ("US", "SI"))


def usable(values: list[SheetValue], report: Report) -> Iterator[SheetValue]:
    """Those that are clear. The user is told what became of each one."""
    first: dict[tuple[str, int], SheetValue] = {}
    for value in values:
        name = value.heading.name.field.name
        said = f"{quoted(value.label)} with {quoted(value.cell)}"
        if not is_clear(value):
            report.notice(value.place, f"{said} is not read; if it applies to the rows, give it a column")
        elif (earlier := first.setdefault((name, value.heading.item), value)) is value:
            report.notice(value.place, f"{said} is used wherever a row gives none", name)
            yield value
        elif earlier.written != value.written:
            report.problem(value.place, f"{said} disagrees with {earlier.place}; keep one", name)
