"""One welded joint's values. A value is kept only where every reading of it agrees."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from reviewer.reference.steels import find_steel
from reviewer.scanner.calc_values import t_min_basis, what_the_calc_did
from reviewer.scanner.hits import Found
from reviewer.scanner.parts import Parts
from reviewer.scanner.patterns import Patterns
from reviewer.scanner.sections import Section, Spot
from reviewer.scanner.values import Candidate, Stretch, Value

# What a connection's opening says of these holds for each of its joints. Its loads and weld sizes do not.
_COMMON = ("element.", "support.", "weld.electrode", "design_method", "edition")
_GUSSETS = ("corner_gusset", "chevron_gusset")
_BEAM_ENDS = ("single_plate", "end_plate", "double_angle")


@dataclass
class Joint:
    name: str
    hits: list[Found]
    values: dict[str, Candidate] = field(default_factory=dict)
    doubts: list[Candidate] = field(default_factory=list)

    def settle(self, candidates: Iterable[Candidate]) -> None:
        """Take each field that is still open. One doubtful or differing reading closes it, empty."""
        closed = self.values.keys() | {doubt.field for doubt in self.doubts}
        by_field: dict[str, list[Candidate]] = {}
        for candidate in candidates:
            if candidate.field not in closed:
                by_field.setdefault(candidate.field, []).append(candidate)
        for name, readings in by_field.items():
            first = readings[0]
            other = next(
                (reading for reading in readings if not _same(name, first.value, reading.value)), None
            )
            if doubtful := [reading for reading in readings if reading.doubt]:
                self.doubts += doubtful
            elif other:
                where = f'p. {other.spot.page.number} has "{other.spot.passage}"'
                reason = "it is given in two ways" if other.spot == first.spot else f"it differs: {where}"
                self.doubts.append(Candidate(name, None, first.spot, reason))
            else:
                self.values[name] = first

    def drop_loads(self, spot: Spot, reason: str) -> None:
        if any(name.startswith("loads.") for name in self.values):
            self.values = {name: held for name, held in self.values.items() if not name.startswith("loads.")}
            self.doubts.append(Candidate("loads", None, spot, reason))


def _same(name: str, one: Value | None, other: Value | None) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=0.003)  # 5/16 is also printed as 0.313
    if name.endswith(".grade") and (steel := find_steel(str(one))):
        return steel == find_steel(str(other))
    return str(one).lower().replace("×", "x").replace(" ", "") == str(other).lower().replace(
        "×", "x"
    ).replace(" ", "")


@dataclass
class JointReader:
    patterns: Patterns
    hits: Mapping[int, Sequence[Found]]  # by page
    fraction_font: bool

    def joints(self, section: Section) -> Iterator[Joint]:
        """Those that have a hit. One that is worked in two columns is given once for each design method."""
        stretches: dict[tuple[str, str] | None, list[Spot]] = {None: section.common, **section.joints}  # type: ignore[dict-item]
        if len(section.joints) == 1:
            stretches = {pair: section.common + spots for pair, spots in section.joints.items()}
        for pair, spots in stretches.items():
            places = {(spot.page.number, spot.statement) for spot in spots}
            pages = {spot.page.number: spot.page for spot in spots}
            hits = [
                (found, [Spot(page, at) for at in found.statements])
                for number, page in pages.items()
                for found in self.hits.get(number, ())
                if (number, found.statements[-1]) in places
            ]
            if not hits:
                continue
            name = section.mark or f"p{hits[0][0].hit.page}"
            name += f" {pair[0]} to {pair[1]}" if pair and len(section.joints) > 1 else ""
            for method in sorted({_column(spot) or "" for spot in spots} - {""}, reverse=True) or [""]:
                own = [(found, at) for found, at in hits if found.hit.column in (None, method)]
                if own:
                    joint = Joint(f"{name} {method}".strip(), [found for found, _ in own])
                    self._read(joint, section, pair, _under(spots, method), own, method)
                    yield joint

    def _read(
        self,
        joint: Joint,
        section: Section,
        pair: tuple[str, str] | None,
        spots: list[Spot],
        hits: Sequence[tuple[Found, list[Spot]]],
        method: str,
    ) -> None:
        stretch = Stretch(spots, self.patterns)
        self._read_type(joint, section, pair)
        type_ = joint.values["type"].value if "type" in joint.values else None
        parts = Parts(self.patterns, type_, pair)
        if method:
            first = next(spot for spot in spots if _column(spot))
            heading = next((spot for spot in spots if spot.page is first.page and method in spot.text), first)
            joint.settle([Candidate("design_method", method, heading)])
        made = [(found, at) for found, at in hits if not found.hit.what_if]
        supposed = {spot for found, at in hits if found.hit.what_if for spot in at}
        candidates = stretch.candidates(type_, parts, fraction_font=self.fraction_font)
        joint.settle(candidate for candidate in candidates if candidate.spot not in supposed)
        if pair and len(section.joints) > 1:
            common = Stretch(_under(section.common, method), self.patterns)
            candidates = common.candidates(type_, parts, fraction_font=self.fraction_font)
            joint.settle(candidate for candidate in candidates if candidate.field.startswith(_COMMON))
        joint.settle(what_the_calc_did(made, stretch, parts, self.patterns))
        joint.settle(t_min_basis(made, joint.values, self.patterns))
        self._keep_loads_whole(joint, stretch)

    def _read_type(self, joint: Joint, section: Section, pair: tuple[str, str] | None) -> None:
        opening = Stretch(section.common, self.patterns)
        found = Stretch(section.headings, self.patterns).types()
        if not found:
            found = opening.types()
            # A gusset's calc speaks in passing of the shear tab or the end plate beside it.
            if not pair and "gusset" in opening.text.lower():
                found = [reading for reading in found if reading.value not in _BEAM_ENDS]
        if pair:
            own = Stretch(section.joints[pair], self.patterns).types()
            if pair[0] == "gusset":
                found = own + found
            else:  # the brace's weld in a corner gusset connection is not a corner gusset's edge
                found = [reading for reading in own + found if reading.value not in _GUSSETS]
        joint.settle(found)

    def _keep_loads_whole(self, joint: Joint, stretch: Stretch) -> None:
        """A component that is left out counts as zero, so half a load case would be a wrong one."""
        if "loads.moment" in joint.values:
            joint.values.pop("loads.eccentricity", None)
        for doubt in [doubt for doubt in joint.doubts if doubt.field.startswith("loads.")]:
            joint.drop_loads(doubt.spot, f"the other components are left out with {doubt.field}")
        read = {name.replace("eccentricity", "moment") for name in joint.values}
        for name, source in self.patterns.file.spoken_of.items():
            if name not in read and (spot := stretch.spot_of(source)):
                joint.drop_loads(spot, f"{name} is spoken of here but was not read, so no load is drafted")


def _column(spot: Spot) -> str | None:
    return spot.page.column(spot.statement)


def _under(spots: Sequence[Spot], method: str) -> list[Spot]:
    return [spot for spot in spots if not method or _column(spot) in (None, method)]
