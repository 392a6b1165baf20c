"""Puts each limit state of a joint's type on one side: checked, not arising, or not checked."""

from functools import lru_cache
from typing import NamedTuple

from reviewer.engine.inference.chaining import Evaluation
from reviewer.engine.inference.rulebase import RuleBase
from reviewer.engine.inference.stages import RemarkStage
from reviewer.engine.inference.state import Level, State
from reviewer.engine.results.sentences import spoken
from reviewer.engine.rules.rule import LimitState
from reviewer.reference.connection_types import limit_states_of


class Listed(NamedTuple):
    checked: tuple[str, ...]
    not_arising: tuple[str, ...]
    not_checked: tuple[str, ...]


@lru_cache(maxsize=256)
def _of_type(rules: RuleBase, kind: str | None) -> list[tuple[RemarkStage, LimitState]]:
    keys = limit_states_of(kind)
    stages = (stage for stage in rules.stages if isinstance(stage, RemarkStage))
    return [
        (stage, action)
        for stage in sorted(stages, key=lambda stage: rules.position[stage.rule])
        if isinstance(action := stage.rule.action, LimitState) and action.key in keys
    ]


def _may_arise(stage: RemarkStage, case: State) -> bool:
    """An office's rule that overrides it does not make it go away."""
    outcome = case.outcome_at(stage.index)
    return outcome.may_fire or stage.rule in outcome.matched


def limit_states(evaluation: Evaluation) -> Listed:
    """One is checked only if it was worked in every load case in which it may arise."""
    checked, not_arising, not_checked = [], [], []
    kind = evaluation.joint.values["type"]
    for stage, limit in _of_type(evaluation.rules, kind if isinstance(kind, str) else None):
        cases = evaluation.cases
        if stage.level is not Level.JOINT:
            cases = [case for case in cases if _may_arise(stage, case)]
        elif not _may_arise(stage, evaluation.joint):
            cases = []
        unworked = cases
        for fact in limit.checked_by:
            unworked = [case for case in unworked if type(case.values[fact]) is not float]
        if not cases:
            not_arising.append(limit.name)
        elif not unworked:
            checked.append(limit.name)
        else:
            reasons = limit.why_not and spoken(limit.why_not, unworked[0])
            not_checked.append(f"{limit.name}, {reasons[0].text}" if reasons else limit.name)
    return Listed(tuple(checked), tuple(not_arising), tuple(not_checked))
