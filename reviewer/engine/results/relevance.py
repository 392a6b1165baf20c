"""Which facts bore on a result, found by walking back from it."""

from functools import lru_cache

from reviewer.engine.inference.rulebase import RuleBase
from reviewer.engine.inference.stages import CheckStage, FactStage, RemarkStage, Stage
from reviewer.engine.inference.table import Outcome
from reviewer.engine.rules.rule import Raise
from reviewer.engine.rules.vocabulary import vocabulary


@lru_cache(maxsize=65536)
def _is_result(stage: Stage, outcome: Outcome) -> bool:
    if isinstance(stage, CheckStage):
        return any(rule and stage.call_of(rule).role != "working" for rule in outcome.options)
    if isinstance(stage, RemarkStage):
        return stage.can_change_verdict or (isinstance(stage.rule.action, Raise) and outcome.rule is not None)
    return isinstance(stage, FactStage) and vocabulary()[stage.fact].question is not None


@lru_cache(maxsize=65536)
def _behind(stage: Stage, outcome: Outcome) -> tuple[str, ...]:
    return (*outcome.bears_on, *stage.drawn_from(outcome))


@lru_cache(maxsize=4096)
def facts_that_bore(rules: RuleBase, outcomes: tuple[Outcome | None, ...]) -> frozenset[str]:
    """The inputs that went into a result, or whose change would change one. Like joints share the answer."""
    reached: set[str] = set()
    for stage, outcome in zip(reversed(rules.stages), reversed(outcomes), strict=True):
        if outcome and (not reached.isdisjoint(stage.gives) or _is_result(stage, outcome)):
            reached.update(_behind(stage, outcome))
    return frozenset(fact for fact in reached if vocabulary()[fact].input)
