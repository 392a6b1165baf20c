"""The limits on an office's rules: they cannot pass a failed check, or quietly replace a stated fact.

A joint on which such a rule fired is reviewed again without it, and the two results are compared.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from reviewer.common.problems import Problem
from reviewer.engine.inference.chaining import Evaluation
from reviewer.engine.inference.rulebase import RuleBase
from reviewer.engine.results.both_ways import Reviewed, review_both_ways
from reviewer.engine.results.sentences import statement, value_text
from reviewer.engine.results.verdict import verdict_of
from reviewer.engine.rules.precedence import fault, is_question
from reviewer.engine.rules.rule import Conclude, Rule, Run
from reviewer.engine.rules.unknown import is_known
from reviewer.engine.rules.vocabulary import vocabulary
from reviewer.model.connection import Connection
from reviewer.model.review import ConnectionReview, Finding, Severity, worst_first


@lru_cache(maxsize=8)
def _deciding(rules: RuleBase) -> frozenset[Rule]:
    """The office's rules that do more than comment."""
    return frozenset(
        rule for rule in rules.rules if rule.is_office and isinstance(rule.action, Conclude | Run)
    )


def _only_assumes(rules: RuleBase, rule: Rule) -> bool:
    return rule.fills_gap and all(other.fills_gap for other in rules.beats[rule])


def _is_choice(rules: RuleBase, rule: Rule) -> bool:
    """Whether it fills a gap in the input, or chooses among ways that the Specification leaves open."""
    return _only_assumes(rules, rule) or (
        isinstance(rule.action, Conclude)
        and vocabulary()[rule.action.fact].office_may_choose
        and all(other.assumes or other.grounds.authority != "specification" for other in rules.beats[rule])
    )


@lru_cache(maxsize=16)
def _without(rules: RuleBase, dropped: frozenset[Rule]) -> RuleBase:
    return rules.without(dropped)


def within_limits(rules: RuleBase) -> RuleBase:
    """Without the office's rules that could pass a failed check, or do away with a question."""
    others = frozenset(rule for rule in _deciding(rules) if not _is_choice(rules, rule))
    return _without(rules, others) if others else rules


def office_notices(rules: RuleBase) -> Iterator[Problem]:
    """For each rule that loads, but will not do all that it says."""
    said: dict[tuple[str, str], Problem] = {}
    for rule in (rule for rule in rules.rules if rule.is_office):
        action = rule.action
        fact = vocabulary()[action.fact] if isinstance(action, Conclude) else None
        if fact and isinstance(action, Conclude) and action.defers:
            message = f"a stated {fact.outside_name} wins over this rule; write assume: in place of then:"
        elif rule in _deciding(rules) and not (_is_choice(rules, rule) or (fact and fact.question)):
            message = "an office rule cannot pass a failed check; where this one would, it is not followed"
        elif any(is_question(other) and not other.is_office for other in rules.beats[rule]):
            message = "an office rule cannot silence a question, so it is still asked"
        else:
            continue
        said.setdefault((rule.id, message), fault(rule, message))
    yield from said.values()


def _fired(evaluation: Evaluation) -> list[Rule]:
    outcomes = (outcome for state in evaluation.states for outcome in state.outcomes if outcome)
    return list(
        dict.fromkeys(outcome.rule for outcome in outcomes if outcome.rule and outcome.rule.is_office)
    )


def _escaped(strict: ConnectionReview, lenient: ConnectionReview) -> list[Finding]:
    """The failures of the first that the second does not have."""
    kept = {(finding.rule, finding.subject) for finding in lenient.findings if finding.severity == "fails"}
    return [
        finding
        for finding in strict.findings
        if finding.severity == "fails" and (finding.rule, finding.subject) not in kept
    ]


def _lets_through(strict: ConnectionReview, lenient: ConnectionReview) -> bool:
    unanswered = strict.verdict == "incomplete" and lenient.verdict.startswith("accept")
    return unanswered or bool(_escaped(strict, lenient))


def _remark(rule: Rule, severity: Severity, title: str, message: str, request: str | None = None) -> Finding:
    return Finding(
        rule=rule.id,
        severity=severity,
        title=title,
        message=message,
        because=rule.because,
        request=request,
        authority="office",
        sources=rule.grounds.sources,
        cause=rule.id,
        subject=rule.subject,
    )


