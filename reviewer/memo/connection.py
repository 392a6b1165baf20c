"""The page that a connection opens with."""

from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from reviewer.common.english import in_series, listed, lower_first, sentence, upper_first
from reviewer.memo.answers import answers
from reviewer.memo.blocks import (
    Block,
    Bullets,
    Column,
    Paragraph,
    Span,
    Table,
    Text,
    quiet,
    row,
    strong,
    text,
)
from reviewer.memo.check_table import check_table
from reviewer.memo.comment_text import finding_text, grounds
from reviewer.memo.description import description, loads_table
from reviewer.memo.machine_read import Marks, other_questions, provenance
from reviewer.memo.page_fit import fits_a_page
from reviewer.memo.part_names import PartNames, part_names
from reviewer.memo.shared import Shared, why_noted
from reviewer.model.labels import each_answer, load_case
from reviewer.model.review import ConnectionReview, Finding
from reviewer.model.working import Working

_MOST_CASES_KEPT = 3


class Raised(NamedTuple):
    """A finding on this connection, as the memo numbers it."""

    finding: Finding
    number: str
    needs_figures: bool  # the front of the memo does not have them

    @property
    def is_note(self) -> bool:
        return self.number.startswith("N")

    @property
    def has_reason(self) -> bool:
        """A comment has its reason at the front, and the reviewer's words stand in place of ours."""
        finding = self.finding
        return self.is_note and not (finding.is_own or finding.closed or finding.reworded)


def _finding(raised: Raised, shared: Shared) -> Text:
    finding = raised.finding
    if raised.has_reason and (number := shared.reason_numbers.get(why_noted(finding))):
        said = finding_text(finding.model_copy(update={"because": f"({number})"}), raised.number, True)
        return text(*(span for span in said if span.text.strip() and span != grounds(finding)))
    return finding_text(finding, raised.number, raised.needs_figures)


def _titles(findings: Sequence[Raised]) -> Text:
    """Each comment by its lead, in one paragraph."""
    leads = {raised.number: raised for raised in reversed(findings)}
    said = (
        piece
        for number in dict.fromkeys(raised.number for raised in findings)
        for piece in finding_text(leads[number].finding.model_copy(update={"key": None}), number, False)
    )
    return text(*(span for span in said if span.text.strip()))


def _open(connection: ConnectionReview, requests: Sequence[str]) -> Iterator[Text]:
    if requests:
        yield text(strong("Open:"), f"see {listed(requests)} in the requests for information.")
    for question in other_questions(connection):
        if question.outcomes:
            yield text(question.question, each_answer(question))


def _bullets(items: Sequence[Text]) -> list[Block]:
    return [Bullets(items, small=True)] if any(items) else []


def _summary(connection: ConnectionReview, working: Working, names: PartNames, link: Span | None) -> Text:
    said = [working.connection.description and sentence(working.connection.description)]
    if connection.calc_reference:
        said.append(sentence(f"Calc reference: {connection.calc_reference}"))
    said.append(provenance(working.connection.scanned))
    if governing := connection.governing:
        in_case = f", in {load_case(governing.load_case)}" if governing.load_case else ""
        so_far = " so far" if other_questions(connection) else ""
        check = names.put_into(lower_first(governing.check)) + in_case
        said.append(f"The largest ratio{so_far} is {governing.ratio:.2f}, for {check}.")
    return text(*said, link)


def _comparisons(working: Working, names: PartNames) -> Iterator[Block]:
    rows = [
        row(
            names.put_into(compared.label),
            text(
                upper_first(compared.calc),
                quiet(f"({lower_first(compared.remark)})" if compared.remark else ""),
            ),
            upper_first(compared.ours),
        )
        for compared in working.comparisons
    ]
    if rows:
        yield Table(
            [Column("The calc beside this review", 28), Column("The calc", 42), Column("This review", 30)],
            rows,
        )


def _assumed(connection: ConnectionReview, names: PartNames) -> Iterator[Block]:
    if connection.assumptions:
        assumed = names.put_into(in_series(assumption.text for assumption in connection.assumptions))
        yield Paragraph(text(strong("Assumed, since the input does not say."), assumed), "small")


def _not_checked(connection: ConnectionReview, names: PartNames, shared: Shared) -> Block:
    own = [what for what in connection.not_checked if what not in shared.list_numbers]
    numbers = {shared.list_numbers[what] for what in connection.not_checked if what not in own}
    if numbers:
        lists = listed(sorted(numbers, key=lambda number: int(number[1:])))
        own.append(f"all that is in {'lists' if len(numbers) > 1 else 'list'} {lists}, under Basis of review")
    # These speak of the whole supporting member, which the name of its flange or wall would misstate.
    return Paragraph(text(strong("Not checked."), PartNames(names.element).put_into(in_series(own))), "small")


def limit_states(connection: ConnectionReview) -> Iterator[Block]:
    if connection.checked or connection.not_arising:
        checked = part_names(connection).put_into(in_series(connection.checked or ["Nothing yet"]))
        idle = f"These do not arise here: {lower_first(in_series(connection.not_arising))}"
        yield Paragraph(
            text(strong("Checked."), checked, quiet(idle) if connection.not_arising else None), "small"
        )


class _Part(NamedTuple):
    """Some of an opening page, and what stays there if the page has no room for it."""

    blocks: Sequence[Block]
    in_short: Sequence[Block] | None = None


def _fitted(parts: Sequence[_Part]) -> tuple[list[Block], list[Block]]:
    kept = [part.blocks for part in parts]
    moved: list[Block] = []
    for index, part in enumerate(parts):
        if part.in_short is not None and not fits_a_page(chain.from_iterable(kept)):
            kept[index] = part.in_short
            moved += part.blocks
    return list(chain.from_iterable(kept)), moved


def opening_page(
    connection: ConnectionReview,
    shared: Shared,
    findings: Sequence[Raised] = (),
    requests: Sequence[str] = (),
    link: str | None = None,
) -> tuple[list[Block], list[Block]]:
    """The page without its heading, and what it has no room for. That goes with its working, at `link`."""
    working, names = connection.working, part_names(connection)
    assert working is not None
    marks = Marks(working.connection.scanned)
    to_working = Span(f"See the working for {connection.id}.", link=link) if link else None
    summary = _summary(connection, working, names, to_working)
    several_cases = len(working.load_cases) > _MOST_CASES_KEPT
    parts = [
        _Part([Paragraph(summary, "small")] if summary else []),
        _Part(
            _bullets([_finding(raised, shared) for raised in findings]),
            _bullets([_titles(findings)]) if any(raised.needs_figures for raised in findings) else None,
        ),
        _Part(_bullets(list(_open(connection, requests)))),
        _Part(list(description(connection, names, marks))),
        _Part(
            list(loads_table(working, marks)),
            list(loads_table(working, marks, governing_only=True)) if several_cases else None,
        ),
        _Part([*marks.the_rest(), answers(working, names, shared), *check_table(connection, names)]),
        _Part(list(_comparisons(working, names)), []),
        _Part(list(_assumed(connection, names))),
        _Part([_not_checked(connection, names, shared)]),
    ]
    return _fitted(parts) if link else ([block for part in parts for block in part.blocks], [])
