"""A joint's load cases, from the forces of the one that the calc sizes its weld for."""

import re
from collections.abc import Iterator

from reviewer.scanner.calc.entry import Entry
from reviewer.scanner.calc.quantities import Kind
from reviewer.scanner.joints.corroboration import Trial
from reviewer.scanner.joints.cues import PLAIN
from reviewer.scanner.joints.joint import COMMON, GENERAL, OWN, Joint, Option, Reading

KINDS: dict[str, Kind] = {"shear": "force", "axial": "force", "moment": "moment", "eccentricity": "length"}
_MOST_CASES = 200


def load_options(joint: Joint) -> dict[str, list[Option]]:
    options = {
        name: joint.options(name, kind, 0.01, 120 if kind == "length" else 1e6)
        for name, kind in KINDS.items()
    }
    for name in (name for name in KINDS if _is_stated_as_zero(joint, name)):
        options[name] = [option for option in options[name] if joint.nearness[option.entry] >= COMMON]
    if "end_loaded" in joint.tags:
        return {name: listed if name == "axial" else [] for name, listed in options.items()}
    return {name: _first_of_each_column(joint, listed) for name, listed in options.items()}


def _is_stated_as_zero(joint: Joint, name: str) -> bool:
    """Then the same force of another weld is not this one's."""
    return any(
        entry.quantity and not entry.quantity.number and joint.weight(entry, name) >= PLAIN
        for entry in joint.entries(OWN)
    )


def _first_of_each_column(joint: Joint, options: list[Option]) -> list[Option]:
    """Of a column of load cases, only the likeliest two are worth trying."""
    seen: dict[str, int] = {}
    kept = []
    for option in sorted(options, key=lambda option: (-round(option.score, 1), -option.value)):
        column = column_of(option.entry) if option.entry.case else ""
        seen[column] = seen.get(column, 0) + 1
        if not column or seen[column] <= 2:
            kept.append(option)
    return kept


def column_of(entry: Entry) -> str:
    """What the same force has in common in each load case."""
    return entry.symbol.rstrip("0123456789") or re.sub(
        r"\d+", "", entry.label.replace(entry.case or "\0", "")
    ).strip(" ,:")


def _signed(joint: Joint, name: str, entry: Entry) -> float:
    assert entry.quantity
    value = joint.value_of(entry.quantity, KINDS[name]) or 0
    sense = (
        _sense(joint, entry) if name == "axial" else None
    )  # calcs differ on the sign, so a word comes before it
    return value if not sense else abs(value) if sense == "tension" else -abs(value)


def _sense(joint: Joint, entry: Entry) -> str | None:
    says = joint.patterns.says
    for words in (entry.label, entry.words) if not says("sign_note", entry.words) else ():
        if len(senses := [sense for sense in ("tension", "compression") if says(sense, words)]) == 1:
            return senses[0]
    return next(
        (
            sense
            for sense in ("tension", "compression")
            if any(joint.patterns.words(f"{{{sense}_symbol}}").fullmatch(name) for name in entry.names)
        ),
        None,
    )


def _cases_of(joint: Joint, name: str, option: Option) -> dict[str, Entry]:
    for member in (
        entry
        for entry in option.entries
        if entry.case and entry.form != "operand" and joint.nearness[entry] > GENERAL
    ):
        column: dict[str, Entry] = {}
        for entry, nearness in joint.nearness.items():
            like = (
                entry.case and entry.form == member.form and nearness >= min(joint.nearness[member], COMMON)
            )
            same_kind = entry.quantity and member.quantity and entry.quantity.kind == member.quantity.kind
            same_table = member.form != "table" or entry.caption == member.caption
            if like and same_kind and same_table and column_of(entry) == column_of(member):
                column.setdefault(entry.case or "", entry)
        if len(column) > 1:
            return column
    return {}


def _silent_columns(
    joint: Joint, columns: dict[str, dict[str, Entry]]
) -> Iterator[tuple[str, dict[str, Entry]]]:
    """A force may be zero in the case that governs, and not in the others."""
    rows = {entry.spot for column in columns.values() for entry in column.values()}
    used = {entry for column in columns.values() for entry in column.values()}
    for name in ("shear", "axial", "moment") if "end_loaded" not in joint.tags else ():
        for entry in joint.entries():
            zero = (
                entry.quantity
                and not entry.quantity.number
                and joint.value_of(entry.quantity, KINDS[name]) is not None
            )
            if (
                name not in columns
                and zero
                and entry.spot in rows
                and entry not in used
                and joint.weight(entry, name) >= PLAIN
            ):
                yield name, _cases_of(joint, name, Option(0, 0, (entry,)))
                break


def take_loads(joint: Joint, trial: Trial) -> None:
    chosen: dict[str, Option] = {name: option for name in KINDS if (option := getattr(trial, name))}
    columns = {name: column for name, option in chosen.items() if (column := _cases_of(joint, name, option))}
    columns |= dict(_silent_columns(joint, columns)) if columns else {}
    names = list(dict.fromkeys(case for column in columns.values() for case in column))[:_MOST_CASES]
    cases: list[dict[str, Reading]] = []
    for case in names or [""]:
        forces: dict[str, Reading] = {}
        for name in KINDS:
            option = chosen.get(name)
            entry = columns[name].get(case) if name in columns else option and _stated(option)
            if entry and (
                value := _signed(joint, name, entry)
                if name != "eccentricity" or not option or name in columns
                else option.value
            ):
                shown = (
                    option
                    and entry in option.entries
                    and name.replace("eccentricity", "moment") in trial.shown
                )
                forces[name] = Reading(value, entry.spot, "corroborated" if shown else "read")
        if forces.keys() - {"eccentricity"}:
            cases.append(forces | ({"name": Reading(case, next(iter(forces.values())).spot)} if case else {}))
    if len(cases) == 1 and "axial" in chosen:
        cases += _reversed(joint, cases[0], chosen["axial"])
    for at, forces in enumerate(cases):
        for name, reading in forces.items():
            joint.values.setdefault(f"loads.{at}.{name}" if cases[1:] else f"loads.{name}", reading)


def _stated(option: Option) -> Entry:
    """Where it was first given, which is where its sign and its sense are."""
    given = [entry for entry in option.entries if entry.form != "operand"] or list(option.entries)
    return next((entry for entry in given if entry.quantity and entry.quantity.both_signs), given[0])


def _reversed(joint: Joint, case: dict[str, Reading], axial: Option) -> list[dict[str, Reading]]:
    """A brace's force may be given as acting both ways, or once for each."""
    entry, first = _stated(axial), case["axial"]
    assert entry.quantity and isinstance(first.value, float)
    says = joint.patterns.says
    braced = joint.tags & {"gusset", "end_loaded"} and joint.spot_saying(
        "reversible", joint.spots + joint.common
    )
    if (
        entry.quantity.both_signs
        or says("both_ways", entry.words)
        or (braced and "chevron_gusset" not in joint.tags)
    ):
        return [case | {"axial": first._replace(value=-first.value)}]
    sense = "compression" if first.value > 0 else "tension"
    for other in joint.options("axial", "force") if case.keys() == {"axial"} else ():
        seen = next(
            (
                seen
                for seen in other.entries
                if seen.form in ("stated", "prose", "table") and _sense(joint, seen) == sense
            ),
            None,
        )
        if (
            seen
            and seen is not entry
            and joint.weight(seen, "axial") >= PLAIN
            and joint.nearness[seen] >= COMMON
        ):
            return [{"axial": Reading(_signed(joint, "axial", seen), seen.spot)}]
    return []
