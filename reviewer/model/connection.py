"""One welded joint, in kip and inch. None always means "not stated": the rules assume or ask."""

from typing import Annotated, Literal

from pydantic import Field

from reviewer.common.record import Record
from reviewer.model.calc import Calc, Scanned
from reviewer.model.circumstances import Facts
from reviewer.model.declaration import declare
from reviewer.model.frame import Frame
from reviewer.model.loading import Load, Whitmore
from reviewer.model.parts import Element, Support
from reviewer.model.say import Say
from reviewer.model.units import UnitSystem
from reviewer.model.weld import Weld

ConnectionType = str  # a key of knowledge/connection_types.yaml
DesignMethod = Literal["LRFD", "ASD"]
Edition = Literal["360-10", "360-16", "360-22"]


class Connection(Record):
    """One welded joint between an element and its support."""

    id: Annotated[str, Field(min_length=1)] = declare(
        "Mark", "The connection's name, unique in the job.", default=..., fact=None
    )
    type: ConnectionType | None = declare(
        "Type",
        "Only a scanned connection may leave it empty.",
        default=...,
        question="What kind of connection is this?",
        label="Connection type",
        describes_joint=True,
    )
    description: str | None = declare("Description", "Free text for the memo.", fact=None)
    design_method: DesignMethod | None = declare(
        "Design method",
        "Never assumed.",
        question="Are the loads factored (LRFD) or at service level (ASD)?",
        describes_joint=True,
    )
    edition: Edition | None = declare(
        "Specification",
        "AISC 360-16 unless stated.",
        question="Which edition of AISC 360 governs?",
        words={"360-10": "AISC 360-10", "360-16": "AISC 360-16", "360-22": "AISC 360-22"},
        is_demand=True,
        describes_joint=True,
    )
    units: UnitSystem = declare("Units", "Of bare numbers, and of the memo.", default="US", optional=True)
    element: Element = Field(default_factory=Element)
    support: Support | None = None
    weld: Weld = Field(default_factory=Weld)
    loads: tuple[Load, ...] = declare(
        "Loads", default=(), question="What are the shear, axial force and moment on the weld?"
    )
    whitmore: tuple[Whitmore, ...] = declare(
        "Whitmore geometry",
        default=(),
        question="What is the Whitmore geometry (the width and length of the member's fasteners, and "
        "their gap to the weld)? Part of the weld must lie inside the spread.",
        optional=True,
    )
    frame: Frame | None = None
    facts: Facts = Field(default_factory=Facts)
    calc: Calc | None = None
    scanned: Scanned | None = None
    comments: tuple[Say, ...] = ()
