"""Tables with a row of headings, in which each value is named by its row and its column."""

import re
from collections.abc import Container, Iterator, Sequence
from itertools import takewhile

from reviewer.scanner.calc.cells import Row, Table, cells_of, entries_in, is_value, overlap
from reviewer.scanner.calc.columns import column_table
from reviewer.scanner.calc.entry import Entry
from reviewer.scanner.calc.names import MARK, plain_mark
from reviewer.scanner.calc.quantities import Measure, measure_in, measure_of
from reviewer.scanner.document import Cell
from reviewer.scanner.flow import Page, Spot
from reviewer.scanner.layout import METHODS
from reviewer.scanner.patterns import Patterns

_MOST_HEADING_ROWS = 4


def tables_of(page: Page, running: Container[tuple[int, int]], patterns: Patterns) -> Iterator[Table]:
    rows = [cells_of(line) or [Cell("", 0, 0)] for line in page.lines]
    while rows and (page.number, page.statement_of(len(rows) - 1)) in running:
        rows.pop()
    values = [sum(is_value(cell.text) for cell in row) if row[1:] else 0 for row in rows]
    marked = [bool(row[1:] and MARK.match(row[0].text)) for row in rows]
    for at in range(len(rows)):  # in a list of marks, a row that says "see sheet" is no heading
        values[at] = values[at] or (marked[at] and sum(marked[max(at - 1, 0) : at + 2]) > 1)
    at = floor = 0
    while at < len(rows):
        if turned := column_table(page, rows, at, patterns):
            yield turned[0]
            at = floor = turned[1]
            continue
        top = at
        while (
            values[at]
            and top > max(floor, at - _MOST_HEADING_ROWS)
            and _may_head(rows[top - 1], values[top - 1])
            and not patterns.words("{marked_title}").match(rows[top - 1][0].text)
        ):
            top -= 1
        widest = max(map(len, rows[top:at]), default=0)
        within_list = (
            top > floor and values[top - 1] and len(rows[top - 1]) == widest and 2 * values[at] <= widest
        )
        if (
            widest < 2
            or within_list
            or not _fits_under(rows[at], rows[top:at])
            or _is_list(rows[top:at], rows[at], patterns)
        ):
            at += 1
            continue
        end = _end_of_table(rows, values, top, at)
        lines = [line for line in range(at, end) if values[line]]
        yield _Reader(page, patterns, rows[top:at], {line: rows[line] for line in lines}).table(
            range(top, end)
        )
        at = floor = end


def _may_head(row: Row, values: int) -> bool:
    return (
        len(row) > 1
        and not values
        and not any(re.search(r"=|\d\.\d+ ?[imk]|.{46}", cell.text) for cell in row)
    )


def _fits_under(row: Row, headings: Sequence[Row]) -> bool:
    widest = max(map(len, headings))
    if any(re.search(r"[^<>]=", cell.text) for cell in row[1:]) and widest < 4:
        return False
    return len(row) <= max(widest + 2, 1.5 * widest) and 2 * len(row) >= widest


def _is_list(headings: Sequence[Row], first: Row, patterns: Patterns) -> bool:
    """Labels beside their values read better as statements, whatever stands above them."""
    texts = [cell.text for row in headings[-2:] for cell in row]
    if any(patterns.words("{value_heading}").fullmatch(text) for text in texts):
        return True
    if _heads_cases(headings[-1][0].text, patterns) and len(headings[-1]) == len(first):
        return False
    widest = max(map(len, headings))
    in_pairs = [is_value(cell.text) for cell in first] == [False, True] * 2 and not MARK.match(first[0].text)
    if in_pairs and headings[1:] and all(len(row) == len(first) for row in headings):
        return True
    labels = sum(not is_value(cell.text) and not measure_of(cell.text).kind for cell in first)
    return (
        widest < 3
        or (len(first) > widest and labels >= len(first) / 2)
        or any(text.endswith(":") for text in texts)
    )


def _end_of_table(rows: Sequence[Row], values: Sequence[int], top: int, first: int) -> int:
    end = first + 1
    width = min(len(rows[first]), max(map(len, rows[top:first])))
    for at in range(end, len(rows)):
        if (
            values[at]
            and len(rows[at]) >= max(2, width / 2.5)
            and _fits_under([*rows[at], *rows[first]][:width], rows[top:first])
        ):
            aligned = sum(
                any(overlap(cell, other) > 0 for row in rows[top:end] for other in row) for cell in rows[at]
            )
            if aligned < 0.7 * len(rows[at]) or any(
                ":=" in cell.text or cell.text == "=" for cell in rows[at]
            ):
                break
            end = at + 1
        elif (
            at - end > 1
            or len(rows[at]) >= width - 1
            or "=" in rows[at][0].text
            or _is_title(rows[at], rows[first])
        ):
            break
    return end


def _is_title(row: Row, data: Row) -> bool:
    """Not the wrapped end of a cell: it starts at the margin, or runs across columns."""
    return any(sum(overlap(cell, other) > 0 for other in data) > 1 for cell in row) or (
        len(row) == 1 and row[0].left <= data[0].left and row[0].text[:1].isupper()
    )


def _heads_cases(heading: str, patterns: Patterns) -> bool:
    return bool(patterns.says("case_heading", heading)) and len(heading.split()) < 4


