"""Numbered comments, ready to send."""

from collections.abc import Iterator, Sequence

from reviewer.common.english import counted, listed, sentence
from reviewer.memo.blocks import Block, Heading, Paragraph, Span, Text, paragraph, quiet, strong, text
from reviewer.memo.comments import Comment, Occurrence
from reviewer.memo.say_text import closed_blocks, in_quotes, judgment_notice, lapse_blocks
from reviewer.model.labels import load_case, reviewer_says, severity_words
from reviewer.model.review import SEVERITIES, ConnectionReview, Finding
from reviewer.reference.publications import grounds_text

__all__ = ["comment_blocks", "finding_text", "gives_figures", "grounds", "is_unconfirmed", "judgment_notice"]

# Past this many sets of figures, a comment gives one as an example.
_MOST_IN_FULL = 4
_ABOUT_KEYS = (
    "A key names one comment on one connection, with its figures. To close or reword it, the reviewer "
    "gives it under Comment key in the schedule, beside Closed because or Reworded as."
)
Raised = tuple[ConnectionReview, Finding]


def grounds(finding: Finding) -> Span:
    return quiet("" if finding.is_own else f"({grounds_text(finding.authority, finding.sources)})")


def is_unconfirmed(connection: ConnectionReview) -> bool:
    scanned = connection.working.connection.scanned if connection.working else None
    return scanned is not None and not scanned.confirmed


def _place(connection: ConnectionReview, finding: Finding) -> str:
    details = [
        connection.calc_reference,
        finding.load_case and load_case(finding.load_case),
        "unconfirmed reading" if is_unconfirmed(connection) else None,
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
    unconfirmed = {connection.id: is_unconfirmed(connection) for connection, _ in raised}
    of_all = all(unconfirmed.values())
    marks = (
        f"{mark} (unconfirmed reading)" if is_so and not of_all else mark
        for mark, is_so in unconfirmed.items()
    )
    flag = " (unconfirmed readings)" if of_all else ""
    yield f"On {counted(len(unconfirmed), 'connection')}{flag}:", sentence(", ".join(marks))
    connection, finding = max(raised, key=lambda pair: pair[0].governing.ratio if pair[0].governing else 0)
    yield f"For example, {_place(connection, finding)}:", finding.message


def _requests(raised: Sequence[Raised], everyone: Sequence[str]) -> Iterator[str]:
    asked: dict[str, dict[str, None]] = {}
    for connection, finding in raised:
        if finding.request:
            asked.setdefault(finding.request, {})[connection.id] = None
    for request, marks in asked.items():
        yield request if len(marks) == len(everyone) else f"{sentence(request)[:-1]} ({', '.join(marks)})."


def _in_our_words(occurrences: Sequence[Occurrence], everyone: Sequence[str]) -> Iterator[Block]:
    lead = occurrences[0].lead
    leading = [(occurrence.connection, occurrence.lead) for occurrence in occurrences]
    related: dict[tuple[str, str, str], list[Raised]] = {}
    for occurrence in occurrences:
        for finding in occurrence.related:
            related.setdefault((finding.rule, finding.title, finding.authority), []).append(
                (occurrence.connection, finding)
            )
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
        alone = len(everyone) == 1
        said = [piece for place, message in lines for piece in (None if alone else place, message)]
        title = strong(f"Related: {sentence(finding.title)}")
        yield Paragraph(text(title, *said, finding.because, grounds(finding)), "indented")
    raised = [*(pair for group in groups for pair in group), *leading]
    if requests := list(_requests(raised, everyone)):
        yield paragraph(strong("Request:"), *requests)


def _in_reviewers_words(occurrences: Sequence[Occurrence]) -> Iterator[Block]:
    """No rewording takes away the figures of a failure."""
    by_words: dict[str, list[Occurrence]] = {}
    for occurrence in occurrences:
        by_words.setdefault(occurrence.lead.reworded or occurrence.lead.message, []).append(occurrence)
    for words, alike in by_words.items():
        places = listed(_place(occurrence.connection, occurrence.lead) for occurrence in alike)
        carried = ", as in the last review" if all(occurrence.lead.carried for occurrence in alike) else ""
        yield paragraph(strong(f"{places}, in the reviewer's words{carried}:"), in_quotes(words))
        failures = [
            (occurrence.connection, finding)
            for occurrence in alike
            for finding in occurrence.findings
            if finding.severity == "fails" and not finding.is_own
        ]
        for place, message in _figures(failures):
            yield Paragraph(text(f"As this review works {place}", message), "indented")


def _keys(occurrences: Sequence[Occurrence]) -> Block:
    keys = (f"{occurrence.connection.id} [{occurrence.lead.key}]" for occurrence in occurrences)
    return Paragraph(text(quiet(f"{'Keys' if occurrences[1:] else 'Key'}: {', '.join(keys)}")), "small")


def _comment(comment: Comment, still_open: Sequence[Occurrence]) -> Iterator[Block]:
    yield Heading(2, f"{comment.number}. {comment.lead.title}", aside=severity_words(comment.lead))
    theirs = [occurrence for occurrence in still_open if occurrence.lead.reworded or occurrence.lead.is_own]
    if ours := [
        occurrence for occurrence in still_open if not (occurrence.lead.reworded or occurrence.lead.is_own)
    ]:
        yield from _in_our_words(ours, [occurrence.connection.id for occurrence in still_open])
    yield from _in_reviewers_words(theirs)
    yield from lapse_blocks(comment)
    if keyed := [occurrence for occurrence in still_open if occurrence.lead.key]:
        yield _keys(keyed)


def finding_text(finding: Finding, number: str, in_full: bool) -> Text:
    """In a connection's own section. `in_full` where the front of the memo does not give its figures."""
    is_note = not number.isdecimal()
    said: list[str | Span | None] = [strong(f"{'Note' if is_note else 'Comment'} {number}:")]
    is_replaced = bool(finding.closed or finding.reworded)
    if finding.is_own:
        said += [f"{finding.title}:", in_quotes(finding.message)] if not finding.reworded else []
    else:
        said.append(sentence(finding.title))
        if in_full and (finding.severity == "fails" or not is_replaced):
            said += [f"In {load_case(finding.load_case)}:" if finding.load_case else None, finding.message]
            said += [finding.because, grounds(finding), finding.request] if is_note else []
    if say := reviewer_says(finding):
        said += [strong(say[0]), in_quotes(say[1])]
    return text(*said, quiet(f"[{finding.key}]") if is_note and finding.key else None)


def gives_figures(comment: Comment) -> bool:
    """Whether the front of the memo has every connection's own figures for this comment."""
    messages: dict[str, set[str]] = {}
    for finding in (finding for occurrence in comment.occurrences for finding in occurrence.findings):
        messages.setdefault(finding.rule, set()).add(finding.message)
    return comment.severity != "note" and all(len(message) <= _MOST_IN_FULL for message in messages.values())


def comment_blocks(comments: Sequence[Comment]) -> Iterator[Block]:
    yield Heading(1, "Comments")
    to_send = [
        (comment, still_open)
        for comment in comments
        if comment.severity != "note"
        and (still_open := [occurrence for occurrence in comment.occurrences if not occurrence.lead.closed])
    ]
    if not to_send:
        yield paragraph("There are no comments that need a reply.")
    for comment, still_open in to_send:
        yield from _comment(comment, still_open)
    if to_send:
        yield Paragraph(text(quiet(_ABOUT_KEYS)), "small")
    yield from closed_blocks(comments)
