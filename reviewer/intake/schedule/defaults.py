"""What a connection takes from outside its own cells, and where that was written."""

from collections.abc import Iterator
from typing import Any

from reviewer.common.messages import quoted
from reviewer.fields.choices import joint_of
from reviewer.fields.flat import KeyPath
from reviewer.intake.faults import Place
from reviewer.intake.schedule.report import Report
from reviewer.intake.schedule.sheet import Row
from reviewer.intake.schedule.statements import type_named
from reviewer.intake.schedule.tables import Table
from reviewer.reference.connection_types import connection_types


def type_from_titles(table: Table, row: Row, report: Report) -> tuple[object, Place] | None:
    """From the section that the row is in, or else the table's title or the sheet's name."""
    if table.holds_only_loads:
        return None
    sections = [(text, place) for number, text, place in table.sections if number < row.number]
    titles = sections[-1:] if any(type_named(text) for _, text, _ in table.sections) else table.titles
    named = [(kind, text, place) for text, place in titles if (kind := type_named(text))]
    if len({kind for kind, _, _ in named}) != 1:
        return None
    kind, text, place = named[0]
    if not report.has_noted(place, "type"):
        report.notice(
            place, f"{quoted(text)} was taken to mean that the rows under it are of type {kind}", "type"
        )
    return kind, place


def values_from_notes(
    table: Table, kind: object, data: dict[str, Any]
) -> Iterator[tuple[KeyPath, object, Place]]:
    """A general note is not applied to a connection of which it may not be true."""
    element, weld = data.get("element", {}), data.get("weld", {})
    plate_is_element = joint_of(kind) and not connection_types()[str(kind)].plate_is_support
    applies = {
        "element.grade": plate_is_element and not element.keys() & {"shape", "Fy", "Fu"},
        "weld.sides": joint_of(kind) == "plate_edge" and "kind" not in weld,
        "weld.size": "kind" not in weld,
    }
    for name, said in table.preamble.statements.values.items():
        if applies.get(name, True):
            yield tuple(name.split(".")), said.value, said.place
