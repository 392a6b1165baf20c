"""Every case, as a connection and what is expected of its review."""

import tomllib
from itertools import product
from pathlib import Path
from typing import NamedTuple

import yaml

import reviewer
from reviewer.api.rules import merged
from reviewer.model.connection import Connection
from reviewer.reference.files import RULES, read_own

CASES = Path(__file__).parents[1] / "cases"
_TERMS = CASES / "varied" / "terms.yaml"


class Case(NamedTuple):
    name: str
    connection: Connection
    wanted: dict


def _case(name, connection, wanted):
    (parsed,) = reviewer.parse({"connections": [{"id": "C-1", **connection}]}).connections
    return Case(name, parsed, wanted)


def worked_cases():
    """Each NAME.yaml in cases/ is a job, and NAME.toml says what each of its connections must give."""
    for path in sorted(CASES.glob("*.toml")):
        connections = {joint.id: joint for joint in reviewer.load(path.with_suffix(".yaml")).connections}
        for mark, wanted in tomllib.loads(path.read_text(encoding="utf-8")).items():
            yield Case(f"{path.stem}-{mark}", connections[mark], wanted)


def example_cases(rule):
    """A finding's wrong example raises it, in words, and its right one does not."""
    yield _case(f"{rule.id}-wrong", rule.wrong, {"worded": [rule.id]})
    yield _case(f"{rule.id}-right", merged(rule.wrong, rule.right), {"absent": [rule.id]})


def _changed(connection, changes, loads):
    for field, value in changes.items():
        if field == "loads" and isinstance(value, str):
            value = [loads[value]]
        for key in reversed(field.split(".")):
            value = {key: value}
        connection = merged(connection, value)
    return connection


def _of_joint(wanted, joint):
    """`severity` is that of the finding whose example the joint is."""
    spelt = dict(wanted)
    if "severity" in spelt:
        spelt["severities"] = {joint: spelt.pop("severity"), **spelt.get("severities", {})}
    return spelt


def varied_cases():
    """The cases of cases/varied/, once for each combination of what they vary. See its terms.yaml."""
    terms = yaml.safe_load(_TERMS.read_text(encoding="utf-8"))
    joints = read_own(RULES / "examples" / "findings.yaml")["joints"] | terms["joints"]
    joints |= {rule.id: rule.wrong for rule in reviewer.list_rules() if rule.wrong}
    for path in sorted(set(_TERMS.parent.glob("*.yaml")) - {_TERMS}):
        for name, case in yaml.safe_load(path.read_text(encoding="utf-8")).items():
            wanted = dict(case)
            given, varied = wanted.pop("given", {}), wanted.pop("vary", {})
            given = {"joint": wanted.pop("joint", None)} | given
            lists = (terms["lists"][row] if isinstance(row, str) else row for row in varied.values())
            assert wanted, f"{name} expects nothing"
            for values in product(*lists):
                changes = given | dict(zip(varied, values, strict=True))
                joint = changes.pop("joint")
                connection = _changed(joints[joint], changes, terms["loads"])
                yield _case(
                    "-".join(map(str, (path.stem, name, *values))), connection, _of_joint(wanted, joint)
                )


def all_cases():
    examples = (case for rule in reviewer.list_rules() if rule.wrong for case in example_cases(rule))
    return [*worked_cases(), *examples, *varied_cases()]
