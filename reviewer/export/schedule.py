"""Entries as a workbook that the schedule reader takes: a row for each load case."""

import re
from collections.abc import Iterator
from typing import Any

from openpyxl.comments import Comment
from openpyxl.styles import Alignment
from openpyxl.utils import get_column_letter

from reviewer.common.spreadsheet import Book, fill, safe_text
from reviewer.export.entries import MAIN_FIELDS, Entries, Entry, flattened
from reviewer.export.guidance import add_guide, add_lists, add_project, heading_unit, validation
from reviewer.fields.catalogue import InputField, find_field, input_fields
from reviewer.fields.measures import bare_measure
from reviewer.fields.say_sheet import add_say_sheet
from reviewer.intake.schedule.headings import written_heading
from reviewer.model.units import Unit, UnitSystem

_Line = dict[str, Entry]  # one row, by dotted name; only a brace after the first keeps its index
_SPARE_ROWS = 2_000  # that have drop-downs, below the last one written
_EXACT_DIGITS = 15  # of a number in Excel
_ALWAYS = ("id", "loads.name", *(name for name in MAIN_FIELDS if name != "design_method"))
_OF_THE_JOB = ("design_method", "edition", "units")
_READINGS = ("field", "page", "passage", "standing", "ocr")
# The order of the columns: what nearly every connection needs comes first.
_FIRST = (
    *("id", "scanned.confirmed", "type", "description", "design_method"),
    *("element.thickness", "element.grade", "element.shape"),
    *("support.shape", "support.part", "support.thickness", "support.grade"),
    *("weld.size", "weld.length", "weld.sides", "weld.electrode", "weld.shape", "weld.leg", "weld.spacing"),
    *("loads.name", "loads.shear", "loads.axial", "loads.moment", "loads.eccentricity"),
)
_CENTERED = Alignment(horizontal="center")
_SHADES = {
    "facts": "555555",
    "element": "2F5D8A",
    "support": "3B6E63",
    "weld": "7A4B2A",
    "loads": "5B4A82",
    "calc": "7A2F3F",
}
_WIDTHS = {"id": 14, "type": 17, "description": 32, "loads.name": 16, "weld.segments": 30, "scanned.file": 22}


def schedule_bytes(entries: Entries, *, every_column: bool = False) -> bytes:
    system: UnitSystem = entries["units"].text
    connections = entries["connections"]
    book = _book()
    lines = [line for connection in connections for line in _lines(connection, system)]
    names = _column_names(lines, every_column)
    fields = [find_field(name) or input_fields()["id"] for name in names]
    widths = [_WIDTHS.get(name, 15) for name in names]
    sheet = book.sheet("Connections", widths, freeze="B2", one_page_wide=False)
    sheet.print_title_rows, sheet.print_title_cols = "1:1", "A:A"
    sheet.row_dimensions[1].height = 50
    for column, field in enumerate(fields, 1):
        letter = get_column_letter(column)
        sheet.column_dimensions[letter].number_format = "@" if _is_text(field) else "General"
        sheet.column_dimensions[letter].alignment = _CENTERED
        rule = validation(field)
        rule.add(f"{letter}2:{letter}{len(lines) + _SPARE_ROWS}")
        sheet.data_validations.append(rule)
    columns = list(zip(names, fields, strict=True))
    sheet.append([book.cell(sheet, _heading(n, f, system), _heading_style(n)) for n, f in columns])
    for line in lines:
        sheet.append([_cell(book, sheet, line[name]) if name in line else None for name in names])
    add_project(book, entries)
    says = [
        {"id": connection["id"].text, **{name: entry.text for name, entry in flattened(say, "comments.")}}
        for connection in connections
        for say in connection.get("comments", ())
    ]
    if says or every_column:
        add_say_sheet(book, says)
    _add_readings(book, connections)
    add_guide(book, list(dict.fromkeys(fields)))
    add_lists(book)
    return book.to_bytes("Connection schedule")


def _book() -> Book:
    book = Book()
    for group, color in _SHADES.items():
        book.add_heading_style(group, color)
    for name, code in (("text", "@"), ("number", "General")):
        book.add_style(name, number_format=code, alignment=_CENTERED, border=None)
        book.add_style(f"missing {name}", number_format=code, alignment=_CENTERED, fill=fill("FFF2CC"))
    return book


