"""A review of the draft, tied back to the pages. The rules speak; only the place is chosen here."""

import re
from collections.abc import Iterator

from reviewer.fields.catalogue import find_field
from reviewer.model.review import Review
from reviewer.model.scan import Remark, Scan

# The words in a rule's id, or a fact's name, that tell which kind of hit it is about.
_SUBJECTS = {
    "ductility": re.compile("ductility|whitmore|distortion|flat_bar|load_pattern|half-force"),
    "eq_9": re.compile("t_?min|base.metal|opposite"),
    "capacity": re.compile("capacity|five-eighths|seismic"),
}
_ASKED_OF_EVERY_DRAFT = "scanned.confirmed"
# Where a field's label does not read as a thing that is needed.
_WANTED = {
    "facts.whitmore_engages_interface": "the Whitmore geometry",
    "facts.distortion": "to know whether the interface distorts",
    "support.part": "to know which part of the support is welded",
}


def remarks_on(scan: Scan, review: Review) -> tuple[Remark, ...]:
    return tuple(sorted(_remarks(scan, review), key=lambda remark: remark.hit))


def _remarks(scan: Scan, review: Review) -> Iterator[Remark]:
    hits: dict[str, list[int]] = {}
    for index, hit in enumerate(scan.hits):
        for name in hit.connections:
            hits.setdefault(name, []).append(index)
    for connection in review.connections:
        for finding in connection.findings:
            at = _hit_about(f"{finding.rule} {finding.subject}", hits[connection.id], scan)
            yield Remark(
                page=scan.hits[at].page,
                hit=at,
                connection=connection.id,
                text=finding.title,
                detail=finding.message,
                rule=finding.rule,
                severity=finding.severity,
            )
        for question in connection.questions:
            if question.fact != _ASKED_OF_EVERY_DRAFT:
                at = _hit_about(question.fact, hits[connection.id], scan)
                yield Remark(
                    page=scan.hits[at].page,
                    hit=at,
                    connection=connection.id,
                    text=f"need {_wanted(question.fact)}",
                    detail=question.question,
                    fact=question.fact,
                )


def _wanted(fact: str) -> str:
    field = find_field(fact)
    label = field.label if field else fact
    if field and field.kind == "flag":
        return _WANTED.get(fact, f"a yes or no for {fact}")
    return _WANTED.get(fact, f"the {label[:1].lower()}{label[1:]}")


def _hit_about(name: str, among: list[int], scan: Scan) -> int:
    kinds = tuple(kind for kind, words in _SUBJECTS.items() if words.search(name))
    return min(among, key=lambda at: (scan.hits[at].what_if, not scan.hits[at].kind.startswith(kinds)))
