"""Which part a printed value belongs to."""

import re
from collections.abc import Iterator, Sequence

from reviewer.scanner.calc.entry import Entry
from reviewer.scanner.calc.names import nouns_in
from reviewer.scanner.patterns import Patterns

_CLOSE = re.compile(r"(?i)(?:(?!\b(?:and|to|with|on|of|the|from|at|by|in|for|a|an)\b)[^|])*$")
_LINK = re.compile(r"\b(?:(?:is|are) an?|to ASTM|of ASTM|(?:conform\w*|are|is) (?:to|of))$")
_SUFFIX = re.compile(r"(?:t|[Ff][yu])(\w+)")
_BESIDE, _IN_ITS_ROW, _IMPLIED, _CAPTIONED, _IN_PASSING = 3, 2.6, 2.5, 2, 0.5

Claims = Iterator[tuple[str, float]]


def owners(entry: Entry, patterns: Patterns) -> dict[str, float]:
    """Each part that the page gives it to, and how plainly. Far words count only where near ones fail."""
    if entry.owners is None:
        found: dict[str, float] = {}
        following = list(_following(entry, patterns))
        near = [*following, *_in_label(entry, patterns, followed=bool(following))]
        if ("support", _BESIDE) not in near:  # then ts is the support's, and no shear plate's
            near += _by_symbol(entry, patterns)
        for claims, enough in (
            (near, _BESIDE),
            (_in_row(entry, patterns), _IN_ITS_ROW),
            (_by_caption(entry, patterns), _CAPTIONED),
        ):
            for part, weight in claims if max(found.values(), default=0) < enough else ():
                found[part] = max(weight, found.get(part, 0))
        entry.owners = found
    return entry.owners


def ownership(entry: Entry, wanted: Sequence[str], patterns: Patterns) -> float:
    """Above zero if it belongs to one of these parts, the likeliest first; below, if to another."""
    found = owners(entry, patterns)
    ours = max((found[part] - 0.3 * at for at, part in enumerate(wanted) if part in found), default=0)
    theirs = max((weight for part, weight in found.items() if part not in wanted and weight > 1), default=0)
    return ours if ours and ours >= theirs - 0.9 else ours - theirs


def _following(entry: Entry, patterns: Patterns) -> Claims:
    nouns = nouns_in(entry.after, patterns)
    if nouns and _CLOSE.match(between := entry.after[: nouns[0].start]) and len(between.split()) < 4:
        yield nouns[0].part, _BESIDE
    elif entry.grade and re.match(r"for\b", entry.after):
        yield from ((noun.part, _BESIDE) for noun in nouns)


def _in_label(entry: Entry, patterns: Patterns, *, followed: bool) -> Claims:
    nouns = nouns_in(entry.label, patterns)
    pair = nouns and patterns.says("pair", entry.label)  # "gusset to beam" names the joint, and neither part
    prose = entry.form == "prose"
    for noun in nouns:
        if noun is nouns[-1] and not (pair and pair.end() >= noun.end):
            near = not prose or _CLOSE.match(_LINK.sub("", entry.label[noun.end :]))
            yield noun.part, (_CAPTIONED if followed and prose else _BESIDE) if near else _IN_PASSING
        elif entry.grade or not prose:  # "Beam and column", or "Plate thickness at the beam"
            yield noun.part, 1 if pair else _IMPLIED


def _by_symbol(entry: Entry, patterns: Patterns) -> Claims:
    for suffix in filter(None, map(_SUFFIX.fullmatch, entry.names)):
        for part in patterns.file.parts:
            if f"{part}_suffix" in patterns.file.vocabulary and patterns.words(
                f"{{{part}_suffix}}"
            ).fullmatch(suffix[1]):
                yield part, _IMPLIED


def _in_row(entry: Entry, patterns: Patterns) -> Claims:
    for at, noun in enumerate(nouns_in(entry.remark, patterns) if entry.grade or not entry.key else ()):
        yield noun.part, _IN_ITS_ROW if not at or entry.grade else 1


def _by_caption(entry: Entry, patterns: Patterns) -> Claims:
    if len(entry.caption) < 45 and not patterns.says("pair", entry.caption):
        nouns = nouns_in(entry.caption, patterns)
        plain = len(entry.caption.split()) < 4 or (entry.form != "prose" and len(nouns) == 1)
        yield from ((noun.part, _CAPTIONED if plain else _IN_PASSING) for noun in nouns)
