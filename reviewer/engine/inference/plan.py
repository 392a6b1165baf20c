"""Which stages are worth running on a joint, going by its type and by what its input leaves out."""

from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from operator import is_
from typing import Any, NamedTuple

from reviewer.engine.inference.inputs import nothing_known
from reviewer.engine.inference.rulebase import RuleBase
from reviewer.engine.inference.stages import CheckStage, FactStage, Stage
from reviewer.engine.inference.table import Outcome
from reviewer.engine.rules.conditions import Values, getter
from reviewer.engine.rules.vocabulary import vocabulary


class Plan(NamedTuple):
    runs: Sequence[bool]  # by stage index
    outcomes: Sequence[Outcome | None]  # of the stages that need not run


class Planner:
    """Joints that differ only in their numbers share a plan."""

    def __init__(self, rules: RuleBase) -> None:
        self._rules = rules
        supplied = [
            fact
            for fact in vocabulary().values()
            if fact.name not in rules.producers and fact.scope != "load" and fact.name != "load_cases"
        ]
        self._choices = [fact.name for fact in supplied if fact.values]
        self._others = [fact.name for fact in supplied if not fact.values]
        self._choices_in, self._others_in = getter(self._choices), getter(self._others)
        self._left_out = self._others_in(nothing_known())
        self._plan: Callable[..., Plan] = lru_cache(maxsize=1024)(self._make)

    def plan(self, values: Values, supposed: Mapping[str, Any]) -> Plan:
        left_out = tuple(map(is_, self._others_in(values), self._left_out))
        return self._plan(self._choices_in(values), left_out, frozenset(supposed))

    def _make(self, choices: tuple[Any, ...], left_out: tuple[bool, ...], supposed: frozenset[str]) -> Plan:
        fixed = dict(zip(self._choices, choices, strict=True))
        fixed |= {
            name: nothing_known()[name]
            for name, missing in zip(self._others, left_out, strict=True)
            if missing
        }
        runs = []
        for stage in self._rules.stages:
            runs.append(stage.always_runs or stage.table.may_fire(fixed))
            given = _fixed_by(stage, fixed, runs=runs[-1])
            fixed |= {name: value for name, value in given.items() if name not in supposed}
        stages = zip(self._rules.stages, runs, strict=True)
        return Plan(runs, [None if does_run else stage.table.idle for stage, does_run in stages])


def _fixed_by(stage: Stage, fixed: Values, *, runs: bool) -> dict[str, Any]:
    """The facts of a stage whose values are already certain."""
    starved = isinstance(stage, CheckStage) and None in (fixed.get(name, ...) for name in stage.required)
    if starved or not runs:
        return {name: nothing_known()[name] for name in stage.gives if not vocabulary()[name].input}
    if (
        isinstance(stage, FactStage)
        and not vocabulary()[stage.fact].input
        and fixed.keys() >= set(stage.reads)
    ):
        (outcome,) = stage.table.outcomes([fixed])
        return {stage.fact: stage.value_by(outcome.rule, fixed)} if outcome.rule else {}
    return {}


planner_of = lru_cache(maxsize=16)(Planner)
