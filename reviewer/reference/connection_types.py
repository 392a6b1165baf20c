"""knowledge/connection_types.yaml."""

from functools import cache
from typing import Any

from reviewer.reference.files import read_knowledge


@cache
def _content() -> dict[str, Any]:
    return dict(read_knowledge("connection_types.yaml"))


@cache
def limit_states_of(name: str | None) -> frozenset[str]:
    """A joint of no known type has those of every joint."""
    content = _content()
    keys = list(content["every_joint"])
    if name:
        entry = content["types"][name]
        keys += [*content["joints"][entry["joint"]], *entry.get("limit_states", ())]
    return frozenset(keys)
