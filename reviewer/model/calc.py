"""The calc under review: what it did, and where that was read."""

from typing import Annotated, Literal

from pydantic import Field

from reviewer.common.record import Record
from reviewer.model.declaration import (
    Factor,
    Length,
    declare,
)
from reviewer.model.units import Unit

BaseMetalCheck = Literal["direct", "eq_9_2", "eq_9_3", "none"]
Standing = Literal["corroborated", "read", "inferred"]


class Calc(Record):
    """What the calc under review did. A key that is left out raises nothing."""

    reference: str | None = declare("Calc reference", "The sheet or page.", fact=None)
    ductility_factor: Factor | None = declare(
        "Calc's ductility factor", "1.0 for none.", optional=True, shown_as=Unit.RATIO
    )
    ductility_on: Literal["peak", "average"] | None = declare(
        "Factor applied to",
        "The force it multiplies.",
        optional=True,
        label="Calc's factor multiplies",
        words={"peak": "the peak force", "average": "the average force"},
    )
    ductility_on_base_metal: bool | None = declare(
        "Factor on base metal",
        "It cuts the base metal too.",
        optional=True,
        label="Calc's factor cuts the base metal",
    )
    element_check: BaseMetalCheck | None = declare(
        "Calc's element check",
        "Of the metal beside the weld.",
        optional=True,
        label="Calc's check of the element",
        words={"direct": "a direct check", "eq_9_2": "Eq. 9-2", "eq_9_3": "Eq. 9-3", "none": "no check"},
    )
    support_check: BaseMetalCheck | None = declare(
        "Calc's support check",
        "Of the metal beside the weld.",
        optional=True,
        label="Calc's check of the support",
        words={"direct": "a direct check", "eq_9_2": "Eq. 9-2", "eq_9_3": "Eq. 9-3", "none": "no check"},
    )
    t_min_basis: Literal["provided", "required"] | None = declare(
        "Size used in t_min",
        "The weld size that the calc put into Eq. 9-2 or 9-3.",
        optional=True,
        label="Size in the calc's thickness check",
        words={"provided": "the provided size", "required": "the required size"},
    )
    capacity_rule: Literal["none", "yield", "elastic", "five_eighths", "expected"] | None = declare(
        "Calc's capacity rule",
        "How the calc sized the weld to develop the plate.",
        optional=True,
        words={
            "none": "no capacity rule",
            "yield": "the plate's yield strength",
            "elastic": "first yield in bending",
            "five_eighths": "the 5/8 t rule",
            "expected": "the plate's expected strength",
        },
    )
    D_required: Annotated[float, Unit.SIXTEENTHS, Field(gt=0)] | None = declare(
        "Printed D required",
        "In sixteenths, in either unit system, unless it carries a unit of length.",
        optional=True,
        label="Printed weld size required",
    )
    weld_ratio: Annotated[float, Unit.RATIO, Field(gt=0)] | None = declare(
        "Printed weld ratio", "Demand over capacity.", optional=True
    )
    t_min_element: Length | None = declare(
        "Printed t_min, element",
        "From Eq. 9-2 or 9-3.",
        plausible=(0.001, 8),
        optional=True,
        label="Printed minimum thickness of the element",
    )
    t_min_support: Length | None = declare(
        "Printed t_min, support",
        "From Eq. 9-2 or 9-3.",
        plausible=(0.001, 8),
        optional=True,
        label="Printed minimum thickness of the support",
    )


class Reading(Record):
    """Where in a calc package one value was read."""

    field: str = declare(
        "Field", "Its dotted name, such as weld.size or loads.shear.", default=..., fact=None
    )
    page: Annotated[int, Field(ge=1)] = declare(
        "Page", "The page that the value is on.", default=..., fact=None
    )
    passage: str = declare("Passage", "The words that it was read from.", default=..., fact=None)
    standing: Standing | None = declare(
        "Standing",
        "Corroborated: the calc's printed result follows from it. Inferred: the page implies it.",
        fact=None,
    )
    ocr: bool | None = declare("By OCR", "It was recognised in a picture of the page.", fact=None)


class Scanned(Record):
    """Marks a connection that was read from a calc package by machine."""

    file: str | None = declare("Calc package", "The file that was scanned.", fact=None)
    unread: str | None = declare(
        "Unread pages", "Those of the package that the scan could not read.", fact=None
    )
    confirmed: bool = declare(
        "Confirmed",
        "A person has compared the values with their pages.",
        default=False,
        question="These values were read from the calc package by machine. Do they match their pages?",
        fact="scan_confirmed",
        optional=True,
        label="Scanned values confirmed",
    )
    differences: str | None = declare(
        "Figures that differ",
        "The calc's sums that do not give their printed results, and values that it miscopies.",
        optional=True,
        fact="calc_differences",
    )
    readings: tuple[Reading, ...] = ()
