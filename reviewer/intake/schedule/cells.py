"""A cell's content for one field, whether it stands in a column or in a title block."""

from collections.abc import Iterator

from reviewer.common.messages import quoted
from reviewer.fields.catalogue import InputField
from reviewer.fields.measures import DIMENSIONS
from reviewer.fields.quantities import Notation
from reviewer.fields.values import NOT_STATED, Figure, Unreadable
from reviewer.intake.schedule.sheet import Merged, Row, Shown
from reviewer.model.units import Unit


def as_written(cell: object, field: InputField, notation: Notation) -> object:
    """The cell as the field's reader takes it."""
    if cell is Merged.COVERED:
        return Unreadable("the cell on its left is merged over it; unmerge them, and give each its value")
    if field.unit is None:
        return cell.text if isinstance(cell, Shown) else cell
    if not isinstance(cell, Shown):
        return Figure(cell, notation)
    if cell.suffix == "%":  # the stored number is already a share of one
        return cell.number if field.unit in (Unit.RATIO, Unit.NUMBER) else cell.text
    if cell.suffix and (cell.measure is None or cell.measure.dimension != DIMENSIONS[field.unit]):
        return Unreadable(
            f"the cell holds {cell.number:g} but is formatted to show {quoted(cell.text)}; "
            "format it as General"
        )
    return Figure(cell.number, Notation(cell.measure or notation.measure, sign=notation.sign))


def shown_text(cell: object) -> str:
    """As it is seen in the sheet. Empty for a cell that has no usable value."""
    if isinstance(cell, Shown):
        return cell.text
    return f"{cell:.15g}" if isinstance(cell, float) else cell if isinstance(cell, str) else ""


def stated_cells(rows: list[Row], index: int) -> Iterator[object]:
    cells = (row.cell(index) for row in rows)
    return (
        cell for cell in cells if cell not in (None, Merged.COVERED) and str(cell).lower() not in NOT_STATED
    )
