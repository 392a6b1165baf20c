"""Which connections an analysis program's member belongs to, where the schedule has a column that says."""

import re
from collections.abc import Iterable

from reviewer.intake.schedule.cells import shown_text
from reviewer.intake.schedule.tables import Table


def marks_by_member(tables: Iterable[Table]) -> dict[str, list[str]]:
    """A typical connection may list several members, and both ends of a member may be connections."""
    marks: dict[str, dict[str, None]] = {}
    for table in tables:
        for row in table.rows if table.member_columns else ():
            text = " ".join(filter(None, (shown_text(row.cell(index)) for index in table.member_columns)))
            mark = " ".join(shown_text(row.cell(table.id_column.index)).split())
            for member in filter(None, re.split(r"\s*[,;\n]\s*", text)) if mark else ():
                marks.setdefault(member.casefold(), {})[mark] = None
    return {member: list(found) for member, found in marks.items()}
