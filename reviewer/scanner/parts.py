"""Which part a statement is about, and whether that part is the element or the support."""

import re
from typing import Literal, NamedTuple

from reviewer.scanner.patterns import Patterns
from reviewer.scanner.sections import Spot

Role = Literal["element", "support"]
_CAPTION_REACH = 4  # statements


class _Noun(NamedTuple):
    start: int
    end: int
    part: str


class Parts:
    def __init__(self, patterns: Patterns, type_: object, joint: tuple[str, str] | None) -> None:
        self._patterns = patterns
        self._roles: dict[str, Role] = {}
        for entry in patterns.file.roles:
            if type_ in entry.types:
                self._roles = dict.fromkeys(entry.element, "element")
                self._roles.update((part, "support") for part in entry.support)
        named = [noun.part for word in joint or () for noun in self._nouns(word)]
        # A heading names the members that meet, which is not always the two parts that the weld joins.
        if len(named) == 2 and type_ not in ("end_plate", "double_angle", "single_plate"):
            self._roles = {named[0]: "element", named[1]: "support", "support": "support"}
            if named[0] == "brace":
                self._roles = {"hss": "element", "angle": "element", **self._roles}

    def _nouns(self, text: str) -> list[_Noun]:
        found: list[_Noun] = []
        for part, source in self._patterns.file.parts.items():
            for word in self._patterns.regex(source).finditer(text):
                if not any(noun.start < word.end() and word.start() < noun.end for noun in found):
                    found.append(_Noun(word.start(), word.end(), part))
        return sorted(found)

    def of_value(self, spot: Spot, text: str, start: int, end: int) -> Role | None:
        """The part that owns the value between two places in `text`, which is the statement's."""
        nouns = self._nouns(text)
        inside = [noun for noun in nouns if start <= noun.start < end]
        before = [noun for noun in nouns if noun.end <= start]
        after = [
            noun
            for noun in nouns
            if noun.start >= end and re.fullmatch(r" (?:\w+ )?", text[end : noun.start])
        ]
        after = [noun for noun in after if text[end : noun.start].strip() not in ("and", "to", "with", "on")]
        labelled = before and not re.search(
            r"[,;]|\b(?:and|to|with|on|an?|the)\b", text[before[-1].end : start]
        )
        choice = inside or (before[-1:] if labelled else after or before[-1:])
        if choice and not inside and len(before) > 1 and choice[0] is before[-1]:
            joined = text[before[-2].end : before[-1].start].strip("- ")
            if joined == "to":  # "gusset to beam" names the joint, and neither part
                return None
        return self._roles.get(choice[0].part) if choice else self._from_caption(spot)

    def of_check(self, spot: Spot) -> Role | None:
        """The part that a base metal check is made on: the only one named in it, or just before it."""
        for at in range(spot.statement, max(spot.statement - _CAPTION_REACH, 0) - 1, -1):
            text = spot.page.statements[at]
            roles = {self._roles.get(noun.part) for noun in self._nouns(text)}
            if at < spot.statement and roles and not self._patterns.found("{about_base_metal}", text):
                return None
            if roles:
                return roles.pop() if len(roles) == 1 else None
        return None

    def _from_caption(self, spot: Spot) -> Role | None:
        for at in range(spot.statement - 1, max(spot.statement - _CAPTION_REACH, 0) - 1, -1):
            text = spot.page.statements[at]
            if parts := {noun.part for noun in self._nouns(text)}:
                return self._roles.get(parts.pop()) if len(parts) == 1 and len(text) < 80 else None
            if not re.search(r"\d", text):  # a caption for something else
                return None
        return None
