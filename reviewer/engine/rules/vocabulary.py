"""The facts that rules may name: the input's fields, and those of knowledge/facts/."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from sys import intern  # a fact is looked up by name millions of times in a large review
from typing import Any, Literal

from reviewer.fields.catalogue import Group, InputField, connection_group, input_fields, questions
from reviewer.model.declaration import Declaration
from reviewer.model.units import Unit
from reviewer.reference.constants import unit_named
from reviewer.reference.files import read_knowledge

Scope = Literal["load", "connection"]
_SCOPES: dict[str, Scope] = {"loads": "load", "calc": "connection"}


@dataclass(frozen=True)
class Fact:
    """The keys are explained at the head of each file of knowledge/facts/, and in model/declaration.py."""

    name: str
    label: str
    values: Mapping[Any, str] = field(default_factory=dict)
    unit: Unit | None = None
    symbol: str | None = None
    step: str | None = None
    holds: Literal["data", "text", "set"] | None = None
    input: str | None = None  # the field that states it, or its own name if it only comes with the input
    asks: str | None = None  # with an input: the field to ask for. With none, a missing one is absent
    stands_for: str | None = None  # the field under which it is reported as assumed
    scope: Scope | None = None
    combine: str | list[Any] | None = None
    reread: Mapping[str, Any] | None = None
    question: str | None = None
    describes_joint: bool = False
    report: bool | str = False
    explain: bool = False
    exact: bool = False
    for_offices: bool = False
    office_may_choose: bool = False

    @property
    def outside_name(self) -> str:
        """Its name in the input file, or else its own."""
        return self.stands_for or self.input or self.name


def substitute(value: Any, subject: Mapping[str, str]) -> Any:
    """Put a subject in for each $name, in every string of some YAML data."""
    if isinstance(value, str):
        if "$" in value:
            for name, word in subject.items():
                value = value.replace(f"${name}", word)
        return value
    if isinstance(value, dict):
        return {substitute(key, subject): substitute(inner, subject) for key, inner in value.items()}
    return [substitute(item, subject) for item in value] if isinstance(value, list) else value


@cache
def subjects() -> dict[str, dict[str, str]]:
    return dict(read_knowledge("facts/subjects.yaml"))


def _question_for(name: str, declared: Declaration) -> str | None:
    asked = None if declared.optional else declared.asks or name
    if asked and asked not in questions():
        raise ValueError(f"the field {name} has no question; declare one, or `asks`, or that it is optional")
    return asked


def _of_field(member: InputField | Group, declared: Declaration) -> Fact:
    name, group = member.name, member.name.partition(".")[0]
    fact = Fact(
        name=intern(declared.fact or name.removeprefix("facts.").replace("loads.", "load.")),
        label=declared.label or (member.label if isinstance(member, InputField) else member.title),
        symbol=declared.symbol,
        input=name,
        asks=_question_for(name, declared),
        describes_joint=declared.describes_joint,
        office_may_choose=declared.office_may_choose,
    )
    if isinstance(member, Group) or member.kind == "segments":
        return replace(fact, holds="data", for_offices=True)
    choices = (True, False) if member.kind == "flag" else member.choices
    return replace(
        fact,
        values={choice: member.words_for(choice) for choice in choices},
        unit=declared.shown_as or member.unit,
        holds="text" if member.kind == "text" else None,
        scope=_SCOPES.get(group),
        exact=group != "calc",
        for_offices=True,
    )


def _of_fields() -> Iterator[Fact]:
    groups = (member for member in connection_group().members.values() if isinstance(member, Group))
    for member in (*input_fields().values(), *groups):
        if isinstance(member, InputField | Group) and member.declared and member.declared.fact is not None:
            yield _of_field(member, member.declared)


def _declared(name: str, entry: dict[str, Any], known: dict[str, Fact], supplied: bool) -> Fact:
    keys = dict(entry)
    if stated := keys.pop("as_stated", None):
        source = next(fact for fact in known.values() if fact.input == stated)
        return Fact(name, input=stated, values=source.values, unit=source.unit, **keys)
    if "values_of" in keys:
        keys["values"] = known[keys.pop("values_of")].values
    if "unit" in keys:
        keys["unit"] = unit_named(keys["unit"])
    elif "values" not in keys and "holds" not in keys:
        keys["values"] = {True: "yes", False: "no"}
    if supplied:
        keys |= {"input": name, "exact": True}
    keys.setdefault("for_offices", "question" in keys or keys.get("report") is True)
    return Fact(name, **keys)


@cache
def vocabulary() -> dict[str, Fact]:
    facts = {fact.name: fact for fact in _of_fields()}
    for file in ("supplied", "decisions", "results"):
        for name, entry in read_knowledge(f"facts/{file}.yaml").items():
            kind = next((kind for kind in subjects() if f"${kind}" in name), None)
            words = subjects()[kind].items() if kind else ()
            for subject in [{str(kind): word, str(kind).capitalize(): said} for word, said in words] or [{}]:
                own, keys = (substitute(part, subject) if subject else part for part in (name, entry))
                facts[intern(own)] = _declared(intern(own), keys, facts, supplied=file == "supplied")
    return facts


@cache
def fact_of_field(name: str) -> Fact | None:
    return next((fact for fact in vocabulary().values() if fact.input == name), None)


def fact_asked_by(name: str) -> Fact | None:
    """The fact that an input field states, if it is a choice between named values."""
    fact = fact_of_field(name)
    return fact if fact and fact.values else None