class _Reader:
    def __init__(self, page: Page, patterns: Patterns, headings: Sequence[Row], rows: dict[int, Row]) -> None:
        self._page, self._patterns, self._rows = page, patterns, rows
        self._columns = self._spans(list(rows.values()), max(headings, key=lambda row: len(row)))
        self._headings = [""] * len(self._columns)
        for row in headings:
            for at, text in self._over_columns(
                row, grouping=row is headings[0] and bool(headings[1:])
            ).items():
                self._headings[at] = f"{self._headings[at]} {text}".strip()

    @staticmethod
    def _spans(listed: list[Row], heading: Row) -> list[Cell]:
        columns = list(max(listed, key=lambda row: len(row)))
        for cell in [cell for row in listed for cell in row]:
            under = [at for at, column in enumerate(columns) if overlap(cell, column) > 0]
            if len(under) == 1:
                column = columns[under[0]]
                columns[under[0]] = Cell("", min(cell.left, column.left), max(cell.right, column.right))
            elif not under:
                columns.append(cell)
        if len(columns) < len(heading):  # some columns are empty throughout
            columns += [cell for cell in heading if all(overlap(cell, column) <= 0 for column in columns)]
        return sorted(columns, key=lambda column: column.left)

    def _column_of(self, cell: Cell) -> int:
        return max(range(len(self._columns)), key=lambda at: overlap(cell, self._columns[at]))

    def _over_columns(self, row: Row, *, grouping: bool) -> dict[int, str]:
        if len(row) == len(self._columns):
            return {at: cell.text for at, cell in enumerate(row)}
        found: dict[int, str] = {}
        if grouping and 2.5 * len(row) <= len(self._columns):
            reach = 2.2 * (self._columns[-1].right - self._columns[0].left) / len(self._columns)
            for at, column in enumerate(self._columns):
                nearest = max(row, key=lambda cell: overlap(cell, column))
                if overlap(nearest, column) > -reach:
                    found[at] = nearest.text
            return found
        for cell in row:
            crosses = sum(overlap(cell, column) > 0 for column in self._columns) > 1
            for piece in _words(cell) if crosses else [cell]:
                at = self._column_of(piece)
                found[at] = f"{found.get(at, '')} {piece.text}".strip()
        return found

    def table(self, lines: range) -> Table:
        table = Table({self._page.statement_of(line) for line in lines}, [], [])
        key = None
        for line, row in self._rows.items():
            spot = Spot(self._page, self._page.statement_of(line))
            texts = [""] * len(self._columns)
            for at, cell in enumerate(row):
                at = at if len(row) == len(texts) else self._column_of(cell)
                texts[at] = f"{texts[at]} {cell.text}".strip()
            key = self._mark(texts) or (None if texts[0] else key)
            words = [text for text in texts if not is_value(text) and text.strip("-—")]
            if key:
                table.keyed.append((key, spot, "  ".join(words)))
            table.entries.extend(self._entries(spot, texts, key and plain_mark(key), words))
        return table

    def _mark(self, texts: Sequence[str]) -> str | None:
        for text, heading in zip(texts[:2], self._headings, strict=False):
            if _heads_cases(heading, self._patterns):
                continue
            if found := MARK.match(text):
                return found[0]
            if self._patterns.words("{mark_heading}").fullmatch(heading) and re.fullmatch(
                r"\w[\w./-]{0,9}", text
            ):
                return text
        return None

    def _entries(
        self, spot: Spot, texts: Sequence[str], key: str | None, words: list[str]
    ) -> Iterator[Entry]:
        says = self._patterns.says
        cases = (
            text
            for text, heading in zip(texts, self._headings, strict=True)
            if _heads_cases(heading, self._patterns)
        )
        case = next(cases, None) or next((text for text in words[:2] if says("load_case", text)), None)
        units = [unit for text in words for unit in re.split(", ", text) if measure_of(unit).kind]
        leading = [text for text in takewhile(lambda text: not is_value(text), texts) if text] or words
        method = next((METHODS[text] for text in words if text in METHODS), None)
        for text, whole in zip(texts, self._headings, strict=True):
            entries = entries_in(text, spot) if text != case and plain_mark(text) != key else []
            for entry, heading in zip(entries, _each_heading(whole, text, entries), strict=True):
                entry.key, entry.case, entry.method = key, case, method
                entry.label, entry.remark = f"{heading}  {entry.label}".strip(), "  ".join(leading)
                if entry.quantity and not entry.quantity.kind:
                    measure = measure_in(entry.label, heading=True)
                    listed = units[-1 if says("moment", heading) else 0] if units else ""
                    lone = Measure() if says("ratio", heading) else measure_of(listed)
                    entry.quantity = entry.quantity._replace(measure=measure if measure.kind else lone)
                yield entry


def _each_heading(heading: str, text: str, entries: Sequence[Entry]) -> list[str]:
    """Under "Fy / Fu (ksi)", 50 / 65 has a name for each number."""
    names, _, unit = heading.partition(" (")
    parts = names.split(" / ")
    if " / " not in text or len(parts) != len(entries):
        return [heading] * len(entries)
    for entry in entries:
        entry.form = "table"
    return [f"{name} ({unit}" if unit else name for name in parts]


def _words(cell: Cell) -> Iterator[Cell]:
    """Headings that ran together, placed by their letters."""
    pitch = (cell.right - cell.left) / len(cell.text)
    for word in re.finditer(r"\S+(?: [\[(]\S+)?", cell.text):
        yield Cell(word[0], cell.left + pitch * word.start(), cell.left + pitch * word.end())
