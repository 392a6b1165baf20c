"""Whether the cases notice a mutant."""

from reviewer.common.problems import InputError
from reviewer.engine.results.office import review_connections
from tests.acceptance.expectations import unmet
from tests.mutation.rebuilding import rebuilt

REFUSED, FAILED, CRASHED = "refused on loading", "failed a case", "stopped a case's review"
_CASES_AT_ONCE = 16  # a review is quicker in company, but the first failure is enough


def failing(rule_base, cases):
    for start in range(0, len(cases), _CASES_AT_ONCE):
        batch = cases[start : start + _CASES_AT_ONCE]
        reviews = review_connections(rule_base, [case.connection for case in batch])
        for case, (_, summary) in zip(batch, reviews, strict=True):
            if unmet(case.wanted, summary.model_dump(mode="json")):
                yield case


def how_noticed(rule_base, mutant, cases):
    """None if it is not."""
    try:
        mutated = rebuilt(rule_base, mutant)
    except InputError:
        return REFUSED
    try:
        return FAILED if any(failing(mutated, cases)) else None
    except Exception:  # the case's own test would fail with it
        return CRASHED
