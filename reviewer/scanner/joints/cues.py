"""How strongly the page says that a printed value is some quantity."""

from collections.abc import Set

from reviewer.scanner.calc.entry import Entry
from reviewer.scanner.pattern_file import Cue
from reviewer.scanner.patterns import Patterns

PLAIN = 4  # the weight at which the words alone are enough to go by


def weight_of(entry: Entry, quantity: str, patterns: Patterns, tags: Set[str] = frozenset()) -> float:
    """`tags` say what kind of joint is being read. The best sign counts whole, and each other in part."""
    if quantity not in entry.cues:
        entry.cues[quantity] = [cue for cue in patterns.file.cues[quantity] if _holds(cue, entry, patterns)]
    weights = [
        cue.weight for cue in entry.cues[quantity] if not cue.joints or not tags.isdisjoint(cue.joints)
    ]
    signs = [weight for weight in weights if weight > 0]
    return (max(signs, default=0) + sum(signs)) / 2 + sum(weight for weight in weights if weight < 0)


def _holds(cue: Cue, entry: Entry, patterns: Patterns) -> bool:
    words = patterns.words
    return bool(
        (not cue.form or entry.form in cue.form)
        and (entry.from_weld or not cue.from_weld)
        and (not cue.symbol or any(map(words(f"(?-i:{cue.symbol})").fullmatch, entry.names)))
        and (
            not cue.label
            or words(cue.label).search(entry.label)
            or words(cue.label).search(entry.label + " ")
        )
        and (not cue.after or words(cue.after).match(entry.after))
        and (not cue.words or words(cue.words).search(entry.words))
        and (not cue.formula or patterns.regex(cue.formula).search(entry.formula))
        and (not cue.caption or words(cue.caption).search(entry.caption))
        and (not cue.near or words(cue.near).search(entry.near))
        and not (cue.unless and words(cue.unless).search(entry.words))
    )
