"""What a connection takes from outside its own cells, and where that was written."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

from reviewer.common.messages import quoted
from reviewer.fields.catalogue import input_fields
from reviewer.fields.choices import joint_of
from reviewer.fields.flat import KeyPath
from reviewer.fields.values import read_value
from reviewer.intake.faults import Place
from reviewer.intake.schedule.cells import shown_text, stated_cells
from reviewer.intake.schedule.headings import known
from reviewer.intake.schedule.report import Report
from reviewer.intake.schedule.sheet import Row
from reviewer.intake.schedule.statements import type_named
from reviewer.intake.schedule.tables import Table
from reviewer.reference.connection_types import connection_types
from reviewer.reference.shapes import find_shape

_CELLS_TRIED = 20


def type_from_elsewhere(table: Table, row: Row, report: Report) -> tuple[object, Place] | None:
    """For a row that has none: from another column, its section, the table's title or the sheet's name."""
    if table.holds_only_loads:
        return None
    if table.types_in is None:
        table.types_in = list(islice(_columns_of_types(table), 1))
    if (found := next(iter(table.types_in), None)) and row.cell(found[0]) is not None:
        index, text, place = found
        if not report.has_noted(place, "type"):
            report.notice(
                place, f"{quoted(text)} was taken to give the type, since its cells are types", "type"
            )
        table.unread[:] = [other for other in table.unread if other.index != index]
        return shown_text(row.cell(index)), table.sheet.place(row, index)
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


def _columns_of_types(table: Table) -> Iterator[tuple[int, str, Place]]:
    others = [
        (o.index, o.title.text, o.place) for o in table.unread if o.title.text[:1] != "#" and not o.title.told
    ]
    others += [(c.index, c.text, c.place) for c in table.columns if c.path == ("description",)]
    for other in others if ("type",) not in table.by_path else ():
        cells = list(islice(stated_cells(table.rows, other[0]), _CELLS_TRIED))
        kinds = [read_value(input_fields()["type"], shown_text(cell), "US").value for cell in cells]
        if 2 * sum(kind not in (None, "other") for kind in kinds) > len(cells):
            yield other


def values_from_notes(
    table: Table, kind: object, data: dict[str, Any]
) -> Iterator[tuple[KeyPath, object, Place]]:
    """A general note is not applied to a connection of which it may not be true."""
    statements, weld = table.preamble.statements, data.get("weld", {})
    is_fillet = read_value(input_fields()["weld.kind"], weld.get("kind"), "US").value in (None, "fillet")
    applies = {"weld.sides": is_fillet and joint_of(kind) == "plate_edge", "weld.size": is_fillet}
    for name, said in statements.values.items():
        if not name.startswith("grade."):
            if applies.get(name, True):
                yield tuple(name.split(".")), said.value, said.place
            continue
        for owner in ("element", "support"):
            part = data.get(owner, {})
            if not part.keys() & {"Fy", "Fu"} and name == f"grade.{_family(owner, part, kind)}":
                yield (owner, "grade"), said.value, said.place


def _family(owner: str, part: dict[str, Any], kind: object) -> str | None:
    """As a note names it. A part with only a thickness may be a flange, unless its type makes it a plate."""
    if "shape" in part:
        name = read_value(input_fields()[f"{owner}.shape"], part["shape"], "US").value
        found = name and find_shape(name)
        if not found or (found.family == "W" and name[0] != "W") or name.startswith("Pipe"):
            return None
        return str(found.family.partition("_")[0])
    if not joint_of(kind) or kind in known()["plate_may_be_support"]:
        return None
    plate = "support" if connection_types()[str(kind)].plate_is_support else "element"
    return "plate" if owner == plate and (owner == "element" or (part and kind != "double_angle")) else None
