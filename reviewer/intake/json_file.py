"""JSON. Numbers are kept as their text, so that the id 1.10 is not 1.1."""

import json
from functools import cache

from reviewer.common import limits
from reviewer.common.messages import quoted
from reviewer.common.problems import InputError, Problem
from reviewer.intake.faults import Document, Fault, Place
from reviewer.intake.yaml_file import read_yaml


def read_json(name: str, text: str) -> Document:
    repeated: list[str] = []

    def members(pairs: list[tuple[str, object]]) -> dict[str, object]:
        found = dict(pairs)
        if len(found) < len(pairs):
            seen: set[str] = set()
            for key, _ in pairs:
                if key in seen:
                    repeated.append(key)
                seen.add(key)
        return found

    @cache
    def with_lines() -> Document:
        """The json module keeps no positions. JSON is nearly always YAML too, so that reader finds them."""
        try:
            return read_yaml(name, text.replace("\t", " ").replace("\\u", "\\\\u"))
        except InputError:
            return Document(None, locate=lambda path: Place())

    if not text.strip():
        return Document(None, name)
    try:
        data = json.loads(text, object_pairs_hook=members, parse_float=str, parse_int=str, parse_constant=str)
    except json.JSONDecodeError as error:
        raise InputError([_syntax_problem(name, error)]) from None
    except RecursionError:
        raise InputError.of(f"nested more than {limits.NESTING} deep", file=name) from None
    faults = []
    if repeated:
        faults = with_lines().faults
        if len(faults) < len(repeated):
            faults = [Fault((), f"duplicate key {quoted(key)}") for key in repeated]
    return Document(data, name, lambda path: with_lines().locate(path), faults)


def _syntax_problem(name: str, error: json.JSONDecodeError) -> Problem:
    message = f"not valid JSON at column {error.colno}: {error.msg}"
    before, after = error.doc[: error.pos].rstrip(), error.doc[error.pos : error.pos + 2]
    if after in ("//", "/*") or (before.endswith(",") and after.startswith(("]", "}"))):
        message += "; JSON takes no comment, and no comma after the last item"
    return Problem(message=message, file=name, line=error.lineno)
