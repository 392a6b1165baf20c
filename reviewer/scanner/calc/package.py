"""Every page of a package into entries, under their headings."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from reviewer.scanner.calc.context import Context
from reviewer.scanner.calc.entry import Entry
from reviewer.scanner.calc.names import plain_mark
from reviewer.scanner.calc.outline import Outliner, running_text
from reviewer.scanner.calc.quantities import FRACTION_FONT
from reviewer.scanner.calc.sections import Section, pass_over_contents, unname_covers
from reviewer.scanner.calc.statements import entries_of
from reviewer.scanner.calc.symbols import bind_symbols
from reviewer.scanner.calc.tables import tables_of
from reviewer.scanner.flow import Page, Spot
from reviewer.scanner.patterns import Patterns


class KeyedRow(NamedTuple):
    """Words that stand with a mark, in a table or a list."""

    mark: str
    spot: Spot
    words: str
    section: Section


@dataclass
class Calc:
    root: Section
    pages: Sequence[Page]
    fraction_font: bool
    running: set[tuple[int, int]]
    rows: list[KeyedRow] = field(default_factory=list)

    def entries(self) -> Iterator[Entry]:
        return (entry for section in self.root.walk() for entry in section.entries)


def read_calc(pages: Sequence[Page], patterns: Patterns, reached: Callable[[float], None]) -> Calc:
    outliner = Outliner(pages, patterns)
    font = any(FRACTION_FONT.search(page.text) for page in pages)
    calc = Calc(outliner.root, pages, font, running_text(pages, patterns))
    context = Context(patterns)
    for page in pages:
        reached(page.number / len(pages))
        tabled: dict[int, list[Entry]] = {}
        keyed: dict[int, list[tuple[str, Spot, str]]] = {}
        for table in tables_of(page, calc.running, patterns):
            tabled |= {statement: tabled.get(statement, []) for statement in table.statements}
            for entry in table.entries:
                tabled[entry.spot.statement].append(entry)
            for row in table.keyed:
                keyed.setdefault(row[1].statement, []).append(row)
        for spot in (Spot(page, at) for at, text in enumerate(page.statements) if text):
            entries = tabled.get(spot.statement)
            if entries is None:
                entries, running = entries_of(spot), spot.order in calc.running
                entries = [
                    entry for entry in entries if not (running and entry.form == "prose" and entry.quantity)
                ]
                before = outliner.current
                heads = outliner.follow(spot, entries, running=running)
                entries = [
                    entry
                    for entry in entries
                    if not (heads and entry.quantity and not entry.quantity.kind and entry.quantity.rounding)
                ]
                if not running and (not heads or outliner.current is not before):
                    context.follow(spot, entries, heads=heads)
            context.describe(spot, entries)
            context.follow_check(entries)
            outliner.current.spots.append(spot)
            outliner.current.entries += entries
            calc.rows += (KeyedRow(*row, outliner.current) for row in keyed.get(spot.statement, ()))
    pass_over_contents(calc.root)
    unname_covers(calc.root)
    _unname_tables(calc)
    _key_listed_values(calc)
    bind_symbols(calc.root)
    return calc


def _unname_tables(calc: Calc) -> None:
    """A heading with one mark does not own the tables of several joints that follow it."""
    for section in (section for section in calc.root.walk() if section.named):
        mark = plain_mark(section.mark or "")
        keys = {entry.key for below in section.walk() for entry in below.entries if entry.key}
        if mark in keys and len({key for key in keys if not key.startswith(mark)}) > 1:
            for entry in section.entries:
                entry.key = entry.key or mark
            section.named, section.mark, section.title = False, None, ""


def _key_listed_values(calc: Calc) -> None:
    """A row or a note that starts with a connection's mark belongs to it, wherever it stands."""
    marks = {plain_mark(section.mark or "") for section in calc.root.walk() if section.named}
    marks |= {plain_mark(row.mark) for row in calc.rows}
    tabled = {row.spot for row in calc.rows}
    for section in calc.root.walk():
        others = marks - {mark for above in section.line_of_descent() for mark in above.marks()}
        keys = dict(_keys(section.spots, {mark for mark in others if not mark.isdigit()}))
        calc.rows += (
            KeyedRow(mark, spot, spot.text, section) for spot, mark in keys.items() if spot not in tabled
        )
        for entry in section.entries:
            if not entry.key and entry.spot in keys:
                entry.key = plain_mark(keys[entry.spot])


def _keys(spots: Sequence[Spot], marks: set[str]) -> Iterator[tuple[Spot, str]]:
    mark, line = None, None
    for spot in spots:
        first, _, rest = spot.text.partition(" ")
        printed = spot.page.printed(spot.statement)
        article = first == "A" and not rest.startswith(" ")
        if plain_mark(first.rstrip(":")) in marks and not article and not rest.lstrip(" :").startswith("="):
            mark = first.rstrip(":")
        elif printed[0] is not line:  # a second sentence on the same line has the mark of the first
            mark = None
        line = printed[-1]
        if mark:
            yield spot, mark
