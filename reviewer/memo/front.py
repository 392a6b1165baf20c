"""The front of the memo, which is enough for a busy reader: the action, the verdicts and what is open."""

import datetime
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from reviewer.common.english import counted, listed, long_date, lower_first, upper_first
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
    other_questions,
    scan_of,
)
from reviewer.memo.part_names import common_names, part_names
from reviewer.memo.say_text import judgment_notice
from reviewer.model.labels import FACTOR_WORDS, STANDING_WORDS, VERDICT_WORDS, each_answer, verdict_words
from reviewer.model.review import CONFIRMING, VERDICTS, ConnectionReview, Resubmittal, Review, Verdict

MOST_ON_PAGE_ONE = 15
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


def type_of(connection: ConnectionReview) -> str:
    givens = connection.working.givens if connection.working else ()
    return next((given.text for given in givens if given.fact == "type"), "type not known")


def _verdict(words: str, verdict: Verdict) -> Span:
    return Span(words, "strong" if verdict == "revise" else "plain")


def _once_confirmed(connection: ConnectionReview) -> Span | None:
    verdict = connection.once_confirmed or connection.verdict
    return _verdict(VERDICT_WORDS[verdict], verdict) if awaits_confirming(connection) else None


def verdict_table(
    connections: Sequence[ConnectionReview], numbers: Mapping[str, list[str]], anchors: Mapping[str, str]
) -> Table:
    scanned = any(map(awaits_confirming, connections))
    columns = [
        Column("Connection", 12.5),
        Column("Type", 17),
        Column("Factor", 10),
        Column("Governing check", 22),
        Column("Ratio", 7, numeric=True),
        *([Column("Verdict", 12), Column("Once confirmed", 13)] if scanned else [Column("Verdict", 20)]),
        Column("See", 9),
    ]
    rows = [
        row(
            Span(connection.id, link=anchors.get(connection.id)),
            upper_first(type_of(connection)),
            FACTOR_WORDS[connection.decisions["ductility"]],
            part_names(connection).put_into(governing.check)
            if (governing := connection.governing)
            else "None made",
            f"{governing.ratio:.2f}{'*' if other_questions(connection) else ''}" if governing else "–",
            _verdict(verdict_words(connection), connection.verdict),
            *([_once_confirmed(connection)] if scanned else []),
            ", ".join(numbers.get(connection.id, ())),
        )
        for connection in connections
    ]
    return Table(columns, rows)


def verdicts(review: Review, numbers: Mapping[str, list[str]], anchors: Mapping[str, str]) -> Iterator[Block]:
    def worst_first(connection: ConnectionReview) -> tuple[int, float]:
        return VERDICTS.index(connection.verdict), -(
            connection.governing.ratio if connection.governing else 0
        )

    shown: Sequence[ConnectionReview] = review.connections
    key = "Factor: whether the 1.25 applies. A ratio is demand over capacity, and passes at 1.00 or less."
    if len(shown) > MOST_ON_PAGE_ONE:
        shown = sorted(shown, key=worst_first)[:MOST_ON_PAGE_ONE]
        key = f"These are the worst {len(shown)}; the full list follows the comments. {key}"
    if any(other_questions(connection) and connection.governing for connection in review.connections):
        key += " One marked * may rise when the open questions are answered."
    yield verdict_table(shown, numbers, anchors)
    yield Paragraph(text(quiet(key)), "small")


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
