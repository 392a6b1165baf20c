"""Each decision with the rule behind it, read off the trace."""

from reviewer.engine.inference.chaining import Evaluation
from reviewer.engine.inference.state import State
from reviewer.engine.inference.table import Outcome
from reviewer.engine.results.sentences import assumption_text, grounds_of, statement, value_text
from reviewer.engine.results.summary import as_questions, decision_facts
from reviewer.engine.rules.rule import Conclude, Rule
from reviewer.engine.rules.unknown import Unknown, is_known
from reviewer.engine.rules.vocabulary import vocabulary
from reviewer.model.working import Answer, Reason


def outcome_for(evaluation: Evaluation, fact: str, seen_from: State) -> Outcome:
    return evaluation.home(fact, seen_from).outcome_at(evaluation.rules.producers[fact].index)


def reason(evaluation: Evaluation, rule: Rule, state: State, premises: tuple[str, ...] = ()) -> Reason:
    assert isinstance(rule.action, Conclude)
    value = state.values.get(rule.action.same_as) if rule.action.same_as else rule.action.value
    authority, sources = grounds_of(evaluation, rule, state)
    return Reason(
        rule=rule.id,
        conclusion=value_text(vocabulary()[rule.action.fact], value, evaluation.connection.units),
        because=rule.because,
        authority=authority,
        sources=sources,
        premises=tuple(statement(evaluation, fact, state) for fact in premises),
        assumed=tuple(
            assumption_text(evaluation, fact, state)
            for fact in premises
            if evaluation.how(fact, state) == "assumed"
        ),
    )


def _supporting(evaluation: Evaluation, outcome: Outcome, state: State) -> tuple[Reason, ...]:
    behind = [
        outcome_for(evaluation, fact, state)
        for fact in outcome.premises
        if fact in evaluation.rules.producers and evaluation.how(fact, state) == "concluded"
    ]
    return tuple(
        reason(evaluation, step.rule, state, step.premises)
        for step in behind
        if step.rule
        and isinstance(step.rule.action, Conclude)
        and vocabulary()[step.rule.action.fact].explain
    )


def answer(evaluation: Evaluation, name: str) -> Answer:
    fact, state = vocabulary()[name], evaluation.home(name, evaluation.whole)
    value, outcome = state.values.get(name), outcome_for(evaluation, name, state)
    winner = outcome.rule if is_known(value) else None
    overridden = [rule for rule in outcome.matched if winner and rule.effect != winner.effect]
    return Answer(
        fact=name,
        question=fact.question or fact.label,
        value=str(value) if is_known(value) else "unknown",
        wording=fact.values[value] if is_known(value) else "Not yet known",
        reason=reason(evaluation, winner, state, outcome.premises) if winner else None,
        supporting=_supporting(evaluation, outcome, state),
        set_aside=tuple(reason(evaluation, rule, state) for rule in overridden),
        needs=tuple(question.question for question in as_questions(value.needs))
        if isinstance(value, Unknown)
        else (),
        load_case=state.name if len({str(case.values.get(name)) for case in evaluation.cases}) > 1 else None,
    )


def answers(evaluation: Evaluation) -> tuple[Answer, ...]:
    return tuple(answer(evaluation, name) for name in decision_facts())
