"""A review of the draft, tied back to the pages. The rules speak; only the place is chosen here."""

import re
from collections.abc import Iterator
from typing import Any

from reviewer.fields.catalogue import find_field
from reviewer.model.connection import Connection
from reviewer.model.review import ConnectionReview, Review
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
_SAID_AT_EACH_SUM = "calc-arithmetic-differs"
_ASKED_OF_EVERY_DRAFT = "scanned.confirmed"
# Where a field's label does not read as a thing that is needed.
_WANTED = {
    "facts.whitmore_engages_interface": "the Whitmore geometry",
    "facts.distortion": "to know whether the interface distorts",
    "support.part": "to know which part of the support is welded",
}


def with_remarks(scan: Scan, review: Review) -> Scan:
    remarks = [
        remark
        for drafted, reviewed in zip(scan.draft.connections, review.connections, strict=True)
        for remark in _remarks(scan, drafted, reviewed)
    ]
    on_hits = sorted(
        (remark for remark in remarks if remark.hit is not None), key=lambda remark: remark.hit or 0
    )
    others = [remark for remark in remarks if remark.hit is None]
    return scan.model_copy(update={"remarks": tuple(on_hits), "other_remarks": tuple(others)})


def _remarks(scan: Scan, drafted: Connection, reviewed: ConnectionReview) -> Iterator[Remark]:
    hits = [index for index, hit in enumerate(scan.hits) if drafted.id in hit.connections]
    sized_on = int(re.findall(r"\d+", (drafted.calc and drafted.calc.reference) or "1")[0])

    def remark(about: str, **said: Any) -> Remark:
        at = _hit_about(about, hits, scan)
        return Remark(
            page=sized_on if at is None else scan.hits[at].page, hit=at, connection=drafted.id, **said
        )

    for finding in reviewed.findings:
        if finding.rule != _SAID_AT_EACH_SUM:
            yield remark(
                finding.cause,
                text=finding.title,
                detail=finding.message,
                rule=finding.rule,
                severity=finding.severity,
            )
    for question in reviewed.questions:
        if question.fact != _ASKED_OF_EVERY_DRAFT:
            yield remark(
                question.fact,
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


def _hit_about(name: str, among: list[int], scan: Scan) -> int | None:
    kinds = next((kinds for kinds, names in _ABOUT.items() if name in names), ())
    return min(among, key=lambda at: (scan.hits[at].what_if, scan.hits[at].kind not in kinds), default=None)
