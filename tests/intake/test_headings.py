import datetime
import re

import pytest

from reviewer.fields.catalogue import input_fields
from reviewer.fields.flat import to_flat
from reviewer.intake.schedule.headings import read_heading, spellings_of
from tests.intake.support import csv_text, notices, one, read, refusal, workbook


def under(heading, value, *titles):
    return csv_text([*([each] for each in titles), ["Mark", "Type", heading], ["A", "hanger", value]])


def test_every_name_and_spelling_leads_to_its_own_field():
    for field in input_fields().values():
        for spelling in (field.name, field.name.upper(), *spellings_of(field)):
            assert read_heading(spelling).name == (field, False, False, False), spelling


@pytest.mark.parametrize(
    ("heading", "typed", "field", "value"),
    [
        ("Weld size (in)", "0.25", "weld.size", "1/4"),
        ('Weld size"', "0.25", "weld.size", "1/4"),
        ("Weld size (1/16 in)", "5", "weld.size", "5/16"),
        ("Fillet, 16ths", "5", "weld.size", "5/16"),
        ("weld.size [mm]", "12.7", "weld.size", "1/2"),
        ("weld_size_mm", "12.7", "weld.size", "1/2"),
        ("Weld size in mm", "12.7", "weld.size", "1/2"),
        ("Weld size (mm)", '5/16"', "weld.size", "5/16"),
        ("Weld\nlength\n(ft)", "2", "weld.length", "24"),
        ("Weld length '", "2", "weld.length", "24"),
        ("Mu, kip-ft", "100", "loads.0.moment", "1200"),
        ("Moment k-ft", "100", "loads.0.moment", "1200"),
        ("M (ft-kips)", "100", "loads.0.moment", "1200"),
        ("Moment （kip-ft）", "100", "loads.0.moment", "1200"),
        ("Factored shear (lb)", "65,000", "loads.0.shear", "65"),
        ("Shear (ASD) (kips)", "(40)", "loads.0.shear", "-40"),
        ("Gusset Fy (psi)", "50000", "element.Fy", "50"),
        ("Support thk.", "1/2", "support.thickness", "1/2"),
        ("Distortion (Y/N)", "Y", "facts.distortion", "yes"),
        ("Method", "asd", "design_method", "ASD"),
        ("Method", "IC", "weld.method", "icr"),
    ],
)
def test_an_ordinary_heading_is_read_with_its_unit(heading, typed, field, value):
    assert to_flat(one(under(heading, typed)), "US")[field] == value


@pytest.mark.parametrize(
    ("heading", "typed", "cause"),
    [
        ("Weld size (kips)", "1", "has a unit of force, not of length"),
        ("Shear (tons)", "1", "`tons` is not a unit that is known"),
        ("Shear (kips) (kN)", "1", "is not a unit that is known"),
        ("Moment (kip/ft)", "1", "`kip/ft` is not a unit"),
        ("Momnet", "1", "write Moment if that is meant"),
        ("weld.sise", "1", "did you mean weld.size"),
        ("Leg", "1/4", "write Weld size or Group leg"),
        ("Hu", "40", "may be a load"),
        ("Vu left", "40", "may be a load"),
        ("Horizontal force", "40", "may be a load"),
        ("Uplift (kN)", "40", "may be a load"),
        ("Uplift", "40 kips", "may be a load"),
        ("Connection type", "hanger", "both give type"),
        ("project.name", "Depot", "put it in a row above the headings"),
    ],
)
def test_a_heading_that_might_lose_a_value_is_refused(heading, typed, cause):
    assert re.search(f"line 1, cell C1.*{re.escape(cause)}", refusal(under(heading, typed)))


def test_an_unknown_column_is_reported_unless_it_is_marked():
    assert "cell C1: the column `Grid line` is not a known field" in notices(read(under("Grid line", "B/2")))
    assert "has no heading, and is not read" in notices(read(workbook([["id", "type"], ["A", "other", 4]])))
    assert read(under("# Bolt shear (kips)", "40")).notices == ()


def test_a_loose_heading_is_presumed_aloud_and_gives_way_to_an_exact_one():
    job = read(under("Thickness", "1/2"))
    assert job.connections[0].element.thickness == 0.5
    assert "`Thickness` was taken to mean Element thickness" in notices(job)
    job = read("Connection,Mark,Type,Length,Weld length\nBrace,A,hanger,240,12\n")
    assert (job.connections[0].id, job.connections[0].weld.length) == ("A", 12)
    assert "`Length`" in notices(job)


def test_a_plate_is_not_taken_for_the_element_of_a_lapped_member():
    assert "could mean either part" in refusal("Mark,Type,Gusset thickness\nA,slotted_hss,1/2\n")


def test_loads_headed_for_the_other_design_method_are_refused():
    assert "names a load for LRFD, and the design method is ASD" in refusal(
        under("Vu", 9), design_method="ASD"
    )
    assert one(under("Vu", 9)).design_method is None


