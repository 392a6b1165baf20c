"""A file that holds only marks and loads adds its load cases to the connections of the other files."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import chain
from typing import Any

from reviewer.common.problems import Problem
from reviewer.fields.catalogue import Group, connection_group, input_fields
from reviewer.fields.flat import KeyPath
from reviewer.fields.measures import bare_measure
from reviewer.fields.quantities import Notation
from reviewer.fields.values import Figure, read_value
from reviewer.intake.faults import Document, Fault, Forces
from reviewer.intake.records import RecordReader, Stated, same_key

_Target = tuple[Document, int, dict[str, Any]]


def join_forces(documents: list[Document], problems: list[Problem], notices: list[Problem]) -> list[Document]:
    """The documents that are left. With no others to join, a file of forces stays, to be refused."""
    others = [document for document in documents if document.forces is None]
    if not others or len(others) == len(documents):
        return documents
    from reviewer.intake.schedule.cells import shown_text
    from reviewer.intake.schedule.report import not_scheduled

    targets = dict(target for document in others for target in _connections(document))
    members: dict[str, list[str]] = defaultdict(list)
    for member, marks in (pair for document in others for pair in document.members.items()):
        members[member] += (mark.casefold() for mark in marks)
    shared = {mark for mark, count in Counter(chain(*members.values())).items() if count > 1}
    for document, forces in ((document, document.forces) for document in documents if document.forces):
        problems += document.problems
        notices += document.notices
        strays, faults = [], defaultdict(list)
        for fault in document.faults:
            faults[fault.path[1]].append(fault)
        for name, (_, index, data) in _connections(document):
            marks = [mark for mark in members.get(name, [name]) if mark in targets]
            for mark in marks:
                loads = _read_loads((document, index, data), targets[mark], forces, list(faults[index]))
                _add_loads(targets[mark], loads, shown_text(data["id"]) if mark in shared else None)
            if not marks:
                strays.append(shown_text(data["id"]))
        if strays:
            said = notices if forces.of_members or members else problems
            said.append(Problem(message=not_scheduled(strays), file=document.file))
    return others


def _get(data: object, key: str) -> Any:
    """As the readers take a key, in any letter case."""
    return data.get(_spelt(data, key)) if isinstance(data, dict) else None


def _spelt(data: dict[str, Any], key: str) -> str:
    return next((written for written in data if same_key(str(written), (key,))), key)


def _setting(target: _Target, key: str) -> Any:
    document, _, data = target
    return read_value(input_fields()[key], _get(data, key) or _get(document.data, key), "US").value


def _connections(document: Document) -> Iterator[tuple[str, _Target]]:
    listed = _get(document.data, "connections")
    for index, data in enumerate(listed if isinstance(listed, list) else ()):
        if name := read_value(input_fields()["id"], _get(data, "id"), "US").value:
            yield name.casefold(), (document, index, data)


def _read_loads(source: _Target, target: _Target, forces: Forces, faults: list[Fault]) -> list[Stated]:
    """The loads are read here, so that they keep their own file's units and a fault names its own cell."""
    (document, index, data), (host, position, _) = source, target
    group, path = connection_group().members["loads"], ("connections", index)
    assert isinstance(group, Group)
    reader = RecordReader(_setting(source, "units") or forces.units, faults)
    loads = reader.items(group, data.get("loads", []), (*path, "loads"))
    method = _setting(target, "design_method") or forces.supplied_method
    for other in {_setting(source, "design_method"), *forces.methods} - {None, method} if method else ():
        reader.faults.append(Fault(path, f"these loads are for {other}, and the design method is {method}"))
    for fault in reader.faults:
        problem = (fault.place or document.locate(fault.path)).problem(fault.message, document.file)
        host.faults.append(Fault(("connections", position, "loads"), f"in {problem}"))
    return [] if reader.faults else [_in_kips(load, ("loads",)) for load in loads if load]


def _add_loads(target: _Target, loads: list[Stated], member: str | None) -> None:
    """`member` is given where the connection has several, whose load cases have the same names."""
    connection = target[2]
    for load in (load for load in loads if member and "name" in load):
        load["name"] += f", {member}"
    if isinstance(own := _get(connection, "loads") or [], list | dict):
        connection[_spelt(connection, "loads")] = [*(own if isinstance(own, list) else [own]), *loads]


def _in_kips(stated: Stated, path: KeyPath) -> Stated:
    """With the units written out, whatever those of the connection's own file are."""
    written: Stated = {}
    for key, value in stated.items():
        if isinstance(value, dict):
            written[key] = _in_kips(value, (*path, key))
        else:
            unit = input_fields()[".".join(map(str, (*path, key)))].unit
            written[key] = Figure(value, Notation(bare_measure(unit, "US"))) if unit else value
    return written
