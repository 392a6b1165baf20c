"""The steps of forward chaining. Each matches one table of rules and acts on the winner."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import compress
from operator import attrgetter
from sys import intern
from typing import Any

from reviewer.checks.pad import Pad
from reviewer.checks.registry import Check
from reviewer.engine.inference.state import Level, State
from reviewer.engine.inference.table import Outcome, Table
from reviewer.engine.rules.conditions import Values, atoms_of, getter
from reviewer.engine.rules.rule import Ask, BothWays, Conclude, Raise, Rule, Run, Suspect
from reviewer.engine.rules.unknown import Unknown, is_known
from reviewer.engine.rules.vocabulary import substitute, vocabulary

_ASKING_ROLES = ("strength", "limit", "advisory")
_MAY_FIRE = attrgetter("may_fire")


def needs_of(facts: Iterable[str], values: Values) -> set[str]:
    """The inputs that would settle those of the facts that are unknown."""
    return {need for fact in facts if type(value := values.get(fact)) is Unknown for need in value.needs}


class Stage(ABC):
    index: int
    level: Level
    is_decided_early = False
    always_runs = False  # even where none of its rules can fire

    def __init__(self, table: Table, gives: Sequence[str], also_reads: Iterable[str] = ()) -> None:
        self.table = table
        self.gives = tuple(gives)
        self.reads = tuple(
            dict.fromkeys([*(fact for atom in table.atoms for fact in atom.facts), *also_reads])
        )

    @abstractmethod
    def apply(self, states: Sequence[State]) -> None:
        """Run on many load cases or connections, so that a check can work on them all at once."""

    def decide(self, states: Sequence[State]) -> list[Outcome]:
        """Each state's outcome, which it also keeps."""
        index, outcomes = self.index, self.table.outcomes([state.values for state in states])
        for state, outcome in zip(states, outcomes, strict=True):
            state.outcomes[index] = outcome
        return outcomes

    def _acting(self, states: Sequence[State]) -> Iterator[tuple[State, Outcome]]:
        """Those in which a rule fires or may fire, each with its outcome."""
        index = self.index
        outcomes: list[Any] = (
            [state.outcomes[index] for state in states] if self.is_decided_early else self.decide(states)
        )
        return compress(zip(states, outcomes, strict=True), map(_MAY_FIRE, outcomes))

    def drawn_from(self, outcome: Outcome) -> tuple[str, ...]:
        """The facts that went into the result, apart from those that chose the rule."""
        return ()


class FactStage(Stage):
    """Concludes one fact. A conclusion beats what is stated, and that beats an assumption."""

    def __init__(self, fact: str, table: Table) -> None:
        self.fact = fact
        self._actions = {rule: rule.action for rule in table.rules if isinstance(rule.action, Conclude)}
        super().__init__(
            table, [fact], [action.same_as for action in self._actions.values() if action.same_as]
        )
        self._sources: dict[Rule | None, str | None] = {
            rule: action.same_as for rule, action in self._actions.items() if not rule.fills_gap
        }
        self.always_runs = self._is_decision = vocabulary()[fact].question is not None

    def apply(self, states: Sequence[State]) -> None:
        fact, sources = self.fact, self._sources
        for state, outcome in self._acting(states):
            values = state.values
            if source := sources.get(outcome.rule):
                values[fact] = values[source]
            else:
                values[fact] = (
                    self.value_by(outcome.rule, values) if outcome.settled else self._merge(outcome, values)
                )
        for state in states if self._is_decision else ():
            state.needs |= needs_of(self.gives, state.values)

    def value_by(self, rule: Rule | None, values: Values) -> Any:
        if rule is None:
            return values[self.fact]
        action = self._actions[rule]
        if (action.assumed or action.defers) and is_known(stated := values[self.fact]):
            return stated
        return values[action.same_as] if action.same_as else action.value

    def _merge(self, outcome: Outcome, values: Values) -> Any:
        """One answer if every way of filling the gaps leads to it, and otherwise what to ask."""
        results = [self.value_by(rule, values) for rule in outcome.options]
        unknowns = [result for result in results if type(result) is Unknown]
        if not unknowns and all(result == results[0] for result in results):
            return results[0]
        possible = {value for unknown in unknowns for value in unknown.possible}
        if vocabulary()[self.fact].values:
            possible.update(result for result in results if type(result) is not Unknown)
        return Unknown(
            possible, needs_of(outcome.waits_on, values).union(*(unknown.needs for unknown in unknowns))
        )

    def drawn_from(self, outcome: Outcome) -> tuple[str, ...]:
        return tuple(source for rule in outcome.options if rule and (source := self._actions[rule].same_as))


class SuspectStage(Stage):
    """Gathers the slips that are possible for one printed number."""

    always_runs = True

    def apply(self, states: Sequence[State]) -> None:
        for state, outcome in zip(states, self.decide(states), strict=True):
            slips = [rule.action.slip for rule in outcome.matched if isinstance(rule.action, Suspect)]
            state.values[self.gives[0]] = slips


