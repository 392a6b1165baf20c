"""Tables with a column for each joint, load case or design method, and a row for each quantity."""

import re
from collections.abc import Iterator, Sequence

from reviewer.scanner.calc.cells import Row, Table, entries_in, is_value, overlap
from reviewer.scanner.calc.entry import Entry, plain_symbol
from reviewer.scanner.calc.names import MARK, plain_mark
from reviewer.scanner.calc.quantities import Measure, measure_in, measure_of
from reviewer.scanner.flow import Page, Spot
from reviewer.scanner.layout import METHODS
from reviewer.scanner.patterns import Patterns

_SYMBOL_WITH_A_DIGIT = re.compile(r"[CDFLMNPRVe]\d")


def _kind_of(text: str, patterns: Patterns) -> str | None:
    if text in METHODS:
        return "method"
    if patterns.words("{load_case}|{combination}").match(text):
        return "case"
    return "key" if MARK.fullmatch(text) else None


def key_columns(row: Row, patterns: Patterns) -> tuple[str, Row] | None:
    """What a row of headings sets its columns apart by, and those columns."""
    kinds = [_kind_of(cell.text, patterns) for cell in row]
    if len(row) > 2 and not any(is_value(cell.text) and "." in cell.text for cell in row):
        rest = [cell for cell in row[1:] if not patterns.words("{aside_heading}").fullmatch(cell.text)]
        named = patterns.words("(?:load )?{case_heading}").fullmatch(row[0].text)
        if (
            named
            and rest[1:]
            and not any(
                measure_in(cell.text, heading=True).kind or patterns.says("quantity_heading", cell.text)
                for cell in rest
            )
        ):
            return "case", rest
    for kind in ("key", "case", "method"):
        columns = [cell for cell, its in zip(row, kinds, strict=True) if its == kind]
        symbols = (
            kind == "key"
            and len(columns) < 3
            and all(_SYMBOL_WITH_A_DIGIT.fullmatch(cell.text) for cell in columns)
        )
        together = columns[1:] and row.index(columns[-1]) - row.index(columns[0]) == len(columns) - 1
        if (
            together
            and not symbols
            and len(row) - row.index(columns[-1]) < 4
            and not any(is_value(cell.text) for cell in row)
            and (kind != "method" or row[2:])
        ):
            return kind, columns
    return None


def column_table(page: Page, rows: Sequence[Row], top: int, patterns: Patterns) -> tuple[Table, int] | None:
    """With the line after its last."""
    found = key_columns(rows[top], patterns)
    below = rows[top + 1][0].text if rows[top + 1 :] else ""
    if not found or (found[0] == "case" == _kind_of(below, patterns)):  # the cases run down, not across
        return None
    kind, columns = found
    table, end, caption = Table({page.statement_of(top)}, [], []), top + 1, ""
    pitch = (columns[-1].left - columns[0].left) / (len(columns) - 1)
    for line in range(top + 1, len(rows)):
        before = [
            cell
            for cell in rows[line]
            if cell.right < columns[0].left - 0.45 * pitch or cell is rows[line][0]
        ]
        after = [
            cell for cell in rows[line] if cell.left > columns[-1].right + 0.45 * pitch and cell not in before
        ]
        inside = [cell for cell in rows[line] if cell not in before + after]
        if len(inside) > len(columns) and measure_of(inside[0].text).kind:
            before.append(inside.pop(0))
        if key_columns(rows[line], patterns) or _ends(inside, kind):
            break
        if not inside:
            caption = rows[line][0].text if len(rows[line]) == 1 else caption
            continue
        spot = Spot(page, page.statement_of(line))
        texts = _by_column(inside, columns)
        label, aside = ("  ".join(cell.text for cell in cells) for cells in (before, after))
        for entry in _entries(spot, kind, texts, label, aside):
            entry.caption = caption
            table.entries.append(entry)
        if kind == "key":
            table.keyed.extend(
                (mark, spot, f"{label}  {text}") for mark, text in texts.items() if not is_value(text)
            )
        table.statements.add(spot.statement)
        end = line + 1
    return (table, end) if table.entries else None


def _ends(inside: Row, kind: str) -> bool:
    """A joint's column may hold words. Under load cases, a row of words heads another table."""
    return kind != "key" and (
        len(inside) > 1 and not any(re.search(r"\d|^(?:OK|NG|-+)$", cell.text) for cell in inside)
    )


def _by_column(cells: Row, columns: Row) -> dict[str, str]:
    texts: dict[str, str] = {}
    for at, cell in enumerate(cells):
        column = (
            columns[at]
            if len(cells) == len(columns)
            else max(columns, key=lambda column: overlap(cell, column))
        )
        texts[column.text] = f"{texts.get(column.text, '')} {cell.text}".strip()
    return texts


def _entries(spot: Spot, kind: str, texts: dict[str, str], label: str, aside: str) -> Iterator[Entry]:
    found = [(name, entry) for name, text in texts.items() for entry in entries_in(text, spot)]
    units = (entry.quantity.measure for _, entry in found if entry.quantity)
    beside = (measure_of(text) for text in (*label.split("  ")[1:], *aside.split("  ")))
    measure = next(
        (unit for unit in (*units, measure_in(label), *beside, measure_in(label, heading=True)) if unit.kind),
        Measure(),
    )
    for name, entry in found:
        entry.label, entry.remark = f"{label}  {entry.label}".strip(), aside
        for cell in (
            cell
            for cell in label.split("  ")[1:]
            if re.search(r"=|[/×*^]| x ", cell) and not measure_of(cell).kind
        ):
            symbol, _, formula = cell.rpartition("=")
            entry.symbol, entry.steps = plain_symbol(symbol), (formula.strip(),)
        setattr(entry, kind, plain_mark(name) if kind == "key" else name)
        if entry.quantity and not entry.quantity.kind:
            entry.quantity = entry.quantity._replace(measure=measure)
        yield entry
