"""An evaluation as the review that is reported."""

from collections.abc import Iterator
from functools import cache, lru_cache
from typing import Any

from reviewer.checks.pad import passes
from reviewer.engine.inference.chaining import Evaluation
from reviewer.engine.results.findings import finding_of, remarks, silenced
from reviewer.engine.results.limit_states import limit_states
from reviewer.engine.results.relevance import facts_that_bore
from reviewer.engine.results.sentences import assumption_text
from reviewer.engine.results.verdict import (
    UNCHECKED,
    governing_check,
    lacks_strength_check,
    unreported_failures,
    verdict_of,
)
from reviewer.engine.rules.rule import Ask, LeaveOut, Raise
from reviewer.engine.rules.unknown import is_known
from reviewer.engine.rules.vocabulary import vocabulary
from reviewer.fields.catalogue import questions
from reviewer.fields.flat import described
from reviewer.model.review import (
    Assumption,
    ConnectionReview,
    Demands,
    Question,
    worst_first,
)


@cache
def decision_facts() -> list[str]:
    return [fact.name for fact in vocabulary().values() if fact.question]


@cache
def _reported_facts() -> list[tuple[str, str, bool]]:
    reported = (fact for fact in vocabulary().values() if fact.report)
    return [
        (fact.name if fact.report is True else str(fact.report), fact.name, fact.scope == "connection")
        for fact in reported
    ]


@lru_cache(maxsize=1024, typed=True)
def _assumption(name: str, value: Any, text: str) -> Assumption:
    return Assumption(fact=vocabulary()[name].outside_name, value=value, text=text)


def assumptions(evaluation: Evaluation) -> Iterator[Assumption]:
    rules, whole, stated = evaluation.rules, evaluation.whole, evaluation.inputs.values
    others = (case for case in evaluation.cases if case.outcomes != evaluation.governing.outcomes)
    for name in facts_that_bore(rules, (whole, *others)):
        value = whole.values[name]
        if is_known(stated[name]) or not is_known(value) or evaluation.is_supposed(name):
            continue
        outcome = evaluation.home(name, whole).outcome_at(rules.producers[name].index)
        if all(rule is None or rule.fills_gap for rule in outcome.options):
            yield _assumption(name, value, assumption_text(evaluation, name, whole))


def as_questions(fields: set[str] | frozenset[str]) -> tuple[Question, ...]:
    asked = [field for field in questions() if field in fields] if fields else []
    return tuple(Question(fact=field, question=questions()[field]) for field in asked)


def summarise(evaluation: Evaluation) -> ConnectionReview:
    connection, whole, governing = evaluation.connection, evaluation.whole, evaluation.governing
    needs = set().union(*(state.needs for state in evaluation.states))
    findings, not_checked = [], []
    for stage, state in sorted(
        remarks(evaluation).items(), key=lambda pair: evaluation.rules.position[pair[0].rule]
    ):
        match stage.rule.action:
            case Raise() as action:
                findings.append(finding_of(evaluation, stage, action, state))
            case Ask(field=field):
                needs.add(field)
            case LeaveOut(what=what):
                not_checked.append(what)
    findings += silenced(evaluation)
    asked = as_questions(needs)
    largest = governing_check(evaluation)
    if verdict_of(findings, asked) not in ("revise", "incomplete"):
        findings += unreported_failures(evaluation) if largest and not passes(largest.ratio) else ()
        asked = (UNCHECKED,) if lacks_strength_check(evaluation) else ()
    listed = limit_states(evaluation)
    values = (
        (key, (whole if of_whole else governing).values[name]) for key, name, of_whole in _reported_facts()
    )
    return ConnectionReview(
        id=connection.id,
        type=connection.type,
        verdict=verdict_of(findings, asked),
        decisions={
            name: value if is_known(value := whole.values.get(name)) else "unknown"
            for name in decision_facts()
        },
        values={name: value for name, value in values if isinstance(value, float)},
        findings=worst_first(findings),
        questions=asked,
        assumptions=tuple(assumptions(evaluation)),
        not_checked=(*listed.not_checked, *not_checked),
        checked=listed.checked,
        not_arising=listed.not_arising,
        governing=largest,
        load_case=governing.name,
        calc_reference=connection.calc.reference if connection.calc else None,
        demands=Demands(
            design_method=connection.design_method,
            loads=connection.loads,
            facts={name: value for name, value in vars(connection.facts).items() if value is not None},
            described=described(connection),
        ),
    )
