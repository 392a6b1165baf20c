"""Closing, rewording and adding comments."""

import pytest

from tests.web.samples import SCHEDULE, alert, completed, text_of, verdicts

REASON = "The load is to be cut to 200 kips."
ON_JUDGMENT = "Accept on the reviewer's judgment"


@pytest.fixture
def job(visitor):
    return visitor.upload("depot.csv", SCHEDULE)


def say(visitor, page, act, **fields):
    """With the first of the page's forms for that."""
    form = page.xpath(f"//form[starts-with(@id, '{act}-')]/@id")[0]
    return visitor.press(page, form, act=act, **fields)


def test_a_closed_failure_stays_in_sight_and_can_be_opened_again(visitor, job):
    page = say(visitor, visitor.get(f"{job.path}/2"), "close", words=REASON)
    assert ON_JUDGMENT in text_of(page, "verdict")
    assert all(words in text_of(page, "findings") for words in (REASON, "4.67"))
    assert dict(verdicts(visitor.get(job.path)))["G-2"] == ON_JUDGMENT
    assert completed(visitor, job).connections[1].comments[0].close == REASON
    assert "Revise" in text_of(say(visitor, page, "withdraw"), "verdict")


def test_a_closure_outlasts_an_edit_until_the_figures_change(visitor, job):
    path = say(visitor, visitor.get(f"{job.path}/2"), "close", words=REASON).path
    assert ON_JUDGMENT in text_of(visitor.edit(path, {"description": "At grid B"}), "verdict")
    page = visitor.edit(path, {"loads.0.shear": "270"})
    assert "Revise" in text_of(page, "verdict")
    assert "lapsed" in text_of(visitor.get(job.path), "connections")
    (lapse,) = page.xpath("//*[starts-with(@id, 'lapse-')]")
    assert lapse.xpath("string(.//textarea)") == REASON
    page = visitor.press(page, lapse.xpath("string(.//textarea/@form)"), act="close", words=REASON)
    assert ON_JUDGMENT in text_of(page, "verdict")
    assert not page.xpath("//*[starts-with(@id, 'lapse-')]")


def test_a_closure_typed_against_older_figures_does_not_close_the_new_ones(visitor, job):
    seen = visitor.get(f"{job.path}/2")
    visitor.edit(seen.path, {"loads.0.shear": "400"})
    assert "Revise" in text_of(say(visitor, seen, "close", words=REASON), "verdict")


def test_a_reworded_comment_still_stands(visitor, job):
    page = say(visitor, visitor.get(f"{job.path}/2"), "reword", words="Please use a 5/16 fillet.")
    assert "Revise" in text_of(page, "verdict")
    assert "In the reviewer's words: Please use a 5/16 fillet." in text_of(page, "findings")


def test_an_own_comment_sets_the_verdict_and_can_be_changed_or_deleted(visitor, job):
    page = say(visitor, visitor.get(f"{job.path}/1"), "add", words="Show the returns.", calls_for="revision")
    assert "Revise" in text_of(page, "verdict")
    page = say(visitor, page, "add", words="Returns are not shown.", calls_for="reply")
    assert "Accept with comments" in text_of(page, "verdict")
    assert [said.add for said in completed(visitor, job).connections[0].comments] == [
        "Returns are not shown."
    ]
    say(visitor, page, "withdraw")
    assert dict(verdicts(visitor.get(job.path)))["G-1"] == "Accept"


def test_a_comment_is_not_closed_without_a_reason(visitor, job):
    assert "empty" in alert(say(visitor, visitor.get(f"{job.path}/2"), "close", words=" "))
    assert dict(verdicts(visitor.get(job.path)))["G-2"] == "Revise"


def test_a_closure_is_carried_into_the_resubmittal_where_it_can_be_withdrawn(visitor, job):
    say(visitor, visitor.get(f"{job.path}/2"), "close", words=REASON)
    again = visitor.send(f"{job.path}/resubmittal", {"depot-2.csv": SCHEDULE})
    assert dict(verdicts(again))["G-2"] == ON_JUDGMENT
    page = visitor.get(f"{again.path}/2")
    assert "as in the last review" in text_of(page, "findings")
    say(visitor, page, "withdraw")
    assert dict(verdicts(visitor.get(again.path)))["G-2"] == "Revise"
    assert dict(verdicts(visitor.get(job.path)))["G-2"] == ON_JUDGMENT
