"""What a joint carries, and how its force reaches the weld."""

from typing import Annotated

from pydantic import Field

from reviewer.common.record import Record
from reviewer.model.declaration import Coordinate, Distance, Force, Length, Moment, declare
from reviewer.model.units import Unit


class OtherEdge(Record):
    """The forces that the calc puts on a corner gusset's other edge."""

    shear: Force | None = declare("Other edge shear", "Along that edge.", optional=True)
    axial: Force | None = declare("Other edge axial force", "Across that edge.", optional=True)
    moment: Moment | None = declare("Other edge moment", "About that edge's middle.", optional=True)


class Load(Record):
    """One load case. A force that is left out is zero."""

    name: str | None = declare("Load case", "Its name in the memo.", fact=None)
    shear: Force | None = declare(
        "Shear", "Along the weld's length, or down a member end's depth.", asks="loads", symbol="V"
    )
    axial: Force | None = declare(
        "Axial force",
        "Across the weld, tension positive. For an end-loaded member or a member end, the member's force.",
        asks="loads",
        symbol="P",
    )
    moment: Moment | None = declare(
        "Moment",
        "About the middle of the weld; on a member end it pulls at +y. Or give the eccentricity.",
        question="What is the moment on the weld? If there is none, state 0.",
        asks="loads",
        symbol="M",
    )
    eccentricity: Coordinate | None = declare(
        "Eccentricity",
        "Of the shear from the group's centroid, positive towards the open side of a C or L. "
        "On a member end, how far the shear stands out from the support.",
        question="What is the eccentricity of the reaction from the weld? If there is none, state 0.",
        optional=True,
        symbol="e",
    )
    shear_2: Force | None = declare(
        "Sideways shear", "On a member end, along x.", optional=True, symbol="V_2"
    )
    moment_2: Moment | None = declare(
        "Sideways moment", "On a member end, pulling at +x.", optional=True, symbol="M_2"
    )
    torsion: Moment | None = declare("Torsion", "On a member end, clockwise.", optional=True, symbol="T")
    brace: Force | None = declare(
        "Brace force",
        "Tension positive; of a chevron, the left brace. It gives the forces above, or checks them.",
        question="What is the force in the left brace? If there is none, state 0.",
        optional=True,
        symbol="P_1",
    )
    brace_2: Force | None = declare(
        "Second brace force",
        "In a chevron's right brace, tension positive.",
        question="What is the force in the right brace? If there is none, state 0.",
        optional=True,
        symbol="P_2",
    )
    shift: Force | None = declare(
        "Shifted force",
        "Special Case 2: the force moved from the beam's edge to the column's. It reverses with the brace.",
        optional=True,
        symbol="Δ",
    )
    other_edge: OtherEdge | None = None


class Whitmore(Record):
    """Where one brace or hanger is fastened to the plate."""

    width: Distance = declare(
        "Fastener width", "Between the outer welds or bolt lines.", default=..., fact=None
    )
    length: Length = declare(
        "Fastener length",
        "Of the welds or bolts, along the member.",
        default=...,
        plausible=(0.1, 480),
        fact=None,
    )
    gap: Distance = declare(
        "Gap", "From their near end to the interface, along the member.", default=..., fact=None
    )
    angle: Annotated[float, Unit.ANGLE, Field(gt=0, lt=180)] | None = declare(
        "Angle",
        "Between the member and the interface: 90 for a hanger.",
        question="At what angle does the member meet the welded edge?",
        label="Angle of the member",
    )
    offset: Coordinate | None = declare(
        "Offset",
        "From the middle of the interface to the member's axis.",
        question="How far from the middle of the weld does the member's axis cross it?",
        label="Offset of the member's axis",
        symbol="x_0",
    )
    spread: Annotated[float, Unit.ANGLE, Field(ge=0, lt=90)] | None = declare(
        "Spread",
        "30° unless stated.",
        question="What angle of spread is taken?",
        label="Whitmore spread angle",
        is_demand=True,
        office_may_choose=True,
    )
