"""docs/rules.md, made from the rules themselves. Private."""

from collections.abc import Sequence

import jinja2

from reviewer.api.rules import RuleInfo, example_lines
from reviewer.engine.results.working import misprints
from reviewer.engine.rules.vocabulary import vocabulary
from reviewer.reference.files import REPORTS
from reviewer.reference.publications import grounds_text, publication


def rules_markdown(rules: Sequence[RuleInfo]) -> str:
    environment = jinja2.Environment(
        trim_blocks=True, lstrip_blocks=True, keep_trailing_newline=True, undefined=jinja2.StrictUndefined
    )
    environment.filters["cell"] = lambda text: text.replace("|", "\\|")
    template = environment.from_string((REPORTS / "rules.md.j2").read_text(encoding="utf-8"))
    return template.render(
        rules=rules,
        decisions=[fact for fact in vocabulary().values() if fact.question],
        misprints=misprints(),
        grounds=lambda rule: grounds_text(rule.authority, rule.sources),
        publication=publication,
        example_lines=example_lines,
    )
