"""A review as tables: a comment log, and each connection's results."""

import csv
import datetime
import io
import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from reviewer.engine.rules.vocabulary import Fact, vocabulary
from reviewer.memo.comments import comments_of, requests_of
from reviewer.model.labels import FACTOR_WORDS, each_answer, finding_label, severity_words, verdict_words
from reviewer.model.review import ConnectionReview, Finding, Review
from reviewer.model.units import Unit, UnitSystem
from reviewer.reference.publications import grounds_text

Value = str | float | None


class Table(NamedTuple):
    columns: dict[str, int]  # each heading's width, in characters
    rows: list[list[Value]]
    fractions: tuple[str, ...] = ()  # the columns that are read in sixteenths of an inch


QUESTION, NOT_REVIEWED = "Question", "Not reviewed"
_LOG = {
    **{"No.": 7, "Mark": 14, "Verdict": 15, "Severity": 16, "Comment": 32, "Found": 56, "Request": 40},
    **{"Load case": 13, "Calc reference": 12, "Authority": 34, "Rule": 26},
    **{"Key": 14, "Reviewer's say": 20, "Reviewer's words": 40},
}
_SUMMARY = {
    **{"Mark": 14, "Verdict": 21, "Type": 16, "Governing ratio": 12, "Governed by": 44},
    **{"Comments": 18, "Calc reference": 13},
}
_FIRST_VALUES = ("weld_ratio", "D_required", "smallest_size", "f_peak", "f_min", "f_avg", "f_design")
_FIGURES = 6  # far more than the input has, and few enough to hide the arithmetic's last bits
# A cell that starts so is a formula to Excel, and where the list separator is a semicolon, one starts a cell.
_FORMULA = re.compile(r"^(?=\s*[=+\-@＝＋－＠])|(?<=[;\t\n])(?=[=+\-@])")


def results_bytes(review: Review, fmt: Literal["xlsx", "csv"], *, date: datetime.date) -> bytes:
    """In the project's units. CSV holds one table, so a comment's row has its connection's results too."""
    log = _comment_log(review)
    results = _results(review, log)
    if fmt == "csv":
        return _csv_bytes(log, results)
    from reviewer.memo.results_workbook import workbook_bytes

    return workbook_bytes(review, log, results, date)


def _comment_log(review: Review) -> Table:
    """What was not reviewed comes first, so that nobody takes the log for the whole job."""
    rows: list[list[Value]] = [
        [None, problem.connection, NOT_REVIEWED, NOT_REVIEWED, "Input rejected", problem.without_folder()]
        for problem in review.rejected
    ]
    notes: list[list[Value]] = []
    for comment in comments_of(review):
        for occurrence in comment.occurrences:
            for finding in occurrence.findings:
                row = _finding_row(comment.number, occurrence.connection, finding)
                (notes if comment.severity == "note" else rows).append(row)
    by_id = {connection.id: connection for connection in review.connections}
    for request in requests_of(review):
        for each_id, asked in request.asked.items():
            waiting, said = by_id[each_id], f"Not given: {asked.fact}"
            said += f". {each_answer(asked)}" if asked.outcomes else ""
            start = [request.number, each_id, verdict_words(waiting), QUESTION, "Information needed"]
            rows.append([*start, said, asked.question, None, waiting.calc_reference])
    return Table(_LOG, [[*row, *[None] * (len(_LOG) - len(row))] for row in rows + notes])


def _reviewers_part(connection: ConnectionReview, finding: Finding) -> tuple[str | None, str | None]:
    carried = " (carried)" if finding.carried else ""
    if finding.closed:
        return finding_label(finding) + carried, finding.closed
    if finding.reworded or finding.is_own:
        return (
            "Own comment" if finding.is_own else "Reworded"
        ) + carried, finding.reworded or finding.message
    return next(
        (("Lapsed", lapse.words) for lapse in connection.lapsed if lapse.now == finding.key), (None, None)
    )


