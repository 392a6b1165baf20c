"""Joints into a job that loads like any other. What the loader refuses is left out, and reported."""

from collections.abc import Sequence
from typing import Any

from reviewer.common.problems import InputError
from reviewer.intake.loading import parse
from reviewer.model.connection import Connection
from reviewer.scanner.document import name_pages
from reviewer.scanner.joints import Joint
from reviewer.scanner.values import Candidate

_LONGEST_PASSAGE = 200


def shorten(passage: str) -> str:
    return passage if len(passage) <= _LONGEST_PASSAGE else passage[:_LONGEST_PASSAGE] + " …"


def name_apart(joints: Sequence[Joint]) -> None:
    taken: set[str] = set()
    for joint in joints:
        name, count = joint.name, 1
        while joint.name.lower() in taken:
            count += 1
            joint.name = f"{name} ({count})"
        taken.add(joint.name.lower())


def draft_connection(joint: Joint, package: dict[str, str | None]) -> Connection:
    """`package` is what the `scanned` block says of the whole file."""
    while True:
        try:
            connection = parse({"connections": [_as_input(joint, package)]}).connections[0]
        except InputError as error:
            _leave_out(joint, error)
        else:
            metric = {value.metric for value in joint.values.values()} - {None}
            return connection.model_copy(update={"units": "SI"}) if metric == {True} else connection


def _leave_out(joint: Joint, error: InputError) -> None:
    """Drops at least one value, and so ends: a joint with none always loads."""
    for problem in error.problems:
        keys = [key for key in (problem.field or "").replace("[", ".").split(".") if key[:1].isalpha()]
        refused = [name for name in joint.values if name.split(".")[: len(keys)] == keys]
        refused = refused or [name for name in joint.values if name.split(".")[:1] == keys[:1]]
        for name in refused:
            spot = joint.values.pop(name).spot
            joint.doubts.append(Candidate(name, None, spot, problem.message))
            if name.startswith("loads."):
                joint.drop_loads(spot, f"the other components are left out with {name}")
                break
        if refused:
            return
    if not joint.values:
        raise error
    joint.doubts += [Candidate(name, None, found.spot, str(error)) for name, found in joint.values.items()]
    joint.values.clear()


def _as_input(joint: Joint, package: dict[str, str | None]) -> dict[str, Any]:
    data: dict[str, Any] = {"id": joint.name, "type": None}
    data["calc"] = {"reference": name_pages(found.hit.page for found in joint.hits)}
    for name, candidate in joint.values.items():
        *groups, key = name.split(".")
        place = data
        for group in groups:
            place = place.setdefault(group, {})
        place[key] = candidate.value
    if "loads" in data:
        data["loads"] = [data["loads"]]
    readings = [
        {"field": name, "page": found.spot.page.number, "passage": shorten(found.spot.passage)}
        for name, found in joint.values.items()
    ]
    return data | {"scanned": {**package, "confirmed": False, "readings": readings}}
