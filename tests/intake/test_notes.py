"""Titles, notes and footers: obeyed where they are understood whole, and otherwise quoted."""

import pytest
from openpyxl.chart import BarChart
from openpyxl.comments import Comment
from openpyxl.styles import Font

from tests.intake.support import csv_text, notices, one, patched, read, refusal, workbook

TOP = ["Mark", "Type", "Weld size", "Weld length", "Shear", "Moment"]
ROW = ["A", "hanger", "1/4", 12, 9, 100]
SECOND = ["B", *ROW[1:]]


def above(*lines):
    return csv_text([*lines, [], TOP, ROW])


def below(*lines):
    return csv_text([TOP, ROW, [], *lines])


@pytest.mark.parametrize(
    "line",
    [
        ["2ND FLOOR"],
        [None, "2ND FLOOR"],
        ["1.", "Verify all dimensions"],
        ["B-9", "NOT USED"],
        ["3) See the drawings"],
    ],
)
@pytest.mark.parametrize("save", [csv_text, workbook])
def test_a_note_among_the_rows_is_passed_over_and_named(line, save):
    job = read(save([TOP, ROW, line, SECOND]))
    assert [each.id for each in job.connections] == ["A", "B"]
    assert f"{line[-1]}`, is not read as a connection" in notices(job)


def test_a_title_that_is_merged_across_the_table_is_no_mark():
    assert one(workbook([TOP, ["L2"], ROW], lambda sheet: sheet.merge_cells("A2:F2"))).id == "A"


@pytest.mark.parametrize("place", [above, below])
@pytest.mark.parametrize(
    ("line", "electrode", "sides", "grade"),
    [
        (["1. Use E60XX electrodes. 2. Plates: ASTM A572 Gr. 50, U.N.O."], "E60", None, "A572-50"),
        (["All welds are one side only; all plates shall be A36."], None, 1, "A36"),
        (["Note:", "Electrodes shall be E80XX unless noted otherwise"], "E80", None, None),
        (["Electrode", "E60XX"], "E60", None, None),
    ],
)
def test_a_general_note_gives_what_the_rows_leave_out(place, line, electrode, sides, grade):
    job = read(place(line))
    (found,) = job.connections
    assert (found.weld.electrode, found.weld.sides, found.element.grade) == (electrode, sides, grade)
    assert "wherever a row gives none" in notices(job)


@pytest.mark.parametrize(
    "content",
    [
        below(["All welds E80XX except at hangers"]),
        below(["* E80XX electrodes"]),
        below(["All welds E80XX"], ["All welds E70XX"]),
        csv_text([TOP, ROW, ["All welds E80XX"], SECOND]),
        csv_text([[*TOP, "Remarks"], [*ROW, ""], [*SECOND, "See note 1"], ["1. E80XX electrodes"]]),
    ],
    ids=["exception", "footnote", "two", "section", "cited"],
)
def test_a_note_that_may_be_for_some_rows_is_quoted_and_not_obeyed(content):
    job = read(content)
    assert job.connections[0].weld.electrode is None
    assert "E80XX" in notices(job)


def test_a_note_is_not_applied_to_a_joint_of_which_it_may_be_untrue():
    rows = [["Mark", "Type"], ["A", "lapped_member"], ["All welds both sides. All plates A36."]]
    found = one(csv_text(rows))
    assert (found.weld.sides, found.element.grade) == (None, None)
    assert one(csv_text([["1/2"], [], *rows[:2]])).weld.size is None


@pytest.mark.parametrize(
    "line",
    [["Load factor", 1.6], ["Add 25% to all reactions"], ["Loads are reversible"], ["Stick rod", "E60XX"]],
)
def test_a_line_of_the_title_block_that_could_bear_on_a_verdict_is_quoted(line):
    for content in (above(line), csv_text([line, TOP, ROW])):
        assert f"`{' '.join(map(str, line))}` is not read" in notices(read(content))


