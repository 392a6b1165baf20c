"""The rules as their files have them. A parsed rule has lost its lines, and which values were listed."""

from typing import NamedTuple

import yaml

from reviewer.engine.rules.files import own_paths


class Word(str):
    """A key or a value that knows its line."""

    line: int


class _Loader(yaml.SafeLoader):
    def construct_word(self, node):
        word = Word(node.value)
        word.line = node.start_mark.line + 1
        return word


_Loader.add_constructor("tag:yaml.org,2002:str", _Loader.construct_word)


class Written(NamedTuple):
    file: str
    name: str
    ids: list[str]  # the rule's own, or those of the rules that take this from a shared wording
    body: dict  # some of: when, cases, severity, severity_when, wording


def _wordings(file, wordings, rules):
    for name, wording in wordings.items():
        users = [rule for rule in rules if rule.get("finding", {}).get("wording") == name]
        for key in ("severity", "severity_when"):
            ids = [rule["id"] for rule in users if key not in rule["finding"]]
            if key in wording and ids:
                yield Written(file, f"wording {name}", ids, {key: wording[key]})


def written_rules():
    for path in own_paths(audit=True):
        file, content = f"rules/{path.parent.name}/{path.name}", yaml.load(path.read_bytes(), _Loader)
        if path.parent.name == "derivations":
            content = [{"id": name, **row} for rows in content.values() for name, row in rows.items()]
        elif isinstance(content, dict):
            yield from _wordings(file, content["wordings"], content["rules"])
            content = content["rules"]
        for rule in content:
            yield Written(file, rule["id"], [rule["id"]], rule | rule.get("finding", {}))


def alternatives(when, cases):
    """Those of a `when`, with each named case in place of its name."""
    if isinstance(when, str):
        return alternatives(cases[when], cases)
    if isinstance(when, list):
        return [tests for listed in when for tests in alternatives(listed, cases)]
    return [when] if when else []


def plain(data):
    """Without the lines, since the rules' parser tells a str from its subclasses."""
    if isinstance(data, dict):
        return {plain(key): plain(inner) for key, inner in data.items()}
    if isinstance(data, list):
        return [plain(inner) for inner in data]
    return str(data) if isinstance(data, str) else data
