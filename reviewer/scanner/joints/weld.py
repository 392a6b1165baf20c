"""A joint's weld and its forces, worked back from the calc's own sum."""

import re
from collections.abc import Sequence
from itertools import product

from reviewer.checks.pad import Pad
from reviewer.checks.weld_metal import fillet_strength
from reviewer.reference.connection_types import connection_types
from reviewer.reference.constants import table
from reviewer.scanner.calc.quantities import close
from reviewer.scanner.joints.corroboration import Trial, Weld, trials
from reviewer.scanner.joints.groups import read_group
from reviewer.scanner.joints.joint import BESIDE, ELSEWHERE, Joint, Open, Option
from reviewer.scanner.joints.lines import read_lap, read_sides
from reviewer.scanner.joints.loads import KINDS, load_options, take_loads
from reviewer.scanner.joints.parts import Parts
from reviewer.scanner.joints.results import Results, size_options

_ELECTRODE = re.compile(
    r"\bE ?(?P<ksi>[6-9]0|1[01]0)(?:XX|xx|\d\d|T)?\b|\b(?P<named>[6-9]0)[- ]ksi (?:weld )?"
    r"(?:electrode|filler|weld metal)"
)
_UNMISTAKABLE = (
    7.5  # the score of a force that is plainly the joint's, whether or not the calc's weld counts it
)
_FAR_OFF = 3  # times: no slip of the calc's is as likely as a misreading


def read_electrode(joint: Joint) -> None:
    for spot in (*joint.spots, *joint.common, *joint.general):
        if found := _ELECTRODE.search(spot.text):
            joint.take("weld.electrode", f"E{found['ksi'] or found['named']}", spot)
            return
    for option in joint.options("FEXX", "stress", 55, 115)[:1]:
        if option.score > ELSEWHERE + 4 and f"E{round(option.value, -1):g}" in table("electrodes"):
            joint.take("weld.electrode", f"E{round(option.value, -1):g}", option.entry.spot)


def describe_weld(joint: Joint, results: Results, *, fraction_font: bool) -> Weld:
    pad, method = Pad(), joint.word("design_method") or "LRFD"
    pad.results = {}
    fillet_strength(pad, table("electrodes")[joint.word("weld.electrode") or "E70"]["FEXX"], method)
    kind = connection_types()[joint.word("type") or "other"].joint
    lines = (4,) if "slotted_hss" in joint.tags else (2, 4) if kind == "end_loaded" else (2, 1)
    groups = 2 if "double_angle" in joint.tags or joint.spot_saying("pair_of_members") else 1
    spots = [*joint.told(), *(entry.spot for entry in joint.ancestors)]
    signs = {
        "factor": joint.hits or joint.spot_saying("the_factor", spots),
        "elastic": joint.spot_saying("elastic_signs", spots),
        "direction": joint.spot_saying("directional_signs", spots) and not joint.spot_saying("no_increase"),
    }
    sizes = size_options(joint, fraction_font=fraction_font)
    return Weld(
        results,
        sizes,
        pad.results["r_fillet"],
        lines,
        pad.available(1.0, "weld", method),
        kind,
        groups,
        {name for name, sign in signs.items() if sign},
    )


