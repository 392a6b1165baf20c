"""Numbered comments, ready to send."""

from collections.abc import Iterator, Sequence

from reviewer.common.english import counted, listed, sentence
from reviewer.memo.blocks import Block, Heading, Paragraph, Span, paragraph, quiet, strong, text
from reviewer.memo.comments import Comment
from reviewer.model.labels import SEVERITY_WORDS, load_case
from reviewer.model.review import SEVERITIES, ConnectionReview, Finding
from reviewer.reference.publications import grounds_text

# Past this many sets of figures, a comment gives one as an example.
_MOST_IN_FULL = 4
Raised = tuple[ConnectionReview, Finding]


def grounds(finding: Finding) -> Span:
    return quiet(f"({grounds_text(finding.authority, finding.sources)})")


def is_unconfirmed(connection: ConnectionReview) -> bool:
    scanned = connection.working.connection.scanned if connection.working else None
    return scanned is not None and not scanned.confirmed


def _place(connection: ConnectionReview, finding: Finding) -> str:
    details = [
        connection.calc_reference,
        finding.load_case and load_case(finding.load_case),
        "read by machine, not yet confirmed" if is_unconfirmed(connection) else None,
    ]
    return f"{connection.id} ({'; '.join(filter(None, details))})" if any(details) else connection.id


def _figures(raised: Sequence[Raised]) -> Iterator[tuple[str, str]]:
    """Where, and what was found there. Connections with the same figures share a line."""
    places: dict[str, list[str]] = {}
    for connection, finding in raised:
        places.setdefault(finding.message, []).append(_place(connection, finding))
    if len(places) <= _MOST_IN_FULL:
        yield from ((f"{listed(dict.fromkeys(where))}:", message) for message, where in places.items())
        return
    marks = dict.fromkeys(
        f"{connection.id} (read by machine)" if is_unconfirmed(connection) else connection.id
        for connection, _ in raised
    )
    yield f"On {counted(len(marks), 'connection')}:", sentence(", ".join(marks))
    connection, finding = max(raised, key=lambda pair: pair[0].governing.ratio if pair[0].governing else 0)
    yield f"For example, {_place(connection, finding)}:", finding.message


def _requests(raised: Sequence[Raised], everyone: Sequence[str]) -> Iterator[str]:
    asked: dict[str, dict[str, None]] = {}
    for connection, finding in raised:
        if finding.request:
            asked.setdefault(finding.request, {})[connection.id] = None
    for request, marks in asked.items():
        yield request if len(marks) == len(everyone) else f"{sentence(request)[:-1]} ({', '.join(marks)})."


def _comment(comment: Comment) -> Iterator[Block]:
    lead = comment.lead
    leading = [(occurrence.connection, occurrence.lead) for occurrence in comment.occurrences]
    related: dict[tuple[str, str, str], list[Raised]] = {}
    for occurrence in comment.occurrences:
        for finding in occurrence.related:
            related.setdefault((finding.rule, finding.title, finding.authority), []).append(
                (occurrence.connection, finding)
            )
    yield Heading(2, f"{comment.number}. {lead.title}", aside=SEVERITY_WORDS[comment.severity])
    for place, message in _figures(leading):
        yield paragraph(strong(place), message)
    yield paragraph(lead.because, grounds(lead))
    groups = sorted(related.values(), key=lambda group: min(SEVERITIES.index(f.severity) for _, f in group))
    # Slips that tie, or make a pair, share one message.
    told = {(connection.id, led.message) for connection, led in leading}
    for group in groups:
        finding = group[0][1]
        fresh = [pair for pair in group if (pair[0].id, pair[1].message) not in told]
        told.update((connection.id, finding.message) for connection, finding in group)
        lines = list(_figures(fresh))
        alone = len(comment.connections) == 1
        said = [piece for place, message in lines for piece in (None if alone else place, message)]
        title = strong(f"Related: {sentence(finding.title)}")
        yield Paragraph(text(title, *said, finding.because, grounds(finding)), "indented")
    raised = [*(pair for group in groups for pair in group), *leading]
    if requests := list(_requests(raised, comment.connections)):
        yield paragraph(strong("Request:"), *requests)


def gives_figures(comment: Comment) -> bool:
    """Whether the front of the memo has every connection's own figures for this comment."""
    messages: dict[str, set[str]] = {}
    for finding in (finding for occurrence in comment.occurrences for finding in occurrence.findings):
        messages.setdefault(finding.rule, set()).add(finding.message)
    return comment.severity != "note" and all(len(message) <= _MOST_IN_FULL for message in messages.values())


def comment_blocks(comments: Sequence[Comment]) -> Iterator[Block]:
    yield Heading(1, "Comments")
    to_send = [comment for comment in comments if comment.severity != "note"]
    if not to_send:
        yield paragraph("There are no comments that need a reply.")
    for comment in to_send:
        yield from _comment(comment)
