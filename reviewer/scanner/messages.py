"""The sentences in which a scan is reported, on the terminal, in a PDF's comments and in a draft."""

from collections.abc import Iterable, Iterator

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


def unread_warnings(scan: Scan) -> Iterator[str]:
    """Nothing where every page was read."""
    if not scan.unread:
        return
    noun = "page" if scan.pages == 1 else "pages"
    yield f"NOT READ: {len(scan.unread)} of {scan.pages} {noun}. What stands there was not searched."
    for reason, title in UNREAD_TITLES.items():
        if pages := [unread.page for unread in scan.unread if unread.reason == reason]:
            yield f"{name_pages(pages)}: {title}."
    reasons = {unread.reason for unread in scan.unread} - {"damaged"}
    if reasons:
        option = "--skip-text" if reasons == {"no_text"} else "--force-ocr"
        yield (
            "Read it yourself, or give the PDF a text layer with OCRmyPDF "
            f"(ocrmypdf {option} IN.pdf OUT.pdf) and scan that."
        )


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
