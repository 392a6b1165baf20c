"""The sheet that holds the reviewer's say, as a saved schedule and the results workbook both lay it out."""

from collections.abc import Mapping, Sequence

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from reviewer.common.spreadsheet import Book
from reviewer.fields.catalogue import input_fields

SAY_SHEET = "Reviewer's say"
_WIDTHS = {
    **{"id": 14, "comments.key": 15, "comments.close": 40, "comments.reword": 40, "comments.add": 40},
    **{"comments.calls_for": 14, "comments.withdrawn": 12},
}
_SPARE_ROWS = 500  # that have prompts and drop-downs, below the last one written


def add_say_sheet(
    book: Book, rows: Sequence[Mapping[str, str | None]], asides: Mapping[str, int] | None = None
) -> None:
    """Each row is by dotted name. `asides` are the headings and widths of columns for the eye alone."""
    mark, key, *rest = _WIDTHS
    names, widths = [mark, key, *(asides or ()), *rest], {**_WIDTHS, **(asides or {})}
    sheet = book.sheet(SAY_SHEET, [widths[name] for name in names], freeze="C2")
    sheet.print_title_rows = "1:1"
    fields = input_fields()
    for column, name in enumerate(names, 1):
        if field := fields.get(name):
            rule = DataValidation(showInputMessage=True, promptTitle=field.title, prompt=field.description)
            if choices := ("yes",) if field.kind == "flag" else field.choices:
                rule.type, rule.formula1 = "list", f'"{",".join(map(str, choices))}"'
            letter = get_column_letter(column)
            rule.add(f"{letter}2:{letter}{len(rows) + _SPARE_ROWS}")
            sheet.data_validations.append(rule)
    # The schedule's reader passes over a column whose heading starts with #.
    book.row(sheet, [fields[name].title if name in fields else f"# {name}" for name in names], "heading")
    for row in rows:
        book.row(sheet, [row.get(name) for name in names], "prose")
