"""Headings and callouts that are true of some connections and not of others."""

from collections.abc import Iterable, Iterator

from reviewer.common.messages import quoted
from reviewer.fields.flat import KeyPath
from reviewer.intake.faults import Fault
from reviewer.intake.schedule.headings import Heading
from reviewer.intake.schedule.sheet import Row
from reviewer.intake.schedule.tables import Table
from reviewer.reference.connection_types import connection_types


def plate_faults(kind: str, labels: Iterable[tuple[KeyPath, str, Heading]]) -> Iterator[Fault]:
    for path, label, heading in labels if connection_types()[kind].plate_is_support else ():
        if heading.name.plate:
            message = (
                f"in a {kind} the plate is usually the support, so {quoted(label)} could mean "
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
