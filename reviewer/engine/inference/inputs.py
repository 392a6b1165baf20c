"""A connection as facts. Nothing is assumed here: what is missing is unknown, or absent."""

from functools import cache
from typing import Any

from pydantic import BaseModel

from reviewer.engine.inference.look_ups import Inputs, look_up_shapes_and_steels
from reviewer.engine.rules.unknown import Unknown
from reviewer.engine.rules.vocabulary import vocabulary
from reviewer.model.connection import Connection
from reviewer.model.loading import Load, Whitmore

_SIXTEENTHS_PER_INCH = 16
_PLAIN = (float, str, bool)  # asking pydantic whether one is a record is slow


@cache
def _facts_by_path() -> dict[str, list[str]]:
    paths: dict[str, list[str]] = {}
    for fact in vocabulary().values():
        if fact.input:
            paths.setdefault(fact.input, []).append(fact.name)
    return paths


@cache
def nothing_known() -> dict[str, Any]:
    return {
        fact.name: Unknown(fact.values, [fact.asks]) if fact.asks else None for fact in vocabulary().values()
    }


def _add_stated(values: dict[str, Any], record: BaseModel, prefix: str) -> None:
    paths = _facts_by_path()
    for key, value in vars(record).items():
        if value is None or value == ():
            continue
        if type(value) not in _PLAIN and isinstance(value, BaseModel):
            _add_stated(values, value, f"{prefix}{key}.")
        for fact in paths.get(prefix + key, ()):
            values[fact] = value


def _add_whitmore(values: dict[str, Any], members: tuple[Whitmore, ...]) -> None:
    values["whitmore.members"] = float(len(members))
    if len(members) == 1:
        values["whitmore.width"], values["whitmore.length"] = members[0].width, members[0].length
    for name in ("angle", "offset", "spread"):
        if None not in (stated := [getattr(member, name) for member in members]):
            values[f"whitmore.{name}"] = stated[0]


def joint_inputs(connection: Connection) -> Inputs:
    """Everything but the load cases."""
    inputs, support, loads = Inputs(dict(nothing_known())), connection.support, connection.loads
    values = inputs.values
    _add_stated(values, connection, "")
    values["support_given"] = support is not None and any(
        value is not None for value in vars(support).values()
    )
    values["opposite_given"] = support is not None and support.opposite is not None
    values["frame_given"] = connection.frame is not None
    values["brace_given"] = any(load.brace is not None or load.brace_2 is not None for load in loads)
    values["largest_eccentricity"] = max(
        (load.eccentricity for load in loads if load.eccentricity), key=abs, default=None
    )
    look_up_shapes_and_steels(inputs, connection)
    if connection.whitmore:
        _add_whitmore(values, connection.whitmore)
    for fact, size in (("D", "weld.size"), ("D_opposite", "support.opposite.size")):
        if isinstance(inches := values[size], float):
            inputs.look_up(fact, inches * _SIXTEENTHS_PER_INCH, size)
    return inputs


@cache
def _load_facts() -> list[tuple[str, str, float | None]]:
    """Each fact of a load case, with its field and what it is when left out."""
    facts = (fact for fact in vocabulary().values() if fact.scope == "load" and fact.input)
    return [(fact.name, str(fact.input).removeprefix("loads."), 0.0 if fact.asks else None) for fact in facts]


def load_inputs(load: Load, kind: str | None) -> dict[str, Any]:
    stated = vars(load)
    if load.other_edge:
        stated = stated | {f"other_edge.{key}": value for key, value in vars(load.other_edge).items()}
    if kind == "chevron_gusset" and (load.brace is None) != (load.brace_2 is None):
        missing = "brace" if load.brace is None else "brace_2"  # it has two, so the other is there
        stated = stated | {missing: Unknown((), [f"loads.{missing}"])}
    return {
        name: usual if (value := stated.get(key)) is None else value for name, key, usual in _load_facts()
    }


def load_name(load: Load, index: int) -> str:
    return load.name or str(index + 1)
