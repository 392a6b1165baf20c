"""Nested input data, checked key by key against the model's fields."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from reviewer.common import limits
from reviewer.common.messages import either, nearest, printable, quoted
from reviewer.fields.catalogue import Group, InputField, input_fields
from reviewer.fields.flat import KeyPath
from reviewer.fields.values import read_value
from reviewer.intake.faults import Fault
from reviewer.model.units import UnitSystem

# What was stated, in kip and inch. A key whose value was refused is there, and holds None.
Stated = dict[str, Any]


@dataclass
class RecordReader:
    system: UnitSystem = "US"
    faults: list[Fault] = field(default_factory=list)
    notices: list[Fault] = field(default_factory=list)

    def record(self, group: Group, data: object, path: KeyPath) -> Stated:
        if type(data) is not dict and not isinstance(data, Mapping):
            keys = either(list(group.members)[:3])
            self.faults.append(Fault(path, f"expected keys such as {keys}, not {quoted(data)}"))
            return dict.fromkeys(group.members)
        stated: Stated = {}
        for key, written in data.items():
            member = group.members.get(key)
            if member is None:
                key = self.known_key(group, key, data, path)
                if key is None:
                    stated[MISSPELT] = None
                    continue
                member = group.members[key]
            if isinstance(member, InputField):
                value, error, notice = read_value(member, written, self.system)
                if error:
                    self.faults.append(Fault((*path, key), error))
                if notice:
                    self.notices.append(Fault((*path, key), notice))
                if error or value is not None:
                    stated[key] = value
            elif not _is_empty(written):
                read = self.items if member.repeated else self.record
                if inner := read(member, written, (*path, key)):
                    stated[key] = inner
        return stated

    def items(self, group: Group, data: object, path: KeyPath) -> list[Stated | None]:
        """Blank items stay as None, so that the others keep their indexes."""
        if isinstance(data, Mapping):
            data = [data]
        if not isinstance(data, list | tuple):
            self.faults.append(Fault(path, f"expected a list, not {quoted(data)}"))
            return []
        if len(data) > limits.LIST_ITEMS:
            self.faults.append(
                Fault(path, f"there are {len(data):,}, and the limit is {limits.LIST_ITEMS:,}")
            )
            return []
        items: list[Stated | None] = []
        for index, written in enumerate(data):
            item = None if _is_empty(written) else self.record(group, written, (*path, index))
            if not item and written != {}:
                item = None
            for key in group.required if item is not None and MISSPELT not in item else ():
                if item is not None and key not in item:
                    wanted = f"missing; each item of {group.name} needs {', '.join(group.required)}"
                    self.faults.append(Fault((*path, index, key), wanted))
            items.append(item)
        return items if any(item is not None for item in items) else []

    def known_key(self, group: Group, key: object, data: Mapping[Any, object], path: KeyPath) -> str | None:
        """The member that a key names but for its case or spacing. Any other key is a fault."""
        text = printable(str(key)[:80])
        known = same_key(text, tuple(group.members))
        if known and sum(same_key(str(other), (known,)) is not None for other in data) == 1:
            return known
        message = f"{known} is given twice" if known else unknown_key(text, tuple(group.members))
        self.faults.append(Fault((*path, text), message))
        return None


MISSPELT = "?"  # marks a record with an unknown key, which may be the one that seems to be missing


def _is_empty(written: object) -> bool:
    return written is None or (isinstance(written, str) and not written.strip())


@lru_cache(maxsize=1024)
def same_key(key: str, known: tuple[str, ...]) -> str | None:
    loose = re.sub(r"[\s-]+", "_", key.strip()).lower()
    return next((spelling for spelling in known if spelling.lower() == loose), None)


@lru_cache(maxsize=1024)
def unknown_key(key: str, known: tuple[str, ...]) -> str:
    if key[:1].isdigit():
        return "unknown key; a comma inside { } ends a value, so put a number such as 1,250 in quotes"
    if ":" in key:
        return "unknown key; put a space after the colon"
    if key in input_fields() and "." in key:
        group, _, last = key.rpartition(".")
        return f"unknown key; write {last} under {group}"
    homes = [name for name in input_fields() if name.rpartition(".")[2].lower() == key.lower()]
    close = nearest(key, known, 0.8 if homes else 0.6)
    if close:
        return f"unknown key; did you mean {close}?"
    if homes:
        return f"unknown key here; did you mean a connection's {either(homes)}?"
    return f"unknown key; expected {either(known)}"
