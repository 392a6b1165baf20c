"""`-o` and `--graph` lose nobody's file."""

import shutil
from pathlib import Path

import openpyxl
import pytest

EXAMPLES = Path(__file__).parents[2] / "examples"
SUBMITTAL, PACKAGE = EXAMPLES / "submittal.yaml", EXAMPLES / "calc-package.pdf"


def names(folder):
    return sorted(path.name for path in folder.iterdir())


def test_a_second_run_replaces_the_first_in_silence(cli, tmp_path):
    files = [f"memo.{suffix}" for suffix in ("csv", "docx", "html", "json", "md", "pdf", "xlsx")]
    outputs = [part for name in files for part in ("-o", tmp_path / name)]
    cli("review", SUBMITTAL, "--brief", "--date", "2026-01-01", *outputs)
    run = cli("review", SUBMITTAL, "--brief", "--date", "2026-01-02", *outputs)
    assert (run.code, names(tmp_path)) == (0, files) and "kept" not in run.err


def test_a_log_with_replies_is_kept(cli, tmp_path):
    log = tmp_path / "log.xlsx"
    cli("review", SUBMITTAL, "-o", log)
    workbook = openpyxl.load_workbook(log)
    workbook.worksheets[0]["Z5"] = "Revised on sheet 4"
    workbook.save(log)
    run = cli("review", SUBMITTAL, "-o", log, "--format", "json")
    assert run.code == 0 and "log (kept).xlsx" in run.err and "(kept)" not in run.out
    assert (
        openpyxl.load_workbook(tmp_path / "log (kept).xlsx").worksheets[0]["Z5"].value == "Revised on sheet 4"
    )


def test_a_calc_that_is_no_input_is_kept(cli, tmp_path):
    run = cli("review", SUBMITTAL, "--brief", "-o", shutil.copy(PACKAGE, tmp_path))
    kept = tmp_path / "calc-package (kept).pdf"
    assert run.code == 0 and str(kept) in run.err and kept.read_bytes() == PACKAGE.read_bytes()


def test_the_first_releases_output_is_kept(cli, tmp_path):
    released = Path(__file__).parents[1] / "released" / "format-1" / "review.json"
    assert cli("review", SUBMITTAL, "-o", shutil.copy(released, tmp_path)).code == 0
    assert (tmp_path / "review (kept).json").read_bytes() == released.read_bytes()


@pytest.mark.parametrize("suffix", ["dot", "graphml", "json"])
def test_a_graph_replaces_only_a_graph_of_ours(cli, tmp_path, suffix):
    graph = tmp_path / f"trace.{suffix}"
    graph.write_text("theirs")
    first, second = (cli("explain", SUBMITTAL, mark, "--graph", graph) for mark in ("H-1", "G-2"))
    assert "trace (kept)" in first.err and (second.code, second.err) == (0, "")
    assert names(tmp_path) == [f"trace (kept).{suffix}", graph.name]


def test_a_memo_beside_the_packages_is_named_and_not_scanned(cli, tmp_path):
    shutil.copy(PACKAGE, tmp_path)
    first = cli("review", tmp_path, "--brief", "-o", tmp_path / "memo.pdf", "--format", "json")
    second = cli("review", tmp_path, "--format", "json")
    assert first.code == second.code == 0 and second.out.count('"verdict"') == first.out.count('"verdict"')
    assert "memo.pdf: a review's memo or marked copy is not read as a calc package" in second.err
