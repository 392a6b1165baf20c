"""Answering from whatever is known. Private: programs import `ask` from `reviewer`."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from reviewer.api.ask_brief import FactorQuestion, brief_of
from reviewer.api.ask_sizes import sized_ways, weld_sizes
from reviewer.common.english import lower_first
from reviewer.common.problems import InputError
from reviewer.engine.explain.what_if import single_changes, suppose
from reviewer.engine.inference.chaining import Evaluation
from reviewer.engine.inference.rulebase import load_rules
from reviewer.engine.results.answers import answer, outcome_for
from reviewer.engine.results.both_ways import Reviewed
from reviewer.engine.results.office import review_connections
from reviewer.engine.results.sentences import statement
from reviewer.engine.results.summary import as_questions, decision_facts
from reviewer.engine.rules.unknown import Unknown
from reviewer.engine.rules.vocabulary import Fact, fact_asked_by, vocabulary
from reviewer.intake.loading import parse
from reviewer.model.advice import Advice, Branch, Reply
from reviewer.model.connection import Connection
from reviewer.model.review import Question
from reviewer.model.working import Answer

_MARK = "C-1"


def _connection(known: Mapping[str, object]) -> Connection:
    """Unlike an input file, a question need not have an id or a type."""
    typed = known.get("type") not in (None, "")
    data = {**known, "id": known.get("id") or _MARK, "type": known["type"] if typed else "other"}
    try:
        (connection,) = parse({"connections": [data]}).connections
    except InputError as error:
        raise InputError(
            problem.model_copy(update={"connection": None}) for problem in error.problems
        ) from None
    return connection if typed else connection.model_copy(update={"type": None})


def _reviewed(known: Mapping[str, object], rules: str | Path | None) -> Reviewed:
    connection = _connection(known)
    rule_base = load_rules(rules, audit=connection.calc is not None)
    return review_connections(rule_base, [connection], for_decisions=True)[0]


def _waits_on(evaluation: Evaluation, decision: str) -> tuple[Question, ...]:
    value = evaluation.whole.values.get(decision)
    return as_questions(value.needs) if isinstance(value, Unknown) else ()


def _answer(evaluation: Evaluation, decision: str) -> Answer:
    """Where only an exception is in doubt, the usual answer is given with that exception."""
    result, waits_on = (
        answer(evaluation, decision),
        outcome_for(evaluation, decision, evaluation.whole).waits_on,
    )
    if len(waits_on) == 1 and (fact := vocabulary()[waits_on[0]]).explain:
        usual = next(
            answer(supposed.evaluation, decision)
            for supposed in suppose(evaluation, [fact])
            if not supposed.value
        )
        if usual.reason:
            return replace(
                usual, value=result.value, wording=f"{usual.wording}, unless the {fact.label.lower()}"
            )
    return result


def _branches(evaluation: Evaluation, decision: str, fact: Fact) -> Iterator[Branch]:
    """Values that reach one answer by one rule share a branch."""
    grouped: dict[tuple[str, str | None], tuple[Answer, list[Any]]] = {}
    for supposed in suppose(evaluation, [fact]):
        result = _answer(supposed.evaluation, decision)
        wording = result.wording
        if result.reason is None:
            names = outcome_for(supposed.evaluation, decision, supposed.evaluation.whole).waits_on
            wording = f"It depends further on: {'; '.join(vocabulary()[name].label for name in names)}"
        key = wording, result.reason.rule if result.reason else None
        grouped.setdefault(key, (result, []))[1].append(supposed.value)
    for (wording, _), (result, values) in grouped.items():
        words = [
            ("so" if value else "not") if isinstance(value, bool) else fact.values[value] for value in values
        ]
        yield Branch(
            values=tuple(values),
            condition=f"If {', or '.join(words)}",
            decision=result.value,
            answer=wording,
            because=result.reason.because if result.reason else None,
            sources=result.reason.sources if result.reason else (),
        )


def _reply(evaluation: Evaluation, decision: str) -> Reply:
    result, waits = _answer(evaluation, decision), _waits_on(evaluation, decision)
    reason = result.reason
    choice = fact_asked_by(waits[0].fact) if waits and reason is None else None
    return Reply(
        fact=decision,
        question=result.question,
        decision=result.value,
        answer="It depends" if waits and reason is None else result.wording,
        rule=reason and reason.rule,
        because=reason and reason.because,
        authority=reason and reason.authority,
        sources=reason.sources if reason else (),
        depends_on=waits,
        branches=tuple(_branches(evaluation, decision, choice)) if choice else (),
    )


def _factor_question(evaluation: Evaluation, reply: Reply) -> FactorQuestion:
    """A weld that develops the plate is excused the factor, but the size that we offer may not be.

    So the size, its force and its reason are all taken from the joint with no weld chosen yet.
    """
    connection, values = evaluation.connection, evaluation.whole.values
    if values.get("weld_develops_plate") is False or connection.weld.size is None:
        return FactorQuestion(evaluation, reply, sized_ways(evaluation), "")
    unsized = connection.model_copy(update={"weld": connection.weld.model_copy(update={"size": None})})
    usual = review_connections(evaluation.rules, [unsized], for_decisions=True)[0].evaluation
    usual_reply, exception = _reply(usual, "ductility"), ""
    size = statement(evaluation, "weld.size", evaluation.whole).text
    if usual_reply.decision == reply.decision != "unknown":
        usual_reply = reply
    elif reply.decision == "do_not_apply":
        exception = f"Not to your {size} weld, which develops the plate. For a weld that does not, {{usual}}"
    elif values.get("weld_develops_plate") is not True:
        exception = f"Unless your {size} weld develops the plate, {{usual}}"
    return FactorQuestion(usual, usual_reply, sized_ways(usual), exception)


def ask(known: Mapping[str, object], *, rules: str | Path | None = None) -> Advice:
    """Should the factor be applied, which base metal check applies, and must the weld develop the plate?

    `known` is one connection as in an input file, with anything left out. Raises InputError for a bad value.
    """
    evaluation, summary = _reviewed(known, rules)
    replies = {decision: _reply(evaluation, decision) for decision in decision_facts()}
    factor = _factor_question(evaluation, replies["ductility"])
    if factor.exception and replies["ductility"].decision == "do_not_apply":
        otherwise = lower_first(factor.reply.answer)
        wording = f"Not to the weld that is provided. For one that does not develop the plate, {otherwise}"
        replies["ductility"] = replies["ductility"].model_copy(update={"answer": wording})
    # The size is given for each design method, so none is assumed.
    assumptions = tuple(
        assumption for assumption in summary.assumptions if assumption.fact != "design_method"
    )
    return Advice(
        brief=brief_of(factor, replies, summary, assumptions),
        decisions=summary.decisions,
        answers=tuple(replies.values()),
        sizes=tuple(weld_sizes(factor.ways)),
        findings=summary.findings,
        questions=as_questions(
            {question.fact for reply in replies.values() for question in reply.depends_on}
        ),
        assumptions=assumptions,
        connection=evaluation.connection,
    )


def worth_asking(
    known: Mapping[str, object], decisions: list[str], rules: str | Path | None
) -> list[Question]:
    """What could still change one of these decisions: first what is unknown, then what is only assumed."""
    evaluation = _reviewed(known, rules).evaluation
    unknown = {question.fact for name in decisions for question in _waits_on(evaluation, name)}
    assumed = {
        change.fact.outside_name
        for name, changes in single_changes(evaluation).items()
        for change in changes
        if name in decisions and evaluation.how(change.fact.name, evaluation.whole) == "assumed"
    }
    return [*as_questions(unknown), *as_questions(assumed - unknown)]
