"""A review once the reviewer has had their say: stated in the input, or carried from the earlier review."""

from collections.abc import Iterator, Mapping, Sequence

from reviewer.engine.results.both_ways import Reviewed
from reviewer.engine.results.comment_keys import joint_figures, with_keys
from reviewer.engine.results.lapses import lapse_of, own_lapse
from reviewer.engine.results.office import review_connections
from reviewer.engine.results.uncovered import uncovered
from reviewer.engine.results.verdict import verdict_of
from reviewer.model.keys import own_key
from reviewer.model.review import (
    CALLS_FOR,
    CONFIRMING,
    VERDICTS,
    ConnectionReview,
    Finding,
    Question,
    worst_first,
)
from reviewer.model.say import Lapse, Say

_SEVERITY = {calls_for: severity for severity, calls_for in CALLS_FOR.items()}


def has_say(review: ConnectionReview) -> bool:
    return any(finding.is_own or finding.closed or finding.reworded for finding in review.findings)


def _own_finding(mark: str, say: Say) -> Finding:
    key = own_key(mark, say.add or "")
    return Finding(
        rule="reviewer",
        severity=_SEVERITY[say.calls_for or "reply"],
        title="The reviewer's own comment",
        message=say.add or "",
        because="",
        authority="reviewer",
        cause=f"reviewer-{key}",
        subject=key,
        key=key,
    )


def _own_comments(
    stated: Sequence[Say], summary: ConnectionReview, earlier: ConnectionReview | None
) -> Iterator[Finding | Lapse]:
    """No rule can tell whether one has been met, so a call for revision outlasts a change to the joint."""
    own = {(made := _own_finding(summary.id, say)).key: made for say in stated if say.add}
    yield from own.values()
    spoken_of = {say.key for say in stated}
    for old in earlier.open_findings if earlier else ():
        if not (earlier and old.is_own):
            continue
        has_changed = old.key not in spoken_of and joint_figures(earlier) != joint_figures(summary)
        stands = not has_changed or old.key in own or old.severity == "fails"
        if stands and old.key not in own:
            yield old.model_copy(update={"carried": True})
        if has_changed:
            yield own_lapse(old, stands=stands)


def _carried(earlier: ConnectionReview | None) -> dict[str | None, Say]:
    return {
        finding.key: Say(key=finding.key, close=finding.closed, reword=finding.reworded)
        for finding in (earlier.findings if earlier else ())
        if finding.closed or finding.reworded
    }


def _as_said(
    findings: Sequence[Finding], stated: Mapping[str | None, Say], carried: Mapping[str | None, Say]
) -> Iterator[Finding]:
    """What the input says under a key replaces all that is carried under it."""
    for finding in findings:
        say = stated.get(finding.key) or carried.get(finding.key)
        if say is None:
            yield finding
        elif not (say.withdrawn and finding.is_own):
            said = {"closed": say.close, "reworded": say.reword, "carried": finding.key not in stated}
            yield finding.model_copy(update=said)


def _with_outcomes(
    question: Question, result: Reviewed, findings: Sequence[Finding], earlier: ConnectionReview | None
) -> Question:
    """Confirming a scan changes no figure, and so keeps every say. Other answers keep only own comments."""
    connection = result.evaluation.connection
    verdict = verdict_of([finding for finding in findings if finding.is_own], ())
    outcomes = [
        outcome.model_copy(update={"verdict": min(outcome.verdict, verdict, key=VERDICTS.index)})
        for outcome in question.outcomes
    ]
    if question.fact == CONFIRMING and outcomes and connection.scanned and not connection.scanned.confirmed:
        scanned = connection.scanned.model_copy(update={"confirmed": True})
        (then,) = review_connections(
            result.evaluation.rules, [connection.model_copy(update={"scanned": scanned})]
        )
        outcomes = [outcomes[0].model_copy(update={"verdict": heard(then, earlier).verdict})]
    return question.model_copy(update={"outcomes": tuple(outcomes)})


def heard(result: Reviewed, earlier: ConnectionReview | None = None) -> ConnectionReview:
    """With a key on each comment. A say acts only on the comment whose key it has, and otherwise lapses."""
    summary, connection = result.summary, result.evaluation.connection
    findings = with_keys(summary.findings, summary, connection.calc)
    if not (connection.comments or earlier):
        return summary.model_copy(update={"findings": tuple(findings)}) if findings else summary
    stated: dict[str | None, Say] = {say.key: say for say in connection.comments if say.key}
    carried = _carried(earlier)
    own = list(_own_comments(connection.comments, summary, earlier))
    findings += (comment for comment in own if isinstance(comment, Finding))
    can_be_withdrawn = {*carried, *(finding.key for finding in findings if finding.is_own)}
    findings, questions = list(_as_said(findings, stated, carried)), list(summary.questions)
    if any(finding.is_accepted_failure for finding in findings):
        failures, asked = uncovered(result)
        findings += _as_said(with_keys(failures, summary, connection.calc), stated, carried)
        questions += asked

    raised = {finding.key for finding in findings}
    done_with = {finding.key for finding in earlier.findings if finding.is_own} if earlier else set()
    lapses = [
        lapse_of(say, findings, earlier, carried=key not in stated)
        for key, say in (carried | stated).items()
        if key not in (can_be_withdrawn if say.withdrawn else raised | done_with)
    ]
    return summary.model_copy(
        update={
            "findings": worst_first(findings),
            "questions": tuple(_with_outcomes(question, result, findings, earlier) for question in questions),
            "verdict": verdict_of(findings, questions),
            "lapsed": tuple(lapse for lapse in (*lapses, *own) if isinstance(lapse, Lapse)),
        }
    )
