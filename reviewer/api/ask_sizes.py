"""The weld sizes that go with an answer on the factor. Private."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple, get_args

from reviewer.checks.pad import passes, plain_constants
from reviewer.engine.inference.chaining import Evaluation, evaluate
from reviewer.engine.results.sentences import statement
from reviewer.engine.rules.unknown import is_known
from reviewer.model.advice import WeldSize
from reviewer.model.connection import DesignMethod


class Sized(NamedTuple):
    """The joint under one design method, with the factor or without."""

    evaluation: Evaluation
    is_possible: bool  # or else it is only for comparison

    @property
    def method(self) -> DesignMethod:
        method: DesignMethod = self.evaluation.whole.values["design_method"]
        return method

    @property
    def has_factor(self) -> bool:
        return self.evaluation.whole.values.get("ductility") == "apply"

    @property
    def is_capped(self) -> bool:
        """The factor would take the weld past the size that develops the plate."""
        factored = self.in_case("D_factored") if self.has_factor else None
        return factored is not None and factored > self.evaluation.whole.values["D_required"]

    @property
    def some_size_works(self) -> bool:
        """A fillet counts for no more than a quarter of its length. The rules test only a given size."""
        values, k = self.evaluation.whole.values, plain_constants()
        if values.get("weld.kind") == "fillet" and self.knows("piece_length"):
            largest = values["piece_length"] / k.shortest_length_in_sizes * k.sixteenths
            if not passes(values["D_required"] / largest):
                return False
        return values.get("some_size_works") is not False

    def knows(self, fact: str) -> bool:
        return is_known(self.evaluation.whole.values.get(fact))

    def text(self, fact: str) -> str:
        return statement(self.evaluation, fact, self.evaluation.whole).text

    def in_case(self, fact: str) -> float | None:
        """In the load case that needs the most weld."""
        value = self.evaluation.governing.values.get(fact)
        return value if isinstance(value, float) else None


def sized_ways(evaluation: Evaluation) -> list[Sized]:
    """Rather than guess the design method or an open answer, size the weld for each."""
    connection, answer = evaluation.connection, evaluation.whole.values.get("ductility")
    if not connection.loads:
        return []
    methods = [{}] if connection.design_method else [{"design_method": arg} for arg in get_args(DesignMethod)]
    without, with_it = ({"ductility": way, "ductility_by_table": way} for way in ("do_not_apply", "apply"))
    answers = [(without, True), (with_it, True)]
    if answer in ("apply", "do_not_apply"):
        answers = [(without, False), ({}, True)] if answer == "apply" else [({}, True)]
    ways = list(product(methods, answers))
    held = [{**evaluation.joint.supposed, **method, **factor} for method, (factor, _) in ways]
    tried = evaluate(evaluation.rules, [connection] * len(ways), held)
    sized = (Sized(one, is_possible) for one, (_, (_, is_possible)) in zip(tried, ways, strict=True))
    return [way for way in sized if way.knows("smallest_size")]


def _in_full(way: Sized, *, one_of_several: bool) -> str:
    evaluation, case = way.evaluation, way.evaluation.governing
    said = f"{way.method}, {'with' if way.has_factor else 'without'} the factor: " if one_of_several else ""
    if way.in_case("f_design") is not None and case.values.get("sizing") != "effective_length":
        said += f"design force {statement(evaluation, 'f_design', case).text}, "
    if way.is_capped:
        said += f"{statement(evaluation, 'D_factored', case).text} for the load, "
        said += f"but {way.text('D_required')} is enough, "
        said += "since the factor need not take a weld past the size that develops the plate"
    else:
        said += f"{way.text('D_required')} for the load"
    said += f", {way.text('D_target')} to develop the plate" if way.knows("D_target") else ""
    if not way.some_size_works:
        said += "; no size works at this length"
    else:
        said += f"; use {way.text('smallest_size')}"
        said += "" if way.knows("minimum_size") else ", or the minimum size if that is larger"
    return said[0].upper() + said[1:].removesuffix(".") + "."


def weld_sizes(ways: Sequence[Sized]) -> Iterator[WeldSize]:
    possible = [way for way in ways if way.is_possible]
    for way in possible:
        values = way.evaluation.whole.values
        is_open = bool(possible[1:]) or way.evaluation.is_supposed("ductility")
        yield WeldSize(
            design_method=way.method,
            factor_applied=way.has_factor,
            f_design=way.in_case("f_design"),
            D_required=values["D_required"],
            size=values["smallest_size"],
            includes_minimum=way.knows("minimum_size"),
            text=_in_full(way, one_of_several=is_open),
        )
