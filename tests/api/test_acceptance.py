"""Published and worked cases: each one in cases/ must give what is expected of it."""

import pytest

import reviewer
from tests.acceptance.cases import CASES, varied_cases, worked_cases
from tests.acceptance.expectations import unmet
from tests.acceptance.reviewing import printed


@pytest.mark.parametrize("case", [*worked_cases(), *varied_cases()], ids=lambda case: case.name)
def test_case_holds(case):
    got = printed(case)
    assert not unmet(case.wanted, got), got


def test_a_job_built_in_python_with_no_such_type_is_refused():
    job = reviewer.load(CASES / "sound.yaml")
    odd = job.connections[0].model_copy(update={"id": "A", "type": "hangar"})
    with pytest.raises(reviewer.InputError, match="connection A, type: there is no type called hangar"):
        reviewer.review(job.model_copy(update={"connections": (odd,)}))
