"""Review welded steel connections to AISC practice.

The names in `__all__` are the public API, and keep working in every later release. Every module below
this one is private.
"""

from importlib import import_module

TYPE_CHECKING = False  # importing typing for it would take longer than all else here

__version__ = "0.1.0"

if TYPE_CHECKING:
    from typing import Any

    from reviewer.api.ask import ask
    from reviewer.api.explain import Explanation, explain
    from reviewer.api.review import review
    from reviewer.api.rules import RuleInfo, list_rules
    from reviewer.api.scan import annotate, scan
    from reviewer.api.write import render_memo, write_memo
    from reviewer.checks.icr import ConvergenceError, WeldGroupResult, solve_weld_group, solve_weld_groups
    from reviewer.checks.spatial import ElasticGroupResult, solve_elastic_group
    from reviewer.common.problems import InputError, Problem
    from reviewer.intake.loading import load, parse
    from reviewer.model.advice import Advice
    from reviewer.model.job import Job
    from reviewer.model.review import ConnectionReview, Finding, Review
    from reviewer.model.scan import Scan

__all__ = [
    "Advice",
    "ConnectionReview",
    "ConvergenceError",
    "ElasticGroupResult",
    "Explanation",
    "Finding",
    "InputError",
    "Job",
    "Problem",
    "Review",
    "RuleInfo",
    "Scan",
    "WeldGroupResult",
    "__version__",
    "annotate",
    "ask",
    "explain",
    "list_rules",
    "load",
    "parse",
    "render_memo",
    "review",
    "scan",
    "solve_elastic_group",
    "solve_weld_group",
    "solve_weld_groups",
    "write_memo",
]

# Each name is imported on first use, so that a command pays only for what it needs.
_HOMES = {
    "api.ask": ("ask",),
    "api.explain": ("Explanation", "explain"),
    "model.advice": ("Advice",),
    "api.rules": ("RuleInfo", "list_rules"),
    "checks.icr": ("ConvergenceError", "WeldGroupResult", "solve_weld_group", "solve_weld_groups"),
    "checks.spatial": ("ElasticGroupResult", "solve_elastic_group"),
    "intake.loading": ("load", "parse"),
    "model.job": ("Job",),
    "common.problems": ("InputError", "Problem"),
    "model.review": ("ConnectionReview", "Finding", "Review"),
    "model.scan": ("Scan",),
    "api.write": ("render_memo", "write_memo"),
    "api.review": ("review",),
    "api.scan": ("annotate", "scan"),
}


def __getattr__(name: str) -> "Any":
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"reviewer.{module}"), name)
    raise AttributeError(f"module 'reviewer' has no attribute {name!r}")


def __dir__() -> list[str]:
    return list(__all__)
