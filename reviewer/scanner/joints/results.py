"""What a calc prints of its weld: the size provided, and the results that a reading must reproduce."""

from dataclasses import dataclass, field

from reviewer.scanner.calc.entry import Entry
from reviewer.scanner.calc.quantities import Quantity
from reviewer.scanner.calc.symbols import ancestry
from reviewer.scanner.joints.cues import PLAIN
from reviewer.scanner.joints.joint import BESIDE, ELSEWHERE, GENERAL, OWN, Joint, Open, Option, Reading

SIXTEENTHS = 16
_USED_FROM_AFAR = -2  # the nearness of what the weld's sum takes from another part of its connection
_LARGEST_FILLET = 1.5  # inches. Past it, a lost slash is likelier than the value: 34 in. was 3/4 in.
_SMALLEST_FILLET = 1 / 16
_IN_FRACTION_FONT = {2: 1 / 2, 4: 1 / 4, 8: 1 / 8}
LINE_ROLES = ("line shear", "line axial", "line bending")


@dataclass
class Results:
    required: list[Option]  # in sixteenths
    ratios: list[Option]
    strengths: list[Option]  # a force, or a force on each inch
    forces: list[tuple[float, float, str | None]]  # each line force, its rounding, and what the page calls it
    coefficients: list[Option]  # from the Manual's tables of weld groups
    stresses: list[Option] = field(default_factory=list)  # on the throat


def _size(joint: Joint, quantity: Quantity, entry: Entry) -> float | None:
    """In inches. A bare number is in sixteenths where it is too large to be in inches."""
    if quantity.kind in ("length", "sixteenths"):
        return quantity.value
    if quantity.kind or quantity.number <= 0:
        return None
    in_sixteenths = any(name.startswith("D") for name in entry.names)
    if joint.metric and not in_sixteenths:
        return joint.value_of(quantity, "length")
    return (
        quantity.number / SIXTEENTHS
        if quantity.number >= 1 or (in_sixteenths and quantity.number > 0.63)
        else quantity.number
    )


def _sizes(joint: Joint, name: str, least: float) -> list[tuple[float, float, Entry]]:
    return [
        (size, weight + joint.nearness[entry], entry)
        for entry in joint.entries(least)
        if entry.quantity
        and (size := _size(joint, entry.quantity, entry))
        and (weight := joint.weight(entry, name)) > 0
    ]


def read_results(joint: Joint) -> Results:
    """It also finds what they were worked from."""
    least = BESIDE if joint.alone else OWN
    sizes = [
        (size * SIXTEENTHS, score, entry)
        for size, score, entry in _sizes(joint, "required size", least)
        if 0 < size <= _LARGEST_FILLET
    ]

    def plain(options: list[Option]) -> list[Option]:
        return [
            option
            for option in options
            if option.score >= PLAIN + least and joint.nearness[option.entry] >= least
        ]

    results = Results(
        plain(joint.pooled(sizes)),
        plain(joint.options("weld ratio", None, 0.01, 9)),
        plain(joint.options("weld strength", "force") + joint.options("weld strength", "line")),
        [],
        plain(
            joint.options("group coefficient", None, 0.1, 20)
            + joint.options("group coefficient", "line", 0.1, 20)
        ),
    )
    _add_unnamed(joint, results, least)
    for entry in joint.entries(least):
        if entry.quantity and entry.quantity.number and entry.form != "prose":
            weights = (
                {role: joint.weight(entry, role) for role in LINE_ROLES}
                if entry.quantity.kind in ("line", None)
                else {}
            )
            role = (
                max(weights, key=weights.__getitem__) if weights and max(weights.values()) >= PLAIN else None
            )
            if entry.quantity.kind == "line" or role:
                value = abs(joint.value_of(entry.quantity, "line") or 0)
                results.forces.append((value, entry.quantity.rounding / abs(entry.quantity.number), role))
    found = [
        entry
        for option in (*results.required, *results.ratios, *results.strengths, *results.stresses)
        for entry in option.entries
    ]
    joint.ancestors = ancestry(
        found
        + [
            entry
            for entry in joint.entries(least)
            if entry.quantity and entry.quantity.kind == "line" and entry.steps
        ]
    )
    for entry in list(joint.ancestors):
        place = joint.nearness.get(entry)
        if place is not None and place > GENERAL:
            joint.nearness[entry] = max(place, _USED_FROM_AFAR)
        elif (
            entry.quantity
            and entry.quantity.kind == "force"
            and entry.steps
            and entry.method in (None, joint.method or entry.method)
        ):
            joint.nearness[entry] = ELSEWHERE
    return results


def _add_unnamed(joint: Joint, results: Results, least: float) -> None:
    """What is worked from a weld's strength is one of its results, whatever it is called."""
    named = {
        entry
        for option in (*results.required, *results.ratios, *results.strengths)
        for entry in option.entries
    }
    for entry in joint.entries(least):
        if not (entry.from_weld and entry.quantity and entry.quantity.number > 0) or entry in named:
            continue
        kind, size = entry.quantity.kind, _size(joint, entry.quantity, entry)
        if size and size < _LARGEST_FILLET and "/" in entry.formula:
            results.required.append(Option(size * SIXTEENTHS, 0, (entry,)))
        if kind is None and entry.quantity.number < 3 and "/" in entry.formula:
            results.ratios.append(Option(entry.quantity.number, 0, (entry,)))
        if kind in ("force", "line", None):
            results.strengths.append(
                Option(joint.value_of(entry.quantity, kind or "force") or 0, 0, (entry,))
            )
        if kind == "stress":
            results.stresses.append(Option(entry.quantity.value, 0, (entry,)))


def size_options(joint: Joint, *, fraction_font: bool) -> list[Option]:
    scored = []
    for size, score, entry in _sizes(joint, "weld size", ELSEWHERE):
        assert entry.quantity
        counts = entry.form == "prose" and not entry.quantity.kind and entry.after.lower().startswith("welds")
        if counts or (entry.form == "operand" and not joint.metric and joint.fraction(size) * 32 % 1):
            continue
        meant = _IN_FRACTION_FONT.get(int(size)) if size % 1 == 0 else None
        if size < _SMALLEST_FILLET:
            continue
        if size <= _LARGEST_FILLET or (meant and fraction_font):
            size = joint.fraction(size if size <= _LARGEST_FILLET or not meant else meant)
            scored.append((size, score - 3 * (not joint.metric and size * 32 % 1 > 0.01), entry))
        elif (
            entry.form == "prose"
            and score >= PLAIN + OWN
            and joint.patterns.words("{weld}").match(entry.after)
            and not entry.quantity.rounding < 0.5
        ):
            why = (
                f"its digit may be 1/{size:g} in AISC's fraction font"
                if meant
                else "a slash or a point may have been lost"
            )
            choices = (Reading(meant, entry.spot),) if meant else ()
            joint.doubts.append(
                Open("weld.size", entry.spot, f"{entry.quantity.text} is not believed: {why}", choices)
            )
    # A worksheet's D stays defined from the last weld, whose size is not this one's.
    has_its_own = any(score >= PLAIN + OWN and joint.nearness[entry] == OWN for _, score, entry in scored)
    return joint.pooled(
        reading for reading in scored if not has_its_own or joint.nearness[reading[2]] > _USED_FROM_AFAR
    )
