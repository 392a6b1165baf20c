from pathlib import Path

import pytest
import yaml

import reviewer

SUBMITTAL = Path(__file__).parents[2] / "examples" / "submittal.yaml"


def resubmitted(**changes):
    job = yaml.safe_load(SUBMITTAL.read_text(encoding="utf-8"))
    job["connections"] = [
        each | change
        for each in job["connections"]
        if (change := changes.get(each["id"].replace("-", ""), {})) is not None
    ]
    return job


def standings(job):
    since = reviewer.review(job, since=reviewer.review(SUBMITTAL)).since
    return {(change.rule, *change.connections): change for change in since.changes}


def test_comments_are_resolved_remain_or_are_new():
    changes = standings(
        resubmitted(
            G2={
                "weld": {"size": "1/4", "length": 26},
                "calc": {"ductility_factor": 1.25, "D_required": 3.52},
            },
            K1={"loads": [{"shear": 80, "eccentricity": 6}]},
        )
    )
    assert {key: (each.standing, each.was, each.now) for key, each in changes.items()} == {
        ("ductility-missing", "H-1"): ("remains", "2", "2"),
        ("tmin-with-known-demand", "BR-1"): ("remains", "4", "3"),
        ("weld-overstressed", "K-1"): ("new", None, "1"),
        ("weld-overstressed", "G-2"): ("resolved", "1", None),
        ("half-force-on-full-length", "G-2"): ("resolved", "1", None),
        ("ductility-on-peak", "G-2"): ("resolved", "3", None),
    }


@pytest.mark.parametrize(
    ("changes", "key", "reason"),
    [
        ({"G2": None}, ("weld-overstressed", "G-2"), "not in this review"),
        ({"H1": {"calc": None}}, ("ductility-missing", "H-1"), "no longer says what the calc does"),
        ({"G2": {"loads": []}}, ("weld-overstressed", "G-2"), "open questions"),
    ],
)
def test_a_comment_that_only_dropped_out_of_sight_is_not_resolved(changes, key, reason):
    change = standings(resubmitted(**changes))[key]
    assert change.standing == "unconfirmed" and reason in change.reason


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_the_saved_review_is_read_and_the_memo_shows_the_changes(cli, tmp_path, text_of, encoding):
    old = tmp_path / "old.json"
    old.write_text(cli("review", SUBMITTAL, "--format", "json").out, encoding=encoding)
    run = cli("review", SUBMITTAL, "--since", old, "-o", tmp_path / "memo.md")
    assert "Remains: The weld is overstressed (G-2)" in run.out
    assert "The comments on submittal 05 12 00-001" in text_of((tmp_path / "memo.md").read_bytes(), "md")
    assert "this is an input" in cli("review", SUBMITTAL, "--since", old, "-o", old).err


@pytest.mark.parametrize(
    ("content", "message"),
    [("", "not JSON"), ("[]", "not a saved review"), ('{"format": 2, "connections": []}', "later format")],
)
def test_a_file_that_is_no_review_is_refused(cli, tmp_path, content, message):
    (tmp_path / "old.json").write_text(content)
    run = cli("review", SUBMITTAL, "--since", tmp_path / "old.json")
    assert run.code == 2 and message in run.err


BRACKET = {
    "id": "B-1",
    "type": "bracket",
    "design_method": "ASD",
    "element": {"thickness": "1", "grade": "A572-50"},
    "weld": {"size": "5/16", "length": 12},
    "loads": [
        {"name": "Gravity", "shear": 20, "eccentricity": 3},
        {"name": "Seismic", "shear": 100, "eccentricity": 3},
    ],
}
GRAVITY, SEISMIC = BRACKET["loads"]


def overstress_after(change, earlier=None):
    earlier = earlier or reviewer.review({"connections": [BRACKET]})
    since = reviewer.review({"connections": [BRACKET | change]}, since=earlier).since
    return next(each for each in since.changes if each.rule == "weld-overstressed")


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"loads": [GRAVITY]}, "load case Seismic is gone"),
        (
            {"loads": [GRAVITY, SEISMIC | {"shear": 60}]},
            "shear in load case Seismic went from 100 kips to 60 kips",
        ),
        (
            {"loads": [GRAVITY, SEISMIC | {"eccentricity": 0}]},
            "eccentricity in load case Seismic went from 3 in.",
        ),
        ({"design_method": "LRFD"}, "from ASD to LRFD"),
    ],
)
def test_a_failure_that_went_away_with_its_load_is_for_the_engineer_to_confirm(change, said):
    change = overstress_after(change)
    assert change.standing == "unconfirmed" and said in change.reason


def test_a_weld_that_would_carry_the_earlier_load_is_resolved_though_the_load_fell():
    assert (
        overstress_after({"weld": {"size": "1/2", "length": 12}, "loads": [GRAVITY]}).standing == "resolved"
    )


def test_a_failure_that_went_away_with_a_stated_fact_is_for_the_engineer_to_confirm():
    changes = standings(resubmitted(H1={"facts": {"use_effective_length": True}}))
    assert (
        "“Only the engaged length counted” went from no to yes" in changes["ductility-missing", "H-1"].reason
    )


def test_an_earlier_review_with_no_loads_resolves_only_what_still_needs_as_much_weld():
    earlier = reviewer.review({"connections": [BRACKET]})
    bare = earlier.model_copy(
        update={"connections": (earlier.connections[0].model_copy(update={"demands": None}),)}
    )
    assert overstress_after({"weld": {"size": "1/2", "length": 12}}, bare).standing == "resolved"
    assert "did not record its loads" in overstress_after({"loads": [GRAVITY]}, bare).reason


HANGER = {
    "id": "H",
    "type": "hanger",
    "design_method": "LRFD",
    "element": {"thickness": "1/2", "grade": "A572-50"},
    "loads": [{"axial": 120}],
    "facts": {"flat_bar": True},
}
WELD = {"size": "3/16", "length": 10}


@pytest.mark.parametrize(
    ("adverse", "now", "standing", "said"),
    [
        ({"sides": 1}, {}, "unconfirmed", "“Sides” went from 1 to not stated"),
        ({"electrode": "E60"}, {}, "unconfirmed", "“Electrode” went from E60 to not stated"),
        ({"intermittent_length": 2, "pitch": 4}, {}, "unconfirmed", "“Pitch” went from 4"),
        ({"electrode": "E60"}, {"electrode": "E70"}, "resolved", None),
        ({"electrode": "E60"}, {"size": "1/4"}, "resolved", None),
    ],
)
def test_a_failure_that_went_away_with_a_blank_cell_is_not_resolved(adverse, now, standing, said):
    earlier = reviewer.review({"connections": [HANGER | {"weld": WELD | adverse}]})
    saved = reviewer.Review.model_validate_json(earlier.to_json())
    since = reviewer.review({"connections": [HANGER | {"weld": WELD | now}]}, since=saved).since
    change = next(change for change in since.changes if change.rule == "weld-overstressed")
    assert change.standing == standing and (change.reason is None if said is None else said in change.reason)


def test_a_wider_spread_does_not_mend_a_weld():
    def hanger(**spread):
        whitmore = [{"width": 3, "length": 3, "gap": 1, **spread}]
        return {"connections": [HANGER | {"weld": WELD, "facts": {}, "whitmore": whitmore}]}

    since = reviewer.review(hanger(spread=60), since=reviewer.review(hanger())).since
    assert "“Whitmore spread” went from 30" in since.changes[0].reason
