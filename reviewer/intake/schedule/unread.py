"""What is said of a column that gives no field."""

import re
from dataclasses import dataclass
from functools import cached_property

from reviewer.common.messages import either, nearest, quoted
from reviewer.fields.catalogue import input_fields
from reviewer.fields.values import Unreadable
from reviewer.intake.faults import Place
from reviewer.intake.schedule.cells import shown_text
from reviewer.intake.schedule.headings import (
    behind_hash,
    heading_key,
    known,
    names,
    split_unit,
    unit_in,
    written_heading,
)
from reviewer.intake.schedule.report import Report, listed
from reviewer.intake.schedule.sheet import Row, Sheet, Shown
from reviewer.intake.schedule.titles import Title

LEAVE_OUT = "or start the heading with # to leave the column out"

_DOTTED = re.compile(r"(element|support|weld|loads|whitmore|facts|calc|scanned|project)\.\w", re.IGNORECASE)
_ZERO = re.compile(r"[-+]?0*[.,]?0+")
_MOST_QUOTED = 10
_SEARCHED = 500  # characters of a remark


@dataclass
class Unread:
    index: int
    title: Title
    place: Place
    cells: list[object]  # those that are filled
    of_member: bool  # its table holds forces in a member's axes
    beside_loads: bool  # some other column is read as a force
    doubt: str | None = None  # why a heading that could be read is not
    names_cases: bool = False

    @cached_property
    def words(self) -> str:
        """Its heading without the unit."""
        readings = split_unit(self.title.text)
        return readings[-1][0] if readings else self.title.text

    @cached_property
    def may_be_load(self) -> bool:
        numeric = [
            str(cell)
            for cell in self.cells
            if isinstance(cell, float | Shown) or re.match(r"\W*\d", str(cell))
        ]
        measures = [measure for _, measure, _ in split_unit(self.title.text)[-1:]]
        measures += (unit_in(re.sub(r"^[\W\d]+", "", typed)) for typed in numeric[:20])
        key = heading_key(self.words)
        symbols = (key, *re.findall(r"[^\W_]{2,}", self.words.lower()))
        dimensions = {measure.dimension for measure in measures if measure}
        is_size = dimensions == {"length"} or (not dimensions and re.search(known()["dimension_words"], key))
        if is_size and not re.search(known()["lever_words"], key):
            return False
        return bool(numeric) and bool(
            dimensions & {"force", "moment"}
            or re.search(known()["load_words"], key)
            or any(re.fullmatch(known()["load_symbols"], symbol) for symbol in symbols)
            or (self.of_member and key in ("t", "fy"))
        )

    @property
    def cites_notes(self) -> bool:
        """As "see note 2" does, or a 2 under Notes."""
        pattern = r"(?i)\bnotes?\b|^[\d\s,()]+$" if "note" in self.words.lower() else r"(?i)\bnotes?\b"
        return any(re.search(pattern, text) for text in set(map(shown_text, self.cells)))

    @cached_property
    def is_zero(self) -> bool:
        return all(_ZERO.fullmatch(shown_text(cell)) for cell in self.cells)

    @cached_property
    def refusal(self) -> str | None:
        """Why it cannot simply be passed over."""
        title = self.title
        if isinstance(cell := title.row.cell(self.index), Unreadable):
            return f"this heading cannot be read: {cell.reason}"
        if title.told or not title.text or title.text.startswith("#"):
            return None
        if unit_in(title.text) and title.text.lower() not in ("k", "%"):
            return (
                f"the heading {quoted(title.text)} is only a unit; "
                'a heading with a comma needs quotes, as in "Mu, kip-ft"'
            )
        if not self.cells or not split_unit(title.text) or (self.may_be_load and self.is_zero):
            return None
        if self.beside_loads and re.search(known()["strength_words"], heading_key(self.words)):
            return None
        if self.of_member:
            return self._in_member_axes() if self.may_be_load else None
        return self._mistaken_heading() or (self._unknown_load() if self.may_be_load else None)

    def _in_member_axes(self) -> str:
        return (
            f"{quoted(self.title.text)} is in the member's axes, which are never guessed; say which load on "
            f'the weld it is, as in --column "{self.words}=FIELD", '
            "where FIELD is Shear, Axial force, Moment or ignore"
        )

    def _unknown_load(self) -> str:
        return (
            f"unknown column {quoted(self.title.text)}, which may be a load; head it Shear, Axial force "
            f"(tension positive) or Moment, or say which it is with --column, {LEAVE_OUT}"
        )

    def _mistaken_heading(self) -> str | None:
        text, key = quoted(self.title.text), heading_key(self.words)
        for spelling, fields in known()["ambiguous"].items():
            if key == heading_key(spelling):
                choices = either(written_heading(input_fields()[name]) for name in fields)
                return f"the heading {text} could mean more than one thing; write {choices}, {LEAVE_OUT}"
        if _DOTTED.match(self.words):
            if key.startswith("project"):
                return f"{text} is not a column; put it in a row above the headings, with its value beside it"
            return f"unknown column {text}; did you mean {nearest(self.words, input_fields(), 0)}?"
        alike = (name for name in names() if abs(len(name) - len(key)) < 2)
        close = nearest(key, alike, 0.8) if len(key) > 3 else None
        if close and not self.title.heading and close != key:  # one that is known gave way to another column
            meant = written_heading(names()[close].field)
            return f"unknown column {text}; write {meant} if that is meant, {LEAVE_OUT}"
        return None

    def note(self, sheet: Sheet, table_rows: list[Row], report: Report) -> None:
        if message := self._note():
            report.notice(self.place, message)
        if not (self.title.told or self.title.text.startswith("#")):
            self._quote_remarks(table_rows, sheet, report)

    def _note(self) -> str | None:
        title, column = self.title, f"the column {quoted(self.title.text)}"
        if self.names_cases:
            return (
                f"rows of one load case that differ in {column} were each read as a load case; "
                f'to read only some, say --column "{self.words}=only {shown_text(self.cells[0])[:20]}"'
            )
        if title.told:
            loaded = self.may_be_load and not self.is_zero
            return f"{column} is left out, though it may hold loads that are not zero" if loaded else None
        if title.text.startswith("#"):
            counts = re.search(known()["counted_things"], heading_key(title.text))
            bears = self.cells and (counts or behind_hash(title.text))
            return f"{column} starts with #, and is not read" if bears else None
        if not title.text:
            return f"this column has no heading, and is not read; it starts with {quoted(self.cells[0])}"
        if self.may_be_load and self.is_zero:
            return f"{column} holds only zeros, and is not read"
        return f"{column} {self.doubt or 'is not a known field'}, and is not read"

    def _quote_remarks(self, rows: list[Row], sheet: Sheet, report: Report) -> None:
        """A remark such as "also 40 k axial" gets a note of its own, so that it stands out."""
        bears = re.compile(known()["bearing_words"]).search
        texts = {cell for cell in self.cells if isinstance(cell, str)}
        found: dict[object, list[Row]] = {text: [] for text in texts if bears(text[:_SEARCHED].lower())}
        for row in rows if found else ():
            found.get(row.cell(self.index), []).append(row)
        places = sorted(
            ((alike[0].number, text, alike) for text, alike in found.items() if alike), key=lambda p: p[0]
        )
        for _, text, alike in places[:_MOST_QUOTED]:
            again = f", here or in {listed('row', [row.number for row in alike[1:]])}" if alike[1:] else ""
            report.notice(sheet.place(alike[0], self.index), f"the remark {quoted(text)} is not read{again}")
        if more := [number for number, _, _ in places[_MOST_QUOTED:]]:
            report.notice(
                self.place, f"more remarks that could bear on a verdict are in {listed('row', more)}"
            )
