"""The facts that follow from the name of a shape or a grade."""

from dataclasses import dataclass, field
from typing import Any

from reviewer.engine.rules.unknown import Unknown
from reviewer.fields.choices import joint_of
from reviewer.model.connection import Connection
from reviewer.model.frame import Frame
from reviewer.model.parts import Element, Part, Support
from reviewer.reference.shapes import Shape, face_width, find_shape, thickness_at, with_full_wall
from reviewer.reference.steels import find_steel


@dataclass
class Inputs:
    values: dict[str, Any]
    looked_up: dict[str, str] = field(default_factory=dict)  # a fact, and the stated one that it comes from

    def look_up(self, fact: str, value: Any, source: str) -> None:
        """Fill in a fact from a table, unless it is stated."""
        if value is not None and type(self.values.get(fact)) in (Unknown, type(None)):
            self.values[fact] = value
            self.looked_up[fact] = source


def _add_part(inputs: Inputs, name: str, part: Part, *, all_round: bool = False) -> Shape | None:
    """A shape that is welded all round is as thick as its flange."""
    shape = find_shape(part.shape) if part.shape else None
    if shape and part.grade and (listed := find_steel(part.grade, shape)) and listed.full_wall:
        shape = shape if part.thickness == shape.t else with_full_wall(shape)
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


def _half_depth(shape: Shape, part: str | None) -> float | None:
    """From the member's face to its axis. That of an oblong HSS depends on which way it is turned."""
    if shape.family == "W" and shape.d:
        return {"flange": shape.d / 2, "web": 0.0}.get(part or "")
    return shape.wide / 2 if shape.wide and shape.wide == shape.narrow else None


def _add_depths(inputs: Inputs, connection: Connection) -> None:
    """From the shapes that the frame names, or from the support, which is one of the two."""
    frame, support = connection.frame or Frame(), connection.support or Support()
    named: list[tuple[str, str, str | None, str | None]] = [
        ("eb", "frame.beam", frame.beam, "flange"),
        ("ec", "frame.column", frame.column, frame.column_part),
    ]
    if frame.edge or connection.type == "chevron_gusset":
        named.append(("ec" if frame.edge == "column" else "eb", "support.shape", support.shape, support.part))
    for depth, source, name, part in named:
        if name and (shape := find_shape(name)):
            inputs.look_up(f"frame.{depth}", _half_depth(shape, part), source)
            if source == "frame.column" and shape.family == "W" and not (part or frame.ec is not None):
                inputs.values["frame.ec"] = Unknown((), ["frame.column_part"])


def _add_element(inputs: Inputs, connection: Connection) -> None:
    element, weld = connection.element, connection.weld
    all_round = (
        joint_of(connection.type) == "member_end" and weld.shape in (None, "outline") and not weld.segments
    )
    shape = _add_part(inputs, "element", element, all_round=all_round)
    if shape and shape.family == "L":
        _add_angle(inputs, element, shape)
    elif shape and shape.wide:
        for name in ("area", "wide", "narrow"):
            inputs.look_up(f"element.{name}", getattr(shape, name), "element.shape")
    elif shape:
        faces = {"web": shape.d, "flange": shape.bf}
        inputs.look_up("element.face_width", faces.get(element.part or ""), "element.shape")


def look_up_shapes_and_steels(inputs: Inputs, connection: Connection) -> None:
    _add_element(inputs, connection)
    support = connection.support
    if (shape := _add_part(inputs, "support", support or Part())) and support:
        _add_support_shape(inputs, support, shape)
    if inputs.values["brace_given"]:
        _add_depths(inputs, connection)
