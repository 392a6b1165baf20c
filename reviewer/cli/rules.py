"""weld-reviewer rules"""

import json
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

import reviewer
from reviewer.cli.console import say, warn
from reviewer.cli.options import RulesOption
from reviewer.common.problems import InputError
from reviewer.reference.publications import grounds_text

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
    for kind in dict.fromkeys(["decision", "finding", *(rule.kind for rule in rules)]):
        print(f"\n{kind.replace('_', ' ').capitalize()} rules")
        for rule in (each for each in rules if each.kind == kind):
            say(f"{rule.id:<42} {rule.title}{' (office rule)' if rule.authority == 'office' else ''}", 2, 43)


def command(
    rule_id: Annotated[str | None, typer.Argument(metavar="[ID]", help="A rule to show in full.")] = None,
    print_as: Annotated[Layout, typer.Option("--format", case_sensitive=False)] = Layout.text,
    rules: RulesOption = None,
) -> None:
    """List the rules, or show one with its reason, source and examples."""
    from reviewer.common.messages import suggestion
    from reviewer.engine.inference.rulebase import load_rules
    from reviewer.engine.results.office import office_notices

    every = reviewer.list_rules(rules=rules)
    for notice in office_notices(load_rules(rules)):
        warn(f"note: {notice}")
    chosen = tuple(rule for rule in every if rule_id in (None, rule.id))
    if not chosen:
        raise InputError.of(
            f"there is no rule called {rule_id}{suggestion(rule_id, [each.id for each in every])}"
        )
    if print_as is Layout.json:
        print(json.dumps({"format": 1, "rules": [rule.model_dump() for rule in chosen]}, indent=1))
    elif print_as is Layout.markdown:
        from reviewer.api.rules_page import rules_markdown

        print(rules_markdown(chosen), end="")
    elif rule_id:
        _show(chosen[0])
    else:
        _list(chosen)
