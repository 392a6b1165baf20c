"""The sheets of an .xlsx file, as the values that Excel last stored."""

import datetime
import re
import zipfile
import zlib
from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from functools import lru_cache, reduce
from xml.etree.ElementTree import Element, ParseError

from reviewer.common import limits
from reviewer.common.messages import printable
from reviewer.common.problems import InputError
from reviewer.fields.dates import DateCell
from reviewer.fields.values import Unreadable
from reviewer.intake.faults import Place
from reviewer.intake.schedule.annotations import annotations
from reviewer.intake.schedule.package import (
    Package,
    Refused,
    SheetPart,
    is_on,
    plain_text,
    rich_text,
)
from reviewer.intake.schedule.sheet import STRUCK, Merged, Row, Sheet

_NO_VALUE = Unreadable(
    "this formula has no stored value; open the workbook in Excel, let it calculate, and save it"
)
_RANGE = re.compile(r"([A-Z]+)(\d+):([A-Z]+)(\d+)")
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    ParseError,
    LookupError,
    ValueError,
    EOFError,
    RuntimeError,
    OSError,
)


def read_workbook(name: str, content: bytes) -> list[Sheet]:
    try:
        reader = _Reader(name, Package(content))
        return [reader.sheet(sheet) for sheet in reader.package.sheets]
    except Refused as error:
        raise InputError.of(str(error), file=name) from None
    except _DAMAGE:
        message = "this is not an .xlsx workbook, or it is damaged; open it in Excel and save it as .xlsx"
        raise InputError.of(message, file=name) from None


@dataclass
class _Reader:
    file: str
    package: Package
    _cells: int = 0
    _has_formula: bool = False

    def sheet(self, part: SheetPart) -> Sheet:
        sheet = Sheet(printable(part.name), [], hidden=part.hidden)
        if part.hidden:
            return sheet
        number, self._has_formula = 0, False
        for element in self.package.records(part.part, "*/{*}sheetData"):
            if element.tag.endswith("}row"):
                number = int(element.get("r") or number + 1)
                self._add_row(sheet, number, element)
        root = element
        self._spread(sheet, [merged.attrib["ref"] for merged in root.iterfind("{*}mergeCells/*")])
        for columns in root.iterfind("{*}cols/*"):
            if is_on(columns, "hidden"):
                last = min(int(columns.attrib["max"]), limits.COLUMNS)
                sheet.hidden_columns.update(range(int(columns.attrib["min"]) - 1, last))
        if self._has_formula and self.package.manual:
            message = "calculation is set to manual, so the stored values of formulas may be out of date"
            sheet.notices.append(Place(sheet=sheet.name).problem(message, self.file))
        notes = annotations(self.package, part.part, sheet.name)
        sheet.notices += (place.problem(message, self.file) for place, message in notes)
        return sheet

    def _add_row(self, sheet: Sheet, number: int, element: Element) -> None:
        cells: list[object] = []
        column = -1
        space = element.tag.removesuffix("row")
        tags = f"{space}v", f"{space}f", f"{space}is"
        for child in element:
            reference = child.get("r")
            column = _column(reference.rstrip("0123456789")) if reference else column + 1
            if len(child) and (value := self._value(child, tags)) is not None:
                if column >= limits.COLUMNS:
                    raise Refused(f"sheet {sheet.name} has more than {limits.COLUMNS:,} columns")
                if column != len(cells):
                    if column < len(cells):
                        raise ValueError("cells out of order")
                    cells += [None] * (column - len(cells))
                cells.append(value)
                if value is STRUCK:
                    sheet.has_struck = True
        if not cells:
            return
        sheet.rows.append(Row(number, cells))
        if is_on(element, "hidden"):
            sheet.hidden_rows.add(number)
        if len(sheet.rows) > limits.ROWS:
            raise Refused(f"sheet {sheet.name} has more than {limits.ROWS:,} rows; split the job")
        self._count(len(cells))

    def _value(self, cell: Element, tags: tuple[str, str, str]) -> object:
        kind, stored = cell.get("t"), cell.findtext(tags[0])
        if cell[0].tag == tags[1]:
            self._has_formula = True
            if (
                stored is None
                or (not stored and kind != "str")
                or (stored == "0" and self.package.uncalculated)
            ):
                return _NO_VALUE
        style = self.package.styles.get(cell.get("s"))
        value: object
        if kind == "inlineStr":
            inline = cell.find(tags[2])
            value = None if inline is None else rich_text(inline)
        elif not stored:
            return None
        elif kind == "s":
            value = self.package.strings[int(stored)]
        elif kind is None or kind == "n":
            value = style.present(float(stored)) if style and style.present else float(stored)
        else:
            value = _rare_value(kind, stored)
        return STRUCK if style and style.struck and value is not None else value

    def _spread(self, sheet: Sheet, merged: list[str]) -> None:
        """A merged cell's value belongs to each row that it spans, but to only one column."""
        numbers = [row.number for row in sheet.rows]
        for found in filter(None, map(_RANGE.fullmatch, merged)):
            left, right = _column(found[1]), min(_column(found[3]), limits.COLUMNS - 1)
            rows = sheet.rows[bisect_left(numbers, int(found[2])) : bisect_right(numbers, int(found[4]))]
            if not rows or rows[0].number != int(found[2]) or (value := rows[0].cell(left)) is None:
                continue
            self._count(len(rows) * (right - left + 1))
            for row in rows:
                row.cells.extend([None] * (right + 1 - len(row.cells)))
                row.cells[left : right + 1] = [value, *[Merged.COVERED] * (right - left)]

    def _count(self, cells: int) -> None:
        self._cells += cells
        if self._cells > limits.CELLS:
            raise Refused(f"this workbook has more than {limits.CELLS:,} cells; split the job")


def _rare_value(kind: str, stored: str) -> object:
    if kind == "b":
        return stored in ("1", "true")
    if kind == "e":
        return Unreadable(f"this cell shows the error {printable(stored[:20])}; mend it in Excel")
    if kind == "d" and re.match(r"\d{4}-", stored):
        return DateCell(datetime.date.fromisoformat(stored[:10]))
    return plain_text(stored)


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return reduce(lambda total, letter: total * 26 + ord(letter) - ord("A") + 1, letters, 0) - 1
