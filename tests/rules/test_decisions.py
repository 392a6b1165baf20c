"""Every combination of the facts that the decisions read, against the tables written out as plain code."""

from itertools import product
from typing import get_args

import pytest

import reviewer
from reviewer.engine.inference.chaining import evaluate
from reviewer.engine.inference.matchers import MATCHERS, durable_is_installed
from reviewer.engine.inference.rulebase import load_rules
from reviewer.engine.inference.stages import FactStage
from reviewer.engine.results.summary import decision_facts
from reviewer.model.circumstances import LoadPattern
from reviewer.model.connection import Connection
from reviewer.reference.connection_types import connection_types

TYPES, PATTERNS, EITHER = tuple(connection_types()), get_args(LoadPattern), (False, True)
LAPPED = ("lapped_member", "slotted_hss", "double_angle", "lapped_plate")
PLATE = {"thickness": 0.5, "Fy": 50.0, "Fu": 65.0}
# 0.216 × 50 × 1/2 = 5.4 sixteenths on each face develops the plate, and twice that on one.
WELDS = {"small": {"size": 0.25}, "develops": {"size": 0.75}, "cjp": {"kind": "cjp"}}


def as_model(connections):
    return [Connection.model_validate({"id": "C-1", "design_method": "LRFD", **each}) for each in connections]


def decided(connections):
    return [each.whole.values for each in evaluate(load_rules(), as_model(connections))]


def patterns_of(kind):
    return ("shear",) if kind in ("lapped_member", "slotted_hss") else PATTERNS


def ductility(kind, pattern, weld, purpose, direct, distortion, flat, engages, effective):
    if (
        purpose
        or weld != "small"
        or pattern == "shear"
        or kind in (*LAPPED, "end_plate", "member_end")
        or not direct
    ):
        return "do_not_apply"
    if kind in ("corner_gusset", "chevron_gusset"):
        return "apply"
    if pattern == "shear_bending":
        return "judgment" if distortion else "do_not_apply"
    if pattern in ("axial", "shear_axial"):
        return "apply" if distortion or not (flat or engages or effective) else "do_not_apply"
    return "judgment" if kind == "bracket" and not distortion else "apply"


def joint(kind, pattern, weld, *flags):
    names = ("capacity_weld", "directly_welded", "distortion", "flat_bar", "whitmore_engages_interface")
    facts = dict(zip((*names, "use_effective_length"), flags, strict=True))
    return {"type": kind, "element": PLATE, "weld": WELDS[weld], "facts": {"load_pattern": pattern, **facts}}


@pytest.mark.parametrize("kind", TYPES)
def test_ductility_follows_the_table(kind):
    rows = list(product([kind], patterns_of(kind), WELDS, *[EITHER] * 6))
    for row, result in zip(rows, decided(joint(*row) for row in rows), strict=True):
        assert result["ductility"] == ductility(*row), row


@pytest.mark.parametrize("kind", TYPES)
def test_an_unknown_fact_is_asked_for_only_if_it_can_change_the_answer(kind):
    distortions = (None, False, True) if kind == "other" else EITHER
    patterns = (None, *PATTERNS) if len(patterns_of(kind)) > 1 else (None,)
    rows = list(product(patterns, distortions, EITHER, (None, False, True)))
    connections = as_model(joint(kind, p, "small", False, True, d, flat, e, False) for p, d, flat, e in rows)
    results = reviewer.review(reviewer.Job(connections=connections), working=False).connections
    for (pattern, distortion, flat, engages), result in zip(rows, results, strict=True):
        fillings = product(
            [pattern] if pattern else patterns_of(kind),
            EITHER if distortion is None else [distortion],
            EITHER if engages is None else [engages],
        )
        possible = {ductility(kind, p, "small", False, True, d, flat, e, False) for p, d, e in fillings}
        assert result.decisions["ductility"] == (possible.pop() if len(possible) == 1 else "unknown")
        if result.decisions["ductility"] == "unknown":
            assert any(each.fact.startswith("facts.") for each in result.questions)


def base_metal(part, kind, pattern, weld, purpose, known, continuous, sides, opposite):
    edge = kind not in LAPPED
    if part == "support" and edge and continuous:
        return "not_a_limit_state"
    if weld == "cjp" or (part == "element" and (purpose or (edge and weld == "develops"))):
        return "direct"
    if "bending" not in pattern if known is None else known:
        return "direct"
    both_faces = (sides == 2 and edge == (part == "element")) or (part == "support" and opposite)
    return "eq_9_3" if both_faces else "eq_9_2"


