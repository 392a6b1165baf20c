"""The steps by which one joint is read, each of which may use those before it."""

from reviewer.reference.connection_types import connection_types
from reviewer.scanner.calc.package import Calc
from reviewer.scanner.flow import Spot
from reviewer.scanner.joints.base_metal import read_base_metal
from reviewer.scanner.joints.calc_values import read_capacity_rule, read_printed
from reviewer.scanner.joints.carried import restore_size
from reviewer.scanner.joints.factor import read_factor
from reviewer.scanner.joints.frame import read_frame
from reviewer.scanner.joints.joint import Joint
from reviewer.scanner.joints.kinds import read_type, type_by_loads
from reviewer.scanner.joints.office import read_office_values
from reviewer.scanner.joints.pairs import titled_pair, welded_pairs
from reviewer.scanner.joints.parts import Parts
from reviewer.scanner.joints.results import read_results
from reviewer.scanner.joints.weld import describe_weld, read_electrode, read_weld
from reviewer.scanner.joints.whitmore import read_whitmore
from reviewer.scanner.patterns import Patterns

_SETTINGS = {
    "design_method": {"LRFD": "{lrfd}", "ASD": "{asd}"},
    "edition": {name: rf"360[- ]{name[-2:]}(?!\d)" for name in ("360-10", "360-16", "360-22")},
}
_IMPLIED_METHODS = {"LRFD": r"1\.392|φ [RrVP]_?n", "ASD": r"0?\.928|/ Ω"}


def _named(spots: list[Spot], choices: dict[str, str], patterns: Patterns) -> dict[str, Spot]:
    text = "\n".join(spot.text for spot in spots)
    matches = {name: patterns.words(source).search(text) for name, source in choices.items()}
    return {name: spots[text.count("\n", 0, found.start())] for name, found in matches.items() if found}


class JointReader:
    def __init__(self, calc: Calc, patterns: Patterns) -> None:
        self._calc = calc
        spots = [spot for section in calc.root.walk() for spot in section.spots]
        self._anywhere = {name: _named(spots, choices, patterns) for name, choices in _SETTINGS.items()}

    def read(self, joint: Joint) -> None:
        read_office_values(joint, types=True)
        pair, welded = titled_pair(joint), list(welded_pairs(joint))
        read_type(joint, pair, welded)
        read_office_values(joint, types=False)
        self._read_settings(joint)
        read_electrode(joint)
        _tag(joint)
        parts = Parts(joint, pair, welded)
        parts.read_shapes()
        clipped = ("double_angle" in joint.tags and parts.on_gusset()) or (
            "end_plate" in joint.tags and pair.element == "gusset"
        )
        edge = "column" if parts.support_noun == "column" or (clipped and pair.support != "beam") else "beam"
        if "gusset" in joint.tags or clipped or not joint.word("type"):
            joint.tags.add(f"on_{edge}")
            if any(joint.weight(entry, "horizontal force") > 0 for entry in joint.entries()):
                joint.tags.add(f"h_and_v_on_{edge}")
        results = read_results(joint)
        weld = describe_weld(joint, results, fraction_font=self._calc.fraction_font)
        trial = read_weld(joint, weld, parts)
        type_by_loads(joint, parts.support_noun)
        _tag(joint)
        if joint.tags & {"hanger", "brace_plate", "other"}:
            read_whitmore(joint)
        if "plate_edge" in joint.tags and "support.shape" in joint.values:
            joint.choose(
                "support.end_distance",
                [
                    option
                    for option in joint.options("end distance", "length", 1, 1000)
                    if option.score >= 6.5
                ],
                least=6.5,
            )
        if "corner_gusset" in joint.tags:
            read_frame(joint, edge)
        read_printed(joint, trial, results)
        read_factor(joint, trial, results)
        read_capacity_rule(joint, trial)
        read_base_metal(joint, parts)
        joint.carried += restore_size(joint, weld.sizes)

    def _read_settings(self, joint: Joint) -> None:
        """From the nearest text that names one choice and no other."""
        for name, choices in _SETTINGS.items():
            for spots in (joint.spots, joint.common, joint.general, None):
                found = self._anywhere[name] if spots is None else _named(spots, choices, joint.patterns)
                if joint.method and joint.method in found:
                    joint.take(name, joint.method, found[joint.method])
                elif len(found) == 1:
                    joint.take(name, *next(iter(found.items())))
                if name in joint.values:
                    break
        if (
            "design_method" not in joint.values
            and len(found := _named(joint.told(), _IMPLIED_METHODS, joint.patterns)) == 1
        ):
            joint.take("design_method", *found.popitem(), "inferred")


def _tag(joint: Joint) -> None:
    name = joint.word("type") or "other"
    traits = connection_types()[name]
    joint.tags |= {name, traits.joint, *(("gusset",) if traits.gusset else ())}