STACKED = [
    ["Mark", "Type", "Support", None, "Weld", None, "Loads", None],
    [None, None, "Thickness", "Grade", "Size", "Length", "V", "M"],
    [None, None, "mm", "-", "mm", "m", "kN", "kip-ft"],
    ["A", "hanger", 25.4, "A36", 12.7, 0.254, 0, 10],
]


def merge_groups(sheet):
    for cells in ("A1:A3", "B1:B3", "C1:D1", "E1:F1", "G1:H1"):
        sheet.merge_cells(cells)


@pytest.mark.parametrize(
    "content",
    [
        csv_text(STACKED),
        workbook(STACKED, merge_groups),
        workbook([[None, None, *STACKED[0][2:]], ["Mark", "Type", *STACKED[1][2:]], *STACKED[2:]]),
    ],
    ids=["text", "merged", "groups-above"],
)
def test_groups_above_and_units_below_are_part_of_a_heading(content):
    found = one(content)
    assert (found.support.thickness, found.support.grade, found.element.grade) == (1, "A36", None)
    assert (found.weld.size, found.weld.length, found.loads[0].moment) == (0.5, 10, 120)


@pytest.mark.parametrize("save", [csv_text, lambda rows: workbook(rows, lambda s: s.merge_cells("C1:D1"))])
def test_a_heading_under_another_group_is_not_taken_for_the_welds(save):
    job = read(
        save([["Mark", "Type", "Plate", None], [None, None, "Thickness", "Length"], ["A", "hanger", 1, 30]])
    )
    assert (job.connections[0].element.thickness, job.connections[0].weld.length) == (1, None)
    assert "Length` is not a known field" in notices(job)
    rows = [["Mark", "Type", "Capacity", None], [None, None, "Shear", "Note"], ["A", "hanger", 90, "ok"]]
    assert "`Capacity Shear`, which may be a load" in refusal(save(rows))


def test_a_single_letter_is_read_aloud():
    assert "`N` was taken to mean Axial force" in notices(read(under("N", 4)))


def test_a_groups_unit_reaches_the_columns_that_it_is_merged_over():
    rows = [["Mark", "Type", "Loads (lb)", None], [None, None, "Shear", "Axial"], ["A", "hanger", 4000, 9000]]
    load = one(workbook(rows, lambda sheet: sheet.merge_cells("C1:D1"))).loads[0]
    assert (load.shear, load.axial) == (4, 9)
    assert "`Axial` has no unit and would be read in kips" in refusal(csv_text(rows))


@pytest.mark.parametrize(
    ("title", "heading"),
    [
        ("Some moments are kip-ft", "Moment"),
        ("Dimensions in ft", "Weld length"),
        ("Metric job", "Weld length"),
    ],
)
def test_a_note_about_units_is_not_overruled_in_silence(title, heading):
    assert f"says `{title}`; put the unit in the heading" in refusal(under(heading, 100, title))


def test_other_titles_raise_nothing():
    assert one(under("Weld length", 20, "Hangers in the roof at 14 ft, bays M and N")).weld.length == 20
    assert one(under("Shear", 20, "Loads in kips")).loads[0].shear == 20


def test_a_column_with_no_unit_follows_the_others_or_is_refused():
    job = read("Mark,Type,Weld size (mm),Weld length\nA,hanger,8,254\n")
    assert (job.units, job.connections[0].weld.length) == ("SI", 10)
    assert "it was read in mm" in notices(job)
    assert "mix US and SI" in refusal("Mark,Type,Weld size (mm),Weld length,V (k)\nA,hanger,8,254,9\n")
    assert "was read in kip-in" in notices(read(under("Moment", 100)))


def test_rows_above_the_headings_state_the_settings_and_the_project():
    rows = [
        ["Project:", None, "Depot", "Job no.", 2417],
        ["Date", "2020-01-01", "Review date", datetime.date(2026, 12, 1)],
        ["Design method: ASD", "Units", "metric", "Edition", "AISC 360-22"],
        ["Mark", "Type", "Weld length", "Design method"],
        ["A", "hanger", 254],
        ["B", "hanger", 254, "LRFD"],
    ]
    job = read(workbook(rows))
    assert (job.project.name, job.project.number, str(job.project.date)) == ("Depot", "2417", "2026-12-01")
    assert [(each.design_method, each.edition, each.weld.length) for each in job.connections] == [
        ("ASD", "360-22", 10),
        ("LRFD", "360-22", 10),
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Units,furlongs\nMark,Type\nA,other\n", "cell B1, units: `furlongs` is not a choice"),
        ("Units,US\nUnits,SI\nMark,Type\nA,other\n", "cell B2, units: `SI` disagrees with `US`"),
        ("Mark,Type\nA,other\nDesign method,ASD\nB,other\n", "cell A3: a setting below the headings"),
        ("Piece,Type,Weld size,Shear\nA,other,1/4,9\n", "head that one Mark or id"),
        ("Mark,Type,Mu, kip-ft\nA,other,9\n", "`kip-ft` is only a unit"),
        ("Fruit,Price\nApple,1\n", "expected a row of headings"),
        ("Mark,Type\n", "there are no connections"),
    ],
)
def test_a_table_that_cannot_be_laid_out_is_refused(text, cause):
    assert cause in refusal(text)
