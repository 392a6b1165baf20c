import json

import jsonschema
import pytest
import yaml

import reviewer
from reviewer.export.saving import job_bytes
from reviewer.export.schema import input_schema
from reviewer.export.template import template_bytes
from tests.intake.support import ROOT, SAMPLES

VALIDATOR = jsonschema.Draft7Validator(input_schema())


def test_the_command_prints_a_valid_schema(cli):
    schema = json.loads(cli("schema").out)
    jsonschema.Draft7Validator.check_schema(schema)
    assert schema["required"] == ["connections"]


def test_every_sample_and_what_we_write_is_valid():
    texts = [each.read_bytes() for each in (*SAMPLES, *(ROOT / "examples").glob("*.yaml"))]
    saved = [job_bytes(reviewer.load(SAMPLES[0]), each) for each in ("yaml", "json")]
    for text in (*texts, *saved, template_bytes("yaml")):
        data = json.loads(json.dumps(yaml.safe_load(text), default=str))
        assert [each.message for each in VALIDATOR.iter_errors(data)] == []


@pytest.mark.parametrize(
    "change",
    [
        {"type": "hangar"},
        {"weld": {"sise": 0.25}},
        {"weld": {"size": -0.25}},
        {"weld": {"size": "big"}},
        {"weld": {"sides": 3}},
        {"loads": [{"shear": [1]}]},
        {"whitmore": [{"width": 4}]},
    ],
)
def test_an_editor_would_mark_a_slip(change):
    sound = {"id": "A", "type": "Shear Tab", "weld": {"size": '5/16"'}}
    assert VALIDATOR.is_valid({"connections": [sound]})
    assert not VALIDATOR.is_valid({"connections": [sound | change]})
