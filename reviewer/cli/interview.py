"""Asking, on a terminal, only what can still change an answer."""

from pathlib import Path

from reviewer.api.ask import ask, worth_asking
from reviewer.cli.console import warn
from reviewer.common.problems import InputError
from reviewer.fields.catalogue import find_field
from reviewer.fields.flat import from_flat
from reviewer.fields.values import read_value
from reviewer.model.review import Question

_DONT_KNOW = ("", "?", "i don't know", "don't know", "dont know", "idk", "unknown", "not sure")
_YES_NO = {"y": True, "yes": True, "n": False, "no": False}


def _typed(prompt: str) -> str | None:
    # The prompts go to standard error, so that standard output holds only the answer.
    warn(prompt, end="")
    reply = input().strip()
    return None if reply.lower().replace("’", "'") in _DONT_KNOW else reply


def _choose(question: Question) -> object:
    """What the user says, or None if they do not know."""
    field = find_field(question.fact)
    warn(f"\n{question.question}")
    if field is None or field.kind not in ("choice", "flag"):
        return _typed("Type it, or press Enter if you don't know: ")
    if field.kind == "flag":
        choices: dict[str, object] = dict(_YES_NO)
        prompt = "y, n, or Enter if you don't know: "
    else:
        choices = {str(number): value for number, value in enumerate(field.choices, start=1)}
        warn("\n".join(f"  {number:>2}  {field.words_for(value)}" for number, value in choices.items()))
        choices |= {
            str(name).lower(): value for value in field.choices for name in (value, field.words_for(value))
        }
        prompt = f"1 to {len(field.choices)}, or Enter if you don't know: "
    while (reply := _typed(prompt)) is not None:
        if reply.lower() in choices:
            return choices[reply.lower()]
        spelt = read_value(field, reply, "US").value if not reply.isdecimal() else None
        if spelt is not None:
            return spelt
        warn("That is not one of the choices.")
    return None


def interview(known: dict[str, object], decisions: list[str], rules: Path | None) -> dict[str, object]:
    """`known`, by dotted field name, with the user's answers added."""
    declined = {"loads"}  # the load pattern answers these questions, and is quicker to give
    while waiting := [
        question
        for question in worth_asking(from_flat(known), decisions, rules)
        if question.fact not in declined
    ]:
        question = waiting[0]
        try:
            reply = _choose(question)
        except EOFError:
            break
        try:
            if reply is not None:
                ask(from_flat({**known, question.fact: reply}), rules=rules)
                known = {**known, question.fact: reply}
            declined.add(question.fact)
        except InputError as error:
            warn(error)
    return known