def _stated_facts_kept(evaluation: Evaluation) -> Iterator[Finding]:
    for rule in _fired(evaluation):
        action = rule.action
        if isinstance(action, Conclude) and action.defers and action.same_as is None:
            stated, fact = evaluation.inputs.values.get(action.fact), vocabulary()[action.fact]
            if is_known(stated) and stated != action.value:
                ours, theirs = (
                    value_text(fact, value, evaluation.connection.units) for value in (stated, action.value)
                )
                message = (
                    f"{fact.label}: the input gives {ours}, which is used. The office's rule gives {theirs}."
                )
                yield _remark(rule, "note", "A stated fact wins over an office rule", message)


def _outcome(summary: ConnectionReview) -> str:
    return f", for a largest ratio of {summary.governing.ratio:.2f}" if summary.governing else ""


def _choices_shown(result: Reviewed, plain: Reviewed) -> Iterator[Finding]:
    """Both results, where an office's choice replaces a stated one or decides whether the joint passes."""
    decides = bool(_escaped(plain.summary, result.summary))
    for rule in _fired(result.evaluation):
        if isinstance(action := rule.action, Conclude):
            theirs, ours = (
                statement(reviewed.evaluation, action.fact, reviewed.evaluation.whole)
                for reviewed in (result, plain)
            )
            if rule.fills_gap and theirs.text == ours.text:
                continue
            replaces = ours.how in ("stated", "scanned") and theirs.text != ours.text
            if replaces or (decides and _is_choice(result.evaluation.rules, rule)):
                message = (
                    f"{theirs.label}: “{theirs.text}” by the office's rule{_outcome(result.summary)}. "
                    f"{'As stated' if replaces else 'Without it'}: “{ours.text}”{_outcome(plain.summary)}."
                )
                if decides:
                    title = "The joint passes a check only by an office rule"
                    yield _remark(
                        rule, "judgment", title, message, "Confirm that the office's rule is relied on."
                    )
                else:
                    yield _remark(rule, "note", "An office rule replaces a stated choice", message)


def _with_findings(result: Reviewed, added: Sequence[Finding]) -> Reviewed:
    findings = worst_first((*result.summary.findings, *added))
    changes = {"findings": findings, "verdict": verdict_of(findings, result.summary.questions)}
    return Reviewed(result.evaluation, result.summary.model_copy(update=changes))


def _held_to_limits(result: Reviewed, plain: Reviewed, for_decisions: bool) -> Reviewed:
    rules, added = result.evaluation.rules, []
    # An assumption may change a check's figures, but not do away with the check.
    drops_check = not set(plain.summary.checked) <= set(result.summary.checked)
    others = frozenset(
        rule
        for rule in _deciding(rules)
        if not _is_choice(rules, rule) or (drops_check and _only_assumes(rules, rule))
    )
    fired = [rule for rule in _fired(result.evaluation) if rule in others]
    if fired:
        connections = [result.evaluation.connection]
        (bounded,) = review_both_ways(_without(rules, others), connections, for_decisions=for_decisions)
        if _lets_through(bounded.summary, result.summary):
            message = "It would have passed a check that fails or is still open, which no office rule can do."
            added = [_remark(rule, "note", "An office rule was not followed", message) for rule in fired]
            result = bounded
    return _with_findings(result, [*added, *_choices_shown(result, plain)])


def review_connections(
    rules: RuleBase, connections: Sequence[Connection], *, for_decisions: bool = False
) -> list[Reviewed]:
    """The whole review of each connection: both ways where need be, and within the limits on an office."""
    results = review_both_ways(rules, connections, for_decisions=for_decisions)
    if not rules.office_paths:
        return results
    deciding = _deciding(rules)
    touched = [
        index for index, result in enumerate(results) if not deciding.isdisjoint(_fired(result.evaluation))
    ]
    if touched:
        again = [connections[index] for index in touched]
        plain = review_both_ways(_without(rules, deciding), again, for_decisions=for_decisions)
        for index, without_office in zip(touched, plain, strict=True):
            results[index] = _held_to_limits(results[index], without_office, for_decisions)
    return [_with_findings(result, list(_stated_facts_kept(result.evaluation))) for result in results]
