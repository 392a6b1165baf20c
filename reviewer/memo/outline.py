"""A review as one outline, which every format writes out."""

import datetime
from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import Literal

from reviewer.common.english import long_date
from reviewer.common.own_memos import MEMO_TITLE
from reviewer.memo import basis, front
from reviewer.memo.blocks import Block, Heading, Memo, Paragraph, text
from reviewer.memo.comment_text import comment_blocks, gives_figures
from reviewer.memo.comments import comments_of, requests_of
from reviewer.memo.connection import Raised, limit_states, opening_page
from reviewer.memo.letterhead import Logo
from reviewer.memo.machine_read import verdict_as_read
from reviewer.memo.part_names import with_part_names
from reviewer.memo.shared import Shared
from reviewer.memo.verdicts import MOST_ON_PAGE_ONE, type_of, verdict_table, verdicts
from reviewer.memo.working import IN_SI, all_working, decisive_working
from reviewer.model.labels import load_case
from reviewer.model.review import ConnectionReview, Review

Depth = Literal["brief", "usual", "full"]


class _Outline:
    def __init__(self, review: Review, depth: Depth) -> None:
        self._review, self._depth = review, depth
        self._comments = [with_part_names(comment) for comment in comments_of(review)]
        self._requests = requests_of(review)
        self._paged = () if depth == "brief" else review.connections
        self._anchors = {connection.id: f"connection-{n}" for n, connection in enumerate(self._paged, 1)}
        self._worked = {
            connection.id: f"working-{n}"
            for n, connection in enumerate(self._paged if depth == "usual" else (), 1)
            if connection.working and any(check.decisive for check in connection.working.checks)
        }
        self._raised: dict[str, list[Raised]] = defaultdict(list)
        for comment in self._comments:
            needs_figures = not gives_figures(comment)
            for occurrence in comment.occurrences:
                self._raised[occurrence.connection.id] += (
                    Raised(finding, comment.number, needs_figures) for finding in occurrence.findings
                )
        self._asked: dict[str, list[str]] = defaultdict(list)
        for request in self._requests:
            for mark in () if front.is_to_confirm(request) else request.connections:
                self._asked[mark].append(request.number)
        self._shared = Shared(
            [
                (connection, [raised.finding for raised in self._raised[connection.id] if raised.has_reason])
                for connection in (self._paged if depth == "usual" else ())
            ]
        )
        self._moved: dict[str, list[Block]] = {}  # from each opening page to its working

    def share_done(self, sections: int) -> float:
        """An opening page takes about twice as long to write as a connection's working."""
        pages = len(self._paged)
        return (sections + min(sections, pages)) / (2 * pages + len(self._worked))

    def front(self, date: datetime.date) -> Iterator[Block]:
        review = self._review
        numbers = {
            mark: [*dict.fromkeys(r.number for r in self._raised[mark] if not r.is_note), *self._asked[mark]]
            for mark in (connection.id for connection in review.connections)
        }
        yield front.particulars(review, date)
        yield from front.recommendation(review)
        yield from front.unconfirmed(review, with_pages=bool(self._paged))
        yield from verdicts(review, numbers, self._anchors)
        if review.since:
            yield from front.changes(review.since)
        yield from comment_blocks(self._comments)
        yield from front.requests(review, self._requests)
        yield from front.not_reviewed(review)
        if len(review.connections) > MOST_ON_PAGE_ONE:
            yield Heading(1, "All connections")
            yield verdict_table(review.connections, numbers, self._anchors)
        yield from self._shared.reasons()

    def _opening(self, connection: ConnectionReview) -> Iterator[Block]:
        mark = connection.id
        title = f"{mark}: {type_of(connection)}"
        yield Heading(1, title, self._anchors[mark], verdict_as_read(connection), new_page=True)
        page, self._moved[mark] = opening_page(
            connection, self._shared, self._raised[mark], self._asked[mark], self._worked.get(mark)
        )
        yield from page
        if self._depth == "full":
            yield from limit_states(connection)
            yield from all_working(connection)

    def _working(self, connection: ConnectionReview) -> Iterator[Block]:
        mark = connection.id
        if mark == next(iter(self._worked)):
            in_si = any(one.working and one.working.connection.units == "SI" for one in self._paged)
            scope = "This is given for each governing check, and for those that a comment rests on."
            yield Heading(1, "Working")
            yield Paragraph(text(scope, IN_SI if in_si else None), "small_lead_in")
        case = f", in {load_case(connection.load_case)}" if connection.load_case else ""
        yield Heading(2, f"Working for {mark}{case}", self._worked[mark])
        yield from self._moved.pop(mark)
        yield from decisive_working(connection, self._shared)

    def sections(self) -> Iterator[list[Block]]:
        """Working follows all the opening pages, so that several connections' can share a page."""
        yield from (list(self._opening(connection)) for connection in self._paged)
        yield from (list(self._working(one)) for one in self._paged if one.id in self._worked)

    def back(self) -> Iterator[Block]:
        if self._depth == "brief":
            yield from basis.brief_basis(self._review)
        else:
            yield from basis.basis(self._review, self._shared, full=self._depth == "full")
        yield from basis.signature()


def outline(
    review: Review,
    *,
    date: datetime.date,
    depth: Depth = "usual",
    office_name: str | None = None,
    logo: Logo | None = None,
    progress: Callable[[float], None] = lambda share: None,
    warn: Callable[[str], None] = lambda message: None,
) -> Memo:
    """`progress` is told the share of the sections that a writer has finished."""
    project, parts = review.project, _Outline(review, depth)
    head = (project.name, project.submittal and f"Submittal {project.submittal}", long_date(date))
    return Memo(
        title=MEMO_TITLE,
        running_head=" · ".join(filter(None, head)),
        date=date,
        author=office_name or project.reviewer or "",
        office_name=office_name,
        logo=logo,
        front=list(parts.front(date)),
        sections=parts.sections(),
        back=list(parts.back()),
        progress=lambda done: progress(parts.share_done(done)),
        warn=warn,
    )
