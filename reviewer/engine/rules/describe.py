"""A rule's conditions and action in words."""

from reviewer.engine.rules.conditions import Condition, Test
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
from reviewer.engine.rules.vocabulary import vocabulary
from reviewer.reference.constants import constants

_STATES = {
    frozenset(["given"]): "is known",
    frozenset(["unknown", "absent"]): "is not given",
    frozenset(["unknown"]): "is not known",
    frozenset(["absent"]): "does not exist",
    frozenset(["given", "absent"]): "is not in question",
    frozenset(["given", "unknown"]): "exists",
}
_COMPARISONS = {
    ("above", True): "is above",
    ("above", False): "is at most",
    ("at_least", True): "is at least",
    ("at_least", False): "is below",
    ("differs_from", True): "differs from",
    ("includes", True): "includes",
    ("named", True): "is",
    ("named", False): "is not",
}


def literal(value: object) -> str:
    if isinstance(value, float):
        return f"{value:g}"
    return str(value).lower() if isinstance(value, bool) else str(value)


def describe_test(test: Test, name: str | None = None, operand: str | None = None) -> str:
    """In the facts' own names, as a rule file has them, unless others are given."""
    atom, allowed = test
    name = name or atom.fact
    if atom.test == "state":
        return f"{name} {_STATES.get(allowed, 'is anything')}"
    if atom.test == "is":
        values = vocabulary()[atom.fact].values
        others = [literal(value) for value in values if value not in allowed]
        if len(others) == 1 and len(allowed) > 1:
            return f"{name} is not {others[0]}"
        return f"{name} is {' or '.join(literal(value) for value in values if value in allowed)}"
    wanted = True in allowed
    if atom.test == "at_least" and atom.operand == constants()["failing_ratio"].value:
        return f"{name} is {'over 1.00' if wanted else '1.00 or less'}"
    return f"{name} {_COMPARISONS[atom.test, wanted]} {operand or literal(atom.operand)}"


def describe_condition(condition: Condition) -> str:
    return "; or ".join(", and ".join(map(describe_test, tests)) for tests in condition) or "always"


def describe_action(rule: Rule) -> str:
    match rule.action:
        case Conclude(fact=fact, value=value, same_as=same_as, assumed=assumed):
            said = f"{fact} is the same as {same_as}" if same_as else f"{fact} is {literal(value)}"
            return f"assume that {said}" if assumed else said
        case Run(check=check, role=role):
            return f"run {check}" + (f" for {rule.subject}" if rule.subject else "") + f" ({role})"
        case Raise(title=title):
            return f"comment: {title}"
        case Ask(field=field):
            return f"ask for {field}"
        case LeaveOut(what=what):
            return f"list as not checked: {what}"
        case BothWays(takes_worse=True):
            return "review both ways, and give the worse verdict"
        case BothWays(field=field):
            return f"review both ways, and ask for {field} if the verdict differs"
        case LimitState(name=name):
            return f"list as checked or not checked: {name}"
        case Suspect(slip=slip):
            return f"try {slip.reads}" if slip.reads else f"allow for the habit {slip.habit}"
