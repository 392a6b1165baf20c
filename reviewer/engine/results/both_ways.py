"""Reviewing both ways: where a fact has no usual value, the joint is reviewed for each of its bounds.

If the verdict is the same, it is given with the worse figures. If not, the fact is asked for, and only what
holds either way is said in the meantime.
"""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Any, NamedTuple

from reviewer.engine.inference.chaining import Evaluation, evaluate, ratios
from reviewer.engine.inference.rulebase import RuleBase
from reviewer.engine.inference.state import State
from reviewer.engine.results.sentences import compose
from reviewer.engine.results.summary import decision_facts, summarise
from reviewer.engine.results.verdict import verdict_of
from reviewer.engine.rules.rule import BothWays
from reviewer.engine.rules.unknown import Unknown, is_known
from reviewer.engine.rules.vocabulary import fact_asked_by, vocabulary
from reviewer.fields.catalogue import questions
from reviewer.model.connection import Connection
from reviewer.model.review import (
    VERDICTS,
    Assumption,
    ConnectionReview,
    Finding,
    IfAnswered,
    Question,
    Verdict,
    worst_first,
)

Picks = Mapping[BothWays, int]  # which way each open fact is taken


class Reviewed(NamedTuple):
    """What is reported of a connection, and the evaluation that its figures come from."""

    evaluation: Evaluation
    summary: ConnectionReview


@dataclass(eq=False)
class Trial:
    picks: Picks
    evaluation: Evaluation
    summary: ConnectionReview

    def says(self, choice: BothWays) -> str:
        return compose(self.evaluation, [choice.ways[self.picks[choice]].says], self.evaluation.whole)

    def harshness(self) -> tuple[int, float, float]:
        every = [ratio for state in self.evaluation.states for ratio, _ in ratios(state, "strength")]
        return -VERDICTS.index(self.summary.verdict), max(every, default=0), sum(every)


def _next_choice(evaluation: Evaluation, picks: Picks) -> tuple[BothWays, State] | None:
    for state in evaluation.states:
        for stage in state.remarks:
            if isinstance(choice := stage.rule.action, BothWays) and choice not in picks:
                return choice, state
    return None


def _branches(evaluation: Evaluation, picks: Picks) -> Iterator[tuple[Picks, dict[str, Any] | None]]:
    """Each way on from here, with what to suppose; or with None where this evaluation is that way."""
    if (found := _next_choice(evaluation, picks)) is None:
        yield picks, None
        return
    choice, state = found
    for index, way in enumerate(choice.ways):
        held = {
            suppose.fact: state.values[suppose.same_as] if suppose.same_as else suppose.value
            for suppose in way.supposes
        }
        if held:
            yield {**picks, choice: index}, {**evaluation.joint.supposed, **held}
        else:
            yield from _branches(evaluation, {**picks, choice: index})


def trials_of(rules: RuleBase, connections: Sequence[Connection]) -> list[list[Trial]]:
    found: list[list[Trial]] = [[] for _ in connections]
    pending: list[tuple[int, Picks, dict[str, Any]]] = [(index, {}, {}) for index in range(len(connections))]
    while batch := pending:
        pending = []
        joints, supposing = [connections[index] for index, _, _ in batch], [held for _, _, held in batch]
        for (index, picks, _), evaluation in zip(batch, evaluate(rules, joints, supposing), strict=True):
            for further, held in _branches(evaluation, picks):
                if held is None:
                    found[index].append(Trial(further, evaluation, summarise(evaluation)))
                else:
                    pending.append((index, further, held))
    return found


def _identity(finding: Finding) -> Hashable:
    return finding.rule, finding.subject, finding.severity


def _raised_by_all(trials: Sequence[Trial]) -> set[Hashable]:
    return set.intersection(*({_identity(finding) for finding in trial.summary.findings} for trial in trials))


def _drop_side_remarks(trials: Sequence[Trial]) -> None:
    """A note, or a comment that is not worth asking about, stands only if every way raises it."""
    ignored = {"note"}.union(*(choice.ignoring for trial in trials for choice in trial.picks))
    common = _raised_by_all(trials)
    for trial in trials:
        summary = trial.summary
        kept = [
            finding
            for finding in summary.findings
            if finding.severity not in ignored or _identity(finding) in common
        ]
        if len(kept) < len(summary.findings):
            verdict = verdict_of(kept, summary.questions)
            trial.summary = summary.model_copy(update={"findings": tuple(kept), "verdict": verdict})


def _changing(trials: Sequence[Trial], result: Callable[[ConnectionReview], object]) -> set[BothWays]:
    """The choices that change a result by themselves."""
    found: set[BothWays] = set()
    for one, other in combinations(trials, 2):
        differing = [choice for choice, way in one.picks.items() if other.picks.get(choice, way) != way]
        if len(differing) == 1 and result(one.summary) != result(other.summary):
            found.update(differing)
    return found


def _to_ask(trials: Sequence[Trial], for_decisions: bool) -> set[BothWays]:
    asked = _changing(trials, lambda summary: summary.verdict)
    if for_decisions or all(trial.summary.verdict == "incomplete" for trial in trials):
        asked |= _changing(trials, lambda summary: summary.decisions)
    asked |= {choice for trial in trials for choice in trial.picks if choice.always_asks}
    return {choice for choice in asked if not choice.takes_worse}


def _worst(trials: Sequence[Trial]) -> Trial:
    return max(trials, key=Trial.harshness)


