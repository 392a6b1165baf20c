"""weld-reviewer rules"""

import json
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

import reviewer
from reviewer.api.citing import grounds_text
from reviewer.cli.console import print_json, say, warn
from reviewer.cli.options import RulesOption
from reviewer.common.messages import suggestion
from reviewer.common.problems import InputError

if TYPE_CHECKING:
    from reviewer.api.rules import RuleInfo


class Layout(StrEnum):
    text = "text"
    json = "json"
    markdown = "markdown"


def _show(rule: "RuleInfo") -> None:
    from reviewer.api.rules import example_lines

    print(f"{rule.id} ({rule.kind.replace('_', ' ')}, in {rule.file})")
    rows = [
        row
        for when, then in zip(rule.when, rule.then, strict=True)
        for row in (("When", when), ("Then", then))
    ]
    rows += [
        ("Severity", ", ".join(rule.severities)),
        ("Because", rule.because),
        ("Authority", grounds_text(rule.authority, rule.sources)),
        ("Overrides", ", ".join(rule.overrides)),
    ]
    for name, text in rows:
        if text:
            say(f"{name:<11}{text}", indent=2, hang=11)
    for heading, example in (("Raised by:", rule.wrong), ("Mended by:", rule.right)):
        if example:
            print(f"  {heading}", *(f"    {line}" for line in example_lines(example)), sep="\n")


def _list(rules: "tuple[RuleInfo, ...]") -> None:
    for kind in ("decision", "finding", "assumption", "question", "check", "not_checked", "step"):
        print(f"\n{kind.replace('_', ' ').capitalize()} rules")
        for rule in (rule for rule in rules if rule.kind == kind):
            say(f"{rule.id:<42} {rule.title}{' (office rule)' if rule.authority == 'office' else ''}", 2, 43)


def _list_facts(layout: Layout) -> None:
    from reviewer.api.rules import facts_for_offices

    facts = facts_for_offices()
    if layout is Layout.json:
        print_json(json.dumps({"format": 1, "facts": facts}, indent=1))
        return
    for fact in facts:
        say(f"{fact['name']:<34} {fact['label']}: {fact['takes']}", 0, 35)


def command(
    rule_id: Annotated[str | None, typer.Argument(metavar="[ID]", help="A rule to show in full.")] = None,
    print_as: Annotated[Layout, typer.Option("--format", case_sensitive=False)] = Layout.text,
    rules: RulesOption = None,
    facts: Annotated[bool, typer.Option("--facts", help="List what an office's rule may test.")] = False,
) -> None:
    """List the rules, or show one with its reason, source and examples."""
    from reviewer.api.rules import rule_notices

    if facts:
        _list_facts(print_as)
        return
    every = reviewer.list_rules(rules=rules)
    for notice in rule_notices(rules):
        warn(f"note: {notice}")
    chosen = tuple(rule for rule in every if rule_id in (None, rule.id))
    if not chosen:
        raise InputError.of(
            f"there is no rule called {rule_id}{suggestion(rule_id, [listed.id for listed in every])}"
        )
    if print_as is Layout.json:
        print_json(json.dumps({"format": 1, "rules": [rule.model_dump() for rule in chosen]}, indent=1))
    elif print_as is Layout.markdown:
        from reviewer.api.rules_page import rules_markdown

        print(rules_markdown(chosen), end="")
    elif rule_id:
        _show(chosen[0])
    else:
        _list(chosen)
