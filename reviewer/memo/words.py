"""The memo's own vocabulary, and small pieces of English."""

import datetime
from collections.abc import Iterable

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
# Not strftime's, which follow the machine's language.
_MONTHS = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)


def long_date(date: datetime.date) -> str:
    return f"{_MONTHS[date.month - 1]} {date.day}, {date.year}"


def listed(items: Iterable[str]) -> str:
    """a, b and c"""
    *most, last = list(items) or [""]
    return f"{', '.join(most)} and {last}" if most else last


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def sentence(text: str) -> str:
    return text if text.endswith((".", "?", "!")) else f"{text}."


def upper_first(text: str) -> str:
    return text[:1].upper() + text[1:]


def lower_first(text: str) -> str:
    """Leaves an initialism such as CJP, or a name, alone."""
    keeps = text[1:2].isupper() or text.startswith(("Whitmore", "Manual", "Specification", "Eq."))
    return text if keeps else text[:1].lower() + text[1:]


def in_series(items: Iterable[str]) -> str:
    """As one sentence: Bolts; block shear; fatigue."""
    return sentence(upper_first("; ".join(map(lower_first, items))))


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
