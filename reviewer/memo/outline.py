"""A review as one outline, which every format writes out."""

import datetime
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence

from reviewer.common.english import long_date
from reviewer.memo import basis, front
from reviewer.memo.blocks import Block, Heading, Memo
from reviewer.memo.comment_text import comment_blocks, gives_figures
from reviewer.memo.comments import Comment, comments_of, requests_of
from reviewer.memo.connection import connection_blocks
from reviewer.memo.letterhead import Logo
from reviewer.model.labels import VERDICT_WORDS
from reviewer.model.review import Finding, Review

TITLE = "Review of welded connections"


def _connections(
    review: Review,
    comments: Sequence[Comment],
    requests: Mapping[str, list[str]],
    anchors: Mapping[str, str],
    full: bool,
    progress: Callable[[int], None],
) -> Iterator[Block]:
    findings: dict[str, list[tuple[Finding, str, bool]]] = defaultdict(list)
    for comment in comments:
        in_full = not gives_figures(comment)
        for occurrence in comment.occurrences:
            findings[occurrence.connection.id] += [
                (finding, comment.number, in_full) for finding in occurrence.findings
            ]
    for done, connection in enumerate(review.connections, start=1):
        mark = connection.id
        title = f"{mark}: {front.type_of(connection)}"
        yield Heading(1, title, anchors[mark], VERDICT_WORDS[connection.verdict], new_page=True)
        yield from connection_blocks(connection, findings[mark], requests.get(mark, []), full)
        progress(done)


def _blocks(
    review: Review, date: datetime.date, brief: bool, full: bool, progress: Callable[[int], None]
) -> Iterator[Block]:
    comments, requests = comments_of(review), requests_of(review)
    anchors = (
        {}
        if brief
        else {connection.id: f"connection-{n}" for n, connection in enumerate(review.connections, 1)}
    )
    numbers: dict[str, list[str]] = defaultdict(list)
    asked: dict[str, list[str]] = defaultdict(list)
    for comment in comments:
        for mark in comment.connections if comment.severity != "note" else ():
            numbers[mark].append(comment.number)
    for request in requests:
        for mark in request.connections:
            numbers[mark].append(request.number)
            asked[mark].append(request.number)

    yield front.particulars(review, date)
    yield from front.recommendation(review)
    yield from front.verdicts(review, numbers, anchors)
    if review.since:
        yield from front.changes(review.since)
    yield from comment_blocks(comments)
    yield from front.requests(requests)
    yield from front.not_reviewed(review)
    if len(review.connections) > front.MOST_ON_PAGE_ONE:
        yield Heading(1, "All connections")
        yield front.verdict_table(review.connections, numbers, anchors)
    if brief:
        yield from basis.brief_basis(review)
    else:
        yield from _connections(review, comments, asked, anchors, full, progress)
        yield from basis.basis(review)
    yield from basis.signature()


def outline(
    review: Review,
    *,
    date: datetime.date,
    brief: bool = False,
    full: bool = False,
    office_name: str | None = None,
    logo: Logo | None = None,
    progress: Callable[[int], None] = lambda done: None,
) -> Memo:
    project = review.project
    head = (project.name, project.submittal and f"Submittal {project.submittal}", long_date(date))
    return Memo(
        title=TITLE,
        running_head=" · ".join(filter(None, head)),
        date=date,
        author=office_name or project.reviewer or "",
        office_name=office_name,
        logo=logo,
        blocks=list(_blocks(review, date, brief, full, progress)),
    )
