"""For the short answer: what the factor multiplies, whether that changes the weld, and the size. Private."""

from collections.abc import Iterator, Sequence

from reviewer.api.ask_sizes import Sized
from reviewer.common.english import sentence
from reviewer.engine.inference.chaining import Evaluation
from reviewer.model.labels import load_case
from reviewer.model.units import Unit, format_number, format_quantity
from reviewer.reference.constants import constants


def _force(way: Sized, fact: str) -> str:
    return format_quantity(way.in_case(fact) or 0, Unit.LINE_FORCE, way.evaluation.connection.units)


def factor_text() -> str:
    return f"{constants()['ductility_factor'].value:g}"


def _without_it(ways: Sequence[Sized]) -> str:
    if ways and ways[0].evaluation.governing.values.get("sizing") == "effective_length":
        return "It multiplies nothing here: the engaged length alone carries the force."
    peak = f", {_force(ways[0], 'f_peak')}" if ways and ways[0].in_case("f_peak") else ""
    return sentence(
        f"It multiplies nothing here: use the {'peak force' if peak else 'forces as they are'}{peak}"
    )


def _change(ways: Sequence[Sized], factored: Sequence[Sized]) -> str:
    plain = {way.method: way for way in ways if not way.has_factor}
    pairs = [(plain[way.method], way) for way in factored if way.method in plain and way.some_size_works]
    raised = [
        (before, after)
        for before, after in pairs
        if before.text("smallest_size") != after.text("smallest_size")
    ]
    if not raised:
        return "The size stays the same." if pairs else ""
    if len(raised) < len(pairs):
        return f"That enlarges the {raised[0][0].method} weld only."
    if raised[1:] or raised[0][0].is_possible:
        return "That enlarges the weld."
    return sentence(f"That enlarges the weld from {raised[0][0].text('smallest_size')}")


def effect(evaluation: Evaluation, ways: Sequence[Sized]) -> str:
    if evaluation.whole.values.get("ductility") == "do_not_apply":
        return _without_it(ways)
    lead = (
        "It multiplies"
        if evaluation.whole.values.get("ductility") == "apply"
        else f"{factor_text()} multiplies"
    )
    factored = [way for way in ways if way.has_factor]
    if not factored:
        return f"{lead} the average force, and enlarges the weld only if that then exceeds the peak."
    way, change = factored[0], _change(ways, factored)
    case, average, peak = way.evaluation.governing, way.in_case("f_avg"), way.in_case("f_peak")
    if case.name and case.values.get("sizing") != "factored":
        return f"{lead} the average force, but not in {load_case(case.name)}, which governs. {change}"
    if average is None or peak is None or way.in_case("f_factored") is None:
        return f"{lead} the whole load on this weld group. {change}"
    system = evaluation.connection.units
    product = format_quantity(constants()["ductility_factor"].value * average, Unit.LINE_FORCE, system)
    said = f"{lead} the average force, {format_number(average, Unit.LINE_FORCE, system)}"
    if way.in_case("f_factored") == peak:
        return f"{said}, to {product}, but the {_force(way, 'f_peak')} peak governs, so nothing changes."
    said += f", giving the design force {product}"
    if _force(way, "f_peak") != _force(way, "f_avg"):
        said += f", above the {format_number(peak, Unit.LINE_FORCE, system)} peak"
    return f"{sentence(said)} {change}"


def _size(way: Sized) -> str:
    return way.text("smallest_size") if way.some_size_works else "none at this length"


def _why(way: Sized) -> str:
    values = way.evaluation.whole.values
    if way.is_capped:
        return f"{way.text('D_required')} develops the plate, which is enough"
    if way.knows("D_target") and values["D_target"] > values["D_required"]:
        return f"{way.text('D_target')} to develop the plate"
    if way.knows("minimum_size") and way.text("minimum_size") == way.text("smallest_size"):
        return f"the minimum; {way.text('D_required')} for strength"
    return f"{way.text('D_required')} for strength"


def _least(way: Sized) -> str:
    """What may call for more, and cannot be worked without the plate."""
    if way.evaluation.whole.values.get("capacity_weld") != "none" and not way.knows("D_target"):
        return "Developing the plate may need more."
    return "" if way.knows("minimum_size") else "Minimum sizes may govern."


def size_lines(ways: Sequence[Sized]) -> Iterator[str]:
    """Each size says whether it has the factor, unless the answer leaves no doubt."""
    by_method: dict[str, list[Sized]] = {}
    for way in ways:
        if way.is_possible:
            by_method.setdefault(way.method, []).append(way)
    said, label = [], "Size"
    for method, own in by_method.items():
        first = own[0]
        if own[1:] and len(set(map(_size, own))) == 1:
            sizes = f"{_size(first)} either way"
        elif own[1:] or first.evaluation.is_supposed("ductility"):
            sizes = ", ".join(f"{_size(way)} {'with' if way.has_factor else 'without'}" for way in own)
        else:
            sizes = _size(first) + f" ({_why(first)})" * (len(by_method) == 1)
            label = "Size with it" if first.has_factor else label
        said.append(sizes if first.evaluation.connection.design_method else f"{method} {sizes}")
    if said:
        sizes = sentence(f"{label}: {'; '.join(said)}")
        yield f"{sizes} {_least(ways[-1])}".strip()
