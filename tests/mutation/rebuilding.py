"""The rule base that a mutant would load as."""

from reviewer.common.problems import InputError
from reviewer.engine.inference.rulebase import RuleBase
from reviewer.engine.rules.precedence import precedence


def is_matched_in(table, rule, rule_base):
    """As one of its rules, or as a rival that can silence them."""
    return rule in table.rules or not rule_base.beats[rule].isdisjoint(table.rules)


def rebuilt(original, mutant):
    """Raises InputError if the rules would be refused."""
    rules, problems = [mutant.rules.get(rule, rule) for rule in original.rules], []
    beats = precedence(rules, problems)
    if problems:
        raise InputError(problems)
    mutated = RuleBase(rules, beats, (), (), original.matcher)
    # A table remembers what it has decided, and deciding afresh is most of the cost of a review.
    untouched = {
        (stage.gives, stage.table.rules): stage.table
        for stage in original.stages
        if not any(is_matched_in(stage.table, rule, original) for rule in mutant.rules)
    }
    for stage in mutated.stages:
        stage.table = untouched.get((stage.gives, stage.table.rules), stage.table)
    return mutated
