"""The values in one statement, each with the words that stand beside it."""

import re
from collections.abc import Iterator
from itertools import pairwise

from reviewer.scanner.calc.chains import chains_of
from reviewer.scanner.calc.entry import Entry, plain_symbol
from reviewer.scanner.calc.names import grades_in, shapes_in
from reviewer.scanner.calc.quantities import QUANTITY, quantity_of
from reviewer.scanner.calc.rows import REACH, Span, measure_beside, share_callouts, share_row
from reviewer.scanner.flow import Spot

_LONGEST = 3000  # characters: past this it is not a statement, but a file with no line ends
_STARTS = re.compile(
    r"(?<![\w.^/'-])(?:[-±+]|\+/-)?(?:\.?\d|[zxcavswd](?=-in\b| in\.|\"))|(?<=\bPL)\d|(?<=\dx)\d|"
    r"(?<=[\d\"]X)\d|(?<=\"x)\d"
)
_REFERENCE = re.compile(
    r"(?i:\b(?:eqs?|eqn|equation|table|part|pt|section|sec|sheet|page|pg?|case|comb|combo|combination|level"
    r"|line|note|rev|fig"
    r"|figure|grade|gr|aisc|dwg|no|job|step)\.? ?)$"
)
_CONJUNCTION = re.compile(r"(?:^| )(?:and|but|plus|while|with)(?! bottom| toe| far)(?: |$)")
_SIXTEENTHS_AS_UNIT = re.compile(r"[\[(] ?1/16[^\])\d]{0,8}[\])]")
_LIST_START = re.compile(r"[;:]|\. |  ")
_OF_THE_NEXT = re.compile(r"  |, an? [a-z ]+ of $")  # another cell, or the next item of a list
_CLAUSE = re.compile(r"[;:]|[,.](?: |$)|  ")


def entries_of(spot: Spot) -> list[Entry]:
    text = spot.text[:_LONGEST]
    spans = list(_chains(spot, text))
    free = _blanked(text, [span[:2] for span in spans])
    taken: list[tuple[int, int]] = []
    spans += _named(spot, free, taken)
    spans += _numbers(
        spot, _blanked(free, taken + [found.span() for found in _SIXTEENTHS_AS_UNIT.finditer(free)])
    )
    spans.sort(key=lambda span: span.start)
    _give_words(text, spans)
    share_callouts(text, spans)
    for *_, entry in spans:
        if entry.quantity and entry.quantity.kind is None and entry.form not in ("prose", "compared"):
            entry.quantity = entry.quantity._replace(measure=measure_beside(entry))
    return [span.entry for span in spans]


def _blanked(text: str, spans: list[tuple[int, int]]) -> str:
    for start, end in spans:
        text = text[:start] + "\0" * (end - start) + text[end:]
    return text


def _chains(spot: Spot, text: str) -> Iterator[Span]:
    for chain in chains_of(text):
        if chain.result is None and any(any(shapes_in(step)) or any(grades_in(step)) for step in chain.steps):
            continue
        entry = Entry(spot, "worked" if chain.steps else "stated", chain.result, steps=chain.steps)
        entry.symbol, entry.concluded = plain_symbol(chain.symbol), chain.concluded
        yield Span(chain.start + len(chain.label), chain.end, entry)


def _named(spot: Spot, text: str, taken: list[tuple[int, int]]) -> Iterator[Span]:
    for found, shape in shapes_in(text):
        taken.append(found.span())
        if shape:
            yield Span(*found.span(), Entry(spot, "prose", shape=shape, paired=bool(found["pair"])))
    for found, grade in grades_in(text):
        taken.append(found.span())
        if grade:
            yield Span(*found.span(), Entry(spot, "prose", grade=grade))


def _numbers(spot: Spot, text: str) -> Iterator[Span]:
    at = 0
    while start := _STARTS.search(text, at):
        found = QUANTITY.match(text, start.start())
        at = max(found.end() if found else 0, start.end())
        if not found or (
            _REFERENCE.search(text, max(start.start() - 12, 0), start.start()) and not found["unit"]
        ):
            continue
        if found["unit"] or found["feet"] or not re.match(r"(?![xX]\d)[\w^]|[-/.]\d", text[at:]):
            yield Span(*found.span(), Entry(spot, "prose", quantity_of(found)))


