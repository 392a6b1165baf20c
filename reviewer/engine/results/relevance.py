"""Which facts bore on a result, found by walking back from it. A set of facts is the bits of an int."""

from collections.abc import Iterable
from functools import cache, lru_cache

from reviewer.engine.inference.rulebase import RuleBase
from reviewer.engine.inference.stages import CheckStage, FactStage, RemarkStage, Stage
from reviewer.engine.inference.state import State
from reviewer.engine.inference.table import Outcome
from reviewer.engine.rules.rule import Raise
from reviewer.engine.rules.vocabulary import vocabulary

_ANY_RESULT = 1  # always reached, so that a stage which gives a result is always walked back from


@cache
def _bits() -> dict[str, int]:
    return {name: 2 << index for index, name in enumerate(vocabulary())}


def _as_bits(facts: Iterable[str]) -> int:
    return sum(_bits()[name] for name in set(facts))


def _is_result(stage: Stage, outcome: Outcome) -> bool:
    if isinstance(stage, CheckStage):
        return any(rule and stage.call_of(rule).role != "working" for rule in outcome.options)
    if isinstance(stage, RemarkStage):
        return stage.can_change_verdict or (isinstance(stage.rule.action, Raise) and outcome.rule is not None)
    return isinstance(stage, FactStage) and vocabulary()[stage.fact].question is not None


class _Links(dict[Outcome | None, tuple[int, int]]):
    """For each outcome, what it gives and what lies behind it."""

    def __init__(self, rules: RuleBase) -> None:
        super().__init__({None: (0, 0)})
        self._stages = {stage.table: stage for stage in rules.stages}

    def __missing__(self, outcome: Outcome) -> tuple[int, int]:
        stage = self._stages[outcome.table]
        gives = _as_bits(stage.gives) | (_ANY_RESULT if _is_result(stage, outcome) else 0)
        behind = _as_bits((*outcome.bears_on, *stage.drawn_from(outcome))) if gives else 0
        return self.setdefault(outcome, (gives if behind else 0, behind))


_links_of = lru_cache(maxsize=16)(_Links)


@lru_cache(maxsize=4096)
def _as_names(bits: int) -> tuple[str, ...]:
    return tuple(name for name, bit in _bits().items() if bits & bit)


def facts_that_bore(rules: RuleBase, states: Iterable[State]) -> tuple[str, ...]:
    """Of the inputs that a rule may assume, those that went into a result or could change one."""
    links, found = _links_of(rules), 0
    for state in states:
        reached = _ANY_RESULT
        for gives, behind in map(links.__getitem__, reversed(state.outcomes)):
            if gives & reached:
                reached |= behind
        found |= reached
    return _as_names(found & _assumable(rules))


@lru_cache(maxsize=16)
def _assumable(rules: RuleBase) -> int:
    return _as_bits(fact for fact in rules.producers if vocabulary()[fact].input)
