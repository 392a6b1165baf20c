"""The manual's links lead somewhere, and its examples run."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

import reviewer

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    fenced = re.findall(r"^```(\w*)\n(.*?)^```$", (ROOT / page).read_text(encoding="utf-8"), re.S | re.M)
    return [content for named, content in fenced if named == language]


@pytest.fixture
def clone(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(
        r"\]\((?!https?:)([^)#\s]*)#?([\w-]*)\)", page.read_text(encoding="utf-8")
    ):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings]


@pytest.mark.parametrize("page", ["README.md", "docs/getting-started.md"])
def test_commands_run(cli, clone, page):
    (clone / "job.yaml").write_text(blocks("docs/getting-started.md", "yaml")[0], encoding="utf-8")
    commands = [shlex.split(line)[1:] for block in blocks(page, "") for line in block.splitlines()]
    assert len(commands) >= 4
    for command in commands:
        run = cli(*command)
        assert run.code == 0 and run.out, (command, run.err)


def test_python_example_runs(clone, capsys):
    exec(blocks("docs/api.md", "python")[0], {})
    assert "G-2 revise 1.17" in capsys.readouterr().out
    assert (clone / "memo.pdf").read_bytes().startswith(b"%PDF")


def test_the_readers_examples_run(clone, capsys):
    exec(blocks("docs/scan.md", "python")[0], {})
    assert "carried forward as 78" in capsys.readouterr().out
    (clone / "ours.yaml").write_text(blocks("docs/scan-vocabulary.md", "yaml")[0], encoding="utf-8")
    calc = "Connection G-1: corner gusset\nKite t = 5/8 in.\nZed = 18 in.\nA bead of 1/4 in.\nEdge bump (std)"
    (clone / "calc.txt").write_text(calc, encoding="utf-8")
    (read,) = reviewer.scan("calc.txt", patterns="ours.yaml").draft.connections
    assert (read.element.thickness, read.weld.length, read.weld.size) == (5 / 8, 18, 1 / 4)


def test_every_public_name_is_in_the_api_page():
    page = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    assert [name for name in reviewer.__all__ if f"`{name}" not in page] == ["__version__"]


def test_template_and_rule_examples_work(clone):
    (clone / "memo.typ.j2").write_text(blocks("docs/memo.md", "jinja")[0], encoding="utf-8")
    (clone / "ours.yaml").write_text(blocks("docs/office-rules.md", "yaml")[0], encoding="utf-8")
    review = reviewer.review("examples/submittal.yaml", rules=clone)
    assert review.office_rules == ("ours.yaml",)
    assert re.search(
        rb"/MediaBox ?\[0 0 595\.", reviewer.render_memo(review, "pdf", brief=True, templates=clone)
    )
