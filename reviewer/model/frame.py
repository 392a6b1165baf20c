"""Where a gusset sits in its frame."""

from typing import Annotated, Literal

from pydantic import Field

from reviewer.common.record import Record
from reviewer.model.declaration import Coordinate, Distance, Length, declare
from reviewer.model.units import Unit

Slope = Annotated[float, Unit.ANGLE, Field(gt=0, lt=90)]


class Frame(Record):
    """The geometry by which a brace force reaches the edges of a corner or chevron gusset."""

    edge: Literal["beam", "column"] | None = declare(
        "Gusset edge",
        "Of a corner gusset: the member that this weld is on.",
        question="Is this weld on the gusset's edge along the beam, or on its edge along the column?",
        words={"beam": "on the beam", "column": "on the column"},
        describes_joint=True,
    )
    angle: Slope | None = declare(
        "Brace angle",
        "Between the brace and the beam; of a chevron, the left brace. Or a bevel, as rise on run: 9 on 12.",
        question="What is the angle between the brace and the beam?",
        label="Angle of brace to beam",
        symbol="γ",
        plausible=(5, 90),
        describes_joint=True,
    )
    angle_2: Slope | None = declare(
        "Second brace angle",
        "Of a chevron's right brace. The same as the left unless stated.",
        question="What is the angle between the right brace and the beam?",
        label="Angle of the right brace",
        symbol="γ_2",
        plausible=(5, 90),
        describes_joint=True,
    )
    beam: str | None = declare(
        "Beam shape",
        "For its depth, if it is not the support.",
        optional=True,
        label="Beam",
        describes_joint=True,
    )
    column: str | None = declare(
        "Frame column shape",
        "For its depth, if it is not the support.",
        optional=True,
        label="Column",
        describes_joint=True,
    )
    column_part: Literal["web", "flange"] | None = declare(
        "Frame column part",
        "Where on that column the gusset is.",
        question="Does the gusset meet the column's flange, or its web?",
        optional=True,
        label="Gusset meets the column at",
        words={"web": "its web", "flange": "its flange"},
        describes_joint=True,
    )
    eb: Distance | None = declare(
        "Half beam depth",
        "From the gusset's edge to the beam's axis. Taken from the shape if one is named.",
        question="What is the beam's shape, or half of its depth?",
        label="Half the beam's depth",
        symbol="e_b",
        describes_joint=True,
    )
    ec: Distance | None = declare(
        "Half column depth",
        "From the gusset's edge to the column's axis: 0 at a web. Taken from the shape if one is named.",
        question="What is the column's shape, or half of its depth? At its web, state 0.",
        label="Half the column's depth",
        symbol="e_c",
        describes_joint=True,
    )
    alpha: Length | None = declare(
        "Beam edge centroid",
        "From the column's face to the middle of the gusset's edge on the beam.",
        question="How far from the column's face is the middle of the gusset's edge on the beam?",
        symbol="α_a",
        describes_joint=True,
    )
    beta: Length | None = declare(
        "Column edge centroid",
        "From the beam's flange to the middle of the gusset's edge on the column.",
        question="How far from the beam's flange is the middle of the gusset's edge on the column?",
        symbol="β_a",
        describes_joint=True,
    )
    distribution: Literal["uniform_force", "corner_work_point", "beam_only"] | None = declare(
        "Force distribution",
        "The uniform force method unless stated; or its Special Case 1 or 3.",
        question="How is the brace force shared between the gusset's edges?",
        words={
            "uniform_force": "uniform force method",
            "corner_work_point": "work point at the gusset's corner",
            "beam_only": "all to the beam",
        },
        describes_joint=True,
    )
    offset: Coordinate | None = declare(
        "Work point offset",
        "Of a chevron, to the right of the weld's middle. 0 unless stated.",
        question="How far to the right of the weld's middle is the work point?",
        symbol="x_0",
        describes_joint=True,
    )
