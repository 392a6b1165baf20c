"""Text with commas, semicolons or tabs between its cells."""

import csv
import io
import re
from itertools import islice

from reviewer.common import limits
from reviewer.common.problems import InputError
from reviewer.fields.values import Unreadable
from reviewer.intake.faults import Place
from reviewer.intake.schedule.headings import read_heading
from reviewer.intake.schedule.sheet import Row, Sheet, trimmed

_DELIMITERS = ",;\t|"
_LINES_SAMPLED = 100
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*\n', re.IGNORECASE)  # a first line that Excel obeys and hides
_ERROR = re.compile(r"#(REF!|VALUE!|DIV/0!|NAME\?|NUM!|NULL!|N/A|SPILL!|CALC!|#+)")
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')


def read_delimited(name: str, text: str) -> Sheet:
    declared = _DECLARED.match(text)
    if declared:
        text = text[declared.end() :]
    delimiter = declared[1] if declared and declared[1] in _DELIMITERS else _delimiter(text)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    rows: list[Row] = []
    first_line = line = 2 if declared else 1
    try:
        for number, record in enumerate(reader, 1):
            cells = [_cell(typed) if typed else None for typed in record]
            if any(cells):
                rows.append(Row(number, cells, line))
                if message := _past_limit(len(rows), cells):
                    raise InputError([Place(line).problem(message, name)])
            line = first_line + reader.line_num
    except csv.Error as error:
        message = (
            "a quotation mark in this row does not close its cell; inside quotes, double an inch mark"
            if "limit" not in str(error)
            else "a cell in this row is far too long; look for a quotation mark that is not closed"
        )
        raise InputError([Place(line).problem(message, name)]) from None
    return Sheet(None, rows, "us" if delimiter == "," else "either", delimiter)


def _past_limit(rows: int, cells: list[object]) -> str | None:
    if rows > limits.ROWS:
        return f"a schedule may have at most {limits.ROWS:,} rows; split the job"
    if any(cells[limits.COLUMNS :]):
        return f"a schedule may have at most {limits.COLUMNS:,} columns"
    return None


def _cell(written: str) -> object:
    text = written.strip() if written.isascii() else trimmed(written)
    if text and text[0] in "#=":
        if _ERROR.fullmatch(text):
            return Unreadable(f"the spreadsheet saved {text} here; mend the cell and save it again")
        if kept := _KEPT_AS_TEXT.fullmatch(text):
            return trimmed(kept[1])
    return text or None


def _delimiter(text: str) -> str:
    """The one that makes the most headings of one line. Counting marks would be misled by decimal commas."""
    lines = [line[:20_000] for line in islice(filter(str.strip, io.StringIO(text)), _LINES_SAMPLED)]

    def headings(delimiter: str) -> tuple[int, int]:
        """Where none is known, as in an analysis program's table, the one that makes the most words."""
        rows = [next(csv.reader([line], delimiter=delimiter)) for line in lines if delimiter in line]
        return (
            max((sum(read_heading(cell) is not None for cell in row) for row in rows), default=0),
            max((sum(cell.strip()[:1].isalpha() for cell in row) for row in rows), default=0),
        )

    return max(_DELIMITERS, key=headings)
