"""The facts that rules may name: knowledge/facts/."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any, Literal

from reviewer.model.units import Unit
from reviewer.reference.constants import unit_named
from reviewer.reference.files import read_knowledge


@dataclass(frozen=True)
class Fact:
    name: str
    label: str
    values: Mapping[Any, str] = field(default_factory=dict)
    unit: Unit | None = None
    symbol: str | None = None
    holds: Literal["data", "text", "set"] | None = None
    input: str | None = None
    asks: str | None = None
    optional: bool = False
    scope: Literal["load", "connection"] | None = None
    across: str | list[Any] | None = None
    reread: Mapping[str, Any] | None = None
    question: str | None = None
    given: bool = False
    report: bool = False
    explain: bool = False
    exact: bool = False
    office_may_choose: bool = False

    @property
    def outside_name(self) -> str:
        """Its name in the input file, or else its own."""
        return (self.asks if self.optional else None) or self.input or self.name


def substitute(value: Any, subject: Mapping[str, str]) -> Any:
    """Put a subject in for each $name, in every string of some YAML data."""
    if isinstance(value, str):
        if "$" in value:
            for name, word in subject.items():
                value = value.replace(f"${name}", word)
        return value
    if isinstance(value, dict):
        return {substitute(key, subject): substitute(each, subject) for key, each in value.items()}
    return [substitute(each, subject) for each in value] if isinstance(value, list) else value


def _expand(name: str, entry: dict[str, Any], subjects: dict[str, dict[str, str]]) -> Iterator[Fact]:
    kind = next((kind for kind in subjects if f"${kind}" in name), None)
    for word, wording in subjects[kind].items() if kind else [("", "")]:
        subject = {kind: word, kind.capitalize(): wording} if kind else {}
        fields = substitute(entry, subject) if kind else dict(entry)
        if "unit" in fields:
            fields["unit"] = unit_named(fields["unit"])
        elif "values" not in fields and "holds" not in fields:
            fields["values"] = {True: "yes", False: "no"}
        yield Fact(substitute(name, subject), **fields)


@cache
def vocabulary() -> dict[str, Fact]:
    subjects = read_knowledge("facts/subjects.yaml")
    return {
        fact.name: fact
        for file in ("inputs", "decisions", "results")
        for name, entry in read_knowledge(f"facts/{file}.yaml").items()
        for fact in _expand(name, entry, subjects)
    }


@cache
def questions() -> dict[str, str]:
    """What to ask, by input field, in the order of asking."""
    return dict(read_knowledge("questions.yaml"))


@cache
def fact_asked_by(field: str) -> Fact | None:
    """The fact that an input field states, if it is a choice between named values."""
    return next((fact for fact in vocabulary().values() if fact.input == field and fact.values), None)
