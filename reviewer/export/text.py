"""Entries as YAML or JSON. The YAML is laid out here because PyYAML cannot write a comment."""

import json
import re
from collections.abc import Iterator
from typing import Any

from reviewer.common.messages import either, printable
from reviewer.export.entries import Entries, Entry, flattened
from reviewer.fields.catalogue import InputField
from reviewer.model.units import UnitSystem

_WIDTH = 110
_COMMENT_COLUMN = 30
_PLAIN_TEXT = re.compile(r"[A-Za-z][A-Za-z0-9_./ ()-]*(?<! )")
_PLAIN_VALUE = re.compile(r"-?[A-Za-z0-9][A-Za-z0-9_./ +-]*")
_KEYWORDS = frozenset(("y", "n", "yes", "no", "on", "off", "true", "false", "null"))
_DRAFT = (
    "# A draft, read from a calc package by machine. Compare each value with the page beside it, fill in",
    "# the empty ones that apply, and then set `confirmed: yes` on that connection.",
)
BARE_UNITS = {"US": "inches, kips, kip-in and ksi", "SI": "mm, kN, kN-m and MPa"}


def json_text(entries: Entries) -> str:
    return json.dumps(_plain_data(entries), indent=2, ensure_ascii=False) + "\n"


def yaml_text(entries: Entries) -> str:
    connections = entries["connections"]
    system = entries["units"].text
    lines = [*_DRAFT] if any("scanned" in connection for connection in connections) else []
    lines += _block({key: value for key, value in entries.items() if key != "connections"}, "", system)
    lines.append("connections:")
    for index, connection in enumerate(connections):
        own = connection["units"].text if "units" in connection else system
        lines += [""] * bool(index) + _as_item(list(_block(connection, "    ", own)))
    return "\n".join(lines) + "\n"


def _plain_data(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _plain_data(inner) for key, inner in value.items()}
    if isinstance(value, list):
        return [_plain_data(item) for item in value]
    if not isinstance(value, Entry):
        return value
    if value.field.kind == "flag" and value.text:
        return value.text == "yes"
    return value.text if value.number is None else value.number


def _block(entries: Entries, indent: str, system: UnitSystem) -> Iterator[str]:
    for key, value in entries.items():
        start = f"{indent}{key}:"
        if isinstance(value, Entry):
            line, comment = f"{start} {_scalar(value)}".rstrip(), _comment(value, system)
            yield f"{line:<{_COMMENT_COLUMN}}  # {comment}" if comment else line
        elif isinstance(value, list):
            yield start
            for item in value:
                short = _on_one_line(item, f"{indent}  -", system)
                yield from [short] if short else _as_item(list(_block(item, f"{indent}    ", system)))
        elif not isinstance(value, dict):
            yield f"{start} {value}"
        elif whole := _on_one_line(value, start, system):
            yield whole
        else:
            yield start
            yield from _block(value, f"{indent}  ", system)


def _as_item(lines: list[str]) -> list[str]:
    depth = len(lines[0]) - len(lines[0].lstrip())
    return [f"{' ' * (depth - 2)}- {lines[0][depth:]}", *lines[1:]]


def _on_one_line(entries: Entries, start: str, system: UnitSystem) -> str | None:
    if not all(isinstance(entry, Entry) for entry in entries.values()):
        return None
    if any(_comment(entry, system) for _, entry in flattened(entries)):
        return None
    line = f"{start} {{{', '.join(f'{key}: {_scalar(inner)}' for key, inner in entries.items())}}}"
    return line if len(line) <= _WIDTH or "passage" in entries else None


def _scalar(entry: Entry) -> str:
    text = entry.text or ""
    if entry.field.kind == "segments":
        return f"[[{text.replace('; ', '], [')}]]"
    if entry.field.kind == "text":
        plain = bool(_PLAIN_TEXT.fullmatch(text)) and text.lower() not in _KEYWORDS
    else:
        plain = bool(_PLAIN_VALUE.fullmatch(text))
    if plain or not text:
        return text
    # A JSON string is a YAML one too, once it has nothing that would be read as a line end or a space.
    return re.sub(
        "[\x7f-\xa0\u2028\u2029\ufeff\ufffe\uffff]",
        lambda found: f"\\u{ord(found[0]):04x}",
        json.dumps(text, ensure_ascii=False),
    )


def _comment(entry: Entry, system: UnitSystem) -> str | None:
    if entry.source:
        return printable(" ".join(entry.source.split()))
    if entry.text is None:
        return f"not found; {_hint(entry.field, system)}"
    if entry.field.name == "units":
        return f"of bare numbers: {BARE_UNITS[entry.text]}"
    if entry.field.name == "scanned.confirmed":
        return "yes, once you have compared each value with its page"
    return None


def _hint(field: InputField, system: UnitSystem) -> str:
    if field.choices:
        return either(field.choices)
    return field.unit.label(system) if field.unit else field.description
