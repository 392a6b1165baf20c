"""What only a member end takes, and what a member end cannot take."""

from collections.abc import Iterator

from reviewer.checks.groups import Line
from reviewer.checks.sections import section_of
from reviewer.intake.faults import Fault
from reviewer.intake.records import MISSPELT, Stated
from reviewer.reference.shapes import OUTLINED, find_shape

_SIDEWAYS = ("shear_2", "moment_2", "torsion")


def unread_on_other_types(stated: Stated) -> Iterator[Fault]:
    for index, load in enumerate(stated.get("loads") or ()):
        for key in (key for key in _SIDEWAYS if load and load.get(key)):
            yield Fault(
                ("loads", index, key),
                f"a {stated['type']} is loaded in one plane, so this would go unread; "
                "a weld group that stands on its support, and takes all six components, is a member_end",
            )
    if (stated.get("facts") or {}).get("fit_to_bear"):
        yield Fault(("facts", "fit_to_bear"), "only a member_end is credited with bearing; leave this out")


def member_end_faults(stated: Stated) -> Iterator[Fault]:
    weld = stated.get("weld") or {}
    if weld.get("sides") == 2:
        yield Fault(("weld", "sides"), "each weld of a member_end is a line of its own; leave the sides out")
    if weld.get("method") not in (None, "elastic", "elastic_directional"):
        yield Fault(
            ("weld", "method"), "a member_end is checked by the elastic or elastic_directional method"
        )
    if weld.get("intermittent_length"):
        yield Fault(("weld", "intermittent_length"), "on a member_end, give each piece in weld.segments")
    if (stated.get("support") or {}).get("opposite"):
        yield Fault(("support", "opposite"), "this would go unread on a member_end; leave it out")
    if MISSPELT not in weld and not weld.get("segments"):
        yield from _shape_faults(weld, stated.get("element") or {})
    yield from _load_faults(stated, weld)


def _shape_faults(weld: Stated, element: Stated) -> Iterator[Fault]:
    shape = find_shape(element["shape"]) if element.get("shape") else None
    has_outline = shape is not None and shape.family in OUTLINED
    if weld.get("shape") == "outline" and shape and not has_outline:
        message = (
            f"only a W-shape, an HSS or a pipe has an outline; list the welds of {shape.name} as segments"
        )
        yield Fault(("weld", "shape"), message)
    implied = "circle" if "diameter" in weld else "outline" if has_outline else None
    if (group := weld.get("shape", implied)) in ("circle", "outline"):
        for key in ("length", *(("leg", "spacing", "end_weld") if "shape" not in weld else ())):
            if weld.get(key) is not None:
                given_by = "its diameter" if group == "circle" else "the element's shape"
                message = (
                    f"the weld runs all round, as {given_by} gives it; leave this out, or give weld.shape"
                )
                yield Fault(("weld", key), message)


def _lines(weld: Stated) -> list[Line]:
    """Those of a group that could lie on one line. Segments with no length are refused elsewhere."""
    if segments := weld.get("segments"):
        return [line for line in segments if line[:2] != line[2:]]
    return [(0.0, 0.0, 0.0, 1.0)] if weld.get("shape") == "line" else []


def _load_faults(stated: Stated, weld: Stated) -> Iterator[Fault]:
    section = section_of(tuple(map(tuple, lines))) if (lines := _lines(weld)) else None
    for index, load in enumerate(stated.get("loads") or ()):
        shear, shear_2, moment, moment_2, arm = (
            (load or {}).get(key) or 0.0 for key in ("shear", "shear_2", "moment", "moment_2", "eccentricity")
        )
        if arm and shear_2 and moment_2:
            message = "the eccentricity gives this too, and it could be counted twice; give one or the other"
            yield Fault(("loads", index, "moment_2"), message)
        if section and not section.resists(moment + shear * arm, moment_2 - shear_2 * arm):
            key = "moment_2" if moment_2 else "moment" if moment else "eccentricity"
            message = (
                "the welds lie on one line, and have no stiffness about it; give each weld at its own place"
            )
            yield Fault(("loads", index, key), message)
