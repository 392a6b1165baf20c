"""What the reviewer has closed, and what of their say has lapsed, as a memo prints it."""

from collections.abc import Iterator, Sequence

from reviewer.common.english import counted, listed, sentence
from reviewer.memo.blocks import Block, Column, Heading, Paragraph, Span, Table, quiet, row, strong, text
from reviewer.memo.comments import Comment, Occurrence
from reviewer.model.labels import ON_JUDGMENT, load_case
from reviewer.model.review import Review

_MOST_NAMED = 8


def in_quotes(words: str) -> str:
    """The reviewer's words, and nobody else's, stand in quotation marks after their label."""
    return f"“{words}”"


def judgment_notice(review: Review) -> Span | None:
    """For the recommendation, which must not accept a failed check without saying on whose word."""
    marks = [connection.id for connection in review.connections if connection.has_accepted_failure]
    if not marks:
        return None
    named = listed(marks) if len(marks) <= _MOST_NAMED else counted(len(marks), "connection")
    return strong(f"On {named}, a failed check is accepted on the reviewer's judgment.")


def _found(occurrence: Occurrence) -> Iterator[str | Span]:
    """The lead, and every failure that stands under it."""
    for finding in occurrence.findings:
        if finding.is_own:
            yield from (strong("The reviewer's own comment:"), in_quotes(finding.message))
        elif finding is occurrence.lead or finding.severity == "fails":
            case = f" ({load_case(finding.load_case)})" if finding.load_case else ""
            yield from (strong(sentence(finding.title + case)), finding.message)
        else:
            yield f"Also: {sentence(finding.title)}"


def _table(closed: Sequence[tuple[str, Occurrence]]) -> Table:
    columns = [
        Column("No.", 6),
        Column("Connection", 19),
        Column("The comment", 41),
        Column("The reviewer's reason", 34),
    ]
    rows = [
        row(
            number,
            text(occurrence.connection.id, quiet(f"[{occurrence.lead.key}]")),
            text(*_found(occurrence)),
            text(
                in_quotes(occurrence.lead.closed or ""),
                quiet("Carried from the last review.") if occurrence.lead.carried else None,
            ),
        )
        for number, occurrence in closed
    ]
    return Table(columns, rows)


def closed_blocks(comments: Sequence[Comment]) -> Iterator[Block]:
    closed = [
        (comment.number, occurrence)
        for comment in comments
        for occurrence in comment.occurrences
        if occurrence.lead.closed
    ]
    if failures := [pair for pair in closed if pair[1].lead.is_accepted_failure]:
        yield Heading(1, ON_JUDGMENT)
        said = (
            "These checks fail as this review works them. The reviewer accepts each, for these figures only."
        )
        yield Paragraph(text(said), "lead_in")
        yield _table(failures)
    if others := [pair for pair in closed if not pair[1].lead.is_accepted_failure]:
        yield Heading(1, "Closed by the reviewer")
        yield Paragraph(text("These need no reply."), "lead_in")
        yield _table(others)


def lapse_blocks(comment: Comment) -> Iterator[Block]:
    """Under a comment that is open again. Every lapse is also among the review's notices."""
    for occurrence in comment.occurrences:
        mark, key = occurrence.connection.id, occurrence.lead.key
        for lapse in occurrence.connection.lapsed:
            if lapse.now == key:
                said = f"The figures have changed since the reviewer wrote {in_quotes(lapse.words)}"
                yield Paragraph(text(strong(f"Lapsed on {mark}."), said), "indented")
            elif lapse.key == key and occurrence.lead.is_own:
                yield Paragraph(text(f"{mark} has changed since this was written."), "indented")
