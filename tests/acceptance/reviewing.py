"""Reviewing a case as a program would."""

import json

import reviewer


def printed(case):
    """The JSON output for its connection."""
    (got,) = json.loads(reviewer.review(reviewer.Job(connections=[case.connection])).to_json())["connections"]
    return got