def _question(choice: BothWays, trials: Sequence[Trial]) -> Question:
    by_way = (
        [trial for trial in trials if trial.picks.get(choice) == way] for way in range(len(choice.ways))
    )
    outcomes = tuple(
        IfAnswered(
            answer=worst.says(choice), verdict=worst.summary.verdict, governing=worst.summary.governing
        )
        for worst in map(_worst, by_way)
    )
    telling = any(outcome.governing for outcome in outcomes)
    text = choice.question or questions()[choice.field]
    return Question(fact=choice.field, question=text, outcomes=outcomes if telling else ())


def _assumption(shown: Trial, choice: BothWays, asked: bool) -> Assumption:
    said, fact = shown.says(choice), fact_asked_by(choice.field)
    value = shown.evaluation.whole.values[fact.name] if fact else said
    why = "until that is answered" if asked else "the worse of two ways"
    why += "" if asked or choice.takes_worse else ", which give the same verdict"
    return Assumption(fact=choice.field, value=value, text=f"{said[0].upper()}{said[1:]} ({why})")


def _findings(shown: Trial, trials: Sequence[Trial], same_verdict: bool) -> Iterator[Finding]:
    """Those of every way. With one verdict, also those of some ways, each with the way that it needs."""
    common, told = _raised_by_all(trials), set()
    for trial in (shown, *trials) if same_verdict else (shown,):
        for finding in trial.summary.findings:
            identity = _identity(finding)
            if identity in common and trial is shown and identity not in told:
                yield finding
            elif identity not in common and same_verdict and identity not in told:
                needed = _changing(trials, lambda summary: identity in map(_identity, summary.findings))  # noqa: B023
                ways = " and ".join(trial.says(choice) for choice in trial.picks if choice in needed)
                is_open = not all(choice.takes_worse for choice in needed)
                proviso = f" This holds if {ways}{', which the input does not settle' * is_open}."
                yield finding.model_copy(update={"message": finding.message + proviso})
            told.add(identity)


def _reopen_decisions(shown: Trial, trials: Sequence[Trial], asked: set[BothWays]) -> dict[str, str]:
    """A decision that turns on an open question is not yet known."""
    decisions = dict(shown.summary.decisions)
    for name in decision_facts():
        if choices := asked & _changing(trials, lambda summary: summary.decisions[name]):  # noqa: B023
            decisions[name] = "unknown"
            unknown = Unknown(vocabulary()[name].values, [choice.field for choice in choices])
            for state in shown.evaluation.states:
                if is_known(state.values[name]):
                    state.values[name] = unknown
    return decisions


def _without_passing_extras(trials: Sequence[Trial]) -> Iterator[Trial]:
    """A way that the joint must also pass counts only for the failures that it adds.

    The calc did not work that way, so what is said of the calc comes from the way that it did.
    """
    for trial in trials:
        first_ways = {choice: 0 if choice.takes_worse else way for choice, way in trial.picks.items()}
        usual = next((other for other in trials if other.picks.items() <= first_ways.items()), trials[0])
        if first_ways == trial.picks:
            yield trial
        elif _failures(trial) - _failures(usual):
            own = [finding for finding in trial.summary.findings if not finding.calc_field]
            of_calc = [finding for finding in usual.summary.findings if finding.calc_field]
            trial.summary = trial.summary.model_copy(update={"findings": worst_first((*own, *of_calc))})
            yield trial


def _failures(trial: Trial) -> set[Hashable]:
    return {_identity(finding) for finding in trial.summary.findings if finding.severity == "fails"}


def _merged(trials: Sequence[Trial], for_decisions: bool) -> Reviewed:
    trials = list(_without_passing_extras(trials))
    _drop_side_remarks(trials)
    asked = _to_ask(trials, for_decisions)
    by_answers: dict[Hashable, list[Trial]] = {}
    for trial in trials:
        by_answers.setdefault(frozenset(pick for pick in trial.picks.items() if pick[0] in asked), []).append(
            trial
        )
    worst = list(map(_worst, by_answers.values()))
    shown = min(worst, key=Trial.harshness)
    summary, verdicts = shown.summary, {trial.summary.verdict for trial in worst}
    findings = worst_first(_findings(shown, trials, same_verdict=len(verdicts) == 1))
    open_questions = {question.fact: question for question in summary.questions}
    open_questions |= {choice.field: _question(choice, trials) for choice in asked}
    in_order = tuple(open_questions[field] for field in questions() if field in open_questions)
    bearing = _changing(trials, lambda summary: (summary.values, summary.decisions, summary.findings))
    assumed = {assumption.fact: assumption for assumption in summary.assumptions}
    for choice in shown.picks:
        assumed.pop(choice.field, None)
        if choice in bearing:
            assumed[choice.field] = _assumption(shown, choice, choice in asked)
    verdict: Verdict = verdict_of(findings, in_order)
    changes = {
        "verdict": verdict,
        "decisions": _reopen_decisions(shown, trials, asked),
        "findings": findings,
        "questions": in_order,
        "assumptions": tuple(assumed.values()),
    }
    return Reviewed(shown.evaluation, summary.model_copy(update=changes))


def review_both_ways(
    rules: RuleBase, connections: Sequence[Connection], *, for_decisions: bool = False
) -> list[Reviewed]:
    """With `for_decisions`, a fact is also asked for if it changes a decision and not the verdict."""
    return [
        _merged(trials, for_decisions) if trials[1:] else Reviewed(trials[0].evaluation, trials[0].summary)
        for trials in trials_of(rules, connections)
    ]
