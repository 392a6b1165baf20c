"""A scan as plain text. What was not read comes first, and again last."""

from collections.abc import Iterator

from reviewer.common.english import counted
from reviewer.model.scan import Scan
from reviewer.scanner.document import name_pages
from reviewer.scanner.messages import (
    coverage,
    hit_notes,
    hit_title,
    picture_warning,
    remark_paragraphs,
    unread_warnings,
)


def report(scan: Scan) -> str:
    warnings = list(unread_warnings(scan))
    blocks = [
        [f"{scan.file}: {counted(scan.pages, 'page')}, {counted(len(scan.hits), 'hit')}"],
        warnings[:1] + [f"  {line}" for line in warnings[1:]],
        list(coverage(scan)),
        [*filter(None, [picture_warning(scan)]), *scan.notices],
        *(list(_hit(scan, index)) for index in range(len(scan.hits))),
        [] if scan.hits or scan.draft.connections or scan.discrepancies else [_nothing_found(scan)],
        list(_discrepancies(scan)),
        list(_remarks(scan)),
        list(_doubts(scan)),
        list(_places(scan)),
        [f"NOT READ: {name_pages(unread.page for unread in scan.unread)}."]
        if scan.unread and (scan.hits or scan.draft.connections)
        else [],
    ]
    return "\n\n".join("\n".join(block) for block in blocks if block)


def _discrepancies(scan: Scan) -> Iterator[str]:
    if scan.discrepancies:
        yield "Figures that do not follow from the calc's own working:"
    for slip in scan.discrepancies:
        yield f"  {slip.message}" + (f"  [{', '.join(slip.connections)}]" if slip.connections else "")


def _nothing_found(scan: Scan) -> str:
    read = scan.pages - len(scan.unread)
    if not read:
        return "No page could be read, so nothing is known about this package."
    return f"Nothing was found in the text of the {counted(read, 'page')} that could be read."


def _hit(scan: Scan, index: int) -> Iterator[str]:
    hit = scan.hits[index]
    yield f"p. {hit.page}: {hit_title(hit)}" + (
        f"  [{', '.join(hit.connections)}]" if hit.connections else ""
    )
    yield f'  "{hit.text}"'
    yield from (f"  {note}" for note in hit_notes(hit))


def _remarks(scan: Scan) -> Iterator[str]:
    remarks = scan.remarks + scan.other_remarks
    if remarks:
        yield "What the rules make of it. This was read by machine, so check each page before you rely on it:"
    for remark, headline, detail in sorted(
        remark_paragraphs(remarks), key=lambda paragraph: paragraph[0].page
    ):
        yield f"p. {remark.page}: {headline}  [{remark.connection}]"
        yield f"  {detail}"


def _doubts(scan: Scan) -> Iterator[str]:
    if scan.doubts:
        yield "Seen, but left empty in the draft:"
    for doubt in scan.doubts:
        yield f'p. {doubt.page}: {doubt.field}, at "{doubt.passage}"  [{doubt.connection}]'
        choices = ", ".join(f"{choice.value} (p. {choice.page})" for choice in doubt.choices)
        yield f"  Why: {doubt.reason.rstrip('.')}." + (f" It may be {choices}." if choices else "")


def _places(scan: Scan) -> Iterator[str]:
    if scan.places_to_look:
        pages = name_pages(scan.places_to_look)
        yield f"Worth a look, though no error: a gusset and a weld, with no word of the factor, on {pages}."
