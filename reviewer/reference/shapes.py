"""knowledge/shapes.csv: AISC shapes, by their names as people write them."""

import csv
import math
import re
import unicodedata
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from reviewer.reference.files import KNOWLEDGE
from reviewer.reference.metric_names import misfit

Family = Literal["W", "C", "WT", "L", "HSS_rect", "HSS_round"]

OUTLINED = ("W", "HSS_rect", "HSS_round")  # the families that can be welded all round by name

_FLANGED: dict[str, Family] = {
    **dict.fromkeys(("W", "M", "S", "HP"), "W"),
    **dict.fromkeys(("C", "MC"), "C"),
    **dict.fromkeys(("WT", "MT", "ST"), "WT"),
}
_OTHER_PREFIXES = {"TS": "HSS", "ANGLE": "L", "∠": "L"}
_PIPE_WEIGHTS = {
    **dict.fromkeys(("STD", "STANDARD"), "STD"),
    **dict.fromkeys(("XS", "XSTRONG", "EXTRASTRONG"), "XS"),
    **dict.fromkeys(("XXS", "XXSTRONG", "DOUBLEEXTRASTRONG"), "XXS"),
}
_DIMENSION = re.compile(r"(?:(\d{1,3})[ -]+)?(\d{1,2})/([1-9]\d?)|(\d{1,4}\.?\d*|\.\d+)")
_THREE_DECIMALS = 0.00051  # a wall of 5/16 is listed as 0.312 or 0.313
_FAR_OFF = 20  # tolerances, past which a metric name is not even a slip for a shape


@dataclass(frozen=True)
class Shape:
    """In inches. A property that the family does not have is None."""

    name: str
    family: Family
    area: float
    d: float | None = None
    tw: float | None = None
    tf: float | None = None
    k: float | None = None  # kdes
    t: float | None = None  # of an angle, or the design thickness of a hollow section
    t_nominal: float | None = None  # of a hollow section
    long_leg: float | None = None
    short_leg: float | None = None
    x_long_connected: float | None = None  # the shear lag eccentricity when that leg is the connected one
    x_short_connected: float | None = None
    bf: float | None = None
    wide: float | None = None  # the outside sizes of a hollow section; both are the diameter of a round one
    narrow: float | None = None


class _Designation(NamedTuple):
    """A name taken apart: HSS6x4x1/4 is ("HSS", (6, 4), 0.25)."""

    prefix: str
    outline: tuple[float, ...]
    last: float


@lru_cache(maxsize=4096)
def find_shape(name: str) -> Shape | None:
    """The shape with this US or metric name, in any letter case and spacing, with fractions or decimals."""
    wanted = _designation(name)
    if wanted is None:
        return None
    for last, shape in _series(wanted.prefix).get(wanted.outline, ()):
        if abs(last - wanted.last) <= _THREE_DECIMALS:
            return shape
    fits = _metric_fits(wanted)
    return fits[0][1] if fits and fits[0][0] <= 1 else None


def _metric_fits(wanted: _Designation) -> list[tuple[float, Shape]]:
    """The shapes of its series that a metric name could stand for, the closest first."""
    fits = (
        (misfit(*wanted, outline, last), shape)
        for outline, shapes in _series(wanted.prefix).items()
        for last, shape in shapes
    )
    return sorted((fit for fit in fits if fit[0] < _FAR_OFF), key=lambda fit: fit[0])


def parts_of(shape: Shape) -> tuple[str, ...]:
    """What `part` may say of this shape. An angle has one thickness and so needs none."""
    if shape.family == "L":
        return ()
    return ("wall",) if shape.t is not None else ("web", "flange")


def thickness_at(shape: Shape, part: str | None) -> float | None:
    """The thickness at the weld, or None where a web or a flange has to be named first."""
    if shape.t is not None:
        return shape.t
    return {"web": shape.tw, "flange": shape.tf}.get(part or "")


def face_width(shape: Shape, part: str | None, face: str | None) -> float | None:
    """Across the member, of the part that is welded. An HSS whose face is not named gives its wide one."""
    if shape.d and shape.k:
        return {"flange": shape.bf, "web": shape.d - shape.k * (1 if shape.family == "WT" else 2)}.get(
            part or ""
        )
    return shape.narrow if face == "narrow" else shape.wide


