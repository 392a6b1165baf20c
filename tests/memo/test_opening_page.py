"""The short memo: a page for each connection, and working only where it decides something."""

import re
from pathlib import Path

import pypdfium2
import pytest
import yaml

import reviewer
from benchmarks.jobs import mixed_job
from reviewer.memo.part_names import PartNames, part_names
from reviewer.reference.connection_types import connection_types
from reviewer.reference.files import read_knowledge

SAMPLE = Path(__file__).parents[2] / "examples" / "submittal.yaml"


@pytest.fixture(scope="module")
def review():
    return reviewer.review(SAMPLE)


def markdown(review, **options):
    memo = reviewer.render_memo(review, "md", **options).decode()
    return re.sub(r"\\(?=[.\[\]*])|\*", "", memo.partition("\n[figure-")[0]).replace("\u00a0", " ")


def section(memo, title):
    return re.split(r"\n##+ ", memo.split(f"# {title}", 1)[1])[0]


def pages(review, **options):
    memo = pypdfium2.PdfDocument(reviewer.render_memo(review, "pdf", **options))
    return [page.get_textpage().get_text_bounded() for page in memo]


def sample_with(index, **changes):
    job = yaml.safe_load(SAMPLE.read_text(encoding="utf-8"))
    return reviewer.review(job | {"connections": [job["connections"][index] | changes]})


def test_the_sample_fits_in_fourteen_pages(review):
    assert len(pages(review)) <= 14


@pytest.mark.parametrize("job", [SAMPLE, mixed_job(16)], ids=["sample", "three load cases"])
def test_each_connection_opens_with_one_page(job):
    review = reviewer.review(job)
    printed = pages(review)
    for connection in review.connections:
        (page,) = (page for page in printed if page.startswith(f"{connection.id}: "))
        for part in ("Sketch", "Which checks apply", "Demand", "Clause", "Not checked."):
            assert part in page, connection.id


def test_what_a_page_has_no_room_for_goes_with_the_working():
    loads = [{"name": f"combination {n}", "shear": 300 + n, "axial": -200} for n in range(30)]
    review = sample_with(0, loads=loads)
    (page,) = (page for page in pages(review) if page.startswith("G-1: "))
    assert "all 30 are with the working" in page and "Not checked." in page
    working = section(markdown(review), "Working for G-1")
    assert all(f"| combination {n} " in working for n in range(30))


def test_the_table_has_demand_strength_ratio_and_clause(review):
    # Design Guide 29, Example 5.1, has 269 kips against 897 and 766, and 6.20 sixteenths from rounded forces.
    page = section(markdown(review), "G-1: corner gusset")
    assert "| Web local yielding | 269 kips | 897 kips | 0.30 | Passes | Spec. J10.2 |" in page
    assert "| Web local crippling | 269 kips | 766 kips | 0.35 | Passes | Spec. J10.3 |" in page
    assert re.search(r"\| Weld strength \| 6.(19|20) sixteenths \| 7 sixteenths \| 0.88 \| Passes \|", page)


def test_an_interaction_has_no_one_demand(review):
    # 1850/3803 + (65/585)² + (95/380)⁴
    page = section(markdown(review), "G-2: corner gusset")
    assert "| The plate under its combined forces | Combined | – | 0.50 |" in page


def test_each_check_has_one_row_whose_sides_give_its_ratio():
    memo = markdown(reviewer.review(mixed_job(30)))
    rows = re.findall(r"\| ([\d,.]+) (?:kips|sixteenths) \| ([\d,.]+) \w+ \| (\d+\.\d\d) \|", memo)
    assert len(rows) > 90
    for row in rows:
        demand, strength, ratio = (float(figure.replace(",", "")) for figure in row)
        assert demand / strength == pytest.approx(ratio, abs=0.005 + 0.01 * ratio)  # each is rounded
    for page in re.split(r"\n## C-", memo.partition("\n## Working")[0])[1:]:
        titles = re.findall(r"\n\| ([^|(]+?) [(|].* \| (?:Passes|Fails) \|", page)
        assert titles and len(titles) == len(set(titles))


def test_working_is_for_the_governing_check_and_for_comments(review):
    memo = markdown(review)
    sound, commented = section(memo, "Working for G-1"), section(memo, "Working for BR-1")
    assert "Weld size by the plastic method" in sound and "crippling" not in sound
    assert "Tension in the member" in commented and "Shear in the HSS wall" in commented
    assert "Weld size" not in commented and r"\text{ratio} = \dfrac" not in memo


def test_a_failure_that_does_not_govern_has_its_working():
    review = sample_with(0, weld={"size": "1/4", "length": 31.5, "sides": 2}, calc=None)
    assert review.connections[0].governing.check == "Weld strength"  # 6.19/4, against 5/4 for the minimum
    assert "5/16 in. against 1/4 in., a ratio of 1.25: fails" in section(markdown(review), "Working for G-1")


