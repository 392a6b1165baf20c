"""A connection as flat dotted keys, such as loads.0.shear."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from pydantic import BaseModel

from reviewer.common import limits
from reviewer.common.problems import InputError
from reviewer.fields.catalogue import Group, InputField, connection_group, find_field
from reviewer.fields.quantities import type_quantity
from reviewer.model.connection import Connection
from reviewer.model.units import Unit, UnitSystem

KeyPath = tuple[str | int, ...]


def dotted(path: KeyPath) -> str:
    return ".".join(map(str, path))


def key_path(name: str) -> tuple[str | int, ...]:
    """The keys that lead to a dotted name. A list with no index means its first item."""
    field = find_field(name)
    if field and field.list_name and name == field.name:
        name = name.replace(field.list_name, f"{field.list_name}.0", 1)
    return tuple(int(key) if re.fullmatch("[0-9]{1,9}", key) else key for key in name.split("."))


def from_flat(values: Mapping[str, object]) -> dict[str, Any]:
    """One connection's input data from dotted keys. Empty values are left out; `parse` checks the rest."""
    data: dict[str, Any] = {}
    for name, value in values.items():
        if value is None or (isinstance(value, str) and not value.strip()):
            continue
        path = key_path(name)
        if len(path) > limits.NESTING or any(isinstance(k, int) and k >= limits.LIST_ITEMS for k in path):
            raise InputError.of("there is no such field", field=name)
        if not place_value(data, path, value):
            raise InputError.of("this is given twice, or clashes with another key", field=name)
    return data


def place_value(data: dict[str, Any], path: tuple[str | int, ...], value: object) -> bool:
    """Put a value into nested data, unless its place is taken. Gaps in a list hold None."""
    holder: Any = data
    for key, following in zip(path, (*path[1:], None), strict=True):
        if isinstance(key, int) != (type(holder) is list) or type(holder) not in (list, dict):
            return False
        if isinstance(key, int):
            holder.extend([None] * (key + 1 - len(holder)))
        else:
            holder.setdefault(key, None)
        if holder[key] is None:
            holder[key] = value if following is None else [] if isinstance(following, int) else {}
        elif following is None:
            return False
        holder = holder[key]
    return True


def to_flat(connection: Connection, system: UnitSystem | None = None) -> dict[str, str]:
    """Each stated value as a person would type it, in the connection's units or in `system`."""
    stated = _stated(connection, connection_group(), "")
    return {name: type_value(field, value, system or connection.units) for name, field, value in stated}


def value_at(record: BaseModel, name: str) -> Any:
    """By its dotted name within the record. None if a record on the way is left out."""
    found: Any = record
    for key in name.split("."):
        found = found and getattr(found, key)
    return found


def described(connection: Connection) -> dict[str, Any]:
    """What is stated of the joint itself, apart from its loads, its circumstances and its calc."""
    found: dict[str, Any] = {"edition": connection.edition} if connection.edition else {}
    records = [(name, getattr(connection, name)) for name in ("element", "support", "weld", "frame")]
    records += [(f"whitmore.{index}", member) for index, member in enumerate(connection.whitmore)]
    for name, record in records:
        for key, value in vars(record).items() if record else ():
            if isinstance(value, BaseModel):
                records.append((f"{name}.{key}", value))
            elif value is not None:
                found[f"{name}.{key}"] = value
    return found


def with_values(connection: Connection, values: Mapping[str, Any]) -> Connection:
    """A copy with other values, in kip and inch, for some dotted names."""
    data: dict[str, Any] = {}
    stated = {name: value for name, _, value in _stated(connection, connection_group(), "")}
    for name, value in {**stated, **values}.items():
        place_value(data, key_path(name), value)
    return Connection.model_validate(data)


def type_value(field: InputField, value: Any, system: UnitSystem) -> str:
    if field.kind == "segments":
        return "; ".join(", ".join(type_quantity(x, Unit.LENGTH, system) for x in line) for line in value)
    if field.unit is not None:
        return type_quantity(value, field.unit, system)
    if field.kind == "flag":
        return "yes" if value else "no"
    return str(value)


def _stated(record: BaseModel, group: Group, prefix: str) -> Iterator[tuple[str, InputField, Any]]:
    for key, member in group.members.items():
        value = getattr(record, key)
        if value is None:
            continue
        if isinstance(member, InputField):
            yield prefix + key, member, value
        elif member.repeated:
            for index, item in enumerate(value):
                yield from _stated(item, member, f"{prefix}{key}.{index}.")
        else:
            yield from _stated(value, member, f"{prefix}{key}.")


def full_name(name: str) -> str:
    """loads.0.shear for loads.shear."""
    return dotted(key_path(name))
