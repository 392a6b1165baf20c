"""What a case may expect of a connection's review, as the JSON output has it."""

import pytest


def _raised(got):
    return {finding["rule"]: finding for finding in got["findings"]}


def _asked(got):
    return {question["fact"] for question in got["questions"]}


def _has_severities(wanted, got):
    found = {(finding["rule"], finding["severity"]) for finding in got["findings"]}
    return {pair for pair in found if pair[0] in wanted} == set(wanted.items())


def _is_worded(finding):
    """One of its sentences could be said, and no placeholder is left."""
    text = finding["message"] + (finding["request"] or "")
    return finding["message"] != f"{finding['title']}." and not set("{}$_") & set(text)


def _lists(side):
    return lambda phrases, got: all(any(phrase in line for line in got[side]) for phrase in phrases)


def _assumes(wanted, got):
    return wanted.items() <= {assumed["fact"]: assumed["value"] for assumed in got["assumptions"]}.items()


_TESTS = {
    "verdict": lambda wanted, got: got["verdict"] in ([wanted] if isinstance(wanted, str) else wanted),
    "decisions": lambda wanted, got: wanted.items() <= got["decisions"].items(),
    "no_values": lambda names, got: got["values"].keys().isdisjoint(names),
    "governing_ratio": lambda ratio, got: (
        (got["governing"] or {}).get("ratio") == pytest.approx(ratio, rel=0.01)
    ),
    "findings": lambda rules, got: set(rules) <= _raised(got).keys(),
    "absent": lambda rules, got: _raised(got).keys().isdisjoint(rules),
    "severities": _has_severities,
    "no_severity": lambda barred, got: all(found["severity"] not in barred for found in got["findings"]),
    "worded": lambda rules, got: all(
        rule in _raised(got) and _is_worded(_raised(got)[rule]) for rule in rules
    ),
    "questions": lambda facts, got: set(facts) <= _asked(got),
    "assumed": _assumes,
    "checked": _lists("checked"),
    "not_checked": _lists("not_checked"),
    "not_arising": _lists("not_arising"),
}


def unmet(wanted, got):
    """The expectations that fail. A key that is no expectation raises KeyError."""
    failed = {
        key: expected
        for key, expected in wanted.items()
        if key not in ("values", "tolerance") and not _TESTS[key](expected, got)
    }
    values = wanted.get("values", {})
    if {key: got["values"].get(key) for key in values} != pytest.approx(
        values, rel=wanted.get("tolerance", 0.01)
    ):
        failed["values"] = values
    return failed
