"""What a comment's key stands for, and so what makes the reviewer's say on it lapse."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from pydantic import BaseModel

from reviewer.model.calc import Calc
from reviewer.model.keys import make_key
from reviewer.model.review import ConnectionReview, Demands, Finding

_SAFE_SIDE = ("conservative", "note")
_FIGURE = re.compile(r"\d+(?:[./]\d+)*")
_QUOTED_PAGE = re.compile(r" Page \d+ reads: “.*”\.")  # it says where a figure is, and is not one


def _plain(value: Any) -> str:
    """The same whether it was typed in inches or millimeters, or has been through JSON."""
    if isinstance(value, BaseModel):
        value = {name: inner for name, inner in vars(value).items() if name not in ("name", "reference")}
    if isinstance(value, dict):
        stated = (f"{name}={_plain(inner)}" for name, inner in sorted(value.items()) if inner is not None)
        return f"({' '.join(stated)})"
    if isinstance(value, list | tuple):
        return f"[{' '.join(map(_plain, value))}]"
    return f"{value + 0.0:.9g}" if type(value) in (int, float) else str(value)


def joint_figures(review: ConnectionReview) -> str:
    """All that is stated of the joint. The names and order of its load cases are no part of that."""
    demands = review.demands or Demands()
    loads = sorted(set(map(_plain, demands.loads)))
    return _plain([review.type, demands.design_method, demands.described, demands.facts, loads])


def _figures(
    findings: Sequence[Finding], review: ConnectionReview, joint: str, calc: Calc | None
) -> Iterator[str]:
    """A message has only the worst load case, so unless it errs on the safe side, the joint counts too."""
    for finding in findings:
        numbers = _FIGURE.findall(_QUOTED_PAGE.sub("", finding.message))
        yield _plain([finding.rule, finding.subject, finding.severity, sorted(set(numbers))])
    if any(finding.severity not in _SAFE_SIDE for finding in findings):
        yield joint
        yield _plain(calc) if any(finding.calc_field for finding in findings) else ""
    if review.governing and any(finding.severity == "fails" for finding in findings):
        yield f"{review.governing.ratio:.2f}"  # other rules can make the same joint worse


def with_keys(findings: Sequence[Finding], review: ConnectionReview, calc: Calc | None) -> list[Finding]:
    """Findings with one cause are one comment, and share its key."""
    by_cause: dict[str, list[Finding]] = {}
    for finding in findings:
        by_cause.setdefault(finding.cause, []).append(finding)
    at_risk = any(finding.severity not in _SAFE_SIDE for finding in findings)
    joint = joint_figures(review) if at_risk else ""
    keys = {
        cause: make_key(review.id, cause, "\n".join(sorted(_figures(comment, review, joint, calc))))
        for cause, comment in by_cause.items()
    }
    return [finding.model_copy(update={"key": keys[finding.cause]}) for finding in findings]
