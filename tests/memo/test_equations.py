"""Each printed line must be true: its numbers, as printed, are worked out again here."""

import math
import re
from pathlib import Path

import pytest

import reviewer
from reviewer.memo.dialects import Dialect, latex
from reviewer.memo.notation import LINE_WIDTH, Mark, _Setter, equation
from reviewer.model.formula import Number, Operation, Step, Symbol, symbols_in
from reviewer.model.units import Unit
from reviewer.reference.files import read_knowledge

CASES = sorted((Path(__file__).parents[1] / "cases").glob("*.yaml"))
_SPELLING = str.maketrans({",": "", "°": "", "−": "-", "×": "*"})
python = Dialect(
    {
        **dict.fromkeys(("name", "word", "number", "sign", "row"), "{}"),
        "gap": "@",
        "comma": ",",
        "power": "(({})**({}))",
        "fraction": "(({})/({}))",
        "root": "(({})**0.5)",
        "brackets": "({})",
        "bars": "(abs({}))",
    },
    lambda mark: mark.text.translate(_SPELLING),
)
NAMES = {"π": math.pi, "arctan": lambda x: math.degrees(math.atan(x))}


class Trig:
    """sin**1.5 @ 30, as it is printed."""

    def __init__(self, function, power=1):
        self.function, self.power = function, power

    def __pow__(self, power):
        return Trig(self.function, power)

    def __call__(self, degrees):
        return self.function(math.radians(degrees)) ** self.power


def worked_again(mark):
    source = re.sub(r"(sin|cos|tan)((?:\)\*\*\([\d.]+\)\))?)@([\d.]+)", r"\1\2(\3)", python(mark)).replace(
        "@", "*"
    )
    return eval(source, {"sin": Trig(math.sin), "cos": Trig(math.cos), "tan": Trig(math.tan), **NAMES})


@pytest.fixture(scope="module")
def connections():
    examples = [rule.wrong | {"id": rule.id} for rule in reviewer.list_rules() if rule.wrong]
    reviews = [*map(reviewer.review, CASES), reviewer.review({"connections": examples})]
    return [each.working for review in reviews for each in review.connections]


@pytest.fixture(scope="module")
def steps(connections):
    return list(dict.fromkeys(step for each in connections for check in each.checks for step in check.steps))


def test_every_symbol_is_worked_out_before_it_is_used_or_is_in_the_notation(connections):
    for working in connections:
        defined = {"π", *read_knowledge("notation.yaml")}
        for step in (step for check in working.checks for step in check.steps):
            assert {each.name for each in symbols_in(step.expression)} <= defined, working.connection.id
            defined.add(step.result.name)


@pytest.mark.parametrize("system", ["US", "SI"])
def test_the_numbers_put_in_give_the_result(steps, system):
    in_newtons_and_mm = {Unit.FORCE: 1e3, Unit.MOMENT: 1e6} if system == "SI" else {}
    wrong = []
    for step in (each for each in steps if each.expression):
        result = step.result.unit.convert(step.result.value, system) * in_newtons_and_mm.get(
            step.result.unit, 1
        )
        mark = _Setter(system, with_numbers=True).set(step.expression)
        # Three figures in each of several terms, and a difference of two of them, lose a few percent.
        if worked_again(mark) != pytest.approx(
            result, rel=0.03, abs=0.5 if step.result.unit is Unit.ANGLE else 0.005
        ):
            wrong.append((step.label, python(mark), result))
    assert len(steps) > 1000
    assert not wrong


@pytest.mark.parametrize("system", ["US", "SI"])
def test_no_line_runs_off_the_page(steps, system):
    set_out = [(step.label, equation(step, system)) for step in steps]
    widths = [(round(each.left.width + line.width), label) for label, each in set_out for line in each.lines]
    assert max(widths)[0] <= LINE_WIDTH + 8, max(widths)


def test_a_step_reads_as_symbols_numbers_and_result():
    D, Fu = Symbol("D", 4, Unit.SIXTEENTHS, given=True), Symbol("F_u", 58, Unit.STRESS, given=True)
    formula = Operation("/", (Operation("*", (Number(3.09, Unit.WELD_STRENGTH), D)), Fu))
    step = Step("Thickness", Symbol("t_min", 0.2131, Unit.LENGTH), formula)

    def printed(system):
        return (
            latex(Mark("row", parts=equation(step, system).lines))
            .replace(r" \thinspace", "")
            .replace(" ", "")
        )

    assert printed("US") == r"=\dfrac{3.09D}{F_{\text{u}}}=\dfrac{3.09\times4}{58}=0.213\text{}\text{in.}"
    assert (
        printed("SI") == r"=\dfrac{340.9w}{F_{\text{u}}}=\dfrac{340.9\times6.35}{399.9}=5.41\text{}\text{mm}"
    )
