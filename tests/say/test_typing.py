import datetime
import io

import openpyxl
import pytest
import yaml

import reviewer
from reviewer.api import say
from reviewer.export.saving import job_bytes
from reviewer.export.template import template_bytes
from reviewer.memo.results import results_bytes
from reviewer.model.keys import read_key
from tests.intake.support import csv_text, read, refusal, workbook
from tests.say.jobs import GUSSET, REASON, SOUND, WEAK, closing, job, key_of

KEY = "VQ6-HTD-XMW"  # of WEAK's failure
HEADINGS = [
    "Mark",
    "Type",
    "Design method",
    "Plate thickness",
    "Plate grade",
    "Weld size",
    "Weld length",
    "Sides",
]
HEADINGS += ["Load case", "Shear", "Eccentricity"]
ROW = ["B-1", "bracket", "LRFD", "3/4", "A572-50", "1/4", 10, 2, "Gravity", 125, 0]


def with_sheet(*rows, headings=("Mark", "Comment key", "Closed because")):
    return workbook([HEADINGS, ROW], Mine=[headings, *rows])


def in_yaml(*says):
    return yaml.safe_dump(job(WEAK | {"comments": list(says)}))


def verdict(content, name=None):
    return reviewer.review(read(content, name)).verdict


def test_every_wrong_symbol_and_every_swap_is_caught():
    symbols = KEY.replace("-", "")
    typos = {
        symbols[:n] + other + symbols[n + 1 :] for n in range(9) for other in "ABCDEFGHJKMNPQRTVWXZ0346789"
    }
    typos |= {
        symbols[:a] + symbols[b] + symbols[a + 1 : b] + symbols[a] + symbols[b + 1 :]
        for a in range(9)
        for b in range(a + 1, 9)
    }
    typos |= {symbols[:n] + symbols[n + 1 :] for n in range(9)}
    assert [typo for typo in typos if read_key(typo)] == [symbols]


@pytest.mark.parametrize(
    "typed", [KEY.lower(), f"[{KEY}]", KEY.replace("-", ""), "Key: VQ6–HTD‑XMW", "vq6 htd xmw "]
)
def test_a_key_may_be_copied_as_it_comes(typed):
    assert verdict(with_sheet(["b-1", typed, REASON])) == "accept_with_comments"


def test_the_columns_may_stand_beside_the_connection_and_be_filled_down():
    second = [*ROW[:8], "Snow", 40, 0]
    key = key_of(WEAK | {"loads": [*WEAK["loads"], {"shear": 40, "eccentricity": 0}]})
    rows = [
        [*HEADINGS, "Comment key", "Closed because", "Reworded as"],
        [*ROW, key, REASON, "-"],
        [*second, key, REASON],
    ]
    loaded = read(csv_text(rows))
    assert len(loaded.connections[0].comments) == 1
    assert reviewer.review(loaded).verdict == "accept_with_comments"


def test_the_say_may_be_kept_in_a_file_of_its_own(tmp_path):
    (tmp_path / "a-mine.csv").write_text(
        csv_text([["Mark", "Comment key", "Closed because"], ["B-1", KEY, REASON]])
    )
    (tmp_path / "b-theirs.xlsx").write_bytes(workbook([HEADINGS, ROW]))
    assert reviewer.review(tmp_path).verdict == "accept_with_comments"


@pytest.mark.parametrize(
    ("row", "cell", "said"),
    [
        (["B-1", "VQ6-HDT-XMW", REASON], "B2", "is mistyped"),
        (["B-1", 1, REASON], "B2", "expected the comment's key"),
        (["B-1", "weld-overstressed", REASON], "B2", "expected the comment's key"),
        (["B-1", "Q1", REASON], "B2", "a question cannot be closed"),
        (["B-1", None, REASON], "B2", "say which comment is meant"),
        (["B-1", KEY, "no"], "C2", "expected the reason"),
        (["B-1", KEY, "X"], "C2", "expected the reason"),
        (["B-1", KEY, 0], "C2", "expected the reason"),
        (["B-11", KEY, REASON], "A2", "did you mean B-1?"),
    ],
)
def test_a_slip_is_refused_at_its_cell(row, cell, said):
    refused = refusal(with_sheet(row))
    assert f"sheet Mine, cell {cell}" in refused and said in refused


