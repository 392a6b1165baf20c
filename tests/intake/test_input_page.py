"""docs/input.md says what the program does."""

import re

from reviewer.common import limits
from reviewer.fields.catalogue import input_fields
from reviewer.intake.schedule.headings import read_heading, written_heading
from tests.intake.support import ROOT, one

PAGE = (ROOT / "docs" / "input.md").read_text(encoding="utf-8")


def test_every_field_is_listed_with_its_heading_and_choices():
    rows = re.findall(r"^\| `([\w.]+)` \| (.*?) \| (.*?) \|", PAGE.partition("## Fields")[2], re.MULTILINE)
    assert [name for name, _, _ in rows] == list(input_fields())
    for name, heading, takes in rows:
        field = input_fields()[name]
        # Saved workbooks have these headings, so each must still be read if a field's title changes.
        assert read_heading(heading).name.field is field
        assert heading == written_heading(field)
        assert re.findall("`(.*?)`", takes) == [str(each) for each in field.choices]


def test_every_limit_is_listed():
    table = PAGE.partition("## Limits")[2].partition("## Fields")[0]
    listed = [
        int(digits.replace(",", "")) * (limits.MEGABYTE if unit else 1)
        for digits, unit in re.findall(r"\| ([\d,]+)( MB)? \|", table)
    ]
    assert listed == [value for name, value in vars(limits).items() if name.isupper() and name != "MEGABYTE"]


def test_the_examples_load():
    for language in ("yaml", "csv"):
        found = one(re.search(f"```{language}\n(.*?)```", PAGE, re.DOTALL)[1], f"page.{language}")
        assert (found.design_method, found.weld.length, found.loads[0].moment) == ("LRFD", 26, 154 * 12)
