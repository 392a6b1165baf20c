"""Every mutant: one edit to a rule file, as the parsed rules that it would change.

Conditions that only choose a sentence or a citation are left alone.
"""

from collections import defaultdict
from dataclasses import replace
from typing import NamedTuple

from reviewer.engine.rules.rule import Raise, Rule, Suspect
from tests.mutation.edits import edits_of
from tests.mutation.written import alternatives, written_rules

# The next milder, as a near miss is the hardest to notice. Nothing is milder than a note.
_NEIGHBOR = {
    "fails": "unconservative",
    "unconservative": "conservative",
    "conservative": "judgment",
    "judgment": "note",
    "note": "judgment",
}


class Mutant(NamedTuple):
    name: str
    file: str
    line: int
    kind: str
    change: str
    rules: dict[Rule, Rule]  # each rule that changes, and what it becomes

    def __str__(self):
        return f"{self.file}:{self.line}: {self.name}: {self.change}"


def _edited(condition, written, position, edit, rule):
    """The condition with an edit to one written alternative, which may be for another subject."""
    kept = [index for index, tests in enumerate(written) if tests.get("for", rule.subject) == rule.subject]
    if position not in kept:
        return condition
    index, (old, new) = kept.index(position), edit.swap(rule.subjects)
    tests = list(condition[index])
    at = tests.index(old)
    tests[at : at + 1] = new
    return (*condition[:index], tuple(tests), *condition[index + 1 :])


def _edits(written):
    for position, tests in enumerate(written):
        where = f" (alternative {position + 1})" if written[1:] else ""
        for name, wanted in tests.items():
            for edit in edits_of(name, wanted):
                yield name.line, position, edit._replace(change=edit.change + where)


def _of_when(entry, rules):
    written = alternatives(entry.body.get("when"), entry.body.get("cases"))
    # A slip's `when` says where to suspect it. Its finding has a condition that nobody wrote.
    rules = [rule for rule in rules if isinstance(rule.action, Suspect)] or rules
    for line, position, edit in _edits(written):
        changed = {
            rule: replace(rule, when=_edited(rule.when, written, position, edit, rule)) for rule in rules
        }
        yield line, edit.kind, edit.change, changed


def _with_action(rule, **changes):
    return replace(rule, action=replace(rule.action, **changes))


def _with_row(rule, index, when=None, severity=None):
    rows = list(rule.action.severity_when)
    rows[index] = (rows[index][0] if when is None else when, severity or rows[index][1])
    return _with_action(rule, severity_when=tuple(rows))


def _all_shifted(rule):
    rows = tuple((when, _NEIGHBOR[severity]) for when, severity in rule.action.severity_when)
    return _with_action(rule, severity=_NEIGHBOR[rule.action.severity], severity_when=rows)


def _of_severities(entry, rules):
    if old := entry.body.get("severity"):
        changed = {rule: _with_action(rule, severity=_NEIGHBOR[old]) for rule in rules}
        yield old.line, "severity", f"{old} becomes {_NEIGHBOR[old]}", changed
    elif wording := entry.body.get("wording"):
        changed = {rule: _all_shifted(rule) for rule in rules}
        yield wording.line, "severity", "each severity from its wording becomes the next", changed
    for index, row in enumerate(entry.body.get("severity_when", ())):
        old, where = row["is"], f"severity_when {index + 1}"
        changed = {rule: _with_row(rule, index, severity=_NEIGHBOR[old]) for rule in rules}
        yield old.line, "severity", f"{where}: {old} becomes {_NEIGHBOR[old]}", changed
        written = alternatives(row["when"], entry.body.get("cases"))
        for line, position, edit in _edits(written):
            changed = {
                rule: _with_row(
                    rule, index, _edited(rule.action.severity_when[index][0], written, position, edit, rule)
                )
                for rule in rules
            }
            yield line, edit.kind, f"{where}: {edit.change}", changed


def mutants_of(rule_base, filters=()):
    """With `filters`, only where one of them is part of the file's path or of a rule's id."""
    by_id = defaultdict(list)
    for rule in rule_base.rules:
        by_id[rule.id].append(rule)
    for entry in written_rules():
        if not filters or any(part in name for part in filters for name in (entry.file, *entry.ids)):
            rules = [rule for name in entry.ids for rule in by_id[name]]
            findings = [rule for rule in rules if isinstance(rule.action, Raise)]
            for mutation in (*_of_when(entry, rules), *_of_severities(entry, findings)):
                yield Mutant(entry.name, entry.file, *mutation)
