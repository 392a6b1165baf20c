"""What every command prints: its help, and its JSON."""

import json
import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from reviewer.cli import COMMANDS
from reviewer.common.json_text import ascii_json

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.mark.parametrize("command", [(), *((name,) for name in COMMANDS)])
def test_help_names_no_python_type_for_a_flag_or_a_list(cli, command):
    shown = cli(*command, "--help").out
    assert "Show this message" in shown and not re.search(r"<bool>|list\[", shown)


@given(st.dictionaries(st.text(), st.text()))
def test_escaped_json_says_the_same(data):
    escaped = ascii_json(json.dumps(data, ensure_ascii=False))
    assert escaped.isascii() and json.loads(escaped) == data


@pytest.mark.parametrize(
    "arguments",
    [
        ["review", EXAMPLES / "submittal.yaml", "--format", "json"],
        [
            "ask",
            "--type",
            "hanger",
            "--set",
            "id=Ü-1 φ",
            "--axial",
            "200",
            "--length",
            "18",
            "--format",
            "json",
        ],
        ["scan", EXAMPLES / "calc-package.pdf", "--format", "json"],
        ["rules", "--format", "json"],
        ["rules", "--facts", "--format", "json"],
        ["schema"],
    ],
)
def test_json_survives_a_windows_code_page(cli, arguments):
    printed = cli(*arguments).out
    assert json.loads(printed.encode().decode("cp437")) == json.loads(printed)