@pytest.mark.parametrize("kind", [kind for kind in TYPES if kind != "member_end"])
def test_base_metal_follows_the_table(kind):
    patterns = [each for each in patterns_of(kind) if each in ("shear", "shear_axial", "shear_bending")]
    rows = list(product([kind], patterns, WELDS, EITHER, (None, *EITHER), EITHER, (1, 2), EITHER))
    connections = (
        {
            "type": kind,
            "element": PLATE,
            "support": {**PLATE, "thickness": 1.0, "opposite": {"size": 0.25} if opposite else None},
            "weld": {**WELDS[weld], "sides": sides},
            "facts": {
                "load_pattern": pattern,
                "capacity_weld": purpose,
                "base_metal_demand_known": known,
                "support_continuous": continuous,
            },
        }
        for _, pattern, weld, purpose, known, continuous, sides, opposite in rows
    )
    for row, result in zip(rows, decided(connections), strict=True):
        for part in ("element", "support"):
            assert result[f"base_metal_{part}"] == base_metal(part, *row), (part, row)


def capacity(kind, pattern, cjp, purpose, develops, seismic, Fy):
    if seismic == "moment_frame":
        return "by_test"
    if cjp:
        return "cjp"
    if seismic == "scbf_out_of_plane":
        return "expected"
    if not (kind == "single_plate" if purpose is None else purpose):
        return "none"
    if kind == "single_plate" and Fy <= 50:
        return "five_eighths"
    first_yield = develops == "elastic" and kind in ("bracket", "other") and "axial" not in pattern
    return "elastic" if first_yield else "yield"


@pytest.mark.parametrize("kind", [each for each in TYPES if each not in (*LAPPED, "member_end")])
def test_capacity_weld_follows_the_table(kind):
    systems = ("none", "scbf_out_of_plane", "moment_frame")
    rows = list(
        product([kind], PATTERNS, EITHER, (None, *EITHER), ("yield", "elastic"), systems, (50.0, 65.0))
    )
    connections = (
        {
            "type": kind,
            "element": {**PLATE, "Fy": Fy, "Fu": 80.0},
            "weld": WELDS["cjp" if cjp else "small"],
            "facts": {
                "load_pattern": pattern,
                "capacity_weld": purpose,
                "develops": develops,
                "seismic": seismic,
            },
        }
        for _, pattern, cjp, purpose, develops, seismic, Fy in rows
    )
    for row, result in zip(rows, decided(connections), strict=True):
        assert result["capacity_weld"] == capacity(*row), row


def winners(table, matcher):
    """For each combination of values that the rules tell apart, those that match and are not overridden."""
    match = MATCHERS[matcher]([rule.when for rule in table.rules])
    # With no brace force, nothing says which forces the weld takes.
    kinds = ([*table._sieve.kinds(atom), *[None] * (atom.fact == "weld_takes")] for atom in table.atoms)
    for values in product(*kinds):
        matched = [table.rules[index] for index in sorted(match(dict(zip(table.atoms, values, strict=True))))]
        yield [rule for rule in matched if not any(rule in table.beats[other] for other in matched)]


@pytest.mark.parametrize("decision", decision_facts())
def test_every_combination_has_one_answer_and_every_rule_fires(decision):
    table = load_rules().producers[decision].table
    standing = list(winners(table, "builtin"))
    assert {len({rule.effect for rule in rules}) for rules in standing} == {1}
    assert {rule for rules in standing for rule in rules} == set(table.rules)


def test_no_other_conclusion_is_ambiguous_or_dead():
    for stage in load_rules().stages:
        if isinstance(stage, FactStage) and "ductility" not in stage.fact:
            standing = list(winners(stage.table, "builtin"))
            assert all(len({rule.effect for rule in rules}) <= 1 for rules in standing), stage.fact
            assert {rule for rules in standing for rule in rules} == set(stage.table.rules), stage.fact


@pytest.mark.skipif(not durable_is_installed(), reason="durable-rules does not install on this Python")
@pytest.mark.parametrize("decision", decision_facts())
def test_the_two_matchers_agree_on_every_combination(decision):
    table = load_rules().producers[decision].table
    assert list(winners(table, "durable")) == list(winners(table, "builtin"))
