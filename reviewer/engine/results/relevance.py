"""Which facts bore on a result, found by walking back from it. A set of facts is the bits of an int."""

from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from itertools import compress

from reviewer.engine.inference.rulebase import RuleBase
from reviewer.engine.inference.stages import CheckStage, FactStage, RemarkStage, Stage
from reviewer.engine.inference.state import Level, State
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


class _Links(dict[Outcome | None, tuple[int, int] | None]):
    """For each outcome, what it gives and what lies behind it."""

    def __init__(self, rules: RuleBase) -> None:
        super().__init__({None: None})
        self._stages = {stage.table: stage for stage in rules.stages}

    def __missing__(self, outcome: Outcome) -> tuple[int, int] | None:
        stage = self._stages[outcome.table]
        gives = _as_bits(stage.gives) | (_ANY_RESULT if _is_result(stage, outcome) else 0)
        behind = _as_bits((*outcome.bears_on, *stage.drawn_from(outcome))) if gives else 0
        return self.setdefault(outcome, (gives, behind) if behind else None)


_links_of = lru_cache(maxsize=16)(_Links)


@lru_cache(maxsize=4096)
def _as_names(bits: int) -> tuple[str, ...]:
    return tuple(name for name, bit in _bits().items() if bits & bit)


@lru_cache(maxsize=2048)
def _reached(rules: RuleBase, outcomes: tuple[Outcome | None, ...], reached: int) -> int:
    for gives, behind in filter(None, map(_links_of(rules).__getitem__, reversed(outcomes))):
        if gives & reached:
            reached |= behind
    return reached


def _walk_back(rules: RuleBase, state: State, stages: slice, reached: int) -> int:
    return _reached(rules, tuple(compress(state.outcomes[stages], state.runs[stages])), reached)


def facts_that_bore(rules: RuleBase, states: Sequence[State]) -> tuple[str, ...]:
    """Of the inputs that a rule may assume, those that went into a result or could change one.

    The states are of one joint, so they share the stages that come before the load cases.
    """
    shared, found = len(rules.at_level[Level.JOINT]), _ANY_RESULT
    for state in states:
        found |= _walk_back(rules, state, slice(shared, None), _ANY_RESULT)
    return _as_names(_walk_back(rules, states[0], slice(shared), found) & _assumable(rules))


@lru_cache(maxsize=16)
def _assumable(rules: RuleBase) -> int:
    return _as_bits(fact for fact in rules.producers if vocabulary()[fact].input)
