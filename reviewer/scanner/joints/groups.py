"""An eccentric weld group's shape, tried against the calc's result with our own solver."""

import contextlib
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from reviewer.checks.elastic import elastic_method
from reviewer.checks.groups import centroid, named_group
from reviewer.checks.icr import ConvergenceError, solve_weld_group
from reviewer.checks.pad import Pad
from reviewer.scanner.calc.quantities import close
from reviewer.scanner.joints.corroboration import Trial, Weld
from reviewer.scanner.joints.joint import Joint, Option
from reviewer.scanner.joints.lines import connected_leg
from reviewer.scanner.joints.parts import Parts
from reviewer.scanner.joints.results import SIXTEENTHS

_INTERPOLATED = 0.045  # the Manual's tables, read between their rows and angles, against our solver


class Way(NamedTuple):
    """How an eccentric group gives the calc's result."""

    method: str
    groups: int


def read_group(joint: Joint, trial: Trial, weld: Weld, parts: Parts) -> None:
    """Its legs and eccentricity, which give the coefficient that the calc took from a table."""
    shape, length = parts.shape("element"), joint.number("weld.length")
    connected_leg(joint, bool(shape and shape.long_leg != shape.short_leg))
    legs = [
        option
        for option in joint.options("group leg", "length", 0.5, 40)
        if option.value != length and option.score > 2
    ][:4]
    said = joint.spot_saying("three_sides")
    if not said and (not legs or legs[0].score < 6) and "double_angle" not in joint.tags:
        if spacing := joint.choose("weld.spacing", joint.options("weld spacing", "length", 1, 40)):
            joint.take(
                "weld.shape",
                "box" if joint.spot_saying("all_round") else "parallel",
                spacing.entry.spot,
                "inferred",
            )
        return
    if not length:
        return
    found = sorted(
        _groups(joint, trial, weld, length, legs + _legs_implied(joint, length)), key=lambda group: -group[0]
    )
    if not found:
        return
    _, leg, arm, shown = found[0]
    joint.take("weld.shape", "C", said or leg.entry.spot, "read" if said else "inferred")
    joint.take("weld.leg", leg.value, leg.entry.spot, "corroborated" if shown else "read")
    if shown:
        joint.take("weld.method", shown.method, leg.entry.spot, "inferred")
        joint.take("weld.sides", shown.groups, leg.entry.spot, "inferred")
        joint.corroborate("weld.length")
        trial.shown |= {"shear", "axial"}
    if arm:
        trial.moment, trial.eccentricity = None, arm
        trial.shown = trial.shown | {"moment"} if shown else trial.shown - {"moment"}


def _legs_implied(joint: Joint, length: float) -> list[Option]:
    return [
        Option(round(option.value * length * 8) / 8, option.score - 2, option.entries)
        for option in joint.options("leg over length", None, 0.05, 2)[:1]
        if option.score >= 5
    ]


def _groups(
    joint: Joint, trial: Trial, weld: Weld, length: float, legs: list[Option]
) -> Iterator[tuple[float, Option, Option | None, Way | None]]:
    shear, axial, _ = trial.forces
    distances = [
        option
        for option in joint.options("eccentricity", "length", 0.3, 100)
        + joint.options("group arm", "length", 0.3, 100)
        if option.score > 2.5
    ]
    shares = [
        Option(option.value * length, option.score - 1, option.entries)
        for option in joint.options("arm over length", None, 0.02, 4)[:1]
        if option.score >= 5
    ]
    moments = (
        [Option(trial.moment.value / shear, trial.moment.score - 1, trial.moment.entries)]
        if trial.moment and shear
        else []
    )
    for leg in legs:
        middle = centroid(named_group("C", length, leg=leg.value))[0]
        located = 3 * joint.prints_length(middle, share=0.012)
        arms = [*sorted(distances, key=lambda option: -option.score)[:4], *shares, *moments]
        # A distance may be from the long weld, on either side of it, and not from the centroid.
        moved = [
            Option(
                arm.value - middle,
                arm.score - 2.5 + 3 * (joint.weight(arm.entry, "group arm") > 0),
                arm.entries,
            )
            for arm in arms[:4]
            if arm.value > middle
        ]
        worked = [
            arm._replace(score=arm.score + 2)
            if any(close(arm.value, other.value, 0.01) for other in moved)
            else arm
            for arm in arms
        ]
        tried: list[Option | None] = [*worked, *moved]
        for arm in tried or [None]:
            fits = (
                _way_to_result(joint, weld, (length, leg.value), (shear, axial, arm.value))
                if arm and shear
                else None
            )
            yield leg.score + located + (arm.score if arm else 0) + 4 * bool(fits), leg, arm, fits


def _way_to_result(
    joint: Joint, weld: Weld, group: tuple[float, float], load: tuple[float, float, float]
) -> Way | None:
    (length, leg), (shear, axial, arm) = group, load
    provided = (joint.number("weld.size") or 0) * SIXTEENTHS
    printed = [option.value for option in weld.results.required] + [
        option.value * provided for option in weld.results.ratios
    ]
    pad = Pad()
    pad.results = {}
    elastic_method(
        pad, "C", named_group("C", length, leg=leg), length, shear, axial, shear * arm, 1, weld.strength
    )
    for groups, size in product((weld.groups, 3 - weld.groups), printed):
        if close(pad.results["D_elastic"] / groups, size, 0.012):
            return Way("elastic", groups)
    with contextlib.suppress(ValueError, ConvergenceError):
        C = solve_weld_group("C", length=length, leg=leg, shear=shear, axial=axial, eccentricity=arm).C
        needed = (shear**2 + axial**2) ** 0.5 / (weld.available * C * length)
        tabled = any(close(C, option.value, _INTERPOLATED) for option in weld.results.coefficients)
        if tabled or any(close(needed / weld.groups, size, _INTERPOLATED) for size in printed):
            return Way("icr", weld.groups)
    return None
