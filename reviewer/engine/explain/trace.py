"""The trace: a graph from a connection's inputs, through rules and checks, to its decisions and findings.

Nodes have a `kind` (fact, rule or finding) and a `label`. An edge's `role` is premise (it chose the rule),
input (it went into the result), gives, or overridden.
"""

from typing import TYPE_CHECKING

import networkx as nx

from reviewer.engine.inference.chaining import Evaluation
from reviewer.engine.inference.stages import Stage
from reviewer.engine.inference.state import State
from reviewer.engine.results.sentences import statement
from reviewer.engine.results.summary import decision_facts
from reviewer.engine.rules.describe import describe_action
from reviewer.engine.rules.rule import Raise, Rule
from reviewer.engine.rules.unknown import Unknown

if TYPE_CHECKING:
    Graph = nx.DiGraph[str]
else:
    Graph = nx.DiGraph


def _in_case(name: str, state: State) -> str:
    return f"{name} [{state.name}]" if state.name else name


def fact_node(evaluation: Evaluation, fact: str, seen_from: State) -> str:
    return _in_case(fact, evaluation.home(fact, seen_from))


class _Builder:
    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self.graph = Graph(connection=evaluation.connection.id)

    def fact(self, name: str, seen_from: State) -> str:
        evaluation = self.evaluation
        state, node = evaluation.home(name, seen_from), fact_node(evaluation, name, seen_from)
        if node in self.graph:
            return node
        said, value = statement(evaluation, name, state), state.values.get(name)
        how = "unknown" if isinstance(value, Unknown) else "absent" if value is None else said.how
        self.graph.add_node(node, kind="fact", fact=name, label=said.label, value=said.text, how=how)
        stage = None if evaluation.is_supposed(name) else evaluation.rules.producers.get(name)
        if stage and said.how not in ("stated", "scanned"):
            outcome = state.outcome_at(stage.index)
            if outcome.rule:
                self.graph.add_edge(self.rule(stage, outcome.rule, state), node, role="gives")
            for waited in () if outcome.settled else outcome.waits_on:
                self.graph.add_edge(self.fact(waited, state), node, role="premise")
        elif source := evaluation.inputs.looked_up.get(name):
            self.graph.add_edge(self.fact(source, state), node, role="input")
        return node

    def _rule_node(self, rule: Rule, state: State) -> str:
        node = _in_case(f"rule {rule.id}" + (f" ({rule.subject})" if rule.subject else ""), state)
        kind = "finding" if isinstance(rule.action, Raise) else "rule"
        self.graph.add_node(
            node,
            kind=kind,
            rule=rule.id,
            label=describe_action(rule),
            because=rule.because,
            authority=rule.grounds.authority,
        )
        return node

    def rule(self, stage: Stage, rule: Rule, state: State) -> str:
        outcome, node = state.outcome_at(stage.index), self._rule_node(rule, state)
        inputs = [fact for fact in stage.drawn_from(outcome) if state.values.get(fact) is not None]
        for role, facts in (("input", inputs), ("premise", outcome.premises)):
            for fact in facts:
                self.graph.add_edge(self.fact(fact, state), node, role=role)
        for loser in outcome.matched:
            if loser in outcome.table.beats[rule] and loser.effect != rule.effect and not loser.assumes:
                self.graph.add_edge(self._rule_node(loser, state), node, role="overridden")
        return node


def trace(evaluation: Evaluation) -> Graph:
    builder = _Builder(evaluation)
    for state in evaluation.states:
        for name in decision_facts() if state in evaluation.cases else ():
            builder.fact(name, state)
        for check in state.ran:
            if check.ratio and check.call_in(state).role != "working":
                builder.fact(check.ratio, state)
        for remark in state.remarks:
            if isinstance(remark.rule.action, Raise):
                builder.rule(remark, remark.rule, state)
    return builder.graph
