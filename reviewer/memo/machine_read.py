"""How a memo shows values that were read from a calc package, and what confirming them would give."""

from collections.abc import Iterator, Sequence

from reviewer.common.english import listed, lower_first
from reviewer.fields.catalogue import find_field
from reviewer.fields.flat import key_path
from reviewer.memo.blocks import Block, Column, Paragraph, Span, Table, quiet, row, text
from reviewer.model.calc import Reading, Scanned
from reviewer.model.labels import VERDICT_WORDS, verdict_words
from reviewer.model.review import CONFIRMING, ConnectionReview, Question

_STANDINGS = {"corroborated": "agrees", "inferred": "inferred"}
_MEANINGS = {
    "agrees": "the calc's own printed result follows from the value",
    "inferred": "the page implies the value and does not state it",
    "OCR": "it was recognized in a picture of the page",
}


def scan_of(connection: ConnectionReview) -> Scanned | None:
    return connection.working.connection.scanned if connection.working else None


def awaits_confirming(connection: ConnectionReview) -> bool:
    return any(question.fact == CONFIRMING for question in connection.questions)


def other_questions(connection: ConnectionReview) -> list[Question]:
    return [question for question in connection.questions if question.fact != CONFIRMING]


def verdict_as_read(connection: ConnectionReview) -> str:
    now, then = verdict_words(connection), connection.once_confirmed
    if then:
        return f"{now}; {VERDICT_WORDS[then].lower()} once confirmed"
    return f"{now}, as read" if awaits_confirming(connection) else now


def _qualities(reading: Reading) -> list[str]:
    return list(filter(None, (_STANDINGS.get(reading.standing or ""), "OCR" if reading.ocr else None)))


def _place(reading: Reading) -> str:
    return ", ".join((f"p.\u00a0{reading.page}", *_qualities(reading)))


def _label(reading: Reading) -> str:
    field = find_field(reading.field)
    return field.label if field else reading.field


class Marks:
    """The page of each unconfirmed value of one connection, to be set beside it."""

    def __init__(self, scanned: Scanned | None) -> None:
        readings = scanned.readings if scanned and not scanned.confirmed else ()
        self._readings = {key_path(reading.field): reading for reading in readings}
        self._unshown = dict(self._readings)

    def of(self, field: str) -> Span | None:
        if not self._readings or (path := key_path(field)) not in self._readings:
            return None
        self._unshown.pop(path, None)
        return quiet(f"[{_place(self._readings[path])}]")

    def the_rest(self) -> Iterator[Block]:
        """Those that no table had a place for."""
        labels: dict[str, dict[str, None]] = {}
        for reading in self._unshown.values():
            labels.setdefault(_place(reading), {})[lower_first(_label(reading))] = None
        if labels:
            said = "; ".join(f"{listed(names)} [{place}]" for place, names in labels.items())
            yield Paragraph(text(quiet(f"Also read: {said}.")), "small")


def key_to_marks(waiting: Sequence[ConnectionReview]) -> str:
    readings = (reading for scan in map(scan_of, waiting) if scan for reading in scan.readings)
    used = {quality for reading in readings for quality in _qualities(reading)}
    meanings = [f"“{word}” means that {meaning}" for word, meaning in _MEANINGS.items() if word in used]
    key = "On a connection's page, each such value is followed by its page in square brackets."
    return f"{key} There, {'; '.join(meanings)}." if meanings else key


def provenance(scanned: Scanned | None) -> str | None:
    """Of confirmed values, which need no marks."""
    if not (scanned and scanned.confirmed):
        return None
    pages = listed(f"p. {page}" for page in sorted({reading.page for reading in scanned.readings}))
    source = (scanned.file or "the calc package") + (f" ({pages})" if pages else "")
    return f"Its values were read from {source}, and have been confirmed."


def passages(scanned: Scanned | None) -> Iterator[Block]:
    labels: dict[tuple[int, str], list[str]] = {}
    for reading in scanned.readings if scanned else ():
        labels.setdefault((reading.page, reading.passage), []).append(_label(reading))
    if labels:
        yield Table(
            [Column("Value read by machine", 32), Column("Page", 8), Column("As the calc has it", 60)],
            [row("; ".join(names), f"p. {page}", passage) for (page, passage), names in labels.items()],
        )
