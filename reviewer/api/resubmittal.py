"""Which comments of an earlier review are resolved, which remain, and which are new. Private."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from pydantic import ValidationError

from reviewer.common.decoding import decode, text_of
from reviewer.common.problems import InputError
from reviewer.engine.inference.rulebase import RuleBase
from reviewer.engine.results.relief import relief
from reviewer.fields.flat import dotted
from reviewer.memo.comments import comments_of
from reviewer.model.connection import Connection
from reviewer.model.job import Job
from reviewer.model.labels import reviewer_says
from reviewer.model.review import STANDINGS, Change, ConnectionReview, Finding, Resubmittal, Review, Standing
from reviewer.model.say import Say

_EXPECTED = "expected the .json file that `weld-reviewer review -o FILE.json` writes"


class _Raised(NamedTuple):
    number: str
    connection: ConnectionReview
    finding: Finding


class _Row(NamedTuple):
    standing: Standing
    rule: str
    title: str
    was: str | None
    now: str | None
    reason: str | None


def read_review(path: Path) -> Review:
    _refuse_other_outputs(path)
    return _review_in(text_of(path), path)


def review_from(name: str, content: bytes) -> Review:
    """As `read_review`, for a file's content."""
    _refuse_other_outputs(Path(name))
    return _review_in(decode(name, content)[0], Path(name))


def _refuse_other_outputs(path: Path) -> None:
    if path.suffix.lower() in (".xlsx", ".csv", ".pdf", ".docx", ".html", ".md"):
        raise InputError.of(_EXPECTED, file=path)


def _review_in(text: str, path: Path) -> Review:
    try:
        data = json.loads(text)
    except (json.JSONDecodeError, RecursionError):
        raise InputError.of(f"this is not JSON; {_EXPECTED}", file=path) from None
    try:
        return Review.model_validate(data)
    except ValidationError as error:
        first = error.errors()[0]
        if first["loc"] == ("format",):
            raise InputError.of(
                "this review is in a later format than this release reads", file=path
            ) from None
        message = f"this is not a saved review ({dotted(first['loc'])}: {first['msg']}); {_EXPECTED}"
        raise InputError.of(message, file=path) from None


def _raised(review: Review) -> dict[tuple[str, str, str | None], _Raised]:
    return {
        (occurrence.connection.id.casefold(), finding.rule, finding.subject): _Raised(
            comment.number, occurrence.connection, finding
        )
        for comment in comments_of(review)
        for occurrence in comment.occurrences
        for finding in occurrence.findings
        if finding.severity != "note"
    }


def _doubt(old: _Raised, now: tuple[Connection, ConnectionReview] | None, same_rules: bool) -> str | None:
    """Why a finding that is no longer raised may only have dropped out of sight."""
    if now is None:
        return "The connection is not in this review."
    connection, review = now
    if old.finding.is_own:
        return next((lapse.notice for lapse in review.lapsed if lapse.key == old.finding.key), None)
    field, before = old.finding.calc_field, old.connection
    if field and getattr(connection.calc, field.removeprefix("calc."), None) is None:
        return "The input no longer says what the calc does here."
    if {question.fact for question in review.questions} - {question.fact for question in before.questions}:
        return "The connection now has open questions."
    if not same_rules:
        return "The earlier review was made with other office rules."
    if before.type and review.type != before.type:
        return f"The type has changed from {before.type} to {review.type}."
    # A review in the first format did not list what it checked, but its values show it.
    lost = set(before.checked) - {*review.checked, *review.not_arising}
    if lost or any(name.endswith("_support") for name in before.values) > (connection.support is not None):
        return "Less of the connection is described than before."
    return None


def _still_raised(old: _Raised | None, new: _Raised) -> tuple[Standing, str | None]:
    if say := reviewer_says(new.finding) if new.finding.closed else None:
        return "closed", f"{say[0]} “{say[1]}”"
    if old and any(lapse.now == new.finding.key for lapse in new.connection.lapsed):
        return "remains", "The reviewer's say has lapsed, since the figures have changed."
    return "remains" if old else "new", None


def _rows(earlier: Review, review: Review, job: Job, rules: RuleBase) -> Iterator[tuple[_Row, str]]:
    before, after = _raised(earlier), _raised(review)
    current = {
        connection.id.casefold(): (connection, result)
        for connection, result in zip(job.connections, review.connections, strict=True)
    }
    for key, old in before.items():
        new, now = after.get(key), current.get(key[0])
        if old.finding.is_own and old.finding.closed and not new:
            continue
        if new:
            standing, reason = _still_raised(old, new)
        elif now and old.finding.is_own and Say(key=old.finding.key, withdrawn=True) in now[0].comments:
            standing, reason = "closed", "The reviewer has withdrawn it."
        else:
            reason = _doubt(old, now, earlier.office_rules == review.office_rules)
            if now and not reason and not old.finding.is_own:
                reason = relief(old.finding, old.connection, *now, rules)
            standing = "unconfirmed" if reason else "resolved"
        finding = old.finding
        yield (
            _Row(standing, finding.rule, finding.title, old.number, new.number if new else None, reason),
            old.connection.id,
        )
    for key, added in after.items():
        if key not in before:
            standing, reason = _still_raised(None, added)
            yield (
                _Row(standing, added.finding.rule, added.finding.title, None, added.number, reason),
                added.connection.id,
            )


def compare(earlier: Review, review: Review, job: Job, rules: RuleBase, path: Path | None) -> Resubmittal:
    marks: dict[_Row, dict[str, None]] = {}
    for row, mark in _rows(earlier, review, job, rules):
        marks.setdefault(row, {})[mark] = None
    ordered = sorted(marks, key=lambda row: STANDINGS.index(row.standing))
    return Resubmittal(
        file=path.name if path else None,
        path=str(path.absolute()) if path else None,
        submittal=earlier.project.submittal,
        changes=tuple(Change(**row._asdict(), connections=tuple(marks[row])) for row in ordered),
    )