def with_full_wall(shape: Shape) -> Shape:
    """Of a steel such as A1085, which is designed on its nominal wall. Corners have an outer radius of 2t."""
    t = shape.t_nominal
    if not (t and shape.wide and shape.narrow):
        return shape
    if shape.family == "HSS_round":
        return replace(shape, t=t, area=math.pi * (shape.wide - t) * t)
    return replace(shape, t=t, area=2 * t * (shape.wide + shape.narrow - 2 * t) - 3 * (4 - math.pi) * t**2)


def shape_names() -> list[str]:
    return [row["name"] for row in _rows()]


def nearest_shapes(name: str) -> list[str]:
    """The listed shapes of the same series whose dimensions are closest to those of an unlisted name."""
    wanted = _designation(name)
    if wanted is None:
        return []
    if fits := _metric_fits(wanted):
        return [shape.name for _, shape in fits[:2]]
    candidates = [
        (
            sum(abs(a - b) for a, b in zip(outline, wanted.outline, strict=True)),
            abs(last - wanted.last),
            shape,
        )
        for outline, shapes in _series(wanted.prefix).items()
        if len(outline) == len(wanted.outline)
        for last, shape in shapes
    ]
    return [shape.name for *_, shape in sorted(candidates, key=lambda candidate: candidate[:2])[:2]]


def _designation(name: str) -> _Designation | None:
    spaced = re.sub("([¼-¾⅐-⅞])", r" \1", name)
    text = unicodedata.normalize("NFKC", spaced).upper().replace("⁄", "/")
    text = re.sub(r"[\"”′']", "", re.sub("[‐-―−]", "-", text)).strip()
    if "PIPE" in text:
        return _pipe_designation(text.replace("PIPE", " "))
    named = re.fullmatch(r"([A-Z∠]+)[\s-]*([\d.].*)", text)
    if named is None:
        return None
    prefix = _OTHER_PREFIXES.get(named[1], named[1])
    written = re.split("[X×*]", named[2])
    sizes = [size for number in written if (size := _dimension(number)) is not None]
    if len(sizes) != len(written) or len(sizes) < 2:
        return None
    if prefix == "HSS" and len(sizes) == 2 and "/" in written[1]:
        return None  # HSS6x1/4 is shorthand for a square tube as often as it is a round one
    return _Designation(prefix, tuple(sorted(sizes[:-1], reverse=True)), sizes[-1])


def _pipe_designation(text: str) -> _Designation | None:
    named = re.fullmatch(r"([\d\s./-]+)([A-Z][A-Z\s.-]*)", text.strip())
    if named is None:
        return None
    size, weight = _dimension(named[1].strip(" -")), _PIPE_WEIGHTS.get(re.sub("[^A-Z]", "", named[2]))
    return None if size is None or weight is None else _Designation(f"Pipe{weight}", (), size)


def _dimension(text: str) -> float | None:
    found = _DIMENSION.fullmatch(text.strip())
    if found is None:
        return None
    whole, above, below, decimal = found.groups()
    return float(decimal) if decimal else int(whole or 0) + int(above) / int(below)


@cache
def _rows() -> list[dict[str, str]]:
    lines = (KNOWLEDGE / "shapes.csv").read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


@lru_cache(maxsize=64)
def _series(prefix: str) -> dict[tuple[float, ...], list[tuple[float, Shape]]]:
    """One prefix at a time, so that looking up a W shape does not pay for the whole table."""
    series: dict[tuple[float, ...], list[tuple[float, Shape]]] = {}
    for row in _rows():
        listed = _designation(row["name"]) if row["name"].startswith(prefix[:4]) else None
        if listed is not None and listed.prefix == prefix:
            numbers = {key: float(value) for key, value in row.items() if value and key != "name"}
            shape = Shape(name=row["name"], family=_family(listed), **numbers)
            series.setdefault(listed.outline, []).append((listed.last, shape))
    return series


def _family(listed: _Designation) -> Family:
    if listed.prefix == "L":
        return "L"
    return _FLANGED.get(listed.prefix) or ("HSS_rect" if len(listed.outline) == 2 else "HSS_round")
