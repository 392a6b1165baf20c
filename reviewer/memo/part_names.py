"""The engineer's words for a joint's two parts, in place of the rules' "element" and "support"."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cache
from string import Template
from typing import Any, NamedTuple

from reviewer.memo.comments import Comment
from reviewer.model.review import ConnectionReview, Finding
from reviewer.reference.files import read_knowledge

# A quotation, which is somebody's own text; or a word for this joint's part, as opposed to "a support".
_PART = re.compile(r"“.*”|((?:\b[Tt]he|\b[Tt]his|\bin\.|\bmm|thickness,) )(element|support)\b(?!\.\w)")


class PartNames(NamedTuple):
    element: str = "element"
    support: str = "support"

    def put_into(self, words: str) -> str:
        return _PART.sub(lambda found: found[1] + getattr(self, found[2]) if found[1] else found[0], words)


@cache
def _rows() -> dict[str, list[dict[str, Any]]]:
    return dict(read_knowledge("part_names.yaml"))


def name_of(part: str, facts: Mapping[str, Any]) -> str:
    for row in _rows()[part]:
        if all(facts.get(fact) in values for fact, values in row["when"].items()):
            own = {key: facts.get(f"{part}.{key}") for key in ("shape", "part")}
            return Template(row["name"]).substitute(own)
    return part


def part_names(connection: ConnectionReview) -> PartNames:
    facts = connection.working.facts if connection.working else {}
    element, support = name_of("element", facts), name_of("support", facts)
    return PartNames(element, f"supporting {support}" if support == element else support)


def common_names(connections: Iterable[ConnectionReview]) -> PartNames:
    """For a text that several connections share: a part keeps its name if they all give it the same one."""
    each = zip(*map(part_names, connections), strict=True)
    return PartNames(
        *(
            names[0] if len(set(names)) == 1 else general
            for names, general in zip(each, PartNames._fields, strict=True)
        )
    )


def _reworded(finding: Finding, own: PartNames, common: PartNames) -> Finding:
    if finding.authority == "office" or finding.is_own:
        return finding
    return finding.model_copy(
        update={
            "message": own.put_into(finding.message),
            "title": common.put_into(finding.title),
            "because": common.put_into(finding.because),
            "request": finding.request and common.put_into(finding.request),
        }
    )


def with_part_names(comment: Comment) -> Comment:
    common = common_names(occurrence.connection for occurrence in comment.occurrences)
    occurrences = []
    for occurrence in comment.occurrences:
        own = part_names(occurrence.connection)
        lead, *related = (_reworded(finding, own, common) for finding in occurrence.findings)
        occurrences.append(replace(occurrence, lead=lead, related=tuple(related)))
    return replace(comment, occurrences=tuple(occurrences))
