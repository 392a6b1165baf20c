"""docs/input.md says what the program does."""

import re
import runpy

from reviewer.common import limits
from reviewer.fields.catalogue import input_fields
from reviewer.intake.schedule.headings import read_heading
from tests.intake.support import ROOT, one, saved

PAGE = (ROOT / "docs" / "input.md").read_text(encoding="utf-8")


def test_the_tables_of_fields_are_current():
    assert runpy.run_path(str(ROOT / "docs" / "field_tables.py"))["with_tables"](PAGE) == PAGE, (
        "python run.py docs"
    )


def test_every_listed_heading_is_read_as_its_field():
    rows = re.findall(r"^\| `([\w.]+)` \| (.*?) \|", PAGE.partition("## Fields")[2], re.MULTILINE)
    assert [name for name, _ in rows] == list(input_fields())
    assert all(read_heading(heading).name.field is input_fields()[name] for name, heading in rows)


def test_every_limit_is_listed():
    table = PAGE.partition("## Limits")[2].partition("## Fields")[0]
    listed = [
        int(digits.replace(",", "")) * (limits.MEGABYTE if unit else 1)
        for digits, unit in re.findall(r"\| ([\d,]+)( MB)? \|", table)
    ]
    assert listed == [value for name, value in vars(limits).items() if name.isupper() and name != "MEGABYTE"]


def test_the_example_of_a_column_file_reads_an_etabs_table(tmp_path):
    (file := tmp_path / "etabs.yaml").write_text(
        re.findall("```yaml\n(.*?)```", PAGE, re.DOTALL)[1], encoding="utf-8"
    )
    assert len(saved("office-5-etabs.xlsx", columns=file).connections[0].loads) == 24


def test_the_examples_load():
    for language in ("yaml", "csv"):
        found = one(re.search(f"```{language}\n(.*?)```", PAGE, re.DOTALL)[1], f"page.{language}")
        assert (found.design_method, found.weld.length, found.loads[0].moment) == ("LRFD", 26, 154 * 12)
