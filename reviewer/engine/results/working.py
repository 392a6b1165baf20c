"""Gathers what a memo shows of one connection beyond its findings."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from reviewer.engine.inference.chaining import Evaluation, ratios
from reviewer.engine.inference.inputs import load_name
from reviewer.engine.results.answers import answers
from reviewer.engine.results.check_steps import worked_checks
from reviewer.engine.results.relevance import facts_that_bore
from reviewer.engine.results.sentences import statement, value_text
from reviewer.engine.rules.rule import Suspect
from reviewer.engine.rules.unknown import is_known
from reviewer.engine.rules.vocabulary import vocabulary
from reviewer.model.working import Comparison, LoadCaseResult, MethodResult, Misprint, Statement, Working
from reviewer.reference.files import read_knowledge

# What the calc did or printed, beside the fact of ours that it should agree with.
_COMPARED = (
    ("Ductility factor", "calc.ductility_factor", "ductility"),
    ("Check of the element", "calc.element_check", "base_metal_element"),
    ("Check of the support", "calc.support_check", "base_metal_support"),
    ("Capacity weld", "calc.capacity_rule", "capacity_weld"),
    ("Weld size required", "calc.D_required", "D_like_calcs"),
    ("Weld ratio", "calc.weld_ratio", "weld_ratio"),
    ("Minimum thickness, element", "calc.t_min_element", "t_min_like_calcs_element"),
    ("Minimum thickness, support", "calc.t_min_support", "t_min_like_calcs_support"),
)


@cache
def misprints() -> list[dict[str, Any]]:
    return list(read_knowledge("misprints.yaml"))


def _givens(evaluation: Evaluation) -> Iterator[Statement]:
    whole = evaluation.whole
    bore = facts_that_bore(evaluation.rules, [whole])
    facts = [
        fact.name
        for fact in vocabulary().values()
        if fact.describes_joint and is_known(whole.values.get(fact.name))
    ]
    sections = {"element": 1, "support": 2, "weld": 3, "frame": 4}
    named = [name for name in facts if name.endswith(("element.shape", "support.shape", ".part"))]
    for name in sorted(facts, key=lambda name: (sections.get(name.partition(".")[0], 0), name not in named)):
        said = statement(evaluation, name, whole)
        if said.how != "assumed" or name in bore or name not in evaluation.rules.producers:
            yield said


def _load_cases(evaluation: Evaluation) -> Iterator[LoadCaseResult]:
    for index, (load, case) in enumerate(zip(evaluation.connection.loads, evaluation.cases, strict=False)):
        ductility, ratio = case.values.get("ductility"), case.values.get("weld_ratio")
        yield LoadCaseResult(
            name=load_name(load, index),
            ductility=ductility if isinstance(ductility, str) else "unknown",
            weld_ratio=ratio if isinstance(ratio, float) else None,
            largest_ratio=max((ratio for ratio, _ in ratios(case, "strength")), default=None),
            governs=case is evaluation.governing,
        )


def _methods(evaluation: Evaluation) -> Iterator[MethodResult]:
    values = evaluation.governing.values
    for method, label in vocabulary()["weld.method"].values.items():
        ratio, chosen = values.get(f"ratio_{method}"), values.get("weld.method") == method
        tried = evaluation.rules.producers[f"D_{method}"] in evaluation.governing.ran
        if isinstance(ratio, float) or (tried and ratio is None):
            yield MethodResult(method, label, ratio, chosen)


def _comparisons(evaluation: Evaluation) -> Iterator[Comparison]:
    values, system = evaluation.whole.values, evaluation.connection.units

    def text(name: str) -> str:
        return value_text(vocabulary()[name], values.get(name), system)

    for label, theirs, ours in _COMPARED:
        if not is_known(values.get(theirs)):
            continue
        printed, remark = theirs.replace("calc.", "printed."), ""
        # Under forces that the calc did not use, its numbers are not expected to follow.
        if not values.get("worked_forces_are_tried") and is_known(status := values.get(f"{printed}.status")):
            remark = text(f"{printed}.status").capitalize()
            remark += f", which gives {text(f'{printed}.expected')}" if status == "slip" else ""
        calc = text(theirs)
        if ours == "ductility":
            on = f" on {text('calc.ductility_on')}" if values.get("calc.ductility_on") else ""
            calc = calc + on if values.get("calc_has_factor") else "none"
        yield Comparison(label, calc, text(ours), remark)


def _misprints(evaluation: Evaluation) -> Iterator[Misprint]:
    outcomes = {outcome for state in evaluation.states for outcome in state.outcomes if outcome}
    fired = {
        outcome.rule.id
        for outcome in outcomes
        if outcome.rule and not isinstance(outcome.rule.action, Suspect)
    }
    overridden = {
        rule.id
        for outcome in outcomes
        if outcome.rule
        for rule in outcome.matched
        if rule.effect != outcome.rule.effect
    }
    for entry in misprints():
        if not (overridden if entry.get("only_when_overridden") else fired).isdisjoint(entry["bears_on"]):
            yield Misprint(entry["publication"], entry["place"], entry["prints"], entry["use"])


def working_of(evaluation: Evaluation) -> Working:
    states = (evaluation.whole, evaluation.governing)
    facts = {name: value for state in states for name, value in state.values.items() if is_known(value)}
    del facts["load_cases"]
    return Working(
        connection=evaluation.connection,
        givens=tuple(_givens(evaluation)),
        load_cases=tuple(_load_cases(evaluation)),
        answers=answers(evaluation),
        checks=worked_checks(evaluation),
        methods=tuple(_methods(evaluation)),
        comparisons=tuple(_comparisons(evaluation)),
        misprints=tuple(_misprints(evaluation)),
        facts=facts,
    )
