"""knowledge/units.yaml: the units that a person may write."""

import re
import unicodedata
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

from reviewer.model.units import Unit, UnitSystem
from reviewer.reference.files import read_knowledge

DIMENSIONS = {
    Unit.LENGTH: "length",
    Unit.SIZE: "length",
    Unit.SIXTEENTHS: "length",
    Unit.FORCE: "force",
    Unit.MOMENT: "moment",
    Unit.STRESS: "stress",
    Unit.ANGLE: "angle",
    Unit.RATIO: "ratio",
    Unit.NUMBER: "plain number",
}
_QUOTES = str.maketrans({"“": '"', "”": '"', "″": '"', "‘": "'", "’": "'", "′": "'", "´": "'"})


class Measure(NamedTuple):
    """One of it is `times` / `over` of its dimension's base unit."""

    name: str
    dimension: str
    system: UnitSystem | None = None
    times: float = 1
    over: float = 1


def spelt_out(measure: Measure) -> str:
    """For a sentence, where "in in" would not do."""
    return "inches" if measure.name == "in" else measure.name


def plain_quotes(text: str) -> str:
    """Undo what a word processor does to the marks for feet and inches."""
    return text.translate(_QUOTES).replace("''", '"')


@lru_cache(maxsize=1024)
def find_measure(spelling: str) -> Measure | None:
    return _measures().get(_key(spelling))


@cache
def bare_measure(unit: Unit, system: UnitSystem) -> Measure:
    """What a number with no unit is in. A count of sixteenths is one in both systems."""
    label = unit.label("US" if unit is Unit.SIXTEENTHS else system)
    return find_measure(label) or Measure("", DIMENSIONS[unit])


def _key(spelling: str) -> str:
    text = unicodedata.normalize("NFKC", plain_quotes(spelling).replace("º", "°"))
    return re.sub(r"[\s.\-–·⋅•*×^_]", "", text).lower()


@cache
def _measures() -> dict[str, Measure]:
    simple = {
        _key(spelling): Measure(
            entry["spelt"][0], dimension, entry.get("system"), entry.get("times", 1), entry.get("over", 1)
        )
        for dimension, entries in read_knowledge("units.yaml").items()
        for entry in entries
        for spelling in entry["spelt"]
    }
    forces = [(key, measure) for key, measure in simple.items() if measure.dimension == "force"]
    arms = [(key, measure) for key, measure in simple.items() if measure.dimension == "length"]
    moments = {}
    for (force_key, force), (arm_key, arm) in product(forces, arms):
        if force.system == arm.system and arm.name not in ("sixteenths", "ft-in"):
            name = f"{force.name.removesuffix('s')}-{arm.name}"
            moment = Measure(name, "moment", force.system, force.times * arm.times, force.over * arm.over)
            moments[force_key + arm_key] = moment
            if force.system == "US":
                moments[arm_key + force_key] = moment
    return moments | simple
