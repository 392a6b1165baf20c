import pytest

from tests.say.jobs import REASON, SOUND, WEAK, closing, finding, key_of, result, reviewed, saved

HEAVIER = {"loads": [{"shear": 140, "eccentricity": 0}]}
LONGER = {"weld": {"size": "1/4", "length": 12, "sides": 2}}


def standings(review):
    return [(change.standing, change.reason) for change in review.since.changes]


def own(calls_for):
    return {"add": "Show the cope.", "calls_for": calls_for}


def test_a_closure_carries_through_two_resubmittals():
    second = reviewed(WEAK, since=saved(reviewed(WEAK, closing(WEAK))))
    third = reviewed(WEAK, since=saved(second))
    failure = finding(third.connections[0], "weld-overstressed")
    assert (third.verdict, failure.closed, failure.carried) == ("accept_with_comments", REASON, True)
    ((standing, reason),) = standings(third)
    assert standing == "closed" and REASON in reason


def test_a_rewording_carries():
    first = saved(reviewed(WEAK, {"key": key_of(WEAK), "reword": "Use 5/16."}))
    assert finding(result(WEAK, since=first), "weld-overstressed").reworded == "Use 5/16."


def test_a_carried_closure_lapses_with_the_earlier_figures_and_does_not_come_back():
    second = reviewed(WEAK | HEAVIER, since=saved(reviewed(WEAK, closing(WEAK))))
    ((standing, reason),) = standings(second)
    assert (second.verdict, standing) == ("revise", "remains") and "lapsed" in reason
    assert "has lapsed" in second.notices[0].message and "1.12" in second.notices[0].message
    assert reviewed(WEAK, since=saved(second)).verdict == "revise"


def test_a_closed_failure_that_is_mended_is_resolved():
    second = reviewed(WEAK | LONGER, since=saved(reviewed(WEAK, closing(WEAK))))
    assert (second.verdict, standings(second)) == ("accept", [("resolved", None)])


def test_the_input_overrules_or_withdraws_what_is_carried():
    first, key = saved(reviewed(WEAK, closing(WEAK))), key_of(WEAK)
    withdrawn = reviewed(WEAK, {"key": key, "withdrawn": True}, since=first)
    assert (withdrawn.verdict, withdrawn.notices) == ("revise", ())
    assert reviewed(WEAK, {"key": key, "reword": "Use 5/16."}, since=first).verdict == "revise"


def test_a_withdrawal_that_finds_nothing_says_so():
    review = reviewed(SOUND, {"key": key_of(WEAK), "withdrawn": True})
    assert "Nothing was withdrawn" in review.notices[0].message


def test_an_own_comment_carries_while_the_joint_is_the_same():
    second = reviewed(SOUND, since=saved(reviewed(SOUND, own("reply"))))
    assert (second.verdict, second.notices, standings(second)) == (
        "accept_with_comments",
        (),
        [("remains", None)],
    )


def test_it_lapses_when_the_joint_changes_and_is_never_called_resolved():
    second = reviewed(SOUND | LONGER, since=saved(reviewed(SOUND, own("reply"))))
    assert second.verdict == "accept" and "Show the cope." in second.notices[0].message
    assert [standing for standing, _ in standings(second)] == ["unconfirmed"]


def test_a_call_for_revision_stands_until_the_reviewer_closes_it():
    first = saved(reviewed(SOUND, own("revision")))
    second = reviewed(SOUND | LONGER, since=first)
    assert second.verdict == "revise" and "until the reviewer closes it" in second.notices[0].message
    met = {"key": finding(first.connections[0], "reviewer").key, "close": "It is shown now."}
    closed = reviewed(SOUND | LONGER, met, since=first)
    assert (closed.verdict, closed.notices) == ("accept", ())
    third = reviewed(SOUND | LONGER, since=saved(closed))
    assert (third.verdict, third.notices, standings(third)) == ("accept", (), [])


def test_a_withdrawn_own_comment_is_closed_and_not_resolved():
    first = saved(reviewed(SOUND, own("revision")))
    key = finding(first.connections[0], "reviewer").key
    second = reviewed(SOUND, {"key": key, "withdrawn": True}, since=first)
    assert (second.verdict, standings(second)) == ("accept", [("closed", "The reviewer has withdrawn it.")])


@pytest.mark.parametrize("working", [True, False])
def test_a_say_in_both_places_counts_once(working):
    says = (closing(WEAK), own("reply"))
    second = reviewed(WEAK, *says, since=reviewed(WEAK, *says, working=working))
    assert [found.carried for found in second.connections[0].findings] == [False, False]
    assert second.notices == ()
