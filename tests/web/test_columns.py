"""Saying what a schedule's columns mean."""

import pytest

from tests.web.samples import SCHEDULE, alert, completed, text_of

FORCES = """\
Thing,type,design_method,weld.size,End,Qa,Qb
B1,corner_gusset,LRFD,1/4,I,-80,10
B1,corner_gusset,LRFD,1/4,J,-75,99
"""
MEANINGS = {
    "field:Thing": "id",
    "field:Qa": "loads.axial",
    "sign:Qa": "compression positive",
    "field:Qb": "loads.moment",
    "unit:Qb": "kip-ft",
    "field:End": "-only",
    "only:End": "I",
}


@pytest.fixture
def asked(visitor):
    return visitor.upload("forces.csv", FORCES)


def loads(visitor, job):
    (brace,) = completed(visitor, job).connections
    return [(load.axial, load.moment) for load in brace.loads]


def test_a_sheet_that_cannot_be_read_asks_and_guesses_nothing(asked):
    assert asked.path.endswith("/columns")
    assert "-80 · -75" in text_of(asked, "column:Qa")
    assert not any(text for _, text in asked.get_element_by_id("meanings").form_values())


def test_units_and_signs_are_offered_for_the_field_that_is_chosen(visitor, asked):
    page = visitor.get(asked.path, {"field:Qa": "loads.axial", "field:Qb": "loads.moment"})
    assert "kip-ft" in page.get_element_by_id("unit:Qb").value_options
    assert "kip-ft" not in page.get_element_by_id("unit:Qa").value_options
    assert page.get_element_by_id("sign:Qa").value == ""
    assert "which sign" in alert(visitor.post(asked.path, MEANINGS | {"sign:Qa": ""}))


def test_the_meanings_are_applied_and_their_file_reads_the_next_schedule(visitor, asked):
    job = visitor.post(asked.path, MEANINGS)
    assert loads(visitor, job) == [(80, 120)]
    kept = visitor.client.get(f"{job.path}/columns.yaml").data
    later = visitor.send("/review", {"level-2.csv": FORCES.replace("-80", "-60"), "ours.yaml": kept})
    assert loads(visitor, later) == [(60, 120)]


def test_one_meaning_can_be_changed_and_the_rest_stay(visitor, asked):
    job = visitor.post(asked.path, MEANINGS)
    assert "compression positive" in text_of(visitor.get(asked.path), "column:Qa")
    visitor.post(asked.path, {"field:Qa": "loads.axial", "sign:Qa": "tension positive"})
    assert loads(visitor, job) == [(-80, 120)]


def test_a_column_of_load_cases_can_also_choose_the_rows(visitor, asked):
    job = visitor.post(asked.path, MEANINGS | {"field:End": "loads.name", "only:End": "J, K"})
    (load,) = completed(visitor, job).connections[0].loads
    assert (load.name, load.axial) == ("J", 75)


def test_a_column_that_was_not_read_is_named_until_it_is_settled(visitor):
    heading, *rows = SCHEDULE.splitlines()
    job = visitor.upload("depot.csv", "\n".join([f"{heading},Paint", *(f"{row},grey" for row in rows)]))
    assert "Paint" in text_of(job, "unknown-columns")
    path = f"{job.path}/columns"
    assert not visitor.post(path, {"field:Paint": "-ignore"}).xpath("//*[@id='unknown-columns']")
    assert "Paint" in text_of(visitor.post(path, {"field:Paint": "-forget"}), "unknown-columns")
