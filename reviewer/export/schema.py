"""The JSON Schema of an input file as it is typed. It is for editors: loading checks much more."""

from typing import Any

from reviewer.common import limits
from reviewer.fields.catalogue import Group, InputField, connection_group, input_fields, project_group
from reviewer.fields.choices import choice_spellings
from reviewer.intake.assembly import SETTINGS
from reviewer.intake.top_level import FORMAT
from reviewer.reference.steels import steel_names

Schema = dict[str, Any]

_BOUNDS = {"gt": "exclusiveMinimum", "ge": "minimum", "lt": "exclusiveMaximum", "le": "maximum"}
_TYPES = {
    "quantity": ["number", "string", "null"],
    "flag": ["boolean", "string", "integer", "null"],
    "text": ["string", "number", "null"],
    "whole": ["integer", "string", "null"],
    "date": ["string", "null"],
    "segments": ["array", "string", "null"],
}
_UNQUOTED: dict[str, list[Schema]] = {
    "edition": [{"type": "integer"}],
    "weld.electrode": [{"type": "integer"}],
    "facts.seismic": [{"const": False}],
}
_HAS_A_NUMBER = r"[0-9¼-¾⅐-⅞⁰¹²³⁴-⁹]|^\s*(-{0,2}|[–—]|[Nn][/.]?[Aa]\.?)\s*$"


def input_schema() -> Schema:
    connection = _record(connection_group()) | {"type": "object", "required": ["id"]}
    connection["anyOf"] = [{"required": ["type"]}, {"required": ["scanned"]}, {"required": ["comments"]}]
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "weld-reviewer input",
        "description": "A job: welded steel connections that are reviewed together.",
        "type": "object",
        "required": ["connections"],
        "additionalProperties": False,
        "properties": {
            "$schema": {"type": "string"},
            "format": {"description": "The version of this layout.", "enum": [FORMAT, str(FORMAT)]},
            "project": _record(project_group()) | {"type": ["object", "string", "null"]},
            **{key: _value(input_fields()[key]) for key in SETTINGS},
            "connections": {
                "type": "array",
                "minItems": 1,
                "maxItems": limits.CONNECTIONS,
                "items": connection,
            },
        },
    }


def _record(group: Group) -> Schema:
    schema: Schema = {"description": group.description} if group.description else {}
    schema |= {"type": ["object", "null"], "additionalProperties": False}
    schema["properties"] = {
        key: _value(member) if isinstance(member, InputField) else _record(member)
        for key, member in group.members.items()
    }
    if group.required:
        schema["required"] = list(group.required)
    if group.repeated:  # one item may be written without its list
        return {"anyOf": [{"type": "array", "maxItems": limits.LIST_ITEMS, "items": schema}, schema]}
    return schema


def _value(field: InputField) -> Schema:
    schema: Schema = {"title": field.label, "description": _description(field)}
    if field.kind == "choice":
        # The list is what an editor offers. The rest lets other spellings pass, such as 70 for E70.
        ways: list[Schema] = [
            {"enum": [*field.choices, None]},
            {"type": "string", "pattern": choice_spellings(field)},
        ]
        return schema | {"anyOf": ways + _UNQUOTED.get(field.name, [])}
    schema |= {"type": _TYPES[field.kind], **{_BOUNDS[name]: bound for name, bound in field.bounds}}
    if field.kind == "quantity":
        schema["pattern"] = _HAS_A_NUMBER
    elif field.kind == "segments":
        ends = {"type": ["number", "string"]}
        schema["items"] = {"type": ["array", "string"], "minItems": 4, "maxItems": 4, "items": ends}
    elif field.name.endswith(".grade"):
        schema["examples"] = steel_names()
    return schema


def _description(field: InputField) -> str:
    if field.unit is None or field.unit.si_factor == 1 or field.unit.key == "sixteenths":
        return field.description or field.title
    return f"{field.description} In {field.unit.us_label} or {field.unit.si_label}, or with its own unit."
