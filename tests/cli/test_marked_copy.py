"""`review --annotate`, on the example package, which has four faults."""

import json
import shutil
from pathlib import Path

import pytest
from pypdf import PdfReader

import reviewer
from tests.scanner.packages.build import typeset

EXAMPLES = Path(__file__).parents[2] / "examples"
PACKAGE = EXAMPLES / "mezzanine-calcs.pdf"


def comments(path):
    return {
        number: " ".join(mark.get_object()["/Contents"] for mark in page.get("/Annots", ()))
        for number, page in enumerate(PdfReader(path).pages, 1)
    }


def test_one_command_gives_the_memo_and_a_copy_with_each_fault_on_its_page(cli, tmp_path):
    marked, memo = tmp_path / "marked.pdf", tmp_path / "memo.md"
    assert cli("review", PACKAGE, "--annotate", marked, "-o", memo).code == 0
    faults = {3: "ductility factor is missing", 4: "carried forward as 78", 5: "35.8", 6: "takes Eq. 9-3"}
    on_page, text = comments(marked), memo.read_text(encoding="utf-8")
    assert not on_page[2]
    for page, fault in faults.items():
        assert fault in on_page[page] and fault in text
    assert "which may be the cause" in text and "no single known slip" not in text


def test_a_second_run_on_the_folder_passes_over_the_marked_copy(cli, tmp_path):
    shutil.copy(PACKAGE, tmp_path)
    cli("review", tmp_path, "--annotate", tmp_path / "marked.pdf")
    run = cli("review", tmp_path, "--format", "json")
    assert len(json.loads(run.out)["connections"]) == 5 and "marked copy is not read" in run.err


def test_someone_elses_file_is_kept_and_the_package_is_never_replaced(cli, tmp_path):
    package, other = Path(shutil.copy(PACKAGE, tmp_path)), tmp_path / "marked.pdf"
    other.write_bytes(b"theirs")
    assert cli("review", package, "--annotate", other).code == 0
    assert (tmp_path / "marked (kept).pdf").read_bytes() == b"theirs"
    assert cli("review", package, "--annotate", package).code == 2
    assert package.read_bytes() == PACKAGE.read_bytes()


@pytest.mark.parametrize(
    ("files", "said"),
    [
        ([EXAMPLES / "submittal.yaml"], "none were read"),
        ([PACKAGE, EXAMPLES / "calc-package.pdf"], "2 were read"),
        ([PACKAGE, "-o", "marked.pdf"], "for both"),
    ],
)
def test_it_takes_one_package_and_a_name_of_its_own(cli, tmp_path, monkeypatch, files, said):
    monkeypatch.chdir(tmp_path)
    run = cli("review", *files, "--annotate", "marked.pdf")
    assert (run.code, said in run.err, list(tmp_path.iterdir())) == (2, True, [])


def test_the_example_is_its_source_typeset(tmp_path):
    (fresh := tmp_path / "fresh.pdf").write_bytes(
        typeset(PACKAGE.with_suffix(".typ").read_text(encoding="utf-8"))
    )

    assert [page.extract_text() for page in PdfReader(fresh).pages] == [
        page.extract_text() for page in PdfReader(PACKAGE).pages
    ]


def test_progress_names_each_page_once_and_in_order():
    told = []
    reviewer.scan(PACKAGE, progress=lambda *pair: told.append(pair))
    assert told == [(page, 6) for page in range(1, 7)]
