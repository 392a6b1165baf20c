"""What is so of a joint, beyond its sizes and loads."""

from typing import Literal

from reviewer.common.record import Record
from reviewer.model.declaration import declare

LoadPattern = Literal[
    "shear", "axial", "shear_axial", "shear_bending", "axial_bending", "shear_axial_bending"
]


class Facts(Record):
    """What the numbers cannot show."""

    load_pattern: LoadPattern | None = declare(
        "Load pattern",
        "What the weld carries, if no loads are given.",
        question="What does the weld carry, of shear along it, axial force across it and bending?",
        asked_first=True,
        label="Load on the weld",
        words={
            "shear": "shear only",
            "axial": "axial force only",
            "shear_axial": "shear and axial force",
            "shear_bending": "shear and bending",
            "axial_bending": "axial force and bending",
            "shear_axial_bending": "shear, axial force and bending",
        },
    )
    distortion: bool | None = declare(
        "Distortion",
        "Frame action or member curvature bends the interface.",
        question="Can frame action or the curvature of the supporting member distort the welded edge, as "
        "it can on a long interface?",
        label="Distortion of the interface",
        words={True: "expected", False: "not expected"},
        office_may_choose=True,
    )
    whitmore_engages_interface: bool | None = declare(
        "Whitmore spread covers the weld",
        "The spread from the member reaches the weld's whole length.",
        question="Does the Whitmore spread from the member reach the whole length of the weld? Or give "
        "the Whitmore geometry.",
        asked_first=True,
        label="Whitmore spread",
        words={True: "covers the whole weld", False: "covers only part of the weld"},
    )
    flat_bar: bool | None = declare(
        "Flat bar",
        "The plate is a bar about as wide as the member.",
        question="Is the plate a flat bar, about as wide as the member that it connects?",
    )
    use_effective_length: bool | None = declare(
        "Effective length only",
        "Only the weld inside the Whitmore spread is counted.",
        question="Is only the weld inside the Whitmore spread counted?",
        label="Only the engaged length counted",
        office_may_choose=True,
    )
    directly_welded: bool | None = declare(
        "Directly welded",
        "The plate is welded to the beam or column.",
        question="Is the plate welded directly to the beam or column?",
        label="Welded directly to the beam or column",
    )
    capacity_weld: bool | None = declare(
        "Capacity weld",
        "The weld is meant to develop the plate.",
        question="Is the weld meant to develop the strength of the plate?",
        fact="capacity_by_purpose",
        label="Weld meant to develop the plate",
        office_may_choose=True,
    )
    develops: Literal["yield", "elastic"] | None = declare(
        "Strength developed",
        "The plate's full yield strength, or first yield in bending.",
        question="Must the weld develop the plate's full yield strength, or only its first yield in bending?",
        label="Strength to be developed",
        words={"yield": "full yield", "elastic": "first yield in bending"},
        office_may_choose=True,
    )
    seismic: Literal["none", "scbf_out_of_plane", "moment_frame"] | None = declare(
        "Seismic system",
        "An SCBF gusset whose brace buckles out of plane, or an IMF or SMF joint.",
        question="Is this an SCBF gusset whose brace buckles out of plane, or a joint of an IMF or SMF?",
        label="Seismic requirement",
        words={
            "none": "none",
            "scbf_out_of_plane": "SCBF with out-of-plane buckling",
            "moment_frame": "IMF or SMF joint",
        },
    )
    base_metal_demand_known: bool | None = declare(
        "Base metal demand known",
        "The force in the metal beside the weld can be calculated directly.",
        question="Can the force in the metal beside the weld be calculated directly?",
        label="Demand on the base metal known",
        office_may_choose=True,
    )
    support_continuous: bool | None = declare(
        "Support continuous",
        "The support runs on past the weld.",
        question="Does the support run on past both ends of the weld?",
        label="Support runs on past the weld",
    )
    rotation_restrained: bool | None = declare(
        "Rotation restrained",
        "Something stops the plate turning about a one-sided weld.",
        question="Is the plate restrained against turning about the weld's axis?",
        label="Rotation about the weld restrained",
    )
    built_out: bool | None = declare(
        "Built out",
        "The drawings call for the weld's full throat at the edge.",
        question="Do the drawings call for the weld to be built out to its full throat?",
        label="Weld built out at the edge",
    )
    weak_axis_method: bool | None = declare(
        "Weak-axis method",
        "An SCBF gusset weld is justified by the method of Carter, Muir and Dowswell.",
        question="Is the weld justified by the weak-axis method of Carter, Muir and Dowswell?",
        label="Justified by the weak-axis method",
    )
    fit_to_bear: bool | None = declare(
        "Fit to bear",
        "A member end bears on its support, so that only tension loads its weld.",
        question="Is the member's end fitted to bear on its support?",
        label="End fitted to bear",
        describes_joint=True,
    )
