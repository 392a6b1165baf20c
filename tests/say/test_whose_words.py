import csv
import io
import json
import re
from pathlib import Path

import pytest
import yaml

import reviewer
from reviewer.export.saving import job_bytes
from reviewer.memo.comments import comments_of
from tests.intake.support import read
from tests.say.jobs import GUSSET, REASON, SOUND, WEAK, closing, job, key_of

TWIN = WEAK | {"id": "B-3"}
OWN, REWORDED = "Show the element's cope.", "Please use the larger support weld."
PLAIN = job(WEAK, TWIN, SOUND, GUSSET)


@pytest.fixture(scope="module")
def spoken():
    return job(
        WEAK | {"comments": [closing(WEAK)]},
        TWIN | {"comments": [{"key": key_of(TWIN), "reword": REWORDED}]},
        SOUND | {"comments": [{"add": OWN, "calls_for": "revision"}]},
        GUSSET | {"comments": [{"key": key_of(GUSSET, "ductility-on-peak"), "close": "It costs nothing."}]},
    )


def sections(source, **options):
    memo = reviewer.render_memo(reviewer.review(source), "md", **options).decode().replace("\\", "")
    return {part.partition("\n")[0]: part for part in re.split(r"^#{1,2} ", memo, flags=re.MULTILINE)}


def test_the_memo_alone_gives_the_key_of_every_comment():
    many = [WEAK | {"id": f"B-{n}", "loads": [{"shear": 125 + n, "eccentricity": 0}]} for n in range(7)]
    printed = dict(re.findall(r"(B-\d) \[([\w-]{11})\]", sections(job(*many), brief=True)["Comments"]))
    closed = [joint | {"comments": [{"key": printed[joint["id"]], "close": REASON}]} for joint in many]
    assert reviewer.review(job(*closed)).verdict == "accept_with_comments"


@pytest.mark.parametrize("brief", [True, False])
def test_the_memo_keeps_a_closed_failure_in_sight_and_labels_the_reviewers_words(spoken, brief):
    memo = sections(spoken, brief=brief)
    accepted, comments = memo["Accepted on the reviewer's judgment"], memo["Comments"]
    assert "B-1" in accepted and "1.12" in accepted and f"“{REASON}”" in accepted
    assert (
        "On B-1, a failed check is accepted on the reviewer's judgment"
        in memo["Review of welded connections"]
    )
    assert "“It costs nothing.”" in memo["Closed by the reviewer"]
    assert "B-1" not in comments and "G-1" not in comments
    assert f"in the reviewer's words:** “{REWORDED}”" in comments and "ratio of 1.12" in comments
    assert f"B-2 (sheet 4), in the reviewer's words:** “{OWN}”" in comments


def test_a_lapse_is_told_beside_its_comment():
    heavier = WEAK | {"loads": [{"shear": 140, "eccentricity": 0}], "comments": [closing(WEAK)]}
    comments = sections(job(heavier), brief=True)["Comments"]
    assert "Lapsed on B-1" in comments and REASON in comments


def test_having_a_say_renumbers_nothing(spoken):
    before, after = (
        [(c.number, c.lead.rule) for c in comments_of(reviewer.review(one))] for one in (PLAIN, spoken)
    )
    assert [pair for pair in after if pair[1] != "reviewer"] == before


def test_the_log_says_what_the_reviewer_did(spoken):
    table = reviewer.render_memo(reviewer.review(spoken), "csv").decode("utf-8-sig")
    rows = [row for row in csv.DictReader(io.StringIO(table)) if row["Reviewer's say"]]
    assert [
        (row["Mark"], row["Verdict"], row["Reviewer's say"], row["Reviewer's words"]) for row in rows
    ] == [
        ("B-1", "Accept on the reviewer's judgment", "Accepted on the reviewer's judgment", REASON),
        ("B-3", "Revise", "Reworded", REWORDED),
        ("G-1", "Accept", "Closed by the reviewer", "It costs nothing."),
        ("B-2", "Revise", "Own comment", OWN),
    ]


def test_the_terminal_the_json_and_explain_agree(spoken, cli, tmp_path):
    (path := tmp_path / "job.yaml").write_text(yaml.safe_dump(spoken))
    summary = " ".join(cli("review", path).out.split())
    assert f"Accepted on the reviewer's judgment: “{REASON}”" in summary and key_of(TWIN) in summary
    first = json.loads(cli("review", path, "--format", "json").out)["connections"][0]
    assert (first["verdict"], first["findings"][0]["closed"]) == ("accept_with_comments", REASON)
    assert cli("explain", path, "B-1").out.startswith("B-1: accept with comments")


def test_the_manuals_example_works_on_the_sample(tmp_path):
    root = Path(__file__).parents[2]
    (example,) = re.findall(
        r"```yaml\n(.*?)```", (root / "docs" / "comments.md").read_text("utf-8"), re.DOTALL
    )
    (mine := tmp_path / "mine.yaml").write_text(example, encoding="utf-8")
    review = reviewer.review(reviewer.load(root / "examples" / "submittal.yaml", mine))
    assert review.notices == () and review.connections[1].has_accepted_failure


def test_a_key_from_a_calc_packages_memo_holds_in_its_draft():
    scanned = reviewer.scan(Path(__file__).parents[2] / "examples" / "calc-package.pdf").draft
    saved = read(job_bytes(scanned, "xlsx"))
    one, other = (
        [found.key for c in reviewer.review(source).connections for found in c.findings]
        for source in (scanned, saved)
    )
    assert one and one == other
