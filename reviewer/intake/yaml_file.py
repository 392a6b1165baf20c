"""YAML, built from the parser's events so that every scalar stays the text that was typed.

YAML's own types would turn the id 010 into 8, `no` into false and 12:30 into 750.
"""

from dataclasses import dataclass, field
from typing import Any

import yaml

from reviewer.common import limits
from reviewer.common.messages import printable, quoted
from reviewer.common.problems import InputError, Problem
from reviewer.fields.flat import KeyPath
from reviewer.intake.faults import Document, Fault, Place
from reviewer.intake.records import same_key

_NULLS = frozenset(("", "~", "null", "Null", "NULL"))
_STANDARD_TAGS = frozenset(
    f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "null", "timestamp", "map", "seq")
)
_MERGE = "<<"


def read_yaml(name: str, text: str) -> Document:
    parser = (yaml.CBaseLoader if yaml.__with_libyaml__ else yaml.BaseLoader)(_checked(name, text))
    builder = _Builder(name, parser)
    try:
        data = builder.document()
    except yaml.MarkedYAMLError as error:
        raise InputError([_syntax_problem(name, text, error)]) from None
    finally:
        parser.dispose()
    return Document(data, name, lambda path: builder.locate(data, path), builder.faults)


def _checked(name: str, text: str) -> str:
    if found := yaml.reader.Reader.NON_PRINTABLE.search(text):
        message = f"this line holds the control character U+{ord(found[0]):04X}; retype it"
        raise InputError([Problem(message=message, file=name, line=text.count("\n", 0, found.start()) + 1)])
    return text.replace("\xa0", " ")  # text pasted from mail or Word is indented with these


def _syntax_problem(name: str, text: str, error: yaml.MarkedYAMLError) -> Problem:
    line = error.problem_mark.line + 1 if error.problem_mark else 1
    message = f"not valid YAML: {error.problem}"
    if error.context and error.context_mark and error.context_mark.line + 1 != line:
        message += f", {error.context} from line {error.context_mark.line + 1}"
    written = "".join(text.split("\n")[line - 1 : line])
    if "\t" in written[: len(written) - len(written.lstrip())]:
        message += "; indent with spaces, not tabs"
    else:
        message += "; check the indentation and brackets, and put text that holds a colon in quotes"
    return Problem(message=message, file=name, line=line)


@dataclass
class _Builder:
    name: str
    parser: Any
    faults: list[Fault] = field(default_factory=list)
    _lines: dict[int, dict[Any, int]] = field(default_factory=dict)  # by the id of each list and mapping
    _anchors: dict[str, tuple[object, int]] = field(default_factory=dict)  # with the values that each holds
    _kept: list[object] = field(default_factory=list)  # so that no id in _lines is used again
    _values: int = 0
    _aliased: int = 0

    def document(self) -> object:
        found = None
        while not isinstance(event := self.parser.get_event(), yaml.StreamEndEvent):
            if isinstance(event, yaml.NodeEvent) and (data := self._node(event, ())) is not None:
                if found is not None:
                    raise self._refusal(event, "a second YAML document starts here; keep one to a file")
                found = data
        return found

    def locate(self, data: Any, path: KeyPath) -> Place:
        """The line of the deepest key on the path that the file has."""
        line = None
        for key in path:
            lines = self._lines.get(id(data), {})
            if key not in lines and isinstance(key, str):
                key = next((k for k in lines if same_key(str(k), (key,)) or printable(str(k)) == key), key)
            if key in lines:
                line, data = lines[key] + 1, data[key]
            elif key != 0:  # one load case may be written without its list
                break
        return Place(line=line)

    def _node(self, event: Any, path: KeyPath) -> object:
        kind = type(event)
        if kind is yaml.AliasEvent:
            return self._alias(event)
        if event.tag and event.tag not in _STANDARD_TAGS:
            raise self._refusal(event, f"the tag {quoted(event.tag)} is not read; put the value in quotes")
        before = self._values
        self._values += 1
        value: object
        if kind is yaml.ScalarEvent:
            value = None if event.value in _NULLS and not event.style else event.value
        elif len(path) >= limits.NESTING:
            raise self._refusal(event, f"nested more than {limits.NESTING} deep")
        else:
            value = self._mapping(path) if kind is yaml.MappingStartEvent else self._sequence(path)
            self._kept.append(value)
        if event.anchor:
            self._anchors[event.anchor] = value, self._values - before
        return value

    def _alias(self, event: Any) -> object:
        if event.anchor not in self._anchors:
            raise self._refusal(event, f"*{event.anchor} names no anchor that is complete before it")
        value, size = self._anchors[event.anchor]
        self._values += size
        self._aliased += size
        if self._aliased > limits.ALIASED_VALUES:
            raise self._refusal(event, f"aliases repeat more than {limits.ALIASED_VALUES:,} values")
        return value

    def _sequence(self, path: KeyPath) -> list[object]:
        items: list[object] = []
        lines = self._lines[id(items)] = {}
        while type(event := self.parser.get_event()) is not yaml.SequenceEndEvent:
            lines[len(items)] = event.start_mark.line
            items.append(self._node(event, (*path, len(items))))
        return items

    def _mapping(self, path: KeyPath) -> dict[str, object]:
        members: dict[str, object] = {}
        lines = self._lines[id(members)] = {}
        next_event = self.parser.get_event
        event: Any
        while (kind := type(event := next_event())) is not yaml.MappingEndEvent:
            if kind is not yaml.ScalarEvent:
                raise self._refusal(event, "a key should be a plain word")
            key = event.value
            if key in members:
                self.faults.append(Fault((*path, key), f"duplicate key; it is also on line {lines[key] + 1}"))
            lines[key] = event.start_mark.line
            members[key] = self._node(next_event(), (*path, key))
        if _MERGE in members:
            self._merge(members, lines, event)
        return members

    def _merge(self, members: dict[str, object], lines: dict[Any, int], event: Any) -> None:
        merged = members.pop(_MERGE)
        del lines[_MERGE]
        for source in merged if isinstance(merged, list) else [merged]:
            if not isinstance(source, dict):
                raise self._refusal(event, "<< should name an anchored group of keys")
            for key in source.keys() - members.keys():
                lines[key] = self._lines[id(source)][key]
            members.update({key: value for key, value in source.items() if key not in members})

    def _refusal(self, event: Any, message: str) -> InputError:
        return InputError([Problem(message=message, file=self.name, line=event.start_mark.line + 1)])
