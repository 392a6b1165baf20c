"""Which rule beats which, and the check that no two can disagree without an order between them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations

from reviewer.common.messages import suggestion
from reviewer.common.problems import Problem
from reviewer.engine.rules.conditions import can_overlap
from reviewer.engine.rules.rule import Ask, BothWays, Raise, Rule, Suspect

ALL = "all"


def fault(rule: Rule, message: str, *at: str) -> Problem:
    return Problem(
        message=message, file=rule.origin.file, line=rule.origin.line_of(*at), field=f"rule {rule.id}"
    )


def by_target(rules: Sequence[Rule]) -> dict[tuple[str, str, str | None], list[Rule]]:
    groups: dict[tuple[str, str, str | None], list[Rule]] = defaultdict(list)
    for rule in rules:
        groups[rule.target].append(rule)
    return groups


def _compete(rule: Rule, other: Rule) -> bool:
    """A finding can override another finding. Any other rule can override only one with its own target."""
    if rule.target[0] == other.target[0] == "remark":
        return rule.id != other.id and (
            rule.subject == other.subject or None in (rule.subject, other.subject)
        )
    return rule.target == other.target and rule is not other


def _named(rule: Rule, name: str, by_id: dict[str, list[Rule]], problems: list[Problem]) -> list[Rule]:
    rivals = [other for other in by_id.get(name, ()) if _compete(rule, other)]
    if name not in by_id:
        problems.append(fault(rule, f"there is no rule called {name}{suggestion(name, by_id)}", name))
    elif not any(_compete(twin, other) for twin in by_id[rule.id] for other in by_id[name]):
        problems.append(
            fault(rule, f"{name} decides something else, so neither can override the other", name)
        )
    return rivals


def _direct(rules: Sequence[Rule], problems: list[Problem]) -> dict[Rule, set[Rule]]:
    by_id: dict[str, list[Rule]] = defaultdict(list)
    for rule in rules:
        by_id[rule.id].append(rule)
    groups = by_target(rules)
    beats: dict[Rule, set[Rule]] = {rule: set() for rule in rules}
    for rule in rules:
        group = groups[rule.target]
        stronger = {other for name in rule.yields_to for other in _named(rule, name, by_id, problems)}
        for other in stronger:
            beats[other].add(rule)
        for name in rule.overrides:
            if name == ALL:
                beats[rule].update(
                    other
                    for other in group
                    if not other.is_office
                    and other not in {rule, *stronger}
                    and (other.assumes or not rule.assumes)
                )
            else:
                beats[rule].update(_named(rule, name, by_id, problems))
        if not rule.assumes:
            beats[rule].update(other for other in group if other.assumes)
    return beats


def _reached(direct: dict[Rule, set[Rule]]) -> dict[Rule, set[Rule]]:
    beats: dict[Rule, set[Rule]] = {}
    for rule, first in direct.items():
        reached, pending = set(), list(first)
        while pending:
            if (other := pending.pop()) not in reached:
                reached.add(other)
                pending.extend(direct[other])
        beats[rule] = reached
    return beats


def _beat_later_rules(rules: Sequence[Rule], beats: dict[Rule, set[Rule]]) -> None:
    """An office's rule could not have named one of ours that came after it."""
    groups = by_target(rules)
    for rule in rules:
        for other in groups[rule.target] if rule.is_office else ():
            if other.added_later and rule not in beats[other] and rule.assumes == other.assumes:
                beats[rule].add(other)


def is_question(rule: Rule) -> bool:
    return isinstance(rule.action, Ask | BothWays)


def _conflicts(group: Sequence[Rule], beats: dict[Rule, set[Rule]]) -> Iterator[Problem]:
    unordered: dict[Rule, list[str]] = defaultdict(list)
    for first, second in combinations(group, 2):
        ordered = first in beats[second] or second in beats[first]
        if not ordered and first.effect != second.effect and can_overlap(first.when, second.when):
            unordered[second].append(first.id)
    for rule, others in unordered.items():
        yield fault(
            rule,
            f"it can match together with {', '.join(dict.fromkeys(others))}, and disagree. Name each under "
            f"overrides or yields_to, or write 'overrides: {ALL}' to beat every built-in rule that is not "
            "under yields_to",
        )


def _can_fail(rule: Rule) -> bool:
    return isinstance(rule.action, Raise) and "fails" in rule.action.severities


def _always_fails(rule: Rule) -> bool:
    return isinstance(rule.action, Raise) and rule.action.severities == {"fails"}


def precedence(rules: Sequence[Rule], problems: list[Problem]) -> dict[Rule, set[Rule]]:
    """For each rule, all that it beats: those that it overrides, and those that they do."""
    beats = _reached(_direct(rules, problems))
    _beat_later_rules(rules, beats)
    looped = [rule for rule in rules if rule in beats[rule]]
    if looped:
        names = ", ".join(dict.fromkeys(rule.id for rule in looped))
        problems.append(fault(looped[-1], f"these rules override each other in a circle: {names}"))
    for rule in rules:
        if rule.is_office and not _always_fails(rule):
            failures = sorted(
                {beaten.id for beaten in beats[rule] if not beaten.is_office and _can_fail(beaten)}
            )
            problems.extend(
                fault(rule, f"{name} reports a failed check, and cannot be silenced", name)
                for name in failures
            )
    for group in by_target(rules).values():
        if not isinstance(group[0].action, Suspect):
            problems.extend(_conflicts(group, beats))
    return beats
