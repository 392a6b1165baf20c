"""The elastic solve in a caller's terms. Everything here is public and stays as it is."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from reviewer.checks.groups import Line
from reviewer.checks.icr.arguments import read_group, read_number
from reviewer.checks.sections import circle, outline, section_of
from reviewer.checks.spatial.solve import Floats, forces_at_ends
from reviewer.reference.shapes import find_shape


@dataclass(frozen=True, eq=False)
class ElasticGroupResult:
    """The first three have the shape of the loads, with a last axis for the coordinates."""

    f_peak: Floats
    """The largest resultant force per unit length of weld."""
    point: Floats
    """Where that is, as (x, y) in the group's own coordinates."""
    force: Floats
    """Its components there, as (x, y, z). Tension is +z."""
    length: float
    """Of all the welds together."""
    centroid: tuple[float, float]
    Ix: float
    """This and the next two are about the centroid, for a unit throat: lengths cubed."""
    Iy: float
    Ixy: float


def _lines(group: object, length: float | None, dimensions: dict[str, float | None]) -> tuple[Line, ...]:
    given = [name for name, value in {"length": length, **dimensions}.items() if value is not None]
    shape = find_shape(group) if isinstance(group, str) else None
    is_circle = isinstance(group, str) and group == "circle"
    if unused := [name for name in given if (name == "diameter") != is_circle or shape]:
        raise ValueError(f"this group has no {unused[0]}")
    if is_circle:
        if not given or (diameter := read_number("diameter", dimensions["diameter"])) <= 0:
            raise ValueError("shape 'circle' needs a diameter above zero")
        return circle(diameter)
    if isinstance(group, str) and not shape and any(map(str.isdigit, group)):
        raise ValueError(f"there is no AISC shape called {group!r}")
    if shape is None:
        return read_group(group, length, dimensions)[0]
    if (lines := outline(shape)) is None:
        raise ValueError(
            f"only a W-shape, an HSS or a pipe has an outline; list the welds of {shape.name} as lines"
        )
    return lines


def _component(name: str, value: ArrayLike) -> Floats:
    numbers = np.asarray(value)
    if numbers.dtype.kind not in "iuf" or not np.isfinite(numbers).all():
        raise ValueError(f"{name} must be a finite number or an array of them, not {value!r}")
    return numbers.astype(float)


def solve_elastic_group(
    group: str | Iterable[Iterable[float]],
    *,
    length: float | None = None,
    leg: float | None = None,
    spacing: float | None = None,
    end_weld: float | None = None,
    diameter: float | None = None,
    shear: ArrayLike = 0.0,
    shear_2: ArrayLike = 0.0,
    axial: ArrayLike = 0.0,
    moment: ArrayLike = 0.0,
    moment_2: ArrayLike = 0.0,
    torsion: ArrayLike = 0.0,
    fit_to_bear: bool = False,
) -> ElasticGroupResult:
    """The peak force on a group of equal welds under three forces and three moments, by the elastic method.

    Each load is a number, or an array with one for each load case. They act at the centroid, in any
    consistent units; a shape that is named is in inches.

    >>> solve_elastic_group("HSS6x4x1/2", moment=[240, 360]).f_peak.round(2).tolist()
    [6.67, 10.0]

    Args:
        group: A W-shape, HSS or pipe by name, for its outline with the depth along y; "circle"; one of
            the shapes of `solve_weld_group`; or straight welds, each as (x1, y1, x2, y2).
        length, leg, spacing, end_weld: As for `solve_weld_group`.
        diameter: Of a circle.
        shear: Downwards, along -y.
        shear_2: Along +x.
        axial: Out of the plane, tension positive.
        moment: Pulls at +y.
        moment_2: Pulls at +x.
        torsion: Clockwise.
        fit_to_bear: Compression passes by bearing, so that only tension and shear load the welds.

    Raises:
        ValueError: An argument is missing, out of range or of no use with this group; or the welds lie on one
            line and are bent about it.
    """
    lines = _lines(
        group, length, {"leg": leg, "spacing": spacing, "end_weld": end_weld, "diameter": diameter}
    )
    named = {
        "shear": shear,
        "shear_2": shear_2,
        "axial": axial,
        "moment": moment,
        "moment_2": moment_2,
        "torsion": torsion,
    }
    components = [_component(name, value) for name, value in named.items()]
    try:
        loads = np.stack(np.broadcast_arrays(*components), axis=-1)
    except ValueError:
        raise ValueError("each array of loads must have the same number of load cases") from None
    cases, rows, section = loads.shape[:-1], loads.reshape(-1, 6), section_of(lines)
    if section.is_one_line and not all(section.resists(*moments) for moments in rows[:, 3:5].tolist()):
        raise ValueError("the welds lie on one line, and have no stiffness about it to carry this moment")
    ends, forces = forces_at_ends(lines, rows)
    if fit_to_bear:
        forces[..., 2] = np.maximum(forces[..., 2], 0)
    squares = np.einsum("cek,cek->ce", forces, forces)
    worst = np.arange(len(rows)), squares.argmax(axis=1)
    return ElasticGroupResult(
        f_peak=np.sqrt(squares[worst]).reshape(cases)[()],
        point=ends[worst[1]].reshape(*cases, 2),
        force=forces[worst].reshape(*cases, 3),
        length=section.length,
        centroid=(section.x, section.y),
        Ix=section.Ix,
        Iy=section.Iy,
        Ixy=section.Ixy,
    )
