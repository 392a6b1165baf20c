"""What cannot all be true of one connection: its rows against each other, and against their headings."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from reviewer.common.messages import quoted
from reviewer.fields.flat import KeyPath
from reviewer.fields.values import read_value
from reviewer.intake.faults import Fault
from reviewer.intake.schedule.columns import Column
from reviewer.intake.schedule.headings import Heading, known
from reviewer.intake.schedule.sheet import Row, Shown
from reviewer.intake.schedule.tables import Table
from reviewer.model.units import UnitSystem
from reviewer.reference.connection_types import connection_types

Cell = tuple[Table, Row, Column]


def disagreement(first: Cell, later: Cell, system: UnitSystem) -> Fault | None:
    cells = [row.cells[column.index] for _, row, column in (first, later)]
    places = [table.sheet.place(row, column.index) for table, row, column in (first, later)]
    one, other = (read_value(c.field, c.written(row.cells[c.index]), system) for _, row, c in (first, later))
    path = later[2].path
    if other.error and other.error != one.error:
        return Fault(path, other.error, places[1])
    if one.error or other.error or one.value == other.value:
        return None
    said = [quoted(cell.text if isinstance(cell, Shown) else cell) for cell in cells]
    hint = "rows with one id may differ only in their loads"
    if path[0] == "whitmore":
        hint = "a second brace has its own columns, such as Whitmore 2 gap"
    return Fault(path, f"{said[1]} disagrees with {said[0]} at {places[0]}; {hint}", places[1])


def eccentricity_faults(loads: Sequence[dict[str, Any]]) -> Iterator[Fault]:
    """It looks like geometry, which need only be given once, but it belongs to a load case."""
    for index, load in enumerate(loads) if any("eccentricity" in load for load in loads) else ():
        if "shear" in load and not load.keys() & {"eccentricity", "moment"}:
            message = "empty, though another load case has one; repeat it here, or type 0 or a dash"
            yield Fault(("loads", index, "eccentricity"), message)


def plate_faults(kind: str, labels: Iterable[tuple[KeyPath, str, Heading]]) -> Iterator[Fault]:
    doubtful = connection_types()[kind].plate_is_support or kind in known()["plate_may_be_support"]
    for path, label, heading in labels if doubtful else ():
        if heading.name.plate and path[0] == "element":
            message = (
                f"in the type {kind} the plate is usually the support, so {quoted(label)} could mean "
                f"either part; head it Element {path[-1]} or Support {path[-1]}"
            )
            yield Fault(path, message)


def load_fault(rows: list[tuple[Table, Row]], kind: str | None, method: str | None) -> Fault | None:
    for table, row in rows:
        for column in table.for_one_method if method else ():
            if column.heading.method != method and row.cell(column.index) is not None:
                message = (
                    f"{quoted(column.text)} names a load for {column.heading.method}, "
                    f"and the design method is {method}; change one of them"
                )
                return Fault(("loads",), message, table.sheet.place(row, column.index))
        for column in table.for_some_types if kind else ():
            if kind not in column.heading.types and row.cell(column.index) is not None:
                message = (
                    f"on a {kind}, {quoted(column.text)} could act along the weld or across it; "
                    "head it Shear or Axial force, or say which with --column"
                )
                return Fault(("loads",), message, table.sheet.place(row, column.index))
    return None


def sides_doubt(kind: str) -> str | None:
    """Why "both sides" in a callout cannot be taken for weld.sides, which would double the weld."""
    traits = connection_types()[kind]
    if traits.joint == "plate_edge" or traits.always_both_sides:
        return None
    return (
        f"on a {kind} this could count its lines of weld or the faces of its support; "
        "give the size alone, and the faces in a Sides column"
    )
