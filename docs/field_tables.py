"""Write the tables under "Fields" in input.md again, from the declarations of the fields."""

import re
from pathlib import Path

from reviewer.fields.catalogue import InputField, input_fields
from reviewer.intake.schedule.headings import written_heading

PAGE = Path(__file__).with_name("input.md")
_HEADER = "| Field | Heading | Takes | Meaning |\n|---|---|---|---|\n"
_TAKES = {
    "flag": "yes or no",
    "whole": "whole number",
    "segments": "lines",
    "angle": "degrees",
    "ratio": "number",
}


def _row(field: InputField) -> str:
    kind = field.unit.value[0] if field.kind == "quantity" and field.unit else field.kind
    takes = ", ".join(f"`{choice}`" for choice in field.choices) or _TAKES.get(kind, kind)
    return f"| `{field.name}` | {written_heading(field)} | {takes} | {field.description} |\n"


def with_tables(page: str) -> str:
    groups: dict[str, str] = {}
    for name, field in input_fields().items():
        group = name.partition(".")[0] if "." in name else "connection"
        groups[group] = groups.get(group, _HEADER) + _row(field)
    for group, table in groups.items():
        found = re.search(rf"(?s)### {group.title()}\n.*?((?:^\|[^\n]*\n)+)", page, re.MULTILINE)
        if found is None:
            raise SystemExit(f"{PAGE.name} needs a section headed {group.title()}, with a table")
        page = page[: found.start(1)] + table + page[found.end(1) :]
    return page


if __name__ == "__main__":
    PAGE.write_text(with_tables(PAGE.read_text(encoding="utf-8")), encoding="utf-8", newline="\n")
