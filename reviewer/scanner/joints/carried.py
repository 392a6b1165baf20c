"""A force or a size that changed on its way from a table, or from another page, to a joint's sheet."""

from collections.abc import Iterator, Sequence

from reviewer.scanner.calc.carried import Carried, miscopied
from reviewer.scanner.calc.entry import Entry
from reviewer.scanner.calc.quantities import close
from reviewer.scanner.joints.cues import PLAIN
from reviewer.scanner.joints.joint import COMMON, ELSEWHERE, OWN, SIBLING, Joint, Option, Reading
from reviewer.scanner.joints.loads import KINDS

_ROUNDED, _LEAST_LOAD_FACTOR = 1.05, 1.39


def restore_loads(joint: Joint, known: Sequence[Carried]) -> Iterator[Carried]:
    """Gives the miscopies that are not yet `known`.

    The joint is reviewed for the greater of the two forces, since either may be the one that is wrong.
    """
    for name, reading in list(joint.values.items()):
        force = name.rpartition(".")[2]
        if not name.startswith("loads.") or force not in KINDS or not isinstance(reading.value, float):
            continue
        printed = [
            entry
            for entry in joint.entries(SIBLING)
            if _value(joint, entry, force) and close(abs(_value(joint, entry, force)), abs(reading.value))
        ]
        for entry in printed:
            if entry.should_be is not None and entry.quantity:
                put_right = reading.value * abs(entry.should_be / entry.quantity.number)
                _raise_to(joint, name, Reading(put_right, entry.spot, "inferred"))
        slip = next((slip for slip in known if slip.used in printed), None)
        if not slip and (slip := _from_source(joint, force, printed)):
            yield slip
        if slip:
            value = abs(_value(joint, slip.origin, force)) * (1 if reading.value > 0 else -1)
            _raise_to(joint, name, Reading(value, slip.origin.spot))


def _raise_to(joint: Joint, name: str, reading: Reading) -> None:
    if abs(float(reading.value)) > abs(joint.number(name) or 0):
        joint.values[name] = reading


def _value(joint: Joint, entry: Entry, force: str) -> float:
    return (entry.quantity and joint.value_of(entry.quantity, KINDS[force])) or 0


def _from_source(joint: Joint, force: str, printed: list[Entry]) -> Carried | None:
    if not printed or force == "eccentricity":
        return None
    first = min(printed, key=lambda entry: entry.spot.order)
    if first.steps or not first.quantity:
        return None
    if all(entry.key for entry in printed):  # the listed force was taken, and the sheet may have another
        sheets = (
            entry for entry in joint.entries(OWN) if not entry.key and joint.weight(entry, force) >= PLAIN
        )
        for used in sheets:
            if used.quantity and miscopied(used.quantity, first.quantity) and _is_scheduled(joint, first):
                return Carried(used, first)
    drafted = [
        abs(reading.value)
        for name, reading in joint.values.items()
        if name.startswith("loads.")
        and not name.endswith("eccentricity")
        and isinstance(reading.value, float)
    ]
    direct = [abs(joint.number(f"loads.{name}") or 0) for name in ("shear", "axial")]
    for origin in joint.entries(ELSEWHERE):
        earlier = (
            origin.spot.order < first.spot.order
            and origin.form != "operand"
            and origin.case in (None, first.case or origin.case)
        )
        value = abs(_value(joint, origin, force))
        if not earlier or not value or any(close(value, other) for other in drafted):
            continue
        if _is_no_demand(joint, origin):
            continue
        assert origin.quantity
        if miscopied(first.quantity, origin.quantity) or _said_to_be(joint, first, origin):
            if _is_its_source(joint, force, first, origin, drafted):
                return Carried(first, origin)
        elif force != "moment" and _falls_short(direct, value) and _is_scheduled(joint, origin):
            return Carried(first, origin)
    return None


def _is_no_demand(joint: Joint, entry: Entry) -> bool:
    """A list may also give a joint's strength, or its loads before they are factored."""
    says = joint.patterns.says
    strength = says("strength", entry.label) and not says("required", entry.label)
    service = says("service", entry.label) and joint.word("design_method") != "ASD"
    return bool(strength or service or says("unfactored", entry.label))


def _falls_short(forces: Sequence[float], listed: float) -> bool:
    """Whether a sheet's one force is under the listed one, by too little for a share or a service load."""
    return not min(forces) and _ROUNDED * max(forces) < listed < _LEAST_LOAD_FACTOR * max(forces)


def _is_its_source(joint: Joint, force: str, used: Entry, origin: Entry, drafted: Sequence[float]) -> bool:
    assert used.quantity and origin.quantity
    if origin.symbol and origin.symbol in used.names and joint.nearness[origin] >= SIBLING:
        return True
    digits = [sorted(f"{abs(each.number):.0f}") for each in (origin.quantity, used.quantity)]
    # Any two small numbers may share their digits once one is rounded.
    transposed = digits[0] == digits[1] and (digits[0][2:] or not origin.quantity.number % 1)
    keyed = origin.key and joint.nearness[origin] > SIBLING
    named = joint.weight(origin, force) >= PLAIN
    return _is_scheduled(joint, origin) or (
        named and bool(keyed or transposed or _stands_with(joint, origin, drafted))
    )


def _stands_with(joint: Joint, origin: Entry, drafted: Sequence[float]) -> bool:
    """Whether its row has another of the joint's forces, and so is where they came from."""
    return any(
        entry.spot == origin.spot
        and entry.quantity
        and entry.quantity.kind
        and close(abs(entry.quantity.value), force)
        for entry in joint.nearness
        for force in drafted
    )


def _is_scheduled(joint: Joint, origin: Entry) -> bool:
    """The force beside the joint's mark in a list, which its own sheet nowhere repeats."""
    assert origin.quantity
    repeated = any(
        entry.quantity and not entry.key and close(abs(entry.quantity.number), abs(origin.quantity.number))
        for entry in joint.entries()
    )
    named = joint.patterns.says("load", origin.label) or any(
        joint.weight(origin, force) >= PLAIN for force in ("shear", "axial")
    )
    is_force = origin.quantity.kind == "force" or (named and not origin.quantity.kind)
    return bool(origin.key and is_force and joint.alone and "gusset" not in joint.tags and not repeated)


def _said_to_be(joint: Joint, used: Entry, origin: Entry) -> bool:
    """The same symbol, and a word that it comes from another sheet."""
    if not (used.quantity and origin.quantity and used.symbol and used.symbol == origin.symbol):
        return False
    differs = not close(abs(used.quantity.value), abs(origin.quantity.value), 0.02)
    return differs and bool(joint.patterns.says("from_another_sheet", used.spot.text))


def restore_size(joint: Joint, sizes: Sequence[Option]) -> Iterator[Carried]:
    """A weld is built as it is called out or listed, whatever size its check used."""
    size = joint.number("weld.size")
    used = next((option for option in sizes if option.value == size), None)
    for option in sizes if used and size and joint.values["weld.size"].standing == "corroborated" else ():
        listed = [
            entry
            for entry in option.entries
            if entry.form != "thin"
            and (entry.key or joint.patterns.says("call_for", entry.label))
            and joint.weight(entry, "weld size") >= PLAIN
        ]
        called_for = used and any(joint.patterns.says("call_for", entry.label) for entry in used.entries)
        if (
            used
            and listed
            and option.value < used.value
            and joint.nearness[listed[0]] >= OWN
            and not called_for
        ):
            joint.values["weld.size"] = Reading(option.value, listed[0].spot)
            if joint.nearness[used.entry] >= COMMON:
                yield Carried(used.entry, listed[0])
            return
