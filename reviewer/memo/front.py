"""The front of the memo, which is enough for a busy reader: the action and what is open."""

import datetime
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from reviewer.common.english import counted, listed, long_date, lower_first
from reviewer.memo.blocks import (
    Block,
    Bullets,
    Column,
    Heading,
    Paragraph,
    Span,
    Table,
    Text,
    pairs_table,
    paragraph,
    quiet,
    row,
    strong,
    text,
)
from reviewer.memo.comments import Request
from reviewer.memo.machine_read import (
    awaits_confirming,
    key_to_marks,
    scan_of,
)
from reviewer.memo.part_names import common_names
from reviewer.memo.say_text import judgment_notice
from reviewer.model.labels import STANDING_WORDS, each_answer
from reviewer.model.review import CONFIRMING, VERDICTS, ConnectionReview, Resubmittal, Review, Verdict

_MOST_OUTCOMES = 4
_ACTIONS: dict[Verdict, str] = {
    "revise": "Revise and resubmit.",
    "incomplete": "Hold for information.",
    "accept_with_comments": "Accept with comments.",
    "accept": "Accept.",
}
_OUTCOMES: dict[Verdict, tuple[str, str]] = {
    "revise": ("must be revised", "must be revised"),
    "incomplete": ("needs more information", "need more information"),
    "accept_with_comments": ("is acceptable with comments", "are acceptable with comments"),
    "accept": ("is acceptable", "are acceptable"),
}


def particulars(review: Review, date: datetime.date) -> Table:
    project = review.project
    stated = {
        "Project": project.name,
        "Project no.": project.number,
        "Submittal": project.submittal,
        "To": project.consultant,
        "From": project.reviewer,
        "Date": long_date(date),
    }
    return pairs_table([(label, text(value)) for label, value in stated.items() if value], label_share=0.26)


def _tally(verdicts: Sequence[Verdict]) -> str:
    counts, total = Counter(verdicts), len(verdicts)
    if len(counts) == 1:
        whole = {1: "The connection", 2: "Both connections"}.get(total, f"All {total:,} connections")
        return f"{whole} {_OUTCOMES[next(iter(counts))][total > 1]}."
    said = (
        f"{counts[verdict]:,} {_OUTCOMES[verdict][counts[verdict] > 1]}"
        for verdict in VERDICTS
        if counts[verdict]
    )
    return f"Of {counted(total, 'connection')}, {listed(said)}."


def _unread_pages(review: Review) -> Iterator[Span]:
    scans = map(scan_of, review.connections)
    for file, pages in dict.fromkeys((scan.file, scan.unread) for scan in scans if scan and scan.unread):
        yield strong(f"In {file or 'the calc package'}, {pages} could not be read by machine.")


def recommendation(review: Review) -> Iterator[Block]:
    unread = "Part of the input could not be read and was not reviewed; it is listed below."
    yield Paragraph(
        text(
            strong(f"Recommended action: {_ACTIONS[review.verdict]}"),
            _tally([connection.verdict for connection in review.connections]),
            strong(unread) if review.rejected else None,
            judgment_notice(review),
            *_unread_pages(review),
            "The review covers the welds and the metal beside them only.",
        ),
        "boxed",
    )


def unconfirmed(review: Review, *, with_pages: bool) -> Iterator[Block]:
    """Said once, however many connections wait to be confirmed."""
    waiting = [connection for connection in review.connections if awaits_confirming(connection)]
    if not waiting:
        return
    files = dict.fromkeys(scan.file or "the calc package" for scan in map(scan_of, waiting) if scan)
    whose = "" if len(waiting) == len(review.connections) else f" of {counted(len(waiting), 'connection')}"
    then = [connection.once_confirmed or connection.verdict for connection in review.connections]
    changes = any(connection.once_confirmed for connection in waiting)
    yield paragraph(
        strong(f"The values{whose} were read by machine from {listed(files)}, and have not been confirmed."),
        f"Once they are confirmed as read: {lower_first(_tally(then))}" if changes else None,
        quiet(key_to_marks(waiting)) if with_pages else None,
    )


def is_to_confirm(request: Request) -> bool:
    return next(iter(request.asked.values())).fact == CONFIRMING


def _request(request: Request, by_mark: Mapping[str, ConnectionReview]) -> Text:
    asks = common_names(by_mark[mark] for mark in request.connections).put_into(request.question)
    if is_to_confirm(request):  # the table of verdicts has what that gives
        return text(asks)
    told = [(mark, each_answer(question)) for mark, question in request.asked.items() if question.outcomes]
    if len(told) > _MOST_OUTCOMES:
        return text(asks, quiet("Each connection's page says what each answer gives."))
    alone = len(request.asked) == 1
    return text(asks, *(quiet(said if alone else f"{mark}: {said}") for mark, said in told))


def requests(review: Review, open_questions: Sequence[Request]) -> Iterator[Block]:
    by_mark = {connection.id: connection for connection in review.connections}
    if open_questions:
        yield Heading(1, "Requests for information")
        yield Table(
            [Column("No.", 6), Column("Question", 66), Column("Connections", 28)],
            [
                row(
                    question.number,
                    _request(question, by_mark),
                    "All" if len(question.asked) == len(by_mark) > 1 else ", ".join(question.connections),
                )
                for question in open_questions
            ],
        )


def not_reviewed(review: Review) -> Iterator[Block]:
    if review.rejected:
        yield Heading(1, "Not reviewed")
        yield Paragraph(text("These parts of the input could not be read, and have no verdict."), "lead_in")
        yield Bullets([text(problem.without_folder()) for problem in review.rejected])


def changes(since: Resubmittal) -> Iterator[Block]:
    yield Heading(1, "Since the last review")
    earlier = f"submittal {since.submittal}" if since.submittal else since.file or "the last submittal"
    if not since.changes:
        yield paragraph(f"The review of {earlier} had no comments, and neither has this one.")
        return
    yield Paragraph(text(f"The comments on {earlier} stand as follows."), "lead_in")
    yield Table(
        [
            Column("Standing", 15),
            Column("Was", 6),
            Column("Now", 6),
            Column("Comment", 48),
            Column("Connections", 25),
        ],
        [
            row(
                Span(
                    STANDING_WORDS[change.standing],
                    "plain" if change.standing in ("resolved", "closed") else "strong",
                ),
                change.was or "–",
                change.now or "–",
                text(f"{change.title}.", quiet(change.reason or "")),
                ", ".join(change.connections),
            )
            for change in since.changes
        ],
    )
