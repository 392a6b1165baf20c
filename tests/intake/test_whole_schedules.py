"""Model-written schedules, each beside the YAML that its author meant."""

import pytest

import reviewer
from reviewer.api.inputs import load_contents
from reviewer.fields.flat import to_flat
from tests.intake.support import SCHEDULES, csv_text, notices, one, read, saved, workbook

# With each, the fields that it gives only in prose, or not at all. Nothing may be read wrongly.
TOLD = {
    "J4418_shop_welds.csv": ({}, {"support.direction", "facts.flat_bar"}),
    "datahall_cuts.xlsx": (
        {
            "SectionCut": "Mark",
            "F1": "Shear",
            "F2": "Axial force, tension positive",
            "M3": "Moment",
            "Frame Section": "Support shape",
            "Mid-weld to mbr end": "Support end distance",
            "Support part": "default flange",
        },
        {"weld.sides"},
    ),
    "piperack_WS-003.csv": (
        {"Vz": "Shear", "Item": "Type, Bracket plate is bracket", "Support part": "default flange"},
        {"support.direction", "facts.flat_bar"},
    ),
    "school_S502.xlsx": ({'"L"': "Weld length", "Eccentricity": "default 3 in"}, {"weld.electrode"}),
    "harbor_braces.xlsx": ({"Type": "default slotted_hss"}, {"element.grade", "weld.sides"}),
    "truckshop_clips.xlsx": (
        {
            "DL reaction": "ignore",
            "LL reaction": "ignore",
            "Type": "default double_angle",
            "Size (A992)": "Support shape",
            "Support part": "default web",
            "Cut length": "Weld length",
            "Top & bott. length": "Group leg",
        },
        {"element.grade", "element.connected_leg", "support.grade", "loads.0.eccentricity"},
    ),
}
# End plates, a load that is given in a remark, and braces of a second type: their schedules must be edited.
BEYOND_TELLING = {"p1203", "p1204", "SP5A", "VB-6", "VB-7"}


def stated(connection):
    flat = to_flat(connection)
    return {
        k: v for k, v in flat.items() if k not in ("description", "edition", "weld.kind") and ".name" not in k
    }


@pytest.mark.parametrize("name", TOLD)
def test_what_is_read_is_what_the_author_meant(name):
    columns, in_prose = TOLD[name]
    meant = reviewer.load((SCHEDULES / name).with_suffix(".yaml")).connections
    found = saved(name, columns=columns).connections
    assert [each.id for each in found] == [each.id for each in meant]
    for ours, theirs in zip(found, meant, strict=True):
        if ours.id not in BEYOND_TELLING:
            assert stated(ours).items() <= stated(theirs).items()
            assert stated(theirs).keys() - stated(ours).keys() <= in_prose


def test_a_load_in_a_remark_is_quoted_at_its_cell():
    assert "cell J11: the remark `DRAG: ALSO 40 K AXIAL (T OR C)` is not read" in notices(
        saved("school_S502.xlsx")
    )


def test_an_end_plate_is_not_taken_for_the_element_in_silence():
    assert saved("J4418_shop_welds.csv").connections[-1].element.thickness is None
    assert "the plate is usually the support" in notices(read("Mark,Type,Plate thickness\nA,end plate,1/2\n"))


SCHEDULE = [
    ["Mark", "Type", "Member"],
    ["A", "hanger", "M1, M2"],
    ["B", "hanger", "M2"],
    ["C", "hanger", None],
]
FORCES = [["Label", "Output Case", "V2", "M3"], ["Text", "Text", "kN", "kip-ft"]]
FORCES += [[member, "U1", 0, moment] for member, moment in (("M1", 1), ("M2", 2), ("M3", 3), ("C", 4))]
LINKED = {"Member": "Mark", "Label": "Mark", "V2": "Shear", "M3": "Moment"}


@pytest.mark.parametrize("apart", [False, True])
def test_a_members_forces_go_to_each_connection_that_names_it(apart):
    files = [("a.csv", csv_text(SCHEDULE).encode()), ("b.csv", csv_text(FORCES).encode())]
    job = load_contents(files if apart else [("a.xlsx", workbook(SCHEDULE, Forces=FORCES))], columns=LINKED)
    assert {each.id: [(load.name, load.moment) for load in each.loads] for each in job.connections} == {
        "A": [("U1, M1", 12), ("U1, M2", 24)],
        "B": [("U1", 24)],
        "C": [("U1", 48)],
    }
    assert "no connection has their mark: member M3" in notices(job)


def test_a_row_of_units_is_never_passed_over_as_a_member():
    forces = [FORCES[0], ["(label)", *FORCES[1][1:]], *FORCES[2:]]
    assert read(workbook(SCHEDULE, Forces=forces), columns=LINKED).connections[1].loads[0].moment == 24


def test_a_default_gives_way_to_the_schedule_and_needs_its_unit():
    text = "Electrode,E60\n\nMark,Type,Shear,Moment\nA,hanger,1,\nA,,1,5\n"
    found = one(text, columns={"Electrode": "default E80", "Eccentricity": "default 76.2 mm"})
    assert (found.weld.electrode, [load.eccentricity for load in found.loads]) == ("E60", [3, None])
    with pytest.raises(reviewer.InputError, match="write the unit after `3`"):
        read(text, columns={"Eccentricity": "default 3"})
