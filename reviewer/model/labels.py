"""What a review's results are called, in a memo, on the terminal and on the page."""

from reviewer.common.english import lower_first
from reviewer.model.review import IfAnswered, Question, Severity, Standing, Verdict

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
    "resolved": "Resolved",
}
FACTOR_WORDS = {"apply": "Yes", "do_not_apply": "No", "judgment": "Judgment", "unknown": "Open"}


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
