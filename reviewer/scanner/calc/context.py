"""What the statements before a value say of it: its caption, its lead-in, its load case and its method."""

import re
from collections.abc import Sequence

from reviewer.scanner.calc.cells import cells_of
from reviewer.scanner.calc.entry import Entry
from reviewer.scanner.calc.names import nouns_in
from reviewer.scanner.calc.quantities import Measure, measure_in
from reviewer.scanner.document import Cell
from reviewer.scanner.flow import Spot
from reviewer.scanner.patterns import Patterns

_LONGEST_CAPTION = 80

_LEAD_REACH = 3  # statements


class Context:
    def __init__(self, patterns: Patterns) -> None:
        self._patterns = patterns
        self._captions: list[Cell] = []
        self._lead, self._lead_age = "", 0
        self._case: str | None = None
        self._case_is_headed = False  # and so lasts until the next heading

    def follow(self, spot: Spot, entries: Sequence[Entry], *, heads: bool) -> None:
        text, says = spot.text, self._patterns.says
        valued = "=" in text or any(entry.form != "prose" for entry in entries)
        cells = cells_of(spot.page.printed(spot.statement)[0])
        self._lead_age += 1
        if heads or not (
            valued or text.endswith((".", ",")) or len(text) > _LONGEST_CAPTION or text[0].islower()
        ):
            if (
                (says("value_heading", text) and cells[2:])
                or not re.search("[A-Za-z]{2}", text)
                or len(cells) > 3
            ):
                return
            titled = " : " not in text and (
                heads
                or not cells[1:]
                or says("weld", text)
                or says("load", text)
                or nouns_in(text, self._patterns)
            )
            if titled and not self._patterns.words("{not_a_caption}").fullmatch(text):
                self._captions = cells if cells[1:] and not heads else [Cell(text, 0, 0)]
                self._lead = ""
                case = says("load_case", text)
                if case or heads or not self._case_is_headed:
                    self._case, self._case_is_headed = case[0] if case else None, bool(case and heads)
        elif not valued:
            self._lead, self._lead_age = text[-160:], 0

    def follow_check(self, entries: Sequence[Entry]) -> None:
        """A report gives a check's result first, and its working underneath."""
        if (
            len(entries) > 2
            and entries[-1].form == "table"
            and not entries[-1].key
            and self._patterns.says("ratio", entries[-1].label)
        ):
            self._captions = [Cell(entries[-1].remark.partition("  ")[0], 0, 0)]
            for entry in entries:
                entry.caption = ""

    def describe(self, spot: Spot, entries: Sequence[Entry]) -> None:
        if not entries:
            return
        cells = cells_of(spot.page.printed(spot.statement)[0]) if self._captions[1:] else []
        column, named = spot.page.column(spot.statement), None
        case = self._patterns.says("load_case", spot.text.partition("=")[0][:40])
        for entry in entries:
            entry.caption = entry.caption or self._caption_over(entry, cells)
            if entry.form == "table" and entry.quantity and not entry.quantity.kind:
                entry.quantity = entry.quantity._replace(measure=self._measure_over(entry))
            entry.lead = self._lead if self._lead_age <= _LEAD_REACH else ""
            own = self._patterns.says("load_case", entry.words) if entry.form != "table" else None
            entry.case = entry.case or (
                own[0] if own else case[0] if case and entry.form != "table" else self._case
            )
            if entry.form != "table" and entry.quantity and entry.quantity.kind in ("length", "stress"):
                entry.case = None
            if methods := set(re.findall(r"\b(?:LRFD|ASD)\b", entry.label)):
                named = methods.pop() if len(methods) == 1 else None
            entry.method = entry.method or column or named

    def _measure_over(self, entry: Entry) -> Measure:
        """A table's caption may give the unit of its columns."""
        return Measure() if self._patterns.says("ratio", entry.label) else measure_in(entry.caption)

    def _caption_over(self, entry: Entry, cells: Sequence[Cell]) -> str:
        """Blocks may stand side by side, each under its own caption."""
        letters = len("".join(entry.spot.text[: entry.start].replace(":", "").split()))
        for cell in cells:
            letters -= len("".join(cell.text.split()).replace(":", ""))
            if letters < 0:
                return (
                    [caption for caption in self._captions if caption.left < cell.right] or self._captions
                )[-1].text
        return self._captions[0].text if self._captions else ""
