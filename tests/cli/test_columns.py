import json

from tests.intake.support import SCHEDULES

RISA = SCHEDULES / "office-6-risa.csv"
FILE = "format: 1\ncolumns:\n  Member Label: Mark\n  Axial: ignore\n  y Shear: Shear\n  z-z Moment: Moment\n"


def test_an_option_adds_to_the_offices_file_and_the_memo_says_what_was_meant(cli, tmp_path):
    (tmp_path / "columns.yaml").write_text(FILE, encoding="utf-8")
    told = ("--columns", tmp_path / "columns.yaml", "--column", "Axial=Axial force, compression positive")
    run = cli(
        "review", RISA, *told, "--design-method", "LRFD", "--format", "json", "-o", tmp_path / "memo.md"
    )
    assert run.code == 0
    assert [each["id"] for each in json.loads(run.out)["connections"]] == ["M1", "M2"]
    for shown in (run.err, (tmp_path / "memo.md").read_text(encoding="utf-8")):
        assert "is Axial force, in kips, compression positive" in shown


def test_an_option_with_no_meaning_is_refused(cli):
    run = cli("review", RISA, "--column", "Axial")
    assert (run.code, "expected a heading and its meaning" in run.err) == (2, True)
