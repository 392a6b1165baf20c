"""Reading rule files, ours and an office's, with every fault named by file and line."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import yaml
from pydantic import ValidationError

from reviewer.common.decoding import text_of
from reviewer.common.messages import suggestion
from reviewer.common.problems import InputError, Problem
from reviewer.engine.rules.rule import Origin, Rule
from reviewer.engine.rules.syntax import KEYS, parse_rules
from reviewer.engine.rules.vocabulary import subjects
from reviewer.engine.rules.when import RuleError
from reviewer.reference.files import RULES, YAML_LOADER, read_own

FORMAT = 1
FOLDERS = ("decisions", "audit", "findings", "checks", "derivations")  # in the order of listing
_LARGEST_FILE = 1_000_000  # bytes
_MOST_NODES = 200_000  # with aliases expanded
_ONLY_PASSES_ON = "It only works out or passes on a value for other rules to read."


class Entry(NamedTuple):
    """A rule as it was written."""

    data: dict[str, Any]
    origin: Origin
    office: bool


def rule_paths(folder: Path) -> list[Path]:
    return sorted(
        path for path in folder.iterdir() if path.suffix.lower() in (".yaml", ".yml") and path.is_file()
    )


def own_paths(*, audit: bool) -> list[Path]:
    """Without `audit`, the rules on a calc are left out: that folder, and its file of derivations."""
    paths = [path for folder in FOLDERS for path in rule_paths(RULES / folder)]
    return [path for path in paths if audit or "audit" not in (path.parent.name, path.stem)]


def _derivations(tables: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """A table is for one fact, or is `run`. A row `take`s a fact, `is` a value, or names a `check`."""
    for target, rows in tables.items():
        for name, row in rows.items():
            keys = dict(row)
            if target == "run":
                keys["run"] = keys.pop("check")
            else:
                keys["then"] = {target: {"same_as": keys.pop("take")} if "take" in keys else keys.pop("is")}
            stands_for = next((kind for kind in subjects() if f"${kind}" in target), None)
            yield {"id": name, "for": stands_for, "authority": "inference", "because": _ONLY_PASSES_ON} | keys


def _worded(rule: dict[str, Any], wordings: dict[str, Any]) -> dict[str, Any]:
    """A finding takes from its `wording` all that it does not say itself. `opens_with` goes before `says`."""
    finding = dict(rule.get("finding") or {})
    if "wording" not in finding:
        return rule
    finding = wordings[finding.pop("wording")] | finding
    finding["says"] = [*finding.pop("opens_with", ()), *finding["says"]]
    return rule | {"finding": finding}


def own_entries(path: Path) -> list[Entry]:
    content = read_own(path)
    if path.parent.name == "derivations":
        content = list(_derivations(content))
    elif isinstance(content, dict):
        content = [_worded(rule, content["wordings"]) for rule in content["rules"]]
    origin = Origin(f"rules/{path.parent.name}/{path.name}")
    return [Entry(rule, origin, office=False) for rule in content]


def _scalars(root: yaml.Node) -> Iterator[tuple[str, int]]:
    """Each key and value in order. It refuses a repeated key, and aliases without end."""
    pending, count = [root], 0
    while pending:
        node, count = pending.pop(), count + 1
        if count > _MOST_NODES:
            raise yaml.YAMLError("its aliases expand to more than a rule file can hold")
        if isinstance(node, yaml.MappingNode):
            keys = [key.value for key, _ in node.value]
            for index, (key, _) in enumerate(node.value):
                if key.value in keys[:index]:
                    raise yaml.MarkedYAMLError(
                        problem=f"{key.value} is given twice", problem_mark=key.start_mark
                    )
            pending.extend(inner for pair in reversed(node.value) for inner in reversed(pair))
        elif isinstance(node, yaml.SequenceNode):
            pending.extend(reversed(node.value))
        else:
            yield node.value, node.start_mark.line + 1


def _rule_nodes(root: yaml.Node) -> list[yaml.Node]:
    if isinstance(root, yaml.MappingNode):
        root = next((value for key, value in root.value if key.value == "rules"), root)
    return list(root.value) if isinstance(root, yaml.SequenceNode) else [root]


def _read_office(path: Path) -> tuple[Any, list[Origin]]:
    try:
        if path.stat().st_size > _LARGEST_FILE:
            raise InputError.of(f"a rule file may be at most {_LARGEST_FILE:,} bytes", file=path)
        text = text_of(path)
        if (root := yaml.compose(text, yaml.SafeLoader)) is None:
            return None, []
        list(_scalars(root))
        origins = [Origin(str(path), tuple(_scalars(node))) for node in _rule_nodes(root)]
        return yaml.load(text, YAML_LOADER), origins
    except OSError as error:
        raise InputError.of(f"cannot be read: {error.strerror}", file=path) from None
    except InputError:
        raise
    except (yaml.YAMLError, RecursionError, ValueError) as error:
        mark = getattr(error, "problem_mark", None)
        message = f"not valid YAML: {getattr(error, 'problem', None) or error}"
        raise InputError([Problem(message=message, file=str(path), line=mark and mark.line + 1)]) from None


def office_entries(path: Path) -> list[Entry]:
    content, origins = _read_office(path)
    if isinstance(content, dict) and "id" in content:
        content = [content]
    elif isinstance(content, dict) and content.keys() <= {"format", "rules"}:
        if str(content.get("format", FORMAT)) != str(FORMAT):
            raise InputError.of(
                f"this release reads rule format {FORMAT}, not {content['format']}", file=path
            )
        content = content.get("rules")
    if not isinstance(content, list) or not all(isinstance(rule, dict) for rule in content):
        raise InputError.of("expected a list of rules, each starting with '- id:'", file=path)
    places = iter(origins)
    return [Entry(rule, next(places, Origin(str(path))), office=True) for rule in content]


def _faults(error: ValidationError) -> Iterator[RuleError]:
    for fault in error.errors():
        at = [part for part in fault["loc"] if isinstance(part, str)]
        place = ".".join(map(str, fault["loc"]))
        if fault["type"] == "extra_forbidden":
            yield RuleError(f"{place} is not a key of a rule{suggestion(fault['loc'][-1], KEYS)}", *at)
        else:
            yield RuleError(
                f"{place} is missing" if fault["type"] == "missing" else f"{place}: {fault['msg']}", *at
            )


def rules_from(entries: list[Entry], problems: list[Problem]) -> list[Rule]:
    """The rules that are sound. Each fault in the others is added to `problems`."""
    rules: list[Rule] = []
    seen: dict[str, str] = {}
    for data, origin, office in entries:
        name, faults = str(data.get("id", "with no id")), []
        try:
            if name in seen:
                raise RuleError(
                    f"{seen[name]} already has a rule with this id; take another, and override that one"
                )
            rules.extend(list(parse_rules(data, origin, office=office)))
        except RuleError as error:
            faults = [error]
        except ValidationError as error:
            faults = list(_faults(error))
        if "id" in data:
            seen.setdefault(name, origin.file)
        problems.extend(
            Problem(
                message=str(fault), file=origin.file, line=origin.line_of(*fault.at), field=f"rule {name}"
            )
            for fault in faults
        )
    return rules
