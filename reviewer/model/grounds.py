"""On whose word a rule stands."""

from typing import Literal

from reviewer.common.record import Record

Authority = Literal["specification", "manual", "recommendation", "inference", "office", "reviewer"]


class Citation(Record):
    publication: str  # a key of knowledge/publications.yaml, or the name that an office gave its document
    place: str
