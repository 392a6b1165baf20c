"""An open review: its files, its connections, and what has been typed into it since."""

import threading
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

import reviewer
from reviewer.api.inputs import SeenColumn, survey_columns
from reviewer.api.rules import rules_checksum
from reviewer.common.english import counted, listed
from reviewer.common.problems import InputError, Problem
from reviewer.fields.catalogue import input_fields
from reviewer.fields.flat import from_flat
from reviewer.fields.values import read_value
from reviewer.model.job import Job
from reviewer.model.review import VERDICTS, Resubmittal, Review
from reviewer.web.entries import Entry, entries_of
from reviewer.web.files import HeldFile, Origin, Role, Settings, contents_of
from reviewer.web.filters import file_stem, stem_of
from reviewer.web.heading import Heading
from reviewer.web.outcome import Typed
from reviewer.web.tasks import Progress

STATES = ("input_error", *VERDICTS)  # worst first
_MOST_NAMED = 10


@dataclass(eq=False)
class OpenJob:
    rules: Path | None
    settings: Settings = field(default_factory=Settings)
    heading: Heading = field(default_factory=Heading)
    files: tuple[HeldFile, ...] = ()
    uploaded: Job = field(default_factory=lambda: Job(connections=()))
    numbered: dict[int, Entry] = field(default_factory=dict)  # in the job's order, with those removed
    last_number: int = 0
    lock: threading.RLock = field(default_factory=threading.RLock)
    _rule_base: str = ""
    _compared: tuple[list[object], Resubmittal | None] = field(default_factory=lambda: ([], None))

    @property
    def entries(self) -> list[Entry]:
        return [entry for entry in list(self.numbered.values()) if not entry.removed]

    @property
    def name(self) -> str:
        names = [file.name for file in self.held("input", "package")] or [
            self.heading.project.name or "New review"
        ]
        return f"{names[0]} and {counted(len(names) - 1, 'other file')}" if names[1:] else names[0]

    @property
    def stem(self) -> str:
        """Of its downloads' names."""
        files = self.held("input", "package")
        return file_stem(files[0].name) if files else stem_of(self.name)

    @property
    def edited(self) -> bool:
        touched = (entry.edited or entry.removed == bool(entry.origin) for entry in self.numbered.values())
        return self.heading.project != self.uploaded.project or any(touched)

    @property
    def earlier(self) -> Review | None:
        return next((file.review for file in self.held("earlier")), None)

    @cached_property
    def columns(self) -> list[SeenColumn]:
        return survey_columns(contents_of(self.files))

    @property
    def unknown_columns(self) -> list[SeenColumn]:
        return [column for column in self.columns if column.status in ("unknown", "needed")]

    def held(self, *roles: Role) -> list[HeldFile]:
        return [file for file in self.files if file.role in roles]

    def package_of(self, entry: Entry) -> HeldFile | None:
        name = entry.origin and entry.origin.package
        return next((file for file in self.held("package") if file.name == name), None)

    def hold(
        self, files: Sequence[HeldFile], read: Job, origins: Sequence[Origin], *, may_drop: bool = False
    ) -> None:
        """Take another reading of the files, and keep the work that was done on the last one."""
        before = {entry.origin: entry for entry in self.numbered.values() if entry.origin}
        gone = (before[origin] for origin in before.keys() - set(origins))
        if not may_drop and (lost := sorted(e.connection.id for e in gone if e.edited and not e.removed)):
            raise InputError.of(
                f"that would lose your work on {listed(lost[:_MOST_NAMED])}, whose mark would be missing "
                "or given twice. Remove the connection first, or start a resubmittal for revised files"
            )
        entries = list(entries_of(files, read, origins))
        for entry in entries:
            entry.number = self.last_number + 1
            if entry.origin in before:
                entry.carry_over(before[entry.origin])
            self.last_number = max(self.last_number, entry.number)
        added = (entry for entry in self.numbered.values() if not entry.origin)
        self.attach(files)
        self.uploaded = read
        vars(self).pop("columns", None)
        self.numbered = {entry.number: entry for entry in (*entries, *added)}
        self.heading.start_from(read.project)
        self.check_marks()

    def attach(self, files: Sequence[HeldFile]) -> None:
        """Enough where the files differ only in those that hold no connection."""
        self.files, self._rule_base = tuple(files), ""  # the earlier review may be another

    def edit(self, entry: Entry, changes: Typed) -> None:
        mark = entry.connection.id
        entry.take(changes)
        if entry.connection.id != mark or mark != entry.original.id or not entry.origin:
            self.check_marks()

    def check_marks(self) -> None:
        """Of two connections with one mark, the error goes to the one whose mark was typed here."""
        counts = Counter(entry.connection.id.casefold() for entry in self.entries)
        for entry in self.entries:
            if not entry.origin or entry.connection.id != entry.original.id:
                mark = entry.connection.id
                taken = Problem(message=f"another connection is called {mark}", field="id")
                others = tuple(problem for problem in entry.problems if problem != taken)
                entry.problems = (*others, taken) if counts[mark.casefold()] > 1 else others

    def add(self, mark: str, kind: str) -> Entry:
        stated = {"id": mark, "type": kind, "design_method": self.settings.design_method}
        stated["units"] = self.settings.units or self.uploaded.units
        (connection,) = reviewer.parse({"connections": [from_flat(stated)]}).connections
        if any(entry.connection.id.casefold() == connection.id.casefold() for entry in self.entries):
            raise InputError.of(f"another connection is called {connection.id}", field="id")
        self.last_number += 1
        entry = self.numbered[self.last_number] = Entry(self.last_number, connection, None)
        return entry

    def without_design_method(self) -> list[Entry]:
        return [entry for entry in self.entries if not entry.connection.design_method and not entry.problems]

    def supply_design_method(self, method: str) -> None:
        read = read_value(input_fields()["design_method"], method, "US")
        if read.error:
            raise InputError.of(read.error, field="design_method")
        for entry in self.without_design_method():
            entry.take(entry.changes | {"design_method": method})

    def reviewed(self, progress: Progress | None = None) -> list[Entry]:
        """Worst first. Only what has changed is reviewed again, or everything if a rule has."""
        with self.lock:
            rule_base, entries = rules_checksum(self.rules), self.entries
            if rule_base != self._rule_base:
                for entry in self.numbered.values():
                    entry.review = None
                self._rule_base = rule_base
            self.review_again([entry for entry in entries if entry.review is None], progress)
            return sorted(entries, key=lambda entry: STATES.index(entry.state))

    def review_again(self, entries: Sequence[Entry], progress: Progress | None = None) -> None:
        if entries:
            job, since = (
                Job(connections=tuple(entry.connection for entry in entries)),
                self.earlier_of(entries),
            )
            result = reviewer.review(job, rules=self.rules, since=since, working=False, progress=progress)
            for entry, review in zip(entries, result.connections, strict=True):
                entry.review = review

    def earlier_of(self, entries: Sequence[Entry]) -> Review | None:
        """The earlier review, cut down to these connections."""
        if not (earlier := self.earlier):
            return None
        marks = {entry.connection.id.casefold() for entry in entries}
        theirs = tuple(old for old in earlier.connections if old.id.casefold() in marks)
        return earlier.model_copy(update={"connections": theirs})

    def review(self, job: Job, progress: Progress | None = None, *, working: bool = False) -> Review:
        """Of the whole job, held to the earlier submittal if there is one."""
        result = reviewer.review(
            job, rules=self.rules, since=self.earlier, working=working, progress=progress
        )
        named = result.since and result.since.model_copy(update={"file": self.held("earlier")[0].name})
        return result.model_copy(update={"since": named})

    def since_earlier(self) -> Resubmittal | None:
        """It takes a review of the whole job, so it is kept until a connection's own review changes."""
        if not (self.earlier and self.entries) or self.problems():
            return None
        reviews: list[object] = [entry.review for entry in self.reviewed()]
        if list(map(id, reviews)) != list(map(id, self._compared[0])):
            self._compared = reviews, self.review(self.completed()).since
        return self._compared[1]

    def problems(self) -> list[Problem]:
        of_entries = (
            problem.model_copy(update={"connection": entry.mark})
            for entry in self.entries
            for problem in entry.problems
        )
        return [*self.heading.problems, *of_entries]

    def _removals(self) -> Iterator[Problem]:
        """The memo names the files by their checksums, so it must say what was taken out of them."""
        if marks := [entry.original.id for entry in self.numbered.values() if entry.removed and entry.origin]:
            yield Problem(message=f"the reviewer left {listed(marks)} out of this review")

    def completed(self) -> Job:
        """Raises InputError while anything typed is unsound, since a memo would pass over it in silence."""
        with self.lock:
            if problems := self.problems():
                raise InputError(problems)
            return self.uploaded.model_copy(
                update={
                    "connections": tuple(entry.connection for entry in self.entries),
                    "project": self.heading.project,
                    "notices": (*self.uploaded.notices, *self._removals()),
                }
            )
