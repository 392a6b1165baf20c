"""One connection as it was typed, and what the rules make of it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

import reviewer
from reviewer.api.rules import rules_checksum
from reviewer.common import limits
from reviewer.common.problems import InputError, Problem
from reviewer.fields.catalogue import find_field
from reviewer.fields.flat import dotted, from_flat, key_path
from reviewer.model.advice import Advice
from reviewer.model.connection import Connection
from reviewer.model.job import Job
from reviewer.model.review import ConnectionReview, Review
from reviewer.web.filters import assumed_words

Typed = dict[str, str]  # text by dotted name, with list indexes: loads.0.shear
Need = Literal["answer", "verdict"]  # what waits on a missing field
_NOT_IN_THE_FORM = ("scanned.", "comments.")


def typed_in(form: Mapping[str, str]) -> Typed:
    """A request's filled fields. Its other keys, such as the open tab or a scan's marks, are left out."""
    typed = {}
    for name, text in form.items():
        declared, path = find_field(name), key_path(name)
        if declared and text.strip() and not name.startswith(_NOT_IN_THE_FORM):
            indexes = {place: key for place, key in enumerate(path) if isinstance(key, int)}
            places = [1] if declared.list_name else []
            if list(indexes) == places and all(index < limits.LIST_ITEMS for index in indexes.values()):
                typed[dotted(path)] = text
    return typed


@dataclass(frozen=True)
class Outcome:
    """Either problems or an answer: nothing is answered from part of what was typed."""

    problems: tuple[Problem, ...] = ()
    advice: Advice | None = None
    review: ConnectionReview | None = None
    # What the form should bring forward, by field. With problems, it goes by the sound fields.
    needs: dict[str, Need] = field(default_factory=dict)
    assumed: dict[str, str] = field(default_factory=dict)

    @property
    def unfinished(self) -> bool:
        """Nothing is wrong with what was typed, but it needs a field that is still empty."""
        return bool(self.problems) and all(problem.message.startswith("missing") for problem in self.problems)


def _answer(typed: Typed, rules: Path | None, whole: Connection | None, since: Review | None) -> Outcome:
    advice = reviewer.ask(from_flat(typed), rules=rules)
    job = Job(connections=(whole or advice.connection,), units=advice.connection.units)
    (review,) = reviewer.review(job, rules=rules, since=since).connections
    needs: dict[str, Need] = {question.fact: "verdict" for question in review.questions}
    needs |= {question.fact: "answer" for question in advice.questions}
    return Outcome(
        advice=advice,
        review=review,
        needs=needs,
        assumed={assumption.fact: assumed_words(assumption, job.units) for assumption in review.assumptions},
    )


def _without(typed: Typed, problems: tuple[Problem, ...]) -> Typed:
    """Less the fields at fault. Where one is missing, the others of its group go instead."""
    places = []
    for problem in problems:
        name = problem.field or ""
        while name and not any(f"{key}.".startswith(f"{name}.") for key in typed):
            name = name.rpartition(".")[0]
        places.append(f"{name}.")
    return {name: text for name, text in typed.items() if not f"{name}.".startswith(tuple(places))}


def within_connection(error: InputError) -> tuple[Problem, ...]:
    """The loader names a connection with no usable mark by its position."""
    return tuple(
        problem.model_copy(update={"field": problem.field and problem.field.removeprefix("connections.0.")})
        for problem in error.problems
    )


def outcome_of(
    typed: Typed, rules: Path | None, whole: Connection | None = None, since: Review | None = None
) -> Outcome:
    """`whole` is the same connection with what no form holds, such as its readings."""
    rules_checksum(rules)  # a fault in an office's rule is not the form's
    try:
        return _answer(typed, rules, whole, since)
    except InputError as error:
        problems = within_connection(error)
    sound = _without(typed, problems)
    rest = outcome_of(sound, rules) if sound != typed else Outcome()
    return Outcome(problems, needs=rest.needs, assumed=rest.assumed)
