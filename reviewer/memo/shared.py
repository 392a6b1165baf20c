"""What connections have in common, which the memo says once and then refers to by number."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple

from reviewer.common.english import counted, in_series
from reviewer.memo.blocks import Block, Column, Heading, Paragraph, Table, Text, quiet, row, text
from reviewer.memo.part_names import PartNames, common_names
from reviewer.model.review import ConnectionReview, Finding
from reviewer.model.working import Answer, Reason
from reviewer.reference.publications import cite, grounds_text

_MOST_NAMED = 12


class Why(NamedTuple):
    """A reason, with nothing in it that belongs to one connection."""

    because: str
    grounds: str
    afterword: str = ""
    is_offices: bool = False

    def told(self, names: PartNames) -> Text:
        because = self.because if self.is_offices else names.put_into(self.because)
        return text(because, quiet(f"({self.grounds})"), self.afterword)


def shown_as_set_aside(answer: Answer) -> tuple[Reason, ...]:
    """Where the publications disagree, or an office departs from them. Any other order is just a table's."""
    departs = answer.reason is not None and answer.reason.authority == "office"
    return answer.set_aside[:1] if departs or answer.fact == "ductility" else ()


def why_answered(answer: Answer, reason: Reason) -> Why:
    because = [reason.because, *(support.because for support in answer.supporting if support.premises)]
    overrides = (
        f"This overrides a rule that also fits and would answer “{other.conclusion}”"
        + (f" ({cite(other.sources)})." if other.sources else ".")
        for other in shown_as_set_aside(answer)
    )
    grounds = grounds_text(reason.authority, reason.sources)
    return Why(" ".join(because), grounds, " ".join(overrides), reason.authority == "office")


def why_noted(note: Finding) -> Why:
    return Why(note.because, grounds_text(note.authority, note.sources), "", note.authority == "office")


def _named(connections: Sequence[ConnectionReview], total: int) -> str:
    if len(connections) == total:
        return "All"
    many = len(connections) > _MOST_NAMED
    return counted(len(connections), "connection") if many else ", ".join(one.id for one in connections)


def _reasons(connection: ConnectionReview, notes: Iterable[Finding]) -> Iterator[Why]:
    answers = connection.working.answers if connection.working else ()
    yield from (why_answered(answer, answer.reason) for answer in answers if answer.reason)
    yield from map(why_noted, notes)


class Shared:
    """With no connections, nothing is shared, and each section says everything for itself."""

    def __init__(self, noted: Sequence[tuple[ConnectionReview, Sequence[Finding]]] = ()) -> None:
        """`noted` has each connection, with the notes whose reasons its page would give."""
        self._total = len(noted)
        reasons: dict[Why, list[ConnectionReview]] = {}
        unchecked: dict[str, list[ConnectionReview]] = {}
        for connection, notes in noted:
            for why in dict.fromkeys(_reasons(connection, notes)):
                reasons.setdefault(why, []).append(connection)
            for what in dict.fromkeys(connection.not_checked):
                unchecked.setdefault(what, []).append(connection)
        self._reasons = reasons
        self.reason_numbers = {why: f"R{number}" for number, why in enumerate(reasons, start=1)}
        lists: dict[tuple[str, ...], list[str]] = {}
        for what, where in sorted(unchecked.items(), key=lambda pair: -len(pair[1])):
            if len(where) > 1:
                lists.setdefault(tuple(connection.id for connection in where), []).append(what)
        self._lists = [(f"L{n}", items, unchecked[items[0]]) for n, items in enumerate(lists.values(), 1)]
        self.list_numbers = {what: number for number, items, _ in self._lists for what in items}
        self._first: dict[Hashable, str] = {}

    def first_given_for(self, working: Hashable, mark: str) -> str | None:
        """The connection that has already shown this, if any has. Otherwise it is now `mark`."""
        first = self._first.setdefault(working, mark) if self._total else mark
        return None if first == mark else first

    def reasons(self) -> Iterator[Block]:
        if self._reasons:
            yield Heading(1, "Reasons")
            scope = "Each connection's page gives its reasons in a line, with these numbers."
            yield Paragraph(text(scope), "small_lead_in")
            yield Table([Column("No.", 5), Column("Reason", 95)], list(self._reason_rows()))

    def _reason_rows(self) -> Iterator[list[Text]]:
        for why, where in self._reasons.items():
            plain = self.reason_numbers.get(why._replace(afterword="")) if why.afterword else None
            said = text(f"As {plain}.", why.afterword) if plain else why.told(common_names(where))
            yield row(self.reason_numbers[why], said)

    def not_checked(self) -> Iterator[Block]:
        if self._lists:
            yield Table(
                [Column("List", 6), Column("Not checked", 74), Column("Connections", 20)],
                [
                    row(number, in_series(items), _named(where, self._total))
                    for number, items, where in self._lists
                ],
            )
