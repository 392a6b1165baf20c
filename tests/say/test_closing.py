import pytest

import reviewer
from tests.checks.random_joints import of_every_type
from tests.say.jobs import (
    GUSSET,
    REASON,
    SOUND,
    WEAK,
    closing,
    closing_all,
    finding,
    job,
    key_of,
    result,
    reviewed,
)


def test_a_closed_failure_stays_and_is_never_a_plain_accept():
    before, after = result(WEAK), result(WEAK, closing(WEAK))
    failure = finding(after, "weld-overstressed")
    assert (before.verdict, after.verdict) == ("revise", "accept_with_comments")
    assert (failure.severity, failure.closed, after.lapsed) == ("fails", REASON, ())
    assert after.governing.ratio == pytest.approx(125 / (2 * 10 * 4 * 1.392), abs=0.005)


def test_closing_the_only_comment_accepts_the_joint():
    assert result(GUSSET).verdict == "accept_with_comments"
    assert result(GUSSET, closing(GUSSET, "ductility-on-peak")).verdict == "accept"


def test_rewording_leaves_the_verdict_and_the_programs_words():
    after = result(WEAK, {"key": key_of(WEAK), "reword": "Use 5/16."})
    failure = finding(after, "weld-overstressed")
    assert (after.verdict, failure.reworded) == ("revise", "Use 5/16.")
    assert "1.12" in failure.message


@pytest.mark.parametrize(
    ("calls_for", "verdict"),
    [
        ("revision", "revise"),
        ("reply", "accept_with_comments"),
        (None, "accept_with_comments"),
        ("nothing", "accept"),
    ],
)
def test_the_verdict_follows_an_own_comment(calls_for, verdict):
    after = result(SOUND, {"add": "Show the cope.", "calls_for": calls_for})
    own = finding(after, "reviewer")
    assert (result(SOUND).verdict, after.verdict) == ("accept", verdict)
    assert (own.authority, own.message) == ("reviewer", "Show the cope.")


def test_closing_one_failure_leaves_another():
    thin = WEAK | {"element": {"thickness": "3/8", "grade": "A36"}}
    after = result(thin, closing(thin))
    assert after.verdict == "revise"
    assert "fails" in {found.severity for found in after.open_findings}


@pytest.mark.parametrize(
    "change",
    [
        {"loads": [{"name": "Gravity", "shear": 160, "eccentricity": 0}]},
        {"loads": [{"name": "Gravity", "shear": 125.1, "eccentricity": 0}]},
        # It fails too, but by less, and so the comment reads as it did.
        {"loads": [*WEAK["loads"], {"name": "Wind", "shear": 120, "eccentricity": 0}]},
        # The same ratio, of another weld.
        {"weld": {"size": "1/2", "length": 5, "sides": 2}},
        {"facts": {"load_pattern": "shear"}},
        {"design_method": "ASD"},
    ],
)
def test_a_closed_failure_lapses_when_the_joint_changes(change):
    review = reviewed(WEAK | change, closing(WEAK))
    (after,), (notice,) = review.connections, review.notices
    (lapse,) = after.lapsed
    assert (after.verdict, after.has_accepted_failure) == ("revise", False)
    assert (lapse.words, lapse.now) == (REASON, finding(after, "weld-overstressed").key)
    assert "has lapsed" in notice.message and lapse.now in notice.message and notice.connection == "B-1"


@pytest.mark.parametrize(
    "change",
    [
        {"id": "b-1", "description": "Now described", "calc": {"reference": "sheet 9"}},
        {"loads": [{"name": "1.2D + 1.6L", "shear": "125 kips", "eccentricity": 0}]},
        {"weld": {"size": "6.35 mm", "length": "254 mm", "sides": 2}},
        {"scanned": {"file": "calc.pdf", "confirmed": True}},
    ],
)
def test_names_and_ways_of_typing_are_not_figures(change):
    assert result(WEAK | change, closing(WEAK)).verdict == "accept_with_comments"


def test_a_comment_on_the_safe_side_rests_on_its_own_figures_alone():
    say = closing(GUSSET, "ductility-on-peak")
    thicker = result(GUSSET | {"element": {"thickness": "5/8", "grade": "A572-50"}}, say)
    heavier = result(GUSSET | {"loads": [{"shear": 95, "axial": 65, "moment": 1950}]}, say)
    assert finding(thicker, "ductility-on-peak").closed and not thicker.lapsed
    assert not finding(heavier, "ductility-on-peak").closed and heavier.lapsed


