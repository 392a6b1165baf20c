"""Values that share their words or their unit with others in the same row."""

import re
from itertools import pairwise
from typing import NamedTuple

from reviewer.scanner.calc.entry import Entry
from reviewer.scanner.calc.quantities import Measure, Quantity, measure_in, measure_of

REACH = 70  # characters of a sentence that can bear on a value in it

_TIMES = re.compile(r"\.? ?(?:(?i:fillets?|welds?|thk\.?|thick) )?(?:[x×X]|by) ?")

_OPENING = re.compile(r"  |: |(?<=[A-Za-z)]{3}) [-—] ")


class Span(NamedTuple):
    start: int
    end: int
    entry: Entry


def share_row(text: str, spans: list[Span], opening: str) -> None:
    """What starts or ends a row speaks of all its values, or lists them in their order."""
    if not spans:
        return
    entries = [span.entry for span in spans]
    closing = text[spans[-1].end :].partition("  ")[2].strip()
    first, *rest = _OPENING.split(opening, 1)
    unlabelled = not any(entry.label.strip(entry.symbol + " _.,") for entry in entries[1:])
    opening = first if rest and (unlabelled or len(first.split()) < 3) else ""
    if (
        not entries[-1].symbol
        and all(len(entry.label) < 7 and not entry.symbol for entry in entries[1:])
        and _name_check(entries[-3:], first)
    ):
        return
    openings, closings = (_listed(words, len(entries)) for words in (opening * unlabelled, closing))
    for at, entry in enumerate(entries):
        entry.remark = (
            closings[at] if closings else closing if entry.symbol or entry is entries[-1] else ""
        )[: 2 * REACH]
        if openings:
            entry.label = f"{openings[at]}  {entry.symbol}".strip()
            entry.remark = (
                f"{entry.remark} | {opening}" * (len(openings[at].split()) < 2 and bool(entry.symbol))
                or entry.remark
            )
        elif at and opening:
            entry.remark = f"{opening} {entry.remark}"


def _name_check(entries: list[Entry], title: str) -> bool:
    """A demand, a strength and their ratio know each other, wherever their table's headings are."""
    quantities = [entry.quantity for entry in entries if entry.quantity and entry.quantity.number]
    if len(quantities) != 3 or quantities[2].kind or not quantities[2].rounding < 0.1:
        return False
    one, other, ratio = (abs(quantity.number) for quantity in quantities)
    for names, share in ((("Required", "Available"), one / other), (("Available", "Required"), other / one)):
        if abs(share - ratio) <= quantities[2].rounding + 0.01 * ratio:
            measure = measure_beside(entries[0])
            for entry, name in zip(entries, (*names, "Ratio"), strict=True):
                if entry.quantity and name != "Ratio":
                    entry.quantity = _with(entry.quantity, measure)
                entry.form, entry.label, entry.remark = "table", name, title
            return True
    return False


def _listed(words: str, count: int) -> list[str]:
    for mark in (";", ",", " / ", " and "):
        if len(parts := words.split(mark)) == count > 1:
            return [part.strip() for part in parts]
    return []


def share_callouts(text: str, spans: list[Span]) -> None:
    """PL 1/2 x 8 and "Gage / pitch  3.5 / 3 in" give one label and one unit to several numbers."""
    runs: list[list[Entry]] = []
    for before, span in pairwise([None, *spans]):
        assert span is not None
        gap = text[before.end : span.start] if before and before.entry.quantity else "  "
        if span.entry.quantity and (_TIMES.fullmatch(gap) or gap == " / "):
            runs[-1].append(span.entry)
        else:
            runs.append([span.entry])
    for run in (run for run in runs if run[1:]):
        quantities = [entry.quantity for entry in run if entry.quantity]
        measure = next((quantity.measure for quantity in reversed(quantities) if quantity.kind), Measure())
        label, after, remark = run[0].label, f"{run[0].after} {run[-1].after}".lstrip("x×X/ "), run[-1].remark
        labels = _each_label(label)
        least, *_, most = sorted(quantities, key=lambda quantity: _with(quantity, measure).value)
        for at, (entry, quantity) in enumerate(zip(run, quantities, strict=True)):
            entry.quantity, entry.after, entry.remark = _with(quantity, measure), after, remark
            if len(labels) == len(run):
                entry.label, entry.form = labels[at], "stated"
            else:
                entry.label, entry.form = (
                    label,
                    "thin" if quantity is least else "long" if quantity is most and run[2:] else "wide",
                )


def _each_label(label: str) -> list[str]:
    """ "Leg required / furnished" names the leg twice."""
    first, *rest = re.split(" / | [x×X] ", label.rpartition("  ")[2] if label.count("  ") > 1 else label)
    stem = first.rpartition(" ")[0]
    return [first, *(f"{stem} {name}".strip() if " " not in name else name for name in rest)]


def _with(quantity: Quantity, measure: Measure) -> Quantity:
    return quantity if quantity.kind else quantity._replace(measure=measure)


def measure_beside(entry: Entry) -> Measure:
    options = (
        measure_in(entry.label),
        measure_of(entry.remark.partition("  ")[0]),
        measure_in(entry.after or entry.remark),
        measure_of(entry.label.rpartition("  ")[2]) if entry.label.count("  ") > 1 else Measure(),
    )
    return next((measure for measure in options if measure.kind), Measure())
