"""What the decisions would be if one fact were different."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from reviewer.engine.inference.chaining import Evaluation, evaluate
from reviewer.engine.results.summary import decision_facts
from reviewer.engine.rules.unknown import is_known
from reviewer.engine.rules.vocabulary import Fact, fact_asked_by, vocabulary
from reviewer.fields.catalogue import questions


class Supposition(NamedTuple):
    fact: Fact
    value: Any
    evaluation: Evaluation

    def decision(self, name: str) -> Any:
        return self.evaluation.whole.values.get(name)


def suppose(evaluation: Evaluation, facts: Iterable[Fact]) -> list[Supposition]:
    """Review the connection again for every other value of each fact."""
    now = evaluation.whole.values
    trials = [(fact, value) for fact in facts for value in fact.values if value != now.get(fact.name)]
    connections = [evaluation.connection] * len(trials)
    held = evaluation.joint.supposed
    results = evaluate(evaluation.rules, connections, [{**held, fact.name: value} for fact, value in trials])
    return [Supposition(fact, value, result) for (fact, value), result in zip(trials, results, strict=True)]


def _behind(evaluation: Evaluation, decision: str) -> set[str]:
    reached = {decision}
    for stage in reversed(evaluation.rules.stages):
        if not reached.isdisjoint(stage.gives):
            reached.update(stage.reads)
    return reached


def single_changes(evaluation: Evaluation) -> dict[str, list[Supposition]]:
    """For each decision, the single known facts that would change it."""
    now = evaluation.whole.values
    behind = set().union(*(_behind(evaluation, name) for name in decision_facts()))
    candidates = [
        fact
        for fact in vocabulary().values()
        if fact.name in behind
        and is_known(now.get(fact.name))
        and (fact.explain or (fact.input in questions() and fact_asked_by(fact.input) is fact))
    ]
    trials = suppose(evaluation, candidates)
    return {
        name: [trial for trial in trials if trial.decision(name) != now.get(name)]
        for name in decision_facts()
    }
