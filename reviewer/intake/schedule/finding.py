"""Where a sheet's tables are: each run of rows under one set of headings."""

from collections.abc import Iterable

from reviewer.common.messages import either, quoted
from reviewer.intake.faults import Place, ResultsFile
from reviewer.intake.schedule.asides import has_number
from reviewer.intake.schedule.columns import read_columns
from reviewer.intake.schedule.heading_rows import HeadingRows, heading_rows_at, stack_at
from reviewer.intake.schedule.headings import GUIDE_SHEET, LISTS_SHEET, heading_key, read_heading
from reviewer.intake.schedule.meanings import ColumnMap
from reviewer.intake.schedule.report import Report
from reviewer.intake.schedule.settings import Preamble, has_setting, is_settings_sheet
from reviewer.intake.schedule.sheet import Row, Sheet, text_of
from reviewer.intake.schedule.tables import NO_ID, Table, read_table, settle_decimal_mark
from reviewer.intake.schedule.turned import turned

_ROWS_SEARCHED = 100

_Found = list[tuple[HeadingRows, list[Row]]]


def tables_of(sheets: Iterable[Sheet], told: ColumnMap, report: Report) -> tuple[list[Table], Preamble]:
    """With what any sheet of settings says."""
    tables: list[Table] = []
    general, others = Preamble(), []
    for sheet in (sheet for sheet in sheets if sheet.name not in (GUIDE_SHEET, LISTS_SHEET)):
        report.notices += sheet.notices
        if sheet.hidden:
            report.notice(Place(sheet=sheet.name), "this sheet is hidden, and is not read")
        elif (found := _find_tables(sheet, told, report)) is not None:
            tables += found
        elif is_settings_sheet(sheet):
            general.add(sheet, sheet.rows)
        elif sheet.rows:
            others.append(sheet)
    alone = not tables
    for sheet in others:
        place = Place(sheet=sheet.name)
        # Beside a schedule, such a sheet is more likely the working for one of its connections.
        if alone and (sideways := turned(sheet, told)) and (found := _find_tables(sideways[0], told, report)):
            report.notice(place, "the headings run down the side, so each column was read as a row")
            found[0].preamble.add(sheet, sideways[1])
            found[0].titles[:0] = (line[:2] for line in found[0].preamble.lines)
            tables += found
        elif alone and (found := _find_tables(sheet, told, report, unnamed=True)):
            tables += found
        elif not _report_unnamed(sheet, told, report, alone=alone and len(others) == 1) and sheet.name:
            report.notice(place, "this sheet has no row of headings such as Mark and Type, and is not read")
    return tables, general


def _find_tables(
    sheet: Sheet, told: ColumnMap, report: Report, *, unnamed: bool = False
) -> list[Table] | None:
    found: _Found = []
    index = 0
    while index < len(sheet.rows) and (found or index < _ROWS_SEARCHED):
        row = sheet.rows[index]
        top = None
        if not found or not has_number(row):
            _refuse_results(row, report)
            above = found[-1][1][-1:] if found else sheet.rows[index - 1 : index]
            may_look_up = bool(above) and not has_number(above[0])
            top = heading_rows_at(sheet, index, told, may_look_up=may_look_up, unnamed=unnamed)
        if top:
            if found and top.first < index:
                found[-1][1].pop()
            found.append((top, []))
            index = top.last
        elif found:
            found[-1][1].append(row)
        index += 1
    if not found:
        return None
    preamble = Preamble()
    preamble.add(sheet, sheet.rows[: found[0][0].first])
    titles = [
        *(line[:2] for line in preamble.lines),
        *([(sheet.name, Place(sheet=sheet.name))] if sheet.name else []),
    ]
    tables = []
    for top, rows in (kept := _without_repeats(found)):
        if table := read_table(sheet, top, rows, preamble, report, alone=len(kept) == 1):
            table.titles = titles
            tables.append(table)
            last = table.rows[-1].number if table.rows else 0
            titles = [(text, place) for number, text, place in table.sections if number > last]
    settle_decimal_mark(sheet, tables)
    return tables


def _report_unnamed(sheet: Sheet, told: ColumnMap, report: Report, *, alone: bool) -> bool:
    """Of a sheet with no column of ids. Returns whether it has what look like headings."""
    early = list(enumerate(sheet.rows[:_ROWS_SEARCHED]))
    known = next(
        (n for n, row in early if sum(bool(read_heading(text_of(c) or "")) for c in row.cells) > 2), None
    )
    index = next((n for n, _ in early if _heads_numbers(sheet.rows, n)), None) if known is None else known
    if index is None:
        return False
    row = sheet.rows[index]
    top = stack_at(sheet, index, row.filled()[0][0], told, may_look_up=False)
    told.use(title.told for title in top.titles)
    trial = Report(report.file)
    layout = read_columns(sheet, top, sheet.rows[top.last + 1 :], trial)
    refused = known is not None or alone
    report.columns += (
        seen._replace(status="needed") if seen.status == "unknown" and (refused or layout.of_member) else seen
        for seen in trial.columns
    )
    others = (seen for seen in trial.columns if seen.status == "unknown" and seen.samples and not seen.unit)
    unknown = [quoted(seen.heading) for seen in others]
    message = NO_ID + (f". It may be {either(unknown[:4])}" if unknown else "")
    place = sheet.place(row, row.filled()[0][0])
    if refused:
        report.problem(place, message)
        report.problems += trial.problems if layout.of_member else ()
    else:
        forces = ". Each force needs a --column too" if layout.of_member else ""
        report.notice(place, f"this sheet is not read, since {message}{forces}")
    return True


def _heads_numbers(rows: list[Row], index: int) -> bool:
    cells = rows[index].filled()
    labelled = any(str(cell).endswith(":") for _, cell in cells) or (
        len(cells) < 5 and has_setting(rows[index])
    )
    if len(cells) < 3 or labelled or has_number(rows[index]):
        return False
    below = rows[index + 1 : index + 4]
    return any(has_number(row) and 2 < len(row.filled()) <= len(cells) + 1 for row in below)


def _refuse_results(row: Row, report: Report) -> None:
    keys = {heading_key(cell) for cell in row.cells if isinstance(cell, str)}
    if "verdict" in keys and keys & {"severity", "governedby"}:
        message = "this holds the results of a review, and is not an input; keep it apart from the inputs"
        raise ResultsFile.of(message, file=report.file)


def _without_repeats(found: _Found) -> _Found:
    """Headings that are printed again on each page do not start a new table."""
    kept = found[:1]
    for top, rows in found[1:]:
        if [title.text for title in top.titles] == [title.text for title in kept[-1][0].titles]:
            kept[-1][1].extend(rows)
        else:
            kept.append((top, rows))
    return kept