def _give_words(text: str, spans: list[Span]) -> None:
    edges = [0, *(edge for span in spans for edge in span[:2]), len(text)]
    gaps = [text[start:end] for start, end in zip(edges[::2], edges[1::2], strict=True)]
    cells_from = 0  # the end of the last value that has a cell of its own
    for at, (start, end, entry) in enumerate(spans):
        before, after, last = gaps[at], gaps[at + 1], spans[at - 1].entry if at else None
        alone = bool(re.search(r"(?:  |[:=] ?)$", before)) or (not start and after.startswith("  "))
        if (
            entry.form == "prose"
            and (alone or _ends_its_cell(before, after))
            and not _in_formula(entry, before, after)
        ):
            entry.form = "stated"
        if last and last.form == "prose" and before.endswith("  "):  # a number in a label does not end it
            before = text[cells_from:start]
        entry.start, entry.label = (
            start,
            _label(entry, before, last if cells_from or before == gaps[at] else None),
        )
        if not (
            last and entry.quantity and not entry.steps and _mark_if_compared(entry, gaps[at], after, last)
        ):
            if last and entry.form == "prose" and len(entry.label) < 4 and "  " not in gaps[at]:
                entry.remark = last.label  # "Beam: W18x50, A992"
            entry.after = "" if _OF_THE_NEXT.match(after) else _CLAUSE.split(after.lstrip(" ,-."))[0][:REACH]
            if entry.quantity:  # the rest is about something else
                entry.after = _CONJUNCTION.split(entry.after)[0]
        cells_from = cells_from if entry.form == "prose" else end
    _join_names(text, spans)
    share_row(text, [span for span in spans if span.entry.form not in ("prose", "compared")], gaps[0])


def _label(entry: Entry, before: str, last: Entry | None) -> str:
    if last and not before.startswith("  ") and "  " in before.strip():
        before = before.partition("  ")[2]  # the first cell trails the value before
    if entry.form == "prose":
        before = re.sub(r"(?:: ?ASTM)?[ :,]*$", "", before)
        before = (_LIST_START if entry.grade else _CLAUSE).split(before)[-1]
        if entry.quantity and last and last.quantity:
            before = _CONJUNCTION.split(before)[-1]
    elif last and "  " not in before:
        before = re.split("[,;] ", before)[-1]
    return before.strip(" :=;")[-REACH:]


def _join_names(text: str, spans: list[Span]) -> None:
    """A shape or a size and its grade share the words on either side of them."""
    for first, second in pairwise(spans):  # W14x26 - A992 beam
        between = text[first.end : second.start]
        if re.fullmatch(r"[ ,:(-]*(?:\(\w+\))?[ ,]*(?:ASTM )?", between):
            first.entry.beside, second.entry.beside = (
                first.entry.beside or second.entry.shape,
                first.entry.shape,
            )
        named = second.entry.grade or (second.entry.shape and first.entry.grade)
        if (
            named
            and re.fullmatch(r"[ ,(-]*(?:thick )?(?:ASTM )?", text[first.end : second.start])
            and not first.entry.steps
        ):
            first.entry.after = f"{first.entry.after.removesuffix('ASTM ')}{second.entry.after}"
            second.entry.label = second.entry.label or first.entry.label


def _mark_if_compared(entry: Entry, before: str, after: str, last: Entry) -> bool:
    """What a result is set against, and the ratio in brackets that may follow the two."""
    ratio = last.form == "compared" and before.strip() == "(" and after[:1] == ")"
    if ratio or (last.form != "prose" and re.fullmatch(r" *(?:[<>≤≥]|versus|vs\.?) *", before)):
        entry.form, entry.label, entry.remark = (
            "compared",
            "ratio" if ratio else before.strip(),
            last.remark if ratio else last.label,
        )
    return entry.form == "compared"


def _in_formula(entry: Entry, before: str, after: str) -> bool:
    """A constant in a cell that shows a formula, as in 6.19 D / Fu."""
    if not entry.quantity or entry.quantity.kind:
        return False
    opens = re.match(r" [A-Z]\w{0,3}(?: req'?d?)? / ", after)
    return bool(opens or re.search(r"\S(?<![a-z]{3}) / $", before))


def _ends_its_cell(before: str, after: str) -> bool:
    """A short label and its value, with one space between them."""
    label = before.rpartition("  ")[2]
    return (
        0 < len(label.split()) < 5
        and after[:2] in ("", "  ")
        and not re.search(r"\b(?:[Uu]se|USE|a|an|the|of|is|and|to)\b|[,.] ", label)
    )