def test_a_shared_reason_stands_once_with_its_source(review):
    memo = markdown(review)
    assert memo.count("That adds forces along the weld that the analysis leaves out") == 1
    assert memo.count("A fillet breaks in shear on its throat") == memo.count("0.707}{16} = 1.392") == 1
    assert memo.count("bolts and their holes") == 1
    (number,) = re.findall(r"\| (R\d+) \| As the frame sways.*Hewitt and Thornton", memo)
    for mark in ("G-1", "G-2"):
        assert f"opens and closes on the gusset. ({number})" in section(memo, f"{mark}: corner gusset")


def test_every_limit_state_that_is_left_out_can_be_found_from_its_page(review):
    memo = markdown(review).lower()
    lists = dict(re.findall(r"\n\| (l\d+) \| (.*?) \|", memo))
    for connection in review.connections:
        said = section(memo, f"{connection.id.lower()}: ").partition("not checked.")[2]
        said += " ".join(lists[number] for number in re.findall(r"\bl\d+\b", said))
        assert all(what.lower() in said for what in connection.not_checked)


def test_a_picture_is_drawn_only_where_it_tells_something(review):
    memo = markdown(review)
    assert "![" not in section(memo, "Working for G-1")  # a uniform force, which passes by every method
    assert "![Peak and average force]" in section(memo, "Working for G-2")
    assert "![The methods compared]" in section(memo, "Working for G-2")  # 0.98 to 2.31


def test_a_full_memo_has_every_step_and_says_each_reason_in_place(review, text_of):
    memo = markdown(review, full=True)
    steps = sum(len(check.steps) for one in review.connections for check in one.working.checks)
    assert len(re.findall(r"\n- [^\n]*: \$", memo)) == steps
    assert memo.count("That adds forces along the weld that the analysis leaves out") == 2
    assert "It is assumed that the interface does not distort" in memo and "![Reasoning on" in memo
    for format in ("pdf", "docx", "html"):
        assert "Gain from the bearing length" in text_of(
            reviewer.render_memo(review, format, full=True), format
        )


def test_a_memo_is_not_both_brief_and_full(review):
    with pytest.raises(reviewer.InputError, match="either brief or full"):
        reviewer.render_memo(review, "md", brief=True, full=True)


@pytest.mark.parametrize(
    ("connection", "names"),
    [
        (
            {"type": "chevron_gusset", "support": {"shape": "W21x83", "part": "flange"}},
            ("gusset", "beam flange"),
        ),
        ({"type": "corner_gusset", "support": {"shape": "W21x83", "part": "web"}}, ("gusset", "W21x83 web")),
        (
            {
                "type": "corner_gusset",
                "support": {"shape": "W14x90", "part": "flange"},
                "frame": {"edge": "column"},
            },
            ("gusset", "column flange"),
        ),
        ({"type": "single_plate", "support": {"shape": "HSS8x8x1/2"}}, ("shear plate", "HSS wall")),
        ({"type": "slotted_hss", "element": {"shape": "HSS6x6x3/16"}}, ("HSS wall", "gusset")),
        (
            {"type": "member_end", "element": {"shape": "HSS4x4x1/4"}, "support": {"shape": "HSS8x8x1/2"}},
            ("HSS wall", "supporting HSS wall"),
        ),
        ({"type": "double_angle", "support": {"thickness": 0.5}}, ("angle", "support")),
    ],
)
def test_parts_have_the_engineers_names_and_none_is_guessed(connection, names):
    (reviewed,) = reviewer.review({"connections": [{"id": "A", **connection}]}).connections
    assert part_names(reviewed) == names


def test_the_table_of_names_has_only_real_types_and_names_every_element():
    rows = [row for part in read_knowledge("part_names.yaml").values() for row in part]
    assert {kind for row in rows for kind in row["when"].get("type", ())} <= set(connection_types())
    job = {"connections": [{"id": kind, "type": kind} for kind in connection_types()]}
    assert "element" not in {part_names(one).element for one in reviewer.review(job).connections}


def test_the_names_reach_the_comments_and_the_page(review):
    memo = markdown(review)
    assert "rejects the 0.174 in. HSS wall" in memo
    assert not re.findall(r"\b[Tt]he (?:element|support)\b", section(memo, "BR-1: slotted HSS"))


def test_a_quotation_and_a_field_keep_their_words():
    words = "The support is thin. Page 2 reads: “the support, the element”. Give the element.width."
    assert PartNames("gusset", "beam").put_into(words) == words.replace("The support", "The beam")
    review = sample_with(0, description="Check the element against the support.")
    assert "Check the element against the support." in markdown(review)
