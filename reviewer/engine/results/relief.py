"""Whether a comment went away because less is now asked of the joint, and not because it was mended."""

from collections.abc import Iterator
from typing import Any

from reviewer.common.english import lower_first
from reviewer.engine.inference.inputs import joint_inputs, load_name
from reviewer.engine.inference.rulebase import RuleBase
from reviewer.engine.results.office import review_connections
from reviewer.engine.results.sentences import value_text
from reviewer.engine.rules.vocabulary import fact_asked_by
from reviewer.fields.catalogue import find_field, input_fields
from reviewer.fields.flat import described, type_value, value_at, with_values
from reviewer.model.connection import Connection
from reviewer.model.loading import Load
from reviewer.model.review import ConnectionReview, Demands, Finding
from reviewer.model.units import UnitSystem, format_quantity


def _load_changes(before: tuple[Load, ...], now: tuple[Load, ...], system: UnitSystem) -> Iterator[str]:
    current = {load_name(load, index).casefold(): load for index, load in enumerate(now)}
    for index, old in enumerate(before):
        name = load_name(old, index)
        new = now[0] if len(before) == len(now) == 1 else current.get(name.casefold())
        if new is None:
            yield f"load case {name} is gone"
            continue
        for field in input_fields().values():
            if field.list_name != "loads" or field.unit is None:
                continue
            values = [value_at(load, field.name.removeprefix("loads.")) or 0.0 for load in (old, new)]
            was, became = (format_quantity(value, field.unit, system, given=True) for value in values)
            if was != became:
                where = f" in load case {name}" if before[1:] else ""
                yield f"the {lower_first(field.title)}{where} went from {was} to {became}"


def _earlier_facts(before: ConnectionReview, demands: Demands, connection: Connection) -> dict[str, Any]:
    """Those that were stated or assumed, and are now otherwise. An answer to a question is no change."""
    assumed = {assumption.fact.removeprefix("facts."): assumption.value for assumption in before.assumptions}
    stated = vars(connection.facts)
    earlier = {name: value for name, value in assumed.items() if stated.get(name) is not None} | demands.facts
    return {name: value for name, value in earlier.items() if name in stated and stated[name] != value}


def _fact_changes(earlier: dict[str, Any], connection: Connection) -> Iterator[str]:
    for name, value in earlier.items():
        if fact := fact_asked_by(f"facts.{name}"):
            now = getattr(connection.facts, name)
            became = "not stated" if now is None else value_text(fact, now, connection.units)
            yield f"“{fact.label}” went from {value_text(fact, value, connection.units)} to {became}"


def _earlier_description(
    before: ConnectionReview, demands: Demands, connection: Connection
) -> dict[str, Any]:
    """What is no longer stated or looked up, and each demand that is now otherwise."""
    now, looked_up = described(connection), joint_inputs(connection).looked_up
    assumed = {assumption.fact: assumption.value for assumption in before.assumptions}
    earlier = {}
    for name in dict.fromkeys([*demands.described, *now]):
        field = find_field(name)
        if field is None or field.name in looked_up:
            continue
        was = demands.described.get(name, assumed.get(field.name))
        if was is not None and (name not in now or (field.declared.is_demand and now[name] != was)):
            earlier[name] = was
    return earlier


def _description_changes(earlier: dict[str, Any], connection: Connection) -> Iterator[str]:
    now = described(connection)
    for name, value in earlier.items():
        if field := find_field(name):
            values = (value, now.get(name))
            was, became = (
                "not stated" if one is None else type_value(field, one, connection.units) for one in values
            )
            yield f"“{field.label}” went from {was} to {became}"


def _unrecorded(before: ConnectionReview, review: ConnectionReview) -> str | None:
    """An older review has no loads. If they need as much weld as they did, they have not fallen."""
    was, now = (summary.values.get("D_plain") for summary in (before, review))
    if was and now and round(now, 2) >= round(was, 2):
        return None
    return "The earlier review did not record its loads. Confirm that they have not fallen."


def relief(
    finding: Finding,
    before: ConnectionReview,
    connection: Connection,
    review: ConnectionReview,
    rules: RuleBase,
) -> str | None:
    """What has changed, if the joint as it is now would still draw the finding under its earlier demands."""
    demands = before.demands
    if demands is None:
        return _unrecorded(before, review)
    facts, method = (
        _earlier_facts(before, demands, connection),
        demands.design_method or connection.design_method,
    )
    description = _earlier_description(before, demands, connection)
    changes = [
        *_load_changes(demands.loads, connection.loads, connection.units),
        *_fact_changes(facts, connection),
        *_description_changes(description, connection),
    ]
    if method != connection.design_method:
        changes.append(f"the design method went from {method} to {connection.design_method}")
    if not changes:
        return None
    as_before = {
        "loads": demands.loads or connection.loads,
        "design_method": method,
        "facts": connection.facts.model_copy(update=facts),
    }
    ((_, again),) = review_connections(
        rules, [with_values(connection, description).model_copy(update=as_before)]
    )
    raised = {(finding.rule, finding.subject) for finding in again.findings if finding.severity != "note"}
    if (finding.rule, finding.subject) not in raised and len(again.questions) <= len(review.questions):
        return None
    return f"It would remain, but {'; '.join(changes)}".removesuffix(".") + ". Confirm that this is right."
