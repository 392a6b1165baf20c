"""One connection of an open review, with what has been typed into it."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import reviewer
from reviewer.common.problems import InputError, Problem
from reviewer.fields.flat import from_flat, full_name, to_flat
from reviewer.model.calc import Reading
from reviewer.model.connection import Connection
from reviewer.model.job import Job
from reviewer.model.review import CONFIRMING, ConnectionReview
from reviewer.model.say import Say
from reviewer.model.scan import Doubt
from reviewer.web.files import HeldFile, Origin
from reviewer.web.outcome import Typed, typed_in, within_connection


def as_typed(connection: Connection) -> Typed:
    typed = typed_in(to_flat(connection))
    if connection.scanned:
        typed[CONFIRMING] = "yes" if connection.scanned.confirmed else "no"
    return typed


@dataclass(eq=False)
class Entry:
    """While `problems` stand, `connection` is its last sound state."""

    number: int  # in its address, and never given to another
    original: Connection
    origin: Origin | None  # none if it was added here
    doubts: tuple[Doubt, ...] = ()
    changes: Typed = field(default_factory=dict)  # empty text for a field that was cleared
    comments: tuple[Say, ...] | None = None  # the reviewer's say, once it differs from the file's
    removed: bool = False
    problems: tuple[Problem, ...] = ()
    review: ConnectionReview | None = None

    def __post_init__(self) -> None:
        self.connection = self.original

    @cached_property
    def as_read(self) -> Typed:
        return as_typed(self.original)

    @property
    def typed(self) -> Typed:
        return {name: text for name, text in (self.as_read | self.changes).items() if text}

    @property
    def mark(self) -> str:
        unsound = any(problem.field == "id" for problem in self.problems)
        return (self.original if unsound else self.connection).id

    @property
    def edited(self) -> bool:
        return bool(self.problems) or self.connection != self.original

    @property
    def state(self) -> str:
        return self.review.verdict if self.review and not self.problems else "input_error"

    @property
    def unconfirmed(self) -> bool:
        scanned = self.connection.scanned
        return bool(scanned and (self.problems or not scanned.confirmed))

    def changes_in(self, form: Mapping[str, str]) -> Typed:
        typed = typed_in(form)
        if self.original.scanned:
            typed[CONFIRMING] = "yes" if form.get(CONFIRMING) == "yes" else "no"
        names = self.as_read | typed
        return {name: typed.get(name, "") for name in names if typed.get(name) != self.as_read.get(name)}

    def take(self, changes: Typed) -> None:
        """What was typed is kept, sound or not."""
        self.changes, self.review = changes, None
        try:
            self.connection, self.problems = self._read() if changes else self.original, ()
        except InputError as error:
            self.problems = within_connection(error)
        self.say(self.original.comments if self.comments is None else self.comments)

    def say(self, comments: tuple[Say, ...]) -> None:
        self.comments, self.review = None if comments == self.original.comments else comments, None
        if comments != self.connection.comments:
            self.connection = self.connection.model_copy(update={"comments": comments})

    def carry_over(self, before: "Entry") -> None:
        """From the same connection in an earlier reading of the files. What a file has changed since wins."""
        self.number, self.removed = before.number, before.removed
        if before.changes:
            kept = {
                name: text
                for name, text in before.changes.items()
                if before.as_read.get(name) == self.as_read.get(name)
            }
            if before.as_read != self.as_read:
                kept.pop(CONFIRMING, None)
            self.take(kept)
        if before.comments is not None:
            withdrawn = set(before.original.comments) - set(before.comments)
            said = (say for say in before.comments if say not in before.original.comments)
            self.say(
                tuple(say for say in dict.fromkeys((*self.original.comments, *said)) if say not in withdrawn)
            )

    def _read(self) -> Connection:
        (connection,) = reviewer.parse({"connections": [from_flat(self.typed)]}).connections
        if not (self.original.scanned and connection.scanned):
            return connection
        marks = {"confirmed": connection.scanned.confirmed, "readings": tuple(self._readings(connection))}
        return connection.model_copy(update={"scanned": self.original.scanned.model_copy(update=marks)})

    def _readings(self, connection: Connection) -> Iterator[Reading]:
        """A value that was typed over is no longer what its page says. A candidate that was picked is."""
        now = as_typed(connection)
        for reading in self.original.scanned.readings if self.original.scanned else ():
            if self.as_read.get(full_name(reading.field)) == now.get(full_name(reading.field)):
                yield reading
        for doubt in self.doubts:
            typed = self.changes.get(full_name(doubt.field))
            if picked := next((choice for choice in doubt.choices if choice.value == typed), None):
                yield Reading(field=doubt.field, page=picked.page, passage=picked.passage)


def entries_of(files: Sequence[HeldFile], read: Job, origins: Sequence[Origin]) -> Iterator[Entry]:
    """Not yet numbered."""
    doubts = defaultdict(list)
    for file in files:
        for doubt in file.scan.doubts if file.scan else ():
            doubts[Origin(file.name, doubt.connection)].append(doubt)
    for connection, origin in zip(read.connections, origins, strict=True):
        yield Entry(0, connection, origin, tuple(doubts.get(origin, ())))
