"""The outside of one document: its format, its keys, its list of connections, and where a fault is."""

from collections.abc import Mapping

from reviewer.common.messages import printable, quoted
from reviewer.common.problems import InputError, Problem
from reviewer.fields.flat import KeyPath, dotted
from reviewer.intake.faults import Document, Fault, ResultsFile
from reviewer.intake.records import RecordReader, Stated, same_key, unknown_key

FORMAT = 1


def problem_in(document: Document, fault: Fault, name: str | None = None) -> Problem:
    path: KeyPath = fault.path
    in_connection = path[:1] == ("connections",) and len(path) > 1
    place = fault.place or document.locate(path)
    if in_connection and (name is not None or any(place)):
        path = path[2:]
    return Problem(
        message=fault.message,
        file=document.file,
        connection=name,
        field=dotted(path) or None,
        **place._asdict(),
    )


def top_level(document: Document, reader: RecordReader, settings: tuple[str, ...]) -> Stated:
    keys = ("format", "project", *settings, "connections", "$schema")
    data = document.data
    if not isinstance(data, Mapping) or ("connections" not in data and data.keys() & {"id", "type"}):
        found = (
            "it is empty" if data is None else "expected the key connections, with a list of them under it"
        )
        raise InputError(
            [*document.problems, problem_in(document, Fault((), f"there are no connections: {found}"))]
        )
    top: Stated = {}
    for key, value in data.items():
        known = same_key(str(key), keys)
        if known is None or known in top:
            text = printable(str(key)[:80])
            reader.faults.append(Fault((text,), "given twice" if known else unknown_key(text, keys)))
        else:
            top[known] = value
    if top.get("format") is True or top.get("format") not in (None, "", FORMAT, f"{FORMAT}", f"{FORMAT}.0"):
        message = f"this version reads format {FORMAT}, not {quoted(top['format'])}; a later one may"
        raise InputError([problem_in(document, Fault(("format",), message))])
    return top


def listed_connections(document: Document, top: Stated, reader: RecordReader) -> list[object]:
    listed = top.get("connections") or []
    if not isinstance(listed, list | tuple):
        reader.faults.append(Fault(("connections",), "expected a list; in YAML, start each with `- id:`"))
        return []
    if not listed and not reader.faults and not document.problems:
        reader.faults.append(Fault(("connections",), "there are no connections"))
    if listed and isinstance(listed[0], Mapping) and "verdict" in listed[0]:
        raise ResultsFile.of("this is the result of a review, not an input", file=document.file)
    return list(listed)
