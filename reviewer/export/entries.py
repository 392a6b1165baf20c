"""A job as the entries that a person would type, whatever the format that they are saved in."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from pydantic import BaseModel

from reviewer.fields.catalogue import Group, InputField, connection_group, input_fields, project_group
from reviewer.fields.flat import key_path, type_value
from reviewer.intake.top_level import FORMAT
from reviewer.model.connection import Connection
from reviewer.model.job import Job
from reviewer.model.units import UnitSystem

# What a draft shows empty if it was not found, unless one of the fields beside it stands in for it.
MAIN_FIELDS = {
    "type": (),
    "design_method": (),
    "element.thickness": ("element.shape",),
    "element.grade": ("element.Fu",),
    "support.thickness": ("support.shape",),
    "support.grade": ("support.Fu",),
    "support.shape": ("support.thickness",),
    "support.part": ("support.thickness",),
    "weld.size": (),
    "weld.length": ("weld.segments",),
    "weld.sides": (),
    "weld.electrode": (),
    "loads.shear": (),
    "loads.axial": (),
    "loads.moment": ("loads.eccentricity",),
}
_NUMBER = re.compile(r"-?\d+(\.\d+)?")


class Entry(NamedTuple):
    field: InputField
    text: str | None  # None is left for the user to fill in
    source: str | None = None  # the page and passage that it was read from

    @property
    def number(self) -> int | float | None:
        """The entry as a number, where it is one."""
        if self.text is None or self.field.kind == "text" or not _NUMBER.fullmatch(self.text):
            return None
        return float(self.text) if "." in self.text else int(self.text)


# Nested as the input is, with an Entry for each value.
Entries = dict[str, Any]


def job_entries(job: Job) -> Entries:
    shared = _shared_settings(job)
    top: Entries = {"format": FORMAT}
    if project := _Typist(job.units, {}, set()).record(job.project, project_group(), ()):
        top["project"] = project
    has_drafts = any(connection.scanned for connection in job.connections)
    for key, value in shared.items():
        if value is not None or (has_drafts and key in MAIN_FIELDS):
            top[key] = Entry(input_fields()[key], value)
    return top | {"connections": [_connection_entries(connection, shared) for connection in job.connections]}


def flattened(entries: Entries, prefix: str = "") -> Iterator[tuple[str, Entry]]:
    """Each entry under its dotted name, with its list index."""
    for key, value in entries.items():
        if isinstance(value, Entry):
            yield prefix + key, value
        elif isinstance(value, dict):
            yield from flattened(value, f"{prefix}{key}.")
        else:
            for index, item in enumerate(value):
                yield from flattened(item, f"{prefix}{key}.{index}.")


def _shared_settings(job: Job) -> dict[str, str | None]:
    """What is written once for the job. A scanned value stays with its connection, beside its passage."""
    read = {
        reading.field
        for connection in job.connections
        if connection.scanned
        for reading in connection.scanned.readings
    }
    shared: dict[str, str | None] = {}
    for key in ("design_method", "edition"):
        values = {getattr(connection, key) for connection in job.connections}
        if len(values) == 1 and key not in read:
            shared[key] = values.pop()
    return shared | {"units": job.units}


def _connection_entries(connection: Connection, shared: dict[str, str | None]) -> Entries:
    sources: dict[tuple[str | int, ...], str] = {}
    wanted = {"type"}
    if connection.scanned:
        for reading in connection.scanned.readings:
            sources.setdefault(key_path(reading.field), f"p. {reading.page}: {reading.passage}")
        stated = _Typist(connection.units, {}, set()).record(connection, connection_group(), ())
        found = {entry.field.name for _, entry in flattened(stated)}
        wanted = {name for name, others in MAIN_FIELDS.items() if found.isdisjoint(others)}
    entries = _Typist(connection.units, sources, wanted).record(connection, connection_group(), ())
    return {key: inner for key, inner in entries.items() if key not in shared or inner.text != shared[key]}


class _Typist(NamedTuple):
    system: UnitSystem
    sources: dict[tuple[str | int, ...], str]
    wanted: set[str]  # written even where they have no value

    def record(self, record: BaseModel | None, group: Group, path: tuple[str | int, ...]) -> Entries:
        entries: Entries = {}
        for key, member in group.members.items():
            value, here = getattr(record, key, None), (*path, key)
            if isinstance(member, InputField):
                if value is not None:
                    text = type_value(member, value, self.system)
                    entries[key] = Entry(member, text, self.sources.get(here))
                elif member.name in self.wanted:
                    entries[key] = Entry(member, None)
            elif member.repeated:
                items = [self.record(item, member, (*here, n)) for n, item in enumerate(value or [None])]
                if any(items):
                    entries[key] = [item for item in items if item]
            elif inner := self.record(value, member, here):
                entries[key] = inner
        return entries
