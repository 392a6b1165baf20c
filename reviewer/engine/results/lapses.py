"""What the reviewer is told when something that they said no longer fits."""

from collections.abc import Iterator, Sequence

from reviewer.common.problems import Problem
from reviewer.model.keys import same_comment
from reviewer.model.review import ConnectionReview, Finding
from reviewer.model.say import Lapse, Say


def lapse_of(
    say: Say, findings: Sequence[Finding], earlier: ConnectionReview | None, *, carried: bool
) -> Lapse | None:
    """For a say whose key no comment has. None if the reviewer has since spoken on that comment again."""
    key, words = say.key or "", say.close or say.reword or ""
    if say.withdrawn:
        notice = f"Nothing was withdrawn, since the reviewer has no say under key {key} on this connection."
        return Lapse(key=key, words="", now=None, notice=notice)
    what = f"The reviewer's {'closure' if say.close else 'rewording'} under key {key}"
    now = next((finding for finding in findings if same_comment(finding.key or "", key)), None)
    if now is None:
        why = "it is no longer raised" + ("" if carried else ", or the mark is wrong")
        notice = f"{what} has no effect. This connection has no such comment: {why}."
        return Lapse(key=key, words=words, now=None, notice=notice)
    if now.closed or now.reworded:
        return None
    notice = f"{what} has lapsed, since the figures behind it have changed. "
    notice += f"The comment stands, with key {now.key}."
    was = next((finding for finding in earlier.findings if finding.key == key), None) if earlier else None
    if was and was.message != now.message:
        notice += f" It read: “{was.message}”"
    return Lapse(key=key, words=words, now=now.key, notice=notice)


def own_lapse(comment: Finding, *, stands: bool) -> Lapse:
    """For the reviewer's own comment on a joint that has changed since."""
    fate = (
        f"It stands until the reviewer closes it, under key {comment.key}."
        if stands
        else "It has lapsed, and must be added again if it still holds."
    )
    words = comment.reworded or comment.message
    notice = f"The joint has changed since the reviewer wrote “{words}” {fate}"
    return Lapse(key=comment.key or "", words=words, now=None, notice=notice)


def lapse_notices(reviews: Sequence[ConnectionReview]) -> Iterator[Problem]:
    lapses = [(review.id, lapse) for review in reviews for lapse in review.lapsed]
    owners = {finding.key: review.id for review in reviews for finding in review.findings} if lapses else {}
    for mark, lapse in lapses:
        owner = owners.get(lapse.key, mark)
        hint = f" That key is of a comment on {owner}." if owner != mark else ""
        yield Problem(message=lapse.notice + hint, connection=mark)
