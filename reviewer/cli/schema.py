"""weld-reviewer schema"""

import json


def command() -> None:
    """Print the JSON Schema of a YAML or JSON input file, for an editor."""
    from reviewer.api.inputs import input_schema

    # ASCII, so that it survives whatever encoding a Windows shell redirects it in.
    print(json.dumps(input_schema(), indent=1))
