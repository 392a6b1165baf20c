"""The small file in which an office keeps what its columns mean."""

from collections.abc import Mapping

import yaml

from reviewer.common.decoding import decode
from reviewer.common.messages import BadValue, quoted
from reviewer.common.problems import InputError, Problem
from reviewer.intake.faults import Document
from reviewer.intake.schedule.meanings import Meaning, read_meaning
from reviewer.intake.yaml_file import read_yaml

FORMAT = 1

_HEAD = """\
# What the columns of a schedule mean, for: weld-reviewer review SCHEDULE --columns THIS_FILE
# Each line is a heading, then a field with its unit and sign, or the word ignore.
"""
_EXAMPLE = "expected `columns:`, and under it lines such as `V2: Shear, kips`"


def read_column_file(name: str, content: bytes) -> dict[str, str]:
    """Each heading's meaning as it is written. Raises InputError unless all are sound."""
    document = read_yaml(name, decode(name, content)[0])
    data = document.data if isinstance(document.data, dict) else {}
    keys = {key.lower(): key for key in data}
    version = data.get(keys.get("format"))
    if version not in (None, f"{FORMAT}"):
        message = (
            f"this version reads format {FORMAT} of a column file, not {quoted(version)}; a later one may"
        )
        raise InputError([document.locate((keys["format"],)).problem(message, name)])
    columns = data.get(keys.get("columns"))
    if not isinstance(columns, dict):
        raise InputError.of(f"this is not a column file; {_EXAMPLE}", file=name)
    problems = [
        *(document.locate(fault.path).problem(fault.message, name) for fault in document.faults),
        *(
            document.locate((key,)).problem(f"unknown key {quoted(key)}; {_EXAMPLE}", name)
            for key in data
            if key.lower() not in ("format", "columns")
        ),
    ]
    if problems:
        raise InputError(problems)
    read_meanings(columns, document)
    return columns


def read_meanings(columns: Mapping[str, object], source: Document | None = None) -> dict[str, Meaning]:
    source = source or Document(None)
    meanings, problems = {}, list[Problem]()
    for heading, written in columns.items():
        try:
            if not isinstance(written, str):
                raise BadValue("expected a meaning on one line, such as `Shear, kips` or `ignore`")
            meanings[str(heading)] = read_meaning(str(heading), written)
        except BadValue as error:
            place = source.locate(("columns", heading))
            problems.append(place.problem(f"the column {quoted(heading)}: {error}", source.file))
    if problems:
        raise InputError(problems)
    return meanings


def column_file_bytes(columns: Mapping[str, str]) -> bytes:
    read_meanings(columns)
    data = {"format": FORMAT, "columns": dict(columns)}
    return (_HEAD + yaml.safe_dump(data, allow_unicode=True, sort_keys=False, width=1000)).encode()
