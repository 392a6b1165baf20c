"""Reading a folder of rule files, with every fault named by file and line."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import yaml
from pydantic import ValidationError

from reviewer.common.messages import suggestion
from reviewer.common.problems import InputError, Problem
from reviewer.engine.rules.conditions import RuleError
from reviewer.engine.rules.rule import Rule
from reviewer.engine.rules.syntax import KEYS, parse_rules
from reviewer.reference.files import YAML_LOADER, read_own

FORMAT = 1
_LARGEST_FILE = 1_000_000  # bytes
_MOST_NODES = 200_000  # with aliases expanded
_ID = re.compile(r"\bid:\s*[\"']?([\w.-]+)")


class Entry(NamedTuple):
    """A rule as it was written."""

    data: dict[str, Any]
    file: str
    line: int | None
    office: bool


def rule_paths(folder: Path) -> list[Path]:
    return sorted(
        path for path in folder.iterdir() if path.suffix.lower() in (".yaml", ".yml") and path.is_file()
    )


def _check_office_nodes(text: str) -> None:
    """Refuse what YAML would let through in silence: a repeated key, or aliases without end."""
    pending, count = [yaml.compose(text, yaml.SafeLoader)], 0
    while pending:
        node, count = pending.pop(), count + 1
        if count > _MOST_NODES:
            raise yaml.YAMLError("its aliases expand to more than a rule file can hold")
        if isinstance(node, yaml.MappingNode):
            keys = [key.value for key, _ in node.value]
            for index, (key, value) in enumerate(node.value):
                if key.value in keys[:index]:
                    raise yaml.MarkedYAMLError(
                        problem=f"{key.value} is given twice", problem_mark=key.start_mark
                    )
                pending.append(value)
        elif isinstance(node, yaml.SequenceNode):
            pending.extend(node.value)


def _office_text(path: Path) -> str:
    from reviewer.common.decoding import text_of

    if path.stat().st_size > _LARGEST_FILE:
        raise InputError.of(f"a rule file may be at most {_LARGEST_FILE:,} bytes", file=path)
    text = text_of(path)
    _check_office_nodes(text)
    return text


def read_entries(path: Path, *, office: bool) -> list[Entry]:
    file = str(path) if office else f"rules/{path.name}"
    try:
        text = _office_text(path) if office else path.read_text(encoding="utf-8")
        content = yaml.load(text, YAML_LOADER) if office else read_own(path)
    except OSError as error:
        raise InputError.of(f"cannot be read: {error.strerror}", file=file) from None
    except (yaml.YAMLError, RecursionError, ValueError) as error:
        if isinstance(error, InputError):
            raise
        mark = getattr(error, "problem_mark", None)
        message = f"not valid YAML: {getattr(error, 'problem', None) or error}"
        raise InputError([Problem(message=message, file=file, line=mark and mark.line + 1)]) from None
    if isinstance(content, dict) and "id" in content:
        content = [content]
    elif isinstance(content, dict) and content.keys() <= {"format", "rules"}:
        if str(content.get("format", FORMAT)) != str(FORMAT):
            raise InputError.of(
                f"this release reads rule format {FORMAT}, not {content['format']}", file=file
            )
        content = content.get("rules")
    if not isinstance(content, list) or not all(isinstance(each, dict) for each in content):
        raise InputError.of("expected a list of rules, each starting with '- id:'", file=file)
    lines: dict[str, list[int]] = {}
    for number, line in enumerate(text.splitlines(), start=1):
        if "id:" in line and (found := _ID.search(line.partition("#")[0])):
            lines.setdefault(found[1], []).append(number)
    places = {name: iter(numbers) for name, numbers in lines.items()}
    return [
        Entry(each, file, next(places.get(str(each.get("id")), iter(())), None), office) for each in content
    ]


def _faults(error: ValidationError) -> Iterator[str]:
    for each in error.errors():
        place = ".".join(str(part) for part in each["loc"])
        if each["type"] == "extra_forbidden":
            yield f"{place} is not a key of a rule{suggestion(each['loc'][-1], KEYS)}"
        else:
            yield f"{place} is missing" if each["type"] == "missing" else f"{place}: {each['msg']}"


def rules_from(entries: list[Entry], problems: list[Problem]) -> list[Rule]:
    """The rules that are sound. Each fault in the others is added to `problems`."""
    rules: list[Rule] = []
    seen: dict[str, str] = {}
    for data, file, line, office in entries:
        name, faults = str(data.get("id", "with no id")), []
        try:
            if name in seen:
                raise RuleError(
                    f"{seen[name]} already has a rule with this id; take another, and override that one"
                )
            rules.extend(list(parse_rules(data, file, line, office=office)))
        except RuleError as error:
            faults = [str(error)]
        except ValidationError as error:
            faults = list(_faults(error))
        if "id" in data:
            seen.setdefault(name, file)
        problems.extend(
            Problem(message=fault, file=file, line=line, field=f"rule {name}") for fault in faults
        )
    return rules
