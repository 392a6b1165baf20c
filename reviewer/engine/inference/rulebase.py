"""The rule base: every rule, checked, and sorted into the order in which it can run."""

import hashlib
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

from reviewer.common.problems import InputError, Problem
from reviewer.engine.inference.matchers import MATCHERS, Matcher, MatcherName, choose_matcher
from reviewer.engine.inference.stages import CheckStage, FactStage, RemarkStage, Stage, SuspectStage
from reviewer.engine.inference.state import Level
from reviewer.engine.inference.table import Table
from reviewer.engine.rules.checks import CHECKS
from reviewer.engine.rules.files import office_entries, own_entries, own_paths, rule_paths, rules_from
from reviewer.engine.rules.precedence import by_target, fault, is_question, precedence
from reviewer.engine.rules.rule import BothWays, Conclude, Rule, Run, Suspect
from reviewer.engine.rules.vocabulary import vocabulary
from reviewer.reference.files import KNOWLEDGE, read_knowledge

_LEVEL_OF_SCOPE = {None: Level.JOINT, "load": Level.LOAD, "connection": Level.CONNECTION}


def _stages(rules: Sequence[Rule], beats: dict[Rule, set[Rule]], matcher: Matcher) -> Iterator[Stage]:
    groups = by_target(rules)
    overriding = [rule for rule in rules if beats[rule]]
    for group in groups.values():
        first = group[0]
        match first.action:
            case Suspect(fact=fact):
                yield SuspectStage(Table(group, beats, matcher), [fact])
            case Conclude(fact=fact):
                yield FactStage(fact, Table(group, beats, matcher))
            case Run(check=name):
                yield CheckStage(CHECKS[name], Table(group, beats, matcher), first.subjects)
            case _:
                rivals = [rule for rule in overriding if first in beats[rule]]
                if is_question(first) and not first.is_office:
                    rivals = [rule for rule in rivals if not rule.is_office]
                yield RemarkStage(first, Table(group, beats, matcher, rivals))
    for spec in vocabulary().values():
        if spec.reread:
            group = groups["fact", spec.reread["fact"], None]
            kept = [rule for rule in group if rule.id not in spec.reread["without"]]
            yield FactStage(spec.name, Table(kept, beats, matcher))


def _producers(stages: Sequence[Stage], problems: list[Problem]) -> dict[str, Stage]:
    producers: dict[str, Stage] = {}
    for stage in stages:
        rule = stage.table.rules[-1]
        for fact in (fact for fact in (*stage.gives, *stage.reads) if fact not in vocabulary()):
            cure = "is a 'for' missing?" if "$" in fact else "declare it in knowledge/facts/"
            problems.append(fault(rule, f"its check names {fact}, which is no fact; {cure}"))
        for fact in stage.gives:
            if producers.setdefault(fact, stage) is not stage:
                problems.append(fault(rule, f"{fact} is computed by a check, so no rule can conclude it"))
    actions = (stage.table.rules[0].action for stage in stages)
    ways = (way for action in actions if isinstance(action, BothWays) for way in action.ways)
    given = producers.keys() | {suppose.fact for way in ways for suppose in way.supposes}
    for stage in stages:
        for fact in stage.reads:
            if fact in vocabulary() and fact not in given and not vocabulary()[fact].input:
                problems.append(fault(stage.table.rules[-1], f"nothing concludes or computes {fact}"))
    return producers


def _in_order(stages: Sequence[Stage], producers: dict[str, Stage]) -> list[Stage]:
    """Each stage after all that it reads, and otherwise as the files have them."""
    before = {stage: [producers[fact] for fact in stage.reads if fact in producers] for stage in stages}
    try:
        ordered = list(TopologicalSorter(before).static_order())
    except CycleError as error:
        circle: list[Stage] = error.args[1]
        rule = max((rule for stage in circle for rule in stage.table.rules), key=lambda rule: rule.is_office)
        names = " → ".join(stage.gives[0] for stage in circle)
        raise InputError([fault(rule, f"these facts depend on each other in a circle: {names}")]) from None
    for stage in ordered:
        scopes = (_LEVEL_OF_SCOPE[vocabulary()[fact].scope] for fact in (*stage.reads, *stage.gives))
        stage.level = max([Level.JOINT, *scopes, *(earlier.level for earlier in before[stage])])
    return sorted(ordered, key=lambda stage: stage.level)


