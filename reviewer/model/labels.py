"""What a review's results are called, in a memo, on the terminal and on the page."""

from reviewer.common.english import lower_first
from reviewer.model.review import ConnectionReview, Finding, IfAnswered, Question, Severity, Standing, Verdict

VERDICT_WORDS: dict[Verdict, str] = {
    "revise": "Revise",
    "incomplete": "Incomplete",
    "accept_with_comments": "Accept with comments",
    "accept": "Accept",
}
SEVERITY_WORDS: dict[Severity, str] = {
    "fails": "Fails",
    "unconservative": "Unconservative",
    "conservative": "Conservative",
    "judgment": "Judgment needed",
    "note": "Note",
}
STANDING_WORDS: dict[Standing, str] = {
    "remains": "Remains",
    "new": "New",
    "unconfirmed": "Not confirmed",
    "closed": "Closed",
    "resolved": "Resolved",
}
FACTOR_WORDS = {"apply": "Yes", "do_not_apply": "No", "judgment": "Judgment", "unknown": "Open"}
ON_JUDGMENT = "Accepted on the reviewer's judgment"
ACCEPT_ON_JUDGMENT = "Accept on the reviewer's judgment"
CLOSED = "Closed by the reviewer"
OWN_WORDS: dict[Severity, str] = {"fails": "Revision required", "judgment": "Reply needed", "note": "Note"}


def severity_words(finding: Finding) -> str:
    return (OWN_WORDS if finding.is_own else SEVERITY_WORDS)[finding.severity]


def finding_label(finding: Finding) -> str:
    """Its severity, or what the reviewer has made of it."""
    if finding.closed:
        return ON_JUDGMENT if finding.is_accepted_failure else CLOSED
    return severity_words(finding)


def reviewer_says(finding: Finding) -> tuple[str, str] | None:
    """What the reviewer did with its comment, as a lead-in, and their words."""
    carried = ", as in the last review" if finding.carried else ""
    if finding.closed:
        return f"{finding_label(finding)}{carried}:", finding.closed
    return (f"In the reviewer's words{carried}:", finding.reworded) if finding.reworded else None


def verdict_words(connection: ConnectionReview) -> str:
    if connection.verdict == "accept_with_comments" and connection.has_accepted_failure:
        return ACCEPT_ON_JUDGMENT
    return VERDICT_WORDS[connection.verdict]


def load_case(name: str) -> str:
    return f"load case {name}" if name.isdecimal() else f"load case “{name}”"


def _if_answered(outcome: IfAnswered) -> str:
    verdict = (
        "more must be known" if outcome.verdict == "incomplete" else VERDICT_WORDS[outcome.verdict].lower()
    )
    governing = outcome.governing
    figures = f" ({governing.ratio:.2f}, for {lower_first(governing.check)})" if governing else ""
    return f"If {outcome.answer}: {verdict}{figures}."


def each_answer(question: Question) -> str:
    """What each answer gives, where the joint was reviewed both ways."""
    return " ".join(map(_if_answered, question.outcomes))
