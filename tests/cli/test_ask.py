import io
import json
import subprocess
import sys

import pytest

import reviewer
from reviewer.cli.interview import interview

PLATE = {"thickness": "1/2", "grade": "A572-50"}


def factor(**known):
    return reviewer.ask(known).answers[0]


def test_yes_no_and_judgment_each_come_with_reason_and_source():
    bending = {"load_pattern": "shear_bending"}
    replies = [
        factor(type="corner_gusset", facts=bending),
        factor(type="bracket", facts=bending),
        factor(type="bracket", facts=bending | {"distortion": True}),
    ]
    assert [each.decision for each in replies] == ["apply", "do_not_apply", "judgment"]
    assert all(each.because and each.sources and not each.depends_on for each in replies)


def test_it_depends_gives_both_branches():
    reply = factor(type="hanger", facts={"load_pattern": "axial"})
    assert [each.fact for each in reply.depends_on] == ["facts.whitmore_engages_interface"]
    assert [(each.condition, each.decision) for each in reply.branches] == [
        ("If so", "do_not_apply"),
        ("If not", "apply"),
    ]


def test_shear_alone_needs_no_type():
    assert factor(loads=[{"shear": 50}]).decision == "do_not_apply"


@pytest.mark.parametrize(("size", "decision"), [("1/4", "apply"), ("3/8", "do_not_apply")])
def test_the_design_method_is_not_asked_for_where_both_agree(size, decision):
    reply = factor(type="corner_gusset", facts={"load_pattern": "axial"}, element=PLATE, weld={"size": size})
    assert reply.decision == decision


def test_loads_and_a_length_give_the_design_force_and_size(cli):
    loads = ("--shear", 95, "--axial", 65, "--moment", "154.17 kip-ft", "--length", "2'-2\"")
    run = cli("ask", "--type", "corner gusset", *loads, "--design-method", "lrfd", "--format", "json")
    (size,) = json.loads(run.out)["sizes"]
    assert (size["f_design"], size["D_required"], size["size"]) == pytest.approx(
        (14.5, 3.52, 0.25), rel=0.005
    )


def test_with_no_design_method_both_sizes_are_given():
    advice = reviewer.ask({"type": "corner_gusset", "weld": {"length": 24}, "loads": [{"shear": 200}]})
    sizes = {each.design_method: each.D_required for each in advice.sizes}
    assert sizes == pytest.approx({"LRFD": 200 / (2 * 1.392 * 24), "ASD": 200 / (2 * 0.928 * 24)}, rel=1e-3)


def test_all_three_questions_are_answered():
    advice = reviewer.ask({"type": "single_plate", "element": PLATE, "facts": {"load_pattern": "shear"}})
    assert list(advice.decisions.values()) == ["do_not_apply", "direct", "not_a_limit_state", "five_eighths"]


def test_the_answers_are_saved_as_an_input_file(cli, tmp_path):
    saved = tmp_path / "hanger.yaml"
    assert (
        cli(
            "ask", "--type", "hanger", "--axial", 90, "--flat-bar", "--set", "weld.sides=1", "--save", saved
        ).code
        == 0
    )
    (connection,) = reviewer.load(saved).connections
    assert (connection.loads[0].axial, connection.facts.flat_bar, connection.weld.sides) == (90, True, 1)
    assert "exists" in cli("ask", "--type", "bracket", "--save", saved).err
    assert reviewer.load(saved).connections == (connection,)


def test_a_bad_value_names_its_field(cli):
    run = cli("ask", "--type", "hanger", "--size", "5")
    assert run.code == 2 and "weld.size" in run.err and "5/16" in run.err


def test_with_no_terminal_it_never_waits():
    process = subprocess.Popen(
        [sys.executable, "-m", "reviewer", "ask"], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    )
    with process:  # its standard input stays open, so a prompt would hang
        assert b"It depends" in process.stdout.read()
    assert process.returncode == 0


def interviewed(monkeypatch, known, *replies):
    monkeypatch.setattr(sys, "stdin", io.StringIO("".join(f"{each}\n" for each in replies)))
    return interview(known, ["ductility"], None)


def test_the_interview_stops_once_nothing_can_change_the_answer(monkeypatch, capsys):
    known = interviewed(monkeypatch, {}, "nonsense", "hanger", "1", "y")
    assert known == {"type": "hanger", "facts.load_pattern": "shear"}
    assert "Whitmore" not in capsys.readouterr().err
    assert sys.stdin.read() == "y\n"


def test_i_dont_know_is_allowed_and_another_fact_can_settle_it(monkeypatch):
    known = interviewed(monkeypatch, {"type": "hanger", "facts.load_pattern": "axial"}, "?", "n", "y")
    assert "facts.whitmore_engages_interface" not in known
    assert (known["facts.distortion"], known["facts.flat_bar"]) == (False, True)


def test_a_size_that_is_capped_says_so():
    plate, facts = {"thickness": "3/8", "grade": "A36"}, {"whitmore_engages_interface": False}
    known = {"type": "hanger", "design_method": "LRFD", "weld": {"length": 18}, "loads": [{"axial": 200}]}
    (size,) = reviewer.ask(known | {"element": plate, "facts": facts}).sizes
    assert "3.33 sixteenths for the load, but 2.91 sixteenths is enough" in size.text  # 0.2155 × 36 × 3/8


def test_a_bracket_with_no_eccentricity_gets_its_warning(cli):
    asked = ("ask", "--type", "bracket", "--shear", 45, "--length", 9)
    assert "only if there is no eccentricity" in " ".join(cli(*asked).out.split())
    assert "No eccentricity is given" in cli(*asked, "--full").out


def test_a_weld_size_with_no_plate_gives_the_usual_answer_and_its_exception():
    exception = "Yes, apply it, unless the provided weld develops the plate"
    known = {"weld": {"size": "5/16"}, "facts": {"load_pattern": "axial"}}
    gusset, hanger = factor(type="corner_gusset", **known), factor(type="hanger", **known)
    assert (gusset.decision, gusset.answer) == ("unknown", exception)
    assert "element.thickness" in [each.fact for each in gusset.depends_on]
    assert [each.answer for each in hanger.branches] == ["No, do not apply it", exception]


def test_each_branch_has_its_own_reason():
    reasons = {value: each.because for each in factor().branches for value in each.values}
    assert "meant to develop the plate" in reasons["single_plate"]
    assert "develop" not in reasons["double_angle"]


def test_the_interview_takes_a_spelling_and_explains_a_wrong_reply(monkeypatch, capsys):
    assert interviewed(monkeypatch, {}, "99", "shear tab", "I don’t know")["type"] == "single_plate"
    assert capsys.readouterr().err.count("That is not one of the choices.") == 1
