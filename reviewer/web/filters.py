"""How the templates word what the model holds."""

import re
from collections.abc import Callable
from pathlib import PurePosixPath
from typing import Any

from markupsafe import Markup

from reviewer import __version__
from reviewer.api.citing import AUTHORITY_WORDS, cite, publication
from reviewer.api.pictures import type_sketch
from reviewer.api.scan_pages import hit_notes, hit_title, picture_warning
from reviewer.common.english import counted
from reviewer.common.problems import Problem
from reviewer.fields.catalogue import field_label, find_field
from reviewer.fields.choices import known_grades, known_shapes
from reviewer.model.connection import ConnectionType
from reviewer.model.labels import STANDING_WORDS, each_answer, finding_label, reviewer_says, verdict_words
from reviewer.model.review import Assumption
from reviewer.model.units import Unit, UnitSystem, format_quantity

_LONGEST_STEM = 80


def capital(text: object) -> str:
    """Leaves alone a first word that is a name, such as weld.size."""
    return re.sub(r"^[a-z](?=[a-z-]*(?:[ ,;:]|$))", lambda first: first[0].upper(), str(text))


def sentence(text: object) -> str:
    """A message that was worded for a terminal."""
    words = re.sub("^missing; each item of .*", "needed as well", str(text))
    words = re.sub(r"`([^`]*)`", r"“\1”", capital(words))
    return words if words.endswith((".", "?")) else f"{words}."


def problem_words(problem: Problem | str, with_file: bool = False) -> str:
    """With its place. The file's name is left out where the page already shows it."""
    if isinstance(problem, str):
        return sentence(problem)
    file = problem.file if with_file else None
    place = str(problem.model_copy(update={"message": "", "file": file})).removesuffix(": ")
    if not place:
        return sentence(problem)
    return f"{place if file else capital(place)}: {sentence(problem.message)}"


def stem_of(name: str) -> str:
    """A name that Windows will save."""
    return re.sub(r"[^\w .()-]+", "-", name)[:_LONGEST_STEM].strip(" .-") or "review"


def file_stem(name: str) -> str:
    return stem_of(PurePosixPath(name).stem)


def label(name: str) -> str:
    return capital(name.replace("_", " "))


def choice_words(name: str, value: object) -> str:
    field = find_field(name)
    return capital(field.words_for(value) if field else value)


def assumed_words(assumption: Assumption, system: UnitSystem) -> str:
    """The value alone, to stand in its empty field."""
    value, field = assumption.value, find_field(assumption.fact)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if field and field.unit and not isinstance(value, str):
        return format_quantity(value, field.unit, system, given=True)
    return field.words_for(value) if field else str(value)


def weld_size(inches: float, system: UnitSystem) -> str:
    return format_quantity(inches, Unit.SIZE, system)


def sketch(kind: ConnectionType) -> Markup:
    return Markup(type_sketch(kind))


FILTERS: dict[str, Callable[..., Any]] = {
    "authority": AUTHORITY_WORDS.__getitem__,
    "capital": capital,
    "cite": cite,
    "counted": counted,
    "each_answer": each_answer,
    "field_label": field_label,
    "finding_label": finding_label,
    "hit_notes": hit_notes,
    "hit_title": hit_title,
    "label": label,
    "picture_warning": picture_warning,
    "problem": problem_words,
    "publication": publication,
    "reviewer_says": reviewer_says,
    "sentence": sentence,
    "sketch": sketch,
    "standing": STANDING_WORDS.__getitem__,
    "type_name": lambda kind: choice_words("type", kind) if kind else "Type not known",
    "verdict_words": verdict_words,
    "weld_size": weld_size,
}
GLOBALS: dict[str, Any] = {"version": __version__, "shape_names": known_shapes, "steel_names": known_grades}
