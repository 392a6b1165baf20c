"""knowledge/publications.yaml: how each source is cited."""

from functools import cache
from typing import NamedTuple

from reviewer.model.grounds import Authority, Citation
from reviewer.reference.files import read_knowledge

AUTHORITY_WORDS: dict[Authority, str] = {
    "specification": "Specification requirement",
    "manual": "Manual procedure",
    "recommendation": "Published recommendation",
    "inference": "This tool's inference",
    "office": "Office rule",
    "reviewer": "The reviewer's own comment",
}


class Publication(NamedTuple):
    short: str
    authors: str
    title: str
    details: str = ""

    def reference(self) -> str:
        """The entry in a list of references."""
        return ", ".join(
            part for part in (self.authors, self.title and f"“{self.title}”", self.details) if part
        )


@cache
def publications() -> dict[str, Publication]:
    return {key: Publication(**entry) for key, entry in read_knowledge("publications.yaml").items()}


def publication(key: str) -> Publication:
    """One of ours, or else a document that an office rule names."""
    return publications().get(key) or Publication(short=key, authors=key, title="")


def cite(citations: tuple[Citation, ...]) -> str:
    """Short citations in one line: Manual, Part 13; Callele, Eq. 9."""
    return "; ".join(
        ", ".join(part for part in (publication(citation.publication).short, citation.place) if part)
        for citation in citations
    )


def grounds_text(authority: Authority, citations: tuple[Citation, ...]) -> str:
    """Manual procedure: AISC Manual, Part 13."""
    return ": ".join(part for part in (AUTHORITY_WORDS[authority], cite(citations)) if part)
