"""One welded joint, in kip and inch. None always means "not stated": the rules assume or ask.

Titles, descriptions and units are declared here once, for the schema, the templates and the web form.
"""

from typing import Annotated, Any, Literal

from pydantic import Field

from reviewer.common.record import Record
from reviewer.model.units import Unit, UnitSystem

ConnectionType = Literal[
    "corner_gusset",
    "chevron_gusset",
    "brace_plate",
    "hanger",
    "bracket",
    "single_plate",
    "end_plate",
    "other",
    "lapped_member",
    "slotted_hss",
    "double_angle",
    "lapped_plate",
]
DesignMethod = Literal["LRFD", "ASD"]
Edition = Literal["360-10", "360-16", "360-22"]
Electrode = Literal["E60", "E70", "E80", "E90", "E100", "E110"]
WeldMethod = Literal["elastic", "elastic_directional", "plastic", "plastic_interaction", "icr", "elliptical"]
WeldShape = Literal["line", "parallel", "C", "L", "box"]
LoadPattern = Literal[
    "shear", "axial", "shear_axial", "shear_bending", "axial_bending", "shear_axial_bending"
]
BaseMetalCheck = Literal["direct", "eq_9_2", "eq_9_3", "none"]

Coordinate = Annotated[float, Unit.LENGTH]
Length = Annotated[float, Unit.LENGTH, Field(gt=0)]
Distance = Annotated[float, Unit.LENGTH, Field(ge=0)]
Size = Annotated[float, Unit.SIZE, Field(gt=0)]
Stress = Annotated[float, Unit.STRESS, Field(gt=0)]
Force = Annotated[float, Unit.FORCE]
Moment = Annotated[float, Unit.MOMENT]
Factor = Annotated[float, Unit.NUMBER, Field(ge=1, le=2)]
Segment = tuple[Coordinate, Coordinate, Coordinate, Coordinate]


def _about(title: str, description: str) -> Any:
    return Field(default=None, title=title, description=description)


class Part(Record):
    thickness: Size | None = _about("Thickness", "At the weld. Taken from the shape if one is named.")
    grade: str | None = _about("Grade", "Such as A36, A572-50, A992 or A500-C. Or give Fy and Fu.")
    Fy: Stress | None = _about("Yield stress", "Specified minimum. Replaces the grade's.")
    Fu: Stress | None = _about("Tensile strength", "Specified minimum. Replaces the grade's.")
    shape: str | None = _about("Shape", "An AISC name, such as W14x53, HSS6x6x3/16 or L4x4x3/8.")
    part: Literal["web", "flange", "wall"] | None = _about("Part welded", "Where on the shape the weld is.")


class Element(Part):
    """The plate or member that the weld attaches."""

    width: Length | None = _about("Width", "Of a lapped bar, for its tension checks.")
    Ry: Factor | None = _about("Expected yield ratio", "For a seismic gusset, where the grade gives none.")
    connected_leg: Literal["long", "short"] | None = _about("Connected leg", "Of an unequal angle.")


class Opposite(Record):
    """A weld on the far face of the support, back to back with this one."""

    size: Size | None = _about("Opposite weld size", "Leg of the fillet on the far face.")
    shear: Force | None = _about("Opposite shear", "The reaction on the far face, over the same length.")


class Support(Part):
    """What the element is welded to."""

    end_distance: Distance | None = _about("End distance", "From the middle of the weld to the member's end.")
    direction: Literal["along", "across"] | None = _about(
        "Plate direction", "Which way the plate's welded edge runs on the supporting member."
    )
    opposite: Opposite | None = None


