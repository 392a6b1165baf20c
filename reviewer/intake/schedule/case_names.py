"""Load cases of one name, such as an envelope's Max and Min, named apart by the columns that differ."""

from collections import defaultdict
from typing import Any

from reviewer.intake.schedule.cells import shown_text
from reviewer.intake.schedule.sheet import Row
from reviewer.intake.schedule.tables import Table
from reviewer.intake.schedule.unread import Unread

_LONGEST_PART = 40

Case = tuple[dict[str, Any], Table, Row]


def name_apart(cases: list[Case]) -> None:
    """Those that no column tells apart keep their name, and are refused for it later."""
    if len({shown_text(load.get("name")).casefold() for load, _, _ in cases}) == len(cases):
        return
    alike: dict[tuple[Table, str], list[Case]] = defaultdict(list)
    for case in cases:
        load, table, _ = case
        if name := shown_text(load.get("name")):
            alike[table, name.casefold()].append(case)
    for (table, _), group in alike.items():
        names = [shown_text(load["name"]) for load, _, _ in group]
        if (
            len(set(members := [shown_text(row.cell(table.id_column.index)) for _, _, row in group]) - {""})
            > 1
        ):
            names = [f"{name}, {member}" for name, member in zip(names, members, strict=True)]
        for column in table.unread if len(group) > 1 else ():
            longer = [name + _part(column, row) for name, (_, _, row) in zip(names, group, strict=True)]
            if not column.may_be_load and len(set(longer)) > len(set(names)):
                names, column.names_cases = longer, True
        for name, (load, _, _) in zip(names, group, strict=True):
            load["name"] = name


def _part(column: Unread, row: Row) -> str:
    """A word such as Max speaks for itself. A number or a letter needs its heading."""
    text = shown_text(row.cell(column.index))[:_LONGEST_PART]
    if not text:
        return ""
    return f" {text}" if text[:3].isalpha() and len(text) > 2 else f", {column.words} {text}"