def _late_decisions(stages: Sequence[Stage]) -> Iterator[Problem]:
    """A weld is sized load case by load case, before the calc is looked at."""
    for stage in stages:
        if stage.level is Level.CONNECTION and isinstance(stage, FactStage):
            spec = vocabulary()[stage.fact]
            office = [rule for rule in stage.table.rules if rule.is_office]
            if office and (spec.combine or spec.input):
                message = f"{stage.fact} is settled for each load case, so it cannot depend on the calc"
                yield fault(office[-1], message)


class RuleBase:
    def __init__(
        self,
        rules: Sequence[Rule],
        beats: dict[Rule, set[Rule]],
        paths: Sequence[Path],
        office_paths: Sequence[Path],
        matcher: MatcherName,
    ) -> None:
        self.rules, self.beats, self.matcher = rules, beats, matcher
        self.office_paths = tuple(office_paths)
        self._paths = tuple(paths)
        self.position = {rule: index for index, rule in enumerate(rules)}
        problems: list[Problem] = []
        stages = list(_stages(rules, beats, MATCHERS[matcher]))
        self.producers = _producers(stages, problems)
        _refuse(problems)
        self.stages = _in_order(stages, self.producers)
        _refuse(list(_late_decisions(self.stages)))
        for index, stage in enumerate(self.stages):
            stage.index = index
        self.at_level = {level: [stage for stage in self.stages if stage.level is level] for level in Level}
        # Where the joint alone decides a stage, that is done once, and not for each load case.
        self.decided_early = [
            stage
            for stage in self.at_level[Level.LOAD]
            if all(self.level_of(fact) is Level.JOINT for atom in stage.table.atoms for fact in atom.facts)
        ]
        for stage in self.decided_early:
            stage.is_decided_early = True

    def level_of(self, fact: str) -> Level:
        stage = self.producers.get(fact)
        return stage.level if stage else _LEVEL_OF_SCOPE[vocabulary()[fact].scope]

    def without(self, dropped: frozenset[Rule]) -> "RuleBase":
        kept = [rule for rule in self.rules if rule not in dropped]
        beats = {rule: self.beats[rule] - dropped for rule in kept}
        return RuleBase(kept, beats, self._paths, self.office_paths, self.matcher)

    @cached_property
    def checks_in_reading_order(self) -> list[CheckStage]:
        order = read_knowledge("reading_order.yaml")
        checks = [stage for stage in self.stages if isinstance(stage, CheckStage)]

        def place(stage: CheckStage) -> tuple[int, int]:
            names = (f"{stage.check.name}:{stage.table.rules[0].subject}", stage.check.name)
            first = next((order.index(name) for name in names if name in order), len(order))
            return first, self.position[stage.table.rules[0]]

        return sorted(checks, key=place)

    @cached_property
    def checksum(self) -> str:
        """Of the rules and the knowledge, whatever line endings they were checked out with."""
        digest = hashlib.sha256()
        knowledge = sorted(KNOWLEDGE.rglob("*.*"), key=Path.as_posix)
        for path in (*self._paths, *knowledge):
            digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
        return digest.hexdigest()[:12]


def _refuse(problems: list[Problem]) -> None:
    if problems:
        raise InputError(dict.fromkeys(problems))


@lru_cache(maxsize=8)
def _load(office: tuple[tuple[Path, int, int], ...], matcher: MatcherName, audit: bool) -> RuleBase:
    ours, theirs = own_paths(audit=audit), [path for path, _, _ in office]
    problems: list[Problem] = []
    entries = [entry for path in ours for entry in own_entries(path)]
    for path in theirs:
        try:
            entries += office_entries(path)
        except InputError as error:
            problems += error.problems
    rules = rules_from(entries, problems)
    _refuse(problems)
    beats = precedence(rules, problems)
    _refuse(problems)
    return RuleBase(rules, beats, (*ours, *theirs), theirs, matcher)


def load_rules(
    office: str | Path | None = None, matcher: str | None = None, *, audit: bool = True
) -> RuleBase:
    """Our rules, with those in an office's folder or file. It is read again only when a file changes.

    With `audit=False`, the rules on a calc are left out for a quick start, if there is no office.
    """
    paths: list[Path] = []
    if office is not None:
        place = Path(office)
        if not place.exists():
            raise InputError.of("there is no such folder of rules", file=place)
        paths = rule_paths(place) if place.is_dir() else [place]
        if not paths:
            raise InputError.of("this folder holds no .yaml rule files", file=place)
    stamps = tuple((path, path.stat().st_mtime_ns, path.stat().st_size) for path in paths)
    return _load(stamps, choose_matcher(matcher), audit or bool(paths))