class Weld(Record):
    kind: Literal["fillet", "pjp", "cjp"] | None = _about("Weld kind", "Fillet unless stated.")
    size: Size | None = _about("Weld size", "The leg of a fillet, or the effective throat of a PJP weld.")
    length: Length | None = _about("Weld length", "Of one line, without end returns.")
    sides: Literal[1, 2] | None = _about(
        "Sides", "Welded faces of a plate edge; for a lapped joint, faces of the support with this group."
    )
    electrode: Electrode | None = _about("Electrode", "E70 unless stated.")
    method: WeldMethod | None = _about("Method", "The analysis that gives the verdict.")
    directional: bool | None = _about("Directional increase", "Whether to count it. Yes unless stated.")
    shape: WeldShape | None = _about("Group shape", "Of a lapped joint's weld group.")
    leg: Length | None = _about("Leg", "Length of each return line of a C or L group.")
    spacing: Length | None = _about("Spacing", "Between the lines of a parallel or box group.")
    end_weld: Length | None = _about("End weld", "Length of a weld across the end of two parallel lines.")
    segments: tuple[Segment, ...] | None = _about(
        "Segments",
        "Any other group, as lines [x1, y1, x2, y2]. Shear acts down y, and axial force along x; "
        "but the force in a lapped member or slotted HSS runs along y.",
    )
    intermittent_length: Length | None = _about("Intermittent length", "Of each piece of a stitch weld.")
    pitch: Length | None = _about("Pitch", "Center to center of the pieces of a stitch weld.")
    end_return: Length | None = _about("End return", "Length of each return. It adds no strength.")
    curve: Literal["manual", "callele"] | None = _about(
        "Load-deformation curve", "For the instantaneous center method. The Manual's unless stated."
    )
    bearing: Literal["triangular", "rectangular"] | None = _about(
        "Bearing block", "For the elliptical method. Triangular unless stated."
    )


class Load(Record):
    """One load case. A force that is left out is zero."""

    name: str | None = _about("Load case", "Its name in the memo.")
    shear: Force | None = _about("Shear", "Along the weld's length.")
    axial: Force | None = _about(
        "Axial force", "Across the weld, tension positive. For an end-loaded member, the member's force."
    )
    moment: Moment | None = _about("Moment", "About the middle of the weld. Or give the eccentricity.")
    eccentricity: Coordinate | None = _about(
        "Eccentricity", "Of the shear from the group's centroid, positive towards the open side of a C or L."
    )


class Whitmore(Record):
    """Where one brace or hanger is fastened to the plate."""

    width: Distance = Field(title="Fastener width", description="Between the outer welds or bolt lines.")
    length: Length = Field(title="Fastener length", description="Of the welds or bolts, along the member.")
    gap: Distance = Field(title="Gap", description="From their near end to the interface, along the member.")
    angle: Annotated[float, Unit.ANGLE, Field(gt=0, lt=180)] | None = _about(
        "Angle", "Between the member and the interface: 90 for a hanger."
    )
    offset: Coordinate | None = _about("Offset", "From the middle of the interface to the member's axis.")
    spread: Annotated[float, Unit.ANGLE, Field(ge=0, lt=90)] | None = _about("Spread", "30° unless stated.")


class Facts(Record):
    """What the numbers cannot show."""

    load_pattern: LoadPattern | None = _about("Load pattern", "What the weld carries, if no loads are given.")
    distortion: bool | None = _about("Distortion", "Frame action or member curvature bends the interface.")
    whitmore_engages_interface: bool | None = _about(
        "Whitmore spread covers the weld", "The spread from the member reaches the weld's whole length."
    )
    flat_bar: bool | None = _about("Flat bar", "The plate is a bar about as wide as the member.")
    use_effective_length: bool | None = _about(
        "Effective length only", "Only the weld inside the Whitmore spread is counted."
    )
    directly_welded: bool | None = _about("Directly welded", "The plate is welded to the beam or column.")
    capacity_weld: bool | None = _about("Capacity weld", "The weld is meant to develop the plate.")
    develops: Literal["yield", "elastic"] | None = _about(
        "Strength developed", "The plate's full yield strength, or first yield in bending."
    )
    seismic: Literal["none", "scbf_out_of_plane", "moment_frame"] | None = _about(
        "Seismic system", "An SCBF gusset whose brace buckles out of plane, or an IMF or SMF joint."
    )
    base_metal_demand_known: bool | None = _about(
        "Base metal demand known", "The force in the metal beside the weld can be calculated directly."
    )
    support_continuous: bool | None = _about("Support continuous", "The support runs on past the weld.")
    rotation_restrained: bool | None = _about(
        "Rotation restrained", "Something stops the plate turning about a one-sided weld."
    )
    built_out: bool | None = _about("Built out", "The drawings call for the weld's full throat at the edge.")
    weak_axis_method: bool | None = _about(
        "Weak-axis method", "An SCBF gusset weld is justified by the method of Carter, Muir and Dowswell."
    )


