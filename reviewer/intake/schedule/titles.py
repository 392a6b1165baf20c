"""What stands over one column, and the field that it names with the groups above it."""

import re
from typing import NamedTuple

from reviewer.fields.measures import DIMENSIONS, Measure
from reviewer.intake.schedule.guessing import guess_heading
from reviewer.intake.schedule.headings import (
    Heading,
    heading_key,
    known,
    read_heading,
    split_unit,
    without_method,
)
from reviewer.intake.schedule.meanings import ColumnMap, Meaning, applied
from reviewer.intake.schedule.sheet import Merged, Row, Sheet, text_of

FILLERS = (
    "-",
    "–",
    "—",
    "(-)",
    "[-]",
    "unit",
    "units",
    "text",
    "unitless",
    "y/n",
    "(y/n)",
    "yes/no",
    "(yes/no)",
)


class Title(NamedTuple):
    """What stands over one column."""

    text: str
    row: Row
    heading: Heading | None
    told: Meaning | None = None


def read_title(
    stack: list[Row], named: list[Row], column: int, main: Row, sheet: Sheet, told: ColumnMap
) -> Title:
    """`named` are the rows of the stack that hold more than units."""
    title, own = _title(stack, named, column, main)
    found = told.find(sheet.name, title.text) or told.find(sheet.name, own)
    if found is None:
        return title
    meaning = found[0]
    if meaning.heading:
        return title._replace(heading=applied(meaning.heading, title.text, whole=found[1]), told=meaning)
    return title._replace(heading=None if meaning.ignored else title.heading, told=meaning)


def _title(stack: list[Row], named: list[Row], column: int, main: Row) -> tuple[Title, str]:
    """With the column's own heading, without the groups above it."""
    parts: list[str] = []
    beside = None  # a group that may reach this far: a text file does not show merged cells
    place = main
    for row in named:
        cell, left = row.cell(column), column
        while left > 0 and row.cell(left) in (None, Merged.COVERED):
            left -= 1
        if isinstance(cell, str):
            place = row
            parts += [cell] * (cell not in parts)
        elif row is not named[-1] and any(text_of(later.cell(column)) for later in named[named.index(row) :]):
            if cell is Merged.COVERED:
                parts.append(text_of(row.cell(left)) or "")
            elif not parts:
                beside = text_of(row.cell(left))
    unit = next((_unit_under(row, column, parts) for row in stack if row not in named), "")
    text = " ".join(" ".join(parts).split()) + unit if parts else ""
    heading = _read_stack(parts, unit)
    if beside and parts:
        loose = heading is not None and len(parts) == 1 and _is_loose(heading)
        heading = read_heading(f"{_group(beside)[0]} {text}") or (None if loose else heading)
    if parts and not _is_sound(heading) and not any(part.startswith("#") for part in parts):
        heading = _guess(parts, unit, beside) or heading
    return Title(text, place, heading), parts[-1] + unit if parts else ""


def _guess(parts: list[str], unit: str, beside: str | None) -> Heading | None:
    """A word such as Length means what its group says, but a load needs no more than a group of loads."""
    words = [_group(beside)[0], *parts] if beside else parts
    whole = guess_heading(" ".join(words) + unit)
    if whole or len(words) == 1 or not _is_over_loads(group := beside or parts[0]):
        return whole
    return _under_group(guess_heading(parts[-1] + unit), group)


def _is_sound(heading: Heading | None) -> bool:
    if heading is None or not (unit := heading.name.field.unit):
        return heading is not None
    return not heading.remark and (heading.measure is None or heading.measure.dimension == DIMENSIONS[unit])


def _is_over_loads(text: str) -> bool:
    group = heading_key(_group(without_method(text)[0])[0])
    return not group or re.search(known()["load_groups"], group) is not None


def _unit_under(row: Row, column: int, parts: list[str]) -> str:
    while column > 0 and row.cell(column) is Merged.COVERED:
        column -= 1
    cell = text_of(row.cell(column))
    return f" ({cell.strip('()[]')})" if cell and cell not in parts and cell.lower() not in FILLERS else ""


def _group(text: str) -> tuple[str, Measure | None, str | None]:
    """Its words, its unit and its remark."""
    return (split_unit(text) or [(text, None, None)])[-1]


def _is_loose(heading: Heading) -> bool:
    """Under a group, a word such as Length belongs to that group, whatever it means alone."""
    return heading.name.presumed and heading.name.field.name != "id"


def _read_stack(parts: list[str], unit: str) -> Heading | None:
    if not parts or any(part.startswith("#") and not read_heading(part) for part in parts):
        return None
    whole = read_heading(" ".join(parts) + unit)
    if whole or len(parts) == 1 or parts[-1] == "m":
        return whole
    heading = _read_stack(parts[1:], unit)
    return None if heading is None or _is_loose(heading) else _under_group(heading, parts[0])


def _under_group(heading: Heading | None, text: str) -> Heading | None:
    if heading is None:
        return None
    words, method = without_method(text)
    group, measure, remark = _group(words)
    field, key = heading.name.field, heading_key(group)
    if heading.measure is None and measure and field.unit and measure.dimension == DIMENSIONS[field.unit]:
        heading = heading._replace(measure=measure)
    of_loads = re.search(known()["load_groups"], key)
    if of_loads or key in ("", *map(heading_key, known()["groups"])):
        return heading._replace(
            remark=heading.remark or (None if heading.measure else remark),
            method=heading.method or (method if field.list_name == "loads" else None),
        )
    if field.list_name == "loads" and field.unit:
        return None  # Shear under Capacity, or under Bolts
    return heading._replace(name=heading.name._replace(presumed=True))
