"""The example package from end to end: scan, draft, marked copy, review and memo."""

import json
import re
import shutil

import numpy as np
import pypdfium2
import pytest
import yaml
from pypdf import PdfReader

import reviewer
from tests.scanner.packages.build import EXAMPLE, kinds_by_page, scan_text, typeset

HITS = {
    3: ["ductility_factor"],
    4: ["ductility_factor"],
    5: ["ductility_factor_declined"],
    6: ["capacity_weld", "eq_9_3"],
}


@pytest.fixture(scope="module")
def scan():
    return reviewer.scan(EXAMPLE)


def test_json_holds_the_hits_and_unread_pages_are_also_warned_of(cli):
    run = cli("scan", EXAMPLE, "--format", "json")
    printed = json.loads(run.out)
    assert (run.code, printed["format"]) == (0, 1)
    assert [(hit["page"], hit["kind"]) for hit in printed["hits"]] == [
        (page, kind) for page, found in HITS.items() for kind in found
    ]
    assert printed["unread"] == [{"page": 7, "reason": "no_text"}]
    assert "NOT READ" in run.err
    assert str(EXAMPLE.parent) not in run.out


def test_the_example_is_built_from_its_source(scan, tmp_path):
    (path := tmp_path / "fresh.pdf").write_bytes(typeset(EXAMPLE.with_suffix(".typ").read_text("utf-8")))
    assert [hit.text for hit in reviewer.scan(path).hits] == [hit.text for hit in scan.hits]
    assert kinds_by_page(scan) == HITS


def test_the_rules_speak_on_the_pages(cli, scan):
    raised = {(remark.page, remark.rule) for remark in scan.remarks}
    assert {(3, "half-force-on-full-length"), (3, "ductility-on-peak")} <= raised
    printed = cli("scan", EXAMPLE).out
    assert re.search(r"p\. 4: .*shear only", printed)
    assert "p. 5: need the Whitmore geometry" in printed
    assert "ARITHMETIC DIFFERS: 6.19(4)/65 ksi = 0.381, and 0.318 is printed." in printed


def test_a_hardly_read_connection_gets_one_line_of_questions(cli, tmp_path):
    (path := tmp_path / "calc.txt").write_text("Weld ductility factor = 1.25", encoding="utf-8")
    printed = cli("scan", path).out
    assert re.search(r"too little was read.*\n.*weld\.size", printed)
    assert "p. 1: need" not in printed


@pytest.mark.parametrize("name", ["draft.yaml", "draft.xlsx"])
def test_a_draft_loads_back_with_its_pages(cli, scan, tmp_path, name):
    assert cli("scan", EXAMPLE, "--draft", tmp_path / name).code == 0
    connections = reviewer.load(tmp_path / name).connections
    assert [each.scanned for each in connections] == [each.scanned for each in scan.draft.connections]
    gusset, brace = connections[:2]
    assert (gusset.loads[0].moment, gusset.weld.size, gusset.support.shape) == (1850, 3 / 16, "W21x83")
    assert {each.field: each.page for each in gusset.scanned.readings}["loads.moment"] == 2
    assert (brace.support, brace.weld.electrode) == (None, None)


def test_a_draft_that_exists_is_kept_unless_told(cli, tmp_path):
    (draft := tmp_path / "draft.yaml").write_text("mine", encoding="utf-8")
    run = cli("scan", EXAMPLE, "--draft", draft)
    assert (run.code, draft.read_text("utf-8")) == (2, "mine")
    assert cli("scan", EXAMPLE, "--draft", draft, "--overwrite").code == 0
    assert len(reviewer.load(draft).connections) == 4


def test_what_was_read_by_machine_cannot_be_accepted_until_it_is_confirmed():
    # 2(1.392)(3)(14) = 117 kips against 110, and 3/16 in. is the minimum for a 1/2 in. plate.
    draft = scan_text(
        "Connection B-1: brace plate\nLRFD\nPlate: A36, tp = 1/2 in.\nWeld length = 14 in.\nVu = 110 kips\n"
        "Use 3/16 in. fillet welds on both sides.\nThe weld ductility factor is not used."
    ).draft
    (unconfirmed,) = reviewer.review(draft).connections
    assert unconfirmed.verdict == "incomplete"
    assert [each.fact for each in unconfirmed.questions] == ["scanned.confirmed"]
    (connection,) = draft.connections
    confirmed = connection.model_copy(
        update={"scanned": connection.scanned.model_copy(update={"confirmed": True})}
    )
    assert reviewer.review(draft.model_copy(update={"connections": (confirmed,)})).verdict == "accept"


