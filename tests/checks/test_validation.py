"""The published values of docs/validation.md."""

import pytest

from validation import williams
from validation.comparison import Comparison, Misprint
from validation.page import PAGE, every_comparison, page, sections


def test_every_published_value_is_reproduced_or_shown_to_be_wrong():
    assert [each for each in every_comparison() if not each.holds] == []


def test_all_of_calleles_rows_are_compared():
    tables = next(each for each in sections() if each.title == "Callele's tables")
    assert len({each.quantity for each in tables.comparisons}) == 108 * 5


def test_the_page_is_current():
    assert PAGE.read_text(encoding="utf-8") == page(), "run: python -m validation"


@pytest.mark.parametrize(
    ("ours", "misprint", "holds"),
    [
        (100.4, None, True),
        (99.4, None, False),
        (200, Misprint(200, ""), True),
        (100, Misprint(200, ""), False),
        (150, Misprint(200, ""), False),
    ],
)
def test_a_comparison_can_fail(ours, misprint, holds):
    assert Comparison("", "100", ours, misprint=misprint).holds == holds


@pytest.mark.parametrize(
    ("confidence", "freedom", "t"), [(0.90, 1, 6.314), (0.95, 10, 2.228), (0.90, 40, 1.684)]
)
def test_students_t_matches_its_tables(confidence, freedom, t):
    assert williams.student_t(confidence, freedom) == pytest.approx(t, abs=5e-4)


def test_19_of_williams_45_models_exceed_the_factor():
    ratios = williams.stress_ratios()
    assert (len(ratios), sum(each > 1.25 for each in ratios)) == (45, 19)