def test_closing_a_comment_again_ends_the_notice():
    heavier = WEAK | {"loads": [{"shear": 130, "eccentricity": 0}]}
    review = reviewed(heavier, closing(WEAK), closing(heavier))
    assert (review.verdict, review.notices) == ("accept_with_comments", ())


def test_a_key_under_the_wrong_mark_closes_nothing_even_on_a_twin():
    review = reviewer.review(job(WEAK, WEAK | {"id": "B-7", "comments": [closing(WEAK)]}))
    assert [connection.verdict for connection in review.connections] == ["revise", "revise"]
    (notice,) = review.notices
    assert notice.connection == "B-7" and "of a comment on B-1" in notice.message


def test_a_mended_joint_says_that_the_closure_has_no_effect():
    review = reviewed(WEAK | {"weld": {"size": "5/16", "length": 10, "sides": 2}}, closing(WEAK))
    assert review.verdict == "accept" and "no longer raised" in review.notices[0].message


def test_a_scan_must_still_be_confirmed_and_the_closure_then_holds():
    draft = WEAK | {"scanned": {"file": "calc.pdf", "confirmed": False}}
    after = result(draft, closing(draft))
    assert (after.verdict, after.once_confirmed) == ("incomplete", "accept_with_comments")


def test_a_joint_that_was_never_checked_is_not_accepted_by_closing_its_size():
    unloaded = WEAK | {
        "support": {"thickness": 1, "grade": "A36"},
        "weld": {"size": "1/8", "length": 10},
        "loads": [],
    }
    assert result(unloaded).verdict == "revise"
    assert result(unloaded, *closing_all(unloaded)).verdict == "incomplete"


def test_no_failed_ratio_is_accepted_unless_a_closed_comment_gives_it():
    joints = [joint | {"id": f"J-{number}"} for number, joint in enumerate(of_every_type(seed=3, each=4))]
    first = reviewer.review(job(*joints), working=False).connections
    closed = [
        joint | {"comments": [{"key": found.key, "close": REASON} for found in before.findings]}
        for joint, before in zip(joints, first, strict=True)
    ]
    accepted = 0
    for after in reviewer.review(job(*closed)).connections:
        failed = [check for check in after.working.checks if check.role == "strength" and not check.passes]
        told = " ".join(found.message for found in after.findings if found.is_accepted_failure)
        assert not after.lapsed
        if after.verdict.startswith("accept") and (failed := [check for check in failed if check.ratio]):
            accepted += 1
            assert after.verdict == "accept_with_comments"
            assert all(f"{check.ratio:.2f}" in told for check in failed), after.id
    assert accepted > 10


def test_keys_are_the_same_in_every_release():
    """Users' files hold them. This is a record, and not a calculation."""
    assert (key_of(WEAK), key_of(GUSSET, "ductility-on-peak")) == ("VQ6-HTD-XMW", "3DZ-MGK-3VH")


def test_a_worse_way_of_failing_is_raised_when_the_lesser_is_closed():
    # The input does not say which way the plate runs, nor how hard the HSS works; the comments give one way.
    on_a_tube = {
        "id": "P-1",
        "type": "brace_plate",
        "element": {"thickness": "1/2", "grade": "A572-50"},
        "support": {"shape": "HSS8x8x1/4", "grade": "A500-C"},
        "weld": {"size": "1/4", "length": 6},
        "whitmore": [{"width": 5, "length": 5, "gap": 1, "angle": 90, "offset": 1}],
        "loads": [{"shear": 41.2, "axial": 31.7}],
    }
    says = closing_all(on_a_tube)
    after = result(on_a_tube, *says)
    (raised,) = after.open_findings
    assert after.verdict == "revise" and "fully used in compression" in raised.message
    assert result(on_a_tube, *says, {"key": raised.key, "close": REASON}).verdict == "accept_with_comments"


def test_a_closure_lapses_when_an_office_rule_makes_the_same_joint_worse(tmp_path):
    (tmp_path / "ours.yaml").write_text(
        "- {id: office-e60, assume: {weld.electrode: E60}, overrides: all, because: Our shops use it.}"
    )
    after = result(WEAK, closing(WEAK), rules=tmp_path)
    assert after.governing.ratio == pytest.approx(125 / (2 * 10 * 4 * 1.392) * 70 / 60, abs=0.005)
    assert after.verdict == "revise" and after.lapsed
