import re
from pathlib import Path

import networkx as nx
import pytest
import yaml

import reviewer
from reviewer.api import review as reviewing
from reviewer.api.rules import merged
from reviewer.checks.registry import CHECKS
from reviewer.engine.inference.chaining import evaluate
from reviewer.engine.inference.matchers import durable_is_installed
from reviewer.engine.inference.rulebase import load_rules
from reviewer.engine.results.both_ways import trials_of
from reviewer.engine.results.summary import summarise
from reviewer.engine.rules.rule import Suspect
from reviewer.model.calc import Scanned

HERE = Path(__file__).parent
SUBMITTAL = HERE.parents[1] / "examples" / "submittal.yaml"


@pytest.fixture(scope="module")
def job():
    """The acceptance cases, each finding's examples, and joints that reach the remaining rules."""
    examples = [rule for rule in reviewer.list_rules() if rule.wrong]
    connections = [each for rule in examples for each in (rule.wrong, merged(rule.wrong, rule.right))]
    for path in (*sorted((HERE.parent / "cases").glob("*.yaml")), HERE / "other-joints.yaml"):
        content = yaml.safe_load(path.read_text(encoding="utf-8"))
        connections += [
            {"design_method": content["design_method"], **each} for each in content["connections"]
        ]
    return reviewer.parse({"connections": [each | {"id": n} for n, each in enumerate(connections)]})


def test_every_rule_fires_on_some_real_joint(job):
    rules = load_rules()
    trials = [trial for ways in trials_of(rules, job.connections) for trial in ways]
    evaluations = [*evaluate(rules, job.connections), *(trial.evaluation for trial in trials)]
    states = [state for each in evaluations for state in each.states]
    outcomes = {outcome for state in states for outcome in state.outcomes if outcome and outcome.rule}
    suspected = (rule for outcome in outcomes for rule in outcome.matched if isinstance(rule.action, Suspect))
    fired = {outcome.rule.id for outcome in outcomes} | {rule.id for rule in suspected}
    idle = sorted({rule.id for rule in rules.rules} - fired)
    assert not idle, f"add a joint to other-joints.yaml for {idle}"


@pytest.mark.skipif(not durable_is_installed(), reason="durable-rules does not install on this Python")
def test_the_two_matchers_give_the_same_review(job):
    assert load_rules().matcher == "durable"
    durable, builtin = (reviewer.review(job, matcher=each, working=False) for each in ("durable", "builtin"))
    assert durable.to_json() == builtin.to_json()


def test_several_processes_give_the_same_review(job, monkeypatch):
    monkeypatch.setattr(reviewing, "_WORTH_A_PROCESS", 100)
    done = []
    shared = reviewer.review(job, working=False, processes=2, progress=lambda *counts: done.append(counts))
    assert shared.to_json() == reviewer.review(job, working=False).to_json()
    assert done[-1] == (len(job.connections),) * 2


def test_whatever_is_left_out_a_joint_is_accepted_only_if_its_weld_was_checked(job):
    def without(connection, record, field):
        part = getattr(connection, record)
        return connection.model_copy(update={record: part.model_copy(update={field: None})})

    fields = [("weld", "size"), ("weld", "length"), ("element", "thickness"), ("element", "grade")]
    sample = job.connections[::5]
    gapped = [without(each, *field) for each in sample for field in fields]
    gapped += [
        each.model_copy(update=gap) for each in sample for gap in ({"design_method": None}, {"loads": ()})
    ]
    results = reviewer.review(reviewer.Job(connections=gapped), working=False).connections
    for connection, result in zip(gapped, results, strict=True):
        if result.verdict.startswith("accept"):
            assert "weld_ratio" in result.values or connection.weld.kind == "cjp", connection
            assert any(
                "beside the weld" in line or "wall at the weld" in line for line in result.checked[:3]
            ), connection


def test_an_unconfirmed_scan_is_never_accepted():
    sound = reviewer.load(SUBMITTAL).connections[0]
    scans = [sound.model_copy(update={"scanned": Scanned(confirmed=each)}) for each in (False, True)]
    assert [each.verdict for each in reviewer.review(reviewer.Job(connections=scans)).connections] == [
        "incomplete",
        "accept",
    ]


def test_the_trace_runs_from_inputs_to_findings():
    graph = reviewer.explain(SUBMITTAL, "H-1").graph
    assert nx.is_directed_acyclic_graph(graph)
    path = nx.shortest_path(graph, "whitmore", "rule ductility-missing")
    assert {"whitmore_engaged", "rule interface-partly-engaged", "ductility"} <= set(path)
    hows = {fact: graph.nodes[fact]["how"] for fact in ("type", "flat_bar", "whitmore_engaged", "ductility")}
    assert list(hows.values()) == ["stated", "assumed", "computed", "concluded"]


def test_the_audit_rules_change_nothing_where_there_is_no_calc(job):
    connections = [each for each in job.connections if each.calc is None]
    whole, quick = (map(summarise, evaluate(load_rules(audit=audit), connections)) for audit in (True, False))
    assert list(whole) == list(quick)


def test_every_check_says_what_it_rests_on():
    load_rules()
    basis = r"Section|Table|Eq\.|Part \d|Callele|Design Guide|^(Geometry|Statics|Audit)\b"
    assert not [name for name, check in CHECKS.items() if not re.search(basis, check.function.__doc__ or "")]