def test_the_draft_is_completed_and_the_memo_cites_the_pages(cli, tmp_path):
    draft, memo = tmp_path / "draft.yaml", tmp_path / "memo.md"
    cli("scan", EXAMPLE, "--draft", draft)
    assert cli("review", draft, "-o", memo).code == 0
    unconfirmed = memo.read_text("utf-8")

    job = yaml.safe_load(draft.read_text("utf-8"))
    job["connections"][2]["facts"] = {"whitmore_engages_interface": True}
    for connection in job["connections"]:
        connection["scanned"]["confirmed"] = True
    draft.write_text(yaml.safe_dump(job), encoding="utf-8")
    reviews = reviewer.review(draft).connections
    assert [each.questions for each in reviews] == [()] * 4
    assert (reviews[0].verdict, reviews[0].values["D_required"]) == ("revise", pytest.approx(3.52, abs=0.01))

    assert cli("review", draft, "-o", memo).code == 0
    text = " ".join(memo.read_text("utf-8").split())
    assert all(f"p. {page}" in text for page in (2, 3, 4, 5, 6))
    assert "calc-package.pdf" in text
    assert unconfirmed.count("by machine") > text.count("by machine")


def test_a_memo_made_straight_from_the_draft_names_the_unread_page(scan, tmp_path):
    reviewer.write_memo(reviewer.review(scan.draft), tmp_path / "memo.md")
    assert "p. 7 could not be read" in (tmp_path / "memo.md").read_text("utf-8")


def rendered(path, page):
    with pypdfium2.PdfDocument(path) as pdf:
        return pdf[page - 1].render(rev_byteorder=True).to_numpy()[:, :, :3].astype(int)


def test_the_marked_copy_has_standard_highlights_over_the_passages(cli, tmp_path):
    original, marked = EXAMPLE.read_bytes(), tmp_path / "marked.pdf"
    assert cli("scan", EXAMPLE, "--annotate", marked).code == 0
    assert EXAMPLE.read_bytes() == original
    pages = [[each.get_object() for each in page.annotations or ()] for page in PdfReader(marked).pages]
    assert [[each["/Subtype"] for each in page] for page in pages] == [
        ["/Text"], [], ["/Highlight"], ["/Highlight"], ["/Highlight"], ["/Highlight"] * 2, ["/Text"],
    ]  # fmt: skip
    assert "shear only" in pages[3][0]["/Contents"]
    assert "NOT READ" in pages[0][0]["/Contents"]
    assert "NOT READ" in pages[6][0]["/Contents"]

    rows, columns = np.nonzero((rendered(marked, 5) != rendered(EXAMPLE, 5)).any(axis=2))
    with pypdfium2.PdfDocument(EXAMPLE) as pdf:
        box = columns.min(), 792 - rows.max(), columns.max(), 792 - rows.min()
        covered = pdf[4].get_textpage().get_text_bounded(*map(float, box))
    assert covered == "The weld ductility factor is not used, since the load is concentric."


def test_the_package_is_never_overwritten(cli, tmp_path):
    path = shutil.copy(EXAMPLE, tmp_path)
    run = cli("scan", path, "--annotate", path)
    assert (run.code, "never overwritten" in run.err) == (2, True)
    assert (tmp_path / EXAMPLE.name).read_bytes() == EXAMPLE.read_bytes()


def test_only_the_pdf_that_was_scanned_is_annotated(cli, scan, tmp_path):
    (other := tmp_path / "other.pdf").write_bytes(typeset("Other"))
    with pytest.raises(reviewer.InputError, match="not the one that was scanned"):
        reviewer.annotate(scan, other, tmp_path / "marked.pdf")
    (text := tmp_path / "calc.txt").write_text("Weld", encoding="utf-8")
    assert "only a PDF can be annotated" in cli("scan", text, "--annotate", tmp_path / "marked.pdf").err
    assert not (tmp_path / "marked.pdf").exists()
