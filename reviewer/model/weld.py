"""The weld."""

from typing import Literal

from reviewer.common.record import Record
from reviewer.model.declaration import Coordinate, Length, Size, declare
from reviewer.model.units import Unit

Electrode = Literal["E60", "E70", "E80", "E90", "E100", "E110"]
WeldMethod = Literal["elastic", "elastic_directional", "plastic", "plastic_interaction", "icr", "elliptical"]
WeldShape = Literal["line", "parallel", "C", "L", "box", "circle", "outline"]
Segment = tuple[Coordinate, Coordinate, Coordinate, Coordinate]


class Weld(Record):
    kind: Literal["fillet", "pjp", "cjp"] | None = declare(
        "Weld kind",
        "Fillet unless stated.",
        question="Is the weld a fillet, a PJP groove weld or a CJP groove weld?",
        label="Weld",
        words={"fillet": "fillet", "pjp": "PJP groove", "cjp": "CJP groove"},
        describes_joint=True,
    )
    size: Size | None = declare(
        "Weld size",
        "The leg of a fillet, or the effective throat of a PJP weld.",
        question="What is the weld's size?",
        symbol="w",
        describes_joint=True,
    )
    length: Length | None = declare(
        "Weld length",
        "Of one line, without end returns.",
        question="What is the weld's length?",
        plausible=(0.25, 480),
        symbol="L",
        describes_joint=True,
    )
    sides: Literal[1, 2] | None = declare(
        "Sides",
        "Welded faces of a plate edge; for a lapped joint, faces of the support with this group.",
        question="Is the weld on one face or on two?",
        label="Welded faces",
        symbol="n",
        words={1: "one", 2: "two"},
        describes_joint=True,
        shown_as=Unit.NUMBER,
    )
    electrode: Electrode | None = declare(
        "Electrode", "E70 unless stated.", question="What is the electrode?", describes_joint=True
    )
    method: WeldMethod | None = declare(
        "Method",
        "The analysis that gives the verdict.",
        question="Which other method should the weld be checked by?",
        label="Weld analysis",
        words={
            "elastic": "elastic",
            "elastic_directional": "elastic with the directional increase",
            "plastic": "plastic",
            "plastic_interaction": "plastic interaction",
            "icr": "instantaneous center",
            "elliptical": "elliptical",
        },
        describes_joint=True,
        office_may_choose=True,
    )
    directional: bool | None = declare(
        "Directional increase",
        "Whether to count it. Yes unless stated.",
        question="Is the directional strength increase counted?",
        words={True: "counted", False: "not counted"},
        office_may_choose=True,
    )
    shape: WeldShape | None = declare(
        "Group shape",
        "Of a lapped joint or a member end. Only a member end takes a circle, or its own shape's outline.",
        question="What is the shape of the weld group?",
        label="Weld group",
        words={
            "line": "one line",
            "parallel": "two parallel lines",
            "C": "C-shaped",
            "L": "L-shaped",
            "box": "a box",
            "circle": "a circle",
            "outline": "all round the member",
        },
        describes_joint=True,
    )
    leg: Length | None = declare(
        "Leg",
        "Length of each return line of a C or L group.",
        question="How long is each leg of the weld group?",
        plausible=(0.1, 120),
        label="Leg of the group",
        describes_joint=True,
    )
    spacing: Length | None = declare(
        "Spacing",
        "Between the lines of a parallel or box group.",
        question="How far apart are the weld lines?",
        plausible=(0.1, 120),
        label="Spacing of the lines",
        describes_joint=True,
    )
    end_weld: Length | None = declare(
        "End weld",
        "Length of a weld across the end of two parallel lines.",
        plausible=(0.1, 120),
        optional=True,
        describes_joint=True,
    )
    diameter: Length | None = declare(
        "Diameter",
        "Of a circular group.",
        question="What is the diameter of the circle of weld?",
        plausible=(0.25, 240),
        label="Diameter of the weld",
        describes_joint=True,
    )
    segments: tuple[Segment, ...] | None = declare(
        "Segments",
        "Any other group, as lines [x1, y1, x2, y2]. Shear acts down y, and axial force along x; "
        "but the force in a lapped member or slotted HSS runs along y, and in a member end out of the plane.",
        optional=True,
        label="Weld segments",
    )
    intermittent_length: Length | None = declare(
        "Intermittent length",
        "Of each piece of a stitch weld.",
        plausible=(0.25, 480),
        optional=True,
        label="Length of each piece",
        symbol="l",
        describes_joint=True,
    )
    pitch: Length | None = declare(
        "Pitch",
        "Center to center of the pieces of a stitch weld.",
        plausible=(0.25, 480),
        optional=True,
        symbol="p",
        describes_joint=True,
    )
    end_return: Length | None = declare(
        "End return",
        "Length of each return. It adds no strength.",
        plausible=(0.05, 24),
        optional=True,
        describes_joint=True,
    )
    curve: Literal["manual", "callele"] | None = declare(
        "Load-deformation curve",
        "For the instantaneous center method. The Manual's unless stated.",
        question="Which load-deformation curve is used?",
        words={"manual": "the Manual's", "callele": "Callele's"},
        office_may_choose=True,
    )
    bearing: Literal["triangular", "rectangular"] | None = declare(
        "Bearing block",
        "For the elliptical method. Triangular unless stated.",
        question="Is the bearing block triangular or rectangular?",
        office_may_choose=True,
    )
