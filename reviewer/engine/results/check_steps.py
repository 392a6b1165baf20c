"""The checks of one connection, worked again on a pad that keeps every step."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from reviewer.checks.pad import Notation, WorkedPad, passes
from reviewer.checks.terms import Term
from reviewer.engine.inference.chaining import Evaluation
from reviewer.engine.inference.stages import CheckStage, RemarkStage
from reviewer.engine.inference.state import State
from reviewer.engine.results.findings import remarks, severity_of
from reviewer.engine.results.sentences import deciding_rule, grounds_of, spoken
from reviewer.engine.results.verdict import governing_check
from reviewer.engine.rules.rule import Conclude, Raise
from reviewer.engine.rules.unknown import is_known
from reviewer.engine.rules.vocabulary import vocabulary
from reviewer.model.formula import Number, Step, Symbol
from reviewer.model.units import Unit
from reviewer.model.working import WorkedCheck


def _origin(evaluation: Evaluation, fact: str, state: State) -> tuple[str, bool]:
    """The fact that this one is a copy of, so that a number keeps one symbol; and whether it is exact."""
    rule = deciding_rule(evaluation, fact, state)
    if rule and isinstance(rule.action, Conclude) and not rule.fills_gap:
        if rule.action.same_as:
            return _origin(evaluation, rule.action.same_as, state)
        return fact, True
    stage = evaluation.rules.producers.get(fact)
    if isinstance(stage, CheckStage):
        # A check that leaves a number as it found it writes no step, and so gives it no new symbol.
        home = evaluation.home(fact, state)
        same = [
            name
            for name in (*stage.inputs, *stage.gives)
            if name != fact and vocabulary()[name].symbol and home.values[name] == home.values[fact]
        ]
        written = {step.result.name for step in steps_of(evaluation, stage, home)} if same else set()
        for name in same if vocabulary()[fact].symbol not in written else ():
            if name in stage.inputs:
                return _origin(evaluation, name, home)
            if vocabulary()[name].symbol in written:
                return name, False
    return fact, vocabulary()[fact].exact


def _argument(evaluation: Evaluation, name: str, state: State) -> Any:
    value, fact = state.values[name], vocabulary()[name]
    if not is_known(value):
        return None
    if fact.unit is None:
        return value
    origin, exact = _origin(evaluation, name, state)
    symbol = vocabulary()[origin].symbol or fact.symbol
    return Term(value, Symbol(symbol, float(value), fact.unit, exact) if symbol else Number(value, fact.unit))


def steps_of(evaluation: Evaluation, stage: CheckStage, state: State) -> tuple[Step, ...]:
    if stage.check.batch:
        return ()
    facts = {name: vocabulary()[fact] for name, fact in stage.fact_of.items()}
    pad = WorkedPad(
        {
            name: Notation(fact.symbol or name, fact.unit or Unit.NUMBER, fact.step or fact.label, fact.exact)
            for name, fact in facts.items()
        }
    )
    stage.check.function(pad, *(_argument(evaluation, name, state) for name in stage.inputs))
    return tuple(pad.steps)


def _worked(evaluation: Evaluation, stage: CheckStage, state: State, *, decisive: bool) -> WorkedCheck:
    rule, call = state.outcome_at(stage.index).rule, stage.call_in(state)
    assert rule is not None
    ratio = state.values.get(stage.ratio or "")
    judged = ratio is not None and call.role in ("strength", "limit", "advisory")
    authority, sources = grounds_of(evaluation, rule, state)
    return WorkedCheck(
        name=stage.check.name,
        title=call.title,
        leads_into=call.leads_into,
        role=call.role,
        because=rule.because,
        authority=authority,
        sources=sources,
        steps=steps_of(evaluation, stage, state),
        ratio=ratio,
        passes=passes(ratio) if judged and ratio is not None else None,
        load_case=state.name,
        decisive=decisive,
    )


Run = tuple[CheckStage, State]


class _Reading:
    """Checks in the order that a reader needs them: each after the working that it draws on."""

    def __init__(self, evaluation: Evaluation, drawn_on: dict[Run, list[str]]) -> None:
        self._evaluation = evaluation
        self._drawn_on = drawn_on  # slow to find, so one connection's readings share it
        self._seen: set[tuple[object, State]] = set()

    def check(self, stage: CheckStage, state: State) -> Iterator[Run]:
        if (stage, state) in self._seen or stage not in state.ran:
            return
        self._seen.add((stage, state))
        if (stage, state) not in self._drawn_on:
            self._drawn_on[stage, state] = [
                fact for fact in stage.inputs if fact in stage.required or self._shows_in(fact, stage, state)
            ]
        for fact in self._drawn_on[stage, state]:
            yield from self.fact(fact, state)
        yield stage, state

    def _shows_in(self, fact: str, stage: CheckStage, state: State) -> bool:
        """Whether an optional input was needed for the steps that were taken."""
        without = State({**state.values, fact: None}, state.outcomes)
        evaluation = self._evaluation
        return is_known(state.values.get(fact)) and steps_of(evaluation, stage, without) != steps_of(
            evaluation, stage, state
        )

    def fact(self, name: str, seen_from: State) -> Iterator[Run]:
        stage, state = self._evaluation.rules.producers.get(name), self._evaluation.home(name, seen_from)
        if isinstance(stage, CheckStage):
            yield from self.check(stage, state)
        elif stage and (name, state) not in self._seen:
            self._seen.add((name, state))
            for source in stage.drawn_from(state.outcome_at(stage.index)):
                yield from self.fact(source, state)


def _worst_case(evaluation: Evaluation, stage: CheckStage) -> State | None:
    """Where a check is shown: in the load case that is worst for it, or else in the governing one."""
    states = (evaluation.joint, evaluation.governing, *evaluation.cases, evaluation.whole)
    ran = [state for state in states if stage in state.ran and stage.call_in(state).role != "working"]
    if stage.ratio:  # a check with nothing to carry is shown only where another one needs it
        ran = [state for state in ran if state.values.get(stage.ratio) != 0]
    else:
        ran = [state for state in ran if state not in evaluation.cases or state is evaluation.governing]
    return max(ran, key=lambda state: state.values.get(stage.ratio or "") or 0, default=None)


def _also_relied_on(evaluation: Evaluation) -> Iterator[tuple[str, State]]:
    """Results that an answer or a finding quotes, and that no check which is shown may have needed."""
    for name in vocabulary():
        if vocabulary()[name].explain and evaluation.whole.values.get(name) is True:
            home = evaluation.home(name, evaluation.whole)
            premises = home.outcome_at(evaluation.rules.producers[name].index).premises
            yield from ((fact, home) for fact in premises)
    for stage, state in remarks(evaluation).items():
        yield from ((fact, state) for fact in _quoted(stage, state))


def _quoted(stage: RemarkStage, state: State) -> list[str]:
    said = spoken(action.says, state) if isinstance(action := stage.rule.action, Raise) else ()
    return [fact for sentence in said for fact in sentence.names if vocabulary()[fact].symbol]


def _decisive(evaluation: Evaluation, shown: list[Run], reading: _Reading) -> Iterator[Run]:
    governing = governing_check(evaluation)
    for stage, state in shown:
        call, ratio = stage.call_in(state), state.values.get(stage.ratio or "")
        fails = call.role in ("strength", "limit") and ratio is not None and not passes(ratio)
        if fails or (governing and (call.title, ratio) == (governing.check, governing.ratio)):
            yield from reading.check(stage, state)
    for remark, state in remarks(evaluation).items():
        action = remark.rule.action
        if isinstance(action, Raise) and severity_of(action, state) != "note":
            for fact in (*state.outcome_at(remark.index).premises, *_quoted(remark, state)):
                yield from reading.fact(fact, state)


def worked_checks(evaluation: Evaluation) -> tuple[WorkedCheck, ...]:
    drawn_on: dict[Run, list[str]] = {}
    reading = _Reading(evaluation, drawn_on)
    shown: list[Run] = []
    for stage in evaluation.rules.checks_in_reading_order:
        if state := _worst_case(evaluation, stage):
            shown.extend(reading.check(stage, state))
    for fact, state in _also_relied_on(evaluation):
        shown.extend(reading.fact(fact, state))
    decisive = set(_decisive(evaluation, shown, _Reading(evaluation, drawn_on)))
    worked = (_worked(evaluation, *run, decisive=run in decisive) for run in shown)
    return tuple(_joined([check for check in worked if check.steps]))


def _joined(checks: list[WorkedCheck]) -> Iterator[WorkedCheck]:
    """Working that only leads into the next check is shown as part of it."""
    held: WorkedCheck | None = None
    for check in checks:
        if held and held.leads_into == check.name:
            held = replace(
                held,
                leads_into=None,
                steps=held.steps + check.steps,
                role=check.role,
                ratio=check.ratio,
                passes=check.passes,
                decisive=held.decisive or check.decisive,
            )
            continue
        if held:
            yield held
        held = check
    if held:
        yield held
