"""The findings that an evaluation raised, in words."""

from collections.abc import Iterator
from functools import lru_cache

from reviewer.engine.inference.chaining import Evaluation
from reviewer.engine.inference.rulebase import RuleBase
from reviewer.engine.inference.stages import CheckStage, RemarkStage, Stage
from reviewer.engine.inference.state import State
from reviewer.engine.results.sentences import compose, grounds_of
from reviewer.engine.rules.conditions import atoms_of, holds_for
from reviewer.engine.rules.rule import Raise
from reviewer.engine.rules.vocabulary import vocabulary
from reviewer.model.review import Finding, Severity
from reviewer.model.units import Unit


@lru_cache(maxsize=1024)
def _ratios_read(stage: RemarkStage) -> list[str]:
    return [fact for fact in stage.reads if vocabulary()[fact].unit is Unit.RATIO]


def _worst_ratio(stage: RemarkStage, state: State) -> float:
    return max([0.0, *(value for fact in _ratios_read(stage) if type(value := state.values[fact]) is float)])


def remarks(evaluation: Evaluation) -> dict[RemarkStage, State]:
    """Each remark once, with the load case in which it is worst."""
    found: dict[RemarkStage, State] = {}
    for state in (evaluation.joint, evaluation.governing, *evaluation.cases, evaluation.whole):
        for stage in state.remarks:
            held = found.setdefault(stage, state)
            if held is not state and _worst_ratio(stage, state) > _worst_ratio(stage, held):
                found[stage] = state
    return found


@lru_cache(maxsize=1024)
def _calc_field(rules: RuleBase, stage: Stage) -> str | None:
    """The first part of the calc block that a stage's conditions lead back to."""
    facts = [fact for rule in stage.table.rules for atom in atoms_of(rule.when) for fact in atom.facts]
    for fact in (*stage.inputs, *facts) if isinstance(stage, CheckStage) else facts:
        if fact.startswith("calc."):
            return fact
        if fact in rules.producers and (found := _calc_field(rules, rules.producers[fact])):
            return found
    return None


def _as_printed(evaluation: Evaluation, calc_field: str | None) -> str:
    """The calc's own words for a printed number, where a scan has read them."""
    scanned = evaluation.connection.scanned
    if not (scanned and calc_field and vocabulary()[calc_field].unit):
        return ""
    read = next((reading for reading in scanned.readings if reading.field == calc_field), None)
    return f" Page {read.page} reads: “{' '.join(read.passage.split())}”." if read else ""


def severity_of(action: Raise, state: State) -> Severity:
    return next(
        (severity for when, severity in action.severity_when if holds_for(when, state.values)),
        action.severity,
    )


def finding_of(evaluation: Evaluation, stage: RemarkStage, action: Raise, state: State) -> Finding:
    authority, sources = grounds_of(evaluation, stage.rule, state)
    premises = [fact for fact in state.outcome_at(stage.index).premises if vocabulary()[fact].combine]
    homes = [evaluation.home(fact, state) for fact in premises]
    load_case = state.name or (homes[0].name if homes and action.severity == "fails" else None)
    if state is evaluation.whole:
        # A finding about all the cases quotes the one that set it off, which need not be the governing one.
        case = next(
            (home for home in homes if home in evaluation.cases and home is not evaluation.governing), None
        )
        if case:
            state, load_case = evaluation.whole_as_in(case), case.name
    calc_field = _calc_field(evaluation.rules, stage)
    message = compose(evaluation, action.says, state) or f"{action.title}."
    return Finding(
        rule=stage.rule.id,
        severity=severity_of(action, state),
        message=message + _as_printed(evaluation, calc_field),
        title=action.title,
        because=stage.rule.because,
        request=compose(evaluation, action.request, state) or None,
        authority=authority,
        sources=sources,
        cause=action.cause,
        subject=stage.rule.subject,
        load_case=load_case,
        calc_field=calc_field,
    )


def silenced(evaluation: Evaluation) -> Iterator[Finding]:
    """A finding above a note that an office's rule has set aside is still mentioned."""
    rules = evaluation.rules
    for stage in rules.stages if rules.office_paths else ():
        if (
            isinstance(stage, RemarkStage)
            and isinstance(stage.rule.action, Raise)
            and stage.can_change_verdict
        ):
            outcomes = (outcome for state in evaluation.states if (outcome := state.outcomes[stage.index]))
            rivals = (
                rule for outcome in outcomes if stage.rule in outcome.matched for rule in outcome.matched
            )
            if office := next(
                (rival for rival in rivals if rival.is_office and stage.rule in rules.beats[rival]), None
            ):
                yield Finding(
                    rule=office.id,
                    severity="note",
                    title="An office rule sets a comment aside",
                    message=f"It would have been: “{stage.rule.action.title}”.",
                    because=office.because,
                    authority="office",
                    sources=office.grounds.sources,
                    cause=f"set-aside-{stage.rule.id}",
                    subject=stage.rule.subject,
                )
