"""The sentences in which a scan is reported, on the terminal, in a PDF's comments and in a draft."""

from collections import Counter
from collections.abc import Iterable, Iterator

from reviewer.common.english import counted
from reviewer.model.scan import KIND_TITLES, UNREAD_TITLES, Arithmetic, Hit, Remark, Scan
from reviewer.model.units import significant
from reviewer.scanner.document import name_pages

AUTHOR = "weld-reviewer"  # of the comments in a marked copy
_MOST_QUESTIONS = 3
_MULTIPLIED = {"average": "on the average force", "peak": "on the peak force", "strength": "on the strength"}


def hit_title(hit: Hit) -> str:
    words = [KIND_TITLES[hit.kind]]
    if hit.factor:
        words.append(f"{hit.factor:.2f}")
    if hit.applies_to:
        words.append(_MULTIPLIED[hit.applies_to])
    if hit.column:
        words.append(f"({hit.column})")
    return " ".join(words) + (", as a what-if" if hit.what_if else "")


def hit_notes(hit: Hit) -> list[str]:
    return [*map(_sum, hit.arithmetic), *hit.notes]


def _sum(check: Arithmetic) -> str:
    computed = significant(check.computed)
    if check.agrees:
        return f"Arithmetic agrees: {check.expression} = {computed}."
    return f"ARITHMETIC DIFFERS: {check.expression} = {computed}, and {check.printed:g} is printed."


def coverage(scan: Scan) -> Iterator[str]:
    """What was understood, and what was only seen."""
    joints, pages = counted(len(scan.draft.connections), "joint"), counted(scan.pages, "page")
    slips = Counter(slip.kind for slip in scan.discrepancies)
    differing = f"{slips['sum'] or 'none'} of them {'differ' if slips['sum'] > 1 else 'differs'}"
    sums = f"{counted(scan.sums, 'sum')} worked again" + (f", and {differing}" if scan.sums else "")
    carried = f" {counted(slips['carried'], 'value')} carried forward wrongly." if slips["carried"] else ""
    yield f"{joints} drafted from {pages}. {sums}.{carried} A result with no working shown is not checked."
    if scan.unsettled:
        pages = name_pages(place.page for place in scan.unsettled)
        more = counted(len(scan.unsettled), "more sum")
        yield f"No verdict on {more}, which may have been misread: {pages}."
    if scan.not_understood:
        pages = name_pages(place.page for place in scan.not_understood)
        yield f"NOT UNDERSTOOD: a weld calculation on {pages} gave no joint. Review it yourself."
    if scan.recognised:
        yield f"Read by OCR, which can mistake a digit: {name_pages(scan.recognised)}."


def unread_warnings(scan: Scan) -> Iterator[str]:
    """Nothing where every page was read."""
    if not scan.unread:
        return
    noun = "page" if scan.pages == 1 else "pages"
    yield f"NOT READ: {len(scan.unread)} of {scan.pages} {noun}. What stands there was not searched."
    for reason, title in UNREAD_TITLES.items():
        if pages := [unread.page for unread in scan.unread if unread.reason == reason]:
            yield f"{name_pages(pages)}: {title}."
    if {unread.reason for unread in scan.unread} - {"damaged"} and not scan.recognised:
        yield "Read it yourself, or add --ocr to have a PDF's pictures of pages read."


def picture_warning(scan: Scan) -> str | None:
    if not scan.pictures:
        return None
    return f"Not read: the pictures or embedded objects on {name_pages(scan.pictures)}."


def remark_paragraphs(remarks: Iterable[Remark]) -> Iterator[tuple[Remark, str, str]]:
    """A headline and its detail for each, but one for all that a hardly read connection lacks."""
    questions: dict[str, list[Remark]] = {}
    for remark in remarks:
        if remark.rule:
            # It is only what the page seems to show, since the readings are unconfirmed.
            yield remark, f"{remark.text} (as read: {remark.severity})", remark.detail
        else:
            questions.setdefault(remark.connection, []).append(remark)
    for asked in questions.values():
        if len(asked) > _MOST_QUESTIONS:
            facts = ", ".join(question.fact or "" for question in asked)
            yield asked[0], "too little was read to finish the check", f"The draft needs {facts}."
        else:
            yield from ((question, question.text, question.detail) for question in asked)
