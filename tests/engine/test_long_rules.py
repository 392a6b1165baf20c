"""An office's rule may have hundreds of comparisons, on facts that are known or not."""

import pytest
import yaml

import reviewer
from reviewer.engine.inference import table
from tests.checks.joints import plate

FINDING = {"severity": "unconservative", "title": "Not a length that we use"}
HANGER = {"id": "H", "type": "hanger", "element": plate(0.75), "loads": [{"axial": 20}]}


def shapes_of_rule(count):
    """Each holds for a length of 18 in., and not for 9 in."""
    steps = [10 + step / 100 for step in range(count)]
    return {
        "all": {"weld.length": {"above": steps}},
        "any": [{"weld.length": {"above": step}} for step in steps],
        "bands": [{"weld.length": {"above": step, "below": step + 8.001}} for step in steps[: count // 2]],
        "grid": [
            {"weld.length": {"above": step}, "weld.size": {"above": size / 100}}
            for step in steps[:17]
            for size in range(count // 17)
        ],
    }


@pytest.fixture
def review(tmp_path):
    def under(rules, length):
        entries = [{"id": f"office-{n}", "because": "So.", **rule} for n, rule in enumerate(rules)]
        (tmp_path / "ours.yaml").write_text(yaml.safe_dump(entries))
        weld = {"size": 0.3125} | ({"length": length} if length else {})
        job = {"design_method": "LRFD", "connections": [{**HANGER, "weld": weld}]}
        return reviewer.review(job, rules=tmp_path).connections[0]

    return under


@pytest.mark.parametrize(
    ("shape", "count"),
    [("all", 250), ("any", 250), ("all", 280), ("any", 280), ("bands", 280), ("grid", 280)],
)
def test_a_long_rule_fires_where_it_holds(review, shape, count):
    rule = {"when": shapes_of_rule(count)[shape], "finding": FINDING}
    for length, fires in ((18, True), (9, False), (None, False)):
        result = review([rule], length)
        assert ("office-0" in [finding.rule for finding in result.findings]) is fires
        assert ("weld.length" in [question.fact for question in result.questions]) is (length is None)


@pytest.mark.parametrize(("length", "answer"), [(18, "apply"), (9, "do_not_apply"), (None, "unknown")])
def test_many_short_rules_may_decide_one_fact(review, length, answer):
    rules = [
        {"when": when, "then": {"ductility": "apply"}, "overrides": "all"}
        for when in shapes_of_rule(280)["any"]
    ]
    rules.append({"when": {"weld.length": {"at_most": 10}}, "then": {"ductility": "do_not_apply"}})
    rules[-1]["overrides"] = ["all", *(f"office-{n}" for n in range(280))]
    assert review(rules, length).decisions["ductility"] == answer


def test_a_rule_that_is_sure_to_win_settles_a_long_table(review):
    long = {"when": shapes_of_rule(280)["any"], "then": {"ductility": "do_not_apply"}, "overrides": "all"}
    sure = {"when": {"type": "hanger"}, "then": {"ductility": "apply"}, "overrides": ["all", "office-0"]}
    assert review([long, sure], None).decisions["ductility"] == "apply"


def test_leaving_a_table_open_loses_no_rule_that_could_win(review, monkeypatch):
    try_each, compared = table.Table._try_each, []

    def both(self, atoms, choices):
        winners, deciding = try_each(self, atoms, choices)
        certain = [rule for rule in self._all if table.holds(rule.when, atoms)]
        possible, waiting = self._leave_open(self._sieve.alive(atoms), certain, list(choices))
        compared.append(winners <= possible and set(deciding) <= set(waiting))
        return winners, deciding

    monkeypatch.setattr(table.Table, "_try_each", both)
    review([{"finding": FINDING}], None)
    assert len(compared) > 50 and all(compared)
