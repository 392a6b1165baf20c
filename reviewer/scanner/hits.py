"""Matches into hits: the words that announce a check and the sum that makes it are one hit."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from reviewer.model.scan import Hit, HitKind, Multiplied
from reviewer.scanner.calc.outline import starts_something
from reviewer.scanner.flow import Page
from reviewer.scanner.matching import Match, Matcher
from reviewer.scanner.pattern_file import CapacityRule
from reviewer.scanner.patterns import Patterns

BASE_METAL = ("eq_9_2", "eq_9_3", "base_metal")
_CHECK_REACH, _MENTION_REACH = 4, 7  # statements
_LONGEST_TEXT = 600
_TAIL = 600  # characters of the page before that count as context
_WORKED = r"[\d)\]][^\n=]*= -?\.?\d"  # a result after something that could be a sum
_WHICH_EQUATION = "The page does not show whether this is Eq. 9-2 or Eq. 9-3."
_EQUATION_FROM_EARLIER = "Taken to be the same equation as the check before it."


@dataclass
class Found:
    """A hit, with what the draft needs to know of it."""

    hit: Hit
    statements: list[int]
    by_constant: bool  # of a base metal check: its equation is shown, not only named
    capacity_rule: CapacityRule | None
    multiplies_a_force: bool  # which the statement does not name


@dataclass
class _Group:
    index: int
    matches: list[Match] = field(default_factory=list)

    @property
    def statements(self) -> list[int]:
        return sorted({at for match in self.matches for at in range(match.first, match.last + 1)})

    def distance(self, match: Match) -> int:
        return min(abs(at - match.first) for at in self.statements)

    def misfit(self, match: Match) -> tuple[bool, int]:
        return self.matches[0].entry.kind != match.entry.kind, self.distance(match)


def find_hits(pages: Sequence[Page], texts: Sequence[str], patterns: Patterns) -> list[Found]:
    """`texts` are the pages as they come from the file, which show cheaply where no pattern can match."""
    matcher = Matcher(patterns)
    hits: list[Found] = []
    found: list[Found] = []
    for at, (page, text) in enumerate(zip(pages, texts, strict=True)):
        # A check may start a page, with its heading and its t_min on the one before.
        before = pages[at - 1].text[None if found else -_TAIL :] if at else ""
        entries = patterns.cued(text, before if found or "1.25" in text else "")
        matches = matcher.matches(page, entries, before) if entries or matcher.has_symbol(text) else []
        found = _PageHits(page, patterns).gather(matches, found)
        hits += found
    return hits


class _PageHits:
    def __init__(self, page: Page, patterns: Patterns) -> None:
        self._page = page
        self._patterns = patterns

    def gather(self, matches: Sequence[Match], earlier: Sequence[Found]) -> list[Found]:
        """`earlier` are the hits of the page before."""
        groups: list[_Group] = []
        held: dict[int, set[int]] = {}  # the groups that each statement is in
        # Checks first, so that each mention can choose among them; last, those that name no equation.
        for match in sorted(matches, key=lambda m: (m.entry.role == "mention", m.entry.kind == "base_metal")):
            reach = range(match.first - _MENTION_REACH, match.first + _MENTION_REACH + 1)
            near = [groups[index] for index in sorted({index for at in reach for index in held.get(at, ())})]
            if fitting := [group for group in near if self._belongs(match, group)]:
                best = min(fitting, key=lambda group: group.misfit(match))
            else:
                groups.append(best := _Group(len(groups)))
            best.matches.append(match)
            for at in range(match.first, match.last + 1):
                held.setdefault(at, set()).add(best.index)
        found: list[Found] = []
        for group in sorted(groups, key=lambda group: group.statements):
            found.append(self._hit(group, [*earlier, *found]))
        return found

    def _belongs(self, match: Match, group: _Group) -> bool:
        lead = group.matches[0]
        kinds = {match.entry.kind, lead.entry.kind}
        mention = match.entry.role == "mention"
        # A label yields to a constant, but two labels that differ are two hits.
        yields = (
            mention and kinds <= set(BASE_METAL) and (lead.entry.role == "check" or "base_metal" in kinds)
        )
        if len(kinds) > 1 and not yields:
            return False
        distance = group.distance(match)
        if distance == 0:
            return True
        if match.factor and any(member.factor not in (None, match.factor) for member in group.matches):
            return False
        nearest = min(group.statements, key=lambda at: abs(at - match.first))
        low, high = sorted((nearest, match.first))
        if distance > (_MENTION_REACH if mention else _CHECK_REACH) or self._what_if(low) != self._what_if(
            high
        ):
            return False
        if any(starts_something(text, self._patterns) for text in self._page.statements[low + 1 : high + 1]):
            return False
        if mention:
            return True
        columns = {self._page.column(at) for at in (*group.statements, match.first)} - {None}
        return len(columns) < 2 and not (self._worked([match.first]) and self._worked(group.statements))

    def _worked(self, statements: Sequence[int]) -> bool:
        return any(self._patterns.found("=[^\n]*" + _WORKED, self._page.statements[at]) for at in statements)

    def _what_if(self, statement: int) -> bool:
        text = self._page.statements[statement]
        lead_in = self._page.statements[statement - 1] if statement else ""
        if "=" in text and "=" not in lead_in and not lead_in.endswith("."):
            text = f"{lead_in} {text}"
        return any(self._patterns.found(source, text) for source in self._patterns.file.what_if)

    def _hit(self, group: _Group, earlier: Sequence[Found]) -> Found:
        page, statements = self._page, group.statements
        entries = [match.entry for match in group.matches]
        kind, notes = _kind_and_notes(group, earlier)
        factors = {match.factor for match in group.matches} - {None}
        multiplied = {entry.applies_to for entry in entries}
        order: tuple[Multiplied, ...] = ("average", "strength", "peak")
        text = " … ".join(dict.fromkeys(map(page.passage, statements)))
        hit = Hit(
            page=page.number,
            kind=kind,
            text=text if len(text) <= _LONGEST_TEXT else text[:_LONGEST_TEXT] + " …",
            patterns=tuple(dict.fromkeys(entry.id for entry in entries)),
            factor=factors.pop() if len(factors) == 1 else None,
            applies_to=next((position for position in order if position in multiplied), None),
            what_if=kind != "ductility_factor_declined" and self._what_if(group.matches[0].first),
            column=next(filter(None, map(page.column, statements)), None),
            notes=tuple(notes),
            boxes=tuple(dict.fromkeys(box for at in statements for box in page.boxes(at))),
        )
        rule = next((entry.capacity_rule for entry in entries if entry.capacity_rule), None)
        by_constant = entries[0].role == "check" and entries[0].kind != "base_metal"
        return Found(hit, statements, by_constant, rule, "force" in multiplied)


def _kind_and_notes(group: _Group, earlier: Sequence[Found]) -> tuple[HitKind, list[str]]:
    lead = group.matches[0].entry
    others = [match.entry for match in group.matches[1:]]
    # What a label says of itself is beside the point once the constant is there.
    kept = [
        entry
        for entry in others
        if lead.role == "mention" or entry.kind == "base_metal" or entry.role == "check"
    ]
    notes = list(dict.fromkeys(entry.note for entry in (lead, *kept) if entry.note))
    if lead.kind != "base_metal":
        labels = {entry.kind for entry in others if entry.role == "mention"} - {"base_metal"}
        if labels and lead.kind not in labels:
            notes.append("Its label names the other equation. The constant decides.")
        return lead.kind, notes
    before = [
        previous.hit.kind for previous in earlier if previous.by_constant and previous.hit.kind in BASE_METAL
    ]
    return (before[-1], [*notes, _EQUATION_FROM_EARLIER]) if before else ("eq_9_2", [*notes, _WHICH_EQUATION])
