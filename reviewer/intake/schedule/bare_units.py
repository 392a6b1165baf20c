"""What a number means when neither its cell nor its heading gives a unit."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from reviewer.common.messages import quoted
from reviewer.fields.catalogue import InputField
from reviewer.fields.measures import DIMENSIONS, Measure, bare_measure, find_measure, spelt_out
from reviewer.intake.faults import Place
from reviewer.intake.schedule.headings import Heading, unit_in
from reviewer.intake.schedule.report import Report
from reviewer.intake.schedule.sheet import Shown
from reviewer.intake.schedule.tables import Table
from reviewer.model.units import Unit, UnitSystem

_DIMENSIONED = (Unit.SIZE, Unit.LENGTH, Unit.FORCE, Unit.MOMENT, Unit.STRESS)
_BARE = re.compile(r"(?=.*[1-9])[-−+(]?[\d.,\s]+(e[-+]?\d+)?\)?", re.IGNORECASE)
_WORD = re.compile(r"(\d\s?)?([A-Za-z]+(?:[-·.*][A-Za-z]+| (?:ft|in|m|mm)\b(?! [A-Za-z]))?|16ths)")
_ORDINARY_WORDS = ("in", "ins", "k", "m", "n", "mn", "foot", "ink", "kin", "ft-in")


class _Bare(NamedTuple):
    text: str  # its heading or label
    place: Place
    field: InputField


def apply_stated_units(table: Table, stated: list[tuple[Measure, str, Place]], report: Report) -> None:
    """Such as "moments in kip-ft", to the columns that have none. Of two that disagree, neither is."""
    for measure, text, place in stated if ("units",) not in table.by_path else ():
        if any(other.dimension == measure.dimension and other != measure for other, _, _ in stated):
            continue
        named = [quoted(bare.text) for bare in _bare_columns(table) if _takes(bare.field, measure)]
        for column in table.columns:
            if _lacks_unit(column.heading) and _takes(column.field, measure):
                column.heading = column.heading._replace(measure=measure)
                column.notation = column.notation._replace(measure=measure)
        table.preamble.values = [
            value._replace(heading=value.heading._replace(measure=measure))
            if _lacks_unit(value.heading) and _takes(value.heading.name.field, measure)
            else value
            for value in table.preamble.values
        ]
        if named:
            report.notice(place, f"as {quoted(text)} says, {measure.name} is the unit of {', '.join(named)}")


def _takes(field: InputField, measure: Measure) -> bool:
    return field.unit is not None and DIMENSIONS[field.unit] == measure.dimension


def system_of_headings(tables: list[Table], report: Report) -> UnitSystem | None:
    """For a schedule that does not state its units. It is SI where every unit in its headings is."""
    if any(("units",) in table.by_path for table in tables):
        return None
    measures = [column.notation.measure for table in tables for column in table.columns]
    systems = {measure.system for measure in measures if measure and measure.system}
    if "SI" not in systems:
        return None
    for column in (column for table in tables for column in _bare_columns(table)):
        if "US" in systems:
            message = f"{quoted(column.text)} has no unit, and the other headings mix US and SI; add its unit"
            report.problem(column.place, message, column.field.name)
        else:
            unit = _measure(column, "SI").name
            message = (
                f"{quoted(column.text)} has no unit; it was read in {unit}, as the other headings are SI"
            )
            report.notice(column.place, message, column.field.name)
    return None if "US" in systems else "SI"


def check_bare_columns(
    table: Table, system: UnitSystem, remarks: list[tuple[str, Place]], report: Report
) -> None:
    """A note that names a unit, and is not understood whole, is not overruled in silence."""
    mentions = [(measure, text, place) for text, place in remarks for measure in _units_named(text)]
    for column in _bare_columns(table):
        bare, heading = _measure(column, system), quoted(column.text)
        others = [
            mention for mention in mentions if mention[0].dimension == bare.dimension and mention[0] != bare
        ]
        if others:
            _, text, place = others[0]
            message = (
                f"{heading} has no unit and would be read in {spelt_out(bare)}, "
                f"but {place} says {quoted(text)}; put the unit in the heading"
            )
            report.problem(column.place, message, column.field.name)
        elif bare.dimension == "length" and any(unit_in(text) for _, text, _ in table.preamble.measures):
            # To an analysis program, "Units: kip-ft" puts lengths in feet too.
            report.notice(
                column.place, f"{heading} has no unit, and was read in {spelt_out(bare)}", column.field.name
            )
        elif bare.name == "kip-in" and "." not in column.text and ("units",) not in table.by_path:
            message = (
                f"{heading} has no unit, and was read in kip-in; if it is in kip-ft, say so in the heading"
            )
            report.notice(column.place, message, column.field.name)


def _measure(column: _Bare, system: UnitSystem) -> Measure:
    return bare_measure(column.field.unit or Unit.NUMBER, system)


def _bare_columns(table: Table) -> Iterator[_Bare]:
    """A value in the title block counts as a column of one cell."""
    for column in table.columns:
        if _lacks_unit(column.heading) and any(_is_bare(row.cell(column.index)) for row in table.rows):
            yield _Bare(column.text, column.place, column.field)
    for value in table.preamble.values:
        if _lacks_unit(value.heading) and _is_bare(value.cell):
            yield _Bare(value.label, value.place, value.heading.name.field)


def _lacks_unit(heading: Heading) -> bool:
    return heading.name.field.unit in _DIMENSIONED and heading.measure is None


def _is_bare(cell: object) -> bool:
    if isinstance(cell, Shown):
        return not cell.suffix
    return bool(_BARE.fullmatch(cell) if isinstance(cell, str) else isinstance(cell, float) and cell)


def _units_named(text: str) -> Iterator[Measure]:
    if re.search(r"\bSI\b|\b[Mm]etric\b|METRIC", text):
        yield from (bare_measure(unit, "SI") for unit in _DIMENSIONED)
    for number, word in _WORD.findall(text):
        # After a number, a unit belongs to that number: "roof at 14 ft".
        for spelling in () if number else (word, *word.split()):
            if spelling.lower() not in _ORDINARY_WORDS and (measure := find_measure(spelling)):
                yield measure
                break
