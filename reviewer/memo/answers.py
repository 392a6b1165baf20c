"""The answers on one connection: the factor, the base metal checks and the capacity weld."""

import re

from reviewer.common.english import listed, lower_first, sentence
from reviewer.memo.blocks import Column, Table, Text, quiet, row, strong, text
from reviewer.memo.part_names import PartNames
from reviewer.memo.shared import Shared, why_answered
from reviewer.model.labels import load_case
from reviewer.model.working import Answer, Working

_SENTENCE_ENDS = re.compile(r"(?<!Eq)(?<!\bin)\. (?=[A-Z])")
_LONGEST_KEPT_WHOLE = 130  # characters


def _in_a_line(because: str) -> str:
    """What is so, without what follows from it. A short reason whose point comes last is not cut."""
    first = _SENTENCE_ENDS.split(because, maxsplit=1)[0]
    what_is_so, turns, _ = first.partition(", so ")
    return sentence(what_is_so if turns or len(because) > _LONGEST_KEPT_WHOLE else because)


def _reason(answer: Answer, names: PartNames, shared: Shared) -> Text:
    reason = answer.reason
    if reason is None:
        return text("It depends on this:", *map(names.put_into, answer.needs)) if answer.needs else ()
    why = why_answered(answer, reason)
    if number := shared.reason_numbers.get(why):
        line = _in_a_line(why.because if why.is_offices else names.put_into(why.because))
        return text(line, quiet(f"({number}{', on an assumption' if reason.assumed else ''})"))
    assumed = names.put_into(listed(map(lower_first, reason.assumed)))
    return (*why.told(names), *text(assumed and sentence(f" It is assumed that {assumed}")))


def answers(working: Working, names: PartNames, shared: Shared) -> Table:
    rows = [
        row(
            names.put_into(answer.question),
            text(
                strong(answer.wording),
                f"in {load_case(answer.load_case)}" if answer.load_case and answer.reason else None,
            ),
            _reason(answer, names, shared),
        )
        for answer in working.answers
    ]
    return Table([Column("Which checks apply", 27), Column("Answer", 21), Column("Reason", 52)], rows)
