"""Among the readings of a weld and its forces, the one with which our checks give the calc's results."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple

from reviewer.checks.ductility import factored_force
from reviewer.checks.forces import interface_forces
from reviewer.checks.pad import Pad, plain_constants
from reviewer.checks.weld_metal import size_for_force
from reviewer.scanner.calc.quantities import close
from reviewer.scanner.joints.joint import Option
from reviewer.scanner.joints.results import LINE_ROLES, SIXTEENTHS, Results

_WORTH_READING = 3.5  # the score at which a force is as likely to be on the weld as not
_ONE_FORCE, _RESULTANT, _RESULT = 3.0, 2.0, 5.0  # what each kind of agreement adds
_GUESSED = 3  # a score that no word on the page has raised
_ELASTIC = 6 / 4  # the peak of a linear distribution over that of a plastic one
_TOLERANCE = 0.006
_MOST = 4  # options of each kind that are tried


class Working(NamedTuple):
    """A way to go from the forces to the size."""

    lines: int
    elastic: bool
    directional: bool
    factor_on: str | None


@dataclass
class Trial:
    length: Option | None
    shear: Option | None
    axial: Option | None
    moment: Option | None
    eccentricity: Option | None = None
    score: float = 0
    size: Option | None = None  # where a printed result rests on it
    shown: set[str] = field(default_factory=set)  # what the printed results bear out
    workings: list[Working] = field(default_factory=list)  # all that give the result
    elastic: bool | None = None
    required: Option | None = None
    ratio: Option | None = None
    needed: float = 0  # sixteenths, by the plainest working

    @property
    def forces(self) -> tuple[float, float, float]:
        shear, axial, moment, arm = (
            option.value if option else 0
            for option in (self.shear, self.axial, self.moment, self.eccentricity)
        )
        return shear, axial, moment or shear * arm


class Weld(NamedTuple):
    results: Results
    sizes: Sequence[Option]
    strength: float  # of one sixteenth, on each inch
    lines: Sequence[int]  # how many there may be, the likeliest first
    available: float  # of a nominal strength
    joint: str  # its kind
    groups: int  # how many a coefficient from a table is likely to count for
    spoken_of: set[str]  # the ways of working that the calc shows a sign of


def trials(weld: Weld, options: dict[str, list[Option]]) -> list[Trial]:
    """The likeliest first."""
    lengths, shears, axials, moments, arms = (
        [*options[name][:_MOST], None] for name in ("length", "shear", "axial", "moment", "eccentricity")
    )
    bending = [(moment, None) for moment in moments] + [(None, arm) for arm in arms[:-1]]
    found, pad = [], Pad()
    for length, shear, axial, (moment, arm) in product(lengths, shears, axials, bending):
        if (
            (arm and not shear)
            or (shear and axial and shear.entry is axial.entry)
            or (length and shear and length.entry.form == "operand" and length.value == shear.value)
            or (arm and length and arm.entry is length.entry)
        ):
            continue
        trial = Trial(length, shear, axial, moment, arm)
        trial.score = sum(
            option.score - _WORTH_READING for option in (length, shear, axial, moment, arm) if option
        )
        trial.score -= 0.5 * bool(arm) + 2 * bool(shear and axial and close(shear.value, axial.value))
        trial.score -= _mixes_cases(shear, axial, moment)
        if length:
            _weigh(trial, weld, pad)
        found.append(trial)
    return sorted(found, key=lambda trial: (-round(trial.score, 1), -trial.needed))


def _mixes_cases(*forces: Option | None) -> bool:
    cases = [{entry.case for entry in force.entries} - {None} for force in forces if force]
    named = [each for each in cases if each]
    return bool(named) and not set.intersection(*named)


def _printed(value: float, results: Results, lines: Sequence[int]) -> set[str | None]:
    """What the page calls each line force that equals this one, or its share on one line."""
    return {
        role
        for printed, rounding, role in results.forces
        for count in (1, lines[0])
        if close(printed * count, value, min(rounding + 0.003, 0.02))
    }


def _weigh(trial: Trial, weld: Weld, pad: Pad) -> None:
    assert trial.length
    (shear, axial, moment), length, results = trial.forces, trial.length.value, weld.results
    if weld.joint == "end_loaded":
        shear, axial = axial, shear
    sizes: list[
        tuple[float, Working, float]
    ] = []  # each with the strength of one sixteenth over the whole weld
    for elastic in (False, True)[: 1 + bool(moment)] if weld.joint != "in_plane" else ():
        pad.results = {}
        interface_forces(pad, shear, axial, moment * (_ELASTIC if elastic else 1), length)
        forces = dict(pad.results)
        if results.forces:
            _weigh_forces(trial, weld, forces, elastic)
        peak, across = forces["f_peak"], forces["a"] + forces["m"]
        if not peak:
            break
        factor = plain_constants().ductility_factor
        raised = {None: 1, "average": factored_force(factor, peak, forces["f_avg"]) / peak, "peak": factor}
        for directional in (True, False)[: 1 + bool(across)]:
            plain = size_for_force(pad, peak, forces["v"], across, weld.strength, directional)
            trial.needed = trial.needed or plain / weld.lines[0]
            for lines, (on, times) in product(weld.lines, raised.items()):
                sizes.append(
                    (plain * times / lines, Working(lines, elastic, directional, on), lines * peak / plain)
                )
    for coefficient, groups in product(results.coefficients[:2], (1, 2)):
        each_inch = weld.available * coefficient.value * groups
        sizes.append(
            (
                (shear**2 + axial**2) ** 0.5 / length / each_inch,
                Working(-groups, False, True, None),
                each_inch,
            )
        )
    forces_read = {
        name: option
        for name in ("shear", "axial", "moment", "eccentricity")
        if (option := getattr(trial, name))
    }
    guessed = [
        name
        for name, option in forces_read.items()
        if option.score < _GUESSED and name.replace("eccentricity", "moment") not in trial.shown
    ]
    if guessed and len(forces_read) > 1 and not (weld.joint == "in_plane" and "eccentricity" not in guessed):
        return  # among so many trials, some force or other would fit by chance
    _weigh_results(
        trial,
        weld,
        sizes or [(0, Working(lines, False, True, None), lines * weld.strength) for lines in weld.lines],
    )


def _weigh_forces(trial: Trial, weld: Weld, forces: dict[str, float], elastic: bool) -> None:
    for name, role, symbol in zip(("shear", "axial", "moment"), LINE_ROLES, "vam", strict=True):
        called = (
            _printed(forces[symbol], weld.results, weld.lines)
            if forces[symbol] and name not in trial.shown
            else set()
        )
        if role in called or None in called or (called and weld.joint == "end_loaded"):
            trial.score += _ONE_FORCE + (role in called)
            trial.shown |= {name, "length"}
            trial.elastic = elastic if name == "moment" else trial.elastic
        elif called and not elastic:
            trial.score -= _RESULTANT
    parts = [name for name, symbol in zip(("shear", "axial", "moment"), "vam", strict=True) if forces[symbol]]
    spoken_for = all(
        name in trial.shown or not (option := getattr(trial, name)) or option.score > _WORTH_READING
        for name in parts
    )
    if (
        parts[1:]
        and spoken_for
        and "resultant" not in trial.shown
        and _printed(forces["f_peak"], weld.results, weld.lines)
    ):
        trial.score += _RESULTANT
        trial.shown |= {"resultant", "length", *parts}


def _fits(value: float, printed: Option) -> bool:
    quantity = printed.entry.quantity
    rounding = quantity.rounding / abs(quantity.number) if quantity else 0
    # A worksheet drops trailing zeros, so a short figure may be exact. A whole number is likely rounded up.
    return bool((quantity and quantity.rounding < 0.5) or rounding < 0.03) and close(
        value, printed.value, _TOLERANCE + rounding * (rounding < 0.03)
    )


def _agreements(
    trial: Trial, weld: Weld, size: float, each_inch: float
) -> Iterator[tuple[str, Option, Option | None]]:
    assert trial.length
    for required in weld.results.required:
        if _fits(size, required):
            yield "required", required, None
    for provided in weld.sizes[:2]:
        sixteenths = provided.value * SIXTEENTHS
        for ratio in weld.results.ratios:
            if _fits(size / sixteenths, ratio):
                yield "ratio", ratio, provided
        for strength in weld.results.strengths:
            if _fits(each_inch * sixteenths * trial.length.value, strength):
                yield "strength", strength, provided
        for stress in weld.results.stresses:
            if _fits(size / sixteenths * weld.strength * SIXTEENTHS / plain_constants().throat_share, stress):
                yield "stress", stress, provided


def _weigh_results(trial: Trial, weld: Weld, sizes: Sequence[tuple[float, Working, float]]) -> None:
    best, sized = 0.0, False
    for size, working, each_inch in sizes:
        agreed = {
            name: (printed, provided)
            for name, printed, provided in reversed(list(_agreements(trial, weld, size, each_inch)))
        }
        if not agreed:
            continue
        gain = _RESULT * bool(agreed.keys() - {"strength"}) + 1.5 * len(agreed) + ("strength" in agreed)
        gain -= 1.5 * (
            working.lines != weld.lines[0] and weld.joint != "end_loaded" and working.lines != -weld.groups
        )
        gain -= 3 * bool(working.factor_on and "factor" not in weld.spoken_of)
        gain -= 1.2 * (working.elastic and "elastic" not in weld.spoken_of and not trial.elastic)
        gain -= 1.0 * (not working.directional and "direction" in weld.spoken_of)
        gain -= 2 * (trial.elastic is not None and trial.elastic != working.elastic)
        if gain > best:
            best, trial.workings, sized = gain, [], bool(agreed.keys() - {"strength"})
            trial.required, trial.ratio = (
                agreed[name][0] if name in agreed else None for name in ("required", "ratio")
            )
            trial.size = next((provided for _, provided in agreed.values() if provided), None)
        if gain == best:
            trial.workings.append(working)
    trial.score += best
    if best:
        trial.shown.add("length")
    if sized:
        trial.shown |= {"result", "shear", "axial", *(("moment",) if trial.workings[0].lines > 0 else ())}
