"""Published and worked cases: each NAME.yaml in cases/ must give what NAME.toml says."""

import json
import tomllib
from functools import cache
from pathlib import Path

import pytest

import reviewer

CASES = Path(__file__).parents[1] / "cases"
WANTED = {
    (path.stem, mark): wanted
    for path in sorted(CASES.glob("*.toml"))
    for mark, wanted in tomllib.loads(path.read_text(encoding="utf-8")).items()
}


@cache
def reviewed(name):
    printed = json.loads(reviewer.review(CASES / f"{name}.yaml").to_json())
    return {each["id"]: each for each in printed["connections"]}


@pytest.mark.parametrize(("name", "mark"), WANTED)
def test_case_holds(name, mark):
    wanted, got = WANTED[name, mark], reviewed(name)[mark]
    raised = {finding["rule"] for finding in got["findings"]}
    values = wanted.get("values", {})
    verdicts = wanted.get("verdict", got["verdict"])
    assert got["verdict"] in ([verdicts] if isinstance(verdicts, str) else verdicts)
    assert not set(wanted.get("no_severity", ())) & {finding["severity"] for finding in got["findings"]}
    assert wanted.get("decisions", {}).items() <= got["decisions"].items()
    assert {key: got["values"].get(key) for key in values} == pytest.approx(
        values, rel=wanted.get("tolerance", 0.01)
    )
    assert set(wanted.get("findings", ())) <= raised
    assert not set(wanted.get("absent", ())) & raised
    assert set(wanted.get("questions", ())) <= {question["fact"] for question in got["questions"]}


def test_a_job_built_in_python_with_no_such_type_is_refused():
    job = reviewer.load(CASES / "sound.yaml")
    odd = job.connections[0].model_copy(update={"id": "A", "type": "hangar"})
    with pytest.raises(reviewer.InputError, match="connection A, type: there is no type called hangar"):
        reviewer.review(job.model_copy(update={"connections": (odd,)}))
