from reviewer.engine.inference.rulebase import load_rules
from tests.acceptance.cases import worked_cases
from tests.mutation.mutants import mutants_of
from tests.mutation.noticing import FAILED, how_noticed
from tests.mutation.reach import Reach


def test_a_mutant_is_noticed_only_by_an_expectation():
    rule_base, cases = load_rules(matcher="builtin"), list(worked_cases())
    (mutant,) = (
        found for found in mutants_of(rule_base, ["weld-is-overstressed"]) if "plain_ratio" in found.change
    )
    reached = Reach(rule_base, cases).of(mutant)
    expecting_nothing = [case._replace(wanted={}) for case in reached]
    assert (mutant.file, mutant.kind) == ("rules/decisions/required_size.yaml", "flip")
    assert 0 < len(reached) < len(cases)
    assert how_noticed(rule_base, mutant, reached) == FAILED
    assert how_noticed(rule_base, mutant, expecting_nothing) is None
    assert how_noticed(rule_base, mutant, []) is None