class CheckStage(Stage):
    """Runs one check, for one subject, if a rule calls for it and its inputs are known."""

    def __init__(self, check: Check, table: Table, subjects: Mapping[str, str]) -> None:
        self.check = check
        self.inputs = tuple(intern(substitute(wanted.fact, subjects)) for wanted in check.inputs)
        self.required = tuple(
            name for name, wanted in zip(self.inputs, check.inputs, strict=True) if wanted.required
        )
        self._is_required = [wanted.required for wanted in check.inputs]
        self._arguments = getter(self.inputs)
        self._required_values = getter(self.required)
        self.fact_of = {name: intern(substitute(name, subjects)) for name in check.gives}
        self.ratio: str | None = self.fact_of.get(check.ratio or "")
        self._roles: dict[Rule | None, str] = {rule: self.call_of(rule).role for rule in table.rules}
        self._renames = any(name != fact for name, fact in self.fact_of.items())
        super().__init__(table, list(self.fact_of.values()), self.inputs)

    def apply(self, states: Sequence[State]) -> None:
        ready = self._ready(states)
        if self.check.batch or self._renames:
            for (state, _, _), results in zip(
                ready, self.check.compute([row for _, _, row in ready]), strict=True
            ):
                state.values.update({self.fact_of[name]: value for name, value in results.items()})
        # Otherwise the check writes straight into each state's facts.
        function = None if self.check.batch or self._renames else self.check.function
        pad, ratio = Pad(), self.ratio
        for state, outcome, arguments in ready:
            if function:
                pad.results = state.values
                function(pad, *arguments)
            state.ran.append(self)
            if ratio and (value := state.values[ratio]) is not None:
                state.judged.append((value, self, self._roles[outcome.rule]))

    def _ready(self, states: Sequence[State]) -> list[tuple[State, Outcome, tuple[Any, ...]]]:
        """Those in which the check can run, each with its arguments."""
        ready, arguments_in, is_required = [], self._arguments, self._is_required
        for state, outcome in self._acting(states):
            arguments, in_doubt = arguments_in(state.values), not outcome.settled
            for position, given in enumerate(arguments):
                if given is None:
                    if is_required[position]:
                        break  # its results stay absent, like the thing that it needs
                elif type(given) is Unknown:
                    in_doubt = True
            else:
                if not in_doubt:
                    ready.append((state, outcome, arguments))
                elif self._can_run_despite_gaps(state, outcome):
                    known = [None if type(given) is Unknown else given for given in arguments]
                    ready.append((state, outcome, tuple(known)))
        return ready

    def _can_run_despite_gaps(self, state: State, outcome: Outcome) -> bool:
        """If it cannot, its results become unknown."""
        if outcome.settled and Unknown not in map(type, self._required_values(state.values)):
            return True
        blocking = self.required if None not in outcome.options else ()
        needs = needs_of((*outcome.waits_on, *blocking), state.values)
        for fact in self.gives:
            possible = vocabulary()[fact].values
            state.values[fact] = Unknown(
                [*possible, None] if possible and None in outcome.options else possible, needs
            )
        if any(rule and self.call_of(rule).role in _ASKING_ROLES for rule in outcome.options):
            state.needs |= needs
        return False

    @staticmethod
    def call_of(rule: Rule) -> Run:
        assert isinstance(rule.action, Run)
        return rule.action

    def call_in(self, state: State) -> Run:
        """How a rule called this check, in a state where it ran."""
        rule = state.outcome_at(self.index).rule
        assert rule is not None
        return self.call_of(rule)

    def drawn_from(self, outcome: Outcome) -> tuple[str, ...]:
        return self.inputs if any(outcome.options) else ()


class RemarkStage(Stage):
    """Raises one finding, asks one question, or lists one thing as checked or not checked."""

    def __init__(self, rule: Rule, table: Table) -> None:
        self.rule = rule
        action = rule.action
        grounds = [fact for when, _ in rule.grounds_when for atom in atoms_of(when) for fact in atom.facts]
        self._quoted = tuple(dict.fromkeys([*action.facts(), *grounds])) if isinstance(action, Raise) else ()
        ways = action.ways if isinstance(action, BothWays) else ()
        copied = [suppose.same_as for way in ways for suppose in way.supposes if suppose.same_as]
        super().__init__(table, [], [*self._quoted, *copied])
        # A note, or a line in the list of what is not checked, is not worth a question.
        self.can_change_verdict = isinstance(action, Ask) or (
            isinstance(action, Raise) and action.severities != {"note"}
        )

    def apply(self, states: Sequence[State]) -> None:
        for state, outcome in self._acting(states):
            if outcome.rule is not None:
                state.remarks.append(self)
            elif self.can_change_verdict:
                state.needs |= needs_of(outcome.waits_on, state.values)

    def drawn_from(self, outcome: Outcome) -> tuple[str, ...]:
        return self._quoted if outcome.rule else ()