def _lines(connection: Entries, system: UnitSystem) -> Iterator[_Line]:
    """The first row has everything. A later one has the id and its load case."""
    own: UnitSystem = connection["units"].text if "units" in connection else system
    line = {
        name.replace("whitmore.0.", "whitmore."): entry
        for name, entry in flattened({key: inner for key, inner in connection.items() if key != "loads"})
        if entry.field.list_name not in ("scanned.readings", "comments")
    }
    loads = connection.get("loads") or [{}]
    for load in loads:
        line |= dict(flattened(load, "loads."))
        if any("eccentricity" in load for load in loads):
            line.setdefault("loads.eccentricity", Entry(input_fields()["loads.eccentricity"], "-"))
        yield line if own == system else {name: _with_unit(entry, own) for name, entry in line.items()}
        line = {"id": connection["id"]}


def _with_unit(entry: Entry, system: UnitSystem) -> Entry:
    """For a connection that is not in the units of the headings."""
    if entry.text is None or entry.field.unit is None or not heading_unit(entry.field, system):
        return entry
    unit = bare_measure(entry.field.unit, system).name
    return entry._replace(text=re.sub(r"(?<=\d)(?=[,;]|$)", f" {unit}", entry.text))


def _column_names(lines: list[_Line], every_column: bool) -> list[str]:
    used = set(_ALWAYS).union(*lines)
    if every_column:
        used |= {
            name
            for name in input_fields()
            if name not in _OF_THE_JOB and not name.startswith(("scanned.", "comments."))
        }
    order = list(dict.fromkeys((*_FIRST, *input_fields())))

    def position(name: str) -> tuple[int, int, int]:
        brace = re.fullmatch(r"whitmore\.(?:(\d+)\.)?(\w+)", name)
        if brace is None:
            return order.index(name), 0, 0
        return order.index("whitmore.width"), int(brace[1] or 0), order.index(f"whitmore.{brace[2]}")

    return sorted(used, key=position)


def _heading(name: str, field: InputField, system: UnitSystem) -> str:
    text, unit = written_heading(field), heading_unit(field, system)
    if name != field.name:
        text = text.replace("Whitmore", f"Whitmore {int(name.split('.')[1]) + 1}")
    return f"{text}\n({unit})" if unit else text


def _heading_style(name: str) -> str:
    group = name.partition(".")[0]
    return group if group in _SHADES else "heading"


def _is_text(field: InputField) -> bool:
    """Excel makes a date of 5/16 or 1-2, unless the cell is Text."""
    return field.kind != "quantity" or field.unit in (Unit.SIZE, Unit.LENGTH)


def _cell(book: Book, sheet: Any, entry: Entry) -> Any:
    style = "text" if _is_text(entry.field) else "number"
    unconfirmed = entry.field.name == "scanned.confirmed" and entry.text == "no"
    value: object = entry.text
    if entry.number is not None and len(entry.text or "") <= _EXACT_DIGITS:
        value = entry.number
    cell = book.cell(sheet, value, f"missing {style}" if value is None or unconfirmed else style)
    if entry.source:
        cell.comment = Comment(safe_text(entry.source), "weld-reviewer", height=110, width=340)
    return cell


def _add_readings(book: Book, connections: list[Entries]) -> None:
    readings = [
        (connection["id"], one)
        for connection in connections
        for one in connection.get("scanned", {}).get("readings", ())
    ]
    if not readings:
        return
    sheet = book.sheet("Scanned passages", (14, 26, 10, 100, 16, 12), freeze="A2")
    book.row(
        sheet,
        [
            written_heading(input_fields()[name])
            for name in ("id", *(f"scanned.readings.{key}" for key in _READINGS))
        ],
        "heading",
    )
    for name, reading in readings:
        book.row(
            sheet,
            [
                name.text,
                reading["field"].text,
                reading["page"].number,
                *(reading[key].text if key in reading else None for key in _READINGS[2:]),
            ],
            "prose",
        )
