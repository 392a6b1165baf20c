from pathlib import Path

import pytest

import reviewer

EXAMPLE = Path(__file__).parents[2] / "examples" / "office-rules"
HANGER = {
    "id": "H-1",
    "type": "hanger",
    "design_method": "LRFD",
    "element": {"thickness": "3/4", "grade": "A572-50"},
    "weld": {"size": "3/8", "length": 8},
    "loads": [{"axial": 140}],
    "facts": {"flat_bar": True},
}
JOB = {"connections": [HANGER]}


def test_an_office_rule_overrides_ours_and_changes_the_size():
    (ours,) = reviewer.review(JOB).connections
    (theirs,) = reviewer.review(JOB, rules=EXAMPLE).connections
    plain = 140 / (2 * 1.392 * 1.5 * 8)
    assert (ours.decisions["ductility"], theirs.decisions["ductility"]) == ("do_not_apply", "apply")
    assert ours.values["D_required"] == pytest.approx(plain, rel=1e-3)
    assert theirs.values["D_required"] == pytest.approx(1.25 * plain, rel=1e-3)


def test_it_yields_where_it_says_so():
    job = {"connections": [HANGER | {"facts": {"capacity_weld": True}}]}
    assert reviewer.review(job, rules=EXAMPLE).connections[0].decisions["ductility"] == "do_not_apply"


def test_the_memo_marks_the_offices_rules():
    review = reviewer.review(JOB, rules=EXAMPLE)
    memo = reviewer.render_memo(review, "html").decode()
    assert "(Office rule: Office design standard, Section 5.3)" in memo
    assert "(Office rule: Office design standard, Section 5.1)" in memo
    assert "This overrides a rule that also fits" in memo and "hangers.yaml" in memo
    assert review.rule_base != reviewer.review(JOB).rule_base


def test_ask_explain_and_rules_take_them_too(cli):
    asked = cli("ask", "--type", "hanger", "--load-pattern", "axial", "--rules", EXAMPLE).out
    assert "no second load path" in " ".join(asked.split())
    assert "office-hangers-take-the-factor" in reviewer.explain(JOB, "H-1", rules=EXAMPLE).text
    assert "(office rule)" in cli("rules", "--rules", EXAMPLE).out


def test_an_office_can_change_an_assumption_and_silence_a_finding(tmp_path):
    (tmp_path / "ours.yaml").write_text(
        "- {id: e80, assume: {weld.electrode: E80}, overrides: [assume-e70], because: We use E80.}\n"
        "- {id: quiet, not_checked: Economy, overrides: [weld-larger-than-needed], because: Not our scope.}\n"
    )
    (result,) = reviewer.review(JOB, rules=tmp_path).connections
    assert "The value of “Electrode” is E80 (office rule)" in [each.text for each in result.assumptions]
    assert result.values["D_required"] == pytest.approx(140 / (2 * 1.392 * 1.5 * 8) * 70 / 80, rel=1e-3)
    assert not result.findings and "Economy" in result.not_checked


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_rule_file_as_notepad_saves_it(tmp_path, encoding):
    rule = "id: ours\r\nnot_checked: Façade anchors\r\nbecause: By others.\r\n"
    (tmp_path / "Ours.YML").write_bytes(rule.encode(encoding))
    assert "Façade anchors" in reviewer.review(JOB, rules=tmp_path).connections[0].not_checked


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ("when: {tipe: hanger}, not_checked: A", "no fact called tipe; did you mean type?"),
        ("when: {type: hangar}, not_checked: A", "did you mean hanger?"),
        ("wen: {type: hanger}, not_checked: A", "wen is not a key of a rule; did you mean when?"),
        ("when: {weld.size: {above: 5 kips}}, not_checked: A", "is in a unit of force"),
        ("when: {type: hanger}, then: {ductility: apply}", "and disagree. Name each under overrides"),
        ("then: {ductility: apply}, overrides: [no-such-rule]", "no rule called no-such-rule"),
        ("then: {f_peak: 3}", "is computed by a check"),
        ("when: {weld_ratio: fails}, then: {ductility: apply}, overrides: all", "in a circle"),
        ("not_checked: A, authority: specification", "has the authority office"),
        ("run: weld_strenght", "did you mean weld_strength?"),
        ("finding: {severity: bad, title: A}", "finding.severity"),
        ("finding: {severity: note, title: A, says: 'It is {size}.'}", "no fact called size"),
        ("not_checked: A, not_checked: B", "not_checked is given twice"),
        ("not_checked: A, overrides: [weld-overstressed]", "reports a failed check, and cannot be silenced"),
        ("assume: {weld.size: 0.25}", "can only be stated in the input"),
        ("assume: {element.grade: A36}", "can only be stated in the input"),
        ("assume: {element.Fy: 345}", "is not plausible"),
        ("when: {element.grade: A63}, not_checked: A", "unknown grade"),
        ("when: {type: hanger}", "does exactly one of"),
    ],
)
def test_a_faulty_rule_is_refused_at_load_by_file_and_line(cli, tmp_path, rule, message):
    (tmp_path / "ours.yaml").write_text(f"# Ours\n- {{id: mine, because: So., {rule}}}\n")
    run = cli("rules", "--rules", tmp_path)
    assert run.code == 2
    assert "ours.yaml, line 2" in run.err and message in run.err


