"""A table: the rows under one set of headings, with the field that each column gives."""

from dataclasses import dataclass, field

from reviewer.common.messages import quoted
from reviewer.fields.numerals import decimal_mark
from reviewer.intake.faults import Place
from reviewer.intake.schedule.asides import RowSorter
from reviewer.intake.schedule.columns import Column, Layout, read_columns
from reviewer.intake.schedule.heading_rows import HeadingRows
from reviewer.intake.schedule.meanings import described
from reviewer.intake.schedule.report import Report, listed
from reviewer.intake.schedule.selection import complete_names, selected, translate
from reviewer.intake.schedule.settings import Preamble
from reviewer.intake.schedule.sheet import Row, Sheet, column_letters
from reviewer.intake.schedule.titles import Title
from reviewer.intake.schedule.unread import Unread

NO_ID = (
    "no column names the connections; head that one Mark or id, "
    'or say which it is, as in --column "HEADING=Mark"'
)

_PER_ROW_LISTS = ("loads", "comments", "scanned.readings")


@dataclass(eq=False)
class Table:
    sheet: Sheet
    columns: list[Column]
    unread: list[Unread]
    of_member: bool  # it holds an analysis program's forces
    rows: list[Row]
    width: int  # of its heading row
    preamble: Preamble  # of its sheet
    sections: list[tuple[int, str, Place]]  # the texts among its rows, by row number
    titles: list[tuple[str, Place]] = field(default_factory=list)  # the texts above it
    member_columns: tuple[int, ...] = ()  # those that name each connection's member in a table of forces
    types_in: list[tuple[int, str, Place]] | None = None  # another column that holds types, once it is sought

    def __post_init__(self) -> None:
        self.by_path = {column.path: column for column in self.columns}
        self.id_column = self.by_path["id",]
        self.of_row = [column for column in self.columns if column.field.list_name in _PER_ROW_LISTS]
        self.of_connection = [column for column in self.columns if column not in self.of_row]
        self.for_one_method = [column for column in self.columns if column.heading.method]
        self.for_some_types = [column for column in self.columns if column.heading.types]
        self.holds_only_loads = {column.path[0] for column in self.columns} == {"id", "loads"}


def read_table(
    sheet: Sheet, top: HeadingRows, rows: list[Row], preamble: Preamble, report: Report, *, alone: bool
) -> Table | None:
    preamble.remarks += [(text, sheet.place(top.main, 0)._replace(cell=None)) for text in top.groups]
    sorter = RowSorter(sheet, top, preamble, report)
    rows = sorter.connection_rows(rows, alone=alone)
    layout = read_columns(sheet, top, rows, report)
    marks = next((column.index for column in layout.columns if column.path == ("id",)), None)
    if marks is None:
        report.problem(sheet.place(top.main, 0), NO_ID)
        return None
    _note_meanings(sheet, top.titles, layout, report)
    translate(top.titles, rows)
    complete_names(layout, rows)
    rows = selected(sheet, top.titles, rows, marks, report)
    hidden_rows = [row.number for row in rows if row.number in sheet.hidden_rows]
    hidden_columns = [
        column_letters(column.index) for column in layout.columns if column.index in sheet.hidden_columns
    ]
    for noun, hidden in (("row", hidden_rows), ("column", hidden_columns)):
        if hidden:
            report.notice(Place(sheet=sheet.name), f"what is hidden was read too: {listed(noun, hidden)}")
    table = Table(
        sheet,
        layout.columns,
        layout.unread,
        layout.of_member,
        rows,
        len(top.titles),
        preamble,
        sorter.sections,
    )
    table.member_columns = layout.member_columns
    return table


def _note_meanings(sheet: Sheet, titles: list[Title], layout: Layout, report: Report) -> None:
    """The memo's reader has not seen the option, and must be able to check the axes and signs."""
    meanings = [
        f"{quoted(title.text)} "
        + (
            "names the member whose forces are read"
            if index in layout.member_columns
            else described(title.told, title.heading)
        )
        for index, title in enumerate(titles)
        if title.told and (title.told.heading or title.told.ignored or title.told.words)
    ]
    if meanings:
        report.notice(Place(sheet=sheet.name), f"as you said, {'; '.join(meanings)}")


def settle_decimal_mark(sheet: Sheet, tables: list[Table]) -> None:
    numeric = [
        (table, column) for table in tables for column in table.columns if column.field.kind == "quantity"
    ]
    figures = {
        cell for table, column in numeric for row in table.rows if type(cell := row.cell(column.index)) is str
    }
    mark = decimal_mark((figure for figure in figures if "," in figure or "." in figure), sheet.mark)
    if mark == "comma" and sheet.mark == "us":
        mark = "either"  # one mistyped 12,50 must not turn every 1,850 into 1.85
    for _, column in numeric:
        column.notation = column.notation._replace(mark=mark)
