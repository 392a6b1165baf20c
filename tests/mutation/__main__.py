"""Lists the mutants of the rules that no case notices, then the share that is noticed."""

import argparse
from collections import Counter

from reviewer.engine.inference.rulebase import load_rules
from tests.acceptance.cases import all_cases
from tests.mutation.mutants import mutants_of
from tests.mutation.noticing import failing, how_noticed
from tests.mutation.reach import Reach


def main(arguments=None):
    parser = argparse.ArgumentParser(prog="python -m tests.mutation", description=__doc__)
    parser.add_argument("filters", nargs="*", metavar="FILTER", help="part of a rule's id or file path")
    filters = parser.parse_args(arguments).filters
    rule_base = load_rules(matcher="builtin")
    if not (mutants := list(mutants_of(rule_base, filters))):
        parser.error(f"no rule with anything to mutate matches {' or '.join(filters)}")
    cases = all_cases()
    if broken := [case.name for case in failing(rule_base, cases)]:
        raise SystemExit(f"These cases fail before any rule is changed: {', '.join(broken)}")
    reach, noticed = Reach(rule_base, cases), Counter()
    for mutant in mutants:
        if how := how_noticed(rule_base, mutant, reach.of(mutant)):
            noticed[how] += 1
        else:
            print(mutant, flush=True)
    print(f"Noticed {noticed.total()} of {len(mutants)} mutants ({noticed.total() / len(mutants):.1%})")
    for how, count in noticed.most_common():
        print(f"{count:6} {how}")


if __name__ == "__main__":
    main()
