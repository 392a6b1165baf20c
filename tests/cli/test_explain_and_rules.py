import json
from pathlib import Path

import networkx as nx

SUBMITTAL = Path(__file__).parents[2] / "examples" / "submittal.yaml"


def words(run):
    return " ".join(run.out.split())


def test_explain_gives_the_chain_the_rules_that_missed_and_what_would_change_it(cli):
    text = words(cli("explain", SUBMITTAL, "H-1"))
    # (4 + 2 × 8 × tan 30°) / 18
    assert "whitmore_engaged: 0.735 (computed by project-whitmore-spread)" in text
    assert "flat-bar-spreads-evenly (ductility is do_not_apply): it needs that flat_bar is true" in text
    assert "Flat bar: yes → No, do not apply it" in text


def test_why_not_names_the_rule_that_overrode(cli):
    text = words(cli("explain", SUBMITTAL, "G-2", "--why-not", "one-face-takes-eq-9-2"))
    assert "(support): it matched, and was overridden by support-runs-on" in text


def test_every_example_connection_can_be_explained(cli):
    for mark in ("G-1", "G-2", "BR-1", "K-1", "S-1", "P-1"):
        assert words(cli("explain", SUBMITTAL, mark)).startswith(f"{mark}: ")


def test_the_graph_is_exported(cli, tmp_path):
    for name in ("trace.json", "trace.graphml", "trace.dot"):
        assert cli("explain", SUBMITTAL, "G-2", "--graph", tmp_path / name).code == 0
    edge = ("rule corner-gusset-distorts", "ductility")
    from_json = nx.node_link_graph(json.loads((tmp_path / "trace.json").read_bytes()), edges="edges")
    assert from_json.has_edge(*edge) and nx.read_graphml(tmp_path / "trace.graphml").has_edge(*edge)
    assert '"{}" -> "{}"'.format(*edge) in (tmp_path / "trace.dot").read_text(encoding="utf-8")


def test_a_wrong_name_gets_the_nearest(cli):
    assert "did you mean BR-1?" in cli("explain", SUBMITTAL, "BR1").err
    assert "did you mean ductility-missing?" in cli("rules", "ductility-mising").err


def test_rules_are_listed_and_shown(cli):
    assert "shear-only-needs-no-factor" in cli("rules").out
    shown = words(cli("rules", "shear-only-needs-no-factor"))
    assert "When load_pattern is shear" in shown and "Manual procedure: AISC Manual, Part 13" in shown
    rules = json.loads(cli("rules", "--format", "json").out)["rules"]
    assert all(each["because"] and (each["sources"] or each["authority"] == "inference") for each in rules)
