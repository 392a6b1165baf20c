"""knowledge/steels.yaml: steel grades, by their names as people write them."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from reviewer.reference.files import read_knowledge
from reviewer.reference.shapes import Shape

# The standard, its metric twin (A572/A572M), and then the grade.
_NAME = re.compile(r"A[\s-]*(\d{2,4})M?(?:\s*/\s*A\s*\1M)?(?!\d)[\s,_/-]*(?:GRADE|GR|G(?=\d))?[\s.:-]*(\w*)")
_CONVERSION_ROUNDING = 1e-6


@dataclass(frozen=True)
class Steel:
    """Specified minimum strengths in ksi."""

    name: str
    Fy: float
    Fu: float
    Ry: float | None = None  # of plate only
    full_wall: bool = False  # a hollow section's nominal wall may be used as its design thickness
    note: str | None = None  # which of the grade's several strengths was taken, for the memo


@lru_cache(maxsize=4096)
def find_steel(grade: str, shape: Shape | None = None, thickness: float | None = None) -> Steel | None:
    """A grade's strengths in this shape, or in plate of this thickness where there is no shape.

    A500 with no shape takes the round section's lower yield stress, and says so in `note`.
    """
    name = _names().get(_key(grade) or "")
    if name is None:
        return None
    entry = _grades()[name]
    strengths, note = _strengths(name, entry, shape, thickness)
    return Steel(
        name=name,
        Fy=float(strengths["Fy"]),
        Fu=float(strengths["Fu"]),
        Ry=entry.get("plate_Ry") if shape is None else None,
        full_wall=entry.get("full_wall", False),
        note=note,
    )


def steel_names() -> list[str]:
    return list(_grades())


def _strengths(
    name: str, entry: dict[str, Any], shape: Shape | None, thickness: float | None
) -> tuple[dict[str, Any], str | None]:
    if "round" in entry and shape is None:
        return entry["round"], f"No shape is named, so {name} takes the lower yield stress of round HSS."
    if "round" in entry and shape is not None and shape.family == "HSS_round":
        return entry["round"], None
    if shape is None:
        steps = entry.get("thick_plate", ())
    else:
        steps, thickness = entry.get("thick_flange", ()), shape.tf or shape.t
    for step in reversed(steps):
        if thickness is not None and thickness > step["over"] + _CONVERSION_ROUNDING:
            return step, f"{name} is weaker over {step['over']:g} in. thick."
    return entry, None


def _key(grade: str) -> str | None:
    text = re.sub("[‐-―−]", "-", unicodedata.normalize("NFKC", grade).upper())
    text = re.sub(r"ASTM|[()]|KSI\s*$", " ", text).strip(" -.")
    named = _NAME.fullmatch(text)
    return None if named is None else f"A{named[1]}-{named[2]}".rstrip("-")


@cache
def _grades() -> dict[str, dict[str, Any]]:
    return dict(read_knowledge("steels.yaml"))


@cache
def _names() -> dict[str, str]:
    return {
        spelling: name for name, entry in _grades().items() for spelling in (name, *entry.get("also", ()))
    }
