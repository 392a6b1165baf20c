"""Cells whose meaning changes once the rest of their connection is known."""

from typing import Any

from reviewer.fields.flat import KeyPath, place_value
from reviewer.fields.values import read_value
from reviewer.intake.schedule.conflicts import Cell, disagreement, plate_faults
from reviewer.intake.schedule.report import Report
from reviewer.model.units import UnitSystem

_ON_A_PLATE = ("lapped_member", "slotted_hss", "member_end")


def move_plates_to_support(data: dict[str, Any], cells: dict[KeyPath, Cell], kind: str | None) -> None:
    """Where the element is a shape that is welded to a plate, Gusset thickness can mean only one part."""
    element = data.get("element", {})
    for key in (
        [key for key in element if key != "shape"] if "shape" in element and kind in _ON_A_PLATE else ()
    ):
        name = cells["element", key][2].heading.name
        names_plate = name.plate and (name.guessed or not name.presumed)
        if names_plate and place_value(data, ("support", key), element[key]):
            cells["support", key] = cells.pop(("element", key))
            del element[key]


def give_up_bad_guesses(
    data: dict[str, Any],
    cells: dict[KeyPath, Cell],
    restated: list[tuple[Cell, Cell]],
    kind: str | None,
    system: UnitSystem,
    report: Report,
) -> None:
    """A column whose meaning is only a guess is no reason to refuse a file that once opened without it."""
    guessed = [path for path, (_, _, column) in cells.items() if column.heading.name.guessed]
    for path in (path for path in guessed if len(path) == 2):
        (table, row, column), part = cells[path], data[str(path[0])]
        faults = plate_faults(kind or "other", [(path, column.text, column.heading)])
        again = (disagreement(*pair, system) for pair in restated if pair[0][2].path == path)
        error = read_value(column.field, part[path[1]], system).error
        if reason := error or next((fault.message for fault in (*faults, *again) if fault), None):
            place = table.sheet.place(row, column.index)
            report.notice(place, f"this cell is not read: {reason}", column.field.name)
            del part[path[1]], cells[path]
            restated[:] = [pair for pair in restated if pair[0][2].path != path]