def test_a_changed_rule_file_is_read_again(tmp_path):
    for what in ("Anchors", "Base plates"):
        (tmp_path / "ours.yaml").write_text(f"- {{id: mine, because: So., not_checked: {what}}}")
        assert what in reviewer.review(JOB, rules=tmp_path).connections[0].not_checked


def test_a_rule_can_test_a_grade_however_it_is_spelt(tmp_path):
    (tmp_path / "ours.yaml").write_text(
        "- {id: a, when: {element.grade: [A36, ASTM A572 Gr. 50]}, not_checked: Yes it is, because: So.}\n"
        "- {id: b, when: {element.grade: {not: A572-50}}, not_checked: No it is not, because: So.}\n"
    )
    listed = reviewer.review(JOB, rules=tmp_path).connections[0].not_checked
    assert "Yes it is" in listed and "No it is not" not in listed


def test_a_silenced_comment_is_noted_with_the_offices_reason(tmp_path):
    (tmp_path / "ours.yaml").write_text(
        "- {id: a, not_checked: A, overrides: [ductility-unneeded], because: Why.}"
    )
    job = {"connections": [HANGER | {"calc": {"ductility_factor": 1.25}}]}
    findings = {each.rule: each for each in reviewer.review(job, rules=tmp_path).connections[0].findings}
    assert "ductility-unneeded" not in findings
    assert (findings["a"].authority, findings["a"].because) == ("office", "Why.")
    assert "applied where it is not needed" in findings["a"].message


def test_leaving_out_the_office_rules_resolves_nothing():
    (change,) = reviewer.review(JOB, since=reviewer.review(JOB, rules=EXAMPLE)).since.changes
    assert (change.rule, change.standing) == ("office-prefers-single-pass-welds", "unconfirmed")


@pytest.mark.parametrize(
    ("bound", "fires"), [("3/16", True), ("5/16", False), ("6 mm", True), ("8 mm", False), ('1/4"', False)]
)
def test_a_bound_is_written_as_an_input_is(tmp_path, bound, fires):
    job = JOB | {"connections": [JOB["connections"][0] | {"weld": {"size": "1/4", "length": 8}}]}
    (tmp_path / "ours.yaml").write_text(
        f"- id: mine\n  because: So.\n  when:\n    weld.size:\n      above: {bound}\n  not_checked: Anchors\n"
    )
    assert ("Anchors" in reviewer.review(job, rules=tmp_path).connections[0].not_checked) == fires


def test_an_error_gives_the_line_of_the_word_at_fault(cli, tmp_path):
    rule = (
        "- id: mine\n  because: So.\n  when:\n    type: hanger\n    weld.sise: {above: 1}\n  not_checked: A\n"
    )
    (tmp_path / "ours.yaml").write_text(rule)
    assert "ours.yaml, line 5" in cli("rules", "--rules", tmp_path).err


def test_the_facts_that_an_office_may_test_are_listed(cli):
    listed = cli("rules", "--facts").out
    assert all(name in listed for name in ("weld.size", "loads.shear", "ductility", "weld_ratio"))
    assert "printed.D_required.suspects" not in listed
