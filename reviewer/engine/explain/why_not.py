"""Why a rule did not fire."""

from collections.abc import Iterator
from typing import Any

from reviewer.engine.inference.chaining import Evaluation
from reviewer.engine.inference.state import Level, State
from reviewer.engine.inference.table import Outcome
from reviewer.engine.results.answers import outcome_for
from reviewer.engine.results.sentences import statement
from reviewer.engine.rules.conditions import Test, may_pass, passes, values_of
from reviewer.engine.rules.describe import describe_test
from reviewer.engine.rules.rule import Rule
from reviewer.engine.rules.vocabulary import vocabulary


def _value(test: Test, state: State) -> Any:
    return values_of(test[0], [state.values])[0]


def _unmet(rule: Rule, state: State) -> list[Test]:
    """The tests that stop the alternative that comes nearest to holding."""
    unmet = ([test for test in tests if not passes(test, _value(test, state))] for tests in rule.when)
    return min(unmet, key=len, default=[])


def why_not(evaluation: Evaluation, rule: Rule, outcome: Outcome, state: State) -> str:
    if rule is outcome.rule:
        return "it fired"
    if rule in outcome.matched:
        stronger = [other for other in outcome.matched if rule in outcome.table.beats[other]]
        if stronger:
            winner = next((other for other in stronger if other is outcome.rule), stronger[0])
            return f"it matched, and was overridden by {winner.id}"
        return "it matched, and agrees with the rule that fired" if outcome.rule else "it matched"
    reasons = []
    for test in _unmet(rule, state):
        said = statement(evaluation, test[0].fact, state)
        here = "that is not known" if may_pass(test, _value(test, state)) else f"here: {said.text}"
        reasons.append(f"{describe_test(test)} ({here})")
    return f"it needs that {', and '.join(reasons)}"


def expected_rules(evaluation: Evaluation, decision: str) -> Iterator[tuple[Rule, str]]:
    """Rules with another answer that matched, or that missed by one test."""
    state = evaluation.home(decision, evaluation.whole)
    outcome = outcome_for(evaluation, decision, state)
    for rule in outcome.table.rules:
        # A rule with one test misses by one on nearly every joint, which tells nobody anything.
        near = rule in outcome.matched or (len(_unmet(rule, state)) <= 1 < min(map(len, rule.when)))
        if near and outcome.rule and rule.effect != outcome.rule.effect:
            yield rule, why_not(evaluation, rule, outcome, state)


def account_for(evaluation: Evaluation, rule_id: str) -> Iterator[str]:
    """What became of one rule, for each subject and load case."""
    states = {
        Level.JOINT: [evaluation.joint],
        Level.LOAD: evaluation.cases,
        Level.CONNECTION: [evaluation.whole],
    }
    for stage in evaluation.rules.stages:
        if any(vocabulary()[fact].reread for fact in stage.gives):
            continue
        for rule in (rule for rule in stage.table.rules if rule.id == rule_id):
            for state in states[stage.level]:
                where = ", ".join(detail for detail in (rule.subject, state.name) if detail)
                reason = why_not(evaluation, rule, state.outcome_at(stage.index), state)
                yield f"{rule.id}{f' ({where})' if where else ''}: {reason}"
