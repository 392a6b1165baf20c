"""knowledge/connection_types.yaml."""

from functools import cache
from typing import Any, NamedTuple

from reviewer.reference.files import read_knowledge


class TypeTraits(NamedTuple):
    words: str
    joint: str
    family: str
    sides: int
    always_both_sides: bool
    group: str
    direction: str
    distortion: str
    spreads_force: bool
    flat_bar: bool
    gusset: bool
    laps_at_edge: bool
    eccentric: bool
    plate_is_support: bool
    sketch: str
    stands: str
    limit_states: frozenset[str]
    spellings: tuple[str, ...]


@cache
def _content() -> dict[str, Any]:
    return dict(read_knowledge("connection_types.yaml"))


def _traits(name: str, own: dict[str, Any]) -> TypeTraits:
    layers = (_content()["every_joint"], _content()["joints"][own["joint"]], own)
    traits: dict[str, Any] = {"sketch": name} | {
        key: value for layer in layers for key, value in layer.items()
    }
    listed = frozenset(key for layer in layers for key in layer.get("limit_states", ()))
    traits["limit_states"] = listed - set(traits.pop("without", ()))
    traits["spellings"] = tuple(traits.get("spellings", ()))
    return TypeTraits(**traits)


@cache
def connection_types() -> dict[str, TypeTraits]:
    return {name: _traits(name, own) for name, own in _content()["types"].items()}


def limit_states_of(name: str | None) -> frozenset[str]:
    """A joint of no known type has those of every joint."""
    return (
        connection_types()[name].limit_states
        if name
        else frozenset(_content()["every_joint"]["limit_states"])
    )
