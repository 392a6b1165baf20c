"""Whole packages in many offices' habits, each beside the input that was typed from it.

Models wrote both with no sight of the reader, which was then mended on them. The firms and jobs are made up.
"""

import re
from functools import cache
from pathlib import Path

import pytest

import reviewer
from tests.scanner.packages.build import confirmed

FOLDER = Path(__file__).parent / "offices"
NAMES = sorted(path.stem for path in FOLDER.glob("*.pdf"))
FIELDS = (
    "type", "design_method", "element.shape", "element.thickness", "support.shape", "support.part",
    "support.thickness", "weld.size", "weld.length", "weld.sides", "calc.D_required", "calc.t_min_element",
    "calc.t_min_support",
)  # fmt: skip
# The slips that the writers put in: the page, what is printed there, and what it should be.
SLIPS = {
    "alterations": [(3, "168", "208"), (4, "24.6", "42.6")],
    "data-hall": [(4, "351.3", "315.3")],
    "detailed-output": [(6, "69", "96")],
    "feed-mill": [(5, "204", "234")],
    "garage": [(4, "135.0", "153.0")],
    "metric": [(6, "505", "565")],
    "narrative": [(7, "13.8", "18.8")],
    "seed-mill": [(6, "2.54", "3.54")],
    "sheets": [(5, "45.2", "54.2"), (7, "54.5", "44.5")],
    "spreadsheet": [(3, "78.0", "87")],
    "title-blocks": [(6, "47.6", "74.6")],
    "workbook": [(4, "2422", "3422")],
}


@cache
def scanned(name):
    return reviewer.scan(FOLDER / f"{name}.pdf")


def facts(connection):
    found = {}
    for field in FIELDS:
        value = connection
        for key in field.split("."):
            value = getattr(value, key, None)
        found[field] = value
    for force in ("shear", "axial"):
        found[force] = max((abs(getattr(load, force) or 0) for load in connection.loads), default=0)
    return {field: value for field, value in found.items() if value}


def page_of(connection):
    return int(re.search(r"\d+", connection.calc.reference)[0])


def alike(value):
    return value if isinstance(value, str) else pytest.approx(value, rel=0.02)


def likeness(typed, draft):
    same = sum(facts(draft).get(field) == alike(value) for field, value in facts(typed).items())
    return same - abs(page_of(typed) - page_of(draft)) / 2


@pytest.mark.parametrize("name", NAMES)
def test_each_joint_has_no_wrong_fact_and_once_confirmed_the_typed_verdict(name):
    typed, draft = reviewer.load(FOLDER / f"{name}.yaml"), confirmed(scanned(name).draft)
    verdicts = {each.id: each.verdict for each in reviewer.review(draft, working=False).connections}
    expected = reviewer.review(typed, working=False).connections
    paired = [max(draft.connections, key=lambda each: likeness(joint, each)) for joint in typed.connections]
    assert sorted(each.id for each in paired) == sorted(verdicts)
    for joint, read, reviewed in zip(typed.connections, paired, expected, strict=True):
        both = facts(joint).keys() & facts(read).keys()
        assert {field: facts(read)[field] for field in both} == {
            field: alike(facts(joint)[field]) for field in both
        }
        assert (joint.id, verdicts[read.id]) == (joint.id, reviewed.verdict)


@pytest.mark.parametrize("name", NAMES)
def test_the_slips_are_found_and_nothing_else_is_called_one(name):
    found, planted = sorted(scanned(name).discrepancies, key=lambda slip: slip.page), SLIPS.get(name, [])
    assert [slip.page for slip in found] == [page for page, _, _ in planted]
    for slip, (_, printed, meant) in zip(found, planted, strict=True):
        assert printed in slip.message and meant in slip.message


@pytest.mark.parametrize("name", NAMES[::5])
def test_no_joint_is_accepted_before_it_is_confirmed(name):
    review = reviewer.review(scanned(name).draft, working=False)
    assert {each.verdict for each in review.connections} <= {"incomplete", "revise"}