def read_weld(joint: Joint, weld: Weld, parts: Parts) -> Trial:
    options = load_options(joint) | {"length": joint.options("weld length", "length", 1, 300)}
    if "member_end" in joint.tags:  # its weld follows the member's outline
        options["length"] = []
    shortened = _less_ends(options["length"], weld.sizes) if weld.joint != "in_plane" else {}
    tried = trials(
        weld, options | {"length": list(dict.fromkeys([*options["length"][:3], *list(shortened)[:1]]))}
    )
    # Beside an end plate the weld stops short of the web's edges, so the calc's length is the one to review.
    for trial in tried if "end_plate" not in joint.tags else ():
        trial.length = trial.length and shortened.get(trial.length, trial.length)
    best, *others = tried
    if best.size:
        joint.take("weld.size", best.size.value, best.size.entry.spot, "corroborated")
    joint.choose("weld.size", weld.sizes)
    rivals = [trial for trial in others if best.score - trial.score < 0.5]
    if best.length and any(trial.length not in (None, best.length) for trial in rivals):
        joint.offer("weld.length", options["length"], "two readings are as likely")
    elif best.length and (best.length.score >= 4.5 or "length" in best.shown):
        joint.take(
            "weld.length",
            best.length.value,
            best.length.entry.spot,
            "corroborated" if "length" in best.shown else "read",
        )
    else:
        joint.choose("weld.length", options["length"], least=4.5)
    _add_uncounted(joint, best, options)
    parts.read_plates()
    read_sides(joint, best, parts)
    if "end_loaded" in joint.tags:
        read_lap(joint, parts)
    elif "in_plane" in joint.tags:
        read_group(joint, best, weld, parts)
    if reason := _why_no_loads(joint, best, rivals, weld):
        for name in (name for name in KINDS if getattr(best, name)):
            joint.offer(f"loads.{name}", options[name], reason)
        if spot := next((option.entry.spot for name in KINDS if (option := getattr(best, name))), None):
            joint.doubts.append(Open("loads", spot, f"{reason}, so no load is drafted"))
    else:
        take_loads(joint, best)
    return best


def _less_ends(lengths: list[Option], sizes: Sequence[Option]) -> dict[Option, Option]:
    """A calc may count less than the weld, by one size at each end. Each such length, with the whole one."""
    counted = {}
    for whole, size in product([option for option in lengths[:3] if option.score > 4], sizes[:1]):
        value = whole.value - 2 * size.value
        printed = next((option for option in lengths if close(option.value, value)), None)
        # Where both are plainly called lengths, the shorter is a weld of its own.
        if value > 0 and not (
            printed and printed.entry.form in ("stated", "table", "prose") and printed.score > whole.score
        ):
            counted[printed or whole._replace(value=value, score=whole.score - 2)] = whole
    return counted


def _add_uncounted(joint: Joint, trial: Trial, options: dict[str, list[Option]]) -> None:
    """A calc that leaves a force out of its weld is not made right by our leaving it out too."""
    used = {entry for name in KINDS if (option := getattr(trial, name)) for entry in option.entries}
    for name in ("shear", "axial", "moment", "eccentricity"):
        bent = name in ("moment", "eccentricity") and (trial.moment or trial.eccentricity)
        free = [
            option
            for option in options[name]
            if used.isdisjoint(option.entries) and option.entry.form in ("stated", "table")
        ]
        if getattr(trial, name) or bent or not free or joint.nearness[free[0].entry] < BESIDE:
            continue
        if free[0].score >= _UNMISTAKABLE and joint.alone and "gusset" not in joint.tags:
            setattr(trial, name, free[0])
            trial.shown.discard(name.replace("eccentricity", "moment"))
        elif free[0].score >= _UNMISTAKABLE - 1.5:
            joint.offer(f"loads.{name}", free, "the calc's weld does not seem to carry it")


def _why_no_loads(joint: Joint, best: Trial, rivals: list[Trial], weld: Weld) -> str | None:
    """A force that is left out counts as zero, so half a load case would be a wrong one."""
    if "result" in best.shown:
        return None
    for trial in rivals:
        differing = [
            (ours, theirs)
            for ours, theirs in zip(best.forces, trial.forces, strict=True)
            if ours and theirs and abs(ours - theirs) > 0.02 * ours
        ]
        cased = any(option and option.entry.case for option in (trial.shear, trial.axial, trial.moment))
        if differing and not cased:
            return "two readings of the forces are as likely"
    printed = [
        option.value
        for option in weld.results.required
        if option.score and option.entry.quantity and option.entry.quantity.rounding
    ]
    if "plate_edge" in joint.tags and best.needed and printed and best.needed > _FAR_OFF * max(printed):
        return "the forces as read are far from giving the size that the calc prints"
    sentences = [
        spot.text for spot in joint.spots if spot.text.endswith(".") and not re.search(r"\d", spot.text)
    ]
    for name, source in (
        joint.patterns.file.spoken_of.items() if "plate_edge" in joint.tags and not best.shown else ()
    ):
        force = name.removeprefix("loads.")
        read = getattr(best, force, None) or (force == "moment" and best.eccentricity)
        if not read and any(joint.patterns.found(source, text) for text in sentences):
            return f"{name} is spoken of here but was not read"
    return None
