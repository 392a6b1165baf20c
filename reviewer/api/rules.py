"""The rules, for people to read. Private: programs import `list_rules` from `reviewer`."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, Literal

import yaml
from pydantic import Field
from pydantic.json_schema import SkipJsonSchema

from reviewer.common.problems import Problem
from reviewer.common.record import Record
from reviewer.engine.inference.rulebase import load_rules
from reviewer.engine.results.office import office_notices
from reviewer.engine.rules.describe import describe_action, describe_condition, literal
from reviewer.engine.rules.in_words import in_words
from reviewer.engine.rules.rule import (
    Ask,
    BothWays,
    Conclude,
    LeaveOut,
    LimitState,
    Raise,
    Rule,
    Run,
    Suspect,
)
from reviewer.engine.rules.vocabulary import Fact, vocabulary
from reviewer.model.grounds import Authority, Citation
from reviewer.model.review import SEVERITIES, Severity
from reviewer.reference.files import RULES, read_own

Kind = Literal["decision", "finding", "assumption", "check", "question", "not_checked", "step"]


class RuleInfo(Record):
    id: str
    kind: Kind  # a step is a conclusion that only other rules read
    title: str
    when: tuple[str, ...]  # one for each subject, as is `then`
    then: tuple[str, ...]
    because: str
    authority: Authority
    sources: tuple[Citation, ...]
    overrides: tuple[str, ...]
    severities: tuple[Severity, ...]
    file: str
    wrong: dict[str, Any] | None = None  # a connection that raises the finding
    right: dict[str, Any] | None = None  # the changes that mend it
    # For the rules page and the web page; private.
    decides: SkipJsonSchema[Any] = Field(default=(), exclude=True, repr=False)
    is_tried: SkipJsonSchema[bool] = Field(default=False, exclude=True, repr=False)
    words: SkipJsonSchema[Any] = Field(default=None, exclude=True, repr=False)


def merged(base: dict[str, Any], changes: dict[str, Any]) -> dict[str, Any]:
    """`base` with `changes` laid over it. A change of None takes a key away."""
    result = dict(base)
    for key, value in changes.items():
        nested = isinstance(value, dict) and isinstance(base.get(key), dict)
        result[key] = merged(base[key], value) if nested else value
    return {key: value for key, value in result.items() if value is not None}


@cache
def _examples() -> dict[str, dict[str, Any]]:
    content = read_own(RULES / "examples" / "findings.yaml")
    return {
        rule: {
            "wrong": merged(content["joints"][example["on_joint"]], example.get("wrong", {})),
            "right": example["right"],
        }
        for rule, example in content["examples"].items()
    }


def _kind(rule: Rule) -> Kind:
    action = rule.action
    if isinstance(action, Conclude):
        return (
            "assumption" if action.assumed else "decision" if vocabulary()[action.fact].question else "step"
        )
    kinds: dict[type, Kind] = {
        Run: "check",
        Ask: "question",
        BothWays: "question",
        LeaveOut: "not_checked",
        LimitState: "not_checked",
    }
    return kinds.get(type(action), "step" if isinstance(action, Suspect) else "finding")


def _severities(action: Raise) -> tuple[Severity, ...]:
    return tuple(severity for severity in SEVERITIES if severity in action.severities)


def _info(instances: list[Rule]) -> RuleInfo:
    rule = next((instance for instance in instances if isinstance(instance.action, Raise)), instances[0])
    # A slip is two rules in one: its `when` says where it is tried.
    described = [instance for instance in instances if isinstance(instance.action, Suspect)] or instances
    lines = dict.fromkeys(
        (describe_condition(variant.when), describe_action(variant)) for variant in described
    )
    return RuleInfo(
        id=rule.id,
        kind=_kind(rule),
        title=rule.action.title if isinstance(rule.action, Raise) else describe_action(rule),
        when=tuple(when for when, _ in lines),
        then=tuple(then for _, then in lines),
        because=rule.because,
        authority=rule.grounds.authority,
        sources=rule.grounds.sources,
        overrides=rule.overrides,
        severities=_severities(rule.action) if isinstance(rule.action, Raise) else (),
        file=rule.origin.file.removeprefix("rules/") if not rule.is_office else Path(rule.origin.file).name,
        decides=tuple(variant.action for variant in described if isinstance(variant.action, Conclude)),
        is_tried=described is not instances,
        words=in_words(rule, described),
        **_examples().get(rule.id, {}),
    )


def list_rules(*, rules: str | Path | None = None) -> tuple[RuleInfo, ...]:
    """Every rule, in the order of its files, with those of an office's folder `rules` last."""
    by_id: dict[str, list[Rule]] = {}
    for rule in load_rules(rules).rules:
        by_id.setdefault(rule.id, []).append(rule)
    return tuple(map(_info, by_id.values()))


def rules_checksum(rules: str | Path | None) -> str:
    """It changes when a rule does. Raises InputError where an office's rules do not load."""
    return load_rules(rules).checksum


def rule_notices(rules: str | Path | None) -> list[Problem]:
    return list(office_notices(load_rules(rules)))


def facts_for_offices() -> list[dict[str, str]]:
    """What an office's rule may test, each under its name in the input where it has one."""

    def takes(fact: Fact) -> str:
        if fact.values:
            return ", ".join(map(literal, fact.values))
        if fact.unit:
            return f"a number, in {fact.unit.us_label}" if fact.unit.us_label else "a number"
        return "a name" if fact.holds == "text" else "given, not_given"

    facts = (fact for fact in vocabulary().values() if fact.for_offices)
    return [{"name": fact.outside_name, "label": fact.label, "takes": takes(fact)} for fact in facts]


def example_lines(connection: dict[str, Any]) -> Iterator[str]:
    """A connection as YAML, a key to a line."""
    for key, value in connection.items():
        text = yaml.safe_dump(
            [value], default_flow_style=True, sort_keys=False, width=1000, allow_unicode=True
        )
        yield f"{key}: {text.strip()[1:-1]}"
