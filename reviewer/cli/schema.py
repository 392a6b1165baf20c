"""weld-reviewer schema"""

import json

from reviewer.cli.console import print_json


def command() -> None:
    """Print the JSON Schema of a YAML or JSON input file, for an editor."""
    from reviewer.api.inputs import input_schema

    print_json(json.dumps(input_schema(), indent=1))
