from reviewer import list_rules
from reviewer.reference.files import read_knowledge
from reviewer.reference.publications import publications


def test_every_constant_and_misprint_names_a_known_source():
    cited = {key for each in read_knowledge("constants.yaml").values() for key in each["source"]}
    cited |= {each["publication"] for each in read_knowledge("misprints.yaml")}
    assert cited <= {"inference", *publications()}


def test_every_misprint_bears_on_rules_that_exist():
    named = {rule for each in read_knowledge("misprints.yaml") for rule in each["bears_on"]}
    assert named and named <= {rule.id for rule in list_rules()}
