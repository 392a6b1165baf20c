"""Named shapes, against the closed forms for welds treated as lines."""

import pytest

from reviewer.checks.groups import centroid, named_group, polar_moment, total_length

B, D = 4, 10


@pytest.mark.parametrize(
    ("shape", "length", "middle", "polar"),
    [
        ("line", D, (0, D / 2), D**3 / 12),
        ("parallel", 2 * D, (B / 2, D / 2), D * (3 * B**2 + D**2) / 6),
        ("box", 2 * (B + D), (B / 2, D / 2), (B + D) ** 3 / 6),
        (
            "C",
            2 * B + D,
            (B**2 / (2 * B + D), D / 2),
            (8 * B**3 + 6 * B * D**2 + D**3) / 12 - B**4 / (2 * B + D),
        ),
        (
            "L",
            B + D,
            (B**2 / (2 * (B + D)), D - D**2 / (2 * (B + D))),
            ((B + D) ** 4 - 6 * B**2 * D**2) / (12 * (B + D)),
        ),
    ],
)
def test_section_properties(shape, length, middle, polar):
    lines = named_group(shape, D, leg=B, spacing=B)
    assert (total_length(lines), *centroid(lines), polar_moment(lines)) == pytest.approx(
        (length, *middle, polar)
    )


def test_an_end_weld_is_centered_across_the_top():
    assert named_group("parallel", 10, spacing=6, end_weld=4)[2:] == ((1, 10, 5, 10),)


def test_a_leg_of_zero_leaves_one_line():
    assert named_group("C", 10, leg=0) == named_group("line", 10)
