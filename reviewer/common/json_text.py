"""JSON that survives any redirection."""

import json
import re

_NOT_ASCII = re.compile(r"[^\x00-\x7f]+")


def ascii_json(text: str) -> str:
    """The same JSON, with escapes for all that is not ASCII.

    PowerShell decodes what a program prints by the console's code page, which would garble φ or ≤.
    """
    return _NOT_ASCII.sub(lambda run: json.dumps(run[0])[1:-1], text)
