"""The results that a calc printed for one weld, and the method and rule by which it sized it."""

from reviewer.scanner.joints.corroboration import Trial
from reviewer.scanner.joints.joint import Joint
from reviewer.scanner.joints.loads import column_of
from reviewer.scanner.joints.results import Results


def read_printed(joint: Joint, trial: Trial, results: Results) -> None:
    """With several load cases, a calc is judged by its largest."""
    for name, options, matched in (
        ("D_required", results.required, trial.required),
        ("weld_ratio", results.ratios, trial.ratio),
    ):
        options = [
            option
            for option in options
            if option.entry.quantity
            and 0 < option.entry.quantity.rounding < 0.4
            and (option.score or option is matched)
        ]
        best = matched if matched in options else options[0] if options else None
        if best is None or (
            name == "weld_ratio" and not matched and ("result" in trial.shown or best.score < 7)
        ):
            continue
        like = [
            option
            for option in options
            if option.entry.case and column_of(option.entry) == column_of(best.entry)
        ]
        best = max(
            [best, *like], key=lambda option: option.entry.quantity.number if option.entry.quantity else 0
        )
        joint.take(f"calc.{name}", best.value, best.entry.spot, "corroborated" if best is matched else "read")
    bent = any(name.endswith(("moment", "eccentricity")) for name in joint.values)
    # After a slip, the result may fit a method that the calc did not use.
    slipped = any(
        entry.should_be is not None and entry.quantity and entry.quantity.kind == "line"
        for entry in joint.ancestors
    )
    if trial.workings and "result" in trial.shown and not slipped:
        _read_method(joint, trial)
    elif joint.tags & {"bracket", "in_plane", "member_end"} and not results.coefficients and bent:
        if said := joint.spot_saying("elastic_method"):
            joint.take("weld.method", "elastic", said)
    elif (
        "plate_edge" in joint.tags
        and bent
        and (said := joint.spot_saying("plastic_method", joint.told() + joint.common))
    ):
        joint.take("weld.method", "plastic", said)
    if joint.word("weld.method") == "elastic" and (said := joint.spot_saying("no_increase")):
        joint.take("weld.directional", False, said)


def _read_method(joint: Joint, trial: Trial) -> None:
    assert trial.length
    spot = (trial.required or trial.ratio or trial.length).entry.spot
    elastic, directional = (
        {getattr(working, name) for working in trial.workings} for name in ("elastic", "directional")
    )
    _, axial, moment = trial.forces
    if trial.workings[0].lines < 0:
        joint.take("weld.method", "icr", spot, "inferred")
    elif "plate_edge" in joint.tags:
        if moment and len(elastic) == 1:
            linear = "elastic_directional" if True in directional else "elastic"
            joint.take("weld.method", linear if True in elastic else "plastic", spot, "inferred")
        if (axial or moment) and directional == {False} and (said := joint.spot_saying("no_increase")):
            joint.take("weld.directional", False, said)


def read_capacity_rule(joint: Joint, trial: Trial) -> None:
    for found in joint.hits:
        if found.capacity_rule and not found.hit.what_if:
            joint.take("calc.capacity_rule", found.capacity_rule, joint.spots_of(found)[-1])
    result = trial.required or trial.ratio
    if (
        result
        and all(found.hit.kind != "capacity_weld" for found in joint.hits)
        and not joint.spot_saying("developing")
    ):
        joint.take("calc.capacity_rule", "none", result.entry.spot, "inferred")
