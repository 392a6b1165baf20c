"""How a function becomes a check that rules can call by name.

A check takes a Pad, and then its inputs. Each input's default names the fact that fills it. `$part`
in a fact's name is replaced by the subject of the rule that calls the check.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeVar

from reviewer.checks.pad import Pad

Function = TypeVar("Function", bound=Callable[..., Any])


class Input(NamedTuple):
    fact: str
    required: bool


def needs(fact: str) -> Any:
    """The check cannot run without this fact."""
    return Input(fact, required=True)


def uses(fact: str) -> Any:
    """The check is given None where this fact is not known."""
    return Input(fact, required=False)


@dataclass(frozen=True)
class Check:
    name: str
    function: Callable[..., Any]
    inputs: tuple[Input, ...]
    gives: tuple[str, ...]
    ratio: str | None
    batch: Callable[[Sequence[Sequence[Any]]], list[dict[str, Any]]] | None

    def compute(self, rows: Sequence[Sequence[Any]]) -> list[dict[str, Any]]:
        """The results for each row of arguments."""
        if self.batch and rows:
            return self.batch(rows)
        results: list[dict[str, Any]] = [{} for _ in rows]
        pad, function = Pad(), self.function
        for pad.results, row in zip(results, rows, strict=True):
            function(pad, *row)
        return results


CHECKS: dict[str, Check] = {}


def check(
    *gives: str,
    ratio: str | None = None,
    batch: Callable[[Sequence[Sequence[Any]]], list[dict[str, Any]]] | None = None,
) -> Callable[[Function], Function]:
    """Register a check under its function's name. `batch` does its work for many load cases at once."""

    def register(function: Function) -> Function:
        results = (*gives, ratio) if ratio else gives
        name = function.__name__
        CHECKS[name] = Check(name, function, function.__defaults__ or (), results, ratio, batch)
        return function

    return register
