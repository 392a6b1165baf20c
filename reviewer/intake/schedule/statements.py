"""What a title or a note says of every row: "Loads are factored (LRFD). All welds E70XX U.N.O."

Only a sentence that is understood whole is obeyed. Any other that could bear on a verdict is quoted.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from reviewer.common.messages import quoted
from reviewer.fields.catalogue import input_fields
from reviewer.fields.measures import Measure
from reviewer.fields.values import read_value
from reviewer.intake.faults import Place
from reviewer.intake.schedule.callouts import read_callout, without_idle_words
from reviewer.intake.schedule.headings import known, unit_in, without_method, written_heading
from reviewer.intake.schedule.report import Report
from reviewer.reference.steels import find_steel

_BETWEEN_SENTENCES = re.compile(
    r"[;\n]| [-–—] |(?<=\.)(?<![Gg][Rr]\.)\s+(?=\(?\d{1,2}[.)]\s|[A-Z][A-Za-z]|\d+ ?ksi)"
)
_BULLET = re.compile(
    r"(?i)^[-–•\s]*(notes? ?\d*[.:]?\s*)?(\(?(\d{1,2}|[a-z])[.)]\s+|\d{1,2} (?!ksi)(?=[a-z]))?"
)
_LONGEST = 300
_DOUBTFUL = "doubtful"  # in place of a design method, so that none is taken


class Line(NamedTuple):
    text: str
    place: Place
    general: bool = True  # it stands above or below all the rows, and not among them


class Said(NamedTuple):
    value: object
    text: str
    place: Place


@dataclass
class Statements:
    values: dict[str, Said] = field(default_factory=dict)  # by field
    measures: list[tuple[Measure, str, Place]] = field(default_factory=list)
    methods: dict[str, Said] = field(default_factory=dict)


def read_statements(lines: list[Line], report: Report, *, rows_cite_notes: bool) -> Statements:
    found = Statements()
    sentences = [line._replace(text=sentence) for line in lines for sentence in _sentences(line.text)]
    given = [dict(_values(sentence)) for sentence, _, _ in sentences]
    agreed: dict[str, set[str]] = {}
    for name, value in (pair for values in given for pair in values.items()):
        agreed.setdefault(name, set()).add(value)
    quoted_whole = {place for line, place, _ in lines if report.has_noted(place) and "…" not in quoted(line)}
    for (sentence, place, general), values in zip(sentences, given, strict=True):
        for_all = general and (not rows_cite_notes or re.search(known()["for_all_rows"], sentence.lower()))
        if method := _method(sentence):
            found.methods.setdefault(method if general else _DOUBTFUL, Said(method, sentence, place))
        if for_all and values and all(len(agreed[name]) == 1 for name in values):
            found.values |= {name: Said(value, sentence, place) for name, value in values.items()}
            names = " and ".join(dict.fromkeys(map(_in_words, values)))
            report.notice(place, f"{quoted(sentence)} gives the {names} wherever a row gives none")
        elif general and (measures := _measures(sentence)):
            found.measures += ((measure, sentence, place) for measure in measures)
        elif _bears(sentence) and place not in quoted_whole:
            report.notice(
                place, f"{quoted(sentence)} is not read; if it applies to the rows, give it a column"
            )
    return found


def type_named(title: str) -> object:
    """The type of connection, where a title names one and says nothing else: "Shear tab schedule"."""
    for part in re.split(r" [-–—] |[:(,]", title[:_LONGEST].lower()):
        words = re.sub(known()["title_words"], " ", part)
        if (kind := read_value(input_fields()["type"], words, "US").value) not in (None, "other"):
            return kind
    return None


def _sentences(line: str) -> Iterator[str]:
    for piece in _BETWEEN_SENTENCES.split(line):
        if sentence := " ".join(_BULLET.sub("", piece.strip(), count=1).split())[:_LONGEST]:
            yield sentence


def _plain(sentence: str) -> str:
    return without_idle_words(sentence).rstrip(". ")


def _in_words(name: str) -> str:
    return "grade" if name.startswith("grade.") else written_heading(input_fields()[name]).lower()


def _values(sentence: str) -> list[tuple[str, str]]:
    """By field, or by a family of steel, as grade.plate. A list must be understood in every part."""
    text = _plain(sentence)
    if whole := _of_clause(text):
        return whole
    clauses = [_of_clause(clause.strip()) for clause in text.split(",") if clause.strip()]
    if all(clauses):
        return [pair for clause in clauses for pair in clause]
    editions = [name for name, pattern in known()["editions"].items() if re.search(pattern, text.lower())]
    reserved = re.search(known()["reservations"], text.lower())
    return [("edition", editions[0])] if len(editions) == 1 and not reserved else []


def _of_clause(text: str) -> list[tuple[str, str]]:
    if found := re.fullmatch(known()["grade_statement"], text, re.IGNORECASE):
        subjects = filter(None, re.split(r"\s*(?:,|&|\band\b)\s*", found["what"].lower()))
        families = [
            next(
                (family for family, words in known()["families"].items() if re.fullmatch(words, subject)),
                None,
            )
            for subject in subjects
        ]
        steel = find_steel(re.sub(r"(?i)(gr.*?) \((.*)\)", r"\2 \1", found["grade"]))
        if steel and all(families):
            return [(f"grade.{family}", steel.name) for family in families]
    for name, pattern in known()["statements"].items():
        if (found := re.fullmatch(pattern, text, re.IGNORECASE)) and re.search(
            known()["statement_subjects"], text.lower()
        ):
            callout = read_callout(input_fields()[name], found["value"])
            given = [*([(name, callout.value)] if callout.value else []), *callout.others]
            if given and all(read_value(input_fields()[key], value, "US").value for key, value in given):
                return given
    return []


def _measures(sentence: str) -> list[Measure]:
    """Of a sentence such as "forces in kN, moments in kN-m". Feet could hardly be meant for a weld's size."""
    measures = []
    for clause in re.split(r",| and (?=\w+ (?:are |is )?in )", _plain(sentence)):
        found = re.fullmatch(known()["unit_statement"], clause.strip(" ()"), re.IGNORECASE)
        measure = found and unit_in(found["unit"])
        if not (
            found
            and measure
            and re.fullmatch(known()["quantities"].get(measure.dimension, ""), found["what"].lower())
        ):
            return []
        if measure.dimension == "length" and measure.name not in ("in", "mm"):
            return []
        measures.append(measure)
    return measures


def _method(sentence: str) -> str | None:
    text = _plain(sentence).lower()
    named = [method for method, pattern in known()["method_statements"].items() if re.search(pattern, text)]
    if len(named) > 1 or (named and re.search(known()["reservations"], text)):
        return _DOUBTFUL
    return named[0] if named else None


def _bears(sentence: str) -> bool:
    """Apart from its design method, which is held to the schedule's elsewhere."""
    words, method = without_method(sentence.lower())
    return (
        re.search(known()["bearing_words"], words.replace("all loads", "") if method else words) is not None
    )
