"""An analysis program's table, whose forces are in a member's axes and not in the weld's."""

import re

from reviewer.intake.schedule.cells import stated_cells
from reviewer.intake.schedule.headings import (
    Heading,
    heading_key,
    is_force,
    known,
    split_unit,
)
from reviewer.intake.schedule.sheet import Row
from reviewer.intake.schedule.titles import Title


def lists_member_forces(titles: list[Title], rows: list[Row]) -> bool:
    keys = [
        heading_key(readings[-1][0])
        for index, title in enumerate(titles)
        if (readings := split_unit(title.text)) and next(stated_cells(rows, index), None) is not None
    ]
    marks = [title for title in titles if title.heading and title.heading.name.field.name == "id"]
    marked = any(title.heading and not (title.told or title.heading.name.guessed) for title in marks)
    if not marked and any(re.fullmatch(known()["analysis_headings"], key) for key in keys):
        return True
    return sum(re.fullmatch(known()["member_axes"], key) is not None for key in keys) > 1


def is_in_member_axes(title: Title, heading: Heading) -> bool:
    """Even P or Axial runs along the member there, and with the program's own sign. Fy may be a shear."""
    if (title.told and title.told.heading) or title.text.lower().startswith("loads."):
        return False
    if heading.name.presumed and heading.name.field.name == "element.Fy":
        return heading.measure is None or heading.measure.dimension != "stress"
    return is_force(heading.name.field)