class Calc(Record):
    """What the calc under review did. A key that is left out raises nothing."""

    reference: str | None = _about("Calc reference", "The sheet or page.")
    ductility_factor: Factor | None = _about("Calc's ductility factor", "1.0 for none.")
    ductility_on: Literal["peak", "average"] | None = _about("Factor applied to", "The force it multiplies.")
    ductility_on_base_metal: bool | None = _about("Factor on base metal", "It cuts the base metal too.")
    element_check: BaseMetalCheck | None = _about("Calc's element check", "Of the metal beside the weld.")
    support_check: BaseMetalCheck | None = _about("Calc's support check", "Of the metal beside the weld.")
    t_min_basis: Literal["provided", "required"] | None = _about(
        "Size used in t_min", "The weld size that the calc put into Eq. 9-2 or 9-3."
    )
    capacity_rule: Literal["none", "yield", "elastic", "five_eighths", "expected"] | None = _about(
        "Calc's capacity rule", "How the calc sized the weld to develop the plate."
    )
    D_required: Annotated[float, Unit.SIXTEENTHS, Field(gt=0)] | None = _about(
        "Printed D required", "In sixteenths, in either unit system, unless it carries a unit of length."
    )
    weld_ratio: Annotated[float, Unit.RATIO, Field(gt=0)] | None = _about(
        "Printed weld ratio", "Demand over capacity."
    )
    t_min_element: Length | None = _about("Printed t_min, element", "From Eq. 9-2 or 9-3.")
    t_min_support: Length | None = _about("Printed t_min, support", "From Eq. 9-2 or 9-3.")


class Reading(Record):
    """Where in a calc package one value was read."""

    field: str = Field(title="Field", description="Its dotted name, such as weld.size or loads.shear.")
    page: int = Field(ge=1, title="Page")
    passage: str = Field(title="Passage")


class Scanned(Record):
    """Marks a connection that was read from a calc package by machine."""

    file: str | None = _about("Calc package", "The file that was scanned.")
    unread: str | None = _about("Unread pages", "Those of the package that the scan could not read.")
    confirmed: bool = Field(
        default=False, title="Confirmed", description="A person has compared the values with their pages."
    )
    readings: tuple[Reading, ...] = ()


class Connection(Record):
    """One welded joint between an element and its support."""

    id: str = Field(min_length=1, title="Mark", description="The connection's name, unique in the job.")
    type: ConnectionType | None = Field(
        title="Type", description="Only a scanned connection may leave it empty."
    )
    description: str | None = _about("Description", "Free text for the memo.")
    design_method: DesignMethod | None = _about("Design method", "Never assumed.")
    edition: Edition | None = _about("Specification", "AISC 360-16 unless stated.")
    units: UnitSystem = Field(default="US", title="Units", description="Of bare numbers, and of the memo.")
    element: Element = Field(default_factory=Element)
    support: Support | None = None
    weld: Weld = Field(default_factory=Weld)
    loads: tuple[Load, ...] = ()
    whitmore: tuple[Whitmore, ...] = ()
    facts: Facts = Field(default_factory=Facts)
    calc: Calc | None = None
    scanned: Scanned | None = None
