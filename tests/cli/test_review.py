import json
import shutil
from pathlib import Path

import pytest

from reviewer.cli import COMMANDS

SUBMITTAL = Path(__file__).parents[2] / "examples" / "submittal.yaml"


def test_summary_gives_each_verdict_and_its_reasons(cli):
    run = cli("review", SUBMITTAL)
    words = " ".join(run.out.split())
    assert run.code == 0
    assert "G-2: revise" in words and "it needs 3.52 sixteenths" in words
    assert "7 reviewed: 1 revise, 1 incomplete, 2 accept with comments, 3 accept." in words


def test_json_is_all_that_is_printed(cli, tmp_path):
    run = cli("review", SUBMITTAL, "--format", "json", "-o", tmp_path / "review.json")
    printed = json.loads(run.out)
    assert printed == json.loads((tmp_path / "review.json").read_text(encoding="utf-8"))
    assert printed["format"] == 1
    assert {"id", "verdict", "decisions", "values", "findings", "questions", "assumptions"} <= set(
        printed["connections"][0]
    )


@pytest.mark.parametrize(
    ("threshold", "code"), [("revise", 0), ("incomplete", 1), ("ACCEPT_WITH_COMMENTS", 1)]
)
def test_fail_on_takes_that_verdict_or_worse(cli, tmp_path, threshold, code):
    (tmp_path / "job.yaml").write_text("connections: [{id: A, type: hanger}]")
    assert cli("review", tmp_path / "job.yaml", "--fail-on", threshold).code == code


def test_bad_input_gives_every_fault_and_writes_nothing(cli, tmp_path):
    job = tmp_path / "job.yaml"
    job.write_text("connections:\n- id: A\n  type: hanger\n  weld: {sise: 1/4}\n  loads: [{axial: 5 in}]\n")
    run = cli("review", job, "-o", tmp_path / "memo.html")
    assert (run.code, run.out) == (2, "")
    assert "line 4" in run.err and "did you mean size?" in run.err and "line 5" in run.err
    assert list(tmp_path.iterdir()) == [job]


def test_an_unknown_kind_of_output_is_refused_before_any_is_written(cli, tmp_path):
    run = cli("review", SUBMITTAL, "-o", tmp_path / "memo.md", "-o", tmp_path / "memo.doc")
    assert run.code == 2 and ".docx" in run.err
    assert not list(tmp_path.iterdir())


def test_a_mark_is_not_taken_for_terminal_markup(cli, tmp_path):
    (tmp_path / "job.yaml").write_text("connections: [{id: '[bold]A[/]:smile:', type: hanger}]")
    assert "[bold]A[/]:smile:" in cli("review", tmp_path / "job.yaml").out


@pytest.mark.parametrize("command", COMMANDS)
def test_each_command_has_help(cli, command):
    assert command in cli("--help").out
    assert "Usage" in cli(command, "--help").out


def test_a_folder_can_be_reviewed_again_beside_its_own_results(cli, tmp_path):
    shutil.copy(SUBMITTAL, tmp_path)
    outputs = [each for name in ("xlsx", "csv", "json") for each in ("-o", tmp_path / f"results.{name}")]
    first, second = (cli("review", tmp_path, *outputs) for _ in range(2))
    assert (second.code, second.out) == (0, first.out)
    assert second.err.count("a review's results are not read") == 3
    assert cli("review", tmp_path / "results.json").code == 2


@pytest.mark.parametrize("name", ["schedule.xlsx", "schedule.csv"])
def test_another_jobs_schedule_is_never_overwritten(cli, tmp_path, name):
    other = Path(shutil.copy(SUBMITTAL.with_name(name), tmp_path))
    run = cli("review", SUBMITTAL, "-o", tmp_path / "memo.md", "-o", other)
    assert run.code == 2 and "holds connections" in run.err
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [SUBMITTAL.with_name(name).read_bytes()]


def test_the_calc_package_and_a_marked_copy_are_never_overwritten(cli, tmp_path):
    package = Path(shutil.copy(SUBMITTAL.with_name("calc-package.pdf"), tmp_path))
    draft, marked = tmp_path / "draft.yaml", tmp_path / "marked.pdf"
    assert cli("scan", package, "--draft", draft, "--annotate", marked).code == 0
    assert "this is the calc package" in cli("review", draft, "-o", package).err
    assert "add --overwrite" in cli("scan", package, "--annotate", marked).err
    assert package.read_bytes() == SUBMITTAL.with_name("calc-package.pdf").read_bytes()


def test_a_saved_drafts_memo_names_the_unread_page(cli, tmp_path):
    cli("scan", SUBMITTAL.with_name("calc-package.pdf"), "--draft", tmp_path / "draft.xlsx")
    cli("review", tmp_path / "draft.xlsx", "--brief", "-o", tmp_path / "memo.html")
    assert "p. 7 could not be read" in (tmp_path / "memo.html").read_text(encoding="utf-8")