def test_an_ordinary_title_block_raises_nothing():
    lines = [["WELD SCHEDULE - LEVEL 2"], ["By:", "AB", "Date:", "2026-01-05"], ["Sheet 1 of 2"], []]
    assert not notices(read(csv_text([*lines, TOP[:-1], ROW[:-1], [], ["Checked by:", "CD", "Rev:", 2]])))


@pytest.mark.parametrize(
    ("lines", "method"),
    [
        ([["Gussets (ASD)"]], "ASD"),
        ([["All loads are factored."]], "LRFD"),
        ([["Loads are not LRFD"]], None),
        ([["Divide by 1.5 for ASD"]], None),
        ([["LRFD"], ["Hangers by ASD"]], None),
        ([["All loads are service loads"]], None),
        ([["Gussets (ASD)"], ["Design method", "LRFD"]], "LRFD"),
    ],
)
def test_a_title_gives_the_design_method_only_if_it_leaves_no_doubt(lines, method):
    assert one(above(*lines)).design_method == method


def test_a_setting_may_stand_at_the_foot():
    assert one(below(["Design method:", "ASD", None, "By:", "AB"])).design_method == "ASD"


@pytest.mark.parametrize(
    ("line", "length", "shear", "moment"),
    [
        (["Units", "kips, in, kip-ft"], 12, 9, 1200),
        (["Forces in lb, moments in lb-ft."], 12, 0.009, 1.2),
        (["All dimensions in mm"], 12 / 25.4, 9 / 4.44822, 100 * 8.85075),
        (["Units: kN-m"], 12 / 25.4, 9 / 4.44822, 100 * 8.85075),
    ],
)
def test_stated_units_apply_to_bare_numbers(line, length, shear, moment):
    found = one(above(line).replace("1/4", '"1/4"""'))
    expected = pytest.approx((length, shear, moment), rel=1e-5)
    assert (found.weld.length, found.loads[0].shear, found.loads[0].moment) == expected


def test_feet_in_the_units_are_not_taken_for_inches_in_silence():
    assert "`Weld length` has no unit, and was read in in" in notices(read(above(["Units", "kip-ft"])))
    assert "put the unit in the heading" in refusal(above(["Units", "kips, ft"]))


def test_a_remark_in_an_unread_column_is_quoted_if_it_could_bear_on_a_verdict():
    job = read(
        csv_text([[*TOP, "Remarks", "# of welds"], [*ROW, "by others", 1], [*SECOND, "near side only", 1]])
    )
    assert "cell G3: the remark `near side only` is not read" in notices(job)
    assert "`# of welds` starts with #" in notices(job)


def test_a_cells_note_is_quoted_unless_a_scan_wrote_it():
    def annotate(sheet):
        sheet["C2"].comment = Comment("3/16 per RFI 12", "AB")
        sheet["D2"].comment = Comment("page 3", "weld-reviewer")

    said = notices(read(workbook([TOP, ROW], annotate)))
    assert "cell C2: the note on this cell, `3/16 per RFI 12`, is not read" in said
    assert "page 3" not in said


def test_a_text_box_is_quoted():
    def draw(sheet):
        sheet.add_chart(BarChart())

    box = "<sp><txBody><p><r><t>Weld one side</t></r></p></txBody></sp><clientData"
    assert "`Weld one side`" in notices(read(patched(workbook([TOP, ROW], draw), "<clientData", box)))


def test_a_struck_load_case_is_passed_over_and_a_half_struck_row_is_refused():
    def strike(*cells):
        def change(sheet):
            for cell in cells:
                sheet[cell].font = Font(strike=True)

        return workbook([TOP, ROW, [*ROW[:4], 50, 60]], change)

    assert [load.shear for load in one(strike("E3", "F3")).loads] == [9]
    assert "struck through" in refusal(strike("E3"))
    assert "struck through" in refusal(strike("A3"))
