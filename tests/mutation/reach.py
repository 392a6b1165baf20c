"""Which cases a mutant could change, from one evaluation of them all."""

from collections import defaultdict

from reviewer.engine.inference.chaining import evaluate
from reviewer.engine.results.both_ways import trials_of
from reviewer.engine.rules.conditions import may_pass
from reviewer.engine.rules.unknown import Unknown
from tests.mutation.rebuilding import is_matched_in


def _could_differ(old, new, atoms):
    """Whether two versions of an alternative differ for some way of filling in what is unknown."""
    if not all(may_pass(test, atoms[test[0]]) for test in old if test in new):
        return False
    ((atom, was),) = set(old) - set(new)
    becomes = next((allowed for _, allowed in set(new) - set(old)), atom.domain)
    values = atoms[atom].possible if isinstance(atoms[atom], Unknown) else [atoms[atom]]
    return any((value in was) != (value in becomes) for value in values)


def _is_touched(outcome, rule, mutated):
    if rule.action != mutated.action:
        return rule in outcome.options
    pairs = zip(rule.when, mutated.when, strict=True)
    return any(_could_differ(old, new, outcome.atoms) for old, new in pairs if set(old) - set(new))


def _outcomes(evaluation):
    """Of every stage, even one that was skipped: a mutant may bring it to life."""
    by_level = [[evaluation.joint], evaluation.cases, [evaluation.whole]]
    values = [[state.values for state in states] for states in by_level]
    return {
        outcome for stage in evaluation.rules.stages for outcome in stage.table.outcomes(values[stage.level])
    }


class Reach:
    def __init__(self, rule_base, cases):
        self._rule_base, self._cases = rule_base, cases
        met_by = defaultdict(list)
        connections = [case.connection for case in cases]
        # The first evaluation decides what to try both ways, and need not be one of those ways.
        firsts, trials = evaluate(rule_base, connections), trials_of(rule_base, connections)
        for index, (first, ways) in enumerate(zip(firsts, trials, strict=True)):
            evaluations = {first, *(trial.evaluation for trial in ways)}
            for outcome in set().union(*map(_outcomes, evaluations)):
                met_by[outcome].append(index)
        self._by_table = defaultdict(dict)
        for outcome, indexes in met_by.items():
            self._by_table[outcome.table][outcome] = indexes

    def of(self, mutant):
        found = set()
        for rule, mutated in mutant.rules.items():
            for table, outcomes in self._by_table.items():
                if is_matched_in(table, rule, self._rule_base):
                    found.update(*(met for seen, met in outcomes.items() if _is_touched(seen, rule, mutated)))
        return [self._cases[index] for index in sorted(found)]
