"""Only our own unedited output is replaced."""

import csv
import errno
import io
import json
import shutil
import zipfile
from pathlib import Path

import docx
import networkx as nx
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from markdown_it import MarkdownIt
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import Text

import reviewer
from reviewer.api.explain import graph_bytes
from reviewer.common.saving import write_output
from reviewer.common.stamps import is_unedited, stamped

JOB = {"connections": [{"id": "H-1", "type": "hanger", "weld": {"size": 0.25, "length": 18}}]}
MEMOS = ("pdf", "docx", "html", "md", "xlsx", "csv", "json")
GRAPHS = ("dot", "gv", "graphml")


@pytest.fixture(scope="module")
def outputs():
    review, graph = reviewer.review(JOB), reviewer.explain(JOB, "H-1").graph
    return {name: reviewer.render_memo(review, name, brief=True) for name in MEMOS} | {
        name: graph_bytes(graph, Path(f"trace.{name}")) for name in GRAPHS
    }


def edit(path):
    """As the format's usual editor would."""
    if path.suffix == ".pdf":
        writer = PdfWriter(io.BytesIO(path.read_bytes()), incremental=True)
        writer.add_annotation(0, Text(rect=(50, 50, 80, 80), text="Agreed"))
        writer.write(path)
    elif path.suffix == ".docx":
        document = docx.Document(path)
        document.add_paragraph("Agreed")
        document.save(path)
    elif path.suffix == ".xlsx":
        workbook = openpyxl.load_workbook(path)
        workbook.worksheets[0]["Z2"] = "Agreed"
        workbook.save(path)
    else:
        path.write_bytes(path.read_bytes().replace(b"hanger", b"Hanger", 1).replace(b"H-1", b"H-2", 1))


def names(folder):
    return sorted(path.name for path in folder.iterdir())


def rows_of(content):
    return list(csv.reader(io.StringIO(content.decode("utf-8-sig"), newline="")))


@pytest.mark.parametrize("suffix", MEMOS + GRAPHS)
def test_our_own_output_is_replaced_wherever_it_was_copied(tmp_path, outputs, suffix):
    write_output(tmp_path / f"first.{suffix}", outputs[suffix])
    (tmp_path / "elsewhere").mkdir()
    copy = shutil.copyfile(tmp_path / f"first.{suffix}", tmp_path / "elsewhere" / f"COPY.{suffix.upper()}")
    assert write_output(copy, b"new") is None
    assert names(copy.parent) == [copy.name] and copy.read_bytes().startswith(b"new")


@pytest.mark.parametrize("suffix", MEMOS + GRAPHS)
def test_an_edited_output_is_kept_each_time(tmp_path, outputs, suffix):
    path = tmp_path / f"memo.{suffix}"
    write_output(path, outputs[suffix])
    for name in (f"memo (kept).{suffix}", f"memo (kept 2).{suffix}"):
        edit(path)
        edited = path.read_bytes()
        assert write_output(path, outputs[suffix]) == tmp_path / name
        assert (tmp_path / name).read_bytes() == edited != path.read_bytes()
    assert len(names(tmp_path)) == 3


@pytest.mark.parametrize("suffix", MEMOS + GRAPHS)
def test_a_change_to_any_byte_shows(outputs, suffix):
    content = stamped(outputs[suffix], suffix)
    size = len(content)
    for at in {*range(0, size, size // 40), *range(size - 90, size)}:
        assert not is_unedited(content[:at] + bytes([content[at] ^ 1]) + content[at + 1 :], suffix)
    assert not is_unedited(content + b"Agreed\n", suffix) and not is_unedited(content[:-1], suffix)


def test_no_reader_sees_the_stamp(outputs):
    marked = {suffix: stamped(content, suffix) for suffix, content in outputs.items()}
    assert json.loads(marked["json"]) == json.loads(reviewer.review(JOB).to_json())
    assert "Review of welded" in PdfReader(io.BytesIO(marked["pdf"]), strict=True).pages[0].extract_text()
    assert marked["pdf"].rstrip().endswith(b"%%EOF")
    for suffix in ("docx", "xlsx"):
        archive = zipfile.ZipFile(io.BytesIO(marked[suffix]))
        assert archive.testzip() is None and marked[suffix].endswith(archive.comment) and archive.comment
    assert len(nx.read_graphml(io.BytesIO(marked["graphml"]))) == len(reviewer.explain(JOB, "H-1").graph)
    assert MarkdownIt().render(stamped(b"The last words", "md").decode()) == "<p>The last words</p>\n"


@given(st.lists(st.lists(st.text('ab1,;"\r\n φ', max_size=5), min_size=2, max_size=4), max_size=30))
def test_a_stamped_csv_has_the_same_cells(rows):
    rows = [[f"Heading {number}" for number in range(21)], *rows]
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    plain = text.getvalue().encode("utf-8-sig")
    marked = stamped(plain, "csv")
    assert rows_of(marked) == rows and is_unedited(marked, "csv") and not is_unedited(plain, "csv")


@pytest.mark.parametrize(
    "content", [b"a,b\r\n1,2\r\n", b"%PDF-1.4", b"PK\5\6" + bytes(18), b"\xff\xfe{\0}\0"]
)
@pytest.mark.parametrize("suffix", MEMOS + GRAPHS)
def test_any_other_file_is_kept(tmp_path, outputs, suffix, content):
    path = tmp_path / f"theirs.{suffix}"
    path.write_bytes(content)
    assert write_output(path, outputs[suffix]).read_bytes() == content


def test_an_empty_file_that_a_script_reserved_is_replaced(tmp_path):
    (tmp_path / "out.json").touch()
    assert write_output(tmp_path / "out.json", b"{}") is None and names(tmp_path) == ["out.json"]


def test_a_file_with_the_longest_name_can_be_kept(tmp_path):
    path = tmp_path / ("é" * 125 + ".json")
    path.write_text("theirs")
    assert write_output(path, b"{}").read_text() == "theirs"


@pytest.mark.parametrize(
    ("step", "error", "words"),
    [
        ("write_bytes", OSError(errno.ENOSPC, "No space left on device"), "the disk is full"),
        ("rename", PermissionError(errno.EACCES, "In use"), "open in Word"),
        ("replace", OSError(errno.EIO, "Input/output error"), "Input/output error"),
    ],
)
def test_a_failure_leaves_the_folder_as_it_was(tmp_path, monkeypatch, step, error, words):
    path = tmp_path / "memo.md"
    path.write_text("theirs")

    def fail(self, _):
        self.touch()
        raise error

    monkeypatch.setattr(Path, step, fail)
    with pytest.raises(reviewer.InputError, match=words):
        write_output(path, b"ours")
    assert names(tmp_path) == ["memo.md"] and path.read_text() == "theirs"
