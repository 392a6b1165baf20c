"""What helps a person fill in our workbook: the project sheet, drop-downs, prompts and the guide."""

from functools import cache

from openpyxl.styles import Alignment
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from reviewer.common.spreadsheet import Book, fill
from reviewer.export.entries import Entries, flattened
from reviewer.fields.catalogue import InputField, input_fields
from reviewer.fields.measures import bare_measure
from reviewer.intake.schedule.headings import GUIDE_SHEET, LISTS_SHEET, known, written_heading
from reviewer.model.units import Unit, UnitSystem
from reviewer.reference.steels import steel_names

_SETTING_NOTES = {
    "project.date": "As 2026-12-01. Today, if empty.",
    "design_method": "For every connection that has none of its own. It is never assumed.",
    "edition": "AISC 360-16, if empty.",
    "units": "Of the memo. A column keeps the unit that is in its heading.",
    "format": "The version of this layout. Leave it as it is.",
}
_DRAFT = (
    "Draft",
    "These values were read from a calc package by machine. Each one's note has its page and passage, and a "
    "yellow cell was not found. Compare the values with their pages, then set Scan confirmed to yes.",
)
_HOW_TO = (
    ("Rows", "A row is a load case. Repeat the mark for each further case; the rest need not be repeated."),
    ("Required", "Only Mark and Type. What is missing and matters comes back as a question."),
    (
        "Columns",
        "Delete or move any that you do not need. Start a heading with # to have its column passed over.",
    ),
    ("Units", 'Change the unit in a heading, or type one in a cell: 5/16", 2\'-8", 8 mm, 154 kip-ft.'),
    ("Fractions", "Sizes and lengths are Text cells, so that Excel does not make 5/16 into a date."),
    (
        "Your say",
        "To close or reword a comment, give its mark and the key that the memo prints under it, on a sheet "
        "with the headings Mark, Comment key, Closed because and Reworded as. A comment of your own goes "
        "under Own comment.",
    ),
    ("Settings", "The design method and the details for the memo are on the Project sheet."),
)
_PROMPT_TITLE, _PROMPT = 32, 255  # Excel's limits


def heading_unit(field: InputField, system: UnitSystem) -> str:
    if field.unit in (None, Unit.NUMBER, Unit.RATIO, Unit.SIXTEENTHS):
        return ""
    return bare_measure(field.unit or Unit.NUMBER, system).name


def validation(field: InputField) -> DataValidation:
    """A prompt, with a drop-down where there are choices. Other spellings may still be typed."""
    rule = DataValidation(allow_blank=True, showInputMessage=True, showErrorMessage=False)
    rule.promptTitle, rule.prompt = written_heading(field)[:_PROMPT_TITLE], _about(field)[:_PROMPT]
    if choices := _choices(field):
        letter = get_column_letter(list(_lists()).index(choices) + 1)
        rule.type, rule.formula1 = "list", f"'{LISTS_SHEET}'!${letter}$1:${letter}${len(choices)}"
    return rule


def add_project(book: Book, entries: Entries) -> None:
    book.add_style(
        "setting",
        number_format="@",
        fill=fill("F2F6FA"),
        alignment=Alignment(horizontal="left", vertical="top", wrap_text=True),
    )
    sheet = book.sheet("Project", (18, 44, 66))
    stated = dict(
        flattened({key: inner for key, inner in entries.items() if key not in ("format", "connections")})
    )
    for row, (name, labels) in enumerate(known()["settings"].items(), 1):
        value = entries["format"] if name == "format" else stated[name].text if name in stated else None
        book.row(sheet, (labels[0], value, _SETTING_NOTES.get(name)), ("label", "setting", "prose"))
        if name in input_fields():
            rule = validation(input_fields()[name])
            rule.add(f"B{row}")
            sheet.data_validations.append(rule)


def add_guide(book: Book, fields: list[InputField]) -> None:
    is_draft = input_fields()["scanned.confirmed"] in fields
    sheet = book.sheet(GUIDE_SHEET, (32, 105, 34))
    for label, text in (_DRAFT, *_HOW_TO) if is_draft else _HOW_TO:
        book.row(sheet, (label, text), ("label", "prose"))
    book.row(sheet, (), "prose")
    book.row(sheet, ("Heading", "What to enter", "Name in YAML"), "heading")
    for field in fields:
        choices = f" One of: {', '.join(map(str, field.choices))}." if field.choices else ""
        book.row(sheet, (written_heading(field), _about(field) + choices, field.name), "prose")


def add_lists(book: Book) -> None:
    sheet = book.sheet(LISTS_SHEET, [22] * len(_lists()))
    sheet.sheet_state = "hidden"
    for index in range(max(map(len, _lists()))):
        sheet.append([choices[index] if index < len(choices) else None for choices in _lists()])


def _about(field: InputField) -> str:
    if field.name == "type":
        return "What the joint is."
    if field.kind == "segments":
        return f"{field.description} Type them as 0, 0, 0, 10; 0, 0, 5, 0."
    return field.description or field.title


def _choices(field: InputField) -> tuple[str | int, ...]:
    if field.name.endswith(".grade"):
        return tuple(steel_names())
    return ("yes", "no") if field.kind == "flag" else field.choices


@cache
def _lists() -> tuple[tuple[str | int, ...], ...]:
    return tuple(dict.fromkeys(filter(None, map(_choices, input_fields().values()))))
