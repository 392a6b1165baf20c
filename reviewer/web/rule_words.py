"""A rule's lines with each fact's label in place of its name."""

import re
from functools import cache

from reviewer.api.rules import RuleInfo
from reviewer.engine.rules.describe import literal
from reviewer.engine.rules.vocabulary import vocabulary
from reviewer.web.filters import capital, field_label, label


@cache
def _labelled(name: str) -> str:
    """With its name too, where a computed fact shares its label with another."""
    fact = vocabulary()[name]
    shared = sum(each.label == fact.label for each in vocabulary().values()) > 1
    return f"{fact.label} ({name})" if shared and not fact.input else fact.label


def statement(text: str, link: str = ": ") -> str:
    """`Load on the weld: shear only` for `load_pattern is shear`."""
    name, _, rest = text.partition(" ")
    fact = vocabulary().get(name)
    if fact is None:
        return capital(text)
    wordings = {literal(value): words for value, words in fact.values.items()}
    said = re.fullmatch("is (not )?(.+)", rest)
    if said and all(each in wordings for each in said[2].split(" or ")):
        values = ", or ".join(wordings[each] for each in said[2].split(" or "))
        return f"{_labelled(name)}{link}{'anything but ' if said[1] else ''}{values}"
    start, _, last = rest.rpartition(" ")
    other = f"“{_labelled(last)}”" if last in vocabulary() else last
    return f"{_labelled(name)} {start} {other}"


def alternatives(when: str) -> list[list[str]]:
    """Any one of the lists will do, and all of its tests must hold."""
    return [[statement(test) for test in each.split(", and ")] for each in when.split("; or ")]


def action(text: str) -> str:
    if run := re.fullmatch(r"run (\S+)( for \S+)? \((\w+)\)", text):
        return f"{label(run[1])}{(run[2] or '').replace('_', ' ')} ({run[3]})"
    if text.startswith("ask for "):
        return f"Ask for: {field_label(text.removeprefix('ask for '))}"
    assumed = text.removeprefix("assume that ")
    return statement(assumed, " → ") + (" (assumed)" if assumed != text else "")


def title(rule: RuleInfo) -> str:
    """A rule that holds for two subjects names both: "of the element or support"."""
    if rule.title not in rule.then:
        return rule.title
    wordings = [action(each).split() for each in dict.fromkeys(rule.then)]
    if len(wordings) == 2 and len(wordings[0]) == len(wordings[1]):
        pairs = list(zip(*wordings, strict=True))
        if len({pair for pair in pairs if pair[0] != pair[1]}) == 1:
            return " ".join(" or ".join(dict.fromkeys(pair)) for pair in pairs)
    return " ".join(wordings[-1]) + (", and the like" if wordings[1:] else "")
