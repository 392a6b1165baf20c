"""Every input field, as the model declares it."""

import datetime
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from reviewer.common.english import upper_first
from reviewer.model.connection import Connection
from reviewer.model.declaration import Declaration
from reviewer.model.job import Project
from reviewer.model.units import Unit
from reviewer.reference.connection_types import connection_types

Kind = Literal["quantity", "choice", "flag", "text", "whole", "date", "segments"]

_KINDS: dict[object, Kind] = {
    float: "quantity",
    bool: "flag",
    str: "text",
    int: "whole",
    datetime.date: "date",
}
_NAMED_BY_GROUP = ("element", "support", "whitmore")  # their titles would not say whose they are
_ORDER_OF_ASKING = (
    "scanned",
    "type",
    "facts",
    "design_method",
    "edition",
    "loads",
    "frame",
    "weld",
    "whitmore",
)


@dataclass(frozen=True, eq=False)
class InputField:
    name: str  # dotted, with no list index: loads.shear
    title: str
    label: str  # a title that no other field has: "Support thickness"
    description: str
    kind: Kind
    unit: Unit | None
    choices: tuple[str | int, ...]
    list_name: str | None  # loads, whitmore, scanned.readings or comments
    bounds: tuple[tuple[str, float], ...]  # ("gt", 0), in kip and inch
    declared: Declaration

    def words_for(self, value: Any) -> str:
        """A choice, or a yes or no, as a memo words it."""
        usual = ("yes" if value else "no") if isinstance(value, bool) else str(value)
        return self.declared.words.get(value, usual)


@dataclass(frozen=True, eq=False)
class Group:
    """A record of the model: `repeated` where the input has a list of them."""

    name: str
    description: str
    members: dict[str, "InputField | Group"]
    required: tuple[str, ...]
    repeated: bool
    title: str = ""
    declared: Declaration | None = None  # of a list that rules read as a whole

    def fields(self) -> Iterator[InputField]:
        for member in self.members.values():
            yield from member.fields() if isinstance(member, Group) else (member,)


@cache
def connection_group() -> Group:
    return _group(Connection, "", None)


@cache
def project_group() -> Group:
    return _group(Project, "project", None)


@cache
def input_fields() -> dict[str, InputField]:
    """The fields of a connection by dotted name, in the model's order."""
    return {field.name: field for field in connection_group().fields()}


@cache
def questions() -> dict[str, str]:
    """What to ask, by input field, in the order of asking."""
    groups = (member for member in connection_group().members.values() if isinstance(member, Group))
    asked = {
        member.name: (member.declared.question, not member.declared.asked_first)
        for member in (*groups, *input_fields().values())
        if isinstance(member, Group | InputField) and member.declared and member.declared.question
    }
    order = [*_ORDER_OF_ASKING, *connection_group().members]
    names = sorted(asked, key=lambda name: (order.index(name.partition(".")[0]), asked[name][1]))
    return {name: asked[name][0] for name in names}


def find_field(name: str) -> InputField | None:
    """The field with this dotted name, with or without a list index."""
    return input_fields().get(re.sub(r"\.\d+(?=\.|$)", "", name))


def field_label(name: str) -> str:
    field = find_field(name)
    return field.label if field else upper_first(name.partition(".")[0].replace("_", " "))


def _group(model: type[BaseModel], name: str, list_name: str | None) -> Group:
    members: dict[str, InputField | Group] = {}
    for key, info in model.model_fields.items():
        path = f"{name}.{key}" if name else key
        annotation, marks = _unwrap(info.annotation, list(info.metadata))
        repeated = get_origin(annotation) is tuple
        item = get_args(annotation)[0] if repeated else annotation
        if get_origin(item) is None and issubclass(item, BaseModel):
            group = _group(item, path, path if repeated else list_name)
            members[key] = replace(group, title=info.title or "", declared=_declaration(marks, path))
        else:
            members[key] = _field(path, info, annotation, marks, list_name)
    required = tuple(key for key, info in model.model_fields.items() if info.is_required())
    return Group(name, model.__doc__ or "", members, required, repeated=name == list_name)


def _unwrap(annotation: Any, marks: list[Any]) -> tuple[Any, list[Any]]:
    """The type inside `Annotated[...] | None`, with its unit and its constraints."""
    if get_origin(annotation) in (Union, UnionType):
        return _unwrap(next(arg for arg in get_args(annotation) if arg is not NoneType), marks)
    if get_origin(annotation) is Annotated:
        inner, *extras = get_args(annotation)
        for extra in extras:
            marks += extra.metadata if isinstance(extra, FieldInfo) else [extra]
        return _unwrap(inner, marks)
    return annotation, marks


def _declaration(marks: list[Any], name: str) -> Declaration | None:
    """With the part's name put in for $part."""
    declared = next((mark for mark in marks if isinstance(mark, Declaration)), None)
    if name == "type" and declared:
        return replace(declared, words={kind: traits.words for kind, traits in connection_types().items()})
    part = name.partition(".")[0]
    texts = {key: text for key, text in vars(declared or Declaration()).items() if isinstance(text, str)}
    named: dict[str, Any] = {
        key: text.replace("$part", part).replace("$Part", part.title()) for key, text in texts.items()
    }
    return declared and replace(declared, **named)


def _field(
    name: str, info: FieldInfo, annotation: Any, marks: list[Any], list_name: str | None
) -> InputField:
    origin, declared = get_origin(annotation), _declaration(marks, name) or Declaration(fact=None)
    choices = (
        get_args(annotation) if origin is Literal else tuple(declared.words) if annotation is str else ()
    )
    kind: Kind = "choice" if choices else "segments" if origin is tuple else _KINDS[annotation]
    title = label = info.title or name
    owner = name.rpartition(".")[0]
    if owner in _NAMED_BY_GROUP:
        label = f"{owner.title()} {title[0].lower()}{title[1:]}"
    return InputField(
        name=name,
        title=title,
        label=label,
        description=info.description or "",
        kind=kind,
        unit=Unit.LENGTH if kind == "segments" else next((m for m in marks if isinstance(m, Unit)), None),
        choices=choices,
        declared=declared,
        list_name=list_name,
        bounds=tuple(
            (op, getattr(m, op)) for m in marks for op in ("gt", "ge", "lt", "le") if hasattr(m, op)
        ),
    )
