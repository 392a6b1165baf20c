"""A rule with each fact's label in place of its name, for people who do not write rules."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from reviewer.common.english import upper_first
from reviewer.engine.rules.conditions import Test
from reviewer.engine.rules.describe import describe_action, describe_test
from reviewer.engine.rules.rule import Ask, Conclude, Raise, Rule, Run
from reviewer.engine.rules.vocabulary import vocabulary
from reviewer.fields.catalogue import field_label


class RuleInWords(NamedTuple):
    title: str
    when: tuple[tuple[tuple[str, ...], ...], ...]  # for each subject, alternatives of tests
    then: tuple[str, ...]  # for each subject


@cache
def _labelled(name: str) -> str:
    """With its name too, where a computed fact shares its label with another."""
    fact = vocabulary()[name]
    shared = sum(other.label == fact.label for other in vocabulary().values()) > 1
    return f"{fact.label} ({name})" if shared and not fact.input else fact.label


def _test(test: Test) -> str:
    atom, allowed = test
    if atom.test == "is":
        words = vocabulary()[atom.fact].values
        others = [said for value, said in words.items() if value not in allowed]
        listed = ", or ".join(said for value, said in words.items() if value in allowed)
        said = f"anything but {others[0]}" if len(others) == 1 < len(allowed) else listed
        return f"{_labelled(atom.fact)}: {said}"
    operand = f"“{_labelled(str(atom.operand))}”" if atom.against_fact else None
    return describe_test(test, _labelled(atom.fact), operand)


def _action(rule: Rule) -> str:
    match rule.action:
        case Conclude(fact=fact, value=value, same_as=source, assumed=assumed):
            said = (
                f"is the same as “{_labelled(source)}”"
                if source
                else f"→ {vocabulary()[fact].values.get(value, value)}"
            )
            return f"{_labelled(fact)} {said}" + (" (assumed)" if assumed else "")
        case Run(check=check, role=role):
            subject = f" for {rule.subject}" if rule.subject else ""
            return upper_first(f"{check}{subject} ({role})".replace("_", " "))
        case Ask(field=field):
            return f"Ask for: {field_label(field)}"
    return upper_first(describe_action(rule))


def _title(rule: Rule, actions: Sequence[str]) -> str:
    """A rule that holds for two subjects names both: "of the element or support"."""
    if isinstance(rule.action, Raise):
        return rule.action.title
    wordings = [action.split() for action in dict.fromkeys(actions)]
    if len(wordings) == 2 and len(wordings[0]) == len(wordings[1]):
        pairs = list(zip(*wordings, strict=True))
        if len({pair for pair in pairs if pair[0] != pair[1]}) == 1:
            return " ".join(" or ".join(dict.fromkeys(pair)) for pair in pairs)
    return " ".join(wordings[-1]) + (", and the like" if wordings[1:] else "")


def in_words(rule: Rule, instances: Sequence[Rule]) -> RuleInWords:
    lines = dict.fromkeys(
        (tuple(tuple(map(_test, tests)) or ("Always",) for tests in one.when), _action(one))
        for one in instances
    )
    actions = tuple(action for _, action in lines)
    return RuleInWords(_title(rule, actions), tuple(when for when, _ in lines), actions)
