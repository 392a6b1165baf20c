"""Our patterns and an office's, checked and ready to match."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache, reduce
from pathlib import Path

import yaml
from pydantic import ValidationError

from reviewer.common.decoding import decode
from reviewer.common.messages import either
from reviewer.common.problems import InputError, Problem
from reviewer.fields.catalogue import find_field
from reviewer.reference.files import read_knowledge
from reviewer.scanner.notation import compile_pattern, literally, squash
from reviewer.scanner.opening import read_bytes
from reviewer.scanner.pattern_file import HitEntry, PatternFile
from reviewer.scanner.spelling import respell

_OUR_FILES = ("patterns", "values", "vocabulary", "cues")
_NEEDS_RESPELLING = re.compile(r"\\|,(?:25|09|19)")


class Patterns:
    """Each expression is compiled when it is first needed, since most pages need few of them."""

    def __init__(self, file: PatternFile, *, trust_cues: bool = True) -> None:
        self.file = file
        self.trusts_cues = trust_cues
        self._compiled: dict[tuple[str, str], re.Pattern[str]] = {}
        self._worded: dict[str, re.Pattern[str]] = {}
        self._hits = [entry for entry in file.hits if "{symbol}" not in wording(entry)]
        self.symbol_hits = [entry for entry in file.hits if "{symbol}" in wording(entry)]

    def regex(self, source: str, name: str = "") -> re.Pattern[str]:
        """`name` is what {symbol} or {echo} stands for."""
        if (source, name) not in self._compiled:
            exact = rf"(?-i:{re.escape(name)})"
            terms = self.file.terms | {"echo": exact, "symbol": rf"(?<![\w.]){exact}(?![\w])"}
            self._compiled[source, name] = compile_pattern(source, terms)
        return self._compiled[source, name]

    def words(self, source: str) -> re.Pattern[str]:
        """As whole words, in which {name} stands for an item of the vocabulary."""
        if source not in self._worded:
            whole = rf"(?:(?<![a-z])|(?![a-z]))(?:{source})(?:(?![a-z])|(?<![a-z]))"
            self._worded[source] = compile_pattern(whole, self.file.vocabulary)
        return self._worded[source]

    def says(self, name: str, text: str) -> re.Match[str] | None:
        return self.words(f"{{{name}}}").search(text)

    def found(self, source: str | None, text: str) -> bool:
        return source is not None and self.regex(source).search(text) is not None

    def cued(self, text: str, before: str = "") -> list[HitEntry]:
        """The patterns that could match a page. Any cue but the first may be in the text `before` it."""
        if not self.trusts_cues:
            return self._hits
        page = cues_of(text)
        context = Cues(before) if before else page
        return [
            entry
            for entry in self._hits
            if not entry.cues
            or (page[entry.cues[0]] and all(page[cue] or context[cue] for cue in entry.cues[1:]))
        ]


class Cues(dict[str, bool]):
    """Whether a text holds any of a cue's alternatives, which are plain strings between bars."""

    def __init__(self, text: str) -> None:
        self._text = squash(text if text.isascii() and not _NEEDS_RESPELLING.search(text) else respell(text))

    def __missing__(self, cue: str) -> bool:
        self[cue] = present = any(map(self._text.__contains__, cue.split("|")))
        return present


@lru_cache(maxsize=2048)
def cues_of(text: str) -> Cues:
    """A page is asked for its cues several times in one scan."""
    return Cues(text)


def wording(entry: HitEntry) -> str:
    return entry.match or literally(respell(entry.phrase or ""))


@cache
def built_in_patterns() -> Patterns:
    files = (PatternFile.model_validate(read_knowledge(f"scan_{name}.yaml")) for name in _OUR_FILES)
    return Patterns(reduce(PatternFile.extended_by, files))


def load_patterns(path: Path | None) -> Patterns:
    ours = built_in_patterns()
    if path is None:
        return ours
    office = _read_office_file(path)
    # Our cues speak for our terms, and no longer hold once an office has widened one.
    widened = bool(office.terms.keys() & ours.file.terms.keys())
    patterns = Patterns(ours.file.extended_by(office), trust_cues=not widened)
    if problems := [
        Problem(message=text, file=str(path), field=at) for at, text in _faults(office, patterns)
    ]:
        raise InputError(problems)
    return patterns


def _read_office_file(path: Path) -> PatternFile:
    try:
        data = yaml.safe_load(decode(str(path), read_bytes(path))[0]) or {}
        if not isinstance(data, dict):
            raise InputError.of("expected keys such as hits, look_alikes and values", file=path)
        return PatternFile.model_validate(data)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        message = f"this is not valid YAML: {getattr(error, 'problem', error)}. Put patterns in single quotes"
        raise InputError([Problem(message=message, file=str(path), line=mark and mark.line + 1)]) from None
    except ValidationError as error:
        raise InputError(
            Problem(
                message="there is no such key" if fault["type"] == "extra_forbidden" else fault["msg"],
                file=str(path),
                field=".".join(str(key + 1 if isinstance(key, int) else key) for key in fault["loc"]) or None,
            )
            for fault in error.errors()
        ) from None


def _expressions(file: PatternFile) -> Iterator[tuple[str, str | None, set[str]]]:
    """Each expression's place in the file, and the groups that it must have."""
    for hit in file.hits:
        yield f"hits.{hit.id}", wording(hit), {"echo"} if hit.echo else set()
        for source in (hit.only_if, hit.unless, hit.unless_near, hit.echo, *hit.near):
            yield f"hits.{hit.id}", source, set()
    for value in file.values:
        yield f"values.{value.field}", value.match, {"value"} if value.set is None else set()
        for source in (value.only_if, value.unless, value.unless_in_joint):
            yield f"values.{value.field}", source, set()
    yield from ((f"look_alikes.{alike.id}", alike.match, set()) for alike in file.look_alikes)
    yield from (("headings", source, {"mark"}) for source in file.headings)
    yield from (("joints", source, {"element", "support"}) for source in file.joints)
    for key in ("what_if", "titles"):
        yield from ((key, source, set()) for source in getattr(file, key))
    for key in ("terms", "parts", "spoken_of"):
        yield from ((f"{key}.{name}", source, set()) for name, source in getattr(file, key).items())


def _vocabulary_faults(office: PatternFile, patterns: Patterns) -> Iterator[tuple[str, str]]:
    known = built_in_patterns().file.cues
    sources = [(f"vocabulary.{name}", source) for name, source in office.vocabulary.items()]
    for name, cues in office.cues.items():
        if name not in known:
            yield f"cues.{name}", f"there is no such quantity; expected {either(known)}"
        conditions = (value for cue in cues for value in cue.model_dump().values())
        sources += ((f"cues.{name}", source) for source in conditions if isinstance(source, str))
    for place, source in sources:
        try:
            patterns.words(source)
        except ValueError as error:
            yield place, str(error)


def _faults(office: PatternFile, patterns: Patterns) -> Iterator[tuple[str, str]]:
    for value in office.values:
        if not find_field(re.sub(r"^part\.", "element.", value.field)):
            yield f"values.{value.field}", f"there is no field {value.field}"
    yield from _vocabulary_faults(office, patterns)
    for place, source, groups in _expressions(office):
        if source is None:
            continue
        try:
            regex = patterns.regex(source, "name")
        except ValueError as error:
            yield place, str(error)
            continue
        if regex.match("") is not None:
            yield place, "this pattern matches empty text, and so would match everywhere"
        for group in sorted(groups - regex.groupindex.keys()):
            yield place, f"this pattern needs a group (?P<{group}>...)"
