"""The table of verdicts: a row for each connection."""

from collections.abc import Iterator, Mapping, Sequence

from reviewer.common.english import upper_first
from reviewer.memo.blocks import (
    Block,
    Column,
    Paragraph,
    Span,
    Table,
    quiet,
    row,
    text,
)
from reviewer.memo.machine_read import (
    awaits_confirming,
    other_questions,
)
from reviewer.memo.part_names import part_names
from reviewer.model.labels import FACTOR_WORDS, VERDICT_WORDS, verdict_words
from reviewer.model.review import VERDICTS, ConnectionReview, Review, Verdict

MOST_ON_PAGE_ONE = 15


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
