"""Rules: searching and reading them."""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path

from flask import Blueprint, abort, render_template, request, url_for

import reviewer
from reviewer.api.citing import grounds_text
from reviewer.api.rules import RuleInfo, example_lines, merged, rules_checksum
from reviewer.fields.flat import to_flat
from reviewer.web.desk import desk

routes = Blueprint("rules", __name__, url_prefix="/rules")
_KINDS = {
    "decision": "Decisions",
    "finding": "Findings",
    "assumption": "Assumptions",
    "check": "Checks",
    "question": "Questions",
    "not_checked": "Not checked",
    "step": "Steps",
}


def _folded(text: str) -> str:
    return text.casefold().replace("_", " ").replace("-", " ")


def _texts(rule: RuleInfo) -> Iterator[str]:
    yield from (rule.id, rule.words.title, rule.because, grounds_text(rule.authority, rule.sources))
    yield from (*rule.when, *rule.then)
    yield from (test for when in rule.words.when for tests in when for test in tests)


@lru_cache(maxsize=2)
def _book(folder: Path | None, checksum: str) -> list[tuple[RuleInfo, str]]:
    """Each rule with the text that a search looks in. The checksum keeps it current."""
    rules = sorted(reviewer.list_rules(rules=folder), key=lambda rule: list(_KINDS).index(rule.kind))
    return [(rule, _folded(" ".join(_texts(rule)))) for rule in rules]


def _rules() -> list[tuple[RuleInfo, str]]:
    return _book(desk().rules, rules_checksum(desk().rules))


@routes.get("")
def search() -> str:
    sought, kind = request.args.get("q", ""), request.args.get("kind", "")
    kind = kind if kind in _KINDS else ""
    words = [_folded(word) for word in sought.split()]
    found = [rule for rule, text in _rules() if all(word in text for word in words)]
    return render_template(
        "rules.html",
        sought=sought,
        kind=kind,
        kinds=_KINDS,
        counts=Counter(rule.kind for rule in found),
        rules=[rule for rule in found if kind in ("", rule.kind)],
    )


def _in_ask(example: dict[str, object]) -> str:
    fields = to_flat(reviewer.ask(example).connection)
    return url_for("ask.show", **fields)  # type: ignore[arg-type]


@routes.get("/<rule_id>")
def show(rule_id: str) -> str:
    every = [rule for rule, _ in _rules()]
    rule = next((listed for listed in every if listed.id == rule_id), None)
    if rule is None:
        abort(404, f"There is no rule called {rule_id}.")
    examples = []
    if rule.wrong and rule.right:
        examples = [
            ("Raised by", list(example_lines(rule.wrong)), _in_ask(rule.wrong)),
            ("Mended by", list(example_lines(rule.right)), _in_ask(merged(rule.wrong, rule.right))),
        ]
    overridden_by = [listed.id for listed in every if rule.id in listed.overrides]
    return render_template("rule.html", rule=rule, examples=examples, overridden_by=overridden_by)
