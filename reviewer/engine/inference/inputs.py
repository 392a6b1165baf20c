"""A connection as facts. Nothing is assumed here: what is missing is unknown, or absent."""

from dataclasses import dataclass, field
from functools import cache
from typing import Any

from pydantic import BaseModel

from reviewer.engine.rules.unknown import Unknown
from reviewer.engine.rules.vocabulary import vocabulary
from reviewer.fields.choices import joint_of
from reviewer.model.connection import Connection
from reviewer.model.loading import Load
from reviewer.model.parts import Element, Part, Support
from reviewer.reference.shapes import Shape, face_width, find_shape, thickness_at
from reviewer.reference.steels import find_steel

_SIXTEENTHS_PER_INCH = 16


@dataclass
class Inputs:
    values: dict[str, Any]
    looked_up: dict[str, str] = field(default_factory=dict)  # a fact, and the stated one that it comes from

    def look_up(self, fact: str, value: Any, source: str) -> None:
        """Fill in a fact from a table, unless it is stated."""
        if value is not None and type(self.values.get(fact)) in (Unknown, type(None)):
            self.values[fact] = value
            self.looked_up[fact] = source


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
        if isinstance(value, BaseModel):
            _add_stated(values, value, f"{prefix}{key}.")
        for fact in paths.get(prefix + key, ()):
            values[fact] = value


def _add_part(inputs: Inputs, name: str, part: Part, *, all_round: bool = False) -> Shape | None:
    """A shape that is welded all round is as thick as its flange."""
    shape = find_shape(part.shape) if part.shape else None
    inputs.values[f"{name}.family"] = shape.family if shape else "plate"
    thickness = part.thickness
    if shape:
        inputs.looked_up[f"{name}.family"] = f"{name}.shape"
        thickness = thickness or thickness_at(shape, "flange" if all_round else part.part)
        if shape.family.startswith("HSS"):
            inputs.look_up(f"{name}.part", "wall", f"{name}.shape")
        elif shape.tw and not (part.part or all_round):
            inputs.values[f"{name}.part"] = Unknown(("web", "flange"), [f"{name}.part"])
            inputs.values[f"{name}.thickness"] = thickness or Unknown((), [f"{name}.part"])
        inputs.look_up(f"{name}.thickness", thickness, f"{name}.shape")
    if part.grade and (steel := find_steel(part.grade, shape, thickness)):
        inputs.look_up(f"{name}.Fy", float(steel.Fy), f"{name}.grade")
        inputs.look_up(f"{name}.Fu", float(steel.Fu), f"{name}.grade")
        if name == "element":
            inputs.look_up("element.Ry", steel.Ry, "element.grade")
    return shape


def _add_angle(inputs: Inputs, element: Element, angle: Shape) -> None:
    inputs.look_up("element.area", angle.area, "element.shape")
    if element.connected_leg is None and angle.long_leg != angle.short_leg:
        inputs.values["element.leg"] = inputs.values["element.x_bar"] = Unknown((), ["element.connected_leg"])
        return
    short = element.connected_leg == "short"
    inputs.look_up("element.leg", angle.short_leg if short else angle.long_leg, "element.shape")
    inputs.look_up(
        "element.x_bar", angle.x_short_connected if short else angle.x_long_connected, "element.shape"
    )


def _add_support_shape(inputs: Inputs, support: Support, shape: Shape) -> None:
    dimensions = {name: getattr(shape, name) for name in ("d", "tw", "tf", "k", "bf", "wide", "narrow")}
    dimensions["face_width"] = face_width(shape, support.part, support.face)
    dimensions["half_depth"] = shape.d and shape.d / 2
    for name, value in dimensions.items():
        inputs.look_up(f"support.{name}", value, "support.shape")


def joint_inputs(connection: Connection) -> Inputs:
    """Everything but the load cases."""
    inputs = Inputs(dict(nothing_known()))
    _add_stated(inputs.values, connection, "")
    element, weld = connection.element, connection.weld
    welded_all_round = joint_of(connection.type) == "member_end" and weld.shape in (None, "outline")
    shape = _add_part(inputs, "element", element, all_round=welded_all_round and not weld.segments)
    if shape and shape.family == "L":
        _add_angle(inputs, connection.element, shape)
    elif shape and shape.wide and shape.wide == shape.narrow:
        inputs.look_up("element.depth", shape.wide, "element.shape")
    elif shape and shape.d:
        faces = {"web": shape.d, "flange": shape.bf}
        inputs.look_up("element.face_width", faces.get(connection.element.part or ""), "element.shape")
    eccentricities = [load.eccentricity for load in connection.loads if load.eccentricity]
    inputs.values["largest_eccentricity"] = max(eccentricities, key=abs, default=None)
    support = connection.support
    described = support is not None and any(value is not None for value in vars(support).values())
    inputs.values["support_given"] = described
    inputs.values["opposite_given"] = support is not None and support.opposite is not None
    if (shape := _add_part(inputs, "support", support or Part())) and support:
        _add_support_shape(inputs, support, shape)
    if connection.whitmore:
        inputs.values["whitmore.members"] = float(len(connection.whitmore))
    for fact, size in (("D", "weld.size"), ("D_opposite", "support.opposite.size")):
        if isinstance(inches := inputs.values[size], float):
            inputs.look_up(fact, inches * _SIXTEENTHS_PER_INCH, size)
    for name in ("angle", "offset", "spread"):
        stated = [getattr(brace, name) for brace in connection.whitmore]
        if stated and None not in stated:
            inputs.values[f"whitmore.{name}"] = stated[0]
    return inputs


@cache
def _load_facts() -> list[tuple[str, str, float | None]]:
    """Each fact of a load case, with its field and what it is when left out."""
    facts = (fact for fact in vocabulary().values() if fact.scope == "load" and fact.input)
    return [(fact.name, str(fact.input).removeprefix("loads."), 0.0 if fact.asks else None) for fact in facts]


def load_inputs(load: Load) -> dict[str, Any]:
    stated = vars(load)
    return {name: missing if stated[key] is None else stated[key] for name, key, missing in _load_facts()}


def load_name(load: Load, index: int) -> str:
    return load.name or str(index + 1)
