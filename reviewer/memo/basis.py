"""What the review stands on, and the block in which an engineer signs it."""

from collections.abc import Iterable, Iterator

from reviewer.common.english import counted, in_series, listed, lower_first, sentence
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
from reviewer.memo.connection import shown_as_set_aside
from reviewer.model.formula import symbols_in
from reviewer.model.grounds import Citation
from reviewer.model.review import Review
from reviewer.model.working import Working
from reviewer.reference.files import read_knowledge
from reviewer.reference.publications import publication

_MOST_NAMED = 12


def _workings(review: Review) -> list[Working]:
    return [connection.working for connection in review.connections if connection.working]


def _where(review: Review, said: Iterable[tuple[str, str]]) -> list[tuple[str, str]]:
    """Each distinct text, the commonest first, with the connections that it holds for."""
    marks: dict[str, list[str]] = {}
    for words, mark in said:
        marks.setdefault(words, []).append(mark)

    def named(found: list[str]) -> str:
        if len(found) == len(review.connections):
            return "All"
        many = f"{counted(len(found), 'connection')}; see each one's section"
        return many if len(found) > _MOST_NAMED else ", ".join(found)

    return [(words, named(found)) for words, found in sorted(marks.items(), key=lambda pair: -len(pair[1]))]


def _by_connections(title: str, found: list[tuple[str, str]]) -> Table:
    grouped: dict[str, list[str]] = {}
    for words, where in found:
        grouped.setdefault(where, []).append(words)
    rows = [row(in_series(items), where) for where, items in grouped.items()]
    return Table([Column(title, 70), Column("Connections", 30)], rows)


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
        yield Bullets([text(sentence(entry)) for entry in entries])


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


def _symbols(review: Review) -> Iterator[Block]:
    used = {
        "w" if symbol.name == "D" and working.connection.units == "SI" else symbol.name
        for working in _workings(review)
        for check in working.checks
        for step in check.steps
        for symbol in symbols_in(step.expression)
    }
    meanings = [(name, words) for name, words in read_knowledge("notation.yaml").items() if name in used]
    if meanings:
        yield Heading(2, "Symbols")
        pieces = (
            span for name, words in meanings for span in (strong(name.replace("_", "")), sentence(words))
        )
        yield paragraph(*pieces, "Any other is defined where it is worked out.")


def record(review: Review) -> Iterator[Block]:
    office = f", with the office's rules in {listed(review.office_rules)}" if review.office_rules else ""
    made = f"Made with weld-reviewer {review.tool_version}, rule base {review.rule_base}{office}."
    files = [f"Input {source.name}, SHA-256 {source.sha256}." for source in review.inputs]
    yield Paragraph(text(quiet(" ".join([made, *files]))), "lead_in")


def basis(review: Review) -> Iterator[Block]:
    connections = review.connections
    yield Heading(1, "Basis of review", new_page=True)
    yield paragraph(
        _standards(review),
        "Each statement names its authority. A Specification requirement is binding; a Manual procedure or a "
        "published recommendation is accepted practice; an inference is this tool's own reading where the "
        "publications are silent.",
    )
    if assumed := _where(
        review, ((said.text, connection.id) for connection in connections for said in connection.assumptions)
    ):
        yield _by_connections("Assumed, since the input does not say", assumed)
    unchecked = _where(
        review, ((what, connection.id) for connection in connections for what in connection.not_checked)
    )
    yield _by_connections("Not checked", unchecked)
    if review.notices:
        yield Heading(2, "How the input was read")
        yield Bullets([text(notice.without_folder()) for notice in review.notices])
    yield from _misprints(review)
    yield from _symbols(review)
    yield from references(_citations(review))
    yield from record(review)


def brief_basis(review: Review) -> Iterator[Block]:
    """As much as a memo of comments alone needs, to be read safely."""
    unchecked = dict.fromkeys(what for connection in review.connections for what in connection.not_checked)
    yield Heading(1, "Basis of review")
    yield paragraph(_standards(review), "The full memo lists what was assumed for each connection.")
    yield paragraph(strong("Not checked, where they apply."), in_series(unchecked))
    findings = (f for connection in review.connections for f in connection.findings if f.severity != "note")
    yield from references(source for finding in findings for source in finding.sources)
    yield from record(review)


def signature() -> Iterator[Block]:
    notice = (
        "This memo supports a licensed engineer's review and does not replace it. It is a draft until signed."
    )
    yield Paragraph(text(notice), "lead_in")
    yield Signature(["Reviewed by", "License no.", "Signature", "Date"])
