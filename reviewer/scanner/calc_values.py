"""What the hits of one joint say that the calc did."""

import re
from collections.abc import Iterator, Mapping, Sequence

from reviewer.scanner.hits import BASE_METAL, Found
from reviewer.scanner.parts import Parts
from reviewer.scanner.patterns import Patterns
from reviewer.scanner.sections import Spot
from reviewer.scanner.values import Candidate, Stretch, plain_units, read_candidate

_PRINTED_T_MIN = (
    r"{t_min} :?=[^\n<>≤≥]*?(?<![/×·*(])(?<![/×·*(][ ])"
    r"(?P<value>(?<![\d.])\d*\.\d+ (?:in|mm))\.?(?![a-z]| [-+×·*/)])"
)
_SIZE_IN_T_MIN = r"(?:{one_face}|{two_faces}) {by} (?P<size>{number})(?! \+)"


def what_the_calc_did(
    hits: Sequence[tuple[Found, Sequence[Spot]]], joint: Stretch, parts: Parts, patterns: Patterns
) -> Iterator[Candidate]:
    named = {found.hit.applies_to for found, _ in hits}
    # Where no average is ever worked out, the one force that there is to multiply is the peak.
    only_peak = not named & {"average", "peak"} and not patterns.found("{average}", joint.text)
    for found, spots in hits:
        hit = found.hit
        if hit.kind == "ductility_factor_declined":
            yield Candidate("calc.ductility_factor", 1.0, spots[0])
        elif hit.kind == "ductility_factor":
            spot = next((spot for spot in spots if patterns.found("{factor}", spot.text)), spots[-1])
            if hit.factor:
                yield Candidate("calc.ductility_factor", hit.factor, spot)
            if hit.applies_to in ("average", "peak"):
                yield Candidate("calc.ductility_on", hit.applies_to, spots[-1])
            elif (hit.applies_to or found.multiplies_a_force) and only_peak:
                yield Candidate("calc.ductility_on", "peak", spots[-1])
        elif hit.kind in BASE_METAL:
            yield from _base_metal(found, spots, parts, patterns)
        elif found.capacity_rule:
            yield Candidate("calc.capacity_rule", found.capacity_rule, spots[-1])


def _base_metal(found: Found, spots: Sequence[Spot], parts: Parts, patterns: Patterns) -> Iterator[Candidate]:
    spot = next((spot for spot in spots if patterns.found("{one_face}|{two_faces}", spot.text)), spots[0])
    role = parts.of_check(spot)
    if role is None:
        reason = "the page does not say plainly whether this checks the element or the support"
        yield Candidate("calc.element_check or calc.support_check", None, spot, reason)
    elif not found.by_constant:
        yield Candidate(
            f"calc.{role}_check", None, spot, "no constant is shown, so the equation is not certain"
        )
    else:
        yield Candidate(f"calc.{role}_check", found.hit.kind, spot)
        for other in spots:
            if printed := patterns.regex(_PRINTED_T_MIN).search(plain_units(other.text)):
                yield read_candidate(f"calc.t_min_{role}", printed["value"], other, fraction_font=False)


def t_min_basis(
    hits: Sequence[tuple[Found, Sequence[Spot]]], known: Mapping[str, Candidate], patterns: Patterns
) -> Iterator[Candidate]:
    """Whether the size put into Eq. 9-2 or 9-3 is the one provided or the one required."""
    sizes = {
        basis: float(known[field].value or 0) * scale
        for basis, field, scale in (("provided", "weld.size", 16), ("required", "calc.D_required", 1))
        if field in known
    }
    for spot in (spot for found, spots in hits if found.by_constant for spot in spots):
        for used in patterns.regex(_SIZE_IN_T_MIN).finditer(spot.text):
            same = [
                basis
                for basis, size in sizes.items()
                if abs(size - float(re.sub(",", "", used["size"]))) < 0.006
            ]
            if len(same) == 1:
                yield Candidate("calc.t_min_basis", same[0], spot)
