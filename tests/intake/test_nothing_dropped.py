"""A cell that could bear on a verdict is read, refused or named in a note."""

import pytest

from tests.intake.support import csv_text, notices, one, problems, read, refusal, workbook

METHOD = ["Design method", "LRFD"]
HEADINGS = [
    "Mark",
    "Type",
    "Plate thickness (in)",
    "Plate grade",
    "Weld size (in)",
    "Weld length (in)",
    "Shear (k)",
]
ROW = ["B-1", "Bracket", "3/4", "A36", "1/4", "12", "100"]


def with_column(heading, cell):
    return csv_text([METHOD, [*HEADINGS, heading], [*ROW, cell]])


@pytest.mark.parametrize("heading", ["# Sides", "#Sides", "# of sides", "# weld sides"])
def test_a_hash_before_a_count_means_number_of(heading):
    assert one(with_column(heading, "1")).weld.sides == 1


def test_a_hash_leaves_a_count_out_where_another_column_gives_it():
    assert one(csv_text([METHOD, [*HEADINGS, "# Sides", "Sides"], [*ROW, "2", "1"]])).weld.sides == 1


def test_a_known_heading_left_out_by_a_hash_is_named():
    assert "`# Moment` starts with #, and is not read" in notices(read(with_column("# Moment", "900")))
    assert not notices(read(with_column("# Checked by", "AB")))


@pytest.mark.parametrize("saved", [csv_text, workbook])
@pytest.mark.parametrize(
    "block",
    [
        [["Electrode", "E60XX"], ["Weld sides", "1"], []],
        [["Weld sides", "1"], ["Electrode", "E60XX"]],
        [["Electrode: E60XX", None, "Sides = 1"]],
        [["Electrode", None, "E60XX", "Weld sides", 1], []],
    ],
)
def test_a_title_block_sets_a_field_for_every_row(block, saved):
    job = read(saved([METHOD, *block, HEADINGS, ROW]))
    weld = job.connections[0].weld
    assert (weld.electrode, weld.sides) == ("E60", 1)
    assert notices(job).count("is used wherever a row gives none") == 2


def test_a_row_beats_the_title_block_and_a_blank_cell_does_not():
    rows = [METHOD, ["Sides", "1"], [*HEADINGS, "Sides"], [*ROW, "2"], ["B-2", *ROW[1:], ""]]
    assert [each.weld.sides for each in read(csv_text(rows)).connections] == [2, 1]


def test_a_settings_sheet_sets_a_field_for_every_load_case():
    book = workbook([HEADINGS, ROW, [*ROW[:-1], "50"]], Project=[METHOD, ["Eccentricity (ft)", 0.25]])
    assert [load.eccentricity for load in one(book).loads] == [3, 3]


@pytest.mark.parametrize("label", [["Electrode", "see notes"], ["Grade", "A36"], ["Mu", "900"]])
def test_an_unclear_value_in_a_title_block_is_named(label):
    assert f"`{label[0]}` with `{label[1]}` is not read" in notices(
        read(csv_text([METHOD, label, [], HEADINGS, ROW]))
    )


def test_a_title_block_that_disagrees_with_itself_is_refused():
    assert "disagrees with" in refusal(csv_text([METHOD, ["Sides", "1"], ["Weld sides", "2"], HEADINGS, ROW]))


@pytest.mark.parametrize(
    "group",
    ["UNFACTORED LOADS", "Un-factored loads", "Service reactions", "Allowable loads", "Working loads"],
)
def test_loads_at_service_level_suit_asd_only(group):
    rows = [[*[""] * 6, group], HEADINGS, ROW]
    assert "names a load for ASD" in refusal(csv_text([METHOD, *rows]))
    assert one(csv_text([["Design method", "ASD"], *rows])).loads[0].shear == 100


def test_an_allowable_moment_is_not_taken_for_a_load():
    assert "may be a load" in refusal(with_column("Allowable moment", "900").replace("LRFD", "ASD"))


@pytest.mark.parametrize("cell", ["+/-300", "+/- 300", "± 300", "(-300)"])
def test_an_unknown_column_of_signed_loads_is_refused(cell):
    assert "may be a load" in refusal(with_column("Hu (k)", cell))


@pytest.mark.parametrize("pair", ["45/64", "12 / 16", "40/60 k"])
def test_a_pair_of_forces_is_not_a_fraction(pair):
    assert "may be two values" in str(problems(with_column("Axial", pair))[0])


@pytest.mark.parametrize(("cell", "force"), [("1/2", 0.5), ("12 3/4", 12.75)])
def test_a_force_with_a_plain_fraction_is_read(cell, force):
    assert one(with_column("Axial", cell)).loads[0].axial == force


def test_a_title_that_names_the_other_method_is_quoted():
    title = ["All loads are unfactored"]
    assert "read as LRFD loads" in notices(read(csv_text([title, METHOD, HEADINGS, ROW])))
    assert not notices(read(csv_text([title, ["Design method", "ASD"], HEADINGS, ROW])))
    assert not notices(read(csv_text([["Service building"], METHOD, HEADINGS, ROW])))


def test_a_bare_number_in_a_title_block_is_held_to_the_units_of_the_title():
    rows = [METHOD, ["Moment", "100"], [], HEADINGS, ROW]
    assert "would be read in kip-in" in refusal(csv_text([["Some moments are kip-ft"], *rows]))
    assert one(csv_text([["All moments in kip-ft"], *rows])).loads[0].moment == 1200
    assert "was read in kip-in" in notices(read(csv_text(rows)))


def test_an_allowable_stress_is_not_taken_for_a_load():
    text = with_column("Allowable stress tension", "21.6").replace("LRFD", "ASD")
    assert "may be a load" in refusal(text)