def test_two_reasons_for_one_comment_are_refused():
    assert "given twice" in refusal(with_sheet(["B-1", KEY, REASON], ["B-1", KEY, "Another reason"]))
    assert "given twice" in refusal(in_yaml(closing(WEAK), {"key": KEY, "withdrawn": True}), "job.yaml")


def test_a_dash_or_an_empty_reason_closes_nothing():
    assert verdict(with_sheet(["B-1", KEY, "n/a"])) == "revise"
    loaded = read(in_yaml({"key": KEY, "close": ""}), "job.yaml")
    assert reviewer.review(loaded).verdict == "revise" and "nothing is said" in loaded.notices[0].message


@pytest.mark.parametrize("fmt", ["yaml", "json", "xlsx"])
def test_a_job_is_saved_whole(fmt):
    loaded = reviewer.parse(
        job(
            WEAK
            | {"comments": [closing(WEAK), {"add": "=1+1, «so» # it's: {odd}", "calls_for": "revision"}]},
            SOUND
            | {
                "units": "SI",
                "element": {"thickness": 20},
                "weld": {"size": 6, "length": 250},
                "comments": [{"add": "Mark"}],
            },
            GUSSET
            | {
                "comments": [
                    {"key": key_of(GUSSET, "ductility-on-peak"), "reword": "Use the average."},
                    {"key": KEY, "withdrawn": True},
                ]
            },
        )
    )
    again = read(job_bytes(loaded, fmt), f"job.{fmt}")
    assert (again.connections, again.notices) == (loaded.connections, ())
    assert reviewer.review(again).connections[0].has_accepted_failure


def test_the_template_has_the_sheet_ready():
    book = openpyxl.load_workbook(io.BytesIO(template_bytes("xlsx")))
    book["Reviewer's say"].append(["Example-2", None, None, None, "Show the cope."])
    book.save(content := io.BytesIO())
    loaded = read(content.getvalue())
    assert [len(connection.comments) for connection in loaded.connections] == [0, 1, 0, 0]


def test_the_sheet_in_the_results_is_filled_in_and_copied_into_the_schedule():
    first = reviewer.review(job(WEAK, GUSSET))
    results = openpyxl.load_workbook(
        io.BytesIO(results_bytes(first, "xlsx", date=datetime.date(2026, 12, 1)))
    )
    headings, *rows = map(list, results["Reviewer's say"].values)
    rows[0][headings.index("Closed because")] = REASON
    loaded = read(with_sheet(*rows, headings=headings))
    assert len(rows) > 1 and loaded.notices == ()
    assert reviewer.review(loaded).verdict == "accept_with_comments"


def test_the_pages_functions_check_replace_and_withdraw():
    (plain,) = reviewer.parse(job(WEAK)).connections
    spoken = say.closed(
        say.reworded(say.with_own_comment(plain, "Show the cope."), KEY, "Use 5/16."), KEY, REASON
    )
    review = reviewer.review(reviewer.Job(connections=(spoken,)))
    failure, own = review.connections[0].findings
    assert (failure.closed, failure.reworded, own.message) == (REASON, None, "Show the cope.")
    assert say.withdrawn(say.withdrawn(spoken, KEY), own.key) == plain
    reopened = reviewer.Job(connections=(say.withdrawn(plain, KEY, review),))
    assert reviewer.review(reopened, since=review).verdict == "revise"
    with pytest.raises(reviewer.InputError, match="empty"):
        say.closed(plain, KEY, " ")
