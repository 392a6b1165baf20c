"""What the review stands on, and the block in which an engineer signs it."""

from collections.abc import Iterable, Iterator

from reviewer.common.english import in_series, listed, lower_first, sentence
from reviewer.memo.blocks import (
    Block,
    Bullets,
    Column,
    Heading,
    Paragraph,
    Signature,
    Table,
    paragraph,
    quiet,
    row,
    strong,
    text,
)
from reviewer.memo.shared import Shared, shown_as_set_aside
from reviewer.model.formula import symbols_in
from reviewer.model.grounds import Citation
from reviewer.model.review import Review
from reviewer.model.working import Working
from reviewer.reference.files import read_knowledge
from reviewer.reference.publications import publication


def _workings(review: Review) -> list[Working]:
    return [connection.working for connection in review.connections if connection.working]


def _standards(review: Review) -> str:
    def stated(fact: str) -> list[str]:
        givens = (given for working in _workings(review) for given in working.givens if given.fact == fact)
        return sorted({given.text + (" (assumed)" if given.how == "assumed" else "") for given in givens})

    methods = stated("design_method")
    return sentence(
        f"The review follows {listed(stated('edition'))}" + (f", by {listed(methods)}" if methods else "")
    )


def _citations(review: Review) -> Iterator[Citation]:
    for connection in review.connections:
        yield from (source for finding in connection.findings for source in finding.sources)
    for working in _workings(review):
        yield from (source for check in working.checks for source in check.sources)
        for answer in working.answers:
            for reason in (answer.reason, *shown_as_set_aside(answer)):
                yield from reason.sources if reason else ()
        yield from (Citation(publication=misprint.publication, place="") for misprint in working.misprints)


def references(citations: Iterable[Citation]) -> Iterator[Block]:
    if entries := sorted({publication(citation.publication).reference() for citation in citations}):
        yield Heading(2, "References")
        yield Bullets([text(sentence(entry)) for entry in entries], small=True)


def _notices(review: Review) -> Iterator[Block]:
    if review.notices:
        yield Heading(2, "Notices")
        yield Bullets([text(notice.without_folder()) for notice in review.notices], small=True)


def _misprints(review: Review) -> Iterator[Block]:
    if found := dict.fromkeys(misprint for working in _workings(review) for misprint in working.misprints):
        yield Heading(2, "Where this review departs from a publication")
        yield Table(
            [Column("Place", 24), Column("It prints", 38), Column("What is used here", 38)],
            [
                row(f"{publication(e.publication).short}: {lower_first(e.place)}", e.prints, e.use)
                for e in found
            ],
        )


def _symbols(review: Review, full: bool) -> Iterator[Block]:
    used = {
        "w" if symbol.name == "D" and working.connection.units == "SI" else symbol.name
        for working in _workings(review)
        for check in working.checks
        if full or check.decisive
        for step in check.steps
        for symbol in symbols_in(step.expression)
    }
    meanings = [(name, words) for name, words in read_knowledge("notation.yaml").items() if name in used]
    if meanings:
        pieces = (
            span for name, words in meanings for span in (strong(name.replace("_", "")), sentence(words))
        )
        yield Heading(2, "Symbols")
        yield Paragraph(text(*pieces, "Any other is defined where it is worked out."), "small")


def record(review: Review) -> Iterator[Block]:
    office = f", with the office's rules in {listed(review.office_rules)}" if review.office_rules else ""
    made = f"Made with weld-reviewer {review.tool_version}, rule base {review.rule_base}{office}."
    files = [f"Input {source.name}, SHA-256 {source.sha256}." for source in review.inputs]
    yield Paragraph(text(quiet(" ".join([made, *files]))), "small_lead_in")


def basis(review: Review, shared: Shared, *, full: bool) -> Iterator[Block]:
    yield Heading(1, "Basis of review", new_page=full)
    yield paragraph(
        _standards(review),
        "Each statement names its authority. A Specification requirement is binding; a Manual procedure or a "
        "published recommendation is accepted practice; an inference is this tool's own reading where the "
        "publications are silent. The element is the part that a weld attaches, and the support is the part "
        "that it is attached to.",
    )
    yield from shared.not_checked()
    yield from _notices(review)
    yield from _misprints(review)
    yield from _symbols(review, full)
    yield from references(_citations(review))
    yield from record(review)


def brief_basis(review: Review) -> Iterator[Block]:
    """As much as a memo of comments alone needs, to be read safely."""
    unchecked = dict.fromkeys(what for connection in review.connections for what in connection.not_checked)
    yield Heading(1, "Basis of review")
    yield paragraph(_standards(review), "The whole memo lists what was assumed for each connection.")
    yield paragraph(strong("Not checked, where they apply."), in_series(unchecked))
    yield from _notices(review)
    findings = (f for connection in review.connections for f in connection.findings if f.severity != "note")
    yield from references(source for finding in findings for source in finding.sources)
    yield from record(review)


def signature() -> Iterator[Block]:
    notice = (
        "This memo supports a licensed engineer's review and does not replace it. It is a draft until signed."
    )
    yield Paragraph(text(notice), "lead_in")
    yield Signature(["Reviewed by", "License no.", "Signature", "Date"])
