"""The verdict, which fails closed: `accept` needs a strength check that ran, and no failed ratio."""

from collections.abc import Iterable, Iterator, Sequence

from reviewer.checks.pad import passes
from reviewer.engine.inference.chaining import Evaluation, ratios
from reviewer.engine.inference.stages import CheckStage
from reviewer.engine.inference.state import State
from reviewer.model.review import Finding, Governing, Question, Verdict

UNCHECKED = Question(
    fact="loads", question="No strength check could be made. What are the forces on the weld, and its size?"
)


def verdict_of(findings: Iterable[Finding], questions: Sequence[Question]) -> Verdict:
    """A failure that the reviewer has closed is still a comment. Anything else that is closed is none."""
    severities = {
        "judgment" if finding.closed else finding.severity
        for finding in findings
        if not finding.closed or finding.is_accepted_failure
    }
    if "fails" in severities:
        return "revise"
    if questions:
        return "incomplete"
    return "accept_with_comments" if severities - {"note"} else "accept"


def deciding_ratios(evaluation: Evaluation) -> list[tuple[float, CheckStage, State]]:
    """Every strength ratio, and each size limit that is missed."""
    return [
        (ratio, stage, state)
        for state in evaluation.states
        for ratio, stage, role in state.judged
        if role == "strength" or (role == "limit" and not passes(ratio))
    ]


def governing_check(evaluation: Evaluation) -> Governing | None:
    if not (candidates := deciding_ratios(evaluation)):
        return None
    ratio, stage, state = max(candidates, key=lambda candidate: candidate[0])
    return Governing(check=stage.call_in(state).title, ratio=ratio, load_case=state.name)


def lacks_strength_check(evaluation: Evaluation) -> bool:
    return not all(ratios(case, "strength") for case in evaluation.cases)


def failed_check(ratio: float, stage: CheckStage, state: State) -> Finding:
    rule = state.outcome_at(stage.index).rule
    assert rule is not None
    return Finding(
        rule=rule.id,
        severity="fails",
        title="A check fails",
        message=f"{stage.call_of(rule).title}: the ratio is {ratio:.2f}.",
        because="A joint with a ratio over 1.00 is not accepted, whatever any rule says.",
        request="Revise the joint, and resubmit.",
        authority=rule.grounds.authority,
        sources=rule.grounds.sources,
        cause=rule.id,
        subject=rule.subject,
        load_case=state.name,
    )


def unreported_failures(evaluation: Evaluation) -> Iterator[Finding]:
    """For a joint that would be accepted: a finding for each check that fails all the same."""
    reported: set[CheckStage] = set()
    for ratio, stage, state in sorted(deciding_ratios(evaluation), key=lambda ratio: -ratio[0]):
        if state.outcome_at(stage.index).rule and not passes(ratio) and stage not in reported:
            reported.add(stage)
            yield failed_check(ratio, stage, state)
