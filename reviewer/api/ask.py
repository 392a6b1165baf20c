"""Answering from whatever is known. Private: programs import `ask` from `reviewer`."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import product
from pathlib import Path
from typing import Any, get_args

from reviewer.common.problems import InputError
from reviewer.engine.explain.what_if import single_changes, suppose
from reviewer.engine.inference.chaining import Evaluation, evaluate
from reviewer.engine.inference.rulebase import load_rules
from reviewer.engine.results.answers import answer, outcome_for
from reviewer.engine.results.both_ways import Reviewed
from reviewer.engine.results.office import review_connections
from reviewer.engine.results.sentences import statement
from reviewer.engine.results.summary import as_questions, decision_facts
from reviewer.engine.rules.unknown import Unknown, is_known
from reviewer.engine.rules.vocabulary import Fact, fact_asked_by, vocabulary
from reviewer.intake.loading import parse
from reviewer.model.advice import Advice, Branch, Reply, WeldSize
from reviewer.model.connection import Connection, DesignMethod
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


def _size(evaluation: Evaluation, *, one_of_several: bool) -> WeldSize | None:
    whole, case = evaluation.whole, evaluation.governing
    if not is_known(whole.values.get("smallest_size")):
        return None

    def text(fact: str) -> str:
        return statement(evaluation, fact, case if fact == "f_design" else whole).text

    method, applied = whole.values["design_method"], whole.values.get("ductility") == "apply"
    force, has_minimum = case.values.get("f_design"), is_known(whole.values.get("minimum_size"))
    said = f"{method}, {'with' if applied else 'without'} the factor: " if one_of_several else ""
    said += f"design force {text('f_design')}, " if is_known(force) else ""
    factored = case.values.get("D_factored") if applied else None
    if isinstance(factored, float) and factored > whole.values["D_required"]:
        said += f"{statement(evaluation, 'D_factored', case).text} for the load, but {text('D_required')} is "
        said += "enough, since the factor need not take a weld past the size that develops the plate"
    else:
        said += f"{text('D_required')} for the load"
    said += f", {text('D_target')} to develop the plate" if is_known(whole.values.get("D_target")) else ""
    said += f"; use {text('smallest_size')}" + (
        "" if has_minimum else ", or the minimum size if that is larger"
    )
    return WeldSize(
        design_method=method,
        factor_applied=applied,
        f_design=force if isinstance(force, float) else None,
        D_required=whole.values["D_required"],
        size=whole.values["smallest_size"],
        includes_minimum=has_minimum,
        text=said[0].upper() + said[1:].removesuffix(".") + ".",
    )


def _sizes(evaluation: Evaluation) -> Iterator[WeldSize]:
    """Rather than guess the design method or an open answer, give the size for each."""
    connection = evaluation.connection
    if not connection.loads:
        return
    methods = [{}] if connection.design_method else [{"design_method": arg} for arg in get_args(DesignMethod)]
    settled = evaluation.whole.values.get("ductility") in ("apply", "do_not_apply")
    answers = (
        [{}]
        if settled
        else [{"ductility": answer, "ductility_by_table": answer} for answer in ("do_not_apply", "apply")]
    )
    ways = [{**evaluation.joint.supposed, **method, **factor} for method, factor in product(methods, answers)]
    for tried in evaluate(evaluation.rules, [connection] * len(ways), ways) if ways[1:] else [evaluation]:
        if size := _size(tried, one_of_several=len(ways) > 1):
            yield size


def ask(known: Mapping[str, object], *, rules: str | Path | None = None) -> Advice:
    """Should the factor be applied, which base metal check applies, and must the weld develop the plate?

    `known` is one connection as in an input file, with anything left out. Raises InputError for a bad value.
    """
    evaluation, summary = _reviewed(known, rules)
    replies = tuple(_reply(evaluation, decision) for decision in decision_facts())
    return Advice(
        decisions=summary.decisions,
        answers=replies,
        sizes=tuple(_sizes(evaluation)),
        findings=summary.findings,
        questions=as_questions({question.fact for reply in replies for question in reply.depends_on}),
        # The size is given for each design method, so none is assumed.
        assumptions=tuple(
            assumption for assumption in summary.assumptions if assumption.fact != "design_method"
        ),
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
