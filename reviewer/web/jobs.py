"""An uploaded job, with what has been typed into it since."""

import threading
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

import reviewer
from reviewer.api.rules import rules_checksum
from reviewer.api.scan_pages import CalcPdf
from reviewer.common.problems import InputError, Problem
from reviewer.fields.catalogue import input_fields, project_group
from reviewer.fields.flat import from_flat, full_name, to_flat
from reviewer.fields.values import read_value
from reviewer.model.connection import Connection
from reviewer.model.job import Job
from reviewer.model.review import VERDICTS, ConnectionReview
from reviewer.model.scan import Scan
from reviewer.web.outcome import Typed, typed_in, within_connection

STATES = ("input_error", *VERDICTS)  # worst first


def _scan_marks(original: Connection, confirmed: bool) -> Typed:
    if original.scanned is None:
        return {}
    return {
        "scanned.confirmed": "yes" if confirmed else "no",
        "scanned.file": original.scanned.file or "",
        "scanned.unread": original.scanned.unread or "",
    }


def as_typed(connection: Connection) -> Typed:
    confirmed = bool(connection.scanned and connection.scanned.confirmed)
    return typed_in(to_flat(connection)) | _scan_marks(connection, confirmed)


@dataclass(eq=False)
class Entry:
    """One connection. While `problems` stand, `connection` is its last sound state."""

    number: int
    original: Connection
    connection: Connection
    edits: Typed | None = None  # the whole form, once it has been touched
    problems: tuple[Problem, ...] = ()
    review: ConnectionReview | None = None

    @property
    def typed(self) -> Typed:
        return as_typed(self.original) if self.edits is None else self.edits

    @property
    def edited(self) -> bool:
        return bool(self.problems) or self.connection != self.original

    @property
    def state(self) -> str:
        return self.review.verdict if self.review and not self.problems else "input_error"


def _read(typed: Typed, original: Connection) -> Connection:
    (connection,) = reviewer.parse({"connections": [from_flat(typed)]}).connections
    if not (original.scanned and connection.scanned):
        return connection
    # A value that has been typed over is no longer what its page says.
    before, after = as_typed(original), as_typed(connection)
    readings = tuple(
        reading
        for reading in original.scanned.readings
        if before.get(full_name(reading.field)) == after.get(full_name(reading.field))
    )
    return connection.model_copy(
        update={"scanned": connection.scanned.model_copy(update={"readings": readings})}
    )


@dataclass(eq=False)
class OpenJob:
    name: str
    uploaded: Job
    rules: Path | None
    scan: Scan | None = None
    pdf: CalcPdf | None = None
    project_problems: tuple[Problem, ...] = ()
    lock: threading.RLock = field(default_factory=threading.RLock)

    def __post_init__(self) -> None:
        self.entries = [
            Entry(number, connection, connection)
            for number, connection in enumerate(self.uploaded.connections, 1)
        ]
        self.project = self.uploaded.project
        self.project_typed = {f"project.{key}": str(value) for key, value in self.project if value}
        self._rule_base = ""

    @property
    def edited(self) -> bool:
        return self.project != self.uploaded.project or any(entry.edited for entry in self.entries)

    def edit(self, entry: Entry, form: Mapping[str, str]) -> None:
        """What was typed is kept, sound or not."""
        typed = typed_in(form) | _scan_marks(entry.original, form.get("scanned.confirmed") == "yes")
        with self.lock:
            entry.edits, entry.review = typed, None
            try:
                connection = _read(typed, entry.original)
                if connection.id != entry.connection.id:
                    self._refuse_taken(connection.id, entry)
                entry.connection, entry.problems = connection, ()
            except InputError as error:
                entry.problems = within_connection(error)

    def _refuse_taken(self, mark: str, entry: Entry) -> None:
        others = (held.connection.id for held in self.entries if held is not entry)
        if mark.casefold() in map(str.casefold, others):
            raise InputError.of(f"another connection is called {mark}", field="id")

    def edit_project(self, form: Mapping[str, str]) -> None:
        typed = {field.name: form.get(field.name, "") for field in project_group().fields()}
        with self.lock:
            self.project_typed = typed
            try:
                job = reviewer.parse({**from_flat(typed), "connections": [{"id": "any", "type": "other"}]})
                self.project, self.project_problems = job.project, ()
            except InputError as error:
                self.project_problems = error.problems

    def without_design_method(self) -> list[Entry]:
        return [entry for entry in self.entries if not entry.connection.design_method and not entry.problems]

    def supply_design_method(self, method: str) -> None:
        read = read_value(input_fields()["design_method"], method, "US")
        if read.error:
            raise InputError.of(read.error, field="design_method")
        with self.lock:
            for entry in self.without_design_method():
                self.edit(entry, {**entry.typed, "design_method": method})

    def reviewed(self) -> list[Entry]:
        """Worst first. Only what has changed is reviewed again, or everything if a rule has."""
        with self.lock:
            rule_base = rules_checksum(self.rules)
            stale = [entry for entry in self.entries if entry.review is None or rule_base != self._rule_base]
            job = Job(connections=tuple(entry.connection for entry in stale))
            reviews = reviewer.review(job, rules=self.rules, working=False).connections
            for entry, review in zip(stale, reviews, strict=True):
                entry.review = review
            self._rule_base = rule_base
            return sorted(self.entries, key=lambda entry: STATES.index(entry.state))

    def problems(self) -> list[Problem]:
        of_entries = (
            problem.model_copy(update={"connection": entry.connection.id})
            for entry in self.entries
            for problem in entry.problems
        )
        return [*self.project_problems, *of_entries]

    def completed(self) -> Job:
        """Raises InputError while anything typed is unsound, since a memo would pass over it in silence."""
        with self.lock:
            if problems := self.problems():
                raise InputError(problems)
            connections = tuple(entry.connection for entry in self.entries)
            return self.uploaded.model_copy(update={"connections": connections, "project": self.project})
