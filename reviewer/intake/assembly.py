"""Documents into one job: what each connection inherits, and which are left out."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from reviewer.common import limits
from reviewer.common.messages import quoted, suggestion
from reviewer.common.problems import InputError, Problem
from reviewer.fields.catalogue import Group, connection_group, input_fields, project_group
from reviewer.fields.values import read_value
from reviewer.intake.consistency import inconsistencies, oddities
from reviewer.intake.faults import Document, Fault
from reviewer.intake.records import RecordReader, Stated, same_key
from reviewer.intake.say import checked, joined
from reviewer.intake.top_level import listed_connections, problem_in, top_level
from reviewer.model.connection import Connection
from reviewer.model.job import InputFile, Job, Project
from reviewer.model.units import UnitSystem

SETTINGS = ("design_method", "edition", "units")


class _Entry(NamedTuple):
    """A connection with an id, sound or not."""

    id: str
    connection: Connection | None
    document: Document
    position: int


class _Rider(NamedTuple):
    """The reviewer's say on a connection that is described elsewhere, perhaps in another file."""

    id: str
    says: list[Stated]
    document: Document
    position: int


@dataclass
class Assembly:
    supplied: Stated  # settings for the documents that state none
    problems: list[Problem] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)
    inputs: list[InputFile] = field(default_factory=list)
    _entries: list[_Entry] = field(default_factory=list)
    _riders: list[_Rider] = field(default_factory=list)
    _project: Stated = field(default_factory=dict)
    _units: UnitSystem | None = None

    def add(self, document: Document) -> None:
        self.problems += document.problems
        self.notices += document.notices
        faults: dict[int | None, list[Fault]] = defaultdict(list)
        for fault in document.faults:
            index = fault.path[1] if fault.path[:1] == ("connections",) and len(fault.path) > 1 else None
            faults[index if isinstance(index, int) else None].append(fault)

        reader = RecordReader(faults=faults[None])
        top = top_level(document, reader, SETTINGS)
        settings = self._settings(document, top, reader)
        listed = listed_connections(document, top, reader)
        sound = not reader.faults
        self._add_project(document, top.get("project"), reader)
        self.problems += (problem_in(document, fault) for fault in reader.faults)
        if "units" in settings and settings["units"] is None:
            return  # no number can be judged without them
        if len(self._entries) + len(listed) > limits.CONNECTIONS:
            raise InputError.of(
                f"a job may have at most {limits.CONNECTIONS:,} connections", file=document.file
            )
        self._units = self._units or settings.get("units")
        for index, data in enumerate(listed):
            self._add_connection(document, index, data, settings, faults.get(index, []), sound)

    def job(self, *, keep_going: bool) -> Job:
        repeated = self._repeated_ids()
        self._join_riders()
        connections = tuple(
            entry.connection
            for entry in self._entries
            if entry.connection is not None and entry.id.casefold() not in repeated
        )
        if not connections or (self.problems and not keep_going):
            raise InputError(dict.fromkeys(self.problems) or [Problem(message="there are no connections")])
        return Job(
            connections=connections,
            project=Project(**self._project),
            units=self._units
            or ("SI" if all(connection.units == "SI" for connection in connections) else "US"),
            inputs=tuple(self.inputs),
            notices=tuple(self.notices),
            rejected=tuple(dict.fromkeys(self.problems)),
        )

    def _settings(self, document: Document, top: Stated, reader: RecordReader) -> Stated:
        stated = read_settings({key: top.get(key) for key in SETTINGS}, reader)
        for key, value in self.supplied.items():
            if stated.get(key) not in (None, value):
                message = f"the file says {stated[key]}, and that is used in place of {value}"
                self.notices.append(problem_in(document, Fault((key,), message)))
        return self.supplied | stated

    def _add_project(self, document: Document, data: object, reader: RecordReader) -> None:
        if isinstance(data, str):
            data = {"name": data}
        for key, value in reader.record(project_group(), data or {}, ("project",)).items():
            if value is not None and self._project.setdefault(key, value) != value:
                message = f"an earlier file says {quoted(self._project[key])}, and that is used"
                self.notices.append(problem_in(document, Fault(("project", key), message)))

    def _add_connection(
        self, document: Document, index: int, data: object, settings: Stated, faults: list[Fault], sound: bool
    ) -> None:
        path = ("connections", index)
        system = _own_units(data) or settings.get("units", "US")
        reader = RecordReader(system, faults)
        stated = reader.record(connection_group(), data, path)
        is_rider = "comments" in stated and stated.keys() - set(SETTINGS) == {"id", "comments"}
        if "comments" in stated:
            stated["comments"] = checked(stated["comments"], document, path, reader)
        if "units" in stated and stated["units"] is None:
            faults[:] = [fault for fault in faults if "plausible" not in fault.message]
        elif not is_rider:
            faults += (
                Fault(path + inconsistency.path, inconsistency.message)
                for inconsistency in inconsistencies(stated, system)
            )
        reader.notices += (
            Fault(path + oddity.path, oddity.message) for oddity in oddities(stated) if not faults
        )
        name = stated.get("id")
        self.problems += (problem_in(document, fault, name) for fault in faults)
        self.notices += (problem_in(document, notice, name) for notice in reader.notices)
        if name is not None and is_rider:
            self._riders += [_Rider(name, stated["comments"], document, index)] * bool(stated["comments"])
        elif name is not None:
            connection = _connection(settings | stated) if sound and not faults else None
            self._entries.append(_Entry(name, connection, document, index))

    def _join_riders(self) -> None:
        places = {entry.id.casefold(): place for place, entry in enumerate(self._entries)}
        for rider in self._riders:
            faults = []
            if (place := places.get(rider.id.casefold())) is None:
                hint = suggestion(rider.id, [entry.id for entry in self._entries])
                hint = hint if places else "; name the schedule too, or the draft of a calc package"
                faults = [Fault(("id",), f"the reviewer has a say on it, but no file describes it{hint}")]
            elif connection := self._entries[place].connection:
                connection, faults = joined(connection, rider.says)
                self._entries[place] = self._entries[place]._replace(connection=connection)
            for fault in faults:
                placed = Fault(("connections", rider.position, fault.path[0]), fault.message)
                self.problems.append(problem_in(rider.document, placed, rider.id))

    def _repeated_ids(self) -> set[str]:
        """Neither of two connections with one id is reviewed, since either may be the stale one."""
        first: dict[str, _Entry] = {}
        repeated = set()
        for entry in self._entries:
            other = first.setdefault(entry.id.casefold(), entry)
            if other is not entry:
                repeated.add(entry.id.casefold())
                place = other.document.locate(("connections", other.position, "id"))
                file = other.document.file if other.document is not entry.document else None
                where = ", ".join(filter(None, (file, str(place)))) or f"connections.{other.position}"
                fault = Fault(
                    ("connections", entry.position, "id"), f"duplicate id; {other.id} is also at {where}"
                )
                self.problems.append(problem_in(entry.document, fault, entry.id))
        return repeated


def read_settings(written: Mapping[str, object], reader: RecordReader) -> Stated:
    group = Group("", "", {key: input_fields()[key] for key in SETTINGS}, (), repeated=False)
    return reader.record(group, written, ())


def _own_units(data: object) -> UnitSystem | None:
    if not isinstance(data, Mapping):
        return None
    members = connection_group().members
    for key, written in data.items():
        if key == "units" or (key not in members and same_key(str(key), ("units",))):
            units: UnitSystem | None = read_value(input_fields()["units"], written, "US").value
            return units
    return None


def _connection(stated: Stated) -> Connection:
    stated.setdefault("type", None)
    for holder, key in ((stated, "loads"), (stated, "whitmore"), (stated.get("scanned", {}), "readings")):
        if key in holder:
            holder[key] = [item for item in holder[key] if item is not None]
    return Connection.model_validate(stated)
