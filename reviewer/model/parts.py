"""The two parts that a weld joins."""

from typing import Annotated, Literal

from pydantic import Field

from reviewer.common.record import Record
from reviewer.model.declaration import Distance, Factor, Force, Length, Size, Stress, declare
from reviewer.model.units import Unit


class Part(Record):
    thickness: Size | None = declare(
        "Thickness",
        "At the weld. Taken from the shape if one is named.",
        question="How thick is the $part?",
        asked_first=True,
        plausible=(0.08, 8),
        symbol="t",
        describes_joint=True,
    )
    grade: str | None = declare(
        "Grade",
        "Such as A36, A572-50, A992 or A500-C. Or give Fy and Fu.",
        question="What is the $part's steel grade, or its Fy and Fu?",
        optional=True,
        describes_joint=True,
    )
    Fy: Stress | None = declare(
        "Yield stress",
        "Specified minimum. Replaces the grade's.",
        asks="$part.grade",
        symbol="F_y",
        describes_joint=True,
    )
    Fu: Stress | None = declare(
        "Tensile strength",
        "Specified minimum. Replaces the grade's.",
        asks="$part.grade",
        symbol="F_u",
        describes_joint=True,
    )
    shape: str | None = declare(
        "Shape",
        "An AISC name, such as W14x53, HSS6x6x3/16 or L4x4x3/8.",
        question="What is the $part's shape?",
        optional=True,
        describes_joint=True,
    )
    part: Literal["web", "flange", "wall"] | None = declare(
        "Part welded",
        "Where on the shape the weld is.",
        question="Is the weld on the $part's web or on its flange?",
        asked_first=True,
        optional=True,
        label="$Part welded at",
        words={"web": "its web", "flange": "its flange", "wall": "its wall"},
        describes_joint=True,
    )


class Element(Part):
    """The plate or member that the weld attaches."""

    width: Length | None = declare(
        "Width",
        "Of a lapped bar, for its tension checks.",
        plausible=(0.25, 120),
        optional=True,
        symbol="b",
        describes_joint=True,
        shown_as=Unit.SIZE,
    )
    Ry: Factor | None = declare(
        "Expected yield ratio",
        "For a seismic gusset, where the grade gives none.",
        question="What is Ry, the ratio of expected to specified yield stress, for the plate?",
        label="Expected yield ratio",
        symbol="R_y",
    )
    connected_leg: Literal["long", "short"] | None = declare(
        "Connected leg",
        "Of an unequal angle.",
        question="Is the angle connected by its long leg or by its short leg?",
        fact=None,
    )
    slotted_face: Literal["wide", "narrow"] | None = declare(
        "Slotted face",
        "Of a rectangular HSS: the pair of walls that the gusset passes through.",
        question="Are the slots in the wide walls of the HSS, or in its narrow walls?",
        label="Slotted walls",
        describes_joint=True,
    )


class Opposite(Record):
    """A weld on the far face of the support, back to back with this one."""

    size: Size | None = declare(
        "Opposite weld size",
        "Leg of the fillet on the far face.",
        question="What is the size of the weld on the support's far face?",
        describes_joint=True,
    )
    shear: Force | None = declare(
        "Opposite shear",
        "The reaction on the far face, over the same length.",
        question="What shear does the weld on the support's far face carry?",
        symbol="V_opp",
        is_demand=True,
        describes_joint=True,
    )


class Support(Part):
    """What the element is welded to."""

    thickness: Size | None = declare(
        "Thickness",
        "At the weld. Taken from the shape if one is named.",
        question="How thick is the support at the weld?",
        asked_first=True,
        plausible=(0.08, 8),
        symbol="t",
        describes_joint=True,
    )
    direction: Literal["along", "across"] | None = declare(
        "Plate direction",
        "Which way the plate's welded edge runs on the supporting member.",
        question="Does the plate's welded edge run along the supporting member, or across it?",
        label="Plate direction",
        words={"along": "along the member", "across": "across the member"},
        describes_joint=True,
    )
    end_distance: Distance | None = declare(
        "End distance",
        "From the middle of the weld to the member's end.",
        question="How far is the middle of the weld from the end of the supporting member?",
        plausible=(0, 2400),
        optional=True,
        label="Distance to the support's end",
        describes_joint=True,
    )
    face: Literal["wide", "narrow"] | None = declare(
        "Face",
        "Of a rectangular HSS: the one that is welded.",
        question="Is the weld on the wide face of the HSS, or on its narrow face?",
        label="Face of the HSS",
        describes_joint=True,
    )
    utilization: Annotated[float, Unit.NUMBER, Field(ge=0, le=1)] | None = declare(
        "Utilization",
        "Of an HSS: P/(Fc A) + M/(Fc S) if the welded face is in compression, and 0 if it is in tension.",
        question="What is the HSS's own utilization, P/(Fc A) + M/(Fc S), at the welded face? "
        "If that face is in tension, state 0.",
        label="Utilization of the HSS",
        symbol="U",
        describes_joint=True,
        is_demand=True,
    )
    whitmore_width: Length | None = declare(
        "Whitmore section",
        "Its width on a gusset, where an edge cuts it short.",
        optional=True,
        label="Whitmore width within the gusset",
        symbol="l_e",
        describes_joint=True,
    )
    unbraced_length: Length | None = declare(
        "Unbraced length",
        "Of a gusset, from the Whitmore section along the brace to the nearest welded edge.",
        optional=True,
        label="Unbraced length of the gusset",
        symbol="L_g",
        describes_joint=True,
    )
    K: Annotated[float, Unit.NUMBER, Field(ge=0.5, le=2.1)] | None = declare(
        "Effective length factor",
        "Of a gusset: from 0.5 with two edges held to 1.2 with one.",
        question="What is the gusset's effective length factor: 0.5 with two edges held, to 1.2 with one?",
        label="Effective length factor",
        symbol="K",
        describes_joint=True,
        is_demand=True,
    )
    opposite: Opposite | None = None
