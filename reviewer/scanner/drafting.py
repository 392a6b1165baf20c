"""Joints into a job that loads like any other. What the loader refuses is left out, and reported."""

from collections.abc import Collection, Sequence
from typing import Any

from reviewer.common.problems import InputError
from reviewer.intake.loading import parse
from reviewer.model.connection import Connection
from reviewer.scanner.document import name_pages
from reviewer.scanner.joints.joint import Joint, Open

_LONGEST_PASSAGE = 200
_LISTS = ("loads", "whitmore")
_WHOLE = ("loads", "whitmore", "frame")  # groups that mislead if a part of them is left out
_SIZED_AT = ("calc.D_required", "calc.weld_ratio")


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


def pages_of(joint: Joint) -> list[int]:
    """Where its weld is worked."""
    sized = [joint.values[name].spot.page.number for name in _SIZED_AT if name in joint.values]
    pages = sized[:1] + [
        found.hit.page for found in joint.hits if found.hit.page >= min(sized, default=0) - 1
    ]
    size = joint.values.get("weld.size")
    own = [spot for spot in joint.spots if size and spot == size.spot] or joint.spots or joint.common
    return sorted(set(pages)) or [own[0].page.number]


def draft_connection(joint: Joint, scanned: dict[str, Any], recognised: Collection[int]) -> Connection:
    """`scanned` is what that block says besides its readings. `recognised` are the pages read by OCR."""
    while True:
        try:
            connection = parse({"connections": [_as_input(joint, scanned, recognised)]}).connections[0]
        except InputError as error:
            _leave_out(joint, error)
        else:
            return connection.model_copy(update={"units": "SI"}) if joint.metric else connection


def _keys(name: str) -> list[str]:
    return [key for key in name.replace("[", ".").split(".") if key[:1].isalpha()]


def _leave_out(joint: Joint, error: InputError) -> None:
    """Drops at least one value, and so ends: a joint with none always loads."""
    for problem in error.problems:
        keys = _keys(problem.field or "")
        exact = [name for name in joint.values if _keys(name)[: len(keys)] == keys]
        group = [name for name in joint.values if _keys(name)[:1] == keys[:1]]
        if refused := group if keys[:1] and keys[0] in _WHOLE else exact or group:
            joint.doubts.append(
                Open((exact or group)[0], joint.values[(exact or group)[0]].spot, problem.message)
            )
            joint.values = {name: reading for name, reading in joint.values.items() if name not in refused}
            return
    if not joint.values:
        raise error
    joint.doubts += [Open(name, found.spot, str(error)) for name, found in joint.values.items()]
    joint.values.clear()


def _as_input(joint: Joint, scanned: dict[str, Any], recognised: Collection[int]) -> dict[str, Any]:
    data: dict[str, Any] = {
        "id": joint.name,
        "type": None,
        "calc": {"reference": name_pages(pages_of(joint))},
    }
    readings = []
    for name, reading in joint.values.items():
        *groups, key = name.split(".")
        place = data
        for group in [*groups, "0"] if groups[:1] == groups and set(groups) & set(_LISTS) else groups:
            place = place.setdefault(group, {})
        place[key] = reading.value
        page = reading.spot.page.number
        source = {"field": name, "page": page, "passage": shorten(reading.spot.passage)}
        readings.append(
            source | {"standing": reading.standing} | ({"ocr": True} if page in recognised else {})
        )
    for name in data.keys() & set(_LISTS):
        data[name] = list(data[name].values())
    return data | {"scanned": {**scanned, "confirmed": False, "readings": readings}}
