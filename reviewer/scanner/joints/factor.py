"""What a calc did with the ductility factor. A sum with no 1.25 in it shows that the factor was left out."""

import re

from reviewer.checks.pad import plain_constants
from reviewer.scanner.hits import Found
from reviewer.scanner.joints.corroboration import Trial
from reviewer.scanner.joints.joint import Joint
from reviewer.scanner.joints.results import Results


def read_factor(joint: Joint, trial: Trial, results: Results) -> None:
    made = [found for found in joint.hits if not found.hit.what_if]
    uses = [found for found in made if found.hit.kind == "ductility_factor"]
    declined = next((found for found in made if found.hit.kind == "ductility_factor_declined"), None)
    worked = {working.factor_on for working in trial.workings} if "result" in trial.shown else set()
    result = (
        trial.required
        or trial.ratio
        or next(iter(results.required + results.ratios + results.strengths), None)
    )
    factor, name = plain_constants().ductility_factor, "calc.ductility_factor"
    stated = next(
        (
            option
            for option in joint.options("ductility factor", None, 1.2, 1.5)
            if option.score >= 5 and joint.weight(option.entry, "ductility factor") > 0
        ),
        None,
    )
    in_the_sum = next(
        (
            entry
            for entry in joint.ancestors
            if entry.quantity and entry.quantity.number == factor and not entry.quantity.kind
        ),
        None,
    )
    if (
        uses
        and not (declined and worked == {None})
        and not (worked == {None} and all(_only_named(found) for found in uses))
    ):
        found = next((found for found in uses if found.hit.factor), uses[0])
        spots = joint.spots_of(found)
        spot = next((spot for spot in spots if joint.patterns.found("{factor}", spot.text)), spots[-1])
        if found.hit.factor or (worked and None not in worked):
            joint.take(name, found.hit.factor or factor, spot, "corroborated" if worked - {None} else "read")
    elif stated and (worked - {None} or not worked) and not declined:
        joint.take(name, stated.value, stated.entry.spot, "corroborated" if worked else "read")
    elif declined:
        joint.take(name, 1.0, joint.spots_of(declined)[0], "corroborated" if None in worked else "read")
    elif (
        result
        and worked
        and None not in worked
        and (in_the_sum or joint.spot_saying("the_factor", joint.told() + joint.common + joint.general))
    ):
        joint.take(name, factor, (in_the_sum or result.entry).spot, "inferred")
    elif result and not in_the_sum and (None in worked or not joint.spot_saying("the_factor")):
        joint.take(name, 1.0, result.entry.spot, "inferred")
    if (joint.number(name) or 1) > 1:
        _read_what_it_multiplies(joint, uses, worked - {None})


def _only_named(found: Found) -> bool:
    """In a sentence, which may be declining it in words that no pattern knows."""
    negative = re.search(r"(?i)\b(?:not?|never|without|none|omit\w*|n/a)\b", found.hit.text)
    return "=" not in found.hit.text and bool(negative or not (found.hit.applies_to or found.hit.factor))


def _read_what_it_multiplies(joint: Joint, uses: list[Found], worked: set[str | None]) -> None:
    spot, name = joint.values["calc.ductility_factor"].spot, "calc.ductility_on"
    named = next((found for found in uses if found.hit.applies_to in ("average", "peak")), None)
    averaged = any(joint.patterns.found("{average}", spot.text) for spot in joint.told())
    if len(worked) == 1:
        joint.take(name, worked.pop() or "", spot, "corroborated")
    elif named:
        joint.take(name, named.hit.applies_to or "", joint.spots_of(named)[-1])
    # Where no average is ever worked out, the one force that there is to multiply is the peak.
    elif any(found.hit.applies_to or found.multiplies_a_force for found in uses) and not averaged:
        joint.take(name, "peak", spot, "inferred")
    text = "\n".join(spot.text for spot in joint.spots)
    if found := joint.patterns.regex("{factor_after_base_metal}").search(text):
        joint.take("calc.ductility_on_base_metal", True, joint.spots[text.count("\n", 0, found.start())])