def _finding_row(number: str, connection: ConnectionReview, finding: Finding) -> list[Value]:
    request = None if finding.closed or finding.reworded else finding.request
    grounds = "The reviewer" if finding.is_own else grounds_text(finding.authority, finding.sources)
    return [
        *(number, connection.id, verdict_words(connection), severity_words(finding)),
        *(finding.title, finding.message, request, finding.load_case, connection.calc_reference),
        *(grounds, finding.rule, finding.key, *_reviewers_part(connection, finding)),
    ]


def _results(review: Review, log: Table) -> Table:
    numbers: dict[Value, dict[str, None]] = {}
    for number, mark, *_ in log.rows:
        if number:
            numbers.setdefault(mark, {})[str(number)] = None
    facts = vocabulary()
    present = {name for connection in review.connections for name in connection.values}
    values = [facts[name] for name in dict.fromkeys((*_FIRST_VALUES, *facts)) if name in present]
    decisions = [fact for fact in facts.values() if fact.question]
    columns = {
        **_SUMMARY,
        **{fact.label: 12 if fact.name == "ductility" else 38 for fact in decisions},
        "Load case of the values": 15,
        **{_heading(fact, review.units): 15 for fact in values},
        **{"Assumed": 60, "Not checked": 60},
    }
    rows: list[list[Value]] = [
        [
            *_summary(connection, ", ".join(numbers.get(connection.id, ()))),
            *(_decision(fact, connection.decisions.get(fact.name, "unknown")) for fact in decisions),
            connection.load_case,
            *(_converted(fact, connection.values.get(fact.name), review.units) for fact in values),
            "; ".join(assumption.text for assumption in connection.assumptions) or None,
            "; ".join(connection.not_checked) or None,
        ]
        for connection in review.connections
    ]
    reviewed = {connection.id for connection in review.connections}
    for mark in dict.fromkeys(problem.connection for problem in review.rejected):
        if mark is not None and mark not in reviewed:
            rows.append([mark, NOT_REVIEWED, *[None] * (len(columns) - 2)])
    sizes = (_heading(fact, "US") for fact in values if fact.unit is Unit.SIZE)
    return Table(columns, rows, tuple(sizes))


def _summary(connection: ConnectionReview, comments: str) -> Iterator[Value]:
    governing = connection.governing
    yield from (connection.id, verdict_words(connection))
    yield connection.type and connection.type.replace("_", " ").replace("hss", "HSS")
    if governing is None:
        yield from (None, None)
    else:
        case = f" (load case {governing.load_case})" if governing.load_case else ""
        yield from (_rounded(governing.ratio), governing.check + case)
    yield from (comments or None, connection.calc_reference)


def _heading(fact: Fact, system: UnitSystem) -> str:
    part = next((f", {part}" for part in ("element", "support") if part in fact.name.split("_")), "")
    label = fact.label + part
    unit = fact.unit.label(system) if fact.unit else ""
    return f"{label} ({unit})" if unit else label


def _decision(fact: Fact, value: str) -> str:
    return FACTOR_WORDS[value] if fact.name == "ductility" or value == "unknown" else fact.values[value]


def _converted(fact: Fact, value: float | None, system: UnitSystem) -> float | None:
    return None if value is None else _rounded(fact.unit.convert(value, system) if fact.unit else value)


def _rounded(value: float) -> float:
    return float(f"{value:.{_FIGURES}g}")


def _csv_bytes(log: Table, results: Table) -> bytes:
    extra = [index for index, name in enumerate(results.columns) if name not in log.columns]
    of_mark = {row[0]: [row[index] for index in extra] for row in results.rows}
    commented = {row[1] for row in log.rows}
    blank: list[Value] = [None] * len(extra)
    rows: list[list[Value]] = [[*log.columns, *(name for name in results.columns if name not in log.columns)]]
    rows += [row + (blank if row[2] == NOT_REVIEWED else of_mark[row[1]]) for row in log.rows]
    for row in results.rows:
        if row[0] not in commented:
            own = dict(zip(results.columns, row, strict=True))
            rows.append([*(own.get(name) for name in log.columns), *of_mark[row[0]]])
    text = io.StringIO()
    csv.writer(text).writerows(
        [_FORMULA.sub("'", cell) if isinstance(cell, str) else cell for cell in row] for row in rows
    )
    return text.getvalue().encode("utf-8-sig")  # without the mark, Excel takes a Windows code page
