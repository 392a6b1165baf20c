"""Forward chaining over whole connections: the joint, then each load case, then the cases combined."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import compress, repeat
from typing import Any

from reviewer.engine.inference.inputs import joint_inputs, load_inputs, load_name
from reviewer.engine.inference.look_ups import Inputs
from reviewer.engine.inference.plan import planner_of
from reviewer.engine.inference.rulebase import RuleBase
from reviewer.engine.inference.stages import CheckStage
from reviewer.engine.inference.state import Level, State
from reviewer.engine.rules.unknown import Unknown, is_known
from reviewer.engine.rules.vocabulary import Fact, vocabulary
from reviewer.model.connection import Connection
from reviewer.model.working import How
from reviewer.reference.files import read_knowledge


@dataclass(eq=False)
class Evaluation:
    """Everything that the rules made of one connection."""

    rules: RuleBase
    connection: Connection
    inputs: Inputs
    joint: State
    cases: list[State] = field(default_factory=list)
    governing: State = field(init=False)
    whole: State = field(init=False)
    taken_from: dict[str, State] = field(default_factory=dict)  # where that is not the governing case

    @property
    def states(self) -> tuple[State, ...]:
        return (self.joint, *self.cases, self.whole)

    def home(self, fact: str, seen_from: State) -> State:
        """The state in which a fact got the value that `seen_from` has for it."""
        level = self.rules.level_of(fact)
        if level is Level.JOINT:
            return self.joint
        if level is Level.CONNECTION or seen_from is not self.whole:
            return seen_from
        return self.taken_from.get(fact, self.governing)

    def whole_as_in(self, case: State) -> State:
        """The cases combined, with this one's own figures in place of the governing one's."""
        stages = self.rules.at_level[Level.LOAD]
        own = [fact for stage in stages for fact in stage.gives if not vocabulary()[fact].combine]
        outcomes = [
            mine or combined for mine, combined in zip(case.outcomes, self.whole.outcomes, strict=True)
        ]
        return State(self.whole.values | {fact: case.values[fact] for fact in own}, outcomes)

    def is_supposed(self, fact: str) -> bool:
        """Whether it is held at a value that the input does not give."""
        supposed = self.joint.supposed
        return fact in supposed and supposed[fact] != self.inputs.values.get(fact)

    def how(self, fact: str, state: State) -> How:
        stage = self.rules.producers.get(fact)
        if self.is_supposed(fact):
            return "assumed"
        if isinstance(stage, CheckStage):
            return "computed"
        options = self.home(fact, state).outcome_at(stage.index).options if stage else ()
        if any(rule and not rule.fills_gap for rule in options):
            return "concluded"
        if stage and not is_known(self.inputs.values.get(fact)):
            return "assumed"
        if fact in self.inputs.looked_up:
            return "computed"
        scanned = self.connection.scanned
        if scanned and not scanned.confirmed:
            path = vocabulary()[fact].outside_name
            if any(reading.field.replace(".0.", ".") == path for reading in scanned.readings):
                return "scanned"
        return "stated"


def ratios(state: State, role: str) -> list[tuple[float, CheckStage]]:
    """The ratio of each check that ran in this state in that role."""
    return [(ratio, stage) for ratio, stage, its_role in state.judged if its_role == role]


@cache
def _governs_by() -> list[str]:
    return list(read_knowledge("load_cases.yaml")["governs_by"])


def _severity(case: State) -> tuple[float, float]:
    size = next((value for fact in _governs_by() if type(value := case.values[fact]) is float), 0.0)
    return size, max((ratio for ratio, _ in ratios(case, "strength")), default=0.0)


@cache
def _combined_facts() -> list[Fact]:
    return [fact for fact in vocabulary().values() if fact.combine]


def _rank(fact: Fact, value: Any) -> float:
    """Higher wins. An unknown beats all but a value that nothing could beat."""
    if type(value) is float:
        return value
    if value is None:
        return float("-inf")
    if isinstance(fact.combine, list):
        return -0.5 if type(value) is Unknown else -fact.combine.index(value)
    return float("inf") if type(value) is Unknown else float(value)


def _combine(evaluation: Evaluation) -> None:
    cases = evaluation.cases
    evaluation.governing = governing = max(cases, key=_severity) if len(cases) > 1 else cases[0]
    whole = evaluation.whole = governing.branch(None, {"load_cases": [case.values for case in cases]})
    for case in (case for case in cases if case is not governing):
        for fact in _combined_facts():
            name = fact.name
            value, held = case.values[name], whole.values[name]
            if value is not held and _rank(fact, value) > _rank(fact, held):
                whole.values[name] = value
                evaluation.taken_from[name] = case


def _chain(rules: RuleBase, level: Level, states: Sequence[State]) -> None:
    supposing = [state for state in states if state.supposed]
    # For each stage, whether each state runs it.
    runs = list(zip(*(state.runs for state in states), strict=True))
    for stage in rules.at_level[level] if states else ():
        if running := list(compress(states, runs[stage.index])):
            stage.apply(running)
            for state in supposing:
                state.values.update(state.supposed)
    for stage in rules.decided_early if states and level is Level.JOINT else ():
        stage.decide(list(compress(states, runs[stage.index])))


def evaluate(
    rules: RuleBase, connections: Sequence[Connection], supposing: Sequence[Mapping[str, Any]] = ()
) -> list[Evaluation]:
    """Run the rules on several connections in step, so that their load cases can be solved together.

    `supposing` has, for each connection, facts to hold at a value whatever the rules conclude.
    """
    evaluations = []
    for connection, supposed in zip(connections, supposing or repeat({}), strict=False):
        inputs = joint_inputs(connection)
        values = {**inputs.values, **supposed}
        plan = planner_of(rules).plan(values, supposed)
        joint = State(values, list(plan.outcomes), plan.runs, supposed=supposed)
        evaluations.append(Evaluation(rules, connection, inputs, joint))
    _chain(rules, Level.JOINT, [evaluation.joint for evaluation in evaluations])
    for evaluation in evaluations:
        loads = evaluation.connection.loads
        evaluation.cases = [
            evaluation.joint.branch(
                load_name(load, index) if len(loads) > 1 else None,
                load_inputs(load, evaluation.connection.type),
            )
            for index, load in enumerate(loads)
        ] or [evaluation.joint.branch(None, {})]
    _chain(rules, Level.LOAD, [case for evaluation in evaluations for case in evaluation.cases])
    for evaluation in evaluations:
        _combine(evaluation)
    _chain(rules, Level.CONNECTION, [evaluation.whole for evaluation in evaluations])
    return evaluations
