"""What is said around the tables, by title blocks, notes and the user's defaults, brought to bear on them."""

import re

from reviewer.common.messages import quoted
from reviewer.intake.faults import Place
from reviewer.intake.schedule.bare_units import apply_stated_units
from reviewer.intake.schedule.headings import known, without_method, written_heading
from reviewer.intake.schedule.meanings import ColumnMap
from reviewer.intake.schedule.report import Report
from reviewer.intake.schedule.settings import Preamble, Setting
from reviewer.intake.schedule.sheet_values import SheetValue, usable
from reviewer.intake.schedule.statements import read_statements
from reviewer.intake.schedule.tables import Table


def read_preambles(tables: list[Table], general: Preamble, report: Report) -> None:
    """Each sheet's own comes first, and then what a sheet of settings says of them all."""
    cited = any(other.cites_notes for table in tables for other in table.unread)
    for preamble in (general, *{id(table.sheet): table.preamble for table in tables}.values()):
        preamble.values = list(usable(preamble.values, report))
        preamble.statements = own = read_statements(preamble.lines, report, rows_cite_notes=cited)
        preamble.measures += own.measures
        if preamble is not general:
            preamble.values += general.values
            preamble.measures += general.measures
            own.values, own.methods = (
                general.statements.values | own.values,
                general.statements.methods | own.methods,
            )
    for table in tables:
        apply_stated_units(table, table.preamble.measures, report)


def add_defaults(tables: list[Table], told: ColumnMap, report: Report) -> None:
    said: dict[str, None] = {}
    for table in {id(table.sheet): table for table in tables}.values():
        for meaning in told.defaults(table.sheet.name):
            if heading := meaning.heading:
                label = written_heading(heading.name.field)
                value = SheetValue(label, heading, meaning.default, Place(sheet=table.sheet.name))
                table.preamble.defaults.append(value)
                said[f"{label} is {quoted(meaning.default)}"] = None
    if said:
        report.notice(Place(), f"as you said, wherever the schedule gives none, {'; '.join(said)}")


def method_in_titles(tables: list[Table], report: Report) -> dict[str, Setting]:
    """Where each sheet names the same one, and no heading names the other."""
    named = [table.preamble.statements.methods for table in tables if not table.holds_only_loads]
    methods = {method for table in tables for method in table.preamble.statements.methods}
    methods |= {str(column.heading.method) for table in tables for column in table.for_one_method}
    if not (named and all(named)) or methods not in ({"LRFD"}, {"ASD"}):
        return {}
    method, text, place = named[0][methods.pop()]
    report.notice(
        place, f"{quoted(text)} was taken to mean that the design method is {method}", "design_method"
    )
    return {"design_method": Setting("design_method", method, place)}


def note_other_method(remarks: list[tuple[str, Place]], method: str | None, report: Report) -> None:
    """A title such as "all loads are unfactored" is not obeyed, but neither is it overruled in silence."""
    for text, place in remarks if method else ():
        if without_method(text)[1] not in (None, method) and re.search(known()["load_words"], text.lower()):
            message = f"{quoted(text)} does not suit the design method; the loads were read as {method} loads"
            if place.problem(message, report.file) not in report.notices:
                report.notice(place, message)
