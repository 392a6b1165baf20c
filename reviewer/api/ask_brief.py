"""The short answer, for the terminal and the page alike. Private."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from reviewer.api.ask_effect import effect, factor_text, size_lines
from reviewer.api.ask_sizes import Sized
from reviewer.common.english import lower_first, sentence
from reviewer.common.messages import either
from reviewer.engine.inference.chaining import Evaluation
from reviewer.engine.results.answers import answer
from reviewer.fields.catalogue import field_label
from reviewer.model.advice import Brief, Reply
from reviewer.model.grounds import Citation
from reviewer.model.review import Assumption, ConnectionReview
from reviewer.reference.publications import cite

_MOST_WORDS = 97  # which leaves a front two to say where the rest is
_IN_A_WORD = {"apply": "yes", "do_not_apply": "no", "judgment": "your judgment"}
_BASE_METAL = {"direct": "direct", "eq_9_2": "Eq. 9-2", "eq_9_3": "Eq. 9-3", "not_a_limit_state": "none"}
_SENTENCE_END = re.compile(r"(?<=[.?])(?<!\bin\.)(?<!\bEq\.) (?=[A-Z])")
_SECTION_TITLE = re.compile(r"(, Part \d+), .*")
_CONSEQUENCE = re.compile(r", (so|which) .*")
_MOST_BRANCHES = 20  # words
_SAYS_THE_SAME = "ductility-needs-judgment"  # as the answer does


class FactorQuestion(NamedTuple):
    """The question of the factor, as it stands for a weld that is yet to be sized."""

    evaluation: Evaluation
    reply: Reply
    ways: Sequence[Sized]
    exception: str  # for the weld that was given, where that may develop the plate


def _first_sentence(text: str) -> str:
    return _SENTENCE_END.split(text)[0]


def _depends(reply: Reply) -> str:
    said = f"It depends. {_first_sentence(reply.depends_on[0].question) if reply.depends_on else ''}".strip()
    settled = " ".join(
        f"{branch.condition}, {_IN_A_WORD[branch.decision]}."
        for branch in reply.branches
        if branch.decision in _IN_A_WORD
    )
    return f"{said} {settled}".strip() if len(settled.split()) <= _MOST_BRANCHES else said


def _answer(asked: FactorQuestion) -> str:
    usual = {
        "apply": f"Yes, apply {factor_text()}.",
        "do_not_apply": f"No, do not apply {factor_text()}.",
        "judgment": "It is a matter of judgment.",
    }.get(asked.reply.decision) or _depends(asked.reply)
    return asked.exception.format(usual=lower_first(usual)) if asked.exception else usual


def _proviso(asked: FactorQuestion, review: ConnectionReview) -> str:
    """A load that is in doubt, such as a bracket's eccentricity, can change both the answer and the size."""
    missing = [question.fact for question in review.questions if question.fact.startswith("loads.")]
    if not (missing and asked.ways):
        return ""
    names = either(lower_first(field_label(name)) for name in missing)
    if asked.reply.decision == "unknown":
        return f" These figures take no {names}."
    return f" This holds only if there is no {names}."


def _grounds(reply: Reply) -> tuple[str, str]:
    """The reason and its first source. While the answer is open, they are those of a yes."""
    because, label, authority = reply.because, "Why", reply.authority
    sources: tuple[Citation, ...] = reply.sources
    if because is None and len(yes := [one for one in reply.branches if one.decision == "apply"]) == 1:
        because, label, sources = yes[0].because, "Why, if yes", yes[0].sources
    if because is None:
        return "", ""
    whose = {"inference": "this tool's inference", "office": "office rule"}.get(authority or "")
    source = "; ".join(filter(None, (whose, cite(sources[:1])))) or "this tool's inference"
    return f"{label}: {because}", sentence(f"Source: {source}")


def _others(replies: Mapping[str, Reply]) -> tuple[str, str]:
    element, support = (
        _BASE_METAL.get(replies[f"base_metal_{part}"].decision, "it depends")
        for part in ("element", "support")
    )
    capacity = replies["capacity_weld"]
    develops = "no" if capacity.decision == "none" else lower_first(capacity.answer)
    return f"Base metal check: element, {element}; support, {support}.", f"Develop the plate: {develops}."


def _weightiest(asked: FactorQuestion, assumptions: Sequence[Assumption]) -> list[str]:
    """Those that matter most first: an open question, the welded faces, then the answer's premises."""
    reason = answer(asked.evaluation, "ductility").reason
    by_fact = {assumption.fact: assumption.text for assumption in assumptions} if asked.ways else {}
    waiting = [text for text in by_fact.values() if text.endswith("answered)")]
    texts = [
        *waiting,
        by_fact.get("weld.sides"),
        *(reason.assumed if reason else ()),
        by_fact.get("weld.electrode"),
    ]
    return [lower_first(text.partition(" (")[0]) for text in dict.fromkeys(filter(None, texts))]


def _some_of(label: str, shown: Sequence[str], total: int) -> str:
    if not shown:
        return f"{label}: {total} not shown." if total else ""
    more = f"; {total - len(shown)} more" if total > len(shown) else ""
    return sentence(f"{label}: {'; '.join(shown)}{more}")


def _shorter_and_shorter(
    brief: Brief, assumed: list[str], warnings: list[str]
) -> Iterator[tuple[Brief, int, int]]:
    """Each with how many of the assumptions and of the comments it names."""
    yield brief, len(assumed), len(warnings)
    brief = brief.model_copy(update={"reason": _first_sentence(brief.reason)})
    yield from ((brief, count, 2) for count in range(len(assumed), 0, -1))
    yield brief, 1, 1
    brief = brief.model_copy(update={"source": _SECTION_TITLE.sub(r"\1.", brief.source)})
    yield brief, 1, 1
    brief = brief.model_copy(update={"reason": _CONSEQUENCE.sub(".", brief.reason)})
    yield from ((brief, *counts) for counts in ((1, 1), (0, 1), (0, 0)))
    words = brief.reason.split()
    for count in range(min(len(words), _MOST_WORDS) - 1, 5, -1) if brief.reason.startswith("Why:") else ():
        yield brief.model_copy(update={"reason": " ".join(words[:count]) + "…"}), 0, 0
    yield from ((brief.model_copy(update={"reason": ""}), *counts) for counts in ((1, 1), (0, 1), (0, 0)))


def brief_of(
    asked: FactorQuestion,
    replies: Mapping[str, Reply],
    review: ConnectionReview,
    assumptions: Sequence[Assumption],
) -> Brief:
    """Where words run short, the reason's second sentence goes first, and then what was assumed."""
    because, source = _grounds(asked.reply)
    assumed = _weightiest(asked, assumptions)
    titles = (
        lower_first(finding.title)
        for finding in review.findings
        if finding.severity in ("fails", "unconservative", "judgment") and finding.rule != _SAYS_THE_SAME
    )
    warnings = list(dict.fromkeys(titles))
    whole = Brief(
        answer=_answer(asked) + _proviso(asked, review),
        effect=effect(asked.evaluation, asked.ways).strip(),
        sizes=tuple(size_lines(asked.ways)),
        reason=because,
        source=source,
        others=_others(replies),
    )
    for shorter, assuming, warning in _shorter_and_shorter(whole, assumed, warnings):
        notes = (
            _some_of("Comments", warnings[:warning], len(warnings)),
            _some_of("Assumed", assumed[:assuming], len(assumptions)),
        )
        brief = shorter.model_copy(update={"notes": tuple(filter(None, notes))})
        if len(" ".join(brief.lines()).split()) <= _MOST_WORDS:
            break
    return brief
