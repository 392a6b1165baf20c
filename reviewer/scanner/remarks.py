"""A review of the draft, tied back to the pages. The rules speak; only the place is chosen here."""

from collections.abc import Iterator

from reviewer.fields.catalogue import find_field
from reviewer.model.review import Review
from reviewer.model.scan import Remark, Scan

# The kinds of hit that each cause of a finding, and each field, is about.
_ABOUT = {
    ("ductility_factor", "ductility_factor_declined"): {
        *(
            "weld-size",
            "ductility-cost",
            "printed-D_required",
            "printed-weld_ratio",
            "ductility-needs-judgment",
        ),
        *(
            "whitmore",
            "facts.whitmore_engages_interface",
            "facts.distortion",
            "facts.flat_bar",
            "facts.load_pattern",
        ),
    },
    ("eq_9_2", "eq_9_3"): {
        *("base-metal-element", "base-metal-support", "printed-t_min_element", "printed-t_min_support"),
        *("facts.base_metal_demand_known", "support.opposite.size", "support.opposite.shear"),
    },
    ("capacity_weld",): {"capacity", "facts.capacity_weld", "facts.seismic"},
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
            at = _hit_about(finding.cause, hits[connection.id], scan)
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
    kinds = next((kinds for kinds, names in _ABOUT.items() if name in names), ())
    return min(among, key=lambda at: (scan.hits[at].what_if, scan.hits[at].kind not in kinds))
