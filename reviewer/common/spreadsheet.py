"""What every workbook that we write shares: its look, text that stays text, and the same bytes each time."""

import datetime
import io
import re
import zipfile
from collections.abc import Iterator, Sequence
from itertools import count
from math import ceil
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import Cell
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet._write_only import WriteOnlyWorksheet
from openpyxl.worksheet._writer import WorksheetWriter
from openpyxl.writer.excel import ExcelWriter

_LONGEST_TEXT = 32_767  # Excel's limit for a cell
_LINE_HEIGHT, _TALLEST_ROW = 15, 409  # in points
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LIKE_AN_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
_ZIP_EPOCH = (1980, 1, 1, 0, 0, 0)


def fill(color: str) -> PatternFill:
    return PatternFill("solid", start_color=color, end_color=color)


class _HeldRows(WorksheetWriter):
    def cleanup(self) -> None:
        """There is no file to remove."""


class _HeldSheet(WriteOnlyWorksheet):
    """openpyxl's own keeps its rows in a temporary file, where a confidential job does not belong."""

    def _get_writer(self) -> None:
        sheet: Any = self
        if sheet._writer is None:
            sheet._writer = _HeldRows(sheet, io.BytesIO())
            sheet._writer.write_top()


class _SteadyArchive(zipfile.ZipFile):
    """Takes a sheet from memory, and stamps no part with the time of day."""

    def write(self, filename: Any, arcname: Any = None, *_: Any, **__: Any) -> None:
        with filename as rows:
            self.writestr(arcname, rows.getvalue())

    def writestr(self, zinfo_or_arcname: Any, data: Any, *_: Any, **__: Any) -> None:
        part = zipfile.ZipInfo(zinfo_or_arcname, _ZIP_EPOCH)
        part.create_system = 0
        super().writestr(part, data, zipfile.ZIP_DEFLATED)


class Book:
    """Written row by row, so that a large job needs little memory."""

    def __init__(self) -> None:
        self.workbook = Workbook(write_only=True)
        self._styles: dict[str, Any] = {}
        self._widths: dict[str, Sequence[float]] = {}
        self._numbers: dict[str, Iterator[int]] = {}
        self.add_heading_style("heading", "1F3A5F")
        self.add_style("label", font=Font(name="Calibri", size=11, bold=True))
        self.add_style("prose")

    def add_heading_style(self, name: str, color: str) -> None:
        self.add_style(
            name,
            font=Font(name="Calibri", size=11, bold=True, color="FFFFFF"),
            fill=fill(color),
            alignment=Alignment(wrap_text=True, horizontal="center", vertical="center"),
            border=Border(right=Side("thin", color="FFFFFF")),
        )

    def add_style(self, name: str, **look: Any) -> None:
        usual: dict[str, Any] = {
            "font": Font(name="Calibri", size=11),
            "alignment": Alignment(wrap_text=True, vertical="top"),
            "border": Border(bottom=Side("thin", color="D9D9D9")),
        }
        style = NamedStyle(f"Weld {name}", **(usual | look))
        self.workbook.add_named_style(style)
        self._styles[name] = style

    def sheet(
        self, name: str, widths: Sequence[float], *, freeze: str | None = None, one_page_wide: bool = True
    ) -> Any:
        workbook: Any = self.workbook
        sheet: Any = _HeldSheet(workbook, name)
        workbook._add_sheet(sheet)
        for column, width in enumerate(widths, 1):
            sheet.column_dimensions[get_column_letter(column)].width = width
        self._widths[name], self._numbers[name] = widths, count(1)
        sheet.freeze_panes = freeze
        sheet.page_setup.orientation = "landscape"
        if one_page_wide:
            sheet.sheet_properties.pageSetUpPr.fitToPage = True
            sheet.page_setup.fitToHeight = 0
        return sheet

    def cell(self, sheet: Any, value: object, style: str) -> Cell:
        cell: Any = WriteOnlyCell(sheet)
        if isinstance(value, str):
            cell.value = safe_text(value)
            cell.data_type = "s"  # openpyxl would take =A1 for a formula, and #REF! for an error
        else:
            cell.value = value
        cell._style = self._styles[style].as_tuple()  # setting `style` searches every named style each time
        written: Cell = cell
        return written

    def row(self, sheet: Any, values: Sequence[object], styles: str | Sequence[str]) -> None:
        """A row that is tall enough for its text. Not every spreadsheet program fits one on opening."""
        widths, number = self._widths[sheet.title], next(self._numbers[sheet.title])
        lines = max((_lines(entry, width) for entry, width in zip(values, widths, strict=False)), default=1)
        if lines > 1:
            sheet.row_dimensions[number].height = min(_TALLEST_ROW, lines * _LINE_HEIGHT + 3)
        each_style = [styles] * len(values) if isinstance(styles, str) else styles
        sheet.append([self.cell(sheet, *pair) for pair in zip(values, each_style, strict=True)])

    def to_bytes(self, title: str, date: datetime.date | None = None) -> bytes:
        properties = self.workbook.properties
        properties.title, properties.creator = title, "weld-reviewer"
        moment = (
            datetime.datetime(date.year, date.month, date.day) if date else datetime.datetime(*_ZIP_EPOCH)
        )
        properties.created = properties.modified = moment
        self.workbook.calculation.fullCalcOnLoad = False
        content = io.BytesIO()
        # Workbook.save would stamp the time of day on the properties.
        ExcelWriter(self.workbook, _SteadyArchive(content, "w")).save()
        return content.getvalue()


def _lines(value: object, width: float) -> int:
    if not isinstance(value, str):
        return 1
    return sum(1 if len(line) < width else ceil(len(line) / (width - 2)) for line in value.split("\n"))


def safe_text(text: str) -> str:
    return _LIKE_AN_ESCAPE.sub("_x005F_", _NOT_XML.sub("\ufffd", text))[:_LONGEST_TEXT]
