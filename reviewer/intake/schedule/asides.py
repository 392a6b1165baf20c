"""The rows under the headings that are no connection: notes, totals, footers and what is struck out."""

import re

from reviewer.common.messages import quoted
from reviewer.fields.catalogue import input_fields
from reviewer.fields.values import read_value
from reviewer.intake.faults import Place
from reviewer.intake.schedule.cells import shown_text
from reviewer.intake.schedule.heading_rows import HeadingRows
from reviewer.intake.schedule.headings import known
from reviewer.intake.schedule.report import Report, listed
from reviewer.intake.schedule.settings import Preamble, has_setting, has_sheet_value
from reviewer.intake.schedule.sheet import STRUCK, Merged, Row, Sheet, text_of
from reviewer.intake.schedule.statements import Line

_STARTS_AS_NUMBER = re.compile(r"[-+]?\.?\d")
_LIKE_A_MARK = re.compile(r"(?=.*\d)[^\s:#]{1,20}")
_TOTALS = re.compile(r"(grand |sub-?)?totals?:?|sum:?|max(imum)?:?", re.IGNORECASE)
_BULLET = re.compile(r"\(?(\d{1,2}|[a-z])[.)]|[*•†]+|notes? ?\d*[.:]?", re.IGNORECASE)
_START = 100  # characters, which are enough to tell prose from a mark
_WORDS = re.compile(r"[^\W\d]{3}.* .*[^\W\d]{2}|\d(st|nd|rd|th) \w", re.IGNORECASE)


def has_number(row: Row) -> bool:
    return any(
        type(c) is float or (type(c) is str and _STARTS_AS_NUMBER.match(c)) for c in reversed(row.cells)
    )


class RowSorter:
    """Parts one table's rows from its asides, of which the user is told."""

    def __init__(self, sheet: Sheet, top: HeadingRows, preamble: Preamble, report: Report) -> None:
        self._sheet, self._preamble, self._report = sheet, preamble, report
        fields = {n: title.heading.name.field for n, title in enumerate(top.titles) if title.heading}
        self._read = list(fields)
        self._ids = [n for n, field in fields.items() if field.name == "id"]
        self._types = [n for n, field in fields.items() if field.name == "type"]
        self._loads = [n for n, field in fields.items() if field.list_name]
        self._under_notes = False
        self.sections: list[tuple[int, str, Place]] = []  # each title between rows, by its row's number

    def connection_rows(self, rows: list[Row], *, alone: bool) -> list[Row]:
        """Only the table that is `alone` on its sheet has a foot that speaks for the whole sheet."""
        end = len(rows)
        while alone and end and (self._is_labelled(rows[end - 1]) or self._is_note(rows[end - 1])):
            end -= 1
        kept: list[Row] = []
        struck = []
        for index, row in enumerate(rows):
            if self._sheet.has_struck and self._is_struck(row, rows[index - 1] if index else None):
                struck.append(row.number)
            elif index >= end and self._is_labelled(row):
                self._preamble.add(self._sheet, [row])
            elif self._is_total(row):
                self._pass_over(row)
            elif _is_full(row) or not self._is_aside(row, at_foot=index >= end):
                kept.append(row)
        if struck:
            message = f"struck through, and so not read: {listed('row', struck)}"
            self._report.notice(Place(sheet=self._sheet.name), message)
        return kept

    def _is_aside(self, row: Row, *, at_foot: bool) -> bool:
        filled = row.filled()
        place = self._sheet.place(row, filled[0][0])
        if len(filled) <= 2 and has_setting(row):
            message = "a setting below the headings might be meant for only some rows; move it above them"
            self._report.problem(place, f"{message}, or give it a column")
        elif self._is_note(row) or self._is_void(row):
            text = self._pass_over(row)
            self._preamble.lines.append(Line(text, place, at_foot))
            self.sections.append((row.number, text, place))
            self._under_notes |= text.lower().rstrip(":").endswith("notes")
        else:
            return False
        return True

    def _pass_over(self, row: Row) -> str:
        filled = row.filled()
        self._preamble.remarks += [(str(cell), self._sheet.place(row, n)) for n, cell in filled]
        shown = filled[:1] if self._is_total(row) else filled
        text = " ".join(shown_text(cell) for _, cell in shown)
        place = self._sheet.place(row, filled[0][0])
        self._report.notice(place, f"this row, {quoted(text)}, is not read as a connection")
        return text

    def _is_note(self, row: Row) -> bool:
        """Or a section's title. A lone mark or load is not one: it is a row with too little in it."""
        *before, (column, cell) = row.filled()
        if len(before) > 1 or not isinstance(cell, str):
            return False
        if before:
            bullet = shown_text(before[0][1])
            numbered = _BULLET.fullmatch(bullet) or (self._under_notes and bullet.isdecimal())
            return bool(numbered and _WORDS.search(cell[:_START])) and not self._has_type(row)
        if row.cell(column + 1) is Merged.COVERED and column not in self._loads:
            return True
        if _LIKE_A_MARK.fullmatch(cell) or (column in self._loads and column > 0):
            return False
        return column in self._ids or column == 0 or not has_number(row) or bool(_WORDS.search(cell[:_START]))

    def _is_void(self, row: Row) -> bool:
        """A mark with only "not used" beside it."""
        others = [shown_text(cell) for column, cell in row.filled() if column not in self._ids]
        return len(others) == 1 and re.fullmatch(known()["void_words"], others[0].lower()) is not None

    def _is_labelled(self, row: Row) -> bool:
        """As a title block's row is, which some offices put at the foot."""
        column, first = row.filled()[0]
        if not isinstance(first, str) or self._has_type(row) or self._is_total(row) or column in self._loads:
            return False
        start = Row(row.number, [cell for _, cell in row.filled()[:2]])
        signed = re.fullmatch(known()["sign_off"], first.lower()) and len(row.filled()) > 1
        return bool(signed) or (
            not _LIKE_A_MARK.fullmatch(first) and (has_setting(start) or has_sheet_value(start))
        )

    def _has_type(self, row: Row) -> bool:
        return any(read_value(input_fields()["type"], text_of(row.cell(n)), "US").value for n in self._types)

    def _is_total(self, row: Row) -> bool:
        label = next((text for n in (*self._ids, 0) if (text := text_of(row.cell(n)))), "")
        return _TOTALS.fullmatch(label) is not None and not any(row.cell(n) for n in self._types)

    def _is_struck(self, row: Row, above: Row | None) -> bool:
        """All that is read of it, but for what is merged down from the row above."""
        if STRUCK not in row.cells:
            return False
        cells = [(n, row.cell(n)) for n in self._read if row.cell(n) not in (None, Merged.COVERED)]
        standing = [n for n, cell in cells if cell is not STRUCK]
        if not standing:
            return bool(cells) or all(cell is STRUCK for _, cell in row.filled())
        return (
            any(n in self._loads for n, _ in cells)
            and above is not None
            and all(n not in self._loads and row.cell(n) == above.cell(n) for n in standing)
            and all(n in self._loads or n in standing for n, _ in cells)
        )


def _is_full(row: Row) -> bool:
    return len(row.cells) - row.cells.count(None) - row.cells.count(Merged.COVERED) > 2
