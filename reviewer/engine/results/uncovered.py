"""What a failure had made moot, and closing it brings back.

A joint that must be revised anyway is not asked further questions, nor told of each way that it fails.
A closure covers only what its comment says, so the rest is raised once a failure is closed.
"""

import re
from collections.abc import Iterator, Sequence

from reviewer.checks.pad import passes
from reviewer.engine.inference.stages import RemarkStage
from reviewer.engine.results.both_ways import Reviewed, Trial, trials_of
from reviewer.engine.results.office import within_limits
from reviewer.engine.results.verdict import UNCHECKED, deciding_ratios, failed_check, lacks_strength_check
from reviewer.model.review import Finding, Question
from reviewer.model.units import Unit, format_quantity


def _untold_failures(result: Reviewed, trials: Sequence[Trial]) -> Iterator[Finding]:
    """Each check whose worst ratio, in any way of reviewing the joint, no failing comment gives."""
    failures = [finding for finding in result.summary.findings if finding.severity == "fails"]
    quoted = {figure for finding in failures for figure in re.findall(r"\d[\d,]*(?:\.\d+)?", finding.message)}
    raised = {(finding.rule, finding.subject) for finding in failures}
    # A comment on a size limit gives the two sizes, and not their ratio.
    limits = {
        fact
        for stage in result.evaluation.rules.stages
        if isinstance(stage, RemarkStage) and (stage.rule.id, stage.rule.subject) in raised
        for fact in stage.reads
    }
    judged = [(*ratio, trial) for trial in trials for ratio in deciding_ratios(trial.evaluation)]
    seen: set[str | None] = set()
    for ratio, stage, state, trial in sorted(judged, key=lambda one: -one[0]):
        if passes(ratio) or stage.ratio in seen:
            continue
        seen.add(stage.ratio)
        is_told = quoted & {f"{ratio:.2f}", format_quantity(ratio, Unit.RATIO, "US")}
        if is_told or (stage.call_in(state).role == "limit" and stage.ratio in limits):
            continue
        finding, ways = failed_check(ratio, stage, state), " and ".join(map(trial.says, trial.picks))
        message = finding.message + (f" This holds if {ways}." if ways else "")
        message += " The comment that was closed does not cover it."
        yield finding.model_copy(update={"message": message, "cause": f"uncovered-{stage.ratio}"})


def uncovered(result: Reviewed) -> tuple[list[Finding], list[Question]]:
    """The failures and the questions that the review does not have yet."""
    rules, connection = result.evaluation.rules, result.evaluation.connection
    trials = [
        trial
        for rule_base in dict.fromkeys((rules, within_limits(rules)))
        for trial in trials_of(rule_base, [connection])[0]
    ]
    asked = {question.fact for question in result.summary.questions}
    questions = {
        question.fact: question
        for trial in trials
        for question in trial.summary.questions
        if question.fact not in asked
    }
    if not (asked or questions) and any(lacks_strength_check(trial.evaluation) for trial in trials):
        questions[UNCHECKED.fact] = UNCHECKED
    return list(_untold_failures(result, trials)), list(questions.values())
